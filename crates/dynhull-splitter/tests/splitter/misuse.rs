//! Mistakes that cannot be detected in O(1) must still come to an end.

use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use dynhull_splitter::{Color, End, Finger, FingerTree, Forest, Split, SplitArray, Splitters};
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};

#[test]
fn erratic_colours_lose_no_element() {
    let mut rng = SmallRng::seed_from_u64(1);
    for len in 1..300 {
        let mut arena = Splitters::new();
        let (front, back) = (arena.build(0..len / 3), arena.build(len / 2..len));
        let mut closed = arena.join(front, len / 3..len / 2, back);
        let (front, element, back) = loop {
            let erratic = |_: &i32| match rng.random_range(0..40) {
                0 => Color::Uncolored,
                1 => Color::Both,
                roll => [Color::Red, Color::Blue][roll % 2],
            };
            match arena.split(closed, erratic) {
                Split::Suspended(suspended) => closed = suspended,
                Split::At(front, element, back) => break (front, element, back),
            }
        };
        arena.check_invariants([&front, &back], []).unwrap();
        assert!(arena.iter(&front).copied().eq(0..=element));
        assert!(arena.iter(&back).copied().eq(element..len));
    }
}

#[test]
fn erratic_searches_give_some_gap() {
    let mut rng = SmallRng::seed_from_u64(2);
    let tree: FingerTree<_> = (0..3000).collect();
    for (finger, _) in tree.iter().with_fingers() {
        let found = tree
            .partition_point_from(finger, |_| rng.random_bool(0.8))
            .unwrap();
        assert!(found.is_none_or(|found| tree.get(found).is_some()));
        let (front, back) = SplitArray::build(0..50).split(|_| rng.random());
        assert!(
            front
                .as_slice()
                .iter()
                .chain(back.as_slice())
                .copied()
                .eq(0..50)
        );
    }
}

#[test]
fn mixed_up_fingers_and_trees_never_hang() {
    let (done, finished) = mpsc::channel();
    thread::spawn(move || {
        (0..200).for_each(mix_up);
        done.send(()).unwrap();
    });
    finished
        .recv_timeout(Duration::from_secs(300))
        .expect("an operation hung");
}

/// Uses any finger with any tree, joins trees to their own clones, and goes on after each panic.
fn mix_up(seed: u64) {
    let mut rng = SmallRng::seed_from_u64(seed);
    let mut forest = Forest::new();
    let mut trees = [3, 400, 2000].map(|len| forest.build(0..len));
    let all = trees
        .iter()
        .flat_map(|tree| forest.iter(tree).with_fingers());
    let fingers: Vec<Finger> = all.map(|(finger, _)| finger).collect();
    for _ in 0..20 {
        let finger = *fingers.choose(&mut rng).unwrap();
        let (one, other) = (rng.random_range(0..3), rng.random_range(0..3));
        let operation = AssertUnwindSafe(|| match rng.random_range(0..6) {
            0 => _ = forest.remove(&mut trees[one], finger),
            1 => _ = forest.insert_beside(&mut trees[one], finger, End::Back, 0),
            2 => {
                trees[other] = forest
                    .split_off(&mut trees[one], finger)
                    .unwrap_or_default()
            }
            3 => {
                let back = trees[other].clone();
                forest.append(&mut trees[one], back);
            }
            4 => _ = forest.partition_point_from(&trees[one], finger, |_| true),
            _ => _ = forest.iter(&trees[one]).count(),
        });
        _ = panic::catch_unwind(operation);
    }
}
