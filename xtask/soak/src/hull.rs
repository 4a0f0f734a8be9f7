//! A hull of any engine beside the model: locally after each update, and whole now and then.

use std::marker::PhantomData;

use dynhull::{DirectedLine, Engine, Hull, Location, Orientation, Point, PointKey, Tuning, Vertex};
use dynhull_testkit::{TestCoordinate, oracle};

use crate::episode::{Parameters, Subject, Tally, Verdict, compare};
use crate::model::{Chain, Copies};
use crate::script::{Step, one_in};

/// The subject for the hulls of one engine.
pub struct Hulls<E>(PhantomData<E>);

impl<E: Engine> Subject for Hulls<E> {
    fn check<C: TestCoordinate>(script: &[Step<C>], parameters: Parameters) -> Verdict {
        let mut pair = Pair::<C, E>::new(parameters.tuning());
        let mut next_audit = 0;
        for (index, step) in script.iter().enumerate() {
            pair.follow(step)?;
            if index >= next_audit || index + 1 == script.len() {
                pair.audit()?;
                next_audit = index + 16 + pair.copies.len();
            }
        }
        Ok(pair.tally)
    }

    fn describe_query(a: &str, b: &str) -> String {
        let about_point =
            ["extreme", "locate", "neighbors", "tangents"].map(|it| format!("{it} {a}"));
        let about_line = ["meets", "crossing"].map(|it| format!("{it} {a} {b}"));
        let about_line = if a == b { &[][..] } else { &about_line };
        [&about_point, about_line].concat().join("\n")
    }
}

struct Pair<C: TestCoordinate, E: Engine> {
    tuning: Tuning,
    hull: Hull<C, E>,
    copies: Copies<C, PointKey>,
    chains: [Chain<C>; 2],
    tally: Tally,
}

fn chains_of<C: TestCoordinate>(copies: &Copies<C, PointKey>) -> [Chain<C>; 2] {
    [Orientation::CounterClockwise, Orientation::Clockwise].map(|bend| Chain::of(copies, bend))
}

fn as_oracle(location: Location) -> oracle::Location {
    match location {
        Location::Inside => oracle::Location::Inside,
        Location::Boundary => oracle::Location::Boundary,
        Location::Outside => oracle::Location::Outside,
    }
}

impl<C: TestCoordinate, E: Engine> Pair<C, E> {
    fn new(tuning: Tuning) -> Self {
        let copies = Copies::new();
        Self {
            tuning,
            hull: Hull::<C, E>::with_tuning(tuning),
            chains: chains_of(&copies),
            copies,
            tally: Tally::default(),
        }
    }

    fn follow(&mut self, step: &Step<C>) -> Result<(), String> {
        match step {
            Step::Insert(point) => {
                self.copies.insert(point, self.hull.insert(point.clone()));
                let touched = self.chains.each_mut().map(|chain| chain.insert(point));
                self.check_update(point, touched)
            }
            Step::Delete(point) => {
                let Some(key) = self.copies.remove(point) else {
                    return Ok(());
                };
                compare("remove", self.hull.remove(key).as_ref(), Some(point))?;
                compare("a second remove", self.hull.remove(key), None)?;
                let chains = self.chains.each_mut();
                let touched = chains.map(|chain| chain.remove(point, &self.copies).is_some());
                self.check_update(point, touched)
            }
            Step::Query(a, b) => {
                if one_in(4 * self.copies.len() + 16, (a, b)) {
                    self.reload();
                }
                self.check_queries(a, b)
            }
        }
    }

    /// Moves the points into a new hull all at once, and goes on with a clone of that.
    fn reload(&mut self) {
        let mut loaded = Hull::<C, E>::with_tuning(self.tuning);
        loaded.extend(self.hull.iter().map(|(_, point)| point.clone()));
        self.copies = Copies::new();
        loaded
            .iter()
            .for_each(|(key, point)| self.copies.insert(point, key));
        self.hull = loaded.clone();
    }

    fn check_update(&mut self, point: &Point<C>, touched: [bool; 2]) -> Result<(), String> {
        self.tally.updates += 1;
        compare("len", self.hull.len(), self.copies.len())?;
        // A change of the hull shows at the vertex that is there now, or the last one before.
        let changed = touched.iter().position(|&it| it).and_then(|half| {
            let around = self.chains[half].around(point).iter();
            around.clone().rfind(|&it| it <= point).or(around.last())
        });
        let vertex = changed.unwrap_or(point);
        let near = self.chains.iter().flat_map(|chain| chain.around(vertex));
        self.tally.queries += 1;
        compare(
            format_args!("neighbors {vertex:?}"),
            self.pair_of(self.hull.neighbors(vertex))?,
            oracle::Hull::of(near).neighbors(vertex),
        )
    }

    /// The brute-force oracle runs on a few witnesses among the model's vertices: those that
    /// an answer names, with their neighbours, and those that decide about the point and the
    /// line. By convexity an answer that is right among these is right.
    fn check_queries(&mut self, a: &Point<C>, b: &Point<C>) -> Result<(), String> {
        let hull = &self.hull;
        let line = DirectedLine::new(a.clone(), b.clone()).ok();
        let extreme = hull.extreme(a).map(|it| self.point_of(it)).transpose()?;
        let tangents = self.pair_of(hull.tangents(a))?;
        let crossing = match line.as_ref().and_then(|line| hull.crossing(line)) {
            Some([leaving, entering]) => {
                let edges = self
                    .pair_of(Some(leaving))?
                    .zip(self.pair_of(Some(entering))?);
                edges.map(<[_; 2]>::from)
            }
            None => None,
        };

        let named = extreme.iter().chain(tangents.iter().flatten());
        let named = named.chain(crossing.iter().flatten().flatten()).chain([a]);
        let witnesses = oracle::Hull::of(self.chains.iter().flat_map(move |chain| {
            let near = named.clone().flat_map(|point| chain.around(point));
            near.chain(chain.farthest_from(a, b))
        }));
        compare(format_args!("extreme {a:?}"), extreme, witnesses.extreme(a))?;
        compare(
            format_args!("tangents {a:?}"),
            tangents,
            witnesses.tangents(a),
        )?;
        compare(
            format_args!("locate {a:?}"),
            as_oracle(hull.locate(a)),
            witnesses.locate(a),
        )?;
        let neighbors = self.pair_of(hull.neighbors(a))?;
        compare(
            format_args!("neighbors {a:?}"),
            neighbors,
            witnesses.neighbors(a),
        )?;
        self.tally.queries += 4;
        if let Some(line) = &line {
            compare(
                format_args!("meets {line:?}"),
                hull.meets(line),
                witnesses.meets(a, b),
            )?;
            compare(
                format_args!("crossing {line:?}"),
                crossing,
                witnesses.crossing(a, b),
            )?;
            self.tally.queries += 2;
        }
        Ok(())
    }

    /// Checks the structure, and the model itself, against a hull computed from nothing.
    fn audit(&mut self) -> Result<(), String> {
        self.hull.check_invariants()?;
        for (chain, fresh) in self.chains.iter().zip(chains_of(&self.copies)) {
            compare("the model", chain.vertices(), fresh.vertices())?;
        }
        let expected = oracle::Hull::of(self.chains.iter().flat_map(Chain::vertices));
        let vertices = self.hull.vertices().map(|vertex| self.point_of(vertex));
        let vertices = vertices.collect::<Result<Vec<_>, _>>()?;
        compare("vertices", &vertices[..], expected.vertices())?;
        self.tally.queries += 1;

        // Exact sums are slow, and these three only walk the vertices checked above.
        if let Some(start) = vertices.get(self.copies.len() % vertices.len().max(1))
            && one_in(8, start)
        {
            let ring = self.hull.vertices_from(start);
            let ring = ring.map(|ring| ring.map(|vertex| vertex.point).collect());
            compare("vertices_from", ring, expected.vertices_from(start))?;
            compare_measure("area", self.hull.area(), expected.area())?;
            compare_measure("perimeter", self.hull.perimeter(), expected.perimeter())?;
            self.tally.queries += 3;
        }
        Ok(())
    }

    /// The vertex's point, if its key is live and names that point.
    fn point_of(&self, vertex: Vertex<C>) -> Result<Point<C>, String> {
        let found = self.hull.get(vertex.key);
        compare("the key of a vertex", found, Some(&vertex.point))?;
        Ok(vertex.point)
    }

    fn pair_of(&self, pair: Option<[Vertex<C>; 2]>) -> Result<Option<[Point<C>; 2]>, String> {
        pair.map(|[a, b]| Ok([self.point_of(a)?, self.point_of(b)?]))
            .transpose()
    }
}

/// To 1e-12 relative; results below the normal floats have fewer digits than that.
fn compare_measure(name: &str, found: f64, expected: f64) -> Result<(), String> {
    let clamp = |it: f64| it.clamp(f64::MIN, f64::MAX);
    if (clamp(found) - clamp(expected)).abs() <= 1e-12 * clamp(expected).max(f64::MIN_POSITIVE) {
        return Ok(());
    }
    compare(name, found, expected)
}
