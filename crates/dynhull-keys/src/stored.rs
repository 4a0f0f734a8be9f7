//! The stored form: a format version, the slots of the keys, and the points.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use slotmap::Key;

use crate::KeyTable;
use crate::table::{NO_SLOT, Row, Slot};

const VERSION: u32 = 1;

/// `keys` has an entry for every slot ever in use, so that a removed key stays removed. Slots are
/// numbered from 1, and the first entry stands for no slot.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Points", deny_unknown_fields)]
struct Stored<R> {
    #[serde(deserialize_with = "known_version")]
    version: u32,
    keys: Vec<StoredSlot>,
    points: Vec<R>,
}

/// Some formats write the names of types, so this one keeps its name of version 1.
#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "SerdeSlot")]
struct StoredSlot {
    #[serde(rename = "value")]
    position: Option<u32>,
    #[serde(rename = "version")]
    generation: u32,
}

fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match u32::deserialize(deserializer)? {
        VERSION => Ok(VERSION),
        other => Err(D::Error::custom(format!(
            "format version {other} is unknown; this release reads version {VERSION}"
        ))),
    }
}

fn is_in_use(generation: u32) -> bool {
    generation % 2 == 1
}

/// Writes a format version, the slots and the values. Linear in the greatest size so far.
impl<K: Key, R: Serialize> Serialize for KeyTable<K, R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let slots = self.slots.iter().map(|slot| StoredSlot {
            position: is_in_use(slot.generation).then_some(slot.link),
            generation: slot.generation,
        });
        let stored = Stored {
            version: VERSION,
            keys: [StoredSlot::default()].into_iter().chain(slots).collect(),
            points: self.values().collect(),
        };
        stored.serialize(serializer)
    }
}

/// Keys work as they did before storing, and removed keys stay removed.
impl<'de, K: Key, R: Deserialize<'de>> Deserialize<'de> for KeyTable<K, R> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Stored::deserialize(deserializer)?
            .into_table()
            .map_err(D::Error::custom)
    }
}

impl<R> Stored<R> {
    fn into_table<K: Key>(self) -> Result<KeyTable<K, R>, &'static str> {
        const MISNAMED: &str = "the keys do not name each point exactly once";
        if self.keys.len() >= u32::MAX as usize {
            return Err("there are too many keys");
        }
        let is_consistent = |it: &StoredSlot| is_in_use(it.generation) == it.position.is_some();
        if !self.keys.iter().all(is_consistent) {
            return Err("a slot is inconsistent: it has a value exactly when its version is odd");
        }
        let [StoredSlot { position: None, .. }, slots @ ..] = &self.keys[..] else {
            return Err("the keys must begin with a vacant slot");
        };

        let mut table = KeyTable::new();
        let slot = NO_SLOT;
        let rows = self.points.into_iter().map(|value| Row { slot, value });
        table.rows = rows.collect();
        table.slots.reserve_exact(slots.len());
        for (number, stored) in (1..).zip(slots) {
            let generation = stored.generation;
            let link = match stored.position {
                Some(position) => {
                    let row = table.rows.get_mut(position as usize);
                    row.filter(|row| row.slot == NO_SLOT).ok_or(MISNAMED)?.slot = number;
                    position
                }
                None if generation == Slot::RETIRED => NO_SLOT,
                None => std::mem::replace(&mut table.vacant, number),
            };
            table.slots.push(Slot { generation, link });
        }
        let is_named = table.rows.iter().all(|row| row.slot != NO_SLOT);
        is_named.then_some(table).ok_or(MISNAMED)
    }
}
