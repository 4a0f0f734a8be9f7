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
    Branch(Branch<C>),
}

#[derive(Clone, Debug)]
struct Branch<C> {
    children: Vec<Tree<C>>,
    /// For each child, how many vertices the earlier ones have. These stand apart from the
    /// children so that a search by rank reads little memory.
    starts: Vec<u32>,
}

impl<C> Branch<C> {
    fn new(children: Vec<Tree<C>>) -> Self {
        let starts = starts_of(&children).collect();
        Branch { children, starts }
    }

    /// The child that holds a rank, and the rank within it. The last child takes all beyond the end.
    #[inline]
    fn child_with(&self, rank: usize) -> (usize, usize) {
        counters::work(1);
        let is_reached = |&start: &u32| u32::from(start <= rank as u32);
        let index = self.starts.iter().map(is_reached).sum::<u32>() as usize - 1;
        (index, rank - self.starts[index] as usize)
    }

    /// Follows the coming or going of one vertex in a child.
    fn shift_after(&mut self, index: usize, by: i32) {
        for start in &mut self.starts[index + 1..] {
            *start = start.wrapping_add_signed(by);
        }
    }
}

/// A sliding hull has fewer than 2³² points.
fn starts_of<C>(children: &[Tree<C>]) -> impl Iterator<Item = u32> {
    children.iter().scan(0, |before, child| {
        Some(std::mem::replace(before, *before + child.len as u32))
    })
}

impl<C: Coordinate> Node<C> {
    fn ends(&self) -> [Point<C>; 2] {
        match self {
            Node::Leaf(vertices) => [0, vertices.len() - 1].map(|at| vertices[at].point.clone()),
            Node::Branch(Branch { children, .. }) => [
                children[0].ends[0].clone(),
                children[children.len() - 1].ends[1].clone(),
            ],
        }
    }

    fn len(&self) -> usize {
        match self {
            Node::Leaf(vertices) => vertices.len(),
            Node::Branch(branch) => branch.children.iter().map(|child| child.len).sum(),
        }
    }
}

impl<C: Coordinate> From<Node<C>> for Tree<C> {
    fn from(node: Node<C>) -> Self {
        let (len, ends) = (node.len(), node.ends());
        Tree { len, ends, node }
    }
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
        let children = vertices.chunks(per_child).map(Tree::new).collect();
        Node::Branch(Branch::new(children)).into()
    }

    /// The vertices from a rank to the end of its leaf.
    pub(super) fn rest_of_leaf(&self, mut rank: usize) -> &[SlidingVertex<C>] {
        let mut tree = self;
        loop {
            match &tree.node {
                Node::Leaf(vertices) => return &vertices[rank..],
                Node::Branch(branch) => {
                    let (index, within) = branch.child_with(rank);
                    (tree, rank) = (&branch.children[index], within);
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
                Node::Branch(Branch { children, starts }) => {
                    let index =
                        partition::<4>(children.len() - 1, |at| children[at].ends[1] < *point);
                    before += starts[index] as usize;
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
                Node::Branch(Branch { children, starts }) => {
                    let index = partition::<4>(children.len() - 1, |index| {
                        passes(&children[index].ends[1], &children[index + 1].ends[0])
                    });
                    before += starts[index] as usize;
                    tree = &children[index];
                }
            }
        }
    }

    pub(super) fn insert(&mut self, rank: usize, vertex: &SlidingVertex<C>) {
        if let Some(second) = self.insert_or_split(rank, vertex) {
            let first = std::mem::replace(&mut self.node, Node::Leaf(Vec::new()));
            *self = Node::Branch(Branch::new(vec![first.into(), second])).into();
        }
    }

    /// Returns the second half of this tree if it had to be split.
    fn insert_or_split(&mut self, rank: usize, vertex: &SlidingVertex<C>) -> Option<Self> {
        let second = match &mut self.node {
            Node::Leaf(vertices) => {
                vertices.insert(rank, vertex.clone());
                overflow(vertices).map(Node::Leaf)
            }
            Node::Branch(branch) => {
                let (index, within) = branch.child_with(rank);
                branch.shift_after(index, 1);
                let sibling = branch.children[index].insert_or_split(within, vertex);
                sibling.and_then(|sibling| {
                    let mut children = std::mem::take(&mut branch.children);
                    children.insert(index + 1, sibling);
                    let second = overflow(&mut children).map(Branch::new);
                    *branch = Branch::new(children);
                    second.map(Node::Branch)
                })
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
            Node::Branch(branch) => {
                let (index, within) = branch.child_with(rank);
                branch.shift_after(index, -1);
                if branch.children[index].len == 1 {
                    remove_and_shrink(&mut branch.children, index);
                    remove_and_shrink(&mut branch.starts, index);
                } else {
                    branch.children[index].remove(within);
                }
            }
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
            Node::Branch(branch) => {
                for child in branch.children {
                    child.append_to(array);
                }
            }
        }
    }

    /// Returns the number of vertices.
    pub(super) fn check_invariants(&self) -> Result<usize, String> {
        let width = match &self.node {
            Node::Leaf(vertices) => vertices.len(),
            Node::Branch(Branch { children, starts }) => {
                for child in children {
                    child.check_invariants()?;
                }
                dynhull_predicates::ensure!(
                    starts_of(children).eq(starts.iter().copied()),
                    "sliding hull: a branch knows where each child starts"
                );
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
