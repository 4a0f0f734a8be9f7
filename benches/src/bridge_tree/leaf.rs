//! A bucket of sorted points, whose hull is two bit masks.

use super::Point;
use super::chain::Half;

/// One bit for each point of a leaf.
pub type Mask = u64;

/// A leaf is split when it reaches this many points.
pub const CAPACITY: usize = Mask::BITS as usize;

#[derive(Default)]
pub struct Leaf {
    pub points: Vec<Point>,
    /// For each half of the hull, which points are its vertices.
    pub chains: [Mask; 2],
}

pub fn first(mask: Mask) -> usize {
    mask.trailing_zeros() as usize
}

pub fn last(mask: Mask) -> usize {
    mask.ilog2() as usize
}

/// The bits before this one.
pub fn below(index: usize) -> Mask {
    (1 << index) - 1
}

impl Leaf {
    pub fn new(points: &[Point]) -> Self {
        let mut leaf = Self {
            points: Vec::with_capacity(CAPACITY),
            chains: [0; 2],
        };
        leaf.points.extend_from_slice(points);
        leaf.chains = Half::BOTH.map(|half| leaf.scan(half, 0, 0..points.len()));
        leaf
    }

    /// Adds the point, and tells for each half whether it became a vertex.
    pub fn insert(&mut self, point: Point) -> [bool; 2] {
        let index = self.points.partition_point(|it| *it < point);
        if self.points.get(index) == Some(&point) {
            return [false; 2];
        }
        self.points.insert(index, point);
        Half::BOTH.map(|half| {
            let chain = self.chains[half as usize];
            let (mut before, mut after) = (chain & below(index), (chain & !below(index)) << 1);
            let points = &self.points;
            let is_vertex = before == 0
                || after == 0
                || half.is_corner(&points[last(before)], &point, &points[first(after)]);
            if is_vertex {
                before = self.scan(half, before, index..index + 1);
                while let rest @ 1.. = after & after.wrapping_sub(1)
                    && !half.is_corner(&point, &points[first(after)], &points[first(rest)])
                {
                    after = rest;
                }
            }
            self.chains[half as usize] = before | after;
            is_vertex
        })
    }

    /// Removes the point, and tells for each half whether it was a vertex.
    pub fn remove(&mut self, point: &Point) -> [bool; 2] {
        let index = self.points.partition_point(|it| it < point);
        if self.points.get(index) != Some(point) {
            return [false; 2];
        }
        self.points.remove(index);
        Half::BOTH.map(|half| {
            let chain = self.chains[half as usize];
            let (mut before, after) = (chain & below(index), (chain >> 1) & !below(index));
            let was_vertex = chain >> index & 1 == 1;
            if was_vertex {
                // Only points between the two neighbours can surface.
                let start = if before == 0 { 0 } else { last(before) };
                let end = self.points.len().min(first(after) + 1);
                before |= self.scan(half, 0, start..end);
            }
            self.chains[half as usize] = before | after;
            was_vertex
        })
    }

    /// Continues a monotone chain over these points.
    fn scan(&self, half: Half, mut chain: Mask, indices: std::ops::Range<usize>) -> Mask {
        let points = &self.points;
        for index in indices {
            while chain & chain.wrapping_sub(1) != 0 {
                let top = last(chain);
                let rest = chain & below(top);
                if half.is_corner(&points[last(rest)], &points[top], &points[index]) {
                    break;
                }
                chain = rest;
            }
            chain |= 1 << index;
        }
        chain
    }
}
