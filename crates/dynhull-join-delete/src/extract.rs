//! Linear space: moving a large hull out of the subtree that it came from.
//!
//! A vertex of a set's hull is also a vertex in every merger on the path down to its leaf, which
//! could take O(n log n) space or more. So a large hull is deleted from the subtree and kept as an
//! *extracted set*. A new merger, the *extractor*, merges that set with what remains.

use dynhull_merger::Input;
use dynhull_predicates::{Coordinate, counters};

use crate::forest::{Extracted, Forest, Liveness, Task};
use crate::node::{Body, INPUTS, Link, Merge, Node, NodeKey, Role, Spot, WHOLE};

/// A point on an extractor's hull that comes from the subtree below is *propagated*, and takes room
/// at both levels. There are at most this many for each point that the extractor stores or hides.
/// A point is stored by one node and hidden by one, so the copies are O(n) in all.
const MOST_PROPAGATED: usize = 4;

/// A merger that loses one point in this many at once is made anew. That is O(1) for each of them.
const RECREATION_SHARE: usize = 8;

/// A merger that has room for this many times its points is made anew. That is O(1) for each point
/// that has left it.
const MOST_ROOM: usize = 8;

impl<C: Coordinate> Merge<C> {
    /// The paper's extractor invariant, with other constants.
    fn needs_extraction(&self) -> bool {
        let hull = self.merger.hull_len();
        match self.role {
            Role::Join => hull > self.slack,
            Role::Extractor => {
                let propagated = hull - self.merger.input_len(Input::A);
                propagated > MOST_PROPAGATED * (self.merger.len() - propagated) + self.slack
            }
            Role::Remainder => false,
        }
    }

    fn wastes_room(&self) -> bool {
        self.peak > MOST_ROOM * self.merger.len() + self.slack
    }

    /// The extracted set, less some vertices given left to right.
    fn extracted_without(&self, leaving: &[Spot]) -> Extracted<C> {
        if self.role != Role::Extractor {
            return Vec::new();
        }
        let leaving = leaving.iter().map(|spot| spot.locator());
        let mut leaving = leaving
            .filter(|&vertex| self.merger.input_of(vertex) == Some(Input::A))
            .peekable();
        let staying = self
            .merger
            .input(Input::A)
            .filter(|vertex| leaving.next_if_eq(vertex).is_none());
        staying
            .map(|vertex| self.get(vertex))
            .map(|(point, link)| (point.clone(), link))
            .collect()
    }

    /// The spots in a child of those vertices that came from it.
    fn spots_in(&self, child: NodeKey, vertices: impl Iterator<Item = Spot>) -> Vec<Spot> {
        let sources = vertices.filter_map(|vertex| self.source(vertex.locator()));
        sources
            .filter_map(|(source, below)| (source == child).then_some(below))
            .collect()
    }
}

impl<C: Coordinate> Node<C> {
    #[inline]
    pub(crate) fn is_unsettled(&self) -> bool {
        self.as_merge()
            .is_some_and(|merge| merge.needs_extraction() || merge.wastes_room())
    }
}

impl<C: Coordinate> Forest<C> {
    pub(crate) fn settle(&mut self, key: NodeKey) {
        match self.nodes[key].as_merge() {
            Some(merge) if merge.needs_extraction() => self.extract(key),
            Some(merge) if merge.wastes_room() => {
                counters::event("merger shrunk");
                self.recreate(key, merge.extracted_without(&[]));
            }
            _ => {}
        }
    }

    /// Makes the node's whole hull its extracted set.
    fn extract(&mut self, key: NodeKey) {
        counters::event("extraction");
        let node = &self.nodes[key];
        let mut hull = node.offer_all();
        let spots = hull.iter().map(|(_, link)| link.below);
        let (remainder, leaving) = match node.as_merge() {
            Some(
                merge @ &Merge {
                    role: Role::Extractor,
                    children: [_, Some(remainder)],
                    ..
                },
            ) => (remainder, merge.spots_in(remainder, spots)),
            _ => (self.sink(key), spots.collect()),
        };
        hull.iter_mut()
            .for_each(|(_, link)| *link = Link::extracted(link.member));
        self.tasks.extend([
            Task::Recreate(key, hull),
            Task::Settle(remainder),
            Task::DeleteAll(remainder, leaving),
        ]);
    }

    /// Moves a join below a new extractor, which takes over its key and is still to be recreated.
    fn sink(&mut self, key: NodeKey) -> NodeKey {
        let join = self.nodes[key].merge_mut();
        join.role = Role::Remainder;
        let slack = join.slack;
        let extractor = self.merge(Vec::new(), [None, None], Role::Extractor, slack);
        let node = &mut self.nodes[key];
        let sunk = Node {
            weight: node.weight,
            body: std::mem::replace(&mut node.body, extractor),
        };
        let remainder = self.nodes.insert(sunk);
        self.nodes[key].merge_mut().children = [None, Some(remainder)];
        remainder
    }

    pub(crate) fn delete_all(&mut self, key: NodeKey, vertices: Vec<Spot>, is_live: Liveness) {
        match &mut self.nodes[key].body {
            _ if vertices.is_empty() => {}
            Body::Leaf(leaf) => leaf.remove_all(vertices.into_iter().map(Spot::slot), is_live),
            Body::Merge(merge) if vertices.len() * RECREATION_SHARE < merge.merger.len() => {
                counters::event("extraction point by point");
                self.tasks
                    .extend(vertices.into_iter().map(|vertex| Task::Delete(key, vertex)));
            }
            Body::Merge(merge) => {
                self.tasks.extend([
                    Task::Purge(key, WHOLE),
                    Task::Recreate(key, merge.extracted_without(&vertices)),
                ]);
                for child in merge.children.into_iter().flatten() {
                    let below = merge.spots_in(child, vertices.iter().copied());
                    self.tasks
                        .extend([Task::Settle(child), Task::DeleteAll(child, below)]);
                }
            }
        }
    }

    pub(crate) fn recreate(&mut self, key: NodeKey, extracted: Extracted<C>) {
        let &mut Merge {
            children,
            role,
            slack,
            ..
        } = self.nodes[key].merge_mut();
        let children = children.map(|child| child.and_then(|child| self.unless_empty(child)));
        self.nodes[key].body = self.merge(extracted, children, role, slack);
    }

    /// Frees the subtree if it holds no point.
    pub(crate) fn unless_empty(&mut self, root: NodeKey) -> Option<NodeKey> {
        if self.nodes[root].hull_len() > 0 {
            return Some(root);
        }
        self.fell(root, &mut |_, _| {});
        None
    }

    pub(crate) fn relink(&mut self, node: NodeKey, child: NodeKey) {
        let [parent, below] = self
            .nodes
            .get_disjoint_mut([node, child])
            .expect("a node is not its own child");
        let merge = parent.merge_mut();
        let inputs = INPUTS
            .into_iter()
            .filter(|&input| merge.child(input) == Some(child));
        let vertices: Vec<_> = inputs.flat_map(|input| merge.merger.input(input)).collect();
        for (vertex, spot) in vertices.into_iter().zip(below.between(WHOLE)) {
            merge
                .merger
                .value_mut(vertex)
                .expect("an input lists live locators")
                .below = spot;
        }
    }
}
