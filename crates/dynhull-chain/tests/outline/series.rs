use dynhull_chain::{Corner, Outline, Point, Polygon, Trend};
use dynhull_predicates::{Rational, counters};
use dynhull_testkit::{Exact, TestCoordinate, oracle, point};

use crate::{polygon_of, samples};

fn quotient(dividend: Exact, divisor: Exact) -> Exact {
    (dividend.to_fraction() / divisor.to_fraction()).into()
}

fn half(value: Exact) -> Exact {
    value * Exact::from_float(0.5)
}

#[track_caller]
fn assert_close(found: f64, expected: &Exact) {
    let sign = if expected.signum().is_lt() { -1.0 } else { 1.0 };
    oracle::assert_close(sign * found, sign * expected.to_f64());
    assert!(
        expected.signum().is_ne() || found.to_bits() == 0,
        "{found:?} for 0"
    );
}

struct Line {
    slope: Exact,
    intercept: Exact,
}

impl Line {
    fn along<C: TestCoordinate>([a, b]: &[Point<C>; 2]) -> Line {
        let slope = match a.x() == b.x() {
            true => Exact::from(0),
            false => quotient(b.y().exact() - a.y().exact(), b.x().exact() - a.x().exact()),
        };
        let intercept = a.y().exact() - slope.clone() * a.x().exact();
        Line { slope, intercept }
    }

    fn at<C: TestCoordinate>(&self, x: &C) -> Exact {
        self.slope.clone() * x.exact() + self.intercept.clone()
    }

    fn check<C: TestCoordinate>(&self, found: &Trend<C>, points: &[Point<C>]) {
        assert_close(found.slope(), &self.slope);
        assert_close(found.intercept(), &self.intercept);
        for point in points.iter().take(4) {
            let height = self.at(point.x());
            assert_close(found.height_at(point.x()), &height);
            assert_close(found.residual(point), &(point.y().exact() - height));
        }
    }
}

fn edges<C: TestCoordinate>(ring: &[Point<C>]) -> impl Iterator<Item = [Point<C>; 2]> {
    (0..ring.len()).map(|at| [at, (at + 1) % ring.len()].map(|at| ring[at].clone()))
}

fn edge_over<C: TestCoordinate>(ring: &[Point<C>], x: &Exact, is_upper: bool) -> [Point<C>; 2] {
    let rightwards = edges(ring).map(|[a, b]| if is_upper { [b, a] } else { [a, b] });
    let reached = rightwards.filter(|[a, b]| a.x() < b.x() && a.x().exact() <= *x);
    let end = &ring[if is_upper { ring.len() - 1 } else { 0 }];
    reached.max().unwrap_or([end.clone(), end.clone()])
}

/// The best of the level line and of those that are parallel to an edge, with its error.
fn best_line<C: TestCoordinate>(ring: &[Point<C>]) -> (Line, Exact) {
    let slopes = edges(ring).map(|edge| Line::along(&edge).slope);
    let lines = slopes.chain([Exact::from(0)]).map(|slope| {
        let intercepts = ring
            .iter()
            .map(|it| it.y().exact() - slope.clone() * it.x().exact());
        let (low, high) = (intercepts.clone().min().unwrap(), intercepts.max().unwrap());
        let intercept = half(high.clone() + low.clone());
        (Line { slope, intercept }, half(high - low))
    });
    let rank =
        |(line, error): &(Line, Exact)| (error.clone(), line.slope.clone() * line.slope.clone());
    lines.min_by_key(rank).unwrap()
}

fn check<C: TestCoordinate>(points: &[Point<C>], polygon: &Polygon<C>, elsewhere: &[Point<C>]) {
    let (ring, [least, greatest]) = (polygon.ring(), polygon.ends().unwrap());
    let positions = |edge: [Corner<C, usize>; 2]| edge.map(|(_, vertex)| vertex);

    let middle = half(least.x().exact() + greatest.x().exact());
    for (found, is_upper) in [(polygon.support(), false), (polygon.resistance(), true)] {
        let (found, edge) = (found.unwrap(), edge_over(ring, &middle, is_upper));
        Line::along(&edge).check(&found.line, points);
        assert_eq!(positions(found.edge), edge, "{ring:?}");
    }

    let (found, (line, error)) = (polygon.fit().unwrap(), best_line(ring));
    line.check(&found.line, points);
    assert_close(found.error, &error);

    for x in points.iter().take(5).chain(elsewhere).map(Point::x) {
        let heights = polygon.heights(x);
        assert_eq!(heights.is_some(), least.x() <= x && x <= greatest.x());
        let Some(it) = heights else { continue };
        for (height, found, is_upper) in [(it.low, it.lower, false), (it.high, it.upper, true)] {
            let edge = edge_over(ring, &x.exact(), is_upper);
            assert_close(height, &Line::along(&edge).at(x));
            if let Some(vertex) = edge.iter().find(|vertex| vertex.x() == x) {
                assert_eq!(height, vertex.y().to_f64());
            }
            assert_eq!(positions(found), edge, "{ring:?} at {x}");
        }
    }
}

fn check_samples<C: TestCoordinate>(sizes: &[usize]) {
    let mut elsewhere = Vec::new();
    for (points, polygon) in samples::<C>(sizes) {
        check(&points, &polygon, &elsewhere);
        elsewhere = points[..1].to_vec();
    }
}

#[test]
fn lines_of_floats() {
    check_samples::<f64>(&[1, 2, 3, 4, 5, 8, 20]);
    check_samples::<f32>(&[2, 3, 9]);
}

#[test]
fn lines_of_integers() {
    check_samples::<i64>(&[1, 2, 3, 4, 5, 8, 20]);
    check_samples::<i32>(&[2, 3, 9]);
}

#[test]
fn lines_of_rationals() {
    check_samples::<Rational>(&[1, 2, 3, 6]);
}

/// These hulls have every kind of tie: vertical and parallel edges, and vertices above each other.
#[test]
fn lines_of_every_hull_on_a_small_grid() {
    let grid: Vec<Point<i64>> = (0..12).map(|at| point(at / 3, at % 3 + at / 3)).collect();
    for shear in [0, 1, 2] {
        for subset in 1..1_u32 << grid.len() {
            let chosen = grid
                .iter()
                .enumerate()
                .filter(|(at, _)| subset >> at & 1 == 1);
            let points =
                Vec::from_iter(chosen.map(|(_, it)| point(*it.x(), it.y() - shear * it.x())));
            let polygon = polygon_of(&points);
            if polygon.ring().len() == points.len() {
                check(&points, &polygon, &[]);
            }
        }
    }
}

#[test]
fn there_are_no_lines_without_points_and_no_heights_without_a_number() {
    let empty = polygon_of::<f64>(&[]);
    assert!(empty.support().is_none() && empty.resistance().is_none());
    assert!(empty.fit().is_none() && empty.heights(&0.0).is_none());
    let segment = polygon_of(&[point(0.0, 0.0), point(1.0, 1.0)]);
    for x in [f64::NAN, f64::INFINITY] {
        assert!(segment.heights(&x).is_none());
        assert!(segment.fit().unwrap().line.height_at(&x).is_nan());
    }
}

#[test]
fn a_height_near_zero_needs_no_big_numbers() {
    let ends = [point(1.7e9 + 0.1, -0.3), point(1.7e9 + 100.1, 0.3)];
    let trend = Trend::through(ends.each_ref());
    for x in (-50..50).map(|step| 1.7e9 + 50.1 + f64::from(step) * 1e-5) {
        assert_close(trend.height_at(&x), &Line::along(&ends).at(&x));
    }
    assert_eq!(counters::events("exact residual"), 0);
}

#[test]
fn a_fit_costs_the_square_of_a_logarithm() {
    let work = |bits: u32| {
        let parabola = (0..1_i64 << bits).map(|x| point(x, x * x));
        let polygon = Polygon::new(parabola.collect()).unwrap();
        let before = counters::work_done();
        assert!(polygon.fit().unwrap().error > 0.0);
        counters::work_done() - before
    };
    for bits in [8, 16] {
        let square = u64::from(bits * bits);
        assert!(
            (square / 2..4 * square).contains(&work(bits)),
            "{}",
            work(bits)
        );
    }
}
