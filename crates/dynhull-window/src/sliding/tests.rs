//! The sliding hull against a plain queue and the oracle. These are unit tests because a tree's
//! nodes are tiny in them, so that a few dozen vertices make a tall tree.

use std::collections::{BTreeSet, VecDeque};

use dynhull_predicates::{DirectedLine, EdgeSums, Point, Rational, counters};
use dynhull_testkit::{Shape, TestCoordinate, oracle, point, seeded};
use rand::Rng;

use super::{EdgeChange, SlidingHull, SlidingVertex, TimedSlidingHull};

fn positions<C, const N: usize>(vertices: [SlidingVertex<C>; N]) -> [Point<C>; N] {
    vertices.map(|vertex| vertex.point)
}

/// The hull, with what a user would keep beside it.
struct Model<C: TestCoordinate> {
    hull: SlidingHull<C>,
    points: VecDeque<Point<C>>,
    edges: BTreeSet<[u64; 2]>,
    ring: Vec<Point<C>>,
}

impl<C: TestCoordinate> Model<C> {
    fn new() -> Self {
        Model {
            hull: SlidingHull::with_limits(3, 1),
            points: VecDeque::new(),
            edges: BTreeSet::new(),
            ring: Vec::new(),
        }
    }

    /// Pushes a point, or pops if there is none.
    fn update(&mut self, point: Option<Point<C>>) {
        let (revision, next) = (self.hull.revision(), self.hull.numbers().end);
        let report = |change: EdgeChange<'_, C>| match change {
            EdgeChange::Gained(edge) => assert!(self.edges.insert(edge.map(|end| end.number))),
            EdgeChange::Lost(edge) => assert!(self.edges.remove(&edge.map(|end| end.number))),
        };
        match point {
            Some(point) => {
                self.points.push_back(point.clone());
                assert_eq!(self.hull.push_reporting(point, report), next);
            }
            None => assert_eq!(self.hull.pop_reporting(report), self.points.pop_front()),
        }
        self.hull.check_invariants().unwrap();

        let (numbers, ring): (Vec<_>, Vec<_>) =
            self.hull.vertices().map(|it| (it.number, it.point)).unzip();
        assert_eq!(self.hull.revision() == revision, ring == self.ring);
        let (mut sums, mut edges) = (EdgeSums::default(), BTreeSet::new());
        for (from, to) in (0..ring.len()).map(|at| (at, (at + 1) % ring.len())) {
            sums.add(&ring[from], &ring[to]);
            edges.extend((from != to).then_some([numbers[from], numbers[to]]));
        }
        assert_eq!(self.edges, edges);
        assert_eq!(
            (
                self.hull.vertex_count(),
                self.hull.area(),
                self.hull.perimeter()
            ),
            (ring.len(), sums.area(), sums.perimeter())
        );
        self.ring = ring;
    }

    fn ask(&self, [p, q]: [&Point<C>; 2]) {
        let (hull, expected) = (&self.hull, oracle::Hull::of(&self.points));
        assert_eq!(self.ring, expected.vertices());
        assert!(hull.iter().map(|(_, point)| point).eq(&self.points));
        assert!(
            hull.vertices()
                .all(|it| hull.get(it.number) == Some(&it.point))
        );
        oracle::assert_close(hull.area(), expected.area());
        oracle::assert_close(hull.perimeter(), expected.perimeter());
        assert_eq!(hull.extreme(p).map(|it| it.point), expected.extreme(p));
        assert_eq!(
            format!("{:?}", hull.locate(p)),
            format!("{:?}", expected.locate(p))
        );
        assert_eq!(hull.neighbors(p).map(positions), expected.neighbors(p));
        assert_eq!(hull.tangents(p).map(positions), expected.tangents(p));
        let from_p = hull
            .vertices_from(p)
            .map(|ring| ring.map(|it| it.point).collect());
        assert_eq!(from_p, expected.vertices_from(p));
        if let Ok(line) = DirectedLine::new(p.clone(), q.clone()) {
            assert_eq!(hull.meets(&line), expected.meets(p, q));
            let crossing = hull.crossing(&line).map(|edges| edges.map(positions));
            assert_eq!(crossing, expected.crossing(p, q));
        }
    }
}

/// Slides over points in random, rising and falling order, while the window grows and shrinks.
fn slide<C: TestCoordinate>(count: usize) {
    for (seed, shape) in (0..).zip(Shape::ALL) {
        let rng = &mut seeded(seed);
        let mut model = Model::<C>::new();
        for order in 0..4 {
            let mut points = shape.points::<C>(count, rng);
            match order {
                1 => points.sort_by(|a, b| a.x().partial_cmp(b.x()).unwrap()),
                2 => points.sort_by(|a, b| b.cmp(a)),
                _ => {}
            }
            let mut size = count / 2;
            for point in &points {
                if rng.random_ratio(3, count as u32) {
                    size = rng.random_range(0..count);
                }
                model.update(Some(point.clone()));
                while model.points.len() > size {
                    model.update(None);
                }
                if rng.random_ratio(1, 8) {
                    model.ask([(); 2].map(|()| &points[rng.random_range(0..count)]));
                }
            }
        }
        for _ in 0..=model.points.len() {
            model.update(None);
        }
    }
}

#[test]
fn floats_match_the_model() {
    slide::<f64>(100);
    assert!(counters::events("sliding chain becomes a tree") > 20);
}

#[test]
fn integers_match_the_model() {
    slide::<i64>(70);
}

#[test]
fn rationals_match_the_model() {
    slide::<Rational>(8);
}

#[test]
fn numbers_go_on_past_32_bits_and_past_a_clearing() {
    let mut model = Model::<i64>::new();
    model.hull.queue.first = (1 << 32) - 30;
    for point in Shape::Disk.points(60, &mut seeded(1)) {
        model.update(Some(point));
        if model.points.len() > 20 {
            model.update(None);
        }
    }
    let (mut hull, next) = (model.hull, (1 << 32) + 30);
    let revision = hull.revision();
    hull.clear();
    assert!(hull.revision() > revision && hull.vertices().next().is_none());
    assert_eq!((hull.push(point(0, 0)), hull.get(next - 1)), (next, None));
}

const STORED: &str = r#"{"version":1,"first":1,"points":[[4,0],[0,3],[0,0]]}"#;
const STORED_WITH_TIMES: &str =
    r#"{"version":1,"span":10,"now":11,"first":1,"times":[2,2,9],"points":[[4,0],[0,3],[0,0]]}"#;

#[test]
fn the_stored_forms_are_those_of_version_1() {
    let mut timed = TimedSlidingHull::<i64, i64>::new(10).unwrap();
    for (time, x, y) in [(1, 9, 9), (2, 4, 0), (2, 0, 3), (9, 0, 0)] {
        timed.push(time, point(x, y)).unwrap();
    }
    timed.advance(11).unwrap();
    assert_eq!(serde_json::to_string(&*timed).unwrap(), STORED);
    assert_eq!(serde_json::to_string(&timed).unwrap(), STORED_WITH_TIMES);

    let hull: SlidingHull<i64> = serde_json::from_str(STORED).unwrap();
    assert!(hull.vertices().eq(timed.vertices()));
    let mut loaded: TimedSlidingHull<i64, i64> = serde_json::from_str(STORED_WITH_TIMES).unwrap();
    assert_eq!((loaded.area(), loaded.now()), (6.0, Some(&11)));
    assert_eq!((loaded.push(12, point(3, 4)), loaded.len()), (Ok(4), 2));
}

#[test]
fn a_damaged_stored_form_is_refused_with_its_cause() {
    for (sound, damaged, cause) in [
        ("\"version\":1", "\"version\":2", "not 2"),
        ("\"span\":10", "\"span\":0", "greater than zero"),
        ("\"span\":10", "\"span\":9", "older than the span"),
        ("\"now\":11", "\"now\":8", "cannot go back"),
        ("\"now\":11", "\"now\":null", "is missing"),
        ("[2,2,9]", "[2,9]", "is missing"),
        ("[2,2,9]", "[2,9,2]", "cannot go back"),
        ("\"first\":1", "\"first\":18446744073709551615", "too large"),
    ] {
        let text = STORED_WITH_TIMES.replace(sound, damaged);
        let error = serde_json::from_str::<TimedSlidingHull<i64, i64>>(&text).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
