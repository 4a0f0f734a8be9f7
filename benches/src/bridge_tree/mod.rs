//! The rival: Overmars and van Leeuwen's dynamic hull, on dynhull's own predicates.
//!
//! An AVL tree over the sorted points keeps only the two bridges of each node, and its
//! leaves are buckets. An update climbs only while the point is on the subtree's hull, and
//! searches for a bridge only if the point is an end of it. So it takes O(log² n) at worst
//! and O(log n) mostly.

mod chain;
mod leaf;
mod node;

use dynhull::{Location, Orientation};
use dynhull_predicates::orientation;

use self::chain::{Cursor, Half};
use self::node::Node;
use crate::peers::PointSet;

type Point = dynhull::Point<f64>;

/// A set of points and its convex hull.
#[derive(Default)]
pub struct BridgeTree {
    root: Node,
}

impl BridgeTree {
    fn locate_in(&self, half: Half, probe: &Point) -> Location {
        let mut cursor = Cursor::new(&self.root, half);
        while let Some(([from, to], [left, right])) = cursor.split() {
            cursor = if probe < from {
                left
            } else if to < probe {
                right
            } else {
                return match orientation(from, to, probe) {
                    Orientation::Collinear => Location::Boundary,
                    turn if turn == half.bend() => Location::Inside,
                    _ => Location::Outside,
                };
            };
        }
        if cursor.vertex() == probe {
            Location::Boundary
        } else {
            Location::Outside
        }
    }
}

impl PointSet for BridgeTree {
    fn insert(&mut self, _: usize, point: Point) {
        self.root.insert(point);
    }

    fn remove(&mut self, _: usize, point: &Point) {
        self.root.remove(point);
    }

    fn locate(&self, probe: &Point) -> Location {
        if self.root.is_empty() {
            return Location::Outside;
        }
        match self.locate_in(Half::Upper, probe) {
            Location::Inside => self.locate_in(Half::Lower, probe),
            location => location,
        }
    }

    fn vertices(&self) -> Option<Vec<Point>> {
        if self.root.is_empty() {
            return Some(Vec::new());
        }
        let [upper, mut ring] = Half::BOTH.map(|half| {
            let mut chain = Vec::new();
            Cursor::new(&self.root, half).collect([None; 2], &mut chain);
            chain
        });
        ring.extend(upper.iter().skip(1).rev().skip(1));
        Some(ring)
    }
}
