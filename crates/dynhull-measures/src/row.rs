//! The two forms in which points come, so that neither has to be copied into the other.

use dynhull_predicates::{Coordinate, Point};

/// A row of a batch held NaN or an infinity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("row {row}: a coordinate must be a finite number, not NaN or an infinity")]
#[non_exhaustive]
pub struct InvalidRow {
    /// The index of the first such row.
    pub row: usize,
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
        Point::new(self[0].clone(), self[1].clone()).or(Err(InvalidRow { row }))
    }
}
