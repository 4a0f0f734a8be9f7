//! The predicates, on input that the filter decides and on input that it must pass on.

use criterion::Criterion;
use dynhull_benches::options::SEED;
use dynhull_predicates::crossing::wall_height;
use dynhull_predicates::metric::compare_distances;
use dynhull_predicates::{EdgeSums, Point, Rational, orientation};
use dynhull_testkit::{Shape, TestCoordinate, seeded};

use crate::{COUNT, Group};

/// Times a predicate on `COUNT` overlapping runs of `N` points.
fn time<C: TestCoordinate, const N: usize>(
    group: &mut Group,
    name: &str,
    shape: Shape,
    predicate: impl Fn(&[Point<C>; N]) -> i8,
) {
    let points = shape.points(COUNT + N - 1, &mut seeded(SEED));
    group.time(&format!("{name}/{shape:?}"), || {
        let signs = points.array_windows().map(&predicate);
        signs.map(i64::from).sum::<i64>()
    });
}

fn turn<C: TestCoordinate>([a, b, c]: &[Point<C>; 3]) -> i8 {
    orientation(a, b, c) as i8
}

pub fn run(criterion: &mut Criterion) {
    let group = &mut Group::new(criterion, "predicates", COUNT);
    for shape in [Shape::Square, Shape::NearCollinear, Shape::Limits] {
        time(group, "orientation/f64", shape, turn::<f64>);
        time(group, "orientation/i64", shape, turn::<i64>);
    }
    for shape in [Shape::Square, Shape::Collinear] {
        time(group, "orientation/Rational", shape, turn::<Rational>);
        time::<f64, 4>(group, "distances", shape, |[a, b, c, d]| {
            compare_distances([a, b], [c, d]) as i8
        });
        time::<f64, 5>(group, "wall-height", shape, |[wall, a, b, c, d]| {
            wall_height(wall, [a.min(b), a.max(b)], [c.min(d), c.max(d)]) as i8
        });
    }

    let path = Shape::Circle.points::<f64>(COUNT + 1, &mut seeded(SEED));
    group.time("edge-sums", || {
        let mut sums = EdgeSums::default();
        for [from, to] in path.array_windows() {
            sums.add(from, to);
        }
        (sums.area(), sums.perimeter())
    });
}
