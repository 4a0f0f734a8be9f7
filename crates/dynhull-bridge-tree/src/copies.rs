//! The points that repeat a position of the tree. The tree holds each position once, so that no
//! edge has length zero, and the others wait here to take its place.

use std::collections::BTreeMap;

use dynhull_predicates::{Coordinate, Point};
use slotmap::{Key, SlotMap};

slotmap::new_key_type! {
    pub(crate) struct CopyKey;
}

#[derive(Clone, Debug)]
pub(crate) struct Copies<C, K> {
    /// The positions, so that a key finds its point in O(1).
    points: SlotMap<CopyKey, Point<C>>,
    /// The keys, in order of position.
    keys: BTreeMap<(Point<C>, Option<CopyKey>), K>,
}

impl<C, K> Default for Copies<C, K> {
    fn default() -> Self {
        Copies {
            points: SlotMap::with_key(),
            keys: BTreeMap::new(),
        }
    }
}

impl<C: Coordinate, K: Key> Copies<C, K> {
    pub(crate) fn len(&self) -> usize {
        self.points.len()
    }

    /// Gives the arena room for this many copies in all. The ordered map grows without a pause.
    pub(crate) fn make_room(&mut self, room: usize) {
        self.points.reserve(room.saturating_sub(self.len()));
    }

    #[cfg(test)]
    pub(crate) fn room(&self) -> usize {
        self.points.capacity()
    }

    pub(crate) fn get(&self, copy: CopyKey) -> &Point<C> {
        &self.points[copy]
    }

    pub(crate) fn insert(&mut self, point: Point<C>, key: K) -> CopyKey {
        let copy = self.points.insert(point.clone());
        self.keys.insert((point, Some(copy)), key);
        copy
    }

    pub(crate) fn remove(&mut self, copy: CopyKey) -> Option<(Point<C>, K)> {
        let ((point, _), key) = self
            .keys
            .remove_entry(&(self.points.remove(copy)?, Some(copy)))?;
        Some((point, key))
    }

    /// Any one of the copies at a position.
    pub(crate) fn find(&self, point: &Point<C>) -> Option<CopyKey> {
        // `None` sorts before every key, so the range starts at the position's first copy.
        let ((found, copy), _) = self.keys.range((point.clone(), None)..).next()?;
        copy.filter(|_| found == point)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&Point<C>, Option<CopyKey>, K)> {
        self.keys
            .iter()
            .map(|((point, copy), &key)| (point, *copy, key))
    }
}
