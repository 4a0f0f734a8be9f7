//! The stored form: that of a hull, with each line as the point (slope, intercept).

use dynhull_adaptive::AdaptiveHull;
use dynhull_keys::{KeyTable, PointStore};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Envelope;
use crate::{Coordinate, Polarity};

/// Writes a format version, the keys and the lines. Linear in the greatest size so far.
impl<C: Coordinate + Serialize, P: Polarity> Serialize for Envelope<C, P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let duals = self.points.to_table().map(|_, point| P::turn(&point));
        duals.serialize(serializer)
    }
}

/// Keys work as they did before storing, and removed keys stay removed. Lines stored
/// from a lower envelope can be loaded as an upper one, and the reverse. O(n log n).
impl<'de, C: Coordinate + Deserialize<'de>, P: Polarity> Deserialize<'de> for Envelope<C, P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let points = KeyTable::deserialize(deserializer)?.map(|_, dual| P::turn(&dual));
        Ok(Self::of(AdaptiveHull::from_table(points)))
    }
}
