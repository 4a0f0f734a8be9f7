//! Which rows of a block are in an upright box. This is all that most rows are asked, so it is
//! done in vector instructions: with the feature `simd`, in the best that the processor has.

#[cfg(feature = "simd")]
use fearless_simd::{Level, dispatch, f64x4, prelude::*};

use crate::row::Row;

/// A block has a row for each bit of a word.
pub(crate) const BLOCK: usize = u64::BITS as usize;

/// Some of the rows of a block. Bit i stands for row i.
pub(crate) type Bits = u64;

/// The ascending indices of the rows.
#[inline]
pub(crate) fn indices(mut bits: Bits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let index = (bits != 0).then_some(bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        index
    })
}

/// The floats strictly between two xs and strictly between two ys. NaN is in no box.
#[derive(Clone, Copy, Debug)]
pub(super) struct OpenBox {
    pub(super) x: [f64; 2],
    pub(super) y: [f64; 2],
}

impl OpenBox {
    pub(super) const EMPTY: OpenBox = OpenBox {
        x: [0.0; 2],
        y: [0.0; 2],
    };

    pub(super) const FINITE: OpenBox = OpenBox {
        x: [f64::NEG_INFINITY, f64::INFINITY],
        y: [f64::NEG_INFINITY, f64::INFINITY],
    };

    /// The rows of a block that are not in the box.
    #[inline]
    pub(super) fn misses<R: Row>(&self, block: &[R]) -> Bits {
        #[cfg(feature = "simd")]
        if let Ok(whole) = block.try_into()
            && let level = Level::new()
            && !level.is_fallback()
        {
            return self.misses_at(level, whole);
        }
        self.misses_one_by_one(block)
    }

    pub(super) fn misses_one_by_one<R: Row>(&self, block: &[R]) -> Bits {
        let is_between = |[low, high]: [f64; 2], value| (low < value) & (value < high);
        block.iter().rev().fold(0, |bits, row| {
            let [x, y] = row.floats();
            bits << 1 | Bits::from(!(is_between(self.x, x) & is_between(self.y, y)))
        })
    }

    #[cfg(feature = "simd")]
    #[inline]
    pub(super) fn misses_at<R: Row>(&self, level: Level, block: &[R; BLOCK]) -> Bits {
        dispatch!(level, simd => self.misses_in_lanes(simd, block))
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn misses_in_lanes<S: Simd, R: Row>(&self, simd: S, block: &[R; BLOCK]) -> Bits {
        let ([left, right], [bottom, top]) = (self.x, self.y);
        let mut hits = 0;
        for (group, [a, b, c, d]) in block.as_chunks().0.iter().enumerate() {
            let front = f64x4::from_slice(simd, [a.floats(), b.floats()].as_flattened());
            let back = f64x4::from_slice(simd, [c.floats(), d.floats()].as_flattened());
            let (x, y) = front.deinterleave(back);
            let are_in = x.simd_gt(left) & x.simd_lt(right) & y.simd_gt(bottom) & y.simd_lt(top);
            hits |= are_in.to_bitmask() << (4 * group);
        }
        !hits
    }
}
