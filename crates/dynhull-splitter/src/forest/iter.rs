//! Iteration over a tree's elements.

use core::{fmt, iter::FusedIterator};

use super::{Finger, Forest, Spot};
use crate::End;

/// A stretch of elements in order, from either end, in O(1) each.
#[must_use = "iterators are lazy"]
pub struct Iter<'a, T> {
    forest: &'a Forest<T>,
    /// The first and last element still to come.
    ends: Option<[Spot; 2]>,
    /// Ends the iteration even if mixed-up trees have closed the list into a ring.
    at_most: usize,
}

impl<T> Forest<T> {
    /// The elements from `first` to `last` inclusive; none if either is missing.
    pub(crate) fn between(&self, first: Option<Spot>, last: Option<Spot>) -> Iter<'_, T> {
        Iter {
            forest: self,
            ends: first.zip(last).map(Into::into),
            at_most: self.len(),
        }
    }
}

impl<'a, T> Iter<'a, T> {
    /// The same elements, each with its finger. O(1) each.
    pub fn with_fingers(self) -> impl DoubleEndedIterator<Item = (Finger, &'a T)> + Clone {
        WithFingers(self)
    }

    #[inline]
    fn take_from(&mut self, end: End) -> Option<(Finger, &'a T)> {
        self.at_most = self.at_most.checked_sub(1)?;
        let mut ends = self.ends.take()?;
        let spot = ends[end];
        let entry = self.forest.entry_at(spot);
        if spot != ends[end.opposite()]
            && let Some(next) = self.forest.step(spot, end.opposite())
        {
            ends[end] = next;
            self.ends = Some(ends);
        }
        Some((entry.finger, &entry.value))
    }
}

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        Some(self.take_from(End::Front)?.1)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.at_most))
    }
}

impl<T> DoubleEndedIterator for Iter<'_, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        Some(self.take_from(End::Back)?.1)
    }
}

impl<T> FusedIterator for Iter<'_, T> {}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T: fmt::Debug> fmt::Debug for Iter<'_, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone()).finish()
    }
}

struct WithFingers<'a, T>(Iter<'a, T>);

impl<'a, T> Iterator for WithFingers<'a, T> {
    type Item = (Finger, &'a T);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.take_from(End::Front)
    }
}

impl<T> DoubleEndedIterator for WithFingers<'_, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.take_from(End::Back)
    }
}

impl<T> Clone for WithFingers<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
