//! Joining two trees in time logarithmic in the smaller.

use super::{Anchors, Homes, Nodes, Place};
use crate::End::{Back, Front};

impl<I, H: Homes<I>> Nodes<I, H> {
    pub fn join(&mut self, [front, mut back]: [Option<Anchors>; 2]) -> Option<Anchors> {
        let Some(mut front) = front else {
            return back;
        };
        if let Some(separator) = self.pop(&mut back, Front) {
            match back {
                Some(back) => return Some(self.join_around([front, back], separator)),
                None => {
                    let gap = self.outer_gap(front.outer_leaves[Back], Back);
                    self.insert(&mut front, gap, separator);
                }
            }
        }
        Some(front)
    }

    /// Links the facing borders level by level, and hangs the lower tree into the higher.
    fn join_around(&mut self, trees: [Anchors; 2], separator: I) -> Anchors {
        let outer_leaves = [Front, Back].map(|end| trees[end].outer_leaves[end]);
        let mut facing = [Front, Back].map(|end| trees[end].outer_leaves[end.opposite()]);
        let (lower, parent) = loop {
            self.link(facing[Front], Back, Some(facing[Back]));
            match facing.map(|node| self[node].parent) {
                [Some(front), Some(back)] => facing = [front, back],
                [Some(parent), None] => break (Back, parent),
                [None, Some(parent)] => break (Front, parent),
                [None, None] => {
                    let root = self.new_root(facing, separator);
                    return Anchors { root, outer_leaves };
                }
            }
        };
        let root = trees[lower.opposite()].root;
        let mut joined = Anchors { root, outer_leaves };
        let place = Place::new(parent, lower.gap(self[parent].items.len()));
        self.insert_with_child(&mut joined, place, separator, Some((lower, facing[lower])));
        joined
    }
}
