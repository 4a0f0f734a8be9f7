use dynhull_predicates::Point;

use crate::GlobeError;

/// A longitude and a latitude in degrees, kept as they were given.
///
/// Longitudes may run from −180 to 180 or from 0 to 360. Hulls take 190 and −170 as one
/// meridian, but `==` compares the numbers.
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat};
///
/// assert_eq!(LonLat::new(190.0, -17.0)?.lon(), 190.0);
/// assert_eq!(LonLat::new(10.0, 91.0), Err(GlobeError::Latitude(91.0)));
/// # Ok::<(), GlobeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct LonLat {
    pub(crate) lon: f64,
    pub(crate) lat: f64,
}

impl LonLat {
    /// Makes a position, refusing a latitude beyond ±90, a longitude beyond ±360, and NaN. O(1).
    #[inline]
    pub fn new(lon: f64, lat: f64) -> Result<Self, GlobeError> {
        if !(-90.0..=90.0).contains(&lat) {
            return Err(GlobeError::Latitude(lat));
        }
        if !(-360.0..=360.0).contains(&lon) {
            return Err(GlobeError::Longitude(lon));
        }
        Ok(LonLat { lon, lat })
    }

    /// Degrees east of Greenwich. O(1).
    #[inline]
    pub fn lon(self) -> f64 {
        self.lon
    }

    /// Degrees north of the equator. O(1).
    #[inline]
    pub fn lat(self) -> f64 {
        self.lat
    }

    /// The longitude as a number in (−180, 180], which is the same for every name of a meridian.
    #[inline]
    pub(crate) fn meridian(self) -> f64 {
        wrapped(self.lon)
    }

    pub(crate) fn is_pole(self) -> bool {
        self.lat.abs() == 90.0
    }
}

/// Brings an angle of less than one and a half turns into (−180, 180], without rounding.
#[inline]
pub(crate) fn wrapped(degrees: f64) -> f64 {
    if degrees > 180.0 {
        degrees - 360.0
    } else if degrees <= -180.0 {
        degrees + 360.0
    } else {
        degrees
    }
}

/// A point of two numbers that are known to be finite.
#[inline]
pub(crate) fn point(x: f64, y: f64) -> Point<f64> {
    Point::new(x, y).expect("the coordinates of a position are finite on every map")
}

/// Takes x as the longitude and y as the latitude.
impl TryFrom<Point<f64>> for LonLat {
    type Error = GlobeError;

    #[inline]
    fn try_from(point: Point<f64>) -> Result<Self, GlobeError> {
        LonLat::new(*point.x(), *point.y())
    }
}

/// Gives the longitude as x and the latitude as y.
impl From<LonLat> for Point<f64> {
    #[inline]
    fn from(position: LonLat) -> Self {
        point(position.lon, position.lat)
    }
}
