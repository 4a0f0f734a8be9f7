//! Scripts delete by value, and the library by key.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use dynhull::{Coordinate, Point};
use smallvec::SmallVec;

/// The keys of the live copies of each pair of numbers.
pub struct Copies<C, Key>(HashMap<Point<C>, SmallVec<[Key; 2]>>);

impl<C: Coordinate, Key> Copies<C, Key> {
    pub fn new() -> Self {
        Copies(HashMap::new())
    }

    pub fn add(&mut self, pair: Point<C>, key: Key) {
        self.0.entry(pair).or_default().push(key);
    }

    pub fn take(&mut self, pair: Point<C>) -> Option<Key> {
        let Entry::Occupied(mut keys) = self.0.entry(pair) else {
            return None;
        };
        match keys.get().len() {
            1 => keys.remove().pop(),
            _ => keys.get_mut().pop(),
        }
    }
}
