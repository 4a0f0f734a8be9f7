//! Conversions behind the optional features.

#[cfg(feature = "geo-types")]
mod geo {
    use geo_types::{Coord, CoordNum, Polygon};

    use crate::{Coordinate, Engine, Hull};

    /// The closed, counter-clockwise ring of the vertices. O(h log n) for h of them.
    impl<C: Coordinate + CoordNum, E: Engine> From<&Hull<C, E>> for Polygon<C> {
        fn from(hull: &Hull<C, E>) -> Self {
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
    use dynhull_keys::{KeyTable, PointStore};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use crate::{Coordinate, Engine, Hull};

    /// Writes a format version, the keys and the points. Linear in the greatest size so far.
    impl<C: Coordinate + Serialize, E: Engine> Serialize for Hull<C, E> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.points.to_table().serialize(serializer)
        }
    }

    /// Keys work as they did before storing, and removed keys stay removed. Each engine loads
    /// what the others stored. O(n log n).
    impl<'de, C: Coordinate + Deserialize<'de>, E: Engine> Deserialize<'de> for Hull<C, E> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let points = E::load(KeyTable::deserialize(deserializer)?);
            Ok(Hull { points })
        }
    }
}
