//! The lowest and the highest line as one case.

use dynhull_predicates::{Coordinate, Line, Point};

/// Whether a structure looks for the lowest line ([`Lower`]) or the highest ([`Upper`]). Sealed.
pub trait Polarity: sealed::Sealed + Clone + Send + Sync + 'static {
    /// Whether the lowest line is wanted.
    const IS_LOWER: bool;

    /// Maps a line's dual to where the wanted lines form an upper hull, and back.
    #[inline]
    fn turn<C: Coordinate>(point: &Point<C>) -> Point<C> {
        if Self::IS_LOWER {
            point.half_turn()
        } else {
            point.clone()
        }
    }

    /// The point that stands for a line. The wanted lines are the vertices of the upper hull of
    /// such points, and as time passes the wanted one moves to the right.
    #[inline]
    fn point_of<C: Coordinate>(line: &Line<C>) -> Point<C> {
        Self::turn(line.dual())
    }

    /// The line that a point stands for: the inverse of [`point_of`](Self::point_of).
    #[inline]
    fn line_of<C: Coordinate>(point: &Point<C>) -> Line<C> {
        Line::from_dual(Self::turn(point))
    }
}

/// The lowest line is wanted; on a tie the one of least slope.
#[derive(Clone, Copy, Debug)]
pub enum Lower {}

/// The highest line is wanted; on a tie the one of greatest slope.
#[derive(Clone, Copy, Debug)]
pub enum Upper {}

impl Polarity for Lower {
    const IS_LOWER: bool = true;
}

impl Polarity for Upper {
    const IS_LOWER: bool = false;
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for super::Lower {}
    impl Sealed for super::Upper {}
}
