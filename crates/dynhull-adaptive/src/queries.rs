//! The searches that the queries are built from, passed on to the structure that holds the points.

use dynhull_chain::{Corner, Found, Half, Location, Outline, Position, Probe, Search, Side};
use dynhull_keys::Key;
use dynhull_predicates::{Coordinate, Point};

use crate::AdaptiveHull;
use crate::hull::on_either;

impl<C: Coordinate, K: Key> Outline<C> for AdaptiveHull<C, K, 2> {
    type Key = K;

    #[inline]
    fn ends(&self) -> Option<[&Point<C>; 2]> {
        on_either!(&self.structure, hull => hull.ends())
    }

    fn end(&self, side: Side) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.end(side))
    }

    #[inline]
    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.summit(half, passes))
    }

    fn position(&self, half: Half, point: &Point<C>) -> Position {
        on_either!(&self.structure, hull => hull.position(half, point))
    }

    fn touch(&self, half: Half, from: &Point<C>, side: Side) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.touch(half, from, side))
    }

    fn last_where(&self, half: Half, holds: impl Fn(&Point<C>) -> bool) -> Option<Corner<C, K>> {
        on_either!(&self.structure, hull => hull.last_where(half, holds))
    }

    fn list(&self, half: Half, after: &Point<C>, wanted: usize, vertices: &mut Vec<Corner<C, K>>) {
        on_either!(&self.structure, hull => hull.list(half, after, wanted, vertices));
    }

    fn beside(&self, half: Half, point: &Point<C>, wanted: Position) -> Option<[Corner<C, K>; 2]> {
        on_either!(&self.structure, hull => hull.beside(half, point, wanted))
    }

    #[inline]
    fn locate(&self, point: &Point<C>) -> Location {
        on_either!(&self.structure, hull => hull.locate(point))
    }
}

impl<C: Coordinate, K: Key> Search<C> for AdaptiveHull<C, K, 1> {
    type Key = K;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, K> {
        on_either!(&self.structure, hull => hull.summit(ascends))
    }

    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, K> {
        on_either!(&self.structure, hull => hull.probe(from, side))
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, K> {
        on_either!(&self.structure, hull => hull.outermost(side))
    }

    fn survey(&self, point: &Point<C>) -> (Position, Found<'_, C, K>) {
        on_either!(&self.structure, hull => hull.survey(point))
    }
}
