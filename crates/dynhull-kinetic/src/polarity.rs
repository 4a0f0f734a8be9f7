//! The lowest and the highest line as one case.

use dynhull_predicates::{Coordinate, Line, Point};

/// Whether a structure looks for the lowest line ([`Lower`]) or the highest ([`Upper`]). Sealed.
pub trait Polarity: sealed::Sealed + Clone + Send + Sync + 'static {
    #[doc(hidden)]
    const IS_LOWER: bool;

    /// Maps a line's dual to where the wanted lines form an upper hull, and back.
    #[doc(hidden)]
    #[inline]
    fn turn<C: Coordinate>(point: &Point<C>) -> Point<C> {
        if Self::IS_LOWER {
            point.half_turn()
        } else {
            point.clone()
        }
    }

    #[doc(hidden)]
    #[inline]
    fn point_of<C: Coordinate>(line: &Line<C>) -> Point<C> {
        Self::turn(line.dual())
    }

    #[doc(hidden)]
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
