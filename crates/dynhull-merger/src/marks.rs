//! The small facts about a vertex, packed into one word.
//!
//! With `f64` coordinates and a value of 16 bytes, a vertex and its slot in the arena fill exactly
//! 64 bytes. A key and two flags in fields of their own would make that 72.

use dynhull_keys::bits::PackedKey;

use crate::Input;
use crate::separate::AnnexKey;

// The numbers of the two flags.
const FROM_B: usize = 0;
const ON_HULL: usize = 1;

/// A vertex's input, whether it is on the merged hull, and the key of its annex if it has one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Marks(PackedKey<2>);

impl Marks {
    /// The marks of a hidden vertex that has no annex.
    #[inline]
    pub fn new(input: Input) -> Self {
        Marks(PackedKey::default().with_flag(FROM_B, input == Input::B))
    }

    #[inline]
    pub fn input(self) -> Input {
        if self.0.flag(FROM_B) {
            Input::B
        } else {
            Input::A
        }
    }

    #[inline]
    pub fn is_on_hull(self) -> bool {
        self.0.flag(ON_HULL)
    }

    /// A vertex stays on the merged hull until it is replaced, so this is never undone.
    #[inline]
    pub fn put_on_hull(&mut self) {
        self.0 = self.0.with_flag(ON_HULL, true);
    }

    #[inline]
    pub fn annex(self) -> Option<AnnexKey> {
        self.0.has_key().then(|| self.0.key())
    }

    #[inline]
    pub fn set_annex(&mut self, key: AnnexKey) {
        self.0 = self.0.with_key(key);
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
