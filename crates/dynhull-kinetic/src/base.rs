//! The kinetic heap that bootstrapping starts from: a cursor on the insertion-only hull.

use dynhull_incremental::{IncrementalHull, IncrementalKey, UpperHull};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side, counters};

use crate::HeapTuning;
use crate::answer::{Answer, Now, has_overtaken};
use crate::secondary::Secondary;

#[derive(Clone)]
pub(crate) struct Base<C> {
    hull: IncrementalHull<C, Member>,
    /// The last answer. An update forgets it, and pays for the search that finds it again.
    cursor: Option<IncrementalKey>,
}

impl<C: Coordinate> Secondary<C> for Base<C> {
    type Key = IncrementalKey;

    fn new(_: HeapTuning) -> Self {
        Base {
            hull: IncrementalHull::new(),
            cursor: None,
        }
    }

    fn len(&self) -> usize {
        self.hull.len()
    }

    fn lines(&self) -> impl Iterator<Item = Member> {
        self.hull.iter().map(|(_, &line)| line)
    }

    fn line(&self, key: IncrementalKey) -> Option<Member> {
        self.hull.get(key).map(|(_, &line)| line)
    }

    fn insert(&mut self, point: Point<C>, line: Member) -> IncrementalKey {
        counters::event("kinetic base insertion");
        self.cursor = None;
        self.hull.insert(point, line)
    }

    fn remove(&mut self, key: IncrementalKey) {
        counters::event("kinetic base removal");
        self.cursor = None;
        self.hull.remove(key);
    }

    /// A vertex that is passed was paid for by the update that put it on the hull.
    fn advance(&mut self, now: &Now<C>) -> Option<Answer<C>> {
        let search = || self.hull.extreme(now).map(|(key, _)| key);
        let mut cursor = self.cursor.or_else(search)?;
        loop {
            let (point, &line) = self.hull.get(cursor)?;
            match self.hull.neighbor(cursor, Side::Right) {
                Some((key, next)) if has_overtaken(point, next, now) => cursor = key,
                next => {
                    self.cursor = Some(cursor);
                    return Some(Answer::new(line, point, next.map(|(_, next)| next)));
                }
            }
        }
    }

    fn check_invariants(&self, _: Option<&Now<C>>) -> Result<(), String> {
        self.hull.check_invariants()
    }
}
