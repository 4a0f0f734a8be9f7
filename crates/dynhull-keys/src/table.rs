//! Rows in a dense array, and the slots that lead from a key to its row.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

use slotmap::Key;

use crate::bits::{generation_of, key_of, slot_of};

/// Slots are numbered from 1, as slotmap's are, so this number names none.
pub(crate) const NO_SLOT: u32 = 0;

/// The room for rows that a table keeps however few they are.
const LEAST_ROOM: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Slot {
    /// Odd while the slot is in use. It grows by one at each insertion and each removal.
    pub(crate) generation: u32,
    /// While the slot is in use, the index of its row. Otherwise, the next vacant slot.
    pub(crate) link: u32,
}

impl Slot {
    /// The generation after the last odd one. A slot that reaches it is never used again, since
    /// its next key would equal its first.
    pub(crate) const RETIRED: u32 = 0;
}

#[derive(Clone, Debug)]
pub(crate) struct Row<R> {
    pub(crate) slot: u32,
    pub(crate) value: R,
}

/// Values under stable keys. See the [crate's example](crate).
///
/// The rows are in order of insertion, except that a removal moves the last row into the gap.
/// The slots, 8 bytes each, keep their greatest number, because they remember the removed keys.
#[derive(Clone, Debug)]
pub struct KeyTable<K, R> {
    pub(crate) slots: Vec<Slot>,
    pub(crate) rows: Vec<Row<R>>,
    /// The head of the list of vacant slots.
    pub(crate) vacant: u32,
    /// The room for rows that was asked for, and so is not given back.
    reserved: u32,
    keys: PhantomData<fn(K) -> K>,
}

impl<K, R> Default for KeyTable<K, R> {
    fn default() -> Self {
        KeyTable {
            slots: Vec::new(),
            rows: Vec::new(),
            vacant: NO_SLOT,
            reserved: 0,
            keys: PhantomData,
        }
    }
}

/// Grows by an eighth, since these arrays are much of a hull's memory.
#[inline(always)]
fn push_snugly<T>(items: &mut Vec<T>, item: T) {
    if items.len() == items.capacity() {
        items.reserve_exact(items.len() / 8 + items.len().clamp(1, LEAST_ROOM));
    }
    items.push(item);
}

impl<K: Key, R> KeyTable<K, R> {
    /// No rows, and no allocation. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of rows. O(1).
    #[inline]
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Whether there are no rows. O(1).
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Makes room for this many more rows, and keeps that room while rows come and go.
    pub fn reserve(&mut self, additional: usize) {
        self.make_room(additional);
        let room = u32::try_from(self.len() + additional).unwrap_or(u32::MAX);
        self.reserved = self.reserved.max(room);
    }

    /// The number of rows that [`reserve`](Self::reserve) has been asked to keep room for. O(1).
    pub fn reserved(&self) -> usize {
        self.reserved as usize
    }

    fn make_room(&mut self, additional: usize) {
        let vacant = self.slots.len() - self.rows.len();
        self.slots.reserve_exact(additional.saturating_sub(vacant));
        self.rows.reserve_exact(additional);
    }

    /// Adds a row at the end. Amortized O(1).
    ///
    /// # Panics
    ///
    /// If all 2³² − 2 slots are in use.
    #[inline(always)]
    pub fn insert(&mut self, value: R) -> K {
        self.insert_with(|_| value)
    }

    /// As [`insert`](Self::insert), for a value that is made from its own key.
    #[inline(always)]
    pub fn insert_with(&mut self, make: impl FnOnce(K) -> R) -> K {
        if self.vacant == NO_SLOT {
            assert!(self.slots.len() < u32::MAX as usize - 1, "too many keys");
            let (generation, link) = (0, NO_SLOT);
            push_snugly(&mut self.slots, Slot { generation, link });
            self.vacant = self.slots.len() as u32;
        }
        let number = self.vacant;
        let slot = &mut self.slots[number as usize - 1];
        let key = key_of(number, slot.generation + 1);
        let value = make(key);
        self.vacant = std::mem::replace(&mut slot.link, self.rows.len() as u32);
        slot.generation += 1;
        let row = Row {
            slot: number,
            value,
        };
        push_snugly(&mut self.rows, row);
        key
    }

    /// Takes a row out, or returns `None` if that was done before. Amortized O(1).
    #[inline(always)]
    pub fn remove(&mut self, key: K) -> Option<R> {
        let index = self.position(key)?;
        let moved = self.rows.last()?.slot;
        self.slots[moved as usize - 1].link = index as u32;
        let row = self.rows.swap_remove(index);
        // The key names the slot too, and so nothing here waits for the row to be loaded.
        self.vacate(slot_of(key));
        if self.rows.capacity() > (4 * self.len() + LEAST_ROOM).max(self.reserved()) {
            self.give_back_room();
        }
        Some(row.value)
    }

    #[cold]
    fn give_back_room(&mut self) {
        self.rows.shrink_to((2 * self.len()).max(self.reserved()));
    }

    #[inline]
    fn vacate(&mut self, number: u32) {
        let slot = &mut self.slots[number as usize - 1];
        slot.generation = slot.generation.wrapping_add(1);
        if slot.generation != Slot::RETIRED {
            slot.link = std::mem::replace(&mut self.vacant, number);
        }
    }

    /// Removes all rows. Their keys stay invalid. O(n).
    pub fn clear(&mut self) {
        let empty = Vec::with_capacity(self.reserved());
        for row in std::mem::replace(&mut self.rows, empty) {
            self.vacate(row.slot);
        }
    }

    /// The index of a key's row, or `None` once it is removed. O(1).
    #[inline]
    pub fn position(&self, key: K) -> Option<usize> {
        let slot = self.slots.get(slot_of(key).wrapping_sub(1) as usize)?;
        (slot.generation == generation_of(key)).then_some(slot.link as usize)
    }

    /// A key's value, or `None` once it is removed. O(1).
    #[inline]
    pub fn get(&self, key: K) -> Option<&R> {
        Some(&self[self.position(key)?])
    }

    /// A key's value, to be changed. O(1).
    #[inline]
    pub fn get_mut(&mut self, key: K) -> Option<&mut R> {
        let index = self.position(key)?;
        Some(&mut self[index])
    }

    /// The key and value of the row at an index. O(1).
    #[inline]
    pub fn nth(&self, index: usize) -> Option<(K, &R)> {
        let row = self.rows.get(index)?;
        Some((key_in(&self.slots, row.slot), &row.value))
    }

    /// All keys and values, in the order of the rows. O(1) each.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (K, &R)> {
        let rows = self.rows.iter();
        rows.map(|row| (key_in(&self.slots, row.slot), &row.value))
    }

    /// All values, in the order of the rows. O(1) each, and so is skipping any number.
    pub fn values(&self) -> impl ExactSizeIterator<Item = &R> + Clone {
        self.values_in(0..self.len())
    }

    /// The values of a range of rows. O(1) each.
    ///
    /// # Panics
    ///
    /// If the range reaches past the last row.
    #[inline]
    pub fn values_in(
        &self,
        rows: std::ops::Range<usize>,
    ) -> impl ExactSizeIterator<Item = &R> + Clone {
        self.rows[rows].iter().map(|row| &row.value)
    }

    /// All values, to be changed. O(1) each.
    pub fn values_mut(&mut self) -> impl ExactSizeIterator<Item = &mut R> {
        self.rows.iter_mut().map(|row| &mut row.value)
    }

    /// The same keys, live and removed, with other values. `convert` sees the rows in order. O(n).
    pub fn map<S>(self, mut convert: impl FnMut(K, R) -> S) -> KeyTable<K, S> {
        let mut rows = Vec::with_capacity(self.len().max(self.reserved()));
        rows.extend(self.rows.into_iter().map(|Row { slot, value }| Row {
            slot,
            value: convert(key_in(&self.slots, slot), value),
        }));
        KeyTable {
            slots: self.slots,
            rows,
            vacant: self.vacant,
            reserved: self.reserved,
            keys: PhantomData,
        }
    }
}

#[inline(always)]
fn key_in<K: Key>(slots: &[Slot], number: u32) -> K {
    key_of(number, slots[number as usize - 1].generation)
}

/// The value of the row at an index.
impl<K, R> Index<usize> for KeyTable<K, R> {
    type Output = R;

    #[inline]
    fn index(&self, index: usize) -> &R {
        &self.rows[index].value
    }
}

impl<K, R> IndexMut<usize> for KeyTable<K, R> {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut R {
        &mut self.rows[index].value
    }
}

/// Adds the rows in order. A batch at least as large as the table gets exactly its room.
impl<K: Key, R> Extend<R> for KeyTable<K, R> {
    fn extend<I: IntoIterator<Item = R>>(&mut self, values: I) {
        let values = values.into_iter();
        if values.size_hint().0 >= self.len() {
            self.make_room(values.size_hint().0);
        }
        values.for_each(|value| _ = self.insert(value));
    }
}
