//! A few lines with no point above them, which place most outside points in O(1).

use dynhull_chain::Search;
use dynhull_predicates::{Coordinate, Orientation, Point, Side, turn};

/// How often a chord is divided at its farthest vertex. Each division gives a line.
const DEPTH: u32 = 3;

/// Updates of the core that pay for the queries of a refit.
const UPDATES_PER_FIT: usize = 256;

/// The line through a point, parallel to a chord. The points may have been removed since.
#[derive(Clone, Debug)]
pub(crate) struct Beam<C> {
    pub(crate) chord: [Point<C>; 2],
    pub(crate) through: Point<C>,
}

impl<C: Coordinate> Beam<C> {
    #[inline(always)]
    fn is_under(&self, point: &Point<C>) -> bool {
        turn(&self.chord[0], &self.chord[1], &self.through, point) == Orientation::CounterClockwise
    }
}

/// Insertions lift it and removals leave it too high, so it is refitted now and then.
#[derive(Clone, Debug)]
pub(crate) struct Ceiling<C> {
    pub(crate) beams: Vec<Beam<C>>,
    updates: usize,
}

impl<C: Coordinate> Ceiling<C> {
    pub(crate) fn new() -> Self {
        Ceiling {
            beams: Vec::new(),
            updates: 0,
        }
    }

    /// If so, the point is outside the hull.
    #[inline]
    pub(crate) fn is_under(&self, point: &Point<C>) -> bool {
        self.beams
            .iter()
            .fold(false, |found, beam| found | beam.is_under(point))
    }

    #[inline]
    pub(crate) fn lift_over(&mut self, point: &Point<C>) {
        for beam in self.beams.iter_mut().filter(|beam| beam.is_under(point)) {
            beam.through = point.clone();
        }
    }

    #[inline]
    pub(crate) fn note_update(&mut self, hull: &impl Search<C>, ends: Option<[&Point<C>; 2]>) {
        self.updates += 1;
        if self.updates >= UPDATES_PER_FIT {
            self.fit(hull, ends);
        }
    }

    pub(crate) fn fit(&mut self, hull: &impl Search<C>, ends: Option<[&Point<C>; 2]>) {
        self.beams.clear();
        self.updates = 0;
        if let Some(chord) = ends {
            self.divide(hull, chord, DEPTH);
        }
    }

    fn divide(&mut self, hull: &impl Search<C>, [left, right]: [&Point<C>; 2], depth: u32) {
        if depth > 0
            && left < right
            && let Some((_, farthest)) = hull.support([left, right], Side::Left)
        {
            self.beams.push(Beam {
                chord: [left.clone(), right.clone()],
                through: farthest.clone(),
            });
            if farthest != left {
                self.divide(hull, [left, farthest], depth - 1);
                self.divide(hull, [farthest, right], depth - 1);
            }
        }
    }
}
