//! Conversions behind the optional features.

#[cfg(feature = "geo-types")]
mod geo {
    use geo_types::{Coord, CoordNum};

    use crate::{Coordinate, NotFinite, Point};

    impl<C: Coordinate + CoordNum> TryFrom<Coord<C>> for Point<C> {
        type Error = NotFinite;

        fn try_from(coord: Coord<C>) -> Result<Self, NotFinite> {
            Point::new(coord.x, coord.y)
        }
    }

    impl<C: Coordinate + CoordNum> TryFrom<geo_types::Point<C>> for Point<C> {
        type Error = NotFinite;

        fn try_from(point: geo_types::Point<C>) -> Result<Self, NotFinite> {
            point.0.try_into()
        }
    }

    impl<C: CoordNum> From<Point<C>> for Coord<C> {
        fn from(Point { x, y }: Point<C>) -> Self {
            Coord { x, y }
        }
    }

    impl<C: CoordNum> From<Point<C>> for geo_types::Point<C> {
        fn from(point: Point<C>) -> Self {
            geo_types::Point(point.into())
        }
    }
}

#[cfg(feature = "mint")]
mod mint {
    use mint::Point2;

    use crate::{Coordinate, NotFinite, Point};

    impl<C: Coordinate> TryFrom<Point2<C>> for Point<C> {
        type Error = NotFinite;

        fn try_from(point: Point2<C>) -> Result<Self, NotFinite> {
            Point::new(point.x, point.y)
        }
    }

    impl<C> From<Point<C>> for Point2<C> {
        fn from(Point { x, y }: Point<C>) -> Self {
            Point2 { x, y }
        }
    }
}

/// A point or a line is a pair of numbers, and a rational is a string such as `"-1/3"`.
#[cfg(feature = "serde")]
mod serde {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use crate::{Coordinate, Line, Point, Rational};

    impl<C: Serialize> Serialize for Point<C> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            (&self.x, &self.y).serialize(serializer)
        }
    }

    impl<'de, C: Coordinate + Deserialize<'de>> Deserialize<'de> for Point<C> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            <(C, C)>::deserialize(deserializer)?
                .try_into()
                .map_err(D::Error::custom)
        }
    }

    impl<C: Serialize> Serialize for Line<C> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.dual().serialize(serializer)
        }
    }

    impl<'de, C: Coordinate + Deserialize<'de>> Deserialize<'de> for Line<C> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Point::deserialize(deserializer).map(Line::from_dual)
        }
    }

    impl Serialize for Rational {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_str(self)
        }
    }

    impl<'de> Deserialize<'de> for Rational {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            // Whatever was stored must load. Without exponents, the cost follows the input's length.
            Rational::parse_quotient(&String::deserialize(deserializer)?, usize::MAX)
                .map_err(D::Error::custom)
        }
    }
}
