//! The lines stored at one node, in a structure that answers the same queries as the tree.
//!
//! This is where the bootstrapping happens. A node of the outer tree holds O(log⁴ n) lines. It keeps
//! them in an inner tree, whose removals take polylogarithmic time in that number. A node of an
//! inner tree keeps its lines in an insertion-only hull, whose removals take linear time.

use std::collections::BTreeMap;

use dynhull_chain::{FlatHull, Found, Probe, Search};
use dynhull_incremental::{IncrementalHull, IncrementalKey};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side, counters, ensure};
use slotmap::{Key, KeyData};

use crate::TreeTuning;
use crate::front::Front;

/// A line's point, and its key.
pub(crate) type Entry<C> = (Point<C>, Member);

/// Which of the two bootstrapping steps a tree is.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Nesting {
    Outer,
    Inner,
}

/// A secondary structure, or an array while that is short.
#[derive(Clone)]
pub(crate) enum Store<C: Coordinate> {
    Flat(FlatHull<C, Member>),
    Deep(Box<Deep<C>>),
}

/// A structure with O(log n) insertion and queries, and each line's key in it.
#[derive(Clone)]
pub(crate) enum Deep<C: Coordinate> {
    /// An inner tree. Its values are bare keys, so that it is the same type as the outer tree of
    /// `dynhull-parking`, and the code is compiled once.
    Tree(Box<Front<C, KeyData>>, BTreeMap<Member, Member>),
    /// The insertion-only hull that the bootstrapping starts from.
    Base(
        Box<IncrementalHull<C, Member>>,
        BTreeMap<Member, IncrementalKey>,
    ),
}

impl<C: Coordinate> Default for Store<C> {
    fn default() -> Self {
        Store::Flat(FlatHull::default())
    }
}

impl<C: Coordinate> Store<C> {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        match self {
            Store::Flat(flat) => flat.len(),
            Store::Deep(deep) => deep.len(),
        }
    }

    pub(crate) fn lines(&self) -> Vec<Member> {
        match self {
            Store::Flat(flat) => flat.iter().map(|entry| entry.1).collect(),
            Store::Deep(deep) => deep.lines(),
        }
    }

    /// `nesting` is that of the tree which this store belongs to.
    pub(crate) fn extend(&mut self, entries: &[Entry<C>], tuning: &TreeTuning, nesting: Nesting) {
        match self {
            Store::Flat(flat) if flat.len() + entries.len() <= tuning.flat_limit => {
                flat.extend(entries.iter().cloned())
            }
            Store::Flat(flat) => {
                let all: Vec<_> = flat.iter().chain(entries).cloned().collect();
                let mut deep = Deep::new(tuning, nesting);
                deep.extend(&all);
                *self = Store::Deep(Box::new(deep));
            }
            Store::Deep(deep) => deep.extend(entries),
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, point: &Point<C>, line: Member) {
        let was_stored = match self {
            Store::Flat(flat) => flat.remove(point, line),
            Store::Deep(deep) => deep.remove(line).is_some(),
        };
        debug_assert!(was_stored, "a line knows its home");
    }

    pub(crate) fn check_invariants(&self) -> Result<(), String> {
        match self {
            Store::Flat(flat) => flat.check_invariants(),
            Store::Deep(deep) => deep.check_invariants(),
        }
    }
}

const LIVE: &str = "a secondary structure's keys are live";

fn line_in_tree<C: Coordinate>(tree: &Front<C, KeyData>, key: Member) -> Member {
    Member::from(*tree.get(key).expect(LIVE).1)
}

fn line_in_base<C: Coordinate>(base: &IncrementalHull<C, Member>, key: IncrementalKey) -> Member {
    *base.get(key).expect(LIVE).1
}

impl<C: Coordinate> Deep<C> {
    fn new(tuning: &TreeTuning, owner: Nesting) -> Self {
        match owner {
            Nesting::Outer => {
                counters::event("secondary interval tree");
                let tree = Front::new(*tuning, Nesting::Inner);
                Deep::Tree(Box::new(tree), BTreeMap::new())
            }
            Nesting::Inner => {
                counters::event("base structure");
                Deep::Base(Box::default(), BTreeMap::new())
            }
        }
    }

    fn len(&self) -> usize {
        match self {
            Deep::Tree(_, keys) => keys.len(),
            Deep::Base(_, keys) => keys.len(),
        }
    }

    fn lines(&self) -> Vec<Member> {
        match self {
            Deep::Tree(_, keys) => keys.keys().copied().collect(),
            Deep::Base(_, keys) => keys.keys().copied().collect(),
        }
    }

    fn extend(&mut self, entries: &[Entry<C>]) {
        match self {
            Deep::Tree(tree, keys) => {
                let valued = entries
                    .iter()
                    .map(|(point, line)| (point.clone(), line.data()));
                for (entry, key) in entries.iter().zip(tree.insert_many(valued.collect())) {
                    keys.insert(entry.1, key);
                }
            }
            Deep::Base(base, keys) => {
                for (point, line) in entries {
                    keys.insert(*line, base.insert(point.clone(), *line));
                }
            }
        }
    }

    #[inline(never)]
    fn remove(&mut self, line: Member) -> Option<Point<C>> {
        match self {
            Deep::Tree(tree, keys) => Some(tree.remove(keys.remove(&line)?)?.0),
            Deep::Base(base, keys) => Some(base.remove(keys.remove(&line)?)?.0),
        }
    }

    /// The test is dynamic, so that the nested structures are not compiled again for each one.
    #[inline(never)]
    fn summit(&self, ascends: &dyn Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, Member> {
        match self {
            Deep::Tree(tree, _) => {
                let (key, point) = tree.summit(&ascends)?;
                Some((line_in_tree(tree, key), point))
            }
            Deep::Base(base, _) => {
                let (key, point) = base.summit(&ascends)?;
                Some((line_in_base(base, key), point))
            }
        }
    }

    #[inline(never)]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        match self {
            Deep::Tree(tree, _) => tree
                .probe(from, side)
                .map_key(|key| line_in_tree(tree, key)),
            Deep::Base(base, _) => base
                .probe(from, side)
                .map_key(|key| line_in_base(base, key)),
        }
    }

    fn check_invariants(&self) -> Result<(), String> {
        match self {
            Deep::Tree(tree, keys) => {
                ensure!(
                    keys.iter()
                        .all(|(&line, &key)| line_in_tree(tree, key) == line)
                );
                tree.check()
            }
            Deep::Base(base, keys) => {
                ensure!(
                    keys.iter()
                        .all(|(&line, &key)| line_in_base(base, key) == line)
                );
                base.check_invariants()
            }
        }
    }
}

impl<C: Coordinate> Search<C> for Store<C> {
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

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, Member> {
        match self {
            Store::Flat(flat) => flat.outermost(side),
            Store::Deep(deep) => deep.summit(&|_, _| side == Side::Right),
        }
    }
}
