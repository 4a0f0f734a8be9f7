//! The two forms in which points come, so that neither has to be copied into the other.

use dynhull_predicates::{Coordinate, NotFinite, Point};

/// A row of a batch held NaN or an infinity, or a set of rows could not end there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("row {row}: {cause}")]
#[non_exhaustive]
pub struct InvalidRow {
    /// The index of the first such row.
    pub row: usize,
    pub(crate) cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Cause {
    #[error(transparent)]
    NotFinite(NotFinite),
    #[error("a set cannot end before it starts, or beyond the last row")]
    End,
}

/// A point, or a pair of numbers that has not been checked yet.
pub(crate) trait Row: Sync {
    type Coordinate: Coordinate;
    type Error: Send;

    /// The nearest floats to x and y.
    fn floats(&self) -> [f64; 2];

    /// `index` is the row's, for the error.
    fn point(&self, index: usize) -> Result<Point<Self::Coordinate>, Self::Error>;
}

impl<C: Coordinate> Row for Point<C> {
    type Coordinate = C;
    type Error = std::convert::Infallible;

    #[inline(always)]
    fn floats(&self) -> [f64; 2] {
        [self.x().to_f64(), self.y().to_f64()]
    }

    #[inline]
    fn point(&self, _: usize) -> Result<Point<C>, Self::Error> {
        Ok(self.clone())
    }
}

impl<C: Coordinate> Row for [C; 2] {
    type Coordinate = C;
    type Error = InvalidRow;

    #[inline(always)]
    fn floats(&self) -> [f64; 2] {
        [self[0].to_f64(), self[1].to_f64()]
    }

    #[inline]
    fn point(&self, row: usize) -> Result<Point<C>, InvalidRow> {
        Point::new(self[0].clone(), self[1].clone()).map_err(|error| InvalidRow {
            row,
            cause: Cause::NotFinite(error),
        })
    }
}
