//! Deleting a hull vertex: down its chain of links, then up with one replace a level.

use dynhull_predicates::{Coordinate, Side, counters};
use smallvec::SmallVec;

use crate::forest::{Forest, Liveness, Task};
use crate::node::{Body, NodeKey, Span, Spot};

impl<C: Coordinate> Forest<C> {
    pub(crate) fn delete(&mut self, node: NodeKey, vertex: Spot, is_live: Liveness) {
        self.tasks
            .push(Task::Purge(node, self.nodes[node].around(vertex)));
        self.cut(node, vertex, is_live);
    }

    /// Removes the vertex where it is stored, and leaves the way back up as tasks.
    /// The caller purges `node`.
    fn cut(&mut self, mut node: NodeKey, mut vertex: Spot, is_live: Liveness) {
        loop {
            let merge = match &mut self.nodes[node].body {
                Body::Leaf(leaf) => return leaf.remove(vertex.slot(), is_live),
                Body::Merge(merge) => merge,
            };
            let Some((child, below)) = merge.source(vertex.locator()) else {
                merge
                    .merger
                    .replace_unchecked(vertex.locator(), std::iter::empty());
                return;
            };
            let span = self.nodes[child].around(below);
            self.tasks.push(Task::Absorb {
                node,
                vertex,
                child,
                span,
            });
            (node, vertex) = (child, below);
        }
    }

    /// Replaces a vertex of `node` by what has surfaced in `span` of its child. If one of those
    /// points is dead, the child is purged first, and this task is put back.
    pub(crate) fn absorb(
        &mut self,
        node: NodeKey,
        vertex: Spot,
        child: NodeKey,
        span: Span,
        is_live: Liveness,
    ) {
        let [parent, below] = self
            .nodes
            .get_disjoint_mut([node, child])
            .expect("a node is not its own child");
        let mut surfaced = SmallVec::<[_; 4]>::new();
        for entry in below.offer(span) {
            if !is_live(entry.1.member) {
                return self.tasks.extend([
                    Task::Absorb {
                        node,
                        vertex,
                        child,
                        span,
                    },
                    Task::Purge(child, span),
                ]);
            }
            surfaced.push(entry);
        }
        let merge = parent.merge_mut();
        // A child's hull only shrinks, as Replace requires.
        merge
            .merger
            .replace_unchecked(vertex.locator(), surfaced.drain(..));
        merge.peak = merge.peak.max(merge.merger.len());
        // Settling changes the child's spots, so it had to wait until no task held one. Now only the
        // parent's merger does, and that is relinked afterwards.
        if below.is_unsettled() {
            self.tasks
                .extend([Task::Relink { node, child }, Task::Settle(child)]);
        }
    }

    /// Carries out the first postponed deletion in a span of the hull. It leaves a task for the rest
    /// of the span, so that no live vertex is looked at twice.
    pub(crate) fn purge(&mut self, key: NodeKey, mut span: Span, is_live: Liveness) {
        let node = &self.nodes[key];
        let dead = node
            .between(span)
            .find(|&vertex| !is_live(node.get(vertex).1));
        if let Some(vertex) = dead {
            counters::event("postponed deletion");
            span[Side::Left] = node.step(Some(vertex), Side::Left);
            self.tasks.push(Task::Purge(key, span));
            self.cut(key, vertex, is_live);
        }
    }
}
