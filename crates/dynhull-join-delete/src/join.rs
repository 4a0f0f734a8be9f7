//! Making one tree of several, or of loose points.
//!
//! A hull that would be extracted at once is found by merging arrays and taken
//! out first, so no merger is built only to be emptied.

use dynhull_predicates::{Coordinate, Point, chain, counters};

use crate::Member;
use crate::forest::{Extracted, Forest, Liveness, Task};
use crate::node::{Body, Link, Node, NodeKey, Role, WHOLE};

/// A hull of up to this many vertices is never extracted. An extraction can ripple through the whole
/// tree, and without this every join of one point would start one.
const LEAST_SLACK: usize = 16;

/// A hull is stored at most this many times between two extractors.
const LEVELS_PER_EXTRACTOR: usize = 4;

impl<C: Coordinate> Forest<C> {
    /// Makes a tree of sorted points. O(n) if they fit in one leaf, and O(n log n) otherwise.
    pub(crate) fn plant(
        &mut self,
        mut sorted: Vec<(Point<C>, Member)>,
        is_live: Liveness,
    ) -> NodeKey {
        let (weight, leaf_size) = (sorted.len(), usize::from(self.tuning.leaf_size));
        if weight <= leaf_size {
            return self.nodes.insert(Node::leaf(sorted));
        }
        let hull = chain::hull_indices(&sorted, |item| &item.0);
        let slack = self.slack(weight / 2);
        let mut extracted = Vec::new();
        if hull.len() > slack {
            extracted.extend(
                hull.iter()
                    .map(|&index| (sorted[index].0.clone(), Link::extracted(sorted[index].1))),
            );
            let (mut leaving, mut indices) = (hull.into_iter().peekable(), 0..);
            sorted.retain(|_| {
                indices
                    .next()
                    .and_then(|index| leaving.next_if_eq(&index))
                    .is_none()
            });
        }
        let leaves: Vec<_> = sorted
            .chunks(leaf_size)
            .map(|run| self.nodes.insert(Node::leaf(run.iter().cloned())))
            .collect();
        drop(sorted);
        self.crown(extracted, &leaves, weight, slack, is_live)
    }

    /// Makes one tree of several. O(n log k) for k trees of n points in all.
    pub(crate) fn join(&mut self, roots: &[NodeKey], is_live: Liveness) -> NodeKey {
        let mut roots: Vec<_> = roots
            .iter()
            .filter_map(|&root| self.unless_empty(root))
            .collect();
        let weights = roots.iter().map(|&root| self.nodes[root].weight);
        let weight: usize = weights.clone().sum();
        if weight <= usize::from(self.tuning.leaf_size) {
            return self.flatten(&roots, is_live);
        }
        let slack = self.slack(weight - weights.max().unwrap_or(0));
        let extracted = self.take_large_hull(&roots, slack, is_live);
        roots.retain(|&root| self.unless_empty(root).is_some());
        self.crown(extracted, &roots, weight, slack, is_live)
    }

    /// How many vertices a join's hull may have before it is extracted. It is bounded by a constant
    /// and by the lighter side, so that the slacks of all joins sum to O(n), in any order of joins.
    fn slack(&self, lighter_weight: usize) -> usize {
        self.tuning
            .extraction_slack
            .min(LEAST_SLACK + 2 * lighter_weight)
    }

    fn flatten(&mut self, roots: &[NodeKey], is_live: Liveness) -> NodeKey {
        let mut points = Vec::new();
        for &root in roots {
            self.fell(root, &mut |point, member| {
                points.extend(is_live(member).then(|| (point.clone(), member)))
            });
        }
        points.sort_by(|a, b| a.0.cmp(&b.0));
        self.nodes.insert(Node::leaf(points))
    }

    /// Deletes the common hull from the trees and returns it, unless it is within the slack.
    fn take_large_hull(
        &mut self,
        roots: &[NodeKey],
        slack: usize,
        is_live: Liveness,
    ) -> Extracted<C> {
        let total = roots.iter().map(|&root| self.nodes[root].hull_len()).sum();
        if total <= slack || roots.len() < 2 {
            return Vec::new();
        }
        let (mut points, mut links) = (Vec::with_capacity(total), Vec::with_capacity(total));
        for (point, link) in roots.iter().flat_map(|&root| self.nodes[root].offer(WHOLE)) {
            points.push((point, links.len()));
            links.push(link);
        }
        // The stable sort finds the runs and merges them.
        points.sort_by(|a, b| a.0.cmp(&b.0));
        let hull = chain::hull_indices(&points, |item| &item.0);
        if hull.len() <= slack {
            return Vec::new();
        }

        counters::event("extraction at a join");
        let mut on_hull = vec![false; total];
        let extracted = hull.into_iter().map(|index| {
            let (point, origin) = points[index].clone();
            on_hull[origin] = true;
            (point, Link::extracted(links[origin].member))
        });
        let extracted = extracted.collect();
        drop(points);
        let mut marked = links.into_iter().zip(on_hull);
        for &root in roots {
            let own = marked.by_ref().take(self.nodes[root].hull_len());
            let leaving = own
                .filter_map(|(link, leaves)| leaves.then_some(link.below))
                .collect();
            self.tasks
                .extend([Task::Settle(root), Task::DeleteAll(root, leaving)]);
            self.run(is_live);
        }
        extracted
    }

    /// Joins the trees in balanced pairs, below an extractor if anything was extracted.
    fn crown(
        &mut self,
        extracted: Extracted<C>,
        roots: &[NodeKey],
        weight: usize,
        slack: usize,
        is_live: Liveness,
    ) -> NodeKey {
        let role = if extracted.is_empty() {
            Role::Join
        } else {
            Role::Remainder
        };
        let below = match *roots {
            [] => None,
            [only] => Some(only),
            _ => Some(self.merge_halves(roots, role, slack, LEVELS_PER_EXTRACTOR, is_live)),
        };
        match below {
            Some(join) if role == Role::Join => join,
            _ => {
                let body: Body<C> = self.merge(extracted, [None, below], Role::Extractor, slack);
                self.nodes.insert(Node { weight, body })
            }
        }
    }

    /// Merges two or more trees through this many levels that have no extractor of their own.
    fn merge_halves(
        &mut self,
        roots: &[NodeKey],
        role: Role,
        slack: usize,
        levels: usize,
        is_live: Liveness,
    ) -> NodeKey {
        let (left, right) = roots.split_at(roots.len() / 2);
        let children = [left, right].map(|half| match *half {
            [only] => only,
            _ if levels > 1 => self.merge_halves(half, Role::Remainder, slack, levels - 1, is_live),
            _ => self.join_in_rounds(half, is_live),
        });
        let weight = children.iter().map(|&child| self.nodes[child].weight).sum();
        let body = self.merge(Vec::new(), children.map(Some), role, slack);
        self.nodes.insert(Node { weight, body })
    }

    /// Joins a constant number of trees at a time, so each round is linear.
    fn join_in_rounds(&mut self, roots: &[NodeKey], is_live: Liveness) -> NodeKey {
        let groups = roots.chunks(roots.len().div_ceil(1 << LEVELS_PER_EXTRACTOR));
        let joined: Vec<_> = groups
            .map(|group| {
                if let &[only] = group {
                    only
                } else {
                    self.join_in_rounds(group, is_live)
                }
            })
            .collect();
        self.join(&joined, is_live)
    }
}
