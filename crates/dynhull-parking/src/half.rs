//! One half of a hull: its core, its roof, its ceiling and its ends.

use dynhull_chain::{Corner, Found, Half, Position, Probe, Search, UpperHull};
use dynhull_interval_tree::{DynamicUpperHull, UpperKey};
use dynhull_predicates::{Coordinate, Point, Side, ensure};
use slotmap::{Key, KeyData};

use crate::ParkingTuning;
use crate::ceiling::Ceiling;
use crate::policy::Policy;
use crate::roof::{Exposed, Roof, Witness};
use crate::snapshot::Snapshot;

/// One half of a hull, as an upper hull in the frame of [`Half::view`].
#[derive(Clone)]
pub(crate) struct HalfHull<C: Coordinate> {
    half: Half,
    /// Its values are bare keys of the table, so that it is compiled once for all types of key.
    pub(crate) core: DynamicUpperHull<C, KeyData>,
    pub(crate) roof: Roof<C>,
    pub(crate) ceiling: Ceiling<C>,
    snapshot: Snapshot<C>,
    ends: Option<[Witness<C>; 2]>,
    pub(crate) policy: Policy,
    /// The state of the sampler. Only speed depends on it.
    pub(crate) seed: u64,
}

fn points_of<C>(ends: &Option<[Witness<C>; 2]>) -> Option<[&Point<C>; 2]> {
    ends.as_ref().map(|[first, last]| [&first.1, &last.1])
}

impl<C: Coordinate> HalfHull<C> {
    pub(crate) fn new(half: Half, tuning: &ParkingTuning) -> Self {
        HalfHull {
            half,
            core: DynamicUpperHull::with_tuning(tuning.core),
            roof: Roof::default(),
            ceiling: Ceiling::new(),
            snapshot: Snapshot::new(tuning.snapshot_limit),
            ends: None,
            policy: Policy::new(),
            seed: 0,
        }
    }

    /// Which chain this is.
    #[inline]
    pub(crate) fn half(&self) -> Half {
        self.half
    }

    /// The least and the greatest point in the frame.
    #[inline]
    pub(crate) fn ends(&self) -> Option<[&Point<C>; 2]> {
        points_of(&self.ends)
    }

    /// The table's key for a point of the core.
    #[inline]
    pub(crate) fn key_of<K: Key>(&self, place: UpperKey) -> K {
        let (_, &key) = self
            .core
            .get(place)
            .expect("a query answers with a live key");
        key.into()
    }

    /// The table's key for a vertex that a query returned, and its point out of the frame.
    #[inline]
    pub(crate) fn resolve<K: Key>(&self, (place, point): (UpperKey, &Point<C>)) -> Corner<C, K> {
        (self.key_of(place), self.half.view(point))
    }

    /// As [`UpperHull::position`], but O(1) under the roof and over the ceiling.
    #[inline]
    pub(crate) fn locate(&self, point: &Point<C>) -> Position {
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
    pub(crate) fn quick_survey(&self, point: &Point<C>) -> (Position, Found<'_, C, UpperKey>) {
        if self.roof.hides(point) {
            (Position::Below, None)
        } else if self.ceiling.is_under(point) {
            (Position::Outside, self.touch(point, Side::Right))
        } else {
            self.survey(point)
        }
    }

    /// Appends about `wanted` vertices that follow a vertex counter-clockwise, all out of the frame.
    pub(crate) fn list<K: Key>(
        &self,
        after: &Point<C>,
        wanted: usize,
        vertices: &mut Vec<Corner<C, K>>,
    ) {
        let after = self.half.view(after);
        if let Some(hull) = self.snapshot.hull() {
            let ahead = hull.hull().partition_point(|(point, _)| *point < after);
            let ahead = hull.hull()[..ahead].iter().rev().take(wanted.max(1));
            return vertices.extend(ahead.map(|(point, place)| self.resolve((*place, point))));
        }
        self.core.list_leftward(&after, wanted, |point, &key| {
            vertices.push((key.into(), self.half.view(point)));
        });
    }

    /// Counts an insertion, or the removal of a parked point.
    #[inline(always)]
    pub(crate) fn note_update(&mut self) {
        self.snapshot.earn(1, &self.core);
        self.policy.count_update(false);
    }

    /// Parks a new point, which is given in the frame, or returns its key in the core.
    #[inline(always)]
    pub(crate) fn park_or_insert(&mut self, point: Point<C>, key: KeyData) -> Option<UpperKey> {
        self.note_update();
        (!self.roof.covers(&point)).then(|| self.insert(point, key))
    }

    fn insert(&mut self, point: Point<C>, key: KeyData) -> UpperKey {
        self.core.expect_sweep(self.policy.is_sweeping());
        let place = self.core.insert(point.clone(), key);
        self.policy.note_core_len(self.core.len());
        if !self.snapshot.insert(&point, place) {
            return place;
        }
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

    /// Moves the points that a scan has found into the core. That outdates the snapshot. A scan
    /// is paid for in proportion to the `scanned` rows, so as many count towards a new one.
    pub(crate) fn insert_all(
        &mut self,
        points: Vec<(Point<C>, KeyData)>,
        scanned: usize,
    ) -> Vec<UpperKey> {
        self.core.expect_sweep(self.policy.is_sweeping());
        let places = self.core.insert_all(points);
        if !places.is_empty() {
            self.snapshot.invalidate();
        }
        self.snapshot.earn(scanned, &self.core);
        self.find_ends();
        self.ceiling.fit(&self.core, points_of(&self.ends));
        places
    }

    /// Counts the removal of a point of the core, before it leaves. The point is out of the frame.
    #[inline]
    pub(crate) fn note_removal(&mut self, point: &Point<C>) {
        self.snapshot.earn(1, &self.core);
        let point = self.half.view(point);
        let is_at_an_end = |ends: [&Point<C>; 2]| ends.iter().any(|end| end.x() == point.x());
        self.policy
            .count_update(self.ends().is_some_and(is_at_an_end));
    }

    /// After an error the core may no longer cover the roof, and the caller must install another.
    pub(crate) fn remove(&mut self, place: UpperKey) -> Result<(), Exposed> {
        if let Some((point, _)) = self.core.remove(place) {
            self.snapshot.remove(&point, place, &self.core);
        }
        self.policy.note_core_len(self.core.len());
        for side in Side::BOTH {
            if let Some(ends) = &mut self.ends
                && ends[side].0 == place
            {
                match self.core.end(side) {
                    Some((place, point)) => ends[side] = (place, point.clone()),
                    None => self.ends = None,
                }
            }
        }
        self.ceiling.note_update(&self.core, points_of(&self.ends));
        self.roof
            .replace_witness(place, &self.core, self.ends.as_ref())
    }

    pub(crate) fn set_roof(&mut self, roof: Roof<C>) {
        self.policy.note_scan(!roof.is_empty(), self.core.len());
        self.roof = roof;
    }

    /// Forgets the core and the roof. The caller parks every point, and installs a new roof.
    pub(crate) fn empty_core(&mut self, tuning: &ParkingTuning) {
        let (policy, seed) = (self.policy, self.seed);
        *self = HalfHull::new(self.half, tuning);
        (self.policy, self.seed) = (policy, seed);
        self.policy.note_new_core(0);
    }

    /// Gives back the core's spare room, which changes its keys. `rename` is told each point's key
    /// in the table, and its new key in the core.
    pub(crate) fn compact(&mut self, mut rename: impl FnMut(KeyData, UpperKey)) {
        let witnesses = self.roof.witnesses_mut().to_vec();
        let key_of = |place| *self.core.get(place).expect("witnesses are live").1;
        let witnesses: Vec<KeyData> = witnesses.into_iter().map(key_of).collect();
        self.core = std::mem::take(&mut self.core).compacted();
        for (place, _, &key) in self.core.iter() {
            rename(key, place);
            let renamed = self.roof.witnesses_mut().iter_mut().zip(&witnesses);
            for (witness, _) in renamed.filter(|(_, witness)| **witness == key) {
                *witness = place;
            }
        }
        self.policy.note_new_core(self.core.len());
        self.snapshot.invalidate();
        self.find_ends();
    }

    fn find_ends(&mut self) {
        let [first, last] = Side::BOTH.map(|side| {
            self.core
                .end(side)
                .map(|(place, point)| (place, point.clone()))
        });
        self.ends = first.zip(last).map(Into::into);
    }

    pub(crate) fn check<'a>(
        &self,
        records: impl Iterator<Item = (KeyData, &'a Point<C>, Option<UpperKey>)>,
    ) -> Result<(), String> {
        self.core.check_invariants()?;
        self.snapshot.check(&self.core)?;
        self.roof.check(&self.core)?;
        ensure!(self.policy.has_roof() != self.roof.is_empty());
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

impl<C: Coordinate> Search<C> for HalfHull<C> {
    type Key = UpperKey;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, UpperKey> {
        match self.snapshot.hull() {
            Some(hull) => hull.summit(ascends),
            None => self.core.summit(ascends),
        }
    }

    #[inline]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, UpperKey> {
        match self.snapshot.hull() {
            Some(hull) => hull.probe(from, side),
            None => self.core.probe(from, side),
        }
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, UpperKey> {
        self.ends.as_ref().map(|ends| (ends[side].0, &ends[side].1))
    }
}
