//! Each block's current answer, the queue of their expiry events, and the
//! secondary structure in which they compete.

use std::iter::successors;

use dynhull_join_delete::{Gap, Member, Set};
use dynhull_predicates::{Coordinate, Point, Side, counters};
use dynhull_splitter::{Finger, FingerTree};
use slotmap::SecondaryMap;

use crate::HeapTuning;
use crate::answer::{Answer, Expiry, Now, has_overtaken};
use crate::bootstrap::Lines;
use crate::secondary::Secondary;

const LIVE: &str = "cursors and the secondary structure hold live lines";

/// A vertex of a block's hull that is not right of the block's best. A deletion
/// may leave it lagging, with an event that is due, and the next query catches up.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    pub(crate) line: Member,
    /// Present if there is a next vertex, and due no later than that overtakes.
    pub(crate) event: Option<Finger>,
}

#[derive(Clone)]
pub(crate) struct Event<C> {
    pub(crate) expiry: Expiry<C>,
    pub(crate) block: Set,
}

#[derive(Clone)]
pub(crate) struct Cursors<C, S> {
    /// One for each block that is not empty.
    pub(crate) of_block: SecondaryMap<Set, Cursor>,
    /// Earliest first.
    pub(crate) events: FingerTree<Event<C>>,
    /// Every cursor's line. The others in it are the lazily deleted: still live, so harmless.
    pub(crate) secondary: S,
    pub(crate) tuning: HeapTuning,
}

impl<C: Coordinate, S: Secondary<C>> Cursors<C, S> {
    pub(crate) fn new(tuning: HeapTuning) -> Self {
        Cursors {
            of_block: SecondaryMap::new(),
            events: FingerTree::new(),
            secondary: S::new(tuning),
            tuning,
        }
    }

    /// The best line of all blocks.
    pub(crate) fn advance<T>(
        &mut self,
        lines: &mut Lines<C, T, S::Key>,
        now: &Now<C>,
    ) -> Option<Answer<C>> {
        while let Some(event) = self.next_event()
            && event.expiry.is_due(now)
        {
            counters::event("expiry");
            let block = event.block;
            let line = self.lift(block).expect("an event has its cursor");
            let first = lines.get(line).map(|(point, _)| (line, point));
            let onward = successors(first, |&(line, _)| lines.neighbor(line, Side::Right));
            let best = scan(onward, now).expect(LIVE);
            self.seat(lines, block, best);
        }
        self.drop_lazily_deleted(lines);
        let mut answer = self.secondary.advance(now)?;
        if let Some(event) = self.next_event() {
            answer.expire_by(&event.expiry);
        }
        Some(answer)
    }

    /// Gives a new block its cursor, at the expense of the join that made it.
    pub(crate) fn start<T>(&mut self, lines: &mut Lines<C, T, S::Key>, block: Set, now: &Now<C>) {
        if let Some(best) = scan(lines.hull(block), now) {
            self.seat(lines, block, best);
        }
    }

    /// The same at the block's first vertex, from where the next query catches up.
    pub(crate) fn start_lagging<T>(&mut self, lines: &mut Lines<C, T, S::Key>, block: Set) {
        if let Some((first, _)) = lines.end(block, Side::Left) {
            self.seat(lines, block, first);
        }
    }

    /// Takes a block's cursor away, which deletes its line lazily.
    pub(crate) fn lift(&mut self, block: Set) -> Option<Member> {
        let cursor = self.of_block.remove(block)?;
        if let Some(event) = cursor.event {
            self.events.remove(event);
        }
        Some(cursor.line)
    }

    /// Moves a cursor off a deleted vertex. Deleting another vertex can only
    /// delay the cursor's expiry, so then its event may stay.
    pub(crate) fn close_gap<T>(
        &mut self,
        lines: &mut Lines<C, T, S::Key>,
        deleted: Member,
        gap: Gap,
    ) {
        if self.of_block[gap.set].line != deleted {
            return;
        }
        counters::event("cursor deleted");
        self.lift(gap.set);
        match gap.neighbors[Side::Left] {
            Some(line) => self.seat(lines, gap.set, line),
            None => self.start_lagging(lines, gap.set),
        }
    }

    /// Rebuilds the secondary structure once the lazily deleted lines can pay for it.
    pub(crate) fn drop_lazily_deleted<T>(&mut self, lines: &mut Lines<C, T, S::Key>) {
        if self.secondary.len() <= self.most_stored() {
            return;
        }
        counters::event("lazy deletions carried out");
        self.clear_secondary(lines);
        for cursor in self.of_block.values() {
            store(&mut self.secondary, lines, cursor.line);
        }
    }

    pub(crate) fn most_stored(&self) -> usize {
        2 * self.of_block.len() + self.tuning.lazy_slack
    }

    pub(crate) fn clear<T>(&mut self, lines: &mut Lines<C, T, S::Key>) {
        self.clear_secondary(lines);
        self.of_block = SecondaryMap::new();
        self.events = FingerTree::new();
    }

    fn clear_secondary<T>(&mut self, lines: &mut Lines<C, T, S::Key>) {
        counters::work(self.secondary.len());
        for line in self.secondary.lines() {
            lines.value_mut(line).expect(LIVE).stored_as = None;
        }
        self.secondary = S::new(self.tuning);
    }

    fn next_event(&self) -> Option<&Event<C>> {
        self.events.get(self.events.first()?)
    }

    fn seat<T>(&mut self, lines: &mut Lines<C, T, S::Key>, block: Set, line: Member) {
        let event = lines.neighbor(line, Side::Right).map(|(_, next)| {
            let expiry = Expiry::new(lines.get(line).expect(LIVE).0, next);
            let place = self
                .events
                .partition_point(|event| event.expiry.is_before(&expiry));
            let inserted = self.events.insert_at(place, Event { expiry, block });
            inserted.expect("a search gives a live finger")
        });
        self.of_block.insert(block, Cursor { line, event });
        store(&mut self.secondary, lines, line);
    }
}

/// The best of a hull's vertices, given from one that is not past it. A vertex
/// is passed once, at the expense of the join or deletion that raised it.
fn scan<'a, C: Coordinate>(
    mut vertices: impl Iterator<Item = (Member, &'a Point<C>)>,
    now: &Now<C>,
) -> Option<Member> {
    let mut best = vertices.next()?;
    while let Some(next) = vertices.next()
        && has_overtaken(best.1, next.1, now)
    {
        best = next;
    }
    Some(best.0)
}

/// A lazily deleted line that becomes an answer again keeps its one entry.
fn store<C: Coordinate, T, S: Secondary<C>>(
    secondary: &mut S,
    lines: &mut Lines<C, T, S::Key>,
    line: Member,
) {
    let (point, record) = lines.get(line).expect(LIVE);
    if record.stored_as.is_some() {
        return counters::event("lazy deletion undone");
    }
    let key = secondary.insert(point.clone(), line);
    lines.value_mut(line).expect(LIVE).stored_as = Some(key);
}
