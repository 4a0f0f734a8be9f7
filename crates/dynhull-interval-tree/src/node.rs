//! The B-tree over slopes, and finding an interval's place in it.

use dynhull_chain::partition;
use dynhull_predicates::{Coordinate, Side, counters};
use slotmap::SlotMap;

use crate::chunk::ChunkKey;
use crate::secondary::Store;
use crate::slope::{Interval, Slope};

slotmap::new_key_type! {
    /// A split retires the key, so whoever holds it knows to search again.
    pub(crate) struct NodeKey;
}

#[derive(Clone)]
pub(crate) struct Node<C: Coordinate> {
    pub(crate) store: Store<C>,
    /// In order, possibly with repeats; one fewer than the children.
    pub(crate) keys: Vec<Slope<C>>,
    pub(crate) children: Vec<NodeKey>,
    /// At a leaf, the chunks that ended in its span when last seen. No query
    /// reads them, so they are sorted and weeded only when they overflow.
    pub(crate) endpoints: Vec<ChunkKey>,
    pub(crate) parent: Option<NodeKey>,
    pub(crate) span: Interval<C>,
    /// At least the number of superfluous and lazily moved lines in the store.
    pub(crate) strays: usize,
}

impl<C: Coordinate> Node<C> {
    pub(crate) fn new(parent: Option<NodeKey>, span: Interval<C>) -> Self {
        Node {
            store: Store::default(),
            keys: Vec::new(),
            children: Vec::new(),
            endpoints: Vec::new(),
            parent,
            span,
            strays: 0,
        }
    }

    #[inline]
    pub(crate) fn needs_cleaning(&self) -> bool {
        2 * self.strays > self.store.len()
    }

    /// How many keys pass a test that holds for a prefix of them.
    #[inline(always)]
    pub(crate) fn count_keys(&self, passes: impl Fn(&Slope<C>) -> bool) -> usize {
        partition::<4>(self.keys.len(), |index| passes(&self.keys[index]))
    }

    #[inline]
    pub(crate) fn keys_before(&self, slope: &Slope<C>) -> usize {
        self.count_keys(|key| key.precedes(slope))
    }

    fn child_surrounding(&self, Interval([start, end]): &Interval<C>) -> Option<NodeKey> {
        let index = start.as_ref().map_or(0, |start| self.keys_before(start));
        let ends_in_time = self
            .keys
            .get(index)
            .is_none_or(|key| end.as_ref().is_some_and(|end| end.precedes(key)));
        self.children.get(index).copied().filter(|_| ends_in_time)
    }
}

#[derive(Clone)]
pub(crate) struct Nodes<C: Coordinate> {
    pub(crate) arena: SlotMap<NodeKey, Node<C>>,
    pub(crate) root: NodeKey,
}

impl<C: Coordinate> Nodes<C> {
    pub(crate) fn new() -> Self {
        let mut arena = SlotMap::with_capacity_and_key(1);
        let root = arena.insert(Node::new(None, Interval::EVERYTHING));
        Nodes { arena, root }
    }

    /// The lowest node whose span surrounds the interval. The search starts
    /// from `near`, unless that has been split.
    pub(crate) fn canonical(&self, interval: &Interval<C>, near: NodeKey) -> NodeKey {
        let mut key = if self.arena.contains_key(near) {
            near
        } else {
            self.root
        };
        while let Node {
            parent: Some(parent),
            span,
            ..
        } = &self.arena[key]
            && !span.surrounds(interval)
        {
            key = *parent;
        }
        while let Some(child) = self.arena[key].child_surrounding(interval) {
            counters::work(1);
            key = child;
        }
        key
    }

    /// The leaf that holds the interval's right end, if it has one.
    pub(crate) fn leaf_at_end(
        &self,
        interval: &Interval<C>,
        canonical: NodeKey,
    ) -> Option<NodeKey> {
        let end = interval.0[Side::Right].as_ref()?;
        std::iter::successors(Some(canonical), |&key| {
            let node = &self.arena[key];
            node.children.get(node.keys_before(end)).copied()
        })
        .last()
    }
}
