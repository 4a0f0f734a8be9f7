//! A long chain, as a B-tree whose nodes count their vertices.
//!
//! A node is split when it is too full and dropped when it is empty, but nodes are never merged.
//! The height is thus logarithmic in the number of insertions since the tree was built, and no
//! tree outlives a turn of the stacks.

use std::borrow::Cow;
use std::ops::Range;

use dynhull_chain::partition;
use dynhull_predicates::{Coordinate, Point, counters};

use super::view::search_array;
use crate::SlidingVertex;

/// The most vertices of a leaf, and the most children of a branch.
const WIDTH: usize = if cfg!(test) { 4 } else { 48 };

/// A run of vertices, which is not empty.
#[derive(Clone, Debug)]
pub(super) struct Tree<C> {
    len: usize,
    /// The first and the last position. The edge between two siblings is read from these.
    ends: [Point<C>; 2],
    node: Node<C>,
}

#[derive(Clone, Debug)]
enum Node<C> {
    Leaf(Vec<SlidingVertex<C>>),
    Branch(Vec<Tree<C>>),
}

impl<C: Coordinate> Node<C> {
    fn ends(&self) -> [Point<C>; 2] {
        match self {
            Node::Leaf(vertices) => [0, vertices.len() - 1].map(|at| vertices[at].point.clone()),
            Node::Branch(children) => [
                children[0].ends[0].clone(),
                children[children.len() - 1].ends[1].clone(),
            ],
        }
    }

    fn len(&self) -> usize {
        match self {
            Node::Leaf(vertices) => vertices.len(),
            Node::Branch(children) => children.iter().map(|child| child.len).sum(),
        }
    }
}

impl<C: Coordinate> From<Node<C>> for Tree<C> {
    fn from(node: Node<C>) -> Self {
        let (len, ends) = (node.len(), node.ends());
        Tree { len, ends, node }
    }
}

/// The child that holds a rank, and the rank within it. The last child takes all beyond the end.
#[inline]
fn child_with<C>(children: &[Tree<C>], mut rank: usize) -> (usize, usize) {
    counters::work(1);
    let mut index = 0;
    while rank >= children[index].len && index + 1 < children.len() {
        rank -= children[index].len;
        index += 1;
    }
    (index, rank)
}

/// Takes away the second half of a node's items if there are too many.
fn overflow<T>(items: &mut Vec<T>) -> Option<Vec<T>> {
    (items.len() >= WIDTH).then(|| items.split_off(WIDTH / 2))
}

fn remove_and_shrink<T>(items: &mut Vec<T>, index: usize) {
    items.remove(index);
    if 4 * items.len() <= items.capacity() {
        items.shrink_to(2 * items.len());
    }
}

impl<C: Coordinate> Tree<C> {
    /// O(n).
    pub(super) fn new(vertices: &[SlidingVertex<C>]) -> Self {
        counters::work(vertices.len());
        if vertices.len() < WIDTH {
            return Node::Leaf(vertices.to_vec()).into();
        }
        let mut per_child = WIDTH / 2;
        while per_child * (WIDTH / 2) < vertices.len() {
            per_child *= WIDTH / 2;
        }
        Node::Branch(vertices.chunks(per_child).map(Tree::new).collect()).into()
    }

    /// The vertices from a rank to the end of its leaf.
    pub(super) fn rest_of_leaf(&self, mut rank: usize) -> &[SlidingVertex<C>] {
        let mut tree = self;
        loop {
            match &tree.node {
                Node::Leaf(vertices) => return &vertices[rank..],
                Node::Branch(children) => {
                    let (index, within) = child_with(children, rank);
                    (tree, rank) = (&children[index], within);
                }
            }
        }
    }

    /// The vertices of a range of ranks. They are copied only if they are in several leaves.
    pub(super) fn run(&self, ranks: Range<usize>) -> Cow<'_, [SlidingVertex<C>]> {
        match self.rest_of_leaf(ranks.start).get(..ranks.len()) {
            Some(run) => Cow::Borrowed(run),
            None => ranks
                .map(|rank| self.rest_of_leaf(rank)[0].clone())
                .collect(),
        }
    }

    /// The number of vertices that are less than a point, and whether the next one is at the point.
    pub(super) fn find(&self, point: &Point<C>) -> (usize, bool) {
        let (mut tree, mut before) = (self, 0);
        loop {
            match &tree.node {
                Node::Leaf(vertices) => {
                    let rank = partition::<4>(vertices.len(), |at| vertices[at].point < *point);
                    let is_there = vertices.get(rank).is_some_and(|it| it.point == *point);
                    return (before + rank, is_there);
                }
                Node::Branch(children) => {
                    let index =
                        partition::<4>(children.len() - 1, |at| children[at].ends[1] < *point);
                    before += children[..index].iter().map(|it| it.len).sum::<usize>();
                    tree = &children[index];
                }
            }
        }
    }

    /// How many edges pass a test that holds for a prefix of them.
    pub(super) fn search(&self, passes: &impl Fn(&Point<C>, &Point<C>) -> bool) -> usize {
        let (mut tree, mut before) = (self, 0);
        loop {
            match &tree.node {
                Node::Leaf(vertices) => return before + search_array(vertices, passes),
                Node::Branch(children) => {
                    let index = partition::<4>(children.len() - 1, |index| {
                        passes(&children[index].ends[1], &children[index + 1].ends[0])
                    });
                    before += children[..index].iter().map(|it| it.len).sum::<usize>();
                    tree = &children[index];
                }
            }
        }
    }

    pub(super) fn insert(&mut self, rank: usize, vertex: &SlidingVertex<C>) {
        if let Some(second) = self.insert_or_split(rank, vertex) {
            let first = std::mem::replace(&mut self.node, Node::Leaf(Vec::new()));
            *self = Node::Branch(vec![first.into(), second]).into();
        }
    }

    /// Returns the second half of this tree if it had to be split.
    fn insert_or_split(&mut self, rank: usize, vertex: &SlidingVertex<C>) -> Option<Self> {
        let second = match &mut self.node {
            Node::Leaf(vertices) => {
                vertices.insert(rank, vertex.clone());
                overflow(vertices).map(Node::Leaf)
            }
            Node::Branch(children) => {
                let (index, within) = child_with(children, rank);
                if let Some(sibling) = children[index].insert_or_split(within, vertex) {
                    children.insert(index + 1, sibling);
                }
                overflow(children).map(Node::Branch)
            }
        };
        let second = second.map(Tree::from);
        self.len = self.len + 1 - second.as_ref().map_or(0, |second| second.len);
        self.ends = self.node.ends();
        second
    }

    /// Removes a vertex that is not the only one.
    pub(super) fn remove(&mut self, rank: usize) {
        match &mut self.node {
            Node::Leaf(vertices) => remove_and_shrink(vertices, rank),
            Node::Branch(children) => match child_with(children, rank) {
                (index, _) if children[index].len == 1 => remove_and_shrink(children, index),
                (index, within) => children[index].remove(within),
            },
        }
        self.len -= 1;
        self.ends = self.node.ends();
    }

    pub(super) fn append_to(self, array: &mut Vec<SlidingVertex<C>>) {
        match self.node {
            Node::Leaf(vertices) => {
                counters::work(vertices.len());
                array.extend(vertices);
            }
            Node::Branch(children) => children.into_iter().for_each(|it| it.append_to(array)),
        }
    }

    /// Returns the number of vertices.
    pub(super) fn check_invariants(&self) -> Result<usize, String> {
        let width = match &self.node {
            Node::Leaf(vertices) => vertices.len(),
            Node::Branch(children) => {
                for child in children {
                    child.check_invariants()?;
                }
                children.len()
            }
        };
        dynhull_predicates::ensure!(
            (1..WIDTH).contains(&width)
                && (self.len, &self.ends) == (self.node.len(), &self.node.ends()),
            "sliding hull: a node is neither empty nor full, and knows its length and its ends"
        );
        Ok(self.len)
    }
}
