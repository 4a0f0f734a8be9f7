//! The two ends of a sequence, so that mirrored cases are written once.

use core::ops::{Index, IndexMut};

/// An end of a sequence, or the direction towards it. It indexes a `[front, back]` pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum End {
    /// Where the first, least element is.
    Front,
    /// Where the last, greatest element is.
    Back,
}

impl End {
    pub(crate) const BOTH: [Self; 2] = [Self::Front, Self::Back];

    /// The other end. O(1).
    #[inline]
    #[must_use]
    pub const fn opposite(self) -> Self {
        match self {
            Self::Front => Self::Back,
            Self::Back => Self::Front,
        }
    }

    /// The gap at this end of a list of `len` entries.
    #[inline]
    pub(crate) const fn gap(self, len: usize) -> usize {
        match self {
            Self::Front => 0,
            Self::Back => len,
        }
    }

    /// The index of the entry at this end of a non-empty list of `len` entries.
    #[inline]
    pub(crate) const fn index(self, len: usize) -> usize {
        self.gap(len - 1)
    }

    /// The gap on this side of the entry at `index`.
    #[inline]
    pub(crate) const fn gap_beside(self, index: usize) -> usize {
        index + self.gap(1)
    }
}

impl<T> Index<End> for [T; 2] {
    type Output = T;

    #[inline]
    fn index(&self, end: End) -> &T {
        &self[end as usize]
    }
}

impl<T> IndexMut<End> for [T; 2] {
    #[inline]
    fn index_mut(&mut self, end: End) -> &mut T {
        &mut self[end as usize]
    }
}
