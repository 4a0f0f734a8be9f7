use std::ops::{Add, Mul, Sub};

use super::sin_cos;
use crate::LonLat;

/// A vector from the earth's centre. The z axis points north, and the x axis to longitude 0.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vector {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl Vector {
    /// The unit vector of a position.
    #[inline(always)]
    pub fn towards(position: LonLat) -> Self {
        Vector::of_degrees(position.meridian(), position.lat)
    }

    #[inline(always)]
    pub fn of_degrees(lon: f64, lat: f64) -> Self {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (sin_cos(lon), sin_cos(lat));
        Vector {
            x: cos_lat * cos_lon,
            y: cos_lat * sin_lon,
            z: sin_lat,
        }
    }

    /// The position that this points to.
    pub fn position(self) -> LonLat {
        LonLat {
            lon: self.y.atan2(self.x).to_degrees(),
            lat: self.z.atan2(self.x.hypot(self.y)).to_degrees(),
        }
    }

    #[inline]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    #[inline]
    pub fn cross(self, other: Self) -> Self {
        Vector {
            x: self.y * other.z - self.z * other.y,
            y: self.z * other.x - self.x * other.z,
            z: self.x * other.y - self.y * other.x,
        }
    }

    #[inline]
    pub fn squared(self) -> f64 {
        self.dot(self)
    }

    #[inline]
    pub fn length(self) -> f64 {
        self.squared().sqrt()
    }

    #[inline]
    pub fn unit(self) -> Self {
        self * self.length().recip()
    }

    /// The point of the segment from `from` to `to` that is nearest to this one.
    #[inline]
    pub fn nearest_between(self, from: Self, to: Self) -> Self {
        let along = to - from;
        // A segment of no length gives NaN here, which `min` passes over.
        let share = ((self - from).dot(along) / along.squared()).min(1.0);
        from + along * share.max(0.0)
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Vector {
            x: self.x + other.x,
            y: self.y + other.y,
            z: self.z + other.z,
        }
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Vector {
            x: self.x * factor,
            y: self.y * factor,
            z: self.z * factor,
        }
    }
}
