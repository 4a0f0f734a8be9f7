//! One bootstrapping step: a kinetic heap whose removals are cheaper than its secondary structure's.

use dynhull_chain::FlatHull;
use dynhull_join_delete::{Blocks, JoinDelete, Member};
use dynhull_predicates::{Coordinate, Point, counters};

use crate::HeapTuning;
use crate::answer::{Answer, Now, has_overtaken};
use crate::base::Base;
use crate::cursors::Cursors;
use crate::secondary::Secondary;

/// Removal in O(log² n).
type Once<C> = Bootstrapped<C, Member, Base<C>>;

/// Removal in O(log n), since `Once` holds only O(log² n) lines.
pub(crate) type Twice<C> = Bootstrapped<C, (), Once<C>>;

pub(crate) type Lines<C, T, K> = JoinDelete<C, Record<T, K>>;

/// A line passes through these in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Home {
    Arrivals,
    Buffer,
    Block,
}

#[derive(Clone)]
pub(crate) struct Record<T, K> {
    value: T,
    pub(crate) home: Home,
    /// The line's key in the secondary structure.
    pub(crate) stored_as: Option<K>,
}

#[derive(Clone)]
pub(crate) struct Bootstrapped<C: Coordinate, T, S: Secondary<C>> {
    pub(crate) lines: Lines<C, T, S::Key>,
    /// Lines that the next query has to take in, some perhaps deleted again.
    pub(crate) arrivals: Vec<Member>,
    /// Fewer lines than fill a leaf.
    pub(crate) buffer: FlatHull<C, Member>,
    pub(crate) blocks: Blocks,
    pub(crate) lines_in_blocks: usize,
    pub(crate) cursors: Cursors<C, S>,
}

impl<C: Coordinate, T, S: Secondary<C>> Bootstrapped<C, T, S> {
    pub(crate) fn with_tuning(tuning: HeapTuning) -> Self {
        Bootstrapped {
            lines: JoinDelete::with_tuning(tuning.blocks),
            arrivals: Vec::new(),
            buffer: FlatHull::default(),
            blocks: Blocks::default(),
            lines_in_blocks: 0,
            cursors: Cursors::new(tuning),
        }
    }

    /// Leaves the work, and the O(log n) that pays for it, to the next query.
    #[inline]
    pub(crate) fn add(&mut self, point: Point<C>, value: T) -> Member {
        counters::work(1);
        let record = Record {
            value,
            home: Home::Arrivals,
            stored_as: None,
        };
        let line = self.lines.add_loose(point, record);
        self.arrivals.push(line);
        line
    }

    pub(crate) fn delete(&mut self, line: Member) -> Option<Point<C>> {
        counters::work(1);
        let deleted = self.lines.delete(line)?;
        match deleted.value.home {
            Home::Arrivals => {}
            Home::Buffer => _ = self.buffer.remove(&deleted.point, line),
            Home::Block => {
                self.lines_in_blocks -= 1;
                if let Some(key) = deleted.value.stored_as {
                    counters::event("forced deletion");
                    self.cursors.secondary.remove(key);
                }
                match deleted.gap {
                    Some(gap) => self.cursors.close_gap(&mut self.lines, line, gap),
                    None => self.blocks.note_postponed(),
                }
                if self.blocks.needs_rebuild(&self.lines, self.lines_in_blocks) {
                    self.rebuild();
                }
                self.cursors.drop_lazily_deleted(&mut self.lines);
            }
        }
        if self.arrivals.len() > 2 * self.lines.len() {
            counters::work(self.arrivals.len());
            self.arrivals.retain(|&line| self.lines.get(line).is_some());
            self.arrivals.shrink_to(4 * self.lines.len());
        }
        Some(deleted.point)
    }

    /// The best line. `now` is not before that of any earlier call.
    pub(crate) fn find(&mut self, now: &Now<C>) -> Option<Answer<C>> {
        if !self.arrivals.is_empty() {
            self.admit_arrivals(now);
        }
        let buffered = self.find_in_buffer(now);
        if self.lines_in_blocks == 0 {
            return buffered;
        }
        let mut answer = self.cursors.advance(&mut self.lines, now)?;
        if let Some(buffered) = buffered {
            answer.absorb(buffered, now);
        }
        Some(answer)
    }

    pub(crate) fn buffer_size(&self) -> usize {
        self.cursors.tuning.blocks.leaf_size()
    }

    fn find_in_buffer(&self, now: &Now<C>) -> Option<Answer<C>> {
        let hull = self.buffer.hull();
        let (mut first, mut last) = (0, hull.len().checked_sub(1)?);
        while first < last {
            let middle = first.midpoint(last);
            if has_overtaken(&hull[middle].0, &hull[middle + 1].0, now) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        let (point, line) = &hull[first];
        let next = hull.get(first + 1).map(|(next, _)| next);
        Some(Answer::new(*line, point, next))
    }

    fn admit_arrivals(&mut self, now: &Now<C>) {
        counters::work(self.arrivals.len());
        if self.buffer.len() + self.arrivals.len() < self.buffer_size() {
            for line in self.arrivals.drain(..) {
                if let Some(point) = move_home(&mut self.lines, line, Home::Buffer) {
                    self.buffer.insert(point, line);
                }
            }
            return;
        }
        let buffered = std::mem::take(&mut self.buffer).into_sorted();
        let waiting = buffered.into_iter().map(|(_, line)| line);
        let loose: Vec<_> = waiting
            .chain(std::mem::take(&mut self.arrivals))
            .filter_map(|line| Some((move_home(&mut self.lines, line, Home::Block)?, line)))
            .collect();
        self.lines_in_blocks += loose.len();
        if loose.is_empty() {
            return;
        }
        let retire = |_: &_, older| _ = self.cursors.lift(older);
        let block = self.blocks.add(&mut self.lines, loose, retire);
        self.cursors.start(&mut self.lines, block, now);
    }

    /// Makes one block of the lines of all.
    fn rebuild(&mut self) {
        self.cursors.clear(&mut self.lines);
        let loose = self.blocks.dissolve(&mut self.lines);
        if !loose.is_empty() {
            let block = self.blocks.add(&mut self.lines, loose, |_, _| {});
            self.cursors.start_lagging(&mut self.lines, block);
        }
    }
}

/// Returns the line's point, unless it was deleted.
#[inline]
fn move_home<C: Coordinate, T, K>(
    lines: &mut Lines<C, T, K>,
    line: Member,
    home: Home,
) -> Option<Point<C>> {
    lines.value_mut(line)?.home = home;
    lines.get(line).map(|(point, _)| point.clone())
}

impl<C: Coordinate, S: Secondary<C>> Secondary<C> for Bootstrapped<C, Member, S> {
    type Key = Member;

    fn new(tuning: HeapTuning) -> Self {
        Self::with_tuning(tuning)
    }

    fn len(&self) -> usize {
        self.lines.len()
    }

    fn lines(&self) -> impl Iterator<Item = Member> {
        self.lines.iter().map(|(_, _, record)| record.value)
    }

    fn line(&self, key: Member) -> Option<Member> {
        self.lines.get(key).map(|(_, record)| record.value)
    }

    fn insert(&mut self, point: Point<C>, line: Member) -> Member {
        self.add(point, line)
    }

    fn remove(&mut self, key: Member) {
        self.delete(key);
    }

    fn advance(&mut self, now: &Now<C>) -> Option<Answer<C>> {
        let answer = self.find(now)?;
        let line = self.line(answer.line)?;
        Some(Answer { line, ..answer })
    }

    fn check_invariants(&self, now: Option<&Now<C>>) -> Result<(), String> {
        self.check(now)
    }
}
