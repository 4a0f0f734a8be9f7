//! Conversions behind the optional features.

#[cfg(feature = "geo-types")]
mod geo {
    use geo_types::{Coord, CoordNum, Polygon};

    use crate::{Coordinate, DynamicHull};

    /// The closed, counter-clockwise ring of the vertices. O(h log n) for h of them.
    impl<C: Coordinate + CoordNum> From<&DynamicHull<C>> for Polygon<C> {
        fn from(hull: &DynamicHull<C>) -> Self {
            Polygon::new(
                hull.vertices()
                    .map(|vertex| Coord::from(vertex.point))
                    .collect(),
                Vec::new(),
            )
        }
    }
}

#[cfg(feature = "serde")]
mod serde {
    use dynhull_interval_tree::ParkedHull;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use crate::hull::HALVES;
    use crate::{Coordinate, DynamicHull};

    /// Writes a format version, the keys and the points. Linear in the greatest size so far.
    impl<C: Coordinate + Serialize> Serialize for DynamicHull<C> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.points.serialize(serializer)
        }
    }

    /// Keys work as they did before storing, and removed keys stay removed. O(n log n).
    impl<'de, C: Coordinate + Deserialize<'de>> Deserialize<'de> for DynamicHull<C> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            ParkedHull::load(deserializer, HALVES).map(|points| DynamicHull { points })
        }
    }
}
