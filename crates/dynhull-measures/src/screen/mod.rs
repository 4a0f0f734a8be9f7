//! Tells, for many rows at once, which are surely inside a hull and which surely outside.
//!
//! A row is settled by the first of three tests that can do so: a box inside the hull and one
//! around it, then a table of where the boundary runs in each vertical strip, and then the
//! caller's exact test. The first two see only a row's nearest floats.

mod boxes;
mod table;
#[cfg(test)]
mod tests;

use dynhull_predicates::{Coordinate, Point, counters};

use self::boxes::OpenBox;
pub(crate) use self::boxes::{BLOCK, Bits, indices};
use self::table::{Bands, Table};
use crate::row::Row;
use crate::strips::{greater, lesser};

#[derive(Clone, Debug)]
pub(crate) struct Screen {
    inner: OpenBox,
    outer: OpenBox,
    table: Table,
}

/// What a screen knows about a block. The other rows are finite and strictly inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Verdicts {
    /// These are finite and outside.
    pub(crate) outside: Bits,
    /// Of these nothing is known, not even that they are finite.
    pub(crate) doubtful: Bits,
}

impl Screen {
    /// For a hull's strict corners, counter-clockwise from the least, and about so many rows.
    pub(crate) fn new<C: Coordinate>(ring: &[Point<C>], rows: usize) -> Screen {
        let table = Table::new(ring, rows).unwrap_or_else(|| {
            counters::event("no table");
            Table::blank()
        });
        // Rounding is monotone, so a float beyond those of all vertices is beyond the hull.
        let [x, y] = [0, 1].map(|axis| {
            let values = || ring.iter().map(|vertex| vertex.floats()[axis]);
            let least = values().fold(f64::INFINITY, lesser);
            [
                least.next_down(),
                values().fold(f64::NEG_INFINITY, greater).next_up(),
            ]
        });
        Screen {
            inner: table.inner_box(),
            outer: OpenBox { x, y },
            table,
        }
    }

    /// The rows of a block that are not known to be finite and strictly inside.
    #[inline]
    pub(crate) fn not_inside<R: Row>(&self, block: &[R]) -> Bits {
        let mut rows = self.inner.misses(block);
        for index in indices(rows) {
            let [x, y] = block[index].floats();
            let Bands { lower, upper } = self.table.at(x);
            rows ^= Bits::from((lower[1] < y) & (y < upper[0])) << index;
        }
        rows
    }

    #[inline]
    pub(crate) fn judge<R: Row>(&self, block: &[R]) -> Verdicts {
        let (far, not_finite) = (self.outer.misses(block), OpenBox::FINITE.misses(block));
        let (mut outside, mut doubtful) = (far & !not_finite, not_finite);
        for index in indices(self.inner.misses(block) & !far) {
            let [x, y] = block[index].floats();
            let Bands { lower, upper } = self.table.at(x);
            let is_inside = (lower[1] < y) & (y < upper[0]);
            let is_outside = (y < lower[0]) | (upper[1] < y);
            outside |= Bits::from(is_outside) << index;
            doubtful |= Bits::from(!(is_inside | is_outside)) << index;
        }
        Verdicts { outside, doubtful }
    }
}
