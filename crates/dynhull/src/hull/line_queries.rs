//! Queries about a line.

use dynhull_interval_tree::{Half, Search, Side, UpperHull};
use dynhull_predicates::orientation;

use super::{Chain, DynamicHull, Vertex, vertex};
use crate::{Coordinate, DirectedLine, Orientation, Point};

/// A half, with a line in its frame and its vertex farthest out from that line.
struct Bank<'a, C: Coordinate> {
    chain: &'a Chain<C>,
    line: [Point<C>; 2],
    farthest: &'a Point<C>,
}

impl<C: Coordinate> Bank<'_, C> {
    fn side_of(&self, point: &Point<C>) -> Orientation {
        orientation(&self.line[0], &self.line[1], point)
    }

    fn is_left(&self, point: &Point<C>) -> bool {
        self.side_of(point) == Orientation::CounterClockwise
    }

    /// The edge that changes sides, on the way counter-clockwise from this bank's
    /// farthest vertex to the other's. That way is monotone, and passes the left
    /// end of this half, which is the right end of the other.
    fn edge_towards(&self, other: &Self) -> Option<[Vertex<C>; 2]> {
        let start = self.is_left(self.farthest);
        let (chain, after) = if self.is_left(self.chain.end(Side::Left)?.1) == start {
            (
                other.chain,
                other
                    .chain
                    .last_where(|point| point <= other.farthest || other.is_left(point) != start)?,
            )
        } else {
            (
                self.chain,
                self.chain
                    .last_where(|point| point < self.farthest && self.is_left(point) != start)?,
            )
        };
        Some([chain.touch(after.1, Side::Right)?, after].map(|found| vertex(chain, found)))
    }
}

impl<C: Coordinate> DynamicHull<C> {
    /// Whether a line touches or cuts the hull. O(log n).
    ///
    /// ```
    /// # use dynhull::{DirectedLine, DynamicHull, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?]);
    /// assert!(hull.meets(&DirectedLine::new(Point::new(7, 3)?, Point::new(8, 3)?)?));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn meets(&self, line: &DirectedLine<C>) -> bool {
        self.banks(line).is_some_and(|[left, right]| {
            left.side_of(left.farthest) != Orientation::Clockwise && !right.is_left(right.farthest)
        })
    }

    /// The edges where a line enters and leaves the hull, each counter-clockwise.
    ///
    /// The first goes from a vertex strictly left of the line to one that is
    /// not, and the second from one that is not to one that is. `None` if there
    /// are no such edges. O(log² n).
    ///
    /// ```
    /// # use dynhull::{DirectedLine, DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let eastward = DirectedLine::new(Point::new(0, 1)?, Point::new(1, 1)?)?;
    /// let edges = DynamicHull::from_iter([a, b, c]).crossing(&eastward).unwrap();
    /// assert_eq!(edges.map(|edge| edge.map(|vertex| vertex.point)), [[c, a], [b, c]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn crossing(&self, line: &DirectedLine<C>) -> Option<[[Vertex<C>; 2]; 2]> {
        let [left, right] = self.banks(line).filter(|[left, right]| {
            left.is_left(left.farthest) && !right.is_left(right.farthest)
        })?;
        Some([left.edge_towards(&right)?, right.edge_towards(&left)?])
    }

    /// The bank to the left of the line, then the one to its right.
    fn banks(&self, line: &DirectedLine<C>) -> Option<[Bank<'_, C>; 2]> {
        let [from, to] = line.points();
        let [left, right] = self
            .chains(if from < to { Half::Upper } else { Half::Lower })
            .map(|chain| {
                let line = [from, to].map(|point| chain.half().view(point));
                let mut ascending = line.each_ref();
                ascending.sort();
                let (_, farthest) = chain.support(ascending, Side::Left)?;
                Some(Bank {
                    chain,
                    line,
                    farthest,
                })
            });
        Some([left?, right?])
    }
}
