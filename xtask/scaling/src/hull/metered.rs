//! A hull that records the work of its operations and the bytes that it holds.

use dynhull::{DynamicHull, Location, Point, PointKey, Tuning};
use dynhull_testkit::{Shape, seeded};
use rand::Rng;
use rand::rngs::SmallRng;

use crate::meter::{bytes_held, work_of};

pub const WORK: &str = "work per operation ÷ log n";
pub const BYTES: &str = "bytes per point";

/// Work per point and log n at which an endless attack has made its case and is stopped.
const HOPELESS: f64 = 1000.0;

/// More than any buffer holds.
const LATE_POINTS: usize = 512;

pub struct Metered {
    hull: DynamicHull<f64>,
    size: usize,
    probes: SmallRng,
    operations: usize,
    work: f64,
    bytes: usize,
    most_bytes: usize,
}

impl Metered {
    /// An empty hull that will hold about `size` points.
    pub fn new(size: usize, tuning: Tuning) -> Self {
        Self {
            hull: DynamicHull::with_tuning(tuning),
            size,
            probes: seeded(size as u64),
            operations: 0,
            work: 0.0,
            bytes: 0,
            most_bytes: 0,
        }
    }

    /// Only what happens inside the call is counted, so a scenario's own lists are not.
    fn call<T>(&mut self, operation: impl FnOnce(&mut DynamicHull<f64>) -> T) -> T {
        let bytes_before = bytes_held();
        let mut result = None;
        self.work += work_of(|| result = Some(operation(&mut self.hull)));
        self.operations += 1;
        self.bytes = self.bytes + bytes_held() - bytes_before;
        self.most_bytes = self.most_bytes.max(self.bytes);
        result.expect("the operation ran")
    }

    pub fn insert(&mut self, point: Point<f64>) -> PointKey {
        self.call(|hull| hull.insert(point))
    }

    pub fn insert_all(&mut self, points: impl IntoIterator<Item = Point<f64>>) -> Vec<PointKey> {
        points.into_iter().map(|point| self.insert(point)).collect()
    }

    pub fn remove(&mut self, key: PointKey) -> Point<f64> {
        self.call(|hull| hull.remove(key)).expect("the key is live")
    }

    /// One of `extreme`, `locate` and `tangents`, at a random point of the unit square.
    pub fn query(&mut self) {
        let probe = Shape::Square.point(self.size, &mut self.probes);
        let kind = self.probes.random_range(0..3);
        self.call(|hull| match kind {
            0 => hull.extreme(&probe).is_some(),
            1 => hull.locate(&probe) == Location::Inside,
            _ => hull.tangents(&probe).is_some(),
        });
    }

    /// Forgets the work so far, then repeats a round until it has made two operations for each
    /// point, which is long enough to use up whatever credit the building left.
    pub fn attack(&mut self, mut round: impl FnMut(&mut Self)) {
        (self.operations, self.work) = (0, 0.0);
        while self.operations < 2 * self.size && !self.is_hopeless() {
            round(self);
        }
    }

    /// Inserts the others, then attacks by inserting and removing one point. The last few others
    /// trickle in meanwhile, so that the count does not depend on how full a buffer happens to be.
    pub fn toggle_beside(
        &mut self,
        mut others: Vec<Point<f64>>,
        point: Point<f64>,
        after_update: fn(&mut Self),
    ) {
        let mut late = others.split_off(others.len() - LATE_POINTS);
        self.insert_all(others);
        let period = self.size / (2 * LATE_POINTS);
        self.attack(|hull| {
            hull.insert_all(late.pop());
            for _ in 0..period {
                let key = hull.insert(point);
                after_update(hull);
                hull.remove(key);
                after_update(hull);
            }
        });
    }

    pub fn is_hopeless(&self) -> bool {
        self.work > HOPELESS * self.size as f64 * self.log_size()
    }

    pub fn log_size(&self) -> f64 {
        (self.size as f64).log2()
    }

    pub fn work(&self) -> f64 {
        self.work
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn work_per_operation_and_log(&self) -> f64 {
        self.work / self.operations as f64 / self.log_size()
    }

    /// The most that the hull held between operations.
    pub fn bytes_per_point(&self) -> f64 {
        self.most_bytes as f64 / self.size as f64
    }
}
