//! Seeded inputs.

use std::f64::consts::TAU;

use dynhull_globe::{LonLat, convex_hull};
use rand::Rng;
use rand::rngs::SmallRng;

use crate::oracle::{RADIUS, blend, cross, position, vector};

pub fn at(lon: f64, lat: f64) -> LonLat {
    LonLat::new(lon, lat).unwrap()
}

pub fn list(pairs: &[(i32, i32)]) -> Vec<LonLat> {
    pairs
        .iter()
        .map(|&(lon, lat)| at(lon.into(), lat.into()))
        .collect()
}

/// The place that is about so many metres away, at a heading in radians to the left of east.
pub fn moved(from: LonLat, heading: f64, metres: f64) -> LonLat {
    let (up, east) = (vector(from), vector(at((from.lon() + 90.0) % 360.0, 0.0)));
    let way = blend(east, heading.cos(), cross(up, east), heading.sin());
    position(blend(
        up,
        (metres / RADIUS).cos(),
        way,
        (metres / RADIUS).sin(),
    ))
}

/// Anywhere, but often on a pole, the equator or the antimeridian.
pub fn anywhere(rng: &mut SmallRng) -> LonLat {
    let lon = [180.0, rng.random_range(-180.0..180.0)][rng.random_range(0..2)];
    let lat = [-90.0, 0.0, 90.0].get(rng.random_range(0..7)).copied();
    at(lon, lat.unwrap_or(rng.random_range(-90.0..90.0)))
}

/// A disc or a sliver from 2 m to 18,000 km long, with longitudes in either convention.
pub fn cloud(rng: &mut SmallRng, count: usize) -> Vec<LonLat> {
    let (centre, radius) = (anywhere(rng), 9e6_f64.powf(rng.random::<f64>().sqrt()));
    let (thickness, tilt) = (
        [1.0, 1.0, 1e-2, 1e-5][rng.random_range(0..4)],
        rng.random_range(0.0..TAU),
    );
    let west_end = [-180.0, 0.0][rng.random_range(0..2)];
    let place = |_| {
        let (across, along) = rng.random_range(0.0..TAU).sin_cos();
        let metres = radius * rng.random::<f64>().sqrt() * along.hypot(across * thickness);
        let place = moved(centre, tilt + (across * thickness).atan2(along), metres);
        at(
            place.lon() + if place.lon() < west_end { 360.0 } else { 0.0 },
            place.lat(),
        )
    };
    (0..count).map(place).collect()
}

/// Whole multiples of a step in degrees, so that many positions are at one place, on one
/// meridian, or exactly on a pole, the equator or the antimeridian.
pub fn grid(rng: &mut SmallRng, count: usize) -> Vec<LonLat> {
    let (centre, step) = (anywhere(rng), [0.25, 1.0, 15.0][rng.random_range(0..3)]);
    let lon_step = if centre.lat().abs() == 90.0 {
        90.0
    } else {
        step
    };
    let mut near = |degrees: f64, step: f64| {
        ((degrees / step).round() + f64::from(rng.random_range(-2..=2))) * step
    };
    (0..count)
        .map(|_| {
            at(
                near(centre.lon(), lon_step),
                near(centre.lat(), step).clamp(-90.0, 90.0),
            )
        })
        .collect()
}

/// Clouds and grids, of few positions and of many.
pub fn samples(rng: &mut SmallRng, count: usize) -> impl Iterator<Item = Vec<LonLat>> {
    (0..count).map(|index| [cloud, cloud, grid][index % 3](rng, [2, 3, 5, 12, 100][index % 5]))
}

pub fn ring_of(positions: &[LonLat]) -> Vec<LonLat> {
    convex_hull(positions)
        .unwrap()
        .into_iter()
        .map(|index| positions[index])
        .collect()
}
