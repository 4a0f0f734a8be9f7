//! One half of a hull: its core, its roof, its ceiling and its ends.

use dynhull_incremental::{Found, Position, Probe, Search, UpperHull};
use dynhull_predicates::{Coordinate, Point, Side, ensure};

use super::ceiling::Ceiling;
use super::roof::{Exposed, Roof, Witness};
use crate::{DynamicUpperHull, Tuning, UpperKey};

/// Which chain of a hull. Not a stable interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    /// From the least point to the greatest, over the top.
    Upper,
    /// The other chain, kept as the upper hull of the plane turned half way round.
    Lower,
}

impl Half {
    /// Takes a point into this half's frame, or back out of it.
    #[inline]
    pub fn view<C: Coordinate>(self, point: &Point<C>) -> Point<C> {
        match self {
            Half::Upper => point.clone(),
            Half::Lower => point.half_turn(),
        }
    }
}

/// An upper hull in its half's frame, to be asked the queries of [`UpperHull`]. Not a stable interface.
#[derive(Clone)]
pub struct HalfHull<C: Coordinate, K> {
    half: Half,
    pub(super) core: DynamicUpperHull<C, K>,
    pub(super) roof: Roof<C>,
    ceiling: Ceiling<C>,
    ends: Option<[Witness<C>; 2]>,
    /// Updates since the last scan of the table; they pay for the next.
    pub(super) updates: usize,
    /// The core's size after the last review, or its least since.
    pub(super) reviewed_len: usize,
    /// The core's greatest size, which its table of keys keeps.
    pub(super) peak_len: usize,
    /// The state of the sampler. Only speed depends on it.
    pub(super) seed: u64,
}

fn points_of<C>(ends: &Option<[Witness<C>; 2]>) -> Option<[&Point<C>; 2]> {
    ends.as_ref().map(|[first, last]| [&first.1, &last.1])
}

impl<C: Coordinate, K: Copy + Eq> HalfHull<C, K> {
    pub(super) fn new(half: Half, tuning: Tuning) -> Self {
        HalfHull {
            half,
            core: DynamicUpperHull::with_tuning(tuning),
            roof: Roof::default(),
            ceiling: Ceiling::new(),
            ends: None,
            updates: 0,
            reviewed_len: 0,
            peak_len: 0,
            seed: 0,
        }
    }

    /// Which chain this is.
    #[inline]
    pub fn half(&self) -> Half {
        self.half
    }

    /// The table's key for a vertex that a query returned, and its point out of the frame.
    #[inline]
    pub fn resolve(&self, (place, point): (UpperKey, &Point<C>)) -> (K, Point<C>) {
        let (_, &key) = self
            .core
            .get(place)
            .expect("a query answers with a live key");
        (key, self.half.view(point))
    }

    /// As [`UpperHull::position`], but O(1) under the roof and over the ceiling.
    #[inline]
    pub fn locate(&self, point: &Point<C>) -> Position {
        if self.roof.hides(point) {
            Position::Below
        } else if self.ceiling.is_under(point) {
            Position::Outside
        } else {
            self.position(point)
        }
    }

    /// As [`Search::survey`], but with nothing to verify under the roof and over the ceiling.
    #[inline]
    pub fn quick_survey(&self, point: &Point<C>) -> (Position, Found<'_, C, UpperKey>) {
        if self.roof.hides(point) {
            (Position::Below, None)
        } else if self.ceiling.is_under(point) {
            (Position::Outside, self.touch(point, Side::Right))
        } else {
            self.survey(point)
        }
    }

    /// Parks a new point, or returns its key in the core.
    #[inline]
    pub(super) fn admit(&mut self, point: &Point<C>, key: K) -> Option<UpperKey> {
        self.updates += 1;
        let point = self.half.view(point);
        (!self.roof.covers(&point)).then(|| self.insert(point, key))
    }

    fn insert(&mut self, point: Point<C>, key: K) -> UpperKey {
        let place = self.core.insert(point.clone(), key);
        self.peak_len = self.peak_len.max(self.core.len());
        self.ceiling.lift_over(&point);
        match &mut self.ends {
            Some([first, _]) if point < first.1 => *first = (place, point),
            Some([_, last]) if point > last.1 => *last = (place, point),
            Some(_) => {}
            None => self.ends = Some([(place, point.clone()), (place, point)]),
        }
        self.ceiling.note_update(&self.core, points_of(&self.ends));
        place
    }

    pub(super) fn insert_all(&mut self, points: Vec<(Point<C>, K)>) -> Vec<UpperKey> {
        let places = self.core.insert_all(points);
        self.peak_len = self.peak_len.max(self.core.len());
        self.find_ends();
        self.ceiling.fit(&self.core, points_of(&self.ends));
        places
    }

    /// After an error the core may no longer cover the roof, and the caller must repark.
    pub(super) fn remove(&mut self, place: UpperKey) -> Result<(), Exposed> {
        self.core.remove(place);
        self.reviewed_len = self.reviewed_len.min(self.core.len());
        if self.ends.iter().flatten().any(|end| end.0 == place) {
            self.find_ends();
        }
        self.ceiling.note_update(&self.core, points_of(&self.ends));
        self.roof
            .replace_witness(place, &self.core, self.ends.as_ref())
    }

    fn find_ends(&mut self) {
        let [first, last] = Side::BOTH.map(|side| {
            self.core
                .end(side)
                .map(|(place, point)| (place, point.clone()))
        });
        self.ends = first.zip(last).map(Into::into);
    }

    pub(super) fn check<'a>(
        &self,
        records: impl Iterator<Item = (K, &'a Point<C>, Option<UpperKey>)>,
    ) -> Result<(), String> {
        self.core.check_invariants()?;
        self.roof.check(&self.core)?;
        let mut in_core = 0;
        for (key, point, place) in records {
            let point = self.half.view(point);
            ensure!(!self.ceiling.is_under(&point));
            match place {
                Some(place) => ensure!(self.core.get(place) == Some((&point, &key))),
                None => ensure!(self.roof.covers(&point)),
            }
            in_core += usize::from(place.is_some());
        }
        ensure!(in_core == self.core.len());
        for side in Side::BOTH {
            let cached = self.end(side).and_then(|(place, _)| self.core.get(place));
            ensure!(cached.map(|found| found.0) == self.core.end(side).map(|found| found.1));
        }
        Ok(())
    }
}

impl<C: Coordinate, K> Search<C> for HalfHull<C, K> {
    type Key = UpperKey;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, UpperKey> {
        self.core.summit(ascends)
    }

    #[inline]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, UpperKey> {
        self.core.probe(from, side)
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, UpperKey> {
        self.ends.as_ref().map(|ends| (ends[side].0, &ends[side].1))
    }
}
