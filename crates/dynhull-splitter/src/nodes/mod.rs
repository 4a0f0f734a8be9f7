//! Level-linked (2,4)-trees of items, many to an arena.
//!
//! A node holds one to three items and, unless it is a leaf, one child more than items. It is
//! linked to its parent and to its two neighbours of the same height in its tree.
//!
//! Rebalancing is amortized O(1) by the usual potential: 3, 1, 0, 2 and 4 for a node of degree 1
//! to 5. Halving a node or fusing two releases potential, and any other change to a node adds O(1).
//!
//! A child is always exactly one level below its parent, even if the caller mixes up trees. Every
//! loop here climbs, descends or frees nodes, so none can run for ever.

mod build;
mod check;
mod insert;
mod join;
mod remove;
mod split;
mod walk;

use core::hint::{black_box, select_unpredictable};
use core::ops::{Index, IndexMut};

use arrayvec::ArrayVec;
use slotmap::SlotMap;

use crate::{End, counters};

pub(crate) use check::ensure;

const MAX_DEGREE: usize = 4;
const MAX_ITEMS: usize = MAX_DEGREE - 1;

slotmap::new_key_type! {
    pub(crate) struct NodeKey;
}

#[derive(Clone, Debug)]
pub(crate) struct Node<I> {
    pub items: ArrayVec<I, MAX_ITEMS>,
    pub children: ArrayVec<NodeKey, MAX_DEGREE>,
    pub parent: Option<NodeKey>,
    pub neighbors: [Option<NodeKey>; 2],
    height: u8,
}

impl<I> Node<I> {
    fn new(height: u8) -> Self {
        Self {
            items: ArrayVec::new(),
            children: ArrayVec::new(),
            parent: None,
            neighbors: [None; 2],
            height,
        }
    }

    pub fn is_leaf(&self) -> bool {
        self.height == 0
    }

    pub fn outer_item(&self, end: End) -> &I {
        &self.items[end.index(self.items.len())]
    }

    pub fn outer_child(&self, end: End) -> Option<NodeKey> {
        self.children.get(end.gap(self.items.len())).copied()
    }

    fn index_of_child(&self, child: NodeKey) -> usize {
        index_of(&self.children, child)
    }
}

/// The ways into a non-empty tree.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Anchors {
    pub root: NodeKey,
    pub outer_leaves: [NodeKey; 2],
}

/// The place of an item, good until its tree changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub node: NodeKey,
    pub index: u8,
}

impl Place {
    pub fn new(node: NodeKey, index: usize) -> Self {
        let index = index as u8;
        Self { node, index }
    }
}

/// A gap in a leaf. Every gap in a tree's sequence is exactly one of these.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LeafGap {
    pub leaf: NodeKey,
    pub index: usize,
}

/// Is told whenever an item comes to a node, which is how fingers follow their elements.
pub(crate) trait Homes<I> {
    fn record(&mut self, item: &I, home: NodeKey);
}

/// For items that nothing points to.
impl<I> Homes<I> for () {
    fn record(&mut self, _: &I, _: NodeKey) {}
}

#[derive(Clone, Debug)]
pub(crate) struct Nodes<I, H = ()> {
    arena: SlotMap<NodeKey, Node<I>>,
    pub homes: H,
}

impl<I, H: Default> Default for Nodes<I, H> {
    fn default() -> Self {
        Self {
            arena: SlotMap::with_key(),
            homes: H::default(),
        }
    }
}

impl<I, H> Index<NodeKey> for Nodes<I, H> {
    type Output = Node<I>;

    #[inline]
    fn index(&self, key: NodeKey) -> &Node<I> {
        counters::step();
        &self.arena[key]
    }
}

impl<I, H> IndexMut<NodeKey> for Nodes<I, H> {
    #[inline]
    fn index_mut(&mut self, key: NodeKey) -> &mut Node<I> {
        counters::step();
        &mut self.arena[key]
    }
}

impl<I, H: Homes<I>> Nodes<I, H> {
    pub fn item(&self, place: Place) -> &I {
        &self[place.node].items[usize::from(place.index)]
    }

    pub fn outer_item(&self, tree: &Anchors, end: End) -> &I {
        self[tree.outer_leaves[end]].outer_item(end)
    }

    pub fn outer_gap(&self, leaf: NodeKey, end: End) -> LeafGap {
        let index = end.gap(self[leaf].items.len());
        LeafGap { leaf, index }
    }

    /// Starts loading the children, without making later work wait for them.
    #[inline]
    pub fn prefetch_children(&self, node: &Node<I>) {
        let children = node.children.iter().map(|&child| &self.arena[child]);
        let lengths = children.map(|child| child.items.len() + child.children.len());
        black_box(lengths.sum::<usize>());
    }

    fn free(&mut self, node: NodeKey) -> Node<I> {
        counters::step();
        self.arena.remove(node).expect("a linked node is live")
    }

    /// Stores a node with no items and no children.
    #[inline]
    fn allocate(&mut self, height: u8) -> NodeKey {
        counters::step();
        self.arena.insert(Node::new(height))
    }

    #[inline]
    fn push_item(&mut self, key: NodeKey, item: I) {
        self.homes.record(&item, key);
        self[key].items.push(item);
    }

    #[inline]
    fn push_child(&mut self, key: NodeKey, child: NodeKey) {
        let node = &mut self[key];
        node.children.push(child);
        let height = node.height;
        self.set_parent(child, key, height);
    }

    /// Moves a node's items and children, from the given indices on, to the back of another node.
    #[inline]
    fn move_tail(&mut self, [from, to]: [NodeKey; 2], first_item: usize, first_child: usize) {
        while self[from].items.len() > first_item {
            let item = shift_out(&mut self[from].items, first_item);
            self.push_item(to, item);
        }
        while self[from].children.len() > first_child {
            let child = shift_out(&mut self[from].children, first_child);
            self.push_child(to, child);
        }
    }

    #[inline]
    fn set_parent(&mut self, child: NodeKey, parent: NodeKey, parent_height: u8) {
        let child = &mut self[child];
        assert!(child.height + 1 == parent_height, "trees were mixed up");
        child.parent = Some(parent);
    }

    /// Makes `neighbor` the next node on the level of `node`, towards `side`.
    #[inline]
    fn link(&mut self, node: NodeKey, side: End, neighbor: Option<NodeKey>) {
        self[node].neighbors[side] = neighbor;
        if let Some(neighbor) = neighbor {
            self[neighbor].neighbors[side.opposite()] = Some(node);
        }
    }

    /// Adds an item, and the child beyond it, at one end of a node that has room.
    fn attach(&mut self, key: NodeKey, end: End, item: I, child: Option<NodeKey>) {
        self.homes.record(&item, key);
        let node = &mut self[key];
        let (index, height) = (end.gap(node.items.len()), node.height);
        shift_in(&mut node.items, index, item);
        if let Some(child) = child {
            shift_in(&mut node.children, end.gap_beside(index), child);
            self.set_parent(child, key, height);
        }
    }
}

/// Where a key is in a non-empty list that holds it. Written without an early exit, which the
/// processor could not predict.
#[inline]
pub(crate) fn index_of<K: Copy + Eq, const N: usize>(list: &ArrayVec<K, N>, key: K) -> usize {
    let last = list.len() - 1;
    let index = (0..N).rev().fold(N, |found, index| {
        select_unpredictable(list[index.min(last)] == key, index, found)
    });
    assert!(index < N, "trees were mixed up");
    index
}

/// Inserts into a list and returns the last entry if there is no room for it. On lists this short,
/// swapping beats the call to `memmove` in `ArrayVec::insert`.
#[inline]
fn shift_in<T, const N: usize>(list: &mut ArrayVec<T, N>, index: usize, mut entry: T) -> Option<T> {
    for later in &mut list[index..] {
        core::mem::swap(later, &mut entry);
    }
    list.try_push(entry).err().map(|full| full.element())
}

/// Removes from a list, as `shift_in` inserts.
#[inline]
fn shift_out<T, const N: usize>(list: &mut ArrayVec<T, N>, index: usize) -> T {
    let mut entry = list.pop().expect("the list has an entry at the index");
    for later in list[index..].iter_mut().rev() {
        core::mem::swap(later, &mut entry);
    }
    entry
}
