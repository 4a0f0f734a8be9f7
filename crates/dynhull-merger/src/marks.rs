//! The small facts about a vertex, packed into one word.
//!
//! With `f64` coordinates and a value of 16 bytes, a vertex and its slot in the arena fill exactly
//! 64 bytes. A key and two flags in fields of their own would make that 72.

use slotmap::{Key, KeyData};

use crate::Input;
use crate::separate::AnnexKey;

/// The highest bit of a key's index. It is clear while a merger has fewer than 2^31 annexes.
const ON_HULL: u64 = 1 << 31;
/// The lowest bit of a key's version. It is set in every key, so it need not be stored.
const FROM_B: u64 = 1 << 32;
const FLAGS: u64 = ON_HULL | FROM_B;

/// A vertex's input, whether it is on the merged hull, and the key of its annex if it has one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Marks(u64);

impl Marks {
    /// The marks of a hidden vertex that has no annex.
    #[inline]
    pub fn new(input: Input) -> Self {
        Marks(if input == Input::B { FROM_B } else { 0 })
    }

    #[inline]
    pub fn input(self) -> Input {
        if self.0 & FROM_B == 0 {
            Input::A
        } else {
            Input::B
        }
    }

    #[inline]
    pub fn is_on_hull(self) -> bool {
        self.0 & ON_HULL != 0
    }

    /// A vertex stays on the merged hull until it is replaced, so this is never undone.
    #[inline]
    pub fn put_on_hull(&mut self) {
        self.0 |= ON_HULL;
    }

    #[inline]
    pub fn annex(self) -> Option<AnnexKey> {
        let bits = self.0 & !FLAGS;
        (bits != 0).then(|| KeyData::from_ffi(bits | FROM_B).into())
    }

    #[inline]
    pub fn set_annex(&mut self, key: AnnexKey) {
        self.0 = self.0 & FLAGS | key.data().as_ffi() & !FLAGS;
        assert_eq!(self.annex(), Some(key), "a key leaves two bits to spare");
    }
}

#[cfg(test)]
mod tests {
    use slotmap::SlotMap;

    use super::*;
    use crate::vertex::Vertex;

    #[test]
    fn the_key_and_the_flags_do_not_disturb_each_other() {
        let mut annexes = SlotMap::<AnnexKey, ()>::with_key();
        for round in 0..100 {
            let key = annexes.insert(());
            for input in Input::BOTH {
                let mut marks = Marks::new(input);
                let read = |marks: Marks| (marks.input(), marks.is_on_hull(), marks.annex());
                assert_eq!(read(marks), (input, false, None));
                marks.set_annex(key);
                assert_eq!(read(marks), (input, false, Some(key)));
                marks.put_on_hull();
                assert_eq!(read(marks), (input, true, Some(key)));
            }
            if round % 3 != 0 {
                annexes.remove(key);
            }
        }
    }

    #[test]
    fn a_vertex_leaves_room_for_its_version_in_64_bytes() {
        assert_eq!(size_of::<Vertex<f64, [u64; 2]>>(), 56);
    }
}
