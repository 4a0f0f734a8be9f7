//! Finger trees and splitters.

use criterion::Criterion;
use dynhull_benches::options::SEED;
use dynhull_splitter::{Color, FingerSet, FingerTree, Split, Splitters};
use dynhull_testkit::seeded;
use rand::seq::SliceRandom;

use crate::{COUNT, Group};

pub fn run(criterion: &mut Criterion) {
    let mut group = Group::new(criterion, "splitter", COUNT);
    let mut shuffled: Vec<usize> = (0..COUNT).collect();
    shuffled.shuffle(&mut seeded(SEED));

    group.time_on("insert-at-random", FingerSet::new, |set| {
        for &value in &shuffled {
            set.insert(value);
        }
    });

    let evens = || FingerTree::from_iter((0..COUNT).map(|half| 2 * half));
    group.time_on("merge-by-finger", evens, |tree| {
        let mut finger = tree.first().expect("the tree is not empty");
        for odd in (0..COUNT).map(|half| 2 * half + 1) {
            let next = tree.partition_point_from(finger, |&other| other < odd);
            let inserted = tree.insert_at(next.expect("the finger is live"), odd);
            finger = inserted.expect("the finger is live");
        }
    });

    group.time("split-to-pieces", || split_to_pieces(&shuffled));
}

/// Splits until no piece has an inner element, each time after one search that is suspended.
/// `choices` decides where.
fn split_to_pieces(choices: &[usize]) -> Splitters<usize> {
    let mut splitters = Splitters::new();
    let mut pieces = vec![(0, splitters.build(0..COUNT), COUNT - 1)];
    while let Some((first, piece, last)) = pieces.pop() {
        if last - first < 2 {
            continue;
        }
        let cut = first + 1 + choices[first.midpoint(last)] % (last - first - 1);
        let closed = splitters.close(piece);
        let covered = splitters.split(closed, |&it| Color::new(it <= cut, it >= cut));
        let Split::Suspended(closed) = covered else {
            unreachable!("every element has a colour");
        };
        let exposed = splitters.split(closed, |&it| Color::new(it < cut, it > cut));
        let Split::At(front, _, back) = exposed else {
            unreachable!("the cut has no colour");
        };
        pieces.extend([(first, front, cut), (cut, back, last)]);
    }
    splitters
}
