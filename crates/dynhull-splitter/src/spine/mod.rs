//! Level-linked (2,4)-trees whose elements have stable keys and are linked in a list.
//!
//! A [`Forest`](crate::Forest) is a spine whose elements are runs of its values. A key works as a
//! finger here. Every key that is passed in must be live.

mod check;
mod search;

use core::ops::{Index, IndexMut};

use slotmap::SlotMap;

use crate::End::{self, Back, Front};
use crate::nodes::{Anchors, Homes, LeafGap, NodeKey, Nodes, Place, index_of};

slotmap::new_key_type! {
    pub(crate) struct ElementKey;
}

#[derive(Clone, Debug)]
struct Element<T> {
    value: T,
    home: NodeKey,
    /// The adjacent elements. Of any two, at least one is in a leaf, so a leaf is O(1) away.
    neighbors: [Option<ElementKey>; 2],
}

type Elements<T> = SlotMap<ElementKey, Element<T>>;

impl<T> Homes<ElementKey> for Elements<T> {
    #[inline]
    fn record(&mut self, key: &ElementKey, home: NodeKey) {
        self[*key].home = home;
    }
}

/// One sequence in a [`Forest`](crate::Forest). The default one is empty, and fits any forest.
///
/// It does not know its length, since a split could not keep that up within its bound.
#[derive(Clone, Debug, Default)]
#[must_use = "its elements stay in the forest until it is discarded"]
pub struct Tree {
    anchors: Option<Anchors>,
}

impl Tree {
    /// Whether it has no elements. O(1).
    pub fn is_empty(&self) -> bool {
        self.anchors.is_none()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Spine<T> {
    nodes: Nodes<ElementKey, Elements<T>>,
}

impl<T> Index<ElementKey> for Spine<T> {
    type Output = T;

    #[inline]
    fn index(&self, key: ElementKey) -> &T {
        &self.elements()[key].value
    }
}

impl<T> IndexMut<ElementKey> for Spine<T> {
    #[inline]
    fn index_mut(&mut self, key: ElementKey) -> &mut T {
        &mut self.nodes.homes[key].value
    }
}

impl<T> Spine<T> {
    pub fn new() -> Self {
        let nodes = Nodes::default();
        Self { nodes }
    }

    /// A tree of the values, in the order given. O(n).
    pub fn build(&mut self, mut values: impl Iterator<Item = T>) -> Tree {
        let mut last = None;
        let anchors = self.nodes.build(|elements| {
            last = Some(add_element(elements, values.next()?, [last, None]));
            last
        });
        Tree { anchors }
    }

    /// The one method that accepts a key that is not live.
    #[inline]
    pub fn get(&self, key: ElementKey) -> Option<&T> {
        Some(&self.elements().get(key)?.value)
    }

    #[inline]
    pub fn end(&self, tree: &Tree, end: End) -> Option<ElementKey> {
        Some(*self.nodes.outer_item(tree.anchors.as_ref()?, end))
    }

    #[inline]
    pub fn neighbor(&self, key: ElementKey, side: End) -> Option<ElementKey> {
        self.elements()[key].neighbors[side]
    }

    /// Adds an element on one side of another. Amortized O(1).
    pub fn insert_beside(
        &mut self,
        tree: &mut Tree,
        key: ElementKey,
        side: End,
        value: T,
    ) -> ElementKey {
        let anchors = tree.anchors.as_mut().expect("the element is in this tree");
        let mut neighbors = self.elements()[key].neighbors;
        neighbors[side.opposite()] = Some(key);
        let gap = self.gap_beside(key, side);
        let added = add_element(&mut self.nodes.homes, value, neighbors);
        self.nodes.insert(anchors, gap, added);
        added
    }

    /// Amortized O(1).
    pub fn remove(&mut self, tree: &mut Tree, key: ElementKey) -> T {
        let place = self.place(key);
        if self.nodes[place.node].is_leaf() {
            self.nodes.remove_from_leaf(&mut tree.anchors, place);
        } else {
            let before = self.gap_beside(key, Front).leaf;
            self.nodes
                .remove_from_branch(&mut tree.anchors, place, before);
        }
        let element = self.nodes.homes.remove(key).expect("the key is live");
        link(&mut self.nodes.homes, element.neighbors);
        element.value
    }

    /// Moves an element and all after it to a new tree. Amortized O(log s), where s is the size of
    /// the smaller part.
    pub fn split_off(&mut self, tree: &mut Tree, key: ElementKey) -> Tree {
        let whole = tree.anchors.expect("the element is in this tree");
        let before = self.neighbor(key, Front);
        let [front, back] = self.nodes.split(whole, self.gap_beside(key, Front));
        link(&mut self.nodes.homes, [before, None]);
        link(&mut self.nodes.homes, [None, Some(key)]);
        tree.anchors = front;
        Tree { anchors: back }
    }

    /// Joins `back` to the end of `tree`. Amortized O(log s), where s is the size of the smaller.
    pub fn append(&mut self, tree: &mut Tree, back: Tree) {
        let seam = [self.end(tree, Back), self.end(&back, Front)];
        link(&mut self.nodes.homes, seam);
        tree.anchors = self.nodes.join([tree.anchors, back.anchors]);
    }

    /// Frees a tree and hands over its elements, in no particular order.
    pub fn discard(&mut self, tree: Tree, mut release: impl FnMut(T)) {
        if let Some(anchors) = tree.anchors {
            self.nodes.discard(anchors.root, &mut |elements, key| {
                if let Some(element) = elements.remove(key) {
                    release(element.value);
                }
            });
        }
    }

    fn elements(&self) -> &Elements<T> {
        &self.nodes.homes
    }

    #[inline]
    fn place(&self, key: ElementKey) -> Place {
        let home = self.elements()[key].home;
        Place::new(home, index_of(&self.nodes[home].items, key))
    }

    /// The gap on one side of a live key, in O(1).
    #[inline]
    fn gap_beside(&self, key: ElementKey, side: End) -> LeafGap {
        let element = &self.elements()[key];
        if self.nodes[element.home].is_leaf() {
            let Place { node: leaf, index } = self.place(key);
            let index = side.gap_beside(index.into());
            return LeafGap { leaf, index };
        }
        let neighbor = element.neighbors[side].expect("outer elements are in leaves");
        self.nodes
            .outer_gap(self.elements()[neighbor].home, side.opposite())
    }
}

/// Stores a value between two neighbours. It gets its home when its key enters a node.
#[inline]
fn add_element<T>(
    elements: &mut Elements<T>,
    value: T,
    neighbors: [Option<ElementKey>; 2],
) -> ElementKey {
    let home = NodeKey::default();
    let key = elements.insert(Element {
        value,
        home,
        neighbors,
    });
    for side in End::BOTH {
        if let Some(neighbor) = neighbors[side] {
            elements[neighbor].neighbors[side.opposite()] = Some(key);
        }
    }
    key
}

/// Makes two elements adjacent. One that is paired with `None` becomes an end.
fn link<T>(elements: &mut Elements<T>, pair: [Option<ElementKey>; 2]) {
    for side in End::BOTH {
        if let Some(key) = pair[side] {
            elements[key].neighbors[side.opposite()] = pair[side.opposite()];
        }
    }
}
