use std::f64::consts::TAU;

use dynhull_globe::{LocalMap, LonLat, area, diameter, distance, perimeter};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use crate::oracle;
use crate::places::{anywhere, at, moved, ring_of, samples};

fn assert_measured(ring: &[LonLat]) {
    oracle::assert_measures(ring, [area(ring), perimeter(ring), diameter(ring)]);
}

#[test]
fn hulls_of_every_size_and_shape_are_measured() {
    for positions in samples(&mut SmallRng::seed_from_u64(3), 900) {
        assert_measured(&ring_of(&positions));
    }
    assert_measured(&[]);
    assert_measured(&[at(-147.0, -89.999_99), at(59.0, -89.96), at(-120.0, -89.95)]);
}

/// A sliver has no area to hide an error in, and these have edges on both sides of the lengths at
/// which the series give way to GeographicLib.
#[test]
fn slivers_are_measured_to_a_tenth_of_a_square_metre_a_vertex() {
    let mut rng = SmallRng::seed_from_u64(4);
    for _ in 0..1000 {
        let (start, heading) = (anywhere(&mut rng), rng.random_range(0.0..TAU));
        let length = rng.random_range(1e5..2e5) * [1.0, 7.0][rng.random_range(0..2)];
        assert_measured(&[0.0, 0.5, 1.0].map(|share| moved(start, heading, share * length)));
    }
}

/// On a circle every vertex has a partner that is nearly as far as the farthest pair.
#[test]
fn the_diameter_of_a_circle_is_found() {
    let mut rng = SmallRng::seed_from_u64(5);
    for radius in [3.0, 499.0, 4e4, 2e6, 9.8e6] {
        let centre = anywhere(&mut rng);
        let circle: Vec<_> = (0..90)
            .map(|_| moved(centre, rng.random_range(0.0..TAU), radius))
            .collect();
        assert_measured(&ring_of(&circle));
    }
    for lat in [89.999, 80.0, 10.0] {
        let parallel: Vec<_> = (0..20_000)
            .map(|step| at(f64::from(step) * 0.018, lat))
            .collect();
        let across = oracle::distance(at(0.0, lat), at(180.0, lat));
        assert!((diameter(&parallel) / across - 1.0).abs() < 1e-9);
    }
}

#[test]
fn a_local_map_keeps_lengths_and_sides() {
    let mut rng = SmallRng::seed_from_u64(6);
    for (radius, stretch) in [(1.5e5, 1e-4), (1e6, 5e-3), (4e6, 7e-2)].repeat(100) {
        let map = LocalMap::around(&[anywhere(&mut rng)]);
        let corner = moved(map.centre(), rng.random_range(0.0..TAU), 0.99 * radius);
        let heading = rng.random_range(0.0..TAU);
        let ends = [heading, heading + 1.0].map(|heading| moved(corner, heading, 100.0));
        let origin = map.project(corner);
        let [a, b] = ends
            .map(|end| map.project(end))
            .map(|end| [end.x() - origin.x(), end.y() - origin.y()]);
        assert!((a[0].hypot(a[1]) / distance(corner, ends[0]) - 1.0).abs() < stretch);
        assert!(a[0] * b[1] > a[1] * b[0], "the map is mirrored");
    }
    let map = LocalMap::around(&[at(180.0, 60.0)]);
    let north = map.project(at(-180.0, 61.0));
    assert!(north.x().abs() < 1e-6 && *north.y() > 1e5);
}

#[test]
fn an_outline_on_a_local_map_follows_long_edges() {
    let ring = [at(0.0, 50.0), at(120.0, 50.0), at(240.0, 50.0)];
    let (map, middle) = (LocalMap::around(&ring), oracle::mean(&ring[..2]));
    let expected = map.project(middle);
    let misses = map
        .outline(&ring)
        .into_iter()
        .map(|point| (point.x() - expected.x()).hypot(point.y() - expected.y()));
    assert!(misses.fold(f64::MAX, f64::min) < 1e-3);
}
