//! Listing many vertices for the price of one query.
//!
//! Every vertex whose slopes lie within a leaf's span is stored on the path to that leaf. So once a
//! query has found the vertex at the span's far end, those on the way there are the hull of a few
//! sorted slices.

use dynhull_chain::Search;
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side, chain, counters};

use super::Front;
use crate::secondary::{Entry, Store};
use crate::slope::Slope;

/// A caller who wants fewer vertices than this is served faster by one query for each.
const LEAST_BATCH: usize = 16;

/// The most vertices that are asked of a nested structure, one query each, for one leaf.
const LONGEST_WALK: usize = 256;

/// The union of sorted slices, in order.
struct Merged<C> {
    entries: Vec<Entry<C>>,
    spare: Vec<Entry<C>>,
}

impl<C: Coordinate> Merged<C> {
    fn new() -> Self {
        let (entries, spare) = (Vec::new(), Vec::new());
        Merged { entries, spare }
    }

    fn add(&mut self, sorted: &[Entry<C>]) {
        if !sorted.is_empty() {
            std::mem::swap(&mut self.entries, &mut self.spare);
            self.entries.clear();
            chain::merge_into(&mut self.entries, &self.spare, sorted);
        }
    }
}

impl<C: Coordinate, T> Front<C, T> {
    /// Passes `visit` about `wanted` vertices to the left of the vertex `after`, nearest first, and
    /// at least one if there is one.
    pub(crate) fn list_leftward(
        &self,
        after: &Point<C>,
        wanted: usize,
        visit: &mut dyn FnMut(&[Entry<C>]),
    ) {
        let Some((line, point)) = self.touch(after, Side::Left) else {
            return;
        };
        let (mut last, mut slope) = (point.clone(), Slope([point.clone(), after.clone()]));
        visit(&[(last.clone(), line)]);
        let (mut listed, mut found, mut vertices) = (1, Merged::new(), Vec::new());
        while wanted >= LEAST_BATCH && listed < wanted {
            let Some((far, bound)) = self.gather(&slope, &last, &mut found) else {
                return;
            };
            counters::event("leaf listed");
            vertices.clear();
            vertices.push(far.clone());
            for entry in found.entries.drain(..).chain([(last, Member::default())]) {
                chain::push_owned(&mut vertices, entry, drop);
            }
            vertices.pop();
            vertices.reverse();
            visit(&vertices);
            listed += vertices.len();
            let Some(bound) = bound else { return };
            (last, slope) = (far.0, bound.clone());
        }
    }

    /// Takes the leaf that lies just before `slope`, for which `last` is an extreme point. Returns
    /// the vertex at the start of the leaf's span, with that start, and appends what may lie between
    /// the two vertices. `None` if they are the same, or a nested structure has too many between them.
    fn gather(
        &self,
        slope: &Slope<C>,
        last: &Point<C>,
        found: &mut Merged<C>,
    ) -> Option<(Entry<C>, Option<&Slope<C>>)> {
        let nodes = &self.tree.nodes;
        let path = std::iter::successors(Some(&nodes.arena[nodes.root]), |node| {
            Some(&nodes.arena[*node.children.get(node.keys_before(slope))?])
        });
        let path: Vec<_> = path.collect();
        let start = path.last()?.span.0[Side::Left].as_ref();
        let far = match start {
            Some(Slope(ends)) => self.support(ends.each_ref(), Side::Left)?,
            None => self.outermost(Side::Left)?,
        };
        if far.1 == last {
            return None;
        }
        // The short slices come first, so that the long ones are merged least often.
        found.add(self.buffer.lines.vertices_between([far.1, last]));
        found.add(&self.drain.vertices_between([far.1, last]));
        for node in path {
            if let Store::Flat(flat) = &node.store {
                found.add(flat.vertices_between([far.1, last]));
                continue;
            }
            // What the tangent from `last` passes over is hidden, so the walk may start there.
            let step = |from| node.store.touch(from, Side::Left).filter(|it| it.1 > far.1);
            let mut walk = std::iter::successors(step(last), |&(_, point)| step(point));
            let steps = walk.by_ref().take(LONGEST_WALK);
            let mut steps: Vec<_> = steps.map(|(line, point)| (point.clone(), line)).collect();
            if walk.next().is_some() {
                return None;
            }
            steps.reverse();
            found.add(&steps);
        }
        Some(((far.1.clone(), far.0), start))
    }
}
