//! Which half decides about a point.

use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};

use super::{Corner, Outline};
use crate::{Half, Position};

/// Where a point is, relative to the chord from the least point to the greatest.
#[derive(Clone, Copy)]
pub(super) enum Region {
    /// At or past the end on this side.
    End(Side, Position),
    /// Between the ends, on this half's side of the chord.
    Flank(Half),
    /// Between the ends, on the chord.
    Chord,
}

impl Region {
    /// `None` if there are no points.
    #[inline]
    pub(super) fn of<C: Coordinate>(hull: &impl Outline<C>, point: &Point<C>) -> Option<Region> {
        let [least, greatest] = hull.ends()?;
        let at = |end| match point == end {
            true => Position::Vertex,
            false => Position::Outside,
        };
        Some(if point >= greatest {
            Region::End(Side::Right, at(greatest))
        } else if point <= least {
            Region::End(Side::Left, at(least))
        } else {
            match orientation(least, greatest, point) {
                Orientation::Collinear => Region::Chord,
                turn => Region::Flank(Half::BOTH[usize::from(turn == Orientation::Clockwise)]),
            }
        })
    }
}

/// The half by which a counter-clockwise walk leaves the end on this side.
pub(super) fn leaving(end: Side) -> Half {
    match end {
        Side::Left => Half::Lower,
        Side::Right => Half::Upper,
    }
}

/// The previous and next vertex of a point, if it has the wanted position.
pub(super) fn around<C: Coordinate, H: Outline<C>>(
    hull: &H,
    point: &Point<C>,
    wanted: Position,
) -> Option<[Corner<C, H::Key>; 2]> {
    match Region::of(hull, point)? {
        Region::End(side, position) if position == wanted => {
            // A lone position is its own neighbour.
            let inward = |half| {
                hull.touch(half, point, side.opposite())
                    .or_else(|| hull.end(side))
            };
            Some([inward(leaving(side).other())?, inward(leaving(side))?])
        }
        Region::Flank(half) => hull.beside(half, point, wanted),
        Region::End(..) | Region::Chord => None,
    }
}
