//! The files in `stored/` were written by f89a642, after the operations of `history`.
//! `NAME.json` and `NAME.postcard` hold the collection. The two `NAME.keys.*` files list every
//! key that was ever handed out, each with its item or, if that was removed, with none.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::path::Path;

use dynhull::{
    DynamicHull, Line, LineKey, LowerEnvelope, Point, PointKey, Rational, UpperEnvelope,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(Clone, Copy, Debug)]
enum Format {
    Json,
    Postcard,
}

impl Format {
    fn write(self, value: &impl Serialize) -> Vec<u8> {
        match self {
            Format::Json => serde_json::to_vec(value).unwrap(),
            Format::Postcard => postcard::to_allocvec(value).unwrap(),
        }
    }

    fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> T {
        match self {
            Format::Json => serde_json::from_slice(bytes).unwrap(),
            Format::Postcard => postcard::from_bytes(bytes).unwrap(),
        }
    }

    fn released(self, name: &str) -> Vec<u8> {
        let extension = format!("{self:?}").to_lowercase();
        let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released/stored");
        std::fs::read(directory.join(format!("{name}.{extension}"))).unwrap()
    }
}

/// Each key that was handed out, with its item if that is still there.
type Ledger<K, T> = Vec<(K, Option<T>)>;

/// Spreads the numbers over a square, and repeats a position after 101 of them.
fn scatter(number: i64) -> (i64, i64) {
    (number * 37 % 101 - 50, number * number % 101 - 50)
}

/// Hulls and envelopes have methods of the same names, but no common trait.
macro_rules! released_form {
    ($name:ident, $collection:ty, $key:ty, $item:ty, $make:expr) => {
        mod $name {
            use super::*;

            fn item(number: i64) -> $item {
                let (x, y) = scatter(number);
                $make(x, y).unwrap()
            }

            fn get(collection: &$collection, key: $key) -> Option<$item> {
                collection.get(key).map(|item| item.to_owned())
            }

            /// Every kind of update, so that slots are freed, used again and left free.
            pub fn history(size: i64) -> ($collection, Ledger<$key, $item>) {
                let mut collection: $collection = (0..5).map(item).collect();
                let mut keys: Vec<_> = collection.iter().map(|(key, _)| key).collect();
                collection.clear();
                keys.extend((0..size).map(|number| collection.insert(item(number))));
                for &key in keys.iter().step_by(3) {
                    collection.remove(key);
                }
                for number in 0..10 {
                    keys.push(collection.insert(item(number)));
                    collection.remove(keys[keys.len() - 2]);
                }
                collection.extend((size..size + size / 4).map(item));
                keys.extend(collection.iter().map(|(key, _)| key));
                collection.retain(|_, kept| *kept != item(2) && *kept != item(8));
                let ledger = BTreeSet::from_iter(keys)
                    .into_iter()
                    .map(|key| (key, get(&collection, key)))
                    .collect();
                (collection, ledger)
            }

            fn load(format: Format) -> ($collection, Ledger<$key, $item>) {
                (
                    format.read(&format.released(stringify!($name))),
                    format.read(&format.released(concat!(stringify!($name), ".keys"))),
                )
            }

            fn assert_released(format: Format, made: &($collection, Ledger<$key, $item>)) {
                assert!(format.write(&made.0) == format.released(stringify!($name)));
                assert!(
                    format.write(&made.1) == format.released(concat!(stringify!($name), ".keys"))
                );
            }

            #[test]
            fn every_key_means_what_it_meant() {
                for format in [Format::Json, Format::Postcard] {
                    let (mut collection, ledger) = load(format);
                    collection.check_invariants().unwrap();
                    let live = ledger.iter().filter(|(_, item)| item.is_some()).count();
                    assert!(live == collection.len() && 0 < live && live < ledger.len());
                    for (key, item) in ledger {
                        assert_eq!(get(&collection, key), item);
                        assert_eq!(collection.remove(key), item);
                    }
                    assert!(collection.is_empty());
                }
            }

            #[test]
            fn storing_again_gives_the_same_bytes() {
                for format in [Format::Json, Format::Postcard] {
                    assert_released(format, &load(format));
                }
            }

            #[test]
            fn the_same_operations_give_the_same_bytes() {
                for format in [Format::Json, Format::Postcard] {
                    assert_released(format, &history(120));
                }
            }

            #[test]
            fn new_keys_never_revive_a_removed_one() {
                for format in [Format::Json, Format::Postcard] {
                    let (mut collection, ledger) = load(format);
                    let mut seen: BTreeSet<_> = ledger.iter().map(|&(key, _)| key).collect();
                    // Each round takes every free slot, and then frees it again.
                    for _ in 0..3 {
                        let fresh: Vec<_> = (0..60).map(|n| collection.insert(item(n))).collect();
                        assert!(fresh.iter().all(|&key| seen.insert(key)));
                        for (key, item) in &ledger {
                            assert_eq!(&get(&collection, *key), item);
                        }
                        fresh.into_iter().for_each(|key| _ = collection.remove(key));
                    }
                }
            }
        }
    };
}

released_form!(hull_f64, DynamicHull<f64>, PointKey, Point<f64>, |x, y| {
    Point::new(x as f64 / 10.0, y as f64 * 1e300)
});
released_form!(hull_i64, DynamicHull<i64>, PointKey, Point<i64>, |x, y| {
    Point::new(x, y * (i64::MAX / 50))
});
released_form!(
    hull_rational,
    DynamicHull<Rational>,
    PointKey,
    Point<Rational>,
    |x, y| Point::new(Rational::new(x, 3).unwrap(), Rational::from(y))
);
released_form!(
    envelope_i64,
    LowerEnvelope<i64>,
    LineKey,
    Line<i64>,
    Line::new
);

fn assert_same<T: PartialEq + Debug>(
    left: impl Iterator<Item = T>,
    right: impl Iterator<Item = T>,
) {
    assert_eq!(Vec::from_iter(left), Vec::from_iter(right));
}

#[test]
fn a_loaded_hull_has_the_vertices_of_its_points() {
    let format = Format::Postcard;
    let hull: DynamicHull<i64> = format.read(&format.released("hull_i64"));
    let fresh: DynamicHull<i64> = hull.iter().map(|(_, point)| *point).collect();
    assert_same(
        hull.vertices().map(|vertex| vertex.point),
        fresh.vertices().map(|vertex| vertex.point),
    );
    assert!(
        hull.vertices()
            .all(|vertex| hull.get(vertex.key) == Some(&vertex.point))
    );
}

#[test]
fn a_lower_envelope_loads_as_an_upper_one() {
    let format = Format::Json;
    let lower: LowerEnvelope<i64> = format.read(&format.released("envelope_i64"));
    let upper: UpperEnvelope<i64> = format.read(&format.released("envelope_i64"));
    assert_same(lower.iter(), upper.iter());
    let at_7 = |line: Line<i64>| line.slope() * 7 + line.intercept();
    let values = || lower.iter().map(|(_, line)| at_7(line));
    assert_eq!(
        lower.min(&7).unwrap().map(|low| at_7(low.line)),
        values().min()
    );
    assert_eq!(
        upper.max(&7).unwrap().map(|top| at_7(top.line)),
        values().max()
    );
}

/// A hull past every cut-off is too large to keep as a file, so its FNV-1a hash stands for it.
#[test]
fn a_large_hull_is_stored_as_it_was() {
    let bytes = Format::Postcard.write(&hull_i64::history(6000));
    let hash = bytes.iter().fold(0xcbf2_9ce4_8422_2325_u64, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    assert_eq!((bytes.len(), hash), (167_141, 12_391_796_657_456_168_891));
}
