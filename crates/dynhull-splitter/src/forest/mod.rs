//! Trees that share an arena, with fingers that follow their elements.

mod check;
mod finger;
mod iter;
mod search;

use slotmap::SlotMap;

use crate::End::{self, Back, Front};
use crate::nodes::{Anchors, Gap, Homes, NodeKey, Nodes, Place, index_of};
pub use finger::{Finger, StaleFinger};
pub use iter::Iter;

#[derive(Clone, Debug)]
struct Element<T> {
    value: T,
    home: NodeKey,
    /// The adjacent elements. Of any two, at least one is in a leaf, so a leaf is O(1) away.
    neighbors: [Option<Finger>; 2],
}

type Elements<T> = SlotMap<Finger, Element<T>>;

impl<T> Homes<Finger> for Elements<T> {
    #[inline]
    fn record(&mut self, finger: &Finger, home: NodeKey) {
        self[*finger].home = home;
    }
}

/// One sequence in a [`Forest`]. The default one is empty, and fits any forest.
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

/// An arena of level-linked (2,4)-trees, which can be split and joined without moving an element.
///
/// A [`Tree`] keeps its elements in the order in which they were placed, and never compares them.
/// A [`Finger`] stays valid until its element is removed, whichever tree that ends up in.
///
/// ```
/// use dynhull_splitter::Forest;
///
/// let mut forest = Forest::new();
/// let mut deck = forest.build(1..=6);
/// let five = forest.partition_point(&deck, |&card| card < 5).unwrap();
///
/// let mut cut = forest.split_off(&mut deck, five)?;
/// forest.append(&mut cut, deck);
/// assert!(forest.iter(&cut).eq(&[5, 6, 1, 2, 3, 4]));
/// assert_eq!(forest.first(&cut), Some(five));
/// # Ok::<(), dynhull_splitter::StaleFinger>(())
/// ```
///
/// A stale finger gives `None` or an error, and changes nothing. Other mix-ups cannot be detected
/// in O(1): a finger passed with a tree that does not hold it, a tree of another forest, or a tree
/// whose clone has been changed. They may give wrong results or a panic, then or later, but never
/// a hang. `Tree` is `Clone` so that it can accompany a clone of its forest.
#[derive(Clone, Debug)]
pub struct Forest<T> {
    nodes: Nodes<Finger, Elements<T>>,
}

impl<T> Default for Forest<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Forest<T> {
    /// A forest with no elements. O(1).
    pub fn new() -> Self {
        let nodes = Nodes::default();
        Self { nodes }
    }

    /// The number of elements in all trees together. O(1).
    pub fn len(&self) -> usize {
        self.elements().len()
    }

    /// Whether all trees are empty. O(1).
    pub fn is_empty(&self) -> bool {
        self.elements().is_empty()
    }

    /// A tree of the values, in the order given. O(n).
    pub fn build(&mut self, values: impl IntoIterator<Item = T>) -> Tree {
        let mut values = values.into_iter();
        self.nodes.homes.reserve(values.size_hint().0);
        let mut last = None;
        let anchors = self.nodes.build(|elements| {
            last = Some(add_element(elements, values.next()?, [last, None]));
            last
        });
        Tree { anchors }
    }

    /// The element at a finger, or `None` if it is stale. O(1).
    pub fn get(&self, finger: Finger) -> Option<&T> {
        Some(&self.elements().get(finger)?.value)
    }

    /// The element at a finger, or `None` if it is stale. O(1).
    pub fn get_mut(&mut self, finger: Finger) -> Option<&mut T> {
        Some(&mut self.nodes.homes.get_mut(finger)?.value)
    }

    /// The finger at one end of a tree. O(1).
    pub fn end(&self, tree: &Tree, end: End) -> Option<Finger> {
        Some(*self.nodes.outer_item(tree.anchors.as_ref()?, end))
    }

    /// The finger at the first element of a tree. O(1).
    pub fn first(&self, tree: &Tree) -> Option<Finger> {
        self.end(tree, Front)
    }

    /// The finger at the last element of a tree. O(1).
    pub fn last(&self, tree: &Tree) -> Option<Finger> {
        self.end(tree, Back)
    }

    /// The adjacent finger towards one end; `None` at that end or for a stale finger. O(1).
    pub fn neighbor(&self, finger: Finger, side: End) -> Option<Finger> {
        self.elements().get(finger)?.neighbors[side]
    }

    /// The elements of a tree, from either end. O(1) each.
    pub fn iter(&self, tree: &Tree) -> Iter<'_, T> {
        self.between(self.first(tree), self.last(tree))
    }

    /// Adds an element at one end of a tree. Amortized O(1).
    pub fn push(&mut self, tree: &mut Tree, end: End, value: T) -> Finger {
        let mut neighbors = [None; 2];
        neighbors[end.opposite()] = self.end(tree, end);
        let finger = add_element(&mut self.nodes.homes, value, neighbors);
        self.nodes.push(&mut tree.anchors, end, finger);
        finger
    }

    /// Removes the element at one end of a tree. Amortized O(1).
    pub fn pop(&mut self, tree: &mut Tree, end: End) -> Option<T> {
        self.remove(tree, self.end(tree, end)?)
    }

    /// Adds an element on one side of a finger. Amortized O(1).
    ///
    /// # Errors
    /// Gives the value back if the finger is stale.
    pub fn insert_beside(
        &mut self,
        tree: &mut Tree,
        finger: Finger,
        side: End,
        value: T,
    ) -> Result<Finger, StaleFinger<T>> {
        let (Some(element), Some(anchors)) = (self.elements().get(finger), &mut tree.anchors)
        else {
            return Err(StaleFinger(value));
        };
        let mut neighbors = element.neighbors;
        neighbors[side.opposite()] = Some(finger);
        let gap = self.gap_beside(finger, side);
        let added = add_element(&mut self.nodes.homes, value, neighbors);
        self.nodes.insert(anchors, gap, added);
        Ok(added)
    }

    /// Removes the element at a finger, or gives `None` if it is stale. Amortized O(1).
    pub fn remove(&mut self, tree: &mut Tree, finger: Finger) -> Option<T> {
        if tree.is_empty() || !self.elements().contains_key(finger) {
            return None;
        }
        let place = self.place(finger);
        if self.nodes[place.node].is_leaf() {
            self.nodes.remove_from_leaf(&mut tree.anchors, place);
        } else {
            let before = self.gap_beside(finger, Front).leaf;
            self.nodes
                .remove_from_branch(&mut tree.anchors, place, before);
        }
        let element = self.nodes.homes.remove(finger)?;
        link(&mut self.nodes.homes, element.neighbors);
        Some(element.value)
    }

    /// Moves the element at a finger and all after it to a new tree. Amortized O(log s), where s is
    /// the size of the smaller part.
    ///
    /// # Errors
    /// If the finger is stale.
    pub fn split_off(&mut self, tree: &mut Tree, finger: Finger) -> Result<Tree, StaleFinger> {
        let (Some(element), Some(whole)) = (self.elements().get(finger), tree.anchors) else {
            return Err(StaleFinger(()));
        };
        let before = element.neighbors[Front];
        let [front, back] = self.nodes.split(whole, self.gap_beside(finger, Front));
        link(&mut self.nodes.homes, [before, None]);
        link(&mut self.nodes.homes, [None, Some(finger)]);
        tree.anchors = front;
        Ok(Tree { anchors: back })
    }

    /// Joins `back` to the end of `tree`. Amortized O(log s), where s is the size of the smaller.
    pub fn append(&mut self, tree: &mut Tree, back: Tree) {
        let seam = [self.last(tree), self.first(&back)];
        link(&mut self.nodes.homes, seam);
        tree.anchors = self.nodes.join([tree.anchors, back.anchors]);
    }

    /// Drops the elements of a tree; their fingers become stale. O(n).
    pub fn discard(&mut self, tree: Tree) {
        if let Some(anchors) = tree.anchors {
            let release = &mut |elements: &mut Elements<T>, finger| drop(elements.remove(finger));
            self.nodes.discard(anchors.root, release);
        }
    }

    fn elements(&self) -> &Elements<T> {
        &self.nodes.homes
    }

    #[inline]
    fn place(&self, finger: Finger) -> Place {
        let home = self.elements()[finger].home;
        Place::new(home, index_of(&self.nodes[home].items, finger))
    }

    /// The gap on one side of a live finger, in O(1).
    #[inline]
    fn gap_beside(&self, finger: Finger, side: End) -> Gap {
        let element = &self.elements()[finger];
        if self.nodes[element.home].is_leaf() {
            let Place { node: leaf, index } = self.place(finger);
            let index = side.gap_beside(index.into());
            return Gap { leaf, index };
        }
        let neighbor = element.neighbors[side].expect("outer elements are in leaves");
        self.nodes
            .outer_gap(self.elements()[neighbor].home, side.opposite())
    }
}

/// Stores a value between two neighbours. It gets its home when its finger enters a node.
#[inline]
fn add_element<T>(elements: &mut Elements<T>, value: T, neighbors: [Option<Finger>; 2]) -> Finger {
    let home = NodeKey::default();
    let finger = elements.insert(Element {
        value,
        home,
        neighbors,
    });
    for side in End::BOTH {
        if let Some(neighbor) = neighbors[side] {
            elements[neighbor].neighbors[side.opposite()] = Some(finger);
        }
    }
    finger
}

/// Makes two elements adjacent. One that is paired with `None` becomes an end.
fn link<T>(elements: &mut Elements<T>, pair: [Option<Finger>; 2]) {
    for side in End::BOTH {
        if let Some(finger) = pair[side] {
            elements[finger].neighbors[side.opposite()] = pair[side.opposite()];
        }
    }
}
