//! The nodes of the tree, and the links between them.

use std::hint::select_unpredictable;

use dynhull_chain::Half;
use dynhull_keys::bits::PackedKey;
use dynhull_predicates::{Coordinate, Point, Side};
use slotmap::{Key, SlotMap};

use crate::leaf::Leaf;

/// A tree of at most this many leaves is likely to be in the cache.
const CACHED_LEAVES: usize = 256;

/// A chain of more vertices than this is spread over enough of its leaf to load the leaf ahead.
const LONG_CHAIN: u32 = 12;

slotmap::new_key_type! {
    pub(crate) struct LeafKey;
    pub(crate) struct BranchKey;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subtree {
    Leaf(LeafKey),
    Branch(BranchKey),
}

impl Subtree {
    /// The flag of a packed key that tells a branch from a leaf.
    const IS_BRANCH: usize = 0;

    #[inline(always)]
    fn pack(self) -> PackedKey<1> {
        let empty = PackedKey::default();
        match self {
            Subtree::Leaf(key) => empty.with_key(key),
            Subtree::Branch(key) => empty.with_flag(Self::IS_BRANCH, true).with_key(key),
        }
    }

    #[inline(always)]
    fn unpack(packed: PackedKey<1>) -> Self {
        match packed.flag(Self::IS_BRANCH) {
            false => Subtree::Leaf(packed.key()),
            true => Subtree::Branch(packed.key()),
        }
    }
}

/// The fields keep their order, so that what a walk down reads lies together.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Branch<C, const N: usize> {
    /// For each half of the subtree's hull, the edge from the left child to the right one.
    pub(crate) bridges: [[Point<C>; 2]; N],
    pub(crate) parent: Option<BranchKey>,
    /// The left child's points are less than this, and the right child's are not.
    pub(crate) divider: Point<C>,
    pub(crate) children: [Subtree; 2],
    /// The most branches on a path down from here, this one included.
    pub(crate) height: u8,
}

impl<C, const N: usize> Branch<C, N> {
    /// Both children are loaded while the choice is still being made, and it takes no branch. For
    /// that each is packed in a word: a choice between two enums is compiled to a choice of address.
    #[inline(always)]
    pub(crate) fn child(&self, is_right: bool) -> Subtree {
        let [left, right] = self.children.map(Subtree::pack);
        Subtree::unpack(select_unpredictable(is_right, right, left))
    }

    /// Which of its children a subtree is.
    #[inline(always)]
    pub(crate) fn side_of(&self, child: Subtree) -> Side {
        Side::BOTH[usize::from(self.children[Side::Right] == child)]
    }
}

#[derive(Clone, Debug)]
pub(crate) struct LeafNode<C, K, const N: usize> {
    pub(crate) leaf: Leaf<C, K, N>,
    pub(crate) parent: Option<BranchKey>,
}

/// An AVL tree over leaves. No leaf is empty, unless it is the root.
#[derive(Clone, Debug)]
pub(crate) struct Tree<C, K, const N: usize> {
    pub(crate) leaves: SlotMap<LeafKey, LeafNode<C, K, N>>,
    pub(crate) branches: SlotMap<BranchKey, Branch<C, N>>,
    pub(crate) root: Subtree,
    /// The first and the last leaf.
    pub(crate) ends: [LeafKey; 2],
    /// The steps of the searches for bridges, since the count was last taken.
    pub(crate) search_steps: u64,
}

impl<C: Coordinate, K: Key, const N: usize> Tree<C, K, N> {
    /// A tree of one leaf, with room for this many.
    pub(crate) fn new(leaf: Leaf<C, K, N>, room: usize) -> Self {
        let mut leaves = SlotMap::with_capacity_and_key(room);
        let key = leaves.insert(LeafNode { leaf, parent: None });
        Tree {
            leaves,
            branches: SlotMap::with_capacity_and_key(room.saturating_sub(1)),
            root: Subtree::Leaf(key),
            ends: [key; 2],
            search_steps: 0,
        }
    }

    #[inline(always)]
    pub(crate) fn leaf(&self, key: LeafKey) -> &Leaf<C, K, N> {
        &self.leaves[key].leaf
    }

    /// Adds a leaf that is yet to be given a parent.
    pub(crate) fn add_leaf(&mut self, leaf: Leaf<C, K, N>) -> LeafKey {
        self.leaves.insert(LeafNode { leaf, parent: None })
    }

    /// The leaf whose range holds a position.
    #[inline]
    pub(crate) fn leaf_for(&self, point: &Point<C>) -> LeafKey {
        // Points often arrive in order of x, and then they need no search.
        let last = self.ends[Side::Right];
        if self
            .leaf(last)
            .end(Side::Left)
            .is_none_or(|first| first.0 <= *point)
        {
            return last;
        }
        let key = self.walk_down(self.root, |branch| {
            Side::BOTH[usize::from(*point >= branch.divider)]
        });
        self.read_ahead(key);
        key
    }

    /// Starts loading a leaf's entries, unless the tree is small enough to have them in the cache.
    #[inline(always)]
    pub(crate) fn read_ahead(&self, key: LeafKey) {
        if self.leaves.len() > CACHED_LEAVES {
            self.leaf(key).read_ahead();
        }
    }

    /// A leaf whose chain is about to be searched. Only a long chain is worth loading ahead.
    #[inline(always)]
    pub(crate) fn leaf_to_search(&self, key: LeafKey, half: Half) -> &Leaf<C, K, N> {
        let leaf = self.leaf(key);
        if self.leaves.len() > CACHED_LEAVES && leaf.chains[half as usize].count_ones() > LONG_CHAIN
        {
            leaf.read_ahead();
        }
        leaf
    }

    /// The leaf that a choice of child at each branch leads to.
    #[inline(always)]
    pub(crate) fn walk_down<'a>(
        &'a self,
        mut subtree: Subtree,
        mut choose: impl FnMut(&'a Branch<C, N>) -> Side,
    ) -> LeafKey {
        loop {
            match subtree {
                Subtree::Leaf(key) => return key,
                Subtree::Branch(key) => {
                    let branch = &self.branches[key];
                    subtree = branch.child(choose(branch) == Side::Right);
                }
            }
        }
    }

    pub(crate) fn find_ends(&mut self) {
        self.ends = Side::BOTH.map(|side| self.walk_down(self.root, |_| side));
    }

    pub(crate) fn height(&self, subtree: Subtree) -> u8 {
        match subtree {
            Subtree::Leaf(_) => 0,
            Subtree::Branch(key) => self.branches[key].height,
        }
    }

    pub(crate) fn set_parent(&mut self, child: Subtree, parent: Option<BranchKey>) {
        match child {
            Subtree::Leaf(key) => self.leaves[key].parent = parent,
            Subtree::Branch(key) => self.branches[key].parent = parent,
        }
    }

    /// Hangs `new` where `old` hung under `parent`.
    pub(crate) fn replace(&mut self, parent: Option<BranchKey>, old: Subtree, new: Subtree) {
        self.set_parent(new, parent);
        match parent {
            Some(parent) => {
                let branch = &mut self.branches[parent];
                let side = branch.side_of(old);
                branch.children[side] = new;
            }
            None => self.root = new,
        }
    }
}
