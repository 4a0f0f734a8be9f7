//! Programs against the table of keys, and the two structures that are built on it.

use dynhull_bridge_tree::BridgeTree;
use dynhull_chain::{Outline, Point, UpperHull};
use dynhull_keys::{DefaultKey, Key, KeyTable, PointStore};
use dynhull_parking::ParkedHull;
use dynhull_testkit::point;

use crate::chain::{OwnOutline, ask_an_outline, square};
use crate::is_plain;

/// Both crates have the same names beside their own structure.
macro_rules! shares_the_types {
    ($layer:ident) => {
        same_type!(dynhull::Point<i32>, $layer::Point<i32>);
        same_type!(dynhull::DirectedLine<i32>, $layer::DirectedLine<i32>);
        same_type!(dynhull::Location, $layer::Location);
        same_type!(dynhull_chain::Half, $layer::Half);
        same_type!(dynhull_chain::Position, $layer::Position);
        same_type!(dynhull_chain::Side, $layer::Side);
        same_type!((u8, Point<i32>), $layer::Corner<i32, u8>);
        same_type!(slotmap::DefaultKey, DefaultKey, $layer::DefaultKey);
        same_type!(KeyTable<DefaultKey, u8>, $layer::KeyTable<DefaultKey, u8>);
        {
            fn has_each_bound<C: $layer::Coordinate, K: $layer::Key, Whole, Upper>()
            where
                Whole: $layer::Outline<C> + $layer::PointStore<C, K>,
                Upper: $layer::UpperHull<C>,
            {
            }
            has_each_bound::<i32, DefaultKey, BridgeTree<i32>, ParkedHull<i32, DefaultKey, 1>>();
        }
    };
}

#[test]
fn the_crates_share_their_types() {
    shares_the_types!(dynhull_bridge_tree);
    shares_the_types!(dynhull_parking);
    same_type!(BridgeTree<i32>, BridgeTree<i32, DefaultKey, 2>);
    same_type!(ParkedHull<i32>, ParkedHull<i32, DefaultKey, 2>);
    is_plain::<(BridgeTree<f64>, ParkedHull<f64>, KeyTable<DefaultKey, u8>)>();
}

#[test]
fn a_table_of_keys() {
    let mut table = KeyTable::<DefaultKey, char>::new();
    table.reserve(8);
    let [a, b] = ['a', 'b'].map(|letter| table.insert(letter));
    let c = table.insert_with(|key| if key.is_null() { '?' } else { 'c' });
    table.extend(['d']);
    assert_eq!((table.len(), table.reserved()), (4, 8));
    assert_eq!((table.remove(a), table.remove(a)), (Some('a'), None));
    assert_eq!(String::from_iter(table.values()), "dbc");
    assert_eq!(
        (table.position(c), table.nth(1)),
        (Some(2), Some((b, &'b')))
    );

    *table.get_mut(b).unwrap() = 'x';
    table[0] = 'y';
    table.values_mut().for_each(char::make_ascii_uppercase);
    assert_eq!(String::from_iter(table.values_in(0..2)), "YX");
    let mut codes = table.map(|_, letter| letter as u8);
    assert_eq!((codes.get(c), codes[1]), (Some(&b'C'), b'X'));
    assert_eq!(codes.iter().len(), 3);
    codes.clear();
    assert!(codes.is_empty() && KeyTable::<DefaultKey, ()>::default().is_empty());
}

/// Fills a store with `square` by every means that it has.
fn filled<S: PointStore<i32, DefaultKey>>(mut store: S) -> S {
    let [a, b, c, d, inner] = square();
    store.reserve(6);
    let cleared = store.insert(a);
    store.clear();
    assert!(store.is_empty() && store.get(cleared).is_none());
    let [first, far] = [a, point(9, 9)].map(|point| store.insert(point));
    store.insert_all(vec![b, c, d, inner, point(-1, -1)]);
    assert_eq!(store.remove(far), Some(point(9, 9)));
    store.retain(|_, point| *point.x() >= 0);
    assert_eq!((store.len(), store.iter().len()), (5, 5));
    assert_eq!(store.nth(0), Some((first, &a)));
    assert!(store.to_table().iter().eq(store.iter()));
    S::from_table(store.into_table())
}

#[test]
fn whole_hulls() {
    let (tree, parked) = (BridgeTree::<i32>::new(), ParkedHull::<i32>::new());
    let (tree, parked) = (filled(tree), filled(parked));
    ask_an_outline(&tree);
    ask_an_outline(&parked);
    assert!(tree.vertices().eq(parked.vertices()));
    let sorted: Vec<(Point<i32>, DefaultKey)> = tree.clone().into_sorted();
    assert!(sorted.len() == 5 && sorted.is_sorted());
    ask_an_outline(&OwnOutline(tree));
}

#[test]
fn upper_halves_alone() {
    let [a, _, c, d, _] = square();
    let tree = filled(BridgeTree::<i32, DefaultKey, 1>::default());
    let parked = filled(ParkedHull::<i32, DefaultKey, 1>::default());
    assert!(tree.vertices().map(|(_, point)| *point).eq([a, d, c]));
    assert!(tree.vertices().eq(parked.vertices()));
}
