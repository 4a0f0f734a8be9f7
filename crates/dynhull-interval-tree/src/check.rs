//! The invariants, verified from scratch.

use dynhull_join_delete::Set;
use dynhull_predicates::{Coordinate, Side, ensure};

use crate::node::{Node, NodeKey};
use crate::slope::Slope;
use crate::tree::{Home, IntervalTree};

fn same<C: Coordinate>(a: Option<&Slope<C>>, b: Option<&Slope<C>>) -> bool {
    a.map(|slope| &slope.0) == b.map(|slope| &slope.0)
}

impl<C: Coordinate, T> IntervalTree<C, T> {
    pub(crate) fn check(&self) -> Result<(), String> {
        self.lines.check_invariants()?;
        let pending = &self.pending;
        ensure!(pending.overfull.len() + pending.unclean.len() + pending.homeless.len() == 0);

        let homes = || self.lines.iter().map(|(_, _, line)| line.home);
        let stored: usize = self.nodes.arena.values().map(|it| it.store.len()).sum();
        ensure!(homes().filter(|it| matches!(it, Home::Node(_))).count() == stored);
        ensure!(homes().filter(|it| !matches!(it, Home::Waiting(_))).count() == self.in_blocks);
        ensure!(
            self.lines
                .iter()
                .all(|(member, _, line)| line.chunk.is_some()
                    == self.lines.hull_of(member).is_some())
        );
        let chunks: Result<usize, String> = self
            .blocks
            .iter()
            .map(|block| self.check_block(block))
            .sum();
        ensure!(chunks? == self.chunks.len());

        let depth =
            |key| std::iter::successors(Some(key), |&key| self.nodes.arena[key].parent).count();
        let mut leaf_depths = self
            .nodes
            .arena
            .iter()
            .filter(|(_, node)| node.children.is_empty())
            .map(|(key, _)| depth(key));
        let first_depth = leaf_depths.next();
        ensure!(leaf_depths.all(|depth| Some(depth) == first_depth));
        self.nodes
            .arena
            .iter()
            .try_for_each(|(key, node)| self.check_node(key, node))
    }

    /// Returns the number of chunks.
    fn check_block(&self, block: Set) -> Result<usize, String> {
        let hull: Vec<_> = self.lines.hull(block).map(|(line, _)| line).collect();
        for &line in &hull {
            let home = match self.line(line).1.home {
                Home::Node(home) => self.nodes.arena.get(home),
                _ => None,
            };
            ensure!(home.is_some_and(|home| home.span.surrounds(&self.activity(line))));
        }
        let runs: Vec<_> = hull
            .chunk_by(|&a, &b| self.line(a).1.chunk == self.line(b).1.chunk)
            .collect();
        for run in &runs {
            let chunk = self
                .line(run[0])
                .1
                .chunk
                .and_then(|chunk| self.chunks.get(chunk))
                .ok_or("a line's chunk is gone")?;
            ensure!(chunk.len == run.len() && chunk.ends == [run[0], run[run.len() - 1]]);
            ensure!(chunk.len <= *self.sizes.chunk_range().end());
            for side in Side::BOTH {
                ensure!(same(
                    chunk.interval.0[side].as_ref(),
                    self.activity(chunk.ends[side]).0[side].as_ref()
                ));
            }
            let is_current =
                chunk.canonical == self.nodes.canonical(&chunk.interval, self.nodes.root);
            ensure!(is_current || !self.nodes.arena.contains_key(chunk.canonical));
        }
        Ok(runs.len())
    }

    fn check_node(&self, key: NodeKey, node: &Node<C>) -> Result<(), String> {
        node.store.check_invariants()?;
        ensure!(node.store.lines().into_iter().all(|line| {
            self.lines
                .get(line)
                .is_some_and(|(_, line)| line.home == Home::Node(key))
        }));
        let is_stray = |&line: &_| {
            self.line(line)
                .1
                .chunk
                .is_none_or(|chunk| self.chunks[chunk].canonical != key)
        };
        ensure!(
            node.store.lines().into_iter().filter(is_stray).count() <= node.strays
                && !node.needs_cleaning()
        );

        ensure!(node.parent.is_none() == (key == self.nodes.root));
        ensure!(
            node.endpoints.len() <= self.sizes.leaf && node.children.len() <= self.sizes.degree
        );
        ensure!(
            node.keys.len() == node.children.len().saturating_sub(1) && node.children.len() != 1
        );
        ensure!(
            node.keys.is_sorted_by(|a, b| !b.precedes(a))
                && node.keys.iter().all(|key| node.span.touches(key))
        );
        let ends = node
            .endpoints
            .iter()
            .filter_map(|&chunk| self.chunks.get(chunk)?.interval.0[Side::Right].as_ref());
        ensure!(ends.into_iter().all(|end| node.span.touches(end)));
        let [start, end] = node.span.0.each_ref().map(Option::as_ref);
        let bounds: Vec<_> = [start]
            .into_iter()
            .chain(node.keys.iter().map(Some))
            .chain([end])
            .collect();
        for (&child, bounds) in node.children.iter().zip(bounds.windows(2)) {
            let child = &self.nodes.arena[child];
            ensure!(
                child.parent == Some(key)
                    && child
                        .span
                        .0
                        .iter()
                        .zip(bounds)
                        .all(|(ours, &theirs)| same(ours.as_ref(), theirs))
            );
        }
        Ok(())
    }
}
