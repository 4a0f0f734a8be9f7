//! The sliding hull, checked after every update: against the oracle's chains, or against a window
//! on the bridge tree. That is many times as fast, and has its own run against the oracle.

use std::collections::VecDeque;
use std::num::NonZeroUsize;

use dynhull::{
    Bridge, DirectedLine, EdgeChange, Orientation, Point, Rational, SlidingHull, SlidingVertex,
    Window,
};
use dynhull_predicates::EdgeSums;
use dynhull_testkit::{Shape, TestCoordinate, oracle, point, seeded};
use rand::Rng;
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;

use crate::episode::{Tally, Verdict, compare};
use crate::model::{Chain, Copies};
use crate::shrink::check_and_shrink;

/// One step of a script.
#[derive(Clone, Debug)]
pub enum Step<C> {
    /// A new point.
    Push(Point<C>),
    /// The oldest point leaves, if there is one.
    Pop,
    /// Everything is checked, and the queries are asked about two points.
    Query([Point<C>; 2]),
}

/// How many vertices an array may move and how far a walk may go, or `None` as users get them.
pub type Limits = Option<(usize, usize)>;

/// The oracle's side of a run.
struct Model<C> {
    queue: VecDeque<Point<C>>,
    /// The number of the oldest point.
    first: u64,
    copies: Copies<C, ()>,
    /// The lower chain and the upper.
    chains: [Chain<C>; 2],
}

impl<C: TestCoordinate> Model<C> {
    fn new() -> Self {
        let copies = Copies::new();
        let bends = [Orientation::CounterClockwise, Orientation::Clockwise];
        Model {
            queue: VecDeque::new(),
            first: 0,
            chains: bends.map(|bend| Chain::of(&copies, bend)),
            copies,
        }
    }

    fn push(&mut self, point: &Point<C>) {
        self.queue.push_back(point.clone());
        self.copies.insert(point, ());
        for chain in &mut self.chains {
            chain.insert(point);
        }
    }

    fn pop(&mut self) -> Option<Point<C>> {
        let point = self.queue.pop_front()?;
        self.first += 1;
        self.copies.remove(&point);
        for chain in &mut self.chains {
            chain.remove(&point, &self.copies);
        }
        Some(point)
    }

    fn edge_count(&self) -> usize {
        let edges = |chain: &Chain<C>| chain.vertices().len().saturating_sub(1);
        self.chains.iter().map(edges).sum()
    }

    /// Whether this is a counter-clockwise edge, and its ends name points that are there now.
    fn has_edge(&self, edge @ [from, to]: &[SlidingVertex<C>; 2]) -> bool {
        let (chain, ends) = match from.point < to.point {
            true => (&self.chains[0], [&from.point, &to.point]),
            false => (&self.chains[1], [&to.point, &from.point]),
        };
        let named =
            |end: &SlidingVertex<C>| self.queue.get(end.number.checked_sub(self.first)? as usize);
        chain
            .around(ends[0])
            .array_windows()
            .any(|[a, b]| [a, b] == ends)
            && edge.iter().all(|end| named(end) == Some(&end.point))
    }

    fn query(&self, hull: &SlidingHull<C>, [p, q]: &[Point<C>; 2]) -> Result<(), String> {
        hull.check_invariants()?;
        let expected = oracle::Hull::of(self.chains.iter().flat_map(Chain::vertices));
        let ring: Vec<_> = hull.vertices().map(|vertex| vertex.point).collect();
        compare("vertices", &ring[..], expected.vertices())?;
        let mut sums = EdgeSums::default();
        for (from, to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            sums.add(from, to);
        }
        let measures = [hull.area(), hull.perimeter()];
        compare("the measures", measures, [sums.area(), sums.perimeter()])?;
        oracle::assert_close(hull.area(), expected.area());
        oracle::assert_close(hull.perimeter(), expected.perimeter());

        let positions = |pair: [SlidingVertex<C>; 2]| pair.map(|vertex| vertex.point);
        compare(
            "extreme",
            hull.extreme(p).map(|it| it.point),
            expected.extreme(p),
        )?;
        compare(
            "locate",
            format!("{:?}", hull.locate(p)),
            format!("{:?}", expected.locate(p)),
        )?;
        compare(
            "neighbors",
            hull.neighbors(p).map(positions),
            expected.neighbors(p),
        )?;
        compare(
            "tangents",
            hull.tangents(p).map(positions),
            expected.tangents(p),
        )?;
        DirectedLine::new(p.clone(), q.clone()).map_or(Ok(()), |line| {
            let crossing = hull.crossing(&line).map(|edges| edges.map(positions));
            compare("crossing", crossing, expected.crossing(p, q))
        })
    }
}

fn empty_hull<C: TestCoordinate>(limits: Limits) -> SlidingHull<C> {
    limits.map_or_else(SlidingHull::new, |(moves, walk)| {
        SlidingHull::with_limits(moves, walk)
    })
}

/// Follows a script beside a `Window`, whose measures must be the same to the last bit.
fn check_by_window<C: TestCoordinate>(script: &[Step<C>], limits: Limits) -> Verdict {
    let (mut hull, mut window) = (
        empty_hull(limits),
        Window::<C, Bridge>::new(NonZeroUsize::MAX),
    );
    let mut tally = Tally::default();
    for step in script {
        match step {
            Step::Push(point) => _ = (hull.push(point.clone()), window.push(point.clone())),
            Step::Pop => compare("pop", hull.pop(), window.pop())?,
            Step::Query(_) => {
                let ring: Vec<_> = hull.vertices().map(|it| it.point).collect();
                compare(
                    "vertices",
                    ring,
                    window.hull().vertices().map(|it| it.point).collect(),
                )?;
                tally.queries += 1;
                continue;
            }
        }
        tally.updates += 1;
        compare(
            "the measures",
            (hull.vertex_count(), hull.area(), hull.perimeter()),
            (window.vertex_count(), window.area(), window.perimeter()),
        )?;
    }
    hull.check_invariants().map(|()| tally)
}

/// Follows a script beside the oracle, and says what went wrong first.
pub fn check<C: TestCoordinate>(script: &[Step<C>], limits: Limits) -> Verdict {
    let mut hull = empty_hull(limits);
    let (mut model, mut tally) = (Model::new(), Tally::default());
    let (mut gained, mut edge_count) = (Vec::new(), 0);
    for step in script {
        let report = |change: EdgeChange<'_, C>| match change {
            EdgeChange::Gained(edge) => {
                gained.push(edge.map(Clone::clone));
                edge_count += 1;
            }
            EdgeChange::Lost(_) => edge_count -= 1,
        };
        match step {
            Step::Push(point) => {
                let number = hull.push_reporting(point.clone(), report);
                compare("push", number, model.first + model.queue.len() as u64)?;
                model.push(point);
            }
            Step::Pop => compare("pop", hull.pop_reporting(report), model.pop())?,
            Step::Query(points) => {
                model.query(&hull, points)?;
                tally.queries += 1;
                continue;
            }
        }
        tally.updates += 1;
        compare("the count of edges", edge_count, model.edge_count())?;
        let vertices = edge_count.max(model.queue.len().min(1));
        compare("vertex_count", hull.vertex_count(), vertices)?;
        if let Some(edge) = gained.drain(..).find(|edge| !model.has_edge(edge)) {
            return Err(format!("the oracle has no edge {edge:?}"));
        }
    }
    Ok(tally)
}

/// Runs the episode of this seed. Rationals are slow, and get fewer and smaller episodes.
pub fn run(seed: u64) -> Verdict {
    let rng = &mut seeded(seed);
    match rng.random_range(0..32) {
        0..12 => run_with::<f64>(12.0, rng),
        12..20 => run_with::<i64>(12.0, rng),
        20..28 => run_with::<i32>(12.0, rng),
        28..31 => run_with::<f32>(12.0, rng),
        _ => run_with::<Rational>(4.0, rng),
    }
}

fn run_with<C: TestCoordinate>(largest_exponent: f64, rng: &mut SmallRng) -> Verdict {
    let limits = rng
        .random_bool(0.5)
        .then(|| (rng.random_range(0..8), rng.random_range(0..3)));
    // The lesser of two draws keeps the few large episodes from taking all the time.
    let [a, b] = [(); 2].map(|()| rng.random_range(0.0..largest_exponent));
    let size = a.min(b).exp2() as usize;
    let (mut script, mut len) = (Vec::new(), 0);
    for _ in 0..rng.random_range(1..4) {
        let points = stretch::<C>(3 * size + 20, rng);
        let mut wanted = size;
        for point in &points {
            script.push(Step::Push(point.clone()));
            if rng.random_ratio(2, points.len() as u32) {
                wanted = rng.random_range(0..=2 * size);
            }
            script.extend((wanted..=len).map(|_| Step::Pop));
            len = wanted.min(len + 1);
            if rng.random_ratio(1, 2 * size as u32 + 20) {
                script.push(Step::Query(
                    [(); 2].map(|()| points[rng.random_range(..points.len())].clone()),
                ));
            }
        }
    }
    let check = if rng.random_ratio(1, 32) {
        check
    } else {
        check_by_window
    };
    check_and_shrink(script, |script| check(script, limits)).map_err(|(script, reason)| {
        format!(
            "# {} coordinates, limits {limits:?}\n{script:?}\n# {reason}",
            C::NAME
        )
    })
}

/// A walk or a series on a grid, or points of some shape in some order.
fn stretch<C: TestCoordinate>(count: usize, rng: &mut SmallRng) -> Vec<Point<C>> {
    if rng.random_ratio(1, 3) {
        let (reach, mut at) = (rng.random_range(1..30), [0, 0]);
        let least_x = if rng.random() { 0 } else { -reach };
        let step = |_| {
            at = [
                at[0] + rng.random_range(least_x..=reach),
                at[1] + rng.random_range(-reach..=reach),
            ];
            point(C::from_integer(at[0]), C::from_integer(at[1]))
        };
        return (0..count).map(step).collect();
    }
    let shape = Shape::ALL.choose(rng).expect("there are shapes");
    let mut points = shape.points::<C>(count, rng);
    match rng.random_range(0..6) {
        0 => points.sort(),
        1 => points.sort_by(|a, b| b.cmp(a)),
        2 => points.sort_by(|a, b| a.y().to_f64().total_cmp(&b.y().to_f64())),
        _ => {}
    }
    points
}
