//! Parking: points deep below an upper hull wait outside the tree, at O(1) an update.
//!
//! One table of points serves `N` halves. Each half has a *core*, which is a
//! [`DynamicUpperHull`](crate::DynamicUpperHull), and a *roof*, a chain of constant
//! size that the core's hull is known to cover. A point on or under the roof
//! need not be in the core.

mod ceiling;
mod half;
mod repark;
mod roof;
#[cfg(feature = "serde")]
mod storage;

use dynhull_predicates::{Coordinate, Point, ensure};
use slotmap::{Key, SlotMap};

pub use half::{Half, HalfHull};

use crate::{Tuning, UpperKey};

#[derive(Clone, Debug)]
struct Record<C, K, const N: usize> {
    point: Point<C>,
    key: K,
    /// The point's key in each core, or `None` where it is parked.
    places: [Option<UpperKey>; N],
}

/// A multiset of points under stable keys, and `N` of its half hulls. Not a stable interface.
#[doc(hidden)]
#[derive(Clone)]
pub struct ParkedHull<C: Coordinate, K: Key, const N: usize> {
    /// Indices into `records`. Only this table keeps its greatest size.
    indices: SlotMap<K, u32>,
    records: Vec<Record<C, K, N>>,
    halves: [HalfHull<C, K>; N],
    tuning: Tuning,
}

#[doc(hidden)]
impl<C: Coordinate, K: Key, const N: usize> ParkedHull<C, K, N> {
    pub fn new(halves: [Half; N], tuning: Tuning) -> Self {
        ParkedHull {
            indices: SlotMap::with_key(),
            records: Vec::new(),
            halves: halves.map(|half| HalfHull::new(half, tuning)),
            tuning,
        }
    }

    #[inline]
    pub fn halves(&self) -> &[HalfHull<C, K>; N] {
        &self.halves
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.records.len()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    #[inline]
    pub fn get(&self, key: K) -> Option<&Point<C>> {
        self.indices
            .get(key)
            .map(|&index| &self.records[index as usize].point)
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = (K, &Point<C>)> {
        self.records
            .iter()
            .map(|record| (record.key, &record.point))
    }

    pub fn insert(&mut self, point: Point<C>) -> K {
        let key = self.indices.insert(self.records.len() as u32);
        let places = self.halves.each_mut().map(|half| half.admit(&point, key));
        self.push(Record { point, key, places });
        for half in 0..N {
            self.review(half);
        }
        key
    }

    /// A batch that is a fair share of the whole pays for a scan, and is loaded by sorting.
    pub fn extend(&mut self, points: impl IntoIterator<Item = Point<C>>) {
        let points: Vec<_> = points.into_iter().collect();
        if !repark::pays_for_a_scan(points.len(), self.len() + points.len()) {
            return points.into_iter().for_each(|point| _ = self.insert(point));
        }
        self.indices.reserve(points.len());
        self.records.reserve_exact(points.len());
        for point in points {
            let key = self.indices.insert(self.records.len() as u32);
            self.records.push(Record {
                point,
                key,
                places: [None; N],
            });
        }
        self.repark_all();
    }

    pub fn remove(&mut self, key: K) -> Option<Point<C>> {
        let index = self.indices.remove(key)?;
        let Record { point, places, .. } = self.records.swap_remove(index as usize);
        if let Some(moved) = self.records.get(index as usize) {
            self.indices[moved.key] = index;
        }
        if self.records.capacity() > 4 * self.records.len() + LEAST_GROWTH {
            self.records.shrink_to(2 * self.records.len());
        }
        for (half, place) in places.into_iter().enumerate() {
            self.halves[half].updates += 1;
            if let Some(place) = place {
                self.remove_from_core(half, place);
            }
        }
        Some(point)
    }

    pub fn retain(&mut self, mut keep: impl FnMut(K, &Point<C>) -> bool) {
        let leaving: Vec<K> = self
            .iter()
            .filter(|&(key, point)| !keep(key, point))
            .map(|(key, _)| key)
            .collect();
        leaving.into_iter().for_each(|key| _ = self.remove(key));
    }

    /// The old keys stay invalid.
    pub fn clear(&mut self) {
        for record in std::mem::take(&mut self.records) {
            self.indices.remove(record.key);
        }
        self.halves = self
            .halves
            .each_ref()
            .map(|half| HalfHull::new(half.half(), self.tuning));
    }

    /// Grows by a quarter, since these records are most of the memory when parking works.
    #[inline]
    fn push(&mut self, record: Record<C, K, N>) {
        if self.records.len() == self.records.capacity() {
            self.records
                .reserve_exact(LEAST_GROWTH.max(self.records.len() / 4));
        }
        self.records.push(record);
    }

    pub fn check_invariants(&self) -> Result<(), String> {
        ensure!(self.indices.len() == self.records.len());
        ensure!(
            (0..)
                .zip(&self.records)
                .all(|(index, record)| self.indices.get(record.key) == Some(&index))
        );
        for (index, half) in self.halves.iter().enumerate() {
            half.check(
                self.records
                    .iter()
                    .map(|record| (record.key, &record.point, record.places[index])),
            )?;
        }
        Ok(())
    }
}

const LEAST_GROWTH: usize = 16;
