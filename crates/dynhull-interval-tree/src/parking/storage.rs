//! The stored form: a format version, the table of keys, and the points.

use dynhull_predicates::{Coordinate, Point};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use slotmap::{Key, SlotMap};

use super::{Half, ParkedHull, Record};
use crate::Tuning;

const VERSION: u32 = 1;

/// `keys` has a slot for every key ever in use, so that a removed key stays
/// removed. A live slot holds an index into `points`.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Points", deny_unknown_fields)]
struct Stored<Keys, Points> {
    #[serde(deserialize_with = "known_version")]
    version: u32,
    keys: Keys,
    points: Points,
}

fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match u32::deserialize(deserializer)? {
        VERSION => Ok(VERSION),
        other => Err(D::Error::custom(format!(
            "format version {other} is unknown; this release reads version {VERSION}"
        ))),
    }
}

impl<C: Coordinate + Serialize, K: Key, const N: usize> Serialize for ParkedHull<C, K, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let points: Vec<_> = self.iter().map(|(_, point)| point).collect();
        Stored {
            version: VERSION,
            keys: &self.indices,
            points,
        }
        .serialize(serializer)
    }
}

impl<C: Coordinate, K: Key, const N: usize> ParkedHull<C, K, N> {
    /// Reads what `serialize` wrote, and builds the given halves. O(n log n).
    pub fn load<'de, D: Deserializer<'de>>(
        deserializer: D,
        halves: [Half; N],
    ) -> Result<Self, D::Error>
    where
        C: Deserialize<'de>,
    {
        let Stored {
            keys: indices,
            points,
            ..
        } = Stored::<SlotMap<K, u32>, Vec<Point<C>>>::deserialize(deserializer)?;
        let mut keys: Vec<_> = indices
            .iter()
            .map(|(key, &index)| (index as usize, key))
            .collect();
        keys.sort_unstable();
        if !keys.iter().map(|&(index, _)| index).eq(0..points.len()) {
            return Err(D::Error::custom(
                "the keys do not name each point exactly once",
            ));
        }
        let records = keys
            .into_iter()
            .zip(points)
            .map(|((_, key), point)| Record {
                point,
                key,
                places: [None; N],
            })
            .collect();
        let mut hull = ParkedHull {
            indices,
            records,
            ..ParkedHull::new(halves, Tuning::DEFAULT)
        };
        hull.repark_all();
        Ok(hull)
    }
}
