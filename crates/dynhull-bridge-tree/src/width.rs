//! How many entries a leaf has when it is split, merged or loaded.

use crate::leaf::CAPACITY;

/// The number of points at which a leaf is split. It changes speed and never answers.
#[derive(Clone, Copy, Debug)]
pub struct LeafWidth(u8);

impl LeafWidth {
    /// The narrowest leaves, of 4 points. They make a deep tree of a handful of points.
    pub const MINIMAL: LeafWidth = LeafWidth(4);

    /// The widest leaves, of 64 points, which are the fastest.
    pub const DEFAULT: LeafWidth = LeafWidth(CAPACITY as u8);

    #[inline]
    pub(crate) fn full(self) -> usize {
        self.0.into()
    }

    /// The most entries of a loaded leaf, so that the next insertions do not split it.
    pub(crate) fn loaded(self) -> usize {
        self.full() * 7 / 8
    }

    /// Two leaves under one branch become one when they have at most this many entries together.
    #[inline]
    pub(crate) fn merged(self) -> usize {
        self.full() * 5 / 8
    }
}

impl Default for LeafWidth {
    fn default() -> Self {
        LeafWidth::DEFAULT
    }
}
