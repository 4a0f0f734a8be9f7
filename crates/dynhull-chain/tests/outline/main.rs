//! The queries of a listed hull against brute force, on every shape and coordinate type.

mod polygon;
mod series;

use dynhull_chain::{Point, Polygon};
use dynhull_testkit::{Shape, TestCoordinate, oracle, seeded};

/// Sets of points of each shape and size, with their hulls.
fn samples<C: TestCoordinate>(
    sizes: &[usize],
) -> impl Iterator<Item = (Vec<Point<C>>, Polygon<C>)> {
    let mut rng = seeded(20);
    let cases = sizes
        .iter()
        .flat_map(|&size| Shape::ALL.map(|shape| (shape, size)));
    cases.map(move |(shape, size)| {
        let points = shape.points(size, &mut rng);
        let polygon = polygon_of(&points);
        (points, polygon)
    })
}

fn polygon_of<C: TestCoordinate>(points: &[Point<C>]) -> Polygon<C> {
    Polygon::new(oracle::Hull::of(points).vertices().to_vec()).unwrap()
}
