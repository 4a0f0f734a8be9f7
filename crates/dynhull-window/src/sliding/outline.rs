//! The searches from which every query follows.

use dynhull_chain::{Corner, Half, Outline, Position};
use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};

use super::{SlidingHull, SlidingVertex};
use crate::chain::View;

fn corner<C: Coordinate>(vertex: &SlidingVertex<C>) -> Corner<C, u64> {
    (vertex.number, vertex.point.clone())
}

impl<C: Coordinate> SlidingHull<C> {
    /// The vertices of one half. `None` if there are no points.
    #[inline]
    fn chain(&self, half: Half) -> Option<View<'_, C>> {
        self.halves.as_ref().map(|halves| match half {
            Half::Upper => halves.upper.whole.view(),
            Half::Lower => halves.lower.whole.view(),
        })
    }

    #[inline]
    fn end_vertex(&self, side: Side) -> Option<&SlidingVertex<C>> {
        let chain = self.chain(Half::Upper)?;
        chain.get([0, chain.len().checked_sub(1)?][side])
    }
}

impl<C: Coordinate> Outline<C> for SlidingHull<C> {
    type Key = u64;

    fn ends(&self) -> Option<[&Point<C>; 2]> {
        let [left, right] = Side::BOTH.map(|side| self.end_vertex(side));
        Some([&left?.point, &right?.point])
    }

    fn end(&self, side: Side) -> Option<Corner<C, u64>> {
        self.end_vertex(side).map(corner)
    }

    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<Corner<C, u64>> {
        let chain = self.chain(half)?;
        chain.get(chain.search(passes)).map(corner)
    }

    fn position(&self, half: Half, point: &Point<C>) -> Position {
        let Some(chain) = self.chain(half) else {
            return Position::Outside;
        };
        let (rank, is_there) = chain.find(point);
        match chain.get(rank) {
            _ if is_there => Position::Vertex,
            Some(next) if rank > 0 => {
                match orientation(chain.point(rank - 1), point, &next.point) {
                    Orientation::Collinear => Position::Edge,
                    turn if turn == half.bend() => Position::Outside,
                    _ => Position::Below,
                }
            }
            _ => Position::Outside,
        }
    }

    fn touch(&self, half: Half, from: &Point<C>, side: Side) -> Option<Corner<C, u64>> {
        self.summit(half, |left, right| {
            half.tangent_passes(from, side, [left, right])
        })
        .filter(|(_, found)| found.cmp(from) == side.ordering())
    }

    fn last_where(&self, half: Half, holds: impl Fn(&Point<C>) -> bool) -> Option<Corner<C, u64>> {
        let chain = self.chain(half)?;
        let rank = chain.search(|left, right| match half {
            Half::Upper => holds(right),
            Half::Lower => !holds(left),
        });
        chain.get(rank).filter(|it| holds(&it.point)).map(corner)
    }

    fn list(
        &self,
        half: Half,
        after: &Point<C>,
        wanted: usize,
        vertices: &mut Vec<Corner<C, u64>>,
    ) {
        let Some(chain) = self.chain(half) else {
            return;
        };
        let (rank, at) = (chain.find(after).0, |rank| corner(chain.vertex(rank)));
        match half {
            Half::Upper => vertices.extend((0..rank).rev().take(wanted.max(1)).map(at)),
            Half::Lower => vertices.extend((rank + 1..chain.len()).take(wanted.max(1)).map(at)),
        }
    }
}

impl<C: Coordinate> SlidingHull<C> {
    crate::hull_queries! {
        coordinate: C,
        generics: [C],
        vertex: SlidingVertex<C> = |(number, point)| SlidingVertex { number, point },
        outline: |hull| hull,
        example: " # use dynhull_window::*;\n let hull = SlidingHull::from_iter([a, b, c]);",
    }
}
