//! The stored form: a format version, the time, and the lines under their keys.

use dynhull_keys::KeyTable;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Coordinate, Kinetic, Line, LineKey, Polarity};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename = "KineticHeap", deny_unknown_fields)]
struct Stored<C: Coordinate> {
    #[serde(deserialize_with = "known_version")]
    version: u32,
    /// That of the last query, if there was one. The field is never left out, so that damaged data
    /// cannot set the clock back.
    #[serde(deserialize_with = "Option::deserialize")]
    #[serde(bound(deserialize = "C: Deserialize<'de>"))]
    time: Option<C>,
    /// In the stored form of an envelope.
    lines: KeyTable<LineKey, Line<C>>,
}

fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match u32::deserialize(deserializer)? {
        VERSION => Ok(VERSION),
        other => Err(D::Error::custom(format!(
            "version {other} of a stored kinetic heap is unknown; this release reads {VERSION}"
        ))),
    }
}

/// Writes a format version, the time, the keys and the lines. Linear in the greatest size so far.
///
/// ```
/// use dynhull_kinetic::{KineticHeap, Line, TimeError};
///
/// let mut heap = KineticHeap::new();
/// let key = heap.insert(Line::new(1, 0)?);
/// heap.min(&5)?;
///
/// let mut loaded: KineticHeap<i32> = serde_json::from_str(&serde_json::to_string(&heap)?)?;
/// assert_eq!(loaded.min(&4), Err(TimeError::Earlier));
/// assert_eq!(loaded.min(&5)?.unwrap().key, key);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl<C: Coordinate + Serialize, P: Polarity> Serialize for Kinetic<C, P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let stored = Stored {
            version: VERSION,
            time: self.time().cloned(),
            lines: self.to_table(),
        };
        stored.serialize(serializer)
    }
}

/// Keys work as they did before storing, removed keys stay removed, and time goes on from where it
/// was. What a min-heap stored can be loaded as a max-heap, and the reverse. Amortized O(n log n).
impl<'de, C: Coordinate + Deserialize<'de>, P: Polarity> Deserialize<'de> for Kinetic<C, P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Stored { time, lines, .. } = Stored::deserialize(deserializer)?;
        Self::from_table(lines, time).map_err(D::Error::custom)
    }
}
