//! The invariants, verified from scratch.

use dynhull_merger::Input;
use dynhull_predicates::{Coordinate, chain, ensure};

use crate::JoinDelete;
use crate::forest::Forest;
use crate::node::{Body, INPUTS, Node, Role, WHOLE};

impl<C: Coordinate, T> JoinDelete<C, T> {
    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        let nodes = &self.forest.nodes;
        let children = nodes
            .values()
            .filter_map(Node::as_merge)
            .flat_map(|merge| merge.children)
            .flatten();
        ensure!(
            children.count() + self.roots.len() == nodes.len(),
            "every node is a root or one child"
        );
        ensure!(self.forest.tasks.is_empty(), "no task is left over");
        nodes
            .values()
            .try_for_each(|node| self.forest.check(node))?;

        let mut stored: Vec<_> = nodes
            .values()
            .flat_map(Node::own_points)
            .map(|(_, member)| member)
            .collect();
        stored.sort_unstable();
        ensure!(
            stored.windows(2).all(|pair| pair[0] != pair[1]),
            "a point is stored in one leaf or extracted set"
        );

        let mut on_hulls = 0;
        for (set, &root) in &self.roots {
            for spot in nodes[root].between(WHOLE) {
                let (point, member) = nodes[root].get(spot);
                let record = self.members.get(member);
                ensure!(
                    record.is_some_and(|record| {
                        record.place == (set, spot) && record.point == *point
                    }),
                    "a set's vertices are live and know their place"
                );
                on_hulls += 1;
            }
        }
        let placed = self
            .members
            .keys()
            .filter_map(|member| self.hull_of(member));
        ensure!(
            placed.count() == on_hulls,
            "no hidden member claims a place"
        );
        Ok(())
    }

    /// The room in all leaves and mergers, in points.
    #[doc(hidden)]
    pub fn room(&self) -> usize {
        let room = |node: &Node<C>| match &node.body {
            Body::Leaf(leaf) => leaf.capacity(),
            Body::Merge(merge) => merge.peak,
        };
        self.forest.nodes.values().map(room).sum()
    }
}

impl<C: Coordinate> Forest<C> {
    fn check(&self, node: &Node<C>) -> Result<(), String> {
        let hull = node.offer_all();
        ensure!(
            hull.len() == node.hull_len(),
            "a node knows its hull's length"
        );
        ensure!(!node.is_unsettled(), "the space bounds hold");
        let Some(merge) = node.as_merge() else {
            let expected = chain::upper_hull(
                node.own_points()
                    .map(|(point, member)| (point.clone(), member)),
            );
            let found = hull.into_iter().map(|(point, link)| (point, link.member));
            ensure!(found.eq(expected), "a leaf threads the hull of its points");
            return Ok(());
        };
        merge.merger.check_invariants()?;
        for input in INPUTS {
            let held = merge.merger.input(input).map(|vertex| merge.get(vertex));
            let held = held.map(|(point, link)| (point.clone(), link.member, link.below));
            match merge.child(input) {
                Some(child) => {
                    let offered = self.nodes[child]
                        .offer(WHOLE)
                        .map(|(point, link)| (point, link.member, link.below));
                    ensure!(held.eq(offered), "an input is the child's hull");
                }
                None if input == Input::A && merge.role == Role::Extractor => {
                    let propagated = merge
                        .merger
                        .hull()
                        .filter(|&vertex| merge.merger.input_of(vertex) == Some(input));
                    ensure!(
                        held.count() == propagated.count(),
                        "an extracted set is on the hull"
                    );
                }
                None => ensure!(held.count() == 0, "a missing child gives no points"),
            }
        }
        Ok(())
    }
}
