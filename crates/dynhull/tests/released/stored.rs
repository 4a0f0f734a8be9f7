//! The files in `stored/` were written after the operations of `history`: those named `hull_*` and
//! `envelope_*` by f89a642, and those named `bridge_*` and `heap_*` by 26bd879.
//! `NAME.json` and `NAME.postcard` hold the collection. The two `NAME.keys.*` files list every
//! key that was ever handed out, each with its item or, if that was removed, with none.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::path::Path;

use dynhull::{
    BridgeHull, DynamicHull, KineticHeap, KineticMaxHeap, Line, LineKey, LowerEnvelope, Point,
    PointKey, Rational, TimeError, UpperEnvelope,
};
use dynhull_keys::KeyTable;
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

/// Hulls, envelopes and heaps have methods of the same names, but no common trait. `$ask` is called
/// half way through the history, so that a heap can be given a time.
macro_rules! released_form {
    ($name:ident, $collection:ty, $key:ty, $item:ty, $make:expr $(, $ask:expr)?) => {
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
                $($ask(&mut collection);)?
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
released_form!(bridge_f64, BridgeHull<f64>, PointKey, Point<f64>, |x, y| {
    Point::new(x as f64 * 1e-310, y as f64 / 7.0)
});
released_form!(heap_i64, KineticHeap<i64>, LineKey, Line<i64>, Line::new);
released_form!(
    heap_f64_with_a_time,
    KineticHeap<f64>,
    LineKey,
    Line<f64>,
    |x, y| Line::new(x as f64 / 8.0, y as f64),
    |heap: &mut KineticHeap<f64>| heap.min(&0.1).unwrap()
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

#[test]
fn each_engine_loads_what_the_other_stored() {
    let format = Format::Postcard;
    for name in ["hull_f64", "bridge_f64"] {
        let bytes = format.released(name);
        let paper: DynamicHull = format.read(&bytes);
        let bridge: BridgeHull = format.read(&bytes);
        let table: KeyTable<PointKey, Point<f64>> = format.read(&bytes);
        assert_same(paper.vertices(), bridge.vertices());
        assert_same(table.iter(), bridge.iter());
        assert!(format.write(&paper) == bytes && format.write(&bridge) == bytes);
        assert!(format.write(&table) == bytes);
    }
}

#[test]
fn a_loaded_heap_goes_on_from_its_time() {
    for format in [Format::Json, Format::Postcard] {
        let unasked: KineticHeap<i64> = format.read(&format.released("heap_i64"));
        assert_eq!(unasked.time(), None);

        let bytes = format.released("heap_f64_with_a_time");
        let mut lowest: KineticHeap = format.read(&bytes);
        let mut highest: KineticMaxHeap = format.read(&bytes);
        assert_eq!([lowest.time(), highest.time()], [Some(&0.1); 2]);
        assert_eq!(lowest.min(&0.0), Err(TimeError::Earlier));
        // Nothing is rounded at these times.
        for time in [0.125, 1.0, 64.0] {
            let value = |line: Line<f64>| line.slope() * time + line.intercept();
            let mut values: Vec<_> = lowest.iter().map(|(_, line)| value(line)).collect();
            values.sort_by(f64::total_cmp);
            let [low, high] =
                [lowest.min(&time), highest.max(&time)].map(|it| it.unwrap().unwrap());
            assert_eq!(value(low.line), values[0]);
            assert_eq!(value(high.line), values[values.len() - 1]);
            assert_eq!(lowest.get(low.key), Some(low.line));
        }
    }
}

/// A hull past every cut-off is too large to keep as a file, so its FNV-1a hash stands for it.
#[test]
fn a_large_hull_is_stored_as_it_was() {
    let stored = length_and_hash(&hull_i64::history(6000));
    assert_eq!(stored, (167_141, 12_391_796_657_456_168_891));
}

#[test]
fn a_large_bridge_hull_and_a_large_heap_are_stored_as_they_were() {
    let hull = length_and_hash(&bridge_f64::history(6000));
    let heap = length_and_hash(&heap_f64_with_a_time::history(6000));
    assert_eq!(
        [hull, heap],
        [
            (225_069, 8_445_198_894_626_450_113),
            (225_079, 4_585_169_280_458_346_262)
        ]
    );
}

fn length_and_hash(value: &impl Serialize) -> (usize, u64) {
    let bytes = Format::Postcard.write(value);
    let hash = bytes.iter().fold(0xcbf2_9ce4_8422_2325_u64, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    (bytes.len(), hash)
}
