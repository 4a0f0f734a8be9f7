//! The latest positions of a track, and how many of them are known to be near each other.

use std::collections::VecDeque;

use super::Ground;

/// Two shares that add up to no more than this are within the limit, however they were rounded.
const SURELY_NEAR: f64 = 1.0 - 1e-9;

/// A queue of positions, whose oldest part is a run. Each part is made only when it is needed:
///
/// ```text
/// oldest                                         newest
/// |-- in the ground's hull --|
/// |-- checked: all near each other -----|-- unchecked --|
/// ```
#[derive(Clone, Debug)]
pub(super) struct Run<G, P> {
    pub(super) ground: G,
    positions: VecDeque<P>,
    checked: usize,
    in_hull: usize,
    /// Holds every checked position. There is none while none is checked.
    disk: Option<Disk<P>>,
}

/// A position well inside the limit is proved near all others by its distance to one centre.
#[derive(Clone, Debug)]
struct Disk<P> {
    centre: P,
    /// As a share of the limit.
    radius: f64,
    /// The number of positions that it has failed to prove near.
    misses: usize,
}

impl<P> Disk<P> {
    fn widen(&mut self, share: f64) {
        self.radius = match share.is_nan() {
            true => f64::INFINITY,
            false => self.radius.max(share),
        };
    }
}

impl<G: Ground> Run<G, G::Point> {
    pub(super) fn on(ground: G) -> Self {
        Run {
            ground,
            positions: VecDeque::new(),
            checked: 0,
            in_hull: 0,
            disk: None,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.positions.len()
    }

    pub(super) fn oldest(&self) -> Option<&G::Point> {
        self.positions.front()
    }

    pub(super) fn push_unchecked(&mut self, position: G::Point) {
        self.positions.push_back(position);
    }

    pub(super) fn pop(&mut self) {
        self.positions.pop_front();
        if self.in_hull > 0 {
            self.in_hull -= 1;
            self.ground.pop();
        }
        self.checked = self.checked.saturating_sub(1);
        if self.checked == 0 {
            self.disk = None;
        }
    }

    /// Removes the checked positions, and describes them.
    pub(super) fn take_checked(&mut self) -> G::Place {
        let place = self
            .ground
            .place(&self.positions.make_contiguous()[..self.checked]);
        self.positions.drain(..self.checked);
        self.ground.clear();
        (self.checked, self.in_hull, self.disk) = (0, 0, None);
        place
    }

    /// Checks every position, and drops the oldest until the rest are a run.
    pub(super) fn check_all(&mut self) {
        while self.checked < self.len() {
            if !self.check_next() {
                // The search for the first position that is too far is paid for by dropping
                // all that it has tried.
                let next = &self.positions[self.checked];
                let tried = self.positions.range(..self.checked - 1);
                let near = tried.take_while(|it| self.ground.is_near(it, next)).count();
                (0..=near).for_each(|_| self.pop());
            }
        }
    }

    /// Adds the first unchecked position to the run if it is near all of it, and says so.
    pub(super) fn check_next(&mut self) -> bool {
        let next = &self.positions[self.checked];
        let disk = self.disk.get_or_insert_with(|| Disk {
            centre: next.clone(),
            radius: 0.0,
            misses: 0,
        });
        let share = self.ground.share(&disk.centre, next);
        let is_proved = share + disk.radius <= SURELY_NEAR;
        if !is_proved {
            let is_near = if self.checked <= G::FEW {
                let mut run = self.positions.range(..self.checked);
                run.all(|it| self.ground.is_near(it, next))
            } else {
                for position in self.positions.range(self.in_hull..self.checked) {
                    self.ground.push(position);
                }
                self.in_hull = self.checked;
                self.ground.reaches(next)
            };
            if !is_near {
                return false;
            }
            disk.misses += 1;
        }
        disk.widen(share);
        self.checked += 1;
        // The track has left the centre, or the disk still covers positions that have gone. The
        // misses pay for drawing it again, around the newest position.
        if disk.misses > G::FEW + self.checked / 2 {
            (disk.centre, disk.radius, disk.misses) = (next.clone(), 0.0, 0);
            for position in self.positions.range(..self.checked) {
                disk.widen(self.ground.share(next, position));
            }
        }
        true
    }
}
