//! A small set's tree in plain values, from which the picture in the docs is drawn.

use dynhull_predicates::{Coordinate, Point};

use crate::node::{Node, Role, WHOLE};
use crate::{JoinDelete, Set};

#[doc(hidden)]
pub struct NodeSketch<C> {
    pub is_extractor: bool,
    /// The points of a leaf, or an extractor's extracted set.
    pub stored: Vec<Point<C>>,
    pub hull: Vec<Point<C>>,
    pub children: Vec<NodeSketch<C>>,
}

impl<C: Coordinate, T> JoinDelete<C, T> {
    #[doc(hidden)]
    pub fn sketch(&self, set: Set) -> NodeSketch<C> {
        self.sketch_node(&self.forest.nodes[self.roots[set]])
    }

    fn sketch_node(&self, node: &Node<C>) -> NodeSketch<C> {
        let children = node.as_merge().into_iter().flat_map(|it| it.children);
        let children = children.flatten().map(|child| &self.forest.nodes[child]);
        NodeSketch {
            is_extractor: node.as_merge().is_some_and(|it| it.role == Role::Extractor),
            stored: node.own_points().map(|it| it.0.clone()).collect(),
            hull: node.offer(WHOLE).map(|it| it.0).collect(),
            children: children.map(|child| self.sketch_node(child)).collect(),
        }
    }
}
