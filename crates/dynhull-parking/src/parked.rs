//! One table of points that serves one or both halves of a hull.

use std::fmt;

use dynhull_chain::Half;
use dynhull_interval_tree::UpperKey;
use dynhull_keys::{DefaultKey, KeyTable, PointStore};
use dynhull_predicates::{Coordinate, Point, counters, ensure};
use slotmap::Key;

use crate::ParkingTuning;
use crate::half::HalfHull;
use crate::policy::{self, Event};
use crate::roof::Exposed;
use crate::row_flags::RowFlags;

#[derive(Clone, Debug)]
pub(crate) struct Record<C, const N: usize> {
    pub(crate) point: Point<C>,
    /// The point's key in each core, or `None` where it is parked.
    pub(crate) places: [Option<UpperKey>; N],
}

impl<C, const N: usize> Record<C, N> {
    fn parked(point: Point<C>) -> Self {
        let places = [None; N];
        Record { point, places }
    }
}

/// A multiset of points under keys of type `K`, and its convex hull.
///
/// See the [crate's example](crate). [`PointStore`] has the updates, which take amortized
/// O(log n), and [`Outline`](crate::Outline) has the queries. With `HALVES` set to 1 it keeps only
/// the upper hull, and has the queries of [`UpperHull`](crate::UpperHull).
#[derive(Clone)]
pub struct ParkedHull<C: Coordinate, K = DefaultKey, const HALVES: usize = 2> {
    pub(crate) records: KeyTable<K, Record<C, HALVES>>,
    /// The rows whose point is in a core. Any other is removed without reading its record.
    pub(crate) in_core: RowFlags,
    pub(crate) halves: [HalfHull<C>; HALVES],
    pub(crate) tuning: ParkingTuning,
}

fn empty_halves<C: Coordinate, const N: usize>(tuning: &ParkingTuning) -> [HalfHull<C>; N] {
    const { assert!(N == 1 || N == 2, "a hull has one half or two") };
    std::array::from_fn(|half| HalfHull::new(Half::BOTH[half], tuning))
}

impl<C: Coordinate, K: Key, const N: usize> ParkedHull<C, K, N> {
    /// No points. O(1).
    pub fn new() -> Self {
        Self::from_table(KeyTable::new())
    }

    /// As [`from_table`](PointStore::from_table), with the thresholds that a structure on top of
    /// this one passes down. O(n log n).
    pub fn with_tuning(table: KeyTable<K, Point<C>>, tuning: ParkingTuning) -> Self {
        let mut hull = ParkedHull {
            records: table.map(|_, point| Record::parked(point)),
            in_core: RowFlags::default(),
            halves: empty_halves(&tuning),
            tuning,
        };
        (0..N).for_each(|half| hull.react(half, Event::Loaded));
        hull
    }

    #[inline(never)]
    fn remove_from_cores(&mut self, key: K) -> Option<Point<C>> {
        let Record { point, places } = self.records.remove(key)?;
        for (half, place) in places.into_iter().enumerate() {
            match place {
                Some(place) => {
                    self.halves[half].note_removal(&point);
                    match self.halves[half].remove(place) {
                        Ok(()) => self.react(half, Event::Removed),
                        Err(Exposed) => {
                            counters::event("roof exposed");
                            self.react(half, Event::Exposed);
                        }
                    }
                }
                None => self.halves[half].note_update(),
            }
        }
        Some(point)
    }
}

impl<C: Coordinate, K: Key, const N: usize> PointStore<C, K> for ParkedHull<C, K, N> {
    fn from_table(table: KeyTable<K, Point<C>>) -> Self {
        Self::with_tuning(table, ParkingTuning::DEFAULT)
    }

    fn into_table(self) -> KeyTable<K, Point<C>> {
        self.records.map(|_, record| record.point)
    }

    fn to_table(&self) -> KeyTable<K, Point<C>> {
        self.records.clone().map(|_, record| record.point)
    }

    #[inline]
    fn len(&self) -> usize {
        self.records.len()
    }

    #[inline]
    fn get(&self, key: K) -> Option<&Point<C>> {
        Some(&self.records.get(key)?.point)
    }

    #[inline]
    fn nth(&self, row: usize) -> Option<(K, &Point<C>)> {
        let (key, record) = self.records.nth(row)?;
        Some((key, &record.point))
    }

    fn reserve(&mut self, additional: usize) {
        self.records.reserve(additional);
    }

    fn insert(&mut self, point: Point<C>) -> K {
        let row = self.len();
        let key = self.records.insert(Record::parked(point.clone()));
        for half in 0..N {
            let viewed = Half::BOTH[half].view(&point);
            if let Some(place) = self.halves[half].park_or_insert(viewed, key.data()) {
                self.records[row].places[half] = Some(place);
                self.in_core.set(row);
            }
        }
        for half in 0..N {
            self.react(half, Event::Inserted);
        }
        key
    }

    /// A batch that is a fair share of the whole pays for a scan, and is loaded by sorting.
    fn insert_all(&mut self, points: Vec<Point<C>>) {
        if !policy::pays_for_a_scan(points.len() as u64, self.len() + points.len()) {
            return points.into_iter().for_each(|point| _ = self.insert(point));
        }
        self.records.extend(points.into_iter().map(Record::parked));
        (0..N).for_each(|half| self.react(half, Event::Loaded));
    }

    /// It is inlined so that a caller who drops a parked point does not wait for it to be loaded.
    #[inline(always)]
    fn remove(&mut self, key: K) -> Option<Point<C>> {
        let row = self.records.position(key)?;
        let is_in_core = self.in_core.get(row);
        self.in_core.swap_remove(row, self.len() - 1);
        if is_in_core {
            return self.remove_from_cores(key);
        }
        for half in &mut self.halves {
            half.note_update();
        }
        Some(self.records.remove(key)?.point)
    }

    fn clear(&mut self) {
        self.records.clear();
        self.in_core = RowFlags::default();
        self.halves = empty_halves(&self.tuning);
    }

    fn check_invariants(&self) -> Result<(), String> {
        for (row, record) in self.records.values().enumerate() {
            ensure!(self.in_core.get(row) == (record.places != [None; N]));
        }
        self.halves
            .iter()
            .enumerate()
            .try_for_each(|(index, half)| {
                let records = self.records.iter();
                half.check(
                    records.map(|(key, record)| (key.data(), &record.point, record.places[index])),
                )
            })
    }
}

impl<C: Coordinate, K: Key, const N: usize> Default for ParkedHull<C, K, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, K: Key, const N: usize> fmt::Debug for ParkedHull<C, K, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}
