use dynhull_chain::{Corner, DirectedLine, Outline, Point, Polygon};
use dynhull_testkit::{oracle, point};

use crate::{polygon_of, samples};

#[test]
fn a_polygon_answers_as_the_oracle_does() {
    for (points, _) in samples::<f64>(&[2, 4, 6, 9, 40]) {
        let held = &points[..points.len() / 2 - points.len() % 3 % 2];
        let (polygon, hull) = (polygon_of(held), oracle::Hull::of(held));
        let named = |(index, vertex): Corner<f64, usize>| {
            assert_eq!(polygon.ring()[index], vertex);
            vertex
        };
        assert_eq!(
            Vec::from_iter(polygon.vertices().map(named)),
            hull.vertices()
        );
        for (query, other) in points.iter().zip(points.iter().rev()) {
            let locations = (polygon.locate(query), hull.locate(query));
            assert_eq!(format!("{:?}", locations.0), format!("{:?}", locations.1));
            assert_eq!(polygon.extreme(query).map(named), hull.extreme(query));
            assert_eq!(
                polygon.tangents(query).map(|it| it.map(named)),
                hull.tangents(query)
            );
            assert_eq!(
                polygon.neighbors(query).map(|it| it.map(named)),
                hull.neighbors(query)
            );
            let length = polygon.distance(query).map_or(0.0, |it| it.length);
            oracle::assert_close(length, hull.distance(query).map_or(0.0, |it| it.0));
            if let Ok(line) = DirectedLine::new(*query, *other) {
                let edges = polygon
                    .crossing(&line)
                    .map(|it| it.map(|edge| edge.map(named)));
                assert_eq!(edges, hull.crossing(query, other));
            }
        }
    }
}

#[test]
fn only_the_ring_of_a_hull_is_a_polygon() {
    let grid: Vec<Point<i32>> = (0..9).map(|at| point(at / 3, at % 3)).collect();
    for length in 0..=5 {
        for code in 0..9_usize.pow(length) {
            let ring = Vec::from_iter((0..length).map(|at| grid[code / 9_usize.pow(at) % 9]));
            let is_hull = oracle::Hull::of(&ring).vertices() == ring;
            assert_eq!(Polygon::new(ring.clone()).is_ok(), is_hull, "{ring:?}");
        }
    }
}
