//! The split-array: a sequence that is only ever split and shortened.

use alloc::sync::Arc;
use core::{fmt, ops::Range};

use crate::{End, counters};

/// A sequence that can be searched and split in amortized O(1), once it is built.
///
/// The parts of a split share one array, which is freed with the last of them. A search costs the
/// logarithm of the smaller part, and those costs sum to O(n) however n elements are split up.
///
/// ```
/// use dynhull_splitter::SplitArray;
///
/// let primes: SplitArray<u32> = [2, 3, 5, 7, 11, 13].into_iter().collect();
/// let (small, mut large) = primes.split(|&prime| prime <= 5);
/// assert_eq!(small.as_slice(), [2, 3, 5]);
/// assert_eq!(large.pop_front(), Some(7));
/// assert_eq!(large.min(), Some(&11));
/// ```
pub struct SplitArray<T> {
    shared: Arc<[T]>,
    range: Range<usize>,
}

impl<T> SplitArray<T> {
    /// A split-array of the elements, in the order given. O(n).
    pub fn build(elements: impl IntoIterator<Item = T>) -> Self {
        let shared: Arc<[T]> = elements.into_iter().collect();
        let range = 0..shared.len();
        Self { shared, range }
    }

    /// The elements, in order. O(1).
    pub fn as_slice(&self) -> &[T] {
        &self.shared[self.range.clone()]
    }

    /// The number of elements. O(1).
    pub fn len(&self) -> usize {
        self.range.len()
    }

    /// Whether there are no elements. O(1).
    pub fn is_empty(&self) -> bool {
        self.range.is_empty()
    }

    /// The element at one end. O(1).
    pub fn end(&self, end: End) -> Option<&T> {
        (!self.is_empty()).then(|| &self.as_slice()[end.index(self.len())])
    }

    /// The first element. O(1).
    pub fn min(&self) -> Option<&T> {
        self.end(End::Front)
    }

    /// The last element. O(1).
    pub fn max(&self) -> Option<&T> {
        self.end(End::Back)
    }

    /// Splits into the elements for which `is_before` holds and the rest. Amortized O(1); in the
    /// worst case logarithmic in the smaller part.
    ///
    /// If those elements are not a prefix, the place of the split is unspecified.
    pub fn split(self, mut is_before: impl FnMut(&T) -> bool) -> (Self, Self) {
        let point = self.range.start
            + partition_point_near_an_end(self.as_slice(), |element| {
                counters::step();
                is_before(element)
            });
        let (mut front, mut back) = (self.clone(), self);
        (front.range.end, back.range.start) = (point, point);
        (front, back)
    }
}

impl<T: Clone> SplitArray<T> {
    /// Removes the element at one end and returns a clone of it. O(1).
    pub fn pop(&mut self, end: End) -> Option<T> {
        let index = match end {
            End::Front => self.range.next(),
            End::Back => self.range.next_back(),
        };
        index.map(|index| self.shared[index].clone())
    }

    /// Removes the first element and returns a clone of it. O(1).
    pub fn pop_front(&mut self) -> Option<T> {
        self.pop(End::Front)
    }

    /// Removes the last element and returns a clone of it. O(1).
    pub fn pop_back(&mut self) -> Option<T> {
        self.pop(End::Back)
    }
}

/// The middle element tells which end is nearer; doubling steps from that end bracket the point.
fn partition_point_near_an_end<T>(elements: &[T], mut is_before: impl FnMut(&T) -> bool) -> usize {
    let mut undecided = 0..elements.len();
    let mut narrow = |undecided: &mut Range<usize>, probe: usize| {
        if is_before(&elements[probe]) {
            undecided.start = probe + 1;
            End::Back
        } else {
            undecided.end = probe;
            End::Front
        }
    };
    if elements.is_empty() {
        return 0;
    }
    let nearer = narrow(&mut undecided, elements.len() / 2);
    let mut step = 1;
    while step <= undecided.len() {
        let probe = match nearer {
            End::Front => undecided.start + step - 1,
            End::Back => undecided.end - step,
        };
        if narrow(&mut undecided, probe) == nearer {
            break;
        }
        step *= 2;
    }
    undecided.start + elements[undecided].partition_point(is_before)
}

/// Shares the array, in O(1).
impl<T> Clone for SplitArray<T> {
    fn clone(&self) -> Self {
        Self {
            shared: Arc::clone(&self.shared),
            range: self.range.clone(),
        }
    }
}

impl<T> Default for SplitArray<T> {
    fn default() -> Self {
        Self {
            shared: Arc::default(),
            range: 0..0,
        }
    }
}

impl<T> FromIterator<T> for SplitArray<T> {
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        Self::build(elements)
    }
}

impl<T: fmt::Debug> fmt::Debug for SplitArray<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(formatter)
    }
}
