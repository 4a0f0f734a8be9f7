//! How many entries a leaf has when it is split, merged or loaded.

use crate::leaf::CAPACITY;

/// The number of entries at which a leaf is split. It changes speed and never answers. Not a
/// stable interface.
#[derive(Clone, Copy, Debug)]
pub struct LeafWidth(u8);

impl LeafWidth {
    /// Makes a deep tree of a handful of points.
    pub const MINIMAL: LeafWidth = LeafWidth(4);

    /// As wide as a leaf can be.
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
