//! One bit for each row of a table. The bits fit in the cache where the rows do not.

const WORD: usize = u64::BITS as usize;

/// Bits beyond the last word are clear.
#[derive(Clone, Debug, Default)]
pub(crate) struct RowFlags {
    words: Vec<u64>,
}

impl RowFlags {
    #[inline(always)]
    pub(crate) fn get(&self, row: usize) -> bool {
        let word = self.words.get(row / WORD);
        word.is_some_and(|word| word >> (row % WORD) & 1 == 1)
    }

    #[inline]
    pub(crate) fn set(&mut self, row: usize) {
        if self.words.len() <= row / WORD {
            self.words.resize(row / WORD + 1, 0);
        }
        self.words[row / WORD] |= 1 << (row % WORD);
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self, row: usize) {
        if let Some(word) = self.words.get_mut(row / WORD) {
            *word &= !(1 << (row % WORD));
        }
    }

    /// Follows the table when it removes a row and moves its `last` one into the gap.
    #[inline(always)]
    pub(crate) fn swap_remove(&mut self, row: usize, last: usize) {
        match self.get(last) {
            true => self.set(row),
            false => self.clear(row),
        }
        self.clear(last);
        if last.is_power_of_two() {
            self.give_back_room(last);
        }
    }

    #[cold]
    fn give_back_room(&mut self, rows: usize) {
        let needed = rows.div_ceil(WORD);
        if self.words.capacity() > 4 * needed {
            self.words.truncate(needed);
            self.words.shrink_to_fit();
        }
    }
}
