//! The bounds of the level-linked trees.

use std::vec::Vec;

use rand::{Rng, seq::SliceRandom};

use super::{assert_flat, distances, log, seeded, work_of};
use crate::{End, Finger, FingerTree, Forest, Tree};

fn numbered(len: usize) -> (Forest<usize>, Tree, Vec<Finger>) {
    let mut forest = Forest::new();
    let tree = forest.build(0..len);
    let fingers = forest
        .iter(&tree)
        .with_fingers()
        .map(|(finger, _)| finger)
        .collect();
    (forest, tree, fingers)
}

/// An element of the root, as far from a leaf as any, in a tree built of `len - 1` elements, where
/// `len` is a power of 4.
fn in_root(len: usize) -> usize {
    len / 2 - 1
}

#[test]
fn building_is_linear() {
    assert_flat("build, per element", 5.0, |len| {
        work_of(|| drop(FingerTree::from_iter(0..len))) / len as f64
    });
}

#[test]
fn finger_search_is_logarithmic_in_the_least_distance() {
    assert_flat("finger search, worst per log d", 25.0, |len| {
        let (forest, tree, fingers) = numbered(len - 1);
        let (root, len) = (in_root(len), len - 1);
        let (mut rng, mut worst) = (seeded(), 0.0_f64);
        for distance in distances(len, &mut rng) {
            for start in [rng.random_range(0..len), root, 0, len - 1] {
                let beside = [start.saturating_sub(distance), len.min(start + distance)];
                for target in beside.into_iter().chain([distance, len - distance]) {
                    let work = work_of(|| {
                        let found =
                            forest.partition_point_from(&tree, fingers[start], |&n| n < target);
                        assert_eq!(found, Ok(fingers.get(target).copied()));
                    });
                    let least = start.abs_diff(target).min(target).min(len - target);
                    worst = worst.max(work / log(least));
                }
            }
        }
        worst
    });
}

#[test]
fn updates_at_a_finger_are_amortized_constant() {
    assert_flat(
        "insert at random, then remove at random, per update",
        15.0,
        |len| {
            let (mut tree, mut rng) = (FingerTree::new(), seeded());
            let mut fingers = std::vec![tree.push_back(())];
            let work = work_of(|| {
                while fingers.len() < len {
                    let beside = fingers[rng.random_range(0..fingers.len())];
                    fingers.push(tree.insert_after(beside, ()).unwrap());
                }
                fingers.shuffle(&mut rng);
                for finger in fingers {
                    tree.remove(finger).unwrap();
                }
            });
            work / (2 * len) as f64
        },
    );
}

/// In a tree of full nodes, the first insertion halves a node on every level. A (2,3)-tree would
/// undo and redo that for ever.
#[test]
fn hovering_at_one_place_is_amortized_constant() {
    const ROUNDS: usize = 2000;
    assert_flat(
        "insert and remove beside the root's element, per round",
        9.0,
        |len| {
            let (mut forest, mut tree, fingers) = numbered(len - 1);
            let root = fingers[in_root(len)];
            let work = work_of(|| {
                for side in End::BOTH.into_iter().cycle().take(ROUNDS) {
                    let added = forest.insert_beside(&mut tree, root, side, 0).unwrap();
                    forest.remove(&mut tree, added).unwrap();
                }
            });
            work / ROUNDS as f64
        },
    );
}

#[test]
fn split_and_join_are_logarithmic_in_the_smaller_part() {
    const ROUNDS: usize = 50;
    assert_flat("split and join, worst mean per log s", 50.0, |len| {
        let (mut forest, mut tree, fingers) = numbered(len);
        let mut worst = 0.0_f64;
        for distance in distances(len / 2, &mut seeded()) {
            for point in [distance, len - 1 - distance] {
                let work = work_of(|| {
                    for _ in 0..ROUNDS {
                        let back = forest.split_off(&mut tree, fingers[point]).unwrap();
                        forest.append(&mut tree, back);
                    }
                });
                worst = worst.max(work / ROUNDS as f64 / log(distance));
            }
        }
        assert!(forest.iter(&tree).copied().eq(0..len));
        worst
    });
}
