//! The lines stored at one node, in a structure that answers the same queries as the tree.

use std::collections::BTreeMap;

use dynhull_chain::{FlatHull, Found, Probe, Search};
use dynhull_incremental::IncrementalHull;
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side, counters};

use crate::TreeTuning;

pub(crate) type Entry<C> = (Point<C>, Member);

/// What bootstrapping assumes: O(log n) insertion and queries, and removal at any cost.
pub(crate) trait Secondary<C: Coordinate>: Search<C> + Clone {
    fn new(tuning: TreeTuning) -> Self;
    /// Returns the keys in the order given.
    fn insert_all(&mut self, entries: Vec<Entry<C>>) -> Vec<Self::Key>;
    fn remove(&mut self, key: Self::Key);
    fn line(&self, key: Self::Key) -> Option<Member>;
    fn check_invariants(&self) -> Result<(), String>;
}

impl<C: Coordinate> Secondary<C> for IncrementalHull<C, Member> {
    fn new(_: TreeTuning) -> Self {
        counters::event("base structure");
        IncrementalHull::new()
    }

    fn insert_all(&mut self, entries: Vec<Entry<C>>) -> Vec<Self::Key> {
        entries
            .into_iter()
            .map(|(point, line)| self.insert(point, line))
            .collect()
    }

    fn remove(&mut self, key: Self::Key) {
        IncrementalHull::remove(self, key);
    }

    fn line(&self, key: Self::Key) -> Option<Member> {
        self.get(key).map(|(_, &line)| line)
    }

    fn check_invariants(&self) -> Result<(), String> {
        IncrementalHull::check_invariants(self)
    }
}

/// A secondary structure, or an array while that is short.
#[derive(Clone)]
pub(crate) enum Store<C: Coordinate, S: Secondary<C>> {
    Flat(FlatHull<C, Member>),
    Deep(Box<Deep<C, S>>),
}

#[derive(Clone)]
pub(crate) struct Deep<C: Coordinate, S: Secondary<C>> {
    structure: S,
    keys: BTreeMap<Member, S::Key>,
}

impl<C: Coordinate, S: Secondary<C>> Default for Store<C, S> {
    fn default() -> Self {
        Store::Flat(FlatHull::default())
    }
}

impl<C: Coordinate, S: Secondary<C>> Store<C, S> {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        match self {
            Store::Flat(flat) => flat.len(),
            Store::Deep(deep) => deep.keys.len(),
        }
    }

    pub(crate) fn lines(&self) -> impl Iterator<Item = Member> {
        let (flat, deep) = match self {
            Store::Flat(flat) => (Some(flat), None),
            Store::Deep(deep) => (None, Some(deep)),
        };
        let flat = flat
            .into_iter()
            .flat_map(|flat| flat.iter().map(|entry| entry.1));
        flat.chain(deep.into_iter().flat_map(|deep| deep.keys.keys().copied()))
    }

    pub(crate) fn extend(&mut self, entries: &[Entry<C>], tuning: TreeTuning) {
        match self {
            Store::Flat(flat) if flat.len() + entries.len() <= tuning.flat_limit => {
                flat.extend(entries.iter().cloned())
            }
            Store::Flat(flat) => {
                let all: Vec<_> = flat.iter().chain(entries).cloned().collect();
                *self = Store::Deep(Box::new(Deep {
                    structure: S::new(tuning),
                    keys: BTreeMap::new(),
                }));
                self.extend(&all, tuning);
            }
            Store::Deep(deep) => {
                let keys = deep.structure.insert_all(entries.to_vec());
                deep.keys
                    .extend(entries.iter().map(|entry| entry.1).zip(keys));
            }
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, point: &Point<C>, line: Member) {
        let was_stored = match self {
            Store::Flat(flat) => flat.remove(point, line),
            Store::Deep(deep) => deep
                .keys
                .remove(&line)
                .map(|key| deep.structure.remove(key))
                .is_some(),
        };
        debug_assert!(was_stored, "a line knows its home");
    }

    pub(crate) fn check_invariants(&self) -> Result<(), String> {
        match self {
            Store::Flat(flat) => flat.check_invariants(),
            Store::Deep(deep)
                if deep
                    .keys
                    .iter()
                    .all(|(&line, &key)| deep.structure.line(key) == Some(line)) =>
            {
                deep.structure.check_invariants()
            }
            Store::Deep(_) => {
                Err("interval tree: a secondary structure's keys name its lines".into())
            }
        }
    }
}

impl<C: Coordinate, S: Secondary<C>> Deep<C, S> {
    fn line(&self, key: S::Key) -> Member {
        self.structure
            .line(key)
            .expect("a query answers with a live key")
    }

    #[inline(never)]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, Member> {
        self.structure
            .summit(ascends)
            .map(|(key, point)| (self.line(key), point))
    }

    #[inline(never)]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        self.structure
            .probe(from, side)
            .map_key(|key| self.line(key))
    }
}

impl<C: Coordinate, S: Secondary<C>> Search<C> for Store<C, S> {
    type Key = Member;

    #[inline(always)]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, Member> {
        match self {
            Store::Flat(flat) => flat.summit(ascends),
            Store::Deep(deep) => deep.summit(ascends),
        }
    }

    #[inline(always)]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        match self {
            Store::Flat(flat) => flat.probe(from, side),
            Store::Deep(deep) => deep.probe(from, side),
        }
    }
}
