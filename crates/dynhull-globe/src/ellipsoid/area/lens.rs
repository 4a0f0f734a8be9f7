//! The signed area between an edge's geodesic and its great circle, on the unit authalic sphere.

use std::f64::consts::TAU;

use geographiclib_rs::{Geodesic, InverseGeodesic};

use super::authalic::{Authalic, RADIUS_SQUARED};
use crate::LonLat;
use crate::ellipsoid::E2;
use crate::lonlat::wrapped;
use crate::sphere::{polynomial, sin_cos};

/// The lens by a series.
///
/// By Clairaut's relation, the image of a geodesic has the curvature `bend` · tilt · height. The
/// tilt is the z of the great circle's axis, the height is the z of the place, and `bend` is the
/// series in E2 below. A curve of constant curvature cuts off curvature · length³ / 12.
#[inline]
pub(super) fn estimate(from: &Authalic, to: &Authalic) -> f64 {
    let (axis_z, middle_z) = (from.axis_z(to), (from.vector.z + to.vector.z) / 2.0);
    let chord_squared = (to.vector - from.vector).squared();
    let cosine_squared = 1.0 - chord_squared / 4.0;
    // An edge of no length gives NaN here, which `min` passes over.
    let tilt_squared = (axis_z * axis_z / (chord_squared * cosine_squared)).min(1.0);
    let of_height = |terms| polynomial::<4>(terms, middle_z * middle_z / cosine_squared);
    let series = [
        1.0,
        (of_height([14.0, -17.0, 0.0, 0.0]) + tilt_squared) / 15.0,
        (of_height([846.0, -2256.0, 1383.0, 0.0])
            + of_height([99.0, -97.0, 0.0, 0.0]) * tilt_squared)
            / 945.0,
        (of_height([4113.0, -17862.0, 23187.0, -9483.0])
            + of_height([612.0, -1277.0, 650.0, 0.0]) * tilt_squared)
            / 4725.0,
    ];
    let bend = E2 * polynomial(series, E2);
    // This makes up for the chord standing in for the arc, and for the height's change along it.
    let stretch = polynomial([1.0, 9.0 / 20.0, 87.0 / 560.0], chord_squared);
    -bend * axis_z * middle_z * chord_squared * stretch / 12.0
}

/// How far off [`estimate`] may be: over twice the greatest error that it has at any place and
/// heading. What the series leaves out is of the order of E2² · length⁵, up to about 1,500 km.
#[inline]
pub(super) fn doubt(from: &Authalic, to: &Authalic) -> f64 {
    match (to.vector - from.vector).squared() {
        0.056.. => f64::INFINITY,
        chord_squared => 6e-3 * E2 * E2 * chord_squared * chord_squared * chord_squared.sqrt(),
    }
}

/// The lens by GeographicLib: the difference between the areas that the geodesic and the great
/// circle enclose with the equator.
pub(super) fn solve(from: &Authalic, to: &Authalic) -> f64 {
    let [a, b] = [from, to].map(|end| LonLat {
        lon: end.position.meridian(),
        ..end.position
    });
    let (_, _, _, _, _, _, under_geodesic, _): (f64, f64, f64, f64, f64, f64, f64, f64) =
        Geodesic::wgs84().inverse(a.lat, a.lon, b.lat, b.lon);
    let [tan_a, tan_b] = [from.vector, to.vector].map(|v| v.z / (1.0 + v.x.hypot(v.y)));
    let (sin, cos) = sin_cos(wrapped(b.lon - a.lon) / 2.0);
    let under_circle = 2.0 * (sin * (tan_a + tan_b)).atan2(cos * (1.0 + tan_a * tan_b));
    // The two may pass a pole on different sides, and then differ by a hemisphere as well.
    let lens = under_circle - under_geodesic / RADIUS_SQUARED;
    lens - TAU * (lens / TAU).round()
}

#[cfg(test)]
mod tests {
    use geographiclib_rs::DirectGeodesic;

    use super::*;
    use crate::ellipsoid::Site;

    #[test]
    fn the_series_is_off_by_at_most_half_its_doubt() {
        let (earth, mut worst) = (Geodesic::wgs84(), 0.0_f64);
        let end = |lat, lon| Authalic::new(&Site::new(LonLat { lon, lat }));
        for metres in [2e5, 5e5, 1e6, 1.49e6] {
            for (lat, azimuth) in (-30..30).flat_map(|lat| (0..12).map(move |turn| (lat, turn))) {
                let (lat, azimuth) = (f64::from(3 * lat), f64::from(15 * azimuth));
                let (to_lat, to_lon) = earth.direct(lat, 0.0, azimuth, metres);
                let (from, to) = (end(lat, 0.0), end(to_lat, to_lon));
                worst =
                    worst.max((estimate(&from, &to) - solve(&from, &to)).abs() / doubt(&from, &to));
            }
        }
        assert!(worst <= 0.5, "{worst}");
    }
}
