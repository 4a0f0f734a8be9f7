//! The searches that the queries are built from, taken into a half's frame and back.
//!
//! In its frame each half is an upper hull, and counter-clockwise is from right to left.

use dynhull_chain::{Corner, Found, Half, Outline, Position, Probe, Search, UpperHull};
use dynhull_predicates::{Coordinate, Point, Side};
use slotmap::Key;

use crate::ParkedHull;

impl<C: Coordinate, K: Key> Outline<C> for ParkedHull<C, K, 2> {
    type Key = K;

    #[inline]
    fn ends(&self) -> Option<[&Point<C>; 2]> {
        self.halves[Half::Upper as usize].ends()
    }

    fn end(&self, side: Side) -> Option<Corner<C, K>> {
        let hull = &self.halves[Half::Upper as usize];
        Some(hull.resolve(hull.outermost(side)?))
    }

    #[inline]
    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<Corner<C, K>> {
        // The half turn keeps every slope, and reverses the order of the edges.
        let (hull, is_turned) = (&self.halves[half as usize], half == Half::Lower);
        let found = hull.summit(&|left, right| passes(left, right) != is_turned)?;
        Some(hull.resolve(found))
    }

    #[inline]
    fn position(&self, half: Half, point: &Point<C>) -> Position {
        self.halves[half as usize].locate(&half.view(point))
    }

    fn touch(&self, half: Half, from: &Point<C>, side: Side) -> Option<Corner<C, K>> {
        let hull = &self.halves[half as usize];
        Some(hull.resolve(hull.touch(&half.view(from), half.view_side(side))?))
    }

    fn last_where(&self, half: Half, holds: impl Fn(&Point<C>) -> bool) -> Option<Corner<C, K>> {
        let hull = &self.halves[half as usize];
        Some(hull.resolve(hull.last_where(|point| holds(&half.view(point)))?))
    }

    fn list(&self, half: Half, after: &Point<C>, wanted: usize, vertices: &mut Vec<Corner<C, K>>) {
        self.halves[half as usize].list(after, wanted, vertices);
    }

    /// The search for the position finds the previous vertex too.
    fn beside(&self, half: Half, point: &Point<C>, wanted: Position) -> Option<[Corner<C, K>; 2]> {
        let (hull, point) = (&self.halves[half as usize], half.view(point));
        let (position, previous) = hull.quick_survey(&point);
        let previous = previous.filter(|_| position == wanted)?;
        Some([previous, hull.touch(&point, Side::Left)?].map(|found| hull.resolve(found)))
    }
}

impl<C: Coordinate, K: Key> Search<C> for ParkedHull<C, K, 1> {
    type Key = K;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, K> {
        let [hull] = &self.halves;
        let (place, point) = hull.summit(ascends)?;
        Some((hull.key_of(place), point))
    }

    #[inline]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, K> {
        let [hull] = &self.halves;
        hull.probe(from, side).map_key(|place| hull.key_of(place))
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, K> {
        let [hull] = &self.halves;
        let (place, point) = hull.outermost(side)?;
        Some((hull.key_of(place), point))
    }
}
