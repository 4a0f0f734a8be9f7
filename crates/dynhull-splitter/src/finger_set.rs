//! A sorted set in the manner of `BTreeSet`, with fingers.

use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;
use core::ops::{Bound, RangeBounds};

use crate::End::{Back, Front};
use crate::forest::Spot;
use crate::{Finger, FingerTree, IntoIter, Iter, StaleFinger};

/// A sorted set with the everyday methods of `BTreeSet`, and faster ones that start at a finger.
///
/// ```
/// use dynhull_splitter::FingerSet;
///
/// let mut deadlines: FingerSet<u32> = [50, 10, 40].into_iter().collect();
/// let (twenty, _) = deadlines.insert_with_finger(20);
/// deadlines.insert_near(twenty, 21)?;
/// assert!(deadlines.range(15..45).eq(&[20, 21, 40]));
///
/// assert_eq!(deadlines.remove_at(twenty), Some(20));
/// assert_eq!(deadlines.pop_first(), Some(10));
/// assert_eq!(deadlines.first(), Some(&21));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Below, d is the least of a value's distances to the finger and to the two ends of the set.
#[derive(Clone, PartialEq, Eq)]
pub struct FingerSet<T> {
    tree: FingerTree<T>,
}

impl<T> FingerSet<T> {
    /// An empty set. O(1).
    pub fn new() -> Self {
        let tree = FingerTree::new();
        Self { tree }
    }

    /// The set as a sequence, to read at fingers, step between them and search by closure. O(1).
    pub fn as_tree(&self) -> &FingerTree<T> {
        &self.tree
    }

    /// The number of elements. O(1).
    pub fn len(&self) -> usize {
        self.tree.len()
    }

    /// Whether there are no elements. O(1).
    pub fn is_empty(&self) -> bool {
        self.tree.is_empty()
    }

    /// The least element. O(1).
    pub fn first(&self) -> Option<&T> {
        self.iter().next()
    }

    /// The greatest element. O(1).
    pub fn last(&self) -> Option<&T> {
        self.iter().next_back()
    }

    /// The elements in ascending order, from either end. O(1) each.
    pub fn iter(&self) -> Iter<'_, T> {
        self.tree.iter()
    }

    /// Removes the least element. Amortized O(1).
    pub fn pop_first(&mut self) -> Option<T> {
        self.tree.pop_front()
    }

    /// Removes the greatest element. Amortized O(1).
    pub fn pop_last(&mut self) -> Option<T> {
        self.tree.pop_back()
    }

    /// Removes the element at a finger, or gives `None` if it is stale. Amortized O(1).
    pub fn remove_at(&mut self, finger: Finger) -> Option<T> {
        self.tree.remove(finger)
    }

    /// Visits the elements in order and removes those that `keep` rejects. Amortized O(n).
    pub fn retain(&mut self, keep: impl FnMut(&T) -> bool) {
        self.tree.retain(keep);
    }

    /// Removes all elements. All fingers become stale. O(n).
    pub fn clear(&mut self) {
        self.tree.clear();
    }

    /// The finger at the element equal to `value`. O(log n).
    pub fn find<Q: Ord + ?Sized>(&self, value: &Q) -> Option<Finger>
    where
        T: Borrow<Q>,
    {
        Some(self.tree.forest.finger_at(self.spot_of(value)?))
    }

    /// The finger at the element equal to `value`, searching from `near`. O(log d).
    ///
    /// # Errors
    /// If `near` is stale.
    pub fn find_near<Q: Ord + ?Sized>(
        &self,
        near: Finger,
        value: &Q,
    ) -> Result<Option<Finger>, StaleFinger>
    where
        T: Borrow<Q>,
    {
        let FingerTree { forest, tree } = &self.tree;
        let point = forest.search_from(tree, near, |other| other.borrow() < value)?;
        Ok(self
            .matching(point, value)
            .map(|equal| forest.finger_at(equal)))
    }

    /// Whether an element equals `value`. O(log n).
    pub fn contains<Q: Ord + ?Sized>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.spot_of(value).is_some()
    }

    /// The element equal to `value`. O(log n).
    pub fn get<Q: Ord + ?Sized>(&self, value: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.tree.forest.value_at(self.spot_of(value)?))
    }

    /// Removes and returns the element equal to `value`. O(log n).
    pub fn take<Q: Ord + ?Sized>(&mut self, value: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        let spot = self.spot_of(value)?;
        Some(self.tree.forest.remove_at(&mut self.tree.tree, spot))
    }

    /// Removes the element equal to `value`, and tells whether there was one. O(log n).
    pub fn remove<Q: Ord + ?Sized>(&mut self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.take(value).is_some()
    }

    /// The elements within a range; none if its bounds are reversed. O(log n), then O(1) each.
    pub fn range<Q: Ord + ?Sized>(&self, range: impl RangeBounds<Q>) -> Iter<'_, T>
    where
        T: Borrow<Q>,
    {
        let up_to_end = (Bound::Unbounded, range.end_bound());
        let from_start = (range.start_bound(), Bound::Unbounded);
        let FingerTree { forest, tree } = &self.tree;
        let first = self.search(|value| !from_start.contains(value.borrow()));
        let last = match self.search(|value| up_to_end.contains(value.borrow())) {
            Some(beyond) => forest.step(beyond, Front),
            None => forest.end_spot(tree, Back),
        };
        let first = first.filter(|&first| up_to_end.contains(forest.value_at(first).borrow()));
        forest.between(first, last)
    }

    /// The set works with spots, since going by a finger costs one more access to memory.
    fn search(&self, is_before: impl FnMut(&T) -> bool) -> Option<Spot> {
        self.tree.forest.search(&self.tree.tree, is_before)
    }

    fn spot_of<Q: Ord + ?Sized>(&self, value: &Q) -> Option<Spot>
    where
        T: Borrow<Q>,
    {
        self.matching(self.search(|other| other.borrow() < value), value)
    }

    fn matching<Q: Ord + ?Sized>(&self, point: Option<Spot>, value: &Q) -> Option<Spot>
    where
        T: Borrow<Q>,
    {
        point.filter(|&spot| self.tree.forest.value_at(spot).borrow() == value)
    }
}

impl<T: Ord> FingerSet<T> {
    /// Adds a value unless an equal one is there, and tells whether it did. O(log n).
    pub fn insert(&mut self, value: T) -> bool {
        self.insert_with_finger(value).1
    }

    /// [`insert`](Self::insert), which also gives the finger at the new or equal element. O(log n).
    pub fn insert_with_finger(&mut self, value: T) -> (Finger, bool) {
        let point = self.search(|other| *other < value);
        self.insert_at(point, value)
    }

    /// [`insert_with_finger`](Self::insert_with_finger), searching from `near`. Amortized O(log d).
    ///
    /// # Errors
    /// Gives the value back if `near` is stale.
    pub fn insert_near(
        &mut self,
        near: Finger,
        value: T,
    ) -> Result<(Finger, bool), StaleFinger<T>> {
        let FingerTree { forest, tree } = &self.tree;
        match forest.search_from(tree, near, |other| *other < value) {
            Ok(point) => Ok(self.insert_at(point, value)),
            Err(StaleFinger(())) => Err(StaleFinger(value)),
        }
    }

    #[inline]
    fn insert_at(&mut self, point: Option<Spot>, value: T) -> (Finger, bool) {
        let equal = self.matching(point, &value);
        let FingerTree { forest, tree } = &mut self.tree;
        match (equal, point) {
            (Some(equal), _) => (forest.finger_at(equal), false),
            (None, Some(next)) => (forest.insert_at(tree, next, Front, value), true),
            (None, None) => (forest.push(tree, Back, value), true),
        }
    }
}

impl<T> Default for FingerSet<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: fmt::Debug> fmt::Debug for FingerSet<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self).finish()
    }
}

/// Keeps the first of equal values. O(n log n), and O(n) if they are sorted.
impl<T: Ord> FromIterator<T> for FingerSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let mut values: Vec<T> = values.into_iter().collect();
        values.sort();
        values.dedup();
        let tree = values.into_iter().collect();
        Self { tree }
    }
}

/// Searches for each value from the one before it, so m sorted values take O(m log(2 + n/m)).
impl<T: Ord> Extend<T> for FingerSet<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        let mut previous = None;
        for value in values {
            let (finger, _) = match previous {
                Some(near) => self.insert_near(near, value).expect("nothing is removed"),
                None => self.insert_with_finger(value),
            };
            previous = Some(finger);
        }
    }
}

impl<'a, T> IntoIterator for &'a FingerSet<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<T> IntoIterator for FingerSet<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        self.tree.into_iter()
    }
}
