//! Keys as plain numbers: to hand to another language, or to share a word with flags.
//!
//! A key names a slot, and the generation that the slot had when the key was made. Slots are
//! numbered from 1, and generations are odd. slotmap does not promise this, nor how it lays the two
//! out. So no other module of dynhull relies on it, and this crate allows only the versions of
//! slotmap with which the tests below have passed.

use slotmap::{Key, KeyData, SlotMap};

/// The number of a key: its generation times 2³², plus its slot. It is never 0, and it is the same
/// in every release. O(1).
///
/// ```
/// use dynhull_keys::{DefaultKey, KeyTable, bits};
///
/// let key: DefaultKey = KeyTable::new().insert("first");
/// assert_eq!(bits::to_bits(key), (1 << 32) + 1);
/// assert_eq!(bits::from_bits(bits::to_bits(key)), Some(key));
/// assert_eq!(bits::from_bits::<DefaultKey>(0), None);
/// ```
#[inline(always)]
pub fn to_bits(key: impl Key) -> u64 {
    key.data().as_ffi()
}

/// The key that has this number, or `None` if no key can have it. O(1).
#[inline]
pub fn from_bits<K: Key>(bits: u64) -> Option<K> {
    (bits & ODD_GENERATION != 0).then(|| with_odd_generation(bits))
}

/// Removes a value from an arena, and makes sure that its key never names another. O(1).
///
/// After `SlotMap::remove` alone, a slot that has been used 2³¹ times starts again with its first
/// key. This leaves such a slot out of use instead, so it must do every removal from that arena.
#[inline]
pub fn remove_for_good<K: Key, V>(arena: &mut SlotMap<K, V>, key: K) -> Option<V> {
    match generation_of(key) {
        u32::MAX => arena.detach(key),
        _ => arena.remove(key),
    }
}

/// The lowest bit of the generation, which is set in every key.
const ODD_GENERATION: u64 = 1 << 32;

/// The highest bit of the slot, which is clear in an arena of fewer than 2³¹ slots.
const HIGH_SLOT: u64 = 1 << 31;

#[inline(always)]
fn with_odd_generation<K: Key>(bits: u64) -> K {
    KeyData::from_ffi(bits | ODD_GENERATION).into()
}

#[inline(always)]
pub(crate) fn key_of<K: Key>(slot: u32, generation: u32) -> K {
    with_odd_generation(u64::from(generation) << 32 | u64::from(slot))
}

#[inline(always)]
pub(crate) fn slot_of(key: impl Key) -> u32 {
    to_bits(key) as u32
}

#[inline(always)]
pub(crate) fn generation_of(key: impl Key) -> u32 {
    (to_bits(key) >> 32) as u32
}

/// A key or none, and one or two flags, in a single 64-bit word. Every method takes O(1).
///
/// The default has no key, and its flags are clear. Flags are numbered from 0, and a method panics
/// if it is given a number that is not below `FLAGS`.
///
/// ```
/// use dynhull_keys::bits::PackedKey;
/// use dynhull_keys::{DefaultKey, KeyTable};
///
/// let key: DefaultKey = KeyTable::new().insert("first");
/// let packed = PackedKey::<2>::default().with_flag(1, true);
/// assert!(!packed.has_key());
///
/// let packed = packed.with_key(key);
/// assert_eq!((packed.key(), packed.flag(0), packed.flag(1)), (key, false, true));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PackedKey<const FLAGS: usize>(u64);

impl<const FLAGS: usize> PackedKey<FLAGS> {
    /// The bits that hold the flags.
    const SPARE: u64 = match FLAGS {
        1 => ODD_GENERATION,
        2 => ODD_GENERATION | HIGH_SLOT,
        _ => panic!("a key has room for one or two flags"),
    };

    #[inline(always)]
    fn bit_of(flag: usize) -> u64 {
        [ODD_GENERATION, HIGH_SLOT][..FLAGS][flag]
    }

    /// The same flags with this key.
    ///
    /// # Panics
    ///
    /// With two flags, if the key is null or comes from an arena of 2³¹ slots or more.
    #[inline(always)]
    #[must_use]
    pub fn with_key(self, key: impl Key) -> Self {
        let bits = to_bits(key) ^ ODD_GENERATION;
        assert!(
            FLAGS == 1 || bits & HIGH_SLOT == 0,
            "the key leaves no room for a second flag"
        );
        PackedKey(self.0 & Self::SPARE | bits)
    }

    /// The same key with one flag set or cleared.
    #[inline(always)]
    #[must_use]
    pub fn with_flag(self, flag: usize, is_set: bool) -> Self {
        let bit = Self::bit_of(flag);
        PackedKey(if is_set { self.0 | bit } else { self.0 & !bit })
    }

    /// Whether a flag is set.
    #[inline(always)]
    pub fn flag(self, flag: usize) -> bool {
        self.0 & Self::bit_of(flag) != 0
    }

    /// Whether it has been given a key.
    #[inline(always)]
    pub fn has_key(self) -> bool {
        self.0 & !Self::SPARE != 0
    }

    /// The key. If it was given none, this is a key that no arena hands out.
    #[inline(always)]
    pub fn key<K: Key>(self) -> K {
        with_odd_generation(self.0 & !Self::SPARE)
    }
}

#[cfg(test)]
mod tests {
    use slotmap::{DefaultKey, SlotMap};

    use super::*;

    /// If this fails, slotmap has changed, and the functions above must translate.
    #[test]
    fn slotmap_numbers_slots_from_one_and_gives_them_odd_generations() {
        let mut arena = SlotMap::new();
        for slot in 1..=300 {
            for generation in [1, 3, 5] {
                let key = arena.insert(());
                assert_eq!(
                    to_bits(key),
                    (u64::from(generation) << 32) + u64::from(slot)
                );
                assert_eq!((slot_of(key), generation_of(key)), (slot, generation));
                assert_eq!(key_of::<DefaultKey>(slot, generation), key);
                if generation < 5 {
                    arena.remove(key);
                }
            }
        }
        assert!(!arena.contains_key(PackedKey::<2>::default().key()));
        assert_eq!(slot_of(DefaultKey::null()), u32::MAX);
    }

    /// No arena in a test gets this far, but slotmap's serde form shows how it reads each bit.
    #[test]
    fn slotmap_reads_every_bit_of_a_slot_and_a_generation_as_we_do() {
        for bit in 0..32 {
            let (slot, generation) = (1 << bit, 1 << (31 - bit) | 1);
            let stored = serde_json::json!({ "idx": slot, "version": generation });
            let key: DefaultKey = key_of(slot, generation);
            assert_eq!(serde_json::to_value(key).unwrap(), stored);
            assert_eq!((slot_of(key), generation_of(key)), (slot, generation));
            assert_eq!(from_bits(to_bits(key)), Some(key));
            assert_eq!(from_bits::<DefaultKey>(to_bits(key) - (1 << 32)), None);
        }
    }

    #[test]
    fn a_slot_is_used_again_until_its_generations_run_out() {
        let slots = serde_json::json!([
            { "value": null, "version": 0 },
            { "value": 7, "version": u32::MAX - 2 },
        ]);
        let mut arena: SlotMap<DefaultKey, u8> = serde_json::from_value(slots).unwrap();
        assert_eq!(
            remove_for_good(&mut arena, key_of(1, u32::MAX - 2)),
            Some(7)
        );
        let last = arena.insert(8);
        assert_eq!(last, key_of(1, u32::MAX));

        let mut plain = arena.clone();
        plain.remove(last);
        assert_eq!(plain.insert(9), key_of(1, 1));

        assert_eq!(remove_for_good(&mut arena, last), Some(8));
        assert_eq!(remove_for_good(&mut arena, last), None);
        assert_eq!((arena.insert(9), arena.len()), (key_of(2, 1), 1));
    }

    fn packs<const FLAGS: usize>(key: DefaultKey) {
        for set in 0..1 << FLAGS {
            let is_set = |flag: usize| set >> flag & 1 == 1;
            let flag_all = |packed: PackedKey<FLAGS>| {
                (0..FLAGS).fold(packed, |it, flag| {
                    it.with_flag(flag, true).with_flag(flag, is_set(flag))
                })
            };
            let keyless = flag_all(PackedKey::default());
            let packed = keyless.with_key(key_of::<DefaultKey>(6, 7)).with_key(key);
            assert_eq!(packed, flag_all(PackedKey::default().with_key(key)));
            assert!(packed.has_key() && !keyless.has_key());
            assert_eq!(packed.key::<DefaultKey>(), key);
            assert!((0..FLAGS).all(|flag| packed.flag(flag) == is_set(flag)));
        }
    }

    #[test]
    fn a_key_and_its_flags_do_not_disturb_each_other() {
        for generation in [1, 3, u32::MAX] {
            for slot in [1, 2, (1 << 31) - 1] {
                packs::<1>(key_of(slot, generation));
                packs::<2>(key_of(slot, generation));
            }
            packs::<1>(key_of(u32::MAX - 1, generation));
        }
    }

    #[test]
    #[should_panic(expected = "no room for a second flag")]
    fn a_slot_that_needs_the_second_flags_bit_is_refused() {
        packs::<2>(key_of(1 << 31, 1));
    }
}
