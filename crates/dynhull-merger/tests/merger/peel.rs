//! Peels two point sets through a merger and through the scanning merger, side by side.
//! The soak run and the fuzz target include this file.

use dynhull_merger::{Coordinate, Input, Locator, Merger, Point, Side};
use dynhull_predicates::chain;

/// A merger whose values are indices into the sorted set of each input.
type Indexed<C> = Merger<C, usize>;

/// The live points of one input, of which the merger sees the upper hull.
pub struct Reservoir<C> {
    points: Vec<Option<Point<C>>>,
    hull: Vec<usize>,
}

impl<C: Coordinate> Reservoir<C> {
    pub fn new(mut points: Vec<Point<C>>) -> Self {
        points.sort();
        let hull = chain::upper_hull(points.iter().cloned().zip(0..));
        Reservoir {
            points: points.into_iter().map(Some).collect(),
            hull: hull.into_iter().map(|it| it.1).collect(),
        }
    }

    fn entry(&self, index: usize) -> Option<(Point<C>, usize)> {
        Some((self.points[index].clone()?, index))
    }

    pub fn hull(&self) -> impl Iterator<Item = (Point<C>, usize)> {
        self.hull.iter().filter_map(|&index| self.entry(index))
    }

    /// Deletes a vertex and returns the points that replace it.
    pub fn delete(&mut self, index: usize) -> Vec<(Point<C>, usize)> {
        self.points[index] = None;
        let place = self.hull.binary_search(&index).expect("it is a vertex");
        let left = place.checked_sub(1).map(|it| self.hull[it]);
        let right = self.hull.get(place + 1).copied();
        let slab = left.unwrap_or(0)..=right.unwrap_or(self.points.len() - 1);
        let mut fresh = chain::upper_hull(slab.filter_map(|it| self.entry(it)));
        fresh.retain(|it| Some(it.1) != left && Some(it.1) != right);
        let indices = fresh.iter().map(|it| it.1);
        self.hull.splice(place..=place, indices);
        fresh
    }
}

fn names<C: Coordinate>(
    merger: &Indexed<C>,
    vertices: impl Iterator<Item = Locator>,
) -> Vec<Option<(Input, usize)>> {
    let name = |it| Some((merger.input_of(it)?, *merger.get(it)?.1));
    vertices.map(name).collect()
}

/// Replaces the hull vertex that `choose` picks, given their number, until none is left.
/// Checks the invariants after each step, and returns how many steps there were.
pub fn peel<C: Coordinate>(
    sets: [Vec<Point<C>>; 2],
    scan_limit: usize,
    mut choose: impl FnMut(usize) -> usize,
) -> Result<usize, String> {
    let mut sets = sets.map(Reservoir::new);
    let create = |limit| Merger::with_scan_limit(sets[0].hull(), sets[1].hull(), limit);
    let mut mergers = [scan_limit, usize::MAX].map(|it| create(it).expect("the inputs are hulls"));
    let mut steps = 0;
    loop {
        let fault = |what: &str| format!("{what}, after {steps} replacements");
        mergers[0].check_invariants().map_err(|it| fault(&it))?;
        let [tested, scanned] = mergers.each_ref().map(|it| names(it, it.hull()));
        if tested != scanned {
            return Err(fault("the hulls differ"));
        }
        if scanned.is_empty() {
            return Ok(steps);
        }

        let place = choose(scanned.len());
        let (input, index) = scanned[place].expect("hull vertices are live");
        let fresh = sets[input].delete(index);
        let earlier = mergers[0].clone();
        let [tested, scanned] = mergers.each_mut().map(|merger| {
            let vertex = merger.hull().nth(place).expect("it is on the hull");
            let neighbors = Side::BOTH.map(|side| merger.neighbor(vertex, side));
            let replaced = merger.replace(vertex, fresh.clone()).ok()?;
            (replaced.value == index && replaced.neighbors == neighbors)
                .then(|| names(merger, merger.between(neighbors)))
        });
        if tested.is_none() || tested != scanned {
            return Err(fault(&format!("reported {tested:?} for {scanned:?}")));
        }
        mergers[0]
            .check_progress(&earlier)
            .map_err(|it| fault(&it))?;
        steps += 1;
    }
}
