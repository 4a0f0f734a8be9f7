//! A few neighbouring elements, in order, in one block of memory.

use alloc::vec::Vec;
use core::hint::black_box;
use core::mem;
use core::ops::{Index, IndexMut};

use slotmap::SlotMap;

use super::{Finger, RunKey};

/// A full run takes about this many bytes. This crate's own tests of the bounds force runs to their
/// least capacity, so that a few hundred elements make a tree of several levels.
const RUN_BYTES: usize = if cfg!(test) { 0 } else { 1536 };

const CACHE_LINE_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub(super) struct Entry<T> {
    pub value: T,
    pub finger: Finger,
}

impl<T> Entry<T> {
    /// Gives a value its finger. The caller records its home once it is in a run.
    #[inline]
    pub fn new(homes: &mut SlotMap<Finger, RunKey>, value: T) -> Self {
        let finger = homes.insert(RunKey::default());
        Self { value, finger }
    }
}

/// From one to [`Run::CAPACITY`] entries.
#[derive(Clone, Debug)]
pub(super) struct Run<T> {
    pub earlier: Vec<Entry<T>>,
    /// Searches of the tree read only this, so it is kept where they need not follow a pointer.
    pub last: Entry<T>,
}

impl<T> Index<usize> for Run<T> {
    type Output = Entry<T>;

    #[inline]
    fn index(&self, index: usize) -> &Entry<T> {
        self.earlier.get(index).unwrap_or(&self.last)
    }
}

impl<T> IndexMut<usize> for Run<T> {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut Entry<T> {
        self.earlier.get_mut(index).unwrap_or(&mut self.last)
    }
}

impl<T> Run<T> {
    pub const CAPACITY: usize = match RUN_BYTES / size_of::<Entry<T>>() {
        ..4 => 4,
        fitting => fitting,
    };

    pub fn of(last: Entry<T>) -> Self {
        let earlier = Vec::new();
        Self { earlier, last }
    }

    /// A run of as many of the next entries as fit, if there are any.
    pub fn take_from(entries: &mut impl Iterator<Item = Entry<T>>) -> Option<Self> {
        let mut earlier: Vec<_> = entries.take(Self::CAPACITY).collect();
        let last = earlier.pop()?;
        Some(Self { earlier, last })
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.earlier.len() + 1
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry<T>> {
        self.earlier.iter().chain([&self.last])
    }

    /// The index of a finger that is in this run.
    #[inline]
    pub fn index_of(&self, finger: Finger) -> usize {
        let found = self.earlier.iter().position(|entry| entry.finger == finger);
        found.unwrap_or(self.earlier.len())
    }

    /// Starts loading all entries at once, so that a binary search need not wait for each in turn.
    #[inline]
    pub fn prefetch(&self) {
        let stride = (CACHE_LINE_BYTES / size_of::<Entry<T>>()).max(1);
        let fingers = self
            .earlier
            .iter()
            .step_by(stride)
            .map(|entry| entry.finger);
        black_box(fingers.filter(|&finger| finger == self.last.finger).count());
    }

    #[inline]
    pub fn insert(&mut self, index: usize, entry: Entry<T>) {
        self.reserve(1);
        if index < self.len() {
            self.earlier.insert(index, entry);
        } else {
            self.earlier.push(mem::replace(&mut self.last, entry));
        }
    }

    /// Removes an entry, unless it is the only one.
    #[inline]
    pub fn remove(&mut self, index: usize) -> Option<Entry<T>> {
        if index < self.earlier.len() {
            return Some(self.earlier.remove(index));
        }
        let before = self.earlier.pop()?;
        Some(mem::replace(&mut self.last, before))
    }

    /// Moves the entries from `index` on to a new run. Some must stay, and some must go.
    pub fn split_off(&mut self, index: usize) -> Self {
        let mut earlier = Vec::with_capacity(Self::CAPACITY - 1);
        earlier.extend(self.earlier.drain(index..));
        let staying = self.earlier.pop().expect("an entry stays");
        let last = mem::replace(&mut self.last, staying);
        Self { earlier, last }
    }

    pub fn append(&mut self, mut next: Self) {
        self.reserve(next.len());
        self.earlier.push(mem::replace(&mut self.last, next.last));
        self.earlier.append(&mut next.earlier);
    }

    /// Grows by doubling, so that a small tree stays small, but never past the capacity of a run.
    #[inline]
    fn reserve(&mut self, more: usize) {
        let len = self.earlier.len();
        if len + more > self.earlier.capacity() {
            let room = (2 * (len + more)).min(Self::CAPACITY - 1);
            self.earlier.reserve_exact(room - len);
        }
    }
}
