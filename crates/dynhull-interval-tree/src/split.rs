//! Growing the B-tree. A whole block's endpoints arrive at once, so a node splits into many.

use dynhull_predicates::{Coordinate, Side, counters};

use crate::chunk::ChunkKey;
use crate::node::{Node, NodeKey};
use crate::slope::{Interval, Slope};
use crate::tree::IntervalTree;

/// Divides items into at least two even parts, of about two thirds of `capacity`.
fn parts<T>(items: &[T], capacity: usize) -> impl Iterator<Item = &[T]> {
    let count = (3 * items.len() / (2 * capacity))
        .max(items.len().div_ceil(capacity))
        .max(2)
        .min(items.len() / 2);
    let bound = move |part: usize| part * items.len() / count;
    (0..count).map(move |part| &items[bound(part)..bound(part + 1)])
}

impl<C: Coordinate, T> IntervalTree<C, T> {
    #[inline]
    pub(crate) fn add_endpoint(&mut self, leaf: NodeKey, chunk: ChunkKey) {
        let endpoints = &mut self.nodes.arena[leaf].endpoints;
        endpoints.push(chunk);
        if endpoints.len() > self.sizes.leaf && self.pending.overfull.last() != Some(&leaf) {
            self.pending.overfull.push(leaf);
        }
    }

    pub(crate) fn split_if_overfull(&mut self, key: NodeKey) {
        match self.nodes.arena.get(key) {
            Some(node) if node.endpoints.len() > self.sizes.leaf => self.weed_or_split_leaf(key),
            Some(node) if node.children.len() > self.sizes.degree => self.split_inner(key),
            _ => {}
        }
    }

    /// Drops the endpoints of chunks that are gone, and splits the leaf if it is still nearly full.
    /// Either way a constant share of the leaf is free afterwards, so this seldom happens.
    fn weed_or_split_leaf(&mut self, key: NodeKey) {
        let endpoints = &mut self.nodes.arena[key].endpoints;
        counters::work(endpoints.len());
        endpoints.retain(|&chunk| self.chunks.contains_key(chunk));
        if 4 * endpoints.len() <= 3 * self.sizes.leaf || endpoints.len() < 4 {
            return;
        }
        let mut endpoints = std::mem::take(endpoints);
        let slope = |&chunk: &ChunkKey| {
            self.chunks[chunk].interval.0[Side::Right]
                .as_ref()
                .expect("only finite ends are recorded")
        };
        endpoints.sort_by(|a, b| slope(a).order(slope(b)));
        let parts: Vec<_> = parts(&endpoints, self.sizes.leaf).collect();
        let separators = parts[1..]
            .iter()
            .map(|part| slope(&part[0]).clone())
            .collect();
        for (index, (leaf, part)) in self
            .replace_node(key, separators)
            .into_iter()
            .zip(parts)
            .enumerate()
        {
            self.nodes.arena[leaf].endpoints = part[usize::from(index > 0)..].to_vec();
        }
    }

    fn split_inner(&mut self, key: NodeKey) {
        counters::event("inner node split");
        let node = &mut self.nodes.arena[key];
        let (mut keys, children) = (
            std::mem::take(&mut node.keys).into_iter(),
            std::mem::take(&mut node.children),
        );
        let (mut parts_with_keys, mut separators) = (Vec::new(), Vec::new());
        for part in parts(&children, self.sizes.degree) {
            parts_with_keys.push((part, keys.by_ref().take(part.len() - 1).collect()));
            separators.extend(keys.next());
        }
        for (inner, (part, keys)) in self
            .replace_node(key, separators)
            .into_iter()
            .zip(parts_with_keys)
        {
            part.iter()
                .for_each(|&child| self.nodes.arena[child].parent = Some(inner));
            let node = &mut self.nodes.arena[inner];
            (node.children, node.keys) = (part.to_vec(), keys);
        }
    }

    /// Puts empty nodes in a node's place, one for each side of the separators, and unhouses its lines.
    fn replace_node(&mut self, key: NodeKey, separators: Vec<Slope<C>>) -> Vec<NodeKey> {
        counters::event("node split");
        let old = self
            .nodes
            .arena
            .remove(key)
            .expect("only live nodes are split");
        old.store
            .lines()
            .into_iter()
            .for_each(|line| self.unhouse(line));
        let parent = old.parent.unwrap_or_else(|| {
            self.nodes.root = self.nodes.arena.insert(Node {
                children: vec![key],
                ..Node::new(None, Interval::EVERYTHING)
            });
            self.nodes.root
        });

        let Interval([mut start, end]) = old.span;
        let ends = separators.iter().cloned().map(Some).chain([end]);
        let spans = ends.map(|end| Interval([std::mem::replace(&mut start, end.clone()), end]));
        let siblings: Vec<_> = spans
            .map(|span| self.nodes.arena.insert(Node::new(Some(parent), span)))
            .collect();

        let node = &mut self.nodes.arena[parent];
        let index = node
            .children
            .iter()
            .position(|&child| child == key)
            .expect("a parent lists its children");
        node.children
            .splice(index..=index, siblings.iter().copied());
        node.keys.splice(index..index, separators);
        if node.children.len() > self.sizes.degree {
            self.pending.overfull.push(parent);
        }
        siblings
    }
}
