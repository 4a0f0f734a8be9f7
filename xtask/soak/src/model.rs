//! The oracle's hull, kept up to date at a cost that allows a check after every update.

use std::collections::BTreeMap;
use std::ops::Bound::{self, Included, Unbounded};
use std::ops::Range;

use dynhull::{Orientation, Point};
use dynhull_testkit::TestCoordinate;
use dynhull_testkit::oracle::{convex_chain, doubled_area, orientation};

/// A multiset of points, each copy under its own key.
pub struct Copies<C, Key> {
    keys: BTreeMap<Point<C>, Vec<Key>>,
    len: usize,
}

impl<C: TestCoordinate, Key> Copies<C, Key> {
    pub fn new() -> Self {
        Self {
            keys: BTreeMap::new(),
            len: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn positions(&self) -> impl Iterator<Item = &Point<C>> {
        self.keys.keys()
    }

    pub fn keys_at(&self, point: &Point<C>) -> &[Key] {
        self.keys.get(point).map_or(&[], Vec::as_slice)
    }

    pub fn insert(&mut self, point: &Point<C>, key: Key) {
        self.keys.entry(point.clone()).or_default().push(key);
        self.len += 1;
    }

    /// Removes one copy: now an old one, now a new one.
    pub fn remove(&mut self, point: &Point<C>) -> Option<Key> {
        let keys = self.keys.get_mut(point)?;
        let key = keys.swap_remove(self.len % keys.len());
        if keys.is_empty() {
            self.keys.remove(point);
        }
        self.len -= 1;
        Some(key)
    }

    pub fn append(&mut self, other: Self) {
        self.len += other.len;
        for (point, keys) in other.keys {
            self.keys.entry(point).or_default().extend(keys);
        }
    }
}

/// The upper or the lower hull of some copies, left to right.
pub struct Chain<C> {
    bend: Orientation,
    vertices: Vec<Point<C>>,
}

impl<C: TestCoordinate> Chain<C> {
    pub fn of<Key>(copies: &Copies<C, Key>, bend: Orientation) -> Self {
        let vertices = convex_chain(&copies.positions().collect::<Vec<_>>(), bend);
        Self { bend, vertices }
    }

    pub fn vertices(&self) -> &[Point<C>] {
        &self.vertices
    }

    /// Takes in a point, and tells whether it is a vertex now.
    pub fn insert(&mut self, point: &Point<C>) -> bool {
        let Err(index) = self.vertices.binary_search(point) else {
            return true;
        };
        let is_corner = |a, b, c| orientation(a, b, c) == self.bend;
        let (mut before, mut after) = self.vertices.split_at(index);
        if let (Some(left), Some(right)) = (before.last(), after.first())
            && !is_corner(left, point, right)
        {
            return false;
        }
        while let [.., a, b] = before
            && !is_corner(a, b, point)
        {
            before = &before[..before.len() - 1];
        }
        while let [a, b, ..] = after
            && !is_corner(point, a, b)
        {
            after = &after[1..];
        }
        let hidden = before.len()..self.vertices.len() - after.len();
        self.vertices.splice(hidden, [point.clone()]);
        true
    }

    /// Follows the removal of a point from the copies. If it was at a vertex, gives the indices
    /// of what now lies between that vertex's neighbours.
    pub fn remove<Key>(
        &mut self,
        point: &Point<C>,
        copies: &Copies<C, Key>,
    ) -> Option<Range<usize>> {
        let index = self.vertices.binary_search(point).ok()?;
        if !copies.keys_at(point).is_empty() {
            return Some(index..index + 1);
        }
        let [left, right] = [index.wrapping_sub(1), index + 1].map(|it| self.vertices.get(it));
        let bounds: [Bound<_>; 2] = [left, right].map(|it| it.map_or(Unbounded, Included));
        let slab: Vec<_> = copies
            .keys
            .range::<Point<C>, _>(<(_, _)>::from(bounds))
            .map(|it| it.0)
            .collect();
        let chain = convex_chain(&slab, self.bend);
        let surfaced =
            &chain[usize::from(left.is_some())..chain.len() - usize::from(right.is_some())];
        self.vertices
            .splice(index..=index, surfaced.iter().cloned());
        Some(index..index + surfaced.len())
    }

    /// The vertex at the point, if any, and the nearest one on each side.
    pub fn around(&self, point: &Point<C>) -> &[Point<C>] {
        let (start, end) = match self.vertices.binary_search(point) {
            Ok(index) => (index, index + 2),
            Err(index) => (index, index + 1),
        };
        &self.vertices[start.saturating_sub(1)..end.min(self.vertices.len())]
    }

    /// The ends, and the vertex where the chain turns back across the direction of a line.
    /// The vertices farthest from the line on both sides are among them.
    pub fn farthest_from(&self, from: &Point<C>, to: &Point<C>) -> impl Iterator<Item = &Point<C>> {
        let height = |index: usize| doubled_area(from, to, &self.vertices[index]);
        let trend = |edge: usize| height(edge).cmp(&height(edge + 1));
        let (mut start, mut end) = (0, self.vertices.len().saturating_sub(1));
        let first_trend = (end > 0).then(|| trend(0));
        while start < end {
            let middle = start.midpoint(end);
            if Some(trend(middle)) == first_trend {
                start = middle + 1;
            } else {
                end = middle;
            }
        }
        let vertices = &self.vertices;
        [vertices.first(), vertices.get(start), vertices.last()]
            .into_iter()
            .flatten()
    }
}
