//! The public face: keys, the current time, and the last answer.

use std::fmt;
use std::marker::PhantomData;

use dynhull_join_delete::Member;
use dynhull_keys::KeyTable;
use dynhull_predicates::{Coordinate, Line, NotFinite, Point, counters, ensure};
use slotmap::{Key, SecondaryMap};

use crate::answer::{Answer, Now};
use crate::bootstrap::Twice;
use crate::{Entry, HeapTuning, LineKey, Lower, Polarity, Upper};

/// The core is made anew once it has room for this many times its lines, plus the slack below.
const MOST_ROOM: usize = 4;
const SPARE_ROOM: usize = 16;

const IN_CORE: &str = "keys and answers name lines of the core";

/// A changing multiset of lines that finds the lowest, at times that never go back.
///
/// See the [crate's example](crate), and [`Kinetic`] for the methods.
pub type KineticHeap<C = f64> = Kinetic<C, Lower>;

/// A changing multiset of lines that finds the highest, at times that never go back.
///
/// ```
/// use dynhull_kinetic::{KineticMaxHeap, Line};
///
/// let mut heap = KineticMaxHeap::new();
/// let patient = heap.insert(Line::new(1, 10)?);
/// let urgent = heap.insert(Line::new(3, 0)?);
/// assert_eq!(heap.max(&4)?.unwrap().key, patient);
/// assert_eq!(heap.max(&5)?.unwrap().key, urgent);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type KineticMaxHeap<C = f64> = Kinetic<C, Upper>;

/// Why a kinetic heap refused a time. The heap is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TimeError {
    /// The time was NaN or infinite.
    #[error("a time must be a finite number, not NaN or an infinity")]
    NotFinite,
    /// The time was before [`Kinetic::time`].
    #[error("the time is earlier than that of the last query, and a kinetic heap cannot go back")]
    Earlier,
}

impl From<NotFinite> for TimeError {
    fn from(_: NotFinite) -> Self {
        TimeError::NotFinite
    }
}

/// What [`KineticHeap`] and [`KineticMaxHeap`] have in common.
///
/// Space is linear in the current size, except that the table of keys keeps 8 bytes for each of
/// the most lines there have been. Work that an insertion pays for may be done by a later query.
#[derive(Clone)]
pub struct Kinetic<C: Coordinate, P: Polarity> {
    /// Each line's name in the core. The core's names change when it is made anew, and keys do not.
    members: KeyTable<LineKey, Member>,
    /// Each name's key. `None` while every name equals its key, as until the core is made anew.
    keys: Option<SecondaryMap<Member, LineKey>>,
    core: Twice<C>,
    /// The most lines that the core has held, and so has room for.
    peak_len: usize,
    now: Option<Now<C>>,
    /// The answer at `now`, if it is known. While it holds, queries leave the core alone.
    known: Option<(LineKey, Answer<C>)>,
    polarity: PhantomData<P>,
}

impl<C: Coordinate> KineticHeap<C> {
    /// Advances to `time` and returns the line that is lowest then; on a tie the
    /// one of least slope. Amortized O(1).
    ///
    /// # Errors
    ///
    /// If `time` is not finite, or is earlier than that of the last query.
    #[inline]
    pub fn min(&mut self, time: &C) -> Result<Option<Entry<C>>, TimeError> {
        self.advance(time)
    }
}

impl<C: Coordinate> KineticMaxHeap<C> {
    /// Advances to `time` and returns the line that is highest then; on a tie the
    /// one of greatest slope. Amortized O(1).
    ///
    /// # Errors
    ///
    /// If `time` is not finite, or is earlier than that of the last query.
    #[inline]
    pub fn max(&mut self, time: &C) -> Result<Option<Entry<C>>, TimeError> {
        self.advance(time)
    }
}

impl<C: Coordinate, P: Polarity> Kinetic<C, P> {
    /// No lines, and a time before all others. O(1).
    pub fn new() -> Self {
        Self::with_tuning(HeapTuning::DEFAULT)
    }

    #[doc(hidden)]
    pub fn with_tuning(tuning: HeapTuning) -> Self {
        Kinetic {
            members: KeyTable::new(),
            keys: None,
            core: Twice::with_tuning(tuning),
            peak_len: 0,
            now: None,
            known: None,
            polarity: PhantomData,
        }
    }

    /// The number of lines. O(1).
    pub fn len(&self) -> usize {
        self.core.lines.len()
    }

    /// Whether there are no lines. O(1).
    pub fn is_empty(&self) -> bool {
        self.core.lines.is_empty()
    }

    /// The time of the last query, or `None` before the first. O(1).
    pub fn time(&self) -> Option<&C> {
        self.now.as_ref().map(Point::x)
    }

    /// A key's line, or `None` once it is removed. O(1).
    pub fn get(&self, key: LineKey) -> Option<Line<C>> {
        self.members.get(key).map(|&member| self.line(member))
    }

    /// All lines with their keys, in no particular order. O(1) each.
    pub fn iter(&self) -> impl Iterator<Item = (LineKey, Line<C>)> {
        let members = self.members.iter();
        members.map(|(key, &member)| (key, self.line(member)))
    }

    /// Adds a line. Amortized O(log n).
    #[inline]
    pub fn insert(&mut self, line: Line<C>) -> LineKey {
        let point = P::point_of(&line);
        let member = self.core.add(point.clone(), ());
        let key = self.members.insert(member);
        match &mut self.keys {
            Some(keys) => _ = keys.insert(member, key),
            None if member.data() != key.data() => self.list_keys(),
            None => {}
        }
        self.peak_len = self.peak_len.max(self.members.len());
        if let (Some((best, known)), Some(now)) = (&mut self.known, &self.now) {
            known.absorb(Answer::new(member, &point, None), now);
            if known.line == member {
                *best = key;
            }
        }
        key
    }

    /// Removes a line, or returns `None` if that was done before. Amortized O(log n).
    #[inline]
    pub fn remove(&mut self, key: LineKey) -> Option<Line<C>> {
        // In a large heap the slot, the row and the core's record are each a cache miss. When the
        // name is known in advance, the row is not read, and the other two are read before any
        // write, which lets the processor wait for both at once.
        let row = self.members.position(key)?;
        let point = match self.keys {
            None => self.core.delete(key.data().into()),
            Some(_) => self.core.delete(self.members[row]),
        }?;
        self.members.remove(key);
        self.known.take_if(|(best, _)| *best == key);
        if self.wastes_room() {
            self.compact();
        }
        Some(P::line_of(&point))
    }

    /// Removes the lines that `keep` rejects. As [`iter`](Self::iter), plus the removals.
    pub fn retain(&mut self, mut keep: impl FnMut(LineKey, &Line<C>) -> bool) {
        let rejected = self.iter().filter(|(key, line)| !keep(*key, line));
        for key in rejected.map(|(key, _)| key).collect::<Vec<_>>() {
            self.remove(key);
        }
    }

    /// Removes all lines. Their keys stay invalid, and the time stays. O(n).
    pub fn clear(&mut self) {
        self.members.clear();
        self.compact();
    }

    fn line(&self, member: Member) -> Line<C> {
        let (point, _) = self.core.lines.get(member).expect(IN_CORE);
        P::line_of(point)
    }

    fn key_of(&self, member: Member) -> LineKey {
        let keys = self.keys.as_ref();
        keys.map_or_else(|| member.data().into(), |keys| keys[member])
    }

    #[cold]
    fn list_keys(&mut self) {
        let pairs = self.members.iter().map(|(key, &member)| (member, key));
        self.keys = Some(pairs.collect());
    }

    fn wastes_room(&self) -> bool {
        self.peak_len > MOST_ROOM * self.len() + SPARE_ROOM
    }

    /// Moves the lines to a new core, because an arena keeps its greatest size. That costs one
    /// insertion for each, which the removals since the peak have paid for.
    #[cold]
    fn compact(&mut self) {
        counters::event("heap compacted");
        let empty = Twice::with_tuning(self.core.cursors.tuning);
        let old = std::mem::replace(&mut self.core, empty);
        for member in self.members.values_mut() {
            let (point, _) = old.lines.get(*member).expect(IN_CORE);
            *member = self.core.add(point.clone(), ());
        }
        (self.peak_len, self.known) = (self.len(), None);
        self.list_keys();
    }

    /// The lines under their keys.
    #[cfg(feature = "serde")]
    pub(crate) fn to_table(&self) -> KeyTable<LineKey, Line<C>> {
        self.members.clone().map(|_, member| self.line(member))
    }

    /// Takes over the lines of a table under their keys, as if the last query was at `time`.
    #[cfg(feature = "serde")]
    pub(crate) fn from_table(
        lines: KeyTable<LineKey, Line<C>>,
        time: Option<C>,
    ) -> Result<Self, TimeError> {
        let mut heap = Self::new();
        heap.now = time.map(Point::direction_of_time).transpose()?;
        heap.members = lines.map(|_, line| heap.core.add(P::point_of(&line), ()));
        heap.peak_len = heap.len();
        heap.list_keys();
        Ok(heap)
    }

    #[inline]
    fn advance(&mut self, time: &C) -> Result<Option<Entry<C>>, TimeError> {
        let now = Point::direction_of_time(time.clone())?;
        if self.time().is_some_and(|current| time < current) {
            return Err(TimeError::Earlier);
        }
        if !self
            .known
            .as_ref()
            .is_some_and(|(_, known)| known.holds(&now))
        {
            self.ask_core(&now);
        }
        self.now = Some(now);
        Ok(self.known.as_ref().map(|(key, known)| Entry {
            key: *key,
            line: P::line_of(&known.point),
        }))
    }

    #[inline(never)]
    fn ask_core(&mut self, now: &Now<C>) {
        counters::work(1);
        let answer = self.core.find(now);
        self.known = answer.map(|answer| (self.key_of(answer.line), answer));
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.core.check(self.now.as_ref())?;
        ensure!(self.members.len() == self.len() && !self.wastes_room());
        for (member, ..) in self.core.lines.iter() {
            ensure!(self.members.get(self.key_of(member)) == Some(&member));
        }
        let (Some((key, known)), Some(now)) = (&self.known, &self.now) else {
            return Ok(());
        };
        ensure!(self.members.get(*key) == Some(&known.line));
        ensure!(self.core.lines.get(known.line).map(|line| line.0) == Some(&known.point));
        let mut truth = Answer::new(known.line, &known.point, None);
        for (line, point, _) in self.core.lines.iter() {
            truth.absorb(Answer::new(line, point, None), now);
        }
        ensure!(truth.line == known.line, "the known answer is the best");
        if let Some(end) = &truth.expiry {
            let is_in_time = known.expiry.as_ref().is_some_and(|it| !end.is_before(it));
            ensure!(is_in_time, "the known answer expires before it is beaten");
        }
        Ok(())
    }
}

impl<C: Coordinate, P: Polarity> Default for Kinetic<C, P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Coordinate, P: Polarity> fmt::Debug for Kinetic<C, P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

impl<C: Coordinate, P: Polarity> Extend<Line<C>> for Kinetic<C, P> {
    fn extend<I: IntoIterator<Item = Line<C>>>(&mut self, lines: I) {
        for line in lines {
            self.insert(line);
        }
    }
}

impl<C: Coordinate, P: Polarity> FromIterator<Line<C>> for Kinetic<C, P> {
    fn from_iter<I: IntoIterator<Item = Line<C>>>(lines: I) -> Self {
        let mut heap = Self::new();
        heap.extend(lines);
        heap
    }
}
