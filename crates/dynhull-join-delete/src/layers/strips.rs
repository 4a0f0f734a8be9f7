//! Peeling with a tree of vertical strips, each of which keeps the boundary of its own points.
//!
//! A strip of the lowest level is a few consecutive points, and a higher one is a few consecutive
//! strips. Only a point on the boundary of its strip can be on that of the strip above, so each
//! boundary is traced from those below it. A point stays on a boundary until it is peeled, so after
//! a layer has left, only the gaps that it leaves are traced again.
//!
//! Points are known by their *rank*, which is their place in sorted order.

use std::ops::Range;

use dynhull_predicates::{Coordinate, Orientation, Point, counters};

use super::UNPEELED;
use super::boundary::{HALVES, Numbered, trace};
use super::budget::Budget;

/// A strip is made of this many strips of the level below.
const FAN_OUT: usize = 8;

/// A point may be listed on every level, so a constant number of levels keeps the space linear.
/// The last level is one strip, however many lie below it.
const MOST_LEVELS: usize = 8;

/// A step is one orientation test, which takes as long as moving this many points in a list.
const MOVES_IN_A_STEP: usize = 8;

/// Peels layers of distinct, ascending points while the budget lasts, and returns their number.
pub fn peel<C: Coordinate>(
    points: &[Point<C>],
    layers: &mut [usize],
    strip_width: usize,
    mut budget: Budget,
) -> usize {
    if points.is_empty() {
        return 0;
    }
    let mut halves = HALVES.map(|outward| Strips::new(points, layers, outward, strip_width));
    let (mut depth, mut remaining) = (0, points.len());
    loop {
        counters::event("layer peeled by strips");
        let mut layer: Vec<_> = halves.iter().flat_map(Strips::outermost).collect();
        layer.sort();
        layer.dedup();
        depth += 1;
        layer.iter().for_each(|&rank| layers[rank] = depth);
        remaining -= layer.len();
        budget.earn(layer.len());
        if remaining == 0 || budget.is_spent() {
            return depth;
        }
        for half in &mut halves {
            budget.spend(half.remove(layer.clone(), layers));
        }
    }
}

struct Level<C> {
    /// The number of ranks in each strip.
    width: usize,
    /// For each strip, the points on its boundary, with their ranks.
    boundaries: Vec<Vec<Numbered<C>>>,
}

/// The tree for the upper or for the lower half.
struct Strips<'a, C> {
    points: &'a [Point<C>],
    outward: Orientation,
    /// From the narrowest strips to the one that has all points.
    levels: Vec<Level<C>>,
    /// The result of the last [`Self::trace`].
    traced: Vec<Numbered<C>>,
}

impl<'a, C: Coordinate> Strips<'a, C> {
    fn new(
        points: &'a [Point<C>],
        layers: &[usize],
        outward: Orientation,
        mut width: usize,
    ) -> Self {
        let mut strips = Self {
            points,
            outward,
            levels: Vec::new(),
            traced: Vec::new(),
        };
        loop {
            let height = strips.levels.len();
            if height + 1 == MOST_LEVELS {
                width = points.len();
            }
            let boundaries = (0..points.len()).step_by(width).map(|start| {
                strips.trace(height, start..points.len().min(start + width), layers);
                strips.traced.clone()
            });
            let boundaries = boundaries.collect();
            strips.levels.push(Level { width, boundaries });
            if width >= points.len() {
                return strips;
            }
            width *= FAN_OUT;
        }
    }

    /// This half of the outer layer.
    fn outermost(&self) -> impl Iterator<Item = usize> {
        self.levels[self.levels.len() - 1].boundaries[0]
            .iter()
            .map(|it| it.1)
    }

    /// Mends every boundary that has lost some of these ascending ranks. Returns the steps taken.
    fn remove(&mut self, mut peeled: Vec<usize>, layers: &[usize]) -> usize {
        let (mut steps, mut places, mut missed_above) = (0, Vec::new(), Vec::new());
        for height in 0..self.levels.len() {
            let width = self.levels[height].width;
            let mut rest = &peeled[..];
            while let Some(first) = rest.first() {
                let strip = first / width;
                let ranks = strip * width..self.points.len().min((strip + 1) * width);
                let inside = rest.iter().take_while(|&&rank| rank < ranks.end).count();
                let boundary = &self.levels[height].boundaries[strip];
                places.clear();
                for rank in &rest[..inside] {
                    if let Ok(place) = boundary.binary_search_by_key(rank, |it| it.1) {
                        places.push(place);
                        missed_above.push(*rank);
                    }
                }
                // Mending a gap moves the places after it, so the last gap goes first.
                for run in places.chunk_by(|a, b| a + 1 == *b).rev() {
                    let gap = run[0]..run[0] + run.len();
                    steps += self.mend(height, strip, ranks.clone(), gap, layers);
                }
                rest = &rest[inside..];
            }
            // A point that was on no boundary of this level was on none above it.
            std::mem::swap(&mut peeled, &mut missed_above);
            missed_above.clear();
        }
        counters::work(steps);
        steps
    }

    /// Traces the part `gap` of a strip's boundary again, between the points on either side of it.
    /// Returns the steps taken.
    fn mend(
        &mut self,
        height: usize,
        strip: usize,
        mut ranks: Range<usize>,
        mut gap: Range<usize>,
        layers: &[usize],
    ) -> usize {
        let boundary = &self.levels[height].boundaries[strip];
        if gap.start > 0 {
            gap.start -= 1;
            ranks.start = boundary[gap.start].1;
        }
        if let Some((_, after)) = boundary.get(gap.end) {
            gap.end += 1;
            ranks.end = after + 1;
        }
        let steps = self.trace(height, ranks, layers);
        let boundary = &mut self.levels[height].boundaries[strip];
        boundary.splice(gap, self.traced.drain(..));
        steps + boundary.len() / MOVES_IN_A_STEP
    }

    /// Traces the boundary of the unpeeled points among `ranks`, from the level below `height`.
    /// The range begins and ends with a strip of that level, or at a point on its boundary.
    /// Returns the steps taken.
    fn trace(&mut self, height: usize, ranks: Range<usize>, layers: &[usize]) -> usize {
        let points = self.points;
        let Some(below) = self.levels[..height].last() else {
            let unpeeled = ranks.clone().filter(|&rank| layers[rank] == UNPEELED);
            let candidates = unpeeled.map(|rank| (&points[rank], rank));
            trace(candidates, self.outward, &mut self.traced);
            return ranks.len();
        };
        let strips = &below.boundaries[ranks.start / below.width..ranks.end.div_ceil(below.width)];
        let mut steps = strips.len();
        let parts = strips.iter().flat_map(|boundary| {
            let part = within(boundary, &ranks);
            steps += part.len();
            part
        });
        let candidates = parts.map(|(point, rank)| (point, *rank));
        trace(candidates, self.outward, &mut self.traced);
        steps
    }
}

/// The part of a boundary that lies in a range of ranks.
#[inline]
fn within<'a, C>(mut boundary: &'a [Numbered<C>], ranks: &Range<usize>) -> &'a [Numbered<C>] {
    if boundary.first().is_some_and(|first| first.1 < ranks.start) {
        boundary = &boundary[boundary.partition_point(|it| it.1 < ranks.start)..];
    }
    if boundary.last().is_some_and(|last| last.1 >= ranks.end) {
        boundary = &boundary[..boundary.partition_point(|it| it.1 < ranks.end)];
    }
    boundary
}
