//! Splitting a tree in time logarithmic in the smaller part.

use super::{Anchors, Homes, LeafGap, NodeKey, Nodes};
use crate::End::{Back, Front};

impl<I, H: Homes<I>> Nodes<I, H> {
    /// The trees before and after a gap.
    ///
    /// The cut climbs only until it meets a border of the tree. Below that, each node that it cuts
    /// has a whole subtree on either side, so its height is logarithmic in the smaller part.
    pub fn split(&mut self, tree: Anchors, gap: LeafGap) -> [Option<Anchors>; 2] {
        let back_leaf = self.cut(gap.leaf, gap.index, None);
        let mut tops = [gap.leaf, back_leaf];
        let mut roots = [tree.root; 2];
        loop {
            let Some(parent) = self[tops[Front]].parent else {
                roots = tops;
                break;
            };
            let index = self[parent].index_of_child(tops[Front]);
            let border = [Front, Back]
                .into_iter()
                .find(|&end| self[tops[end]].neighbors[end].is_none());
            if let Some(border) = border {
                let (leaving, staying) = (tops[border], tops[border.opposite()]);
                self.set_parent(staying, parent, self[parent].height);
                self[parent].children[index] = staying;
                self[leaving].parent = None;
                roots[border] = leaving;
                break;
            }
            tops = [parent, self.cut(parent, index, Some(tops[Back]))];
        }

        let [first_leaf, last_leaf] = tree.outer_leaves;
        let last_leaf = if last_leaf == gap.leaf {
            back_leaf
        } else {
            last_leaf
        };
        let outer_leaves = [[first_leaf, gap.leaf], [back_leaf, last_leaf]];
        [Front, Back].map(|end| {
            let mut part = Some(Anchors {
                root: roots[end],
                outer_leaves: outer_leaves[end],
            });
            self.mend_border(&mut part, tops[end], end.opposite());
            part
        })
    }

    /// Moves a node's items from `index` on to a new node, whose children begin with `first_child`.
    /// Either node may be left without items, and no level link joins the two.
    fn cut(&mut self, key: NodeKey, index: usize, first_child: Option<NodeKey>) -> NodeKey {
        let back = self.allocate(self[key].height);
        if let Some(first_child) = first_child {
            self.push_child(back, first_child);
        }
        self.move_tail([key, back], index, index + 1);
        let beyond = self[key].neighbors[Back].take();
        self.link(back, Back, beyond);
        back
    }
}
