//! The upper half in plain values, from which the picture in the docs is drawn.

use dynhull_predicates::{Coordinate, Point};
use slotmap::Key;

use crate::ParkedHull;

#[doc(hidden)]
pub struct HalfSketch<C> {
    pub core: Vec<Point<C>>,
    pub roof: Vec<Point<C>>,
    /// Each line, as a point on it and a chord that it is parallel to.
    pub ceiling: Vec<(Point<C>, [Point<C>; 2])>,
}

impl<C: Coordinate, K: Key> ParkedHull<C, K, 1> {
    #[doc(hidden)]
    pub fn sketch(&self) -> HalfSketch<C> {
        let [half] = &self.halves;
        let beams = half.ceiling.beams.iter().cloned();
        HalfSketch {
            core: half.core.iter().map(|it| it.1.clone()).collect(),
            roof: half.roof.corners.clone(),
            ceiling: beams.map(|beam| (beam.through, beam.chord)).collect(),
        }
    }
}
