//! One tree that owns its arena.

use alloc::string::String;
use core::{fmt, iter::FusedIterator, mem};

use crate::End::{self, Back, Front};
use crate::{Finger, Forest, Iter, StaleFinger, Tree};

/// A sequence with stable fingers, O(1) updates at a finger, and search from a finger.
///
/// It keeps its elements in the order in which they were placed and is searched by closure, so
/// equal elements, and orders that depend on outside data, need nothing special. To split and
/// join, use a [`Forest`].
///
/// ```
/// use dynhull_splitter::FingerTree;
///
/// let mut queue: FingerTree<_> = [(10, "wake"), (30, "leave")].into_iter().collect();
/// let later = queue.partition_point(|&(time, _)| time <= 20);
/// let eat = queue.insert_at(later, (20, "eat"))?;
///
/// assert_eq!(queue.pop_front(), Some((10, "wake")));
/// assert_eq!(queue.remove(eat), Some((20, "eat")));
/// assert_eq!(queue.remove(eat), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A stale finger gives `None` or an error, and changes nothing. A finger of an unrelated tree is
/// taken for a stale one or for some element of this tree. Fingers also work in a clone.
#[derive(Clone)]
pub struct FingerTree<T> {
    pub(crate) forest: Forest<T>,
    pub(crate) tree: Tree,
}

impl<T> FingerTree<T> {
    /// An empty sequence. O(1).
    pub fn new() -> Self {
        Self {
            forest: Forest::new(),
            tree: Tree::default(),
        }
    }

    /// The number of elements. O(1).
    pub fn len(&self) -> usize {
        self.forest.len()
    }

    /// Whether there are no elements. O(1).
    pub fn is_empty(&self) -> bool {
        self.tree.is_empty()
    }

    /// The element at a finger, or `None` if it is stale. O(1).
    #[inline]
    pub fn get(&self, finger: Finger) -> Option<&T> {
        self.forest.get(finger)
    }

    /// The element at a finger, or `None` if it is stale. O(1).
    pub fn get_mut(&mut self, finger: Finger) -> Option<&mut T> {
        self.forest.get_mut(finger)
    }

    /// The finger at one end. O(1).
    pub fn end(&self, end: End) -> Option<Finger> {
        self.forest.end(&self.tree, end)
    }

    /// The finger at the first element. O(1).
    pub fn first(&self) -> Option<Finger> {
        self.end(Front)
    }

    /// The finger at the last element. O(1).
    pub fn last(&self) -> Option<Finger> {
        self.end(Back)
    }

    /// The adjacent finger towards one end; `None` at that end or for a stale finger. O(1).
    pub fn neighbor(&self, finger: Finger, side: End) -> Option<Finger> {
        self.forest.neighbor(finger, side)
    }

    /// The finger after this one; `None` for the last or a stale one. O(1).
    pub fn next(&self, finger: Finger) -> Option<Finger> {
        self.neighbor(finger, Back)
    }

    /// The finger before this one; `None` for the first or a stale one. O(1).
    pub fn prev(&self, finger: Finger) -> Option<Finger> {
        self.neighbor(finger, Front)
    }

    /// The elements, from either end. O(1) each.
    pub fn iter(&self) -> Iter<'_, T> {
        self.forest.iter(&self.tree)
    }

    /// The elements from a finger on; none if it is stale. O(1) each.
    #[inline]
    pub fn iter_from(&self, finger: Finger) -> Iter<'_, T> {
        let last = self.forest.end_spot(&self.tree, Back);
        self.forest.between(self.forest.spot(finger), last)
    }

    /// Adds an element before the first one for which `is_before`, given that one and the new one,
    /// is false. That is faster than a search and an insertion at its finger. Amortized O(log n).
    ///
    /// ```
    /// let mut tree = dynhull_splitter::FingerTree::from_iter([10, 30, 40]);
    /// let twenty = tree.insert_sorted(20, |old, new| old < new);
    /// assert_eq!(tree.partition_element(|&it| it < 15), Some((twenty, &20)));
    /// assert!(tree.iter_from(twenty).eq(&[20, 30, 40]));
    /// tree.remove(twenty);
    /// assert_eq!(tree.iter_from(twenty).next(), None);
    /// ```
    #[inline]
    pub fn insert_sorted(&mut self, value: T, mut is_before: impl FnMut(&T, &T) -> bool) -> Finger {
        match self.forest.search(&self.tree, |it| is_before(it, &value)) {
            Some(spot) => self.forest.insert_at(&mut self.tree, spot, Front, value),
            None => self.push_back(value),
        }
    }

    /// The element at the [`partition_point`](Self::partition_point), with its finger. That is
    /// faster than looking the finger up. O(log n).
    #[inline]
    pub fn partition_element(&self, is_before: impl FnMut(&T) -> bool) -> Option<(Finger, &T)> {
        let spot = self.forest.search(&self.tree, is_before)?;
        Some((self.forest.finger_at(spot), self.forest.value_at(spot)))
    }

    /// The first element for which `is_before` is false, if any. O(log n).
    ///
    /// The elements for which it is true must form a prefix, or the answer is unspecified.
    pub fn partition_point(&self, is_before: impl FnMut(&T) -> bool) -> Option<Finger> {
        self.forest.partition_point(&self.tree, is_before)
    }

    /// [`partition_point`](Self::partition_point), starting at a finger. O(log d), where d is the
    /// least of the answer's distances to that finger and to the two ends.
    ///
    /// # Errors
    /// If the finger is stale.
    #[inline]
    pub fn partition_point_from(
        &self,
        finger: Finger,
        is_before: impl FnMut(&T) -> bool,
    ) -> Result<Option<Finger>, StaleFinger> {
        self.forest
            .partition_point_from(&self.tree, finger, is_before)
    }

    /// Adds an element at one end. Amortized O(1).
    pub fn push(&mut self, end: End, value: T) -> Finger {
        self.forest.push(&mut self.tree, end, value)
    }

    /// Adds a first element. Amortized O(1).
    pub fn push_front(&mut self, value: T) -> Finger {
        self.push(Front, value)
    }

    /// Adds a last element. Amortized O(1).
    pub fn push_back(&mut self, value: T) -> Finger {
        self.push(Back, value)
    }

    /// Adds an element on one side of a finger. Amortized O(1).
    ///
    /// # Errors
    /// Gives the value back if the finger is stale.
    pub fn insert_beside(
        &mut self,
        finger: Finger,
        side: End,
        value: T,
    ) -> Result<Finger, StaleFinger<T>> {
        self.forest
            .insert_beside(&mut self.tree, finger, side, value)
    }

    /// Adds an element just before a finger. Amortized O(1).
    ///
    /// # Errors
    /// Gives the value back if the finger is stale.
    pub fn insert_before(&mut self, finger: Finger, value: T) -> Result<Finger, StaleFinger<T>> {
        self.insert_beside(finger, Front, value)
    }

    /// Adds an element just after a finger. Amortized O(1).
    ///
    /// # Errors
    /// Gives the value back if the finger is stale.
    pub fn insert_after(&mut self, finger: Finger, value: T) -> Result<Finger, StaleFinger<T>> {
        self.insert_beside(finger, Back, value)
    }

    /// Adds an element at a partition point: before the finger, or last for `None`. Amortized O(1).
    ///
    /// # Errors
    /// Gives the value back if the finger is stale.
    pub fn insert_at(&mut self, point: Option<Finger>, value: T) -> Result<Finger, StaleFinger<T>> {
        match point {
            Some(finger) => self.insert_before(finger, value),
            None => Ok(self.push_back(value)),
        }
    }

    /// Removes the element at a finger, or gives `None` if it is stale. Amortized O(1).
    pub fn remove(&mut self, finger: Finger) -> Option<T> {
        self.forest.remove(&mut self.tree, finger)
    }

    /// Removes the element at one end. Amortized O(1).
    pub fn pop(&mut self, end: End) -> Option<T> {
        self.forest.pop(&mut self.tree, end)
    }

    /// Removes the first element. Amortized O(1).
    pub fn pop_front(&mut self) -> Option<T> {
        self.pop(Front)
    }

    /// Removes the last element. Amortized O(1).
    pub fn pop_back(&mut self) -> Option<T> {
        self.pop(Back)
    }

    /// Visits the elements in order and removes those that `keep` rejects. Amortized O(n).
    pub fn retain(&mut self, mut keep: impl FnMut(&T) -> bool) {
        let mut next = self.first();
        while let Some(finger) = next {
            next = self.next(finger);
            if self.get(finger).is_some_and(|value| !keep(value)) {
                self.remove(finger);
            }
        }
    }

    /// Removes all elements. All fingers become stale. O(n).
    pub fn clear(&mut self) {
        self.forest.discard(mem::take(&mut self.tree));
    }

    /// Checks degrees, links and fingers.
    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.forest.check_invariants([&self.tree])
    }
}

impl<T> Default for FingerTree<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: fmt::Debug> fmt::Debug for FingerTree<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().fmt(formatter)
    }
}

impl<T: PartialEq> PartialEq for FingerTree<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().eq(other)
    }
}

impl<T: Eq> Eq for FingerTree<T> {}

/// Keeps the order given. O(n).
impl<T> FromIterator<T> for FingerTree<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let mut forest = Forest::new();
        let tree = forest.build(values);
        Self { forest, tree }
    }
}

/// Adds at the back. Amortized O(1) each.
impl<T> Extend<T> for FingerTree<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        for value in values {
            self.push_back(value);
        }
    }
}

impl<'a, T> IntoIterator for &'a FingerTree<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<T> IntoIterator for FingerTree<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter(self)
    }
}

/// Takes the elements of a collection in order, from either end, in amortized O(1) each.
#[derive(Clone, Debug)]
pub struct IntoIter<T>(FingerTree<T>);

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.pop_front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        self.0.pop_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl<T> FusedIterator for IntoIter<T> {}
