//! Scripts of updates and queries, made of phases that stress a dynamic structure.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use dynhull::Point;
use dynhull_testkit::{Shape, TestCoordinate};
use rand::Rng;
use rand::rngs::SmallRng;
use rand::seq::{IndexedRandom, SliceRandom};

/// One step. Structures of lines read a point as a slope and an intercept.
#[derive(Clone, Debug)]
pub enum Step<C> {
    /// Add a copy of the point.
    Insert(Point<C>),
    /// Remove a copy of the point. Without one it does nothing, so any subsequence is a script.
    Delete(Point<C>),
    /// Ask whatever can be asked about the first point, or about the line through both.
    Query(Point<C>, Point<C>),
}

/// A number that looks random and depends only on the value. A subject that makes its choices
/// by the steps' points makes the same ones while the script around them shrinks.
pub fn fingerprint(value: impl Hash) -> usize {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(value) as usize
}

/// True for one value in `odds`.
pub fn one_in(odds: usize, value: impl Hash) -> bool {
    fingerprint(value).is_multiple_of(odds)
}

struct Writer<'a, C> {
    rng: &'a mut SmallRng,
    size: usize,
    shapes: [Shape; 2],
    steps: Vec<Step<C>>,
    live: Vec<Point<C>>,
    deleted: Vec<Point<C>>,
}

/// A script on at most about `size` live points, of one shape or a mix of two. It ends empty.
pub fn generate<C: TestCoordinate>(size: usize, rng: &mut SmallRng) -> Vec<Step<C>> {
    let mut shapes = [(); 2].map(|()| Shape::ALL[rng.random_range(..Shape::ALL.len())]);
    if rng.random_ratio(3, 4) {
        shapes[1] = shapes[0];
    }
    let mut writer = Writer {
        rng,
        size,
        shapes,
        steps: Vec::new(),
        live: Vec::new(),
        deleted: Vec::new(),
    };
    writer.resize(size);
    for _ in 0..writer.rng.random_range(1..=6) {
        let count = writer.rng.random_range(0..=size);
        match writer.rng.random_range(0..7) {
            0 | 1 => writer.resize(count),
            2 => writer.resize(count / 16),
            3 => writer.resize(size),
            4 => writer.churn(count),
            5 => writer.slide(count),
            _ => writer.flicker(count),
        }
    }
    writer.resize(0);
    writer.steps
}

impl<C: TestCoordinate> Writer<'_, C> {
    /// Grows or shrinks the set to `len` points, in one order.
    fn resize(&mut self, len: usize) {
        if len > self.live.len() {
            let batch = (self.live.len()..len).map(|_| self.arrival()).collect();
            for point in self.in_some_order(batch) {
                self.insert(point);
            }
        } else {
            self.reorder_live();
            while self.live.len() > len {
                self.delete(self.live.len() - 1);
            }
        }
    }

    /// Inserts and deletes at random, at a steady size.
    fn churn(&mut self, count: usize) {
        for _ in 0..2 * count {
            if self.live.is_empty() || self.rng.random() {
                let point = self.arrival();
                self.insert(point);
            } else {
                let index = self.rng.random_range(..self.live.len());
                self.delete(index);
            }
        }
    }

    /// Replaces the points one for one, arriving in one order and leaving in another.
    fn slide(&mut self, count: usize) {
        let batch = (0..count.min(self.live.len())).map(|_| self.arrival());
        let batch = batch.collect();
        self.reorder_live();
        let leaving = (0..self.live.len()).rev();
        for (point, index) in self.in_some_order(batch).into_iter().zip(leaving) {
            self.insert(point);
            self.delete(index);
        }
    }

    /// Deletes the last few points of one order and puts them back, again and again.
    fn flicker(&mut self, count: usize) {
        self.reorder_live();
        let depth = self.rng.random_range(1..=8).min(self.live.len());
        for _ in 0..count / depth.max(1) {
            for _ in 0..depth {
                self.delete(self.live.len() - 1);
            }
            for point in self.deleted.split_off(self.deleted.len() - depth) {
                self.insert(point);
            }
        }
    }

    /// A new point, or one time in four a position that was deleted before.
    fn arrival(&mut self) -> Point<C> {
        match self.deleted.choose(self.rng) {
            Some(point) if self.rng.random_ratio(1, 4) => point.clone(),
            _ => self.shapes[self.rng.random_range(..2usize)].point(self.size, self.rng),
        }
    }

    fn reorder_live(&mut self) {
        let live = std::mem::take(&mut self.live);
        self.live = self.in_some_order(live);
    }

    /// Random, lexicographic, along a direction or by distance from the mean; or the reverse.
    fn in_some_order(&mut self, mut points: Vec<Point<C>>) -> Vec<Point<C>> {
        let rounded = |point: &Point<C>| (point.x().to_f64(), point.y().to_f64());
        let sort_by = |points: &mut Vec<Point<C>>, key: &dyn Fn((f64, f64)) -> f64| {
            points.sort_by(|a, b| key(rounded(a)).total_cmp(&key(rounded(b))));
        };
        points.shuffle(self.rng);
        match self.rng.random_range(0..5) {
            0 => points.sort(),
            1 => {
                let slope = f64::from(self.rng.random_range(-2..=2));
                sort_by(&mut points, &|(x, y)| y + slope * x);
            }
            2 => {
                let count = points.len() as f64;
                let add = |sum: (f64, f64), (x, y)| (sum.0 + x / count, sum.1 + y / count);
                let mean = points.iter().map(rounded).fold((0.0, 0.0), add);
                sort_by(&mut points, &|(x, y)| (x - mean.0).hypot(y - mean.1));
            }
            _ => {}
        }
        if self.rng.random() {
            points.reverse();
        }
        points
    }

    fn insert(&mut self, point: Point<C>) {
        self.live.push(point.clone());
        self.update(Step::Insert(point));
    }

    fn delete(&mut self, index: usize) {
        let point = self.live.swap_remove(index);
        self.deleted.push(point.clone());
        self.update(Step::Delete(point));
    }

    fn update(&mut self, step: Step<C>) {
        self.steps.push(step);
        if self.rng.random_ratio(1, 3) {
            let query = Step::Query(self.probe(), self.probe());
            self.steps.push(query);
        }
    }

    /// Probes at positions of the set, and in small directions, are the ones that make ties.
    fn probe(&mut self) -> Point<C> {
        let known = match self.rng.random_range(0..6) {
            0 => self.live.choose(self.rng),
            1 => self.live.last(),
            2 => self.deleted.last(),
            3 => {
                let [x, y] = [(); 2].map(|()| C::from_integer(self.rng.random_range(-3..=3)));
                return dynhull_testkit::point(x, y);
            }
            _ => None,
        };
        known.cloned().unwrap_or_else(|| self.arrival())
    }
}
