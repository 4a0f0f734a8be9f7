//! The trees of all sets, and the loop that repairs them.
//!
//! One-point joins make a tree as deep as it is large, so nothing here
//! recurses: work that is still due waits on a stack of tasks.

use dynhull_merger::Merger;
use dynhull_predicates::{Coordinate, Point, counters};
use slotmap::SlotMap;

use crate::node::{Body, Link, Merge, Node, NodeKey, Role, Span, Spot};
use crate::{BlockTuning, Member};

/// Points in convex position that belong to no child.
pub(crate) type Extracted<C> = Vec<(Point<C>, Link)>;

/// Whether a point is still in its set, rather than waiting to be deleted.
/// It is dynamic so that the forest is compiled once for all types of value.
pub(crate) type Liveness<'a> = &'a dyn Fn(Member) -> bool;

#[derive(Clone, Debug)]
pub(crate) enum Task<C> {
    /// Delete a hull vertex from the node's subtree, and the dead that surface.
    Delete(NodeKey, Spot),
    /// Replace `vertex` by what now fills `span` in the child, once that is all live.
    Absorb {
        node: NodeKey,
        vertex: Spot,
        child: NodeKey,
        span: Span,
    },
    /// Delete the dead from a span of the node's hull.
    Purge(NodeKey, Span),
    /// Delete many hull vertices, given left to right. The node's other spots may change.
    DeleteAll(NodeKey, Vec<Spot>),
    /// Restore the node's space bounds. Its hull stays, but its spots may change.
    Settle(NodeKey),
    /// Make the node's merger anew from its children.
    Recreate(NodeKey, Extracted<C>),
    /// Tell the node's merger the new spots of a child that was settled.
    Relink { node: NodeKey, child: NodeKey },
}

#[derive(Clone, Debug)]
pub(crate) struct Forest<C: Coordinate> {
    pub(crate) nodes: SlotMap<NodeKey, Node<C>>,
    pub(crate) tasks: Vec<Task<C>>,
    pub(crate) tuning: BlockTuning,
}

impl<C: Coordinate> Forest<C> {
    pub(crate) fn new(tuning: BlockTuning) -> Self {
        Forest {
            nodes: SlotMap::with_key(),
            tasks: Vec::new(),
            tuning,
        }
    }

    pub(crate) fn run(&mut self, is_live: Liveness) {
        while let Some(task) = self.tasks.pop() {
            counters::work(1);
            match task {
                Task::Delete(node, vertex) => self.delete(node, vertex, is_live),
                Task::Absorb {
                    node,
                    vertex,
                    child,
                    span,
                } => self.absorb(node, vertex, child, span, is_live),
                Task::Purge(node, span) => self.purge(node, span, is_live),
                Task::DeleteAll(node, vertices) => self.delete_all(node, vertices, is_live),
                Task::Settle(node) => self.settle(node),
                Task::Recreate(node, extracted) => self.recreate(node, extracted),
                Task::Relink { node, child } => self.relink(node, child),
            }
        }
    }

    /// A merge of the children's hulls. Without a first child, `extracted` takes its place.
    pub(crate) fn merge(
        &self,
        extracted: Extracted<C>,
        children: [Option<NodeKey>; 2],
        role: Role,
        slack: usize,
    ) -> Body<C> {
        let [first, second] =
            children.map(|child| child.map(|child| self.nodes[child].offer_all()));
        let merger = Merger::with_scan_limit(
            first.unwrap_or(extracted),
            second.unwrap_or_default(),
            self.tuning.scan_limit,
        )
        .expect("both inputs are upper hulls");
        Body::Merge(Box::new(Merge {
            peak: merger.len(),
            merger,
            children,
            role,
            slack,
        }))
    }

    /// Frees a subtree, and passes `visit` each point in it, live or dead.
    pub(crate) fn fell(&mut self, root: NodeKey, visit: &mut dyn FnMut(&Point<C>, Member)) {
        let mut standing = vec![root];
        while let Some(node) = standing.pop().and_then(|key| self.nodes.remove(key)) {
            counters::work(1);
            node.own_points()
                .for_each(|(point, member)| visit(point, member));
            standing.extend(
                node.as_merge()
                    .iter()
                    .flat_map(|merge| merge.children)
                    .flatten(),
            );
        }
    }
}
