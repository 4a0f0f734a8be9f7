//! A structure that records the work of its operations and the bytes that it holds.

use dynhull::Point;
use dynhull_testkit::{Shape, point, seeded};
use rand::Rng;
use rand::rngs::SmallRng;
use slotmap::KeyData;

use super::subject::Subject;
use crate::meter::{bytes_held, work_of};
use crate::study::Measure;

pub const UPDATE: Measure = "work per update ÷ log n";
pub const QUERY: Measure = "work per query ÷ log n";
pub const BYTES: Measure = "bytes per point";

/// The work of the operations of one kind.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub count: usize,
    pub work: f64,
    pub worst: f64,
}

impl Tally {
    fn add(&mut self, work: f64) {
        self.count += 1;
        self.work += work;
        self.worst = self.worst.max(work);
    }

    pub fn mean(self) -> f64 {
        self.work / self.count as f64
    }
}

pub struct Metered {
    subject: Box<dyn Subject>,
    /// About how many points the structure holds at its fullest: the n of the bounds.
    pub size: usize,
    pub updates: Tally,
    pub queries: Tally,
    pub bytes: usize,
    /// The most that the structure held between operations.
    pub most_bytes: usize,
    /// The sum, over all operations, of the bytes held after each.
    summed_bytes: f64,
    operations: usize,
    probes: SmallRng,
}

impl Metered {
    /// `subject` is empty.
    pub fn new(size: usize, subject: impl FnOnce() -> Box<dyn Subject>) -> Self {
        let bytes_before = bytes_held();
        Self {
            subject: subject(),
            bytes: bytes_held() - bytes_before,
            size,
            updates: Tally::default(),
            queries: Tally::default(),
            most_bytes: 0,
            summed_bytes: 0.0,
            operations: 0,
            probes: seeded(size as u64),
        }
    }

    /// Only what happens inside the call is counted, so a scenario's own lists are not.
    fn call<T>(&mut self, operation: impl FnOnce(&mut dyn Subject) -> T) -> (T, f64) {
        let bytes_before = bytes_held();
        let mut result = None;
        let work = work_of(|| result = Some(operation(&mut *self.subject)));
        self.bytes = self.bytes + bytes_held() - bytes_before;
        self.most_bytes = self.most_bytes.max(self.bytes);
        self.summed_bytes += self.bytes as f64;
        self.operations += 1;
        (result.expect("the operation ran"), work)
    }

    pub fn insert(&mut self, point: Point<f64>) -> KeyData {
        let (key, work) = self.call(|subject| subject.insert(point));
        self.updates.add(work);
        key
    }

    pub fn insert_all(&mut self, points: impl IntoIterator<Item = Point<f64>>) -> Vec<KeyData> {
        points.into_iter().map(|point| self.insert(point)).collect()
    }

    /// Adds the points in one call, which counts as one update for each.
    pub fn load(&mut self, points: &[Point<f64>]) {
        let ((), work) = self.call(|subject| subject.load(points));
        self.updates.count += points.len();
        self.updates.work += work;
    }

    pub fn remove(&mut self, key: KeyData) -> Point<f64> {
        let (point, work) = self.call(|subject| subject.remove(key));
        self.updates.add(work);
        point.expect("the key is live")
    }

    /// Removes a random one of the points, and inserts another under its entry in `keys`.
    pub fn replace_any(&mut self, keys: &mut [KeyData], with: Point<f64>) {
        let key = &mut keys[self.probes.random_range(..keys.len())];
        self.remove(*key);
        *key = self.insert(with);
    }

    pub fn extreme(&mut self, direction: Point<f64>) -> Option<KeyData> {
        let (key, work) = self.call(|subject| subject.extreme(&direction));
        self.queries.add(work);
        key
    }

    /// Asks for the extreme point in a random direction, or for the tangents from a point in that
    /// direction that lies outside the unit circle.
    pub fn query(&mut self) {
        let direction: Point<f64> = Shape::Circle.point(self.size, &mut self.probes);
        if self.probes.random() {
            self.extreme(direction);
        } else {
            let from = point(2.0 * direction.x(), 2.0 * direction.y());
            let (_, work) = self.call(|subject| subject.is_outside(&from));
            self.queries.add(work);
        }
    }

    /// Forgets the work so far, then repeats a round until it has made two updates for each
    /// point, which is long enough to use up whatever credit the building left.
    pub fn attack(&mut self, mut round: impl FnMut(&mut Self)) {
        (self.updates, self.queries) = Default::default();
        while self.updates.count < 2 * self.size {
            round(self);
        }
    }

    pub fn log_size(&self) -> f64 {
        (self.size as f64).log2()
    }

    /// The figure of [`UPDATE`].
    pub fn per_update(&self) -> f64 {
        self.updates.mean() / self.log_size()
    }

    /// The figure of [`QUERY`].
    pub fn per_query(&self) -> f64 {
        self.queries.mean() / self.log_size()
    }

    pub fn mean_bytes_per_point(&self) -> f64 {
        self.summed_bytes / self.operations as f64 / self.size as f64
    }

    /// The figure of [`BYTES`].
    pub fn bytes_per_point(&self) -> f64 {
        self.most_bytes as f64 / self.size as f64
    }
}
