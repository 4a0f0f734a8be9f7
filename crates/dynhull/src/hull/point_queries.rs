//! Queries about a point or a direction.

use dynhull_interval_tree::{Half, Position, Search, Side, UpperHull};
use dynhull_predicates::{compare_along, orientation};

use super::{Chain, DynamicHull, Vertex, vertex};
use crate::{Coordinate, Orientation, Point};

/// Where a point is, relative to a hull. A point or a segment has only a boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// In the interior.
    Inside,
    /// At a vertex or on an edge.
    Boundary,
    /// Anywhere else.
    Outside,
}

/// Where a point is, relative to the chord from the least point to the greatest.
#[derive(Clone, Copy)]
pub(super) enum Region {
    /// At or past the right end of this half, in its frame.
    End(Half, Position),
    /// Between the ends, on this half's side of the chord.
    Flank(Half),
    Chord,
}

impl<C: Coordinate> DynamicHull<C> {
    /// The vertex with the greatest dot product with `direction`; on a tie, the
    /// greatest by x and then y. `None` if there are no points. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?]);
    /// assert_eq!(hull.extreme(&Point::new(0, 1)?).unwrap().point, Point::new(1, 3)?);
    /// assert_eq!(hull.extreme(&Point::new(0, -1)?).unwrap().point, Point::new(4, 0)?);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn extreme(&self, direction: &Point<C>) -> Option<Vertex<C>> {
        let [upper, lower] = self.chains(Half::Upper);
        if direction.points_down() {
            // The half turn reverses both the dot products and the tie rule.
            let found = lower.summit(&|left, right| compare_along(direction, right, left).is_lt());
            found.map(|found| vertex(lower, found))
        } else {
            upper.extreme(direction).map(|found| vertex(upper, found))
        }
    }

    /// Whether a point is inside the hull, on its boundary or outside. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Location, Point};
    /// let hull = DynamicHull::from_iter([Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?]);
    /// assert_eq!(hull.locate(&Point::new(1, 1)?), Location::Inside);
    /// assert_eq!(hull.locate(&Point::new(2, 2)?), Location::Boundary);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn locate(&self, point: &Point<C>) -> Location {
        let locate_in = |chain: &Chain<C>| chain.locate(&chain.half().view(point));
        let position = match self.region(point) {
            None => Position::Outside,
            Some(Region::End(_, position)) => position,
            Some(Region::Flank(half)) => locate_in(self.chains(half)[0]),
            Some(Region::Chord)
                if self
                    .points
                    .halves()
                    .iter()
                    .all(|chain| locate_in(chain) == Position::Below) =>
            {
                Position::Below
            }
            Some(Region::Chord) => Position::Edge,
        };
        match position {
            Position::Below => Location::Inside,
            Position::Edge | Position::Vertex => Location::Boundary,
            Position::Outside => Location::Outside,
        }
    }

    /// The vertices before and after a vertex, counter-clockwise and cyclically.
    /// `None` for a point that is no vertex. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let hull = DynamicHull::from_iter([a, b, c]);
    /// assert_eq!(hull.neighbors(&a).unwrap().map(|vertex| vertex.point), [c, b]);
    /// assert!(hull.neighbors(&Point::new(2, 0)?).is_none());
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn neighbors(&self, vertex: &Point<C>) -> Option<[Vertex<C>; 2]> {
        self.around(vertex, Position::Vertex)
    }

    /// The [`neighbors`](Self::neighbors) that a point would have if it were
    /// inserted. `None` unless it is outside a hull that has points. O(log n).
    ///
    /// ```
    /// # use dynhull::{DynamicHull, Point};
    /// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
    /// let hull = DynamicHull::from_iter([a, b, c]);
    /// assert_eq!(hull.tangents(&Point::new(1, 9)?).unwrap().map(|vertex| vertex.point), [b, a]);
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn tangents(&self, from: &Point<C>) -> Option<[Vertex<C>; 2]> {
        self.around(from, Position::Outside)
    }

    /// `None` if there are no points.
    #[inline]
    pub(super) fn region(&self, point: &Point<C>) -> Option<Region> {
        let [upper, _] = self.chains(Half::Upper);
        let ((_, least), (_, greatest)) = upper.end(Side::Left).zip(upper.end(Side::Right))?;
        let at = |end| {
            if point == end {
                Position::Vertex
            } else {
                Position::Outside
            }
        };
        Some(if point >= greatest {
            Region::End(Half::Upper, at(greatest))
        } else if point <= least {
            Region::End(Half::Lower, at(least))
        } else {
            match orientation(least, greatest, point) {
                Orientation::Collinear => Region::Chord,
                turn => Region::Flank(if turn == Orientation::Clockwise {
                    Half::Lower
                } else {
                    Half::Upper
                }),
            }
        })
    }

    /// The previous and next vertex of a point, if it has the wanted position.
    fn around(&self, point: &Point<C>, wanted: Position) -> Option<[Vertex<C>; 2]> {
        match self.region(point)? {
            Region::End(half, position) if position == wanted => {
                let touch = |chain: &Chain<C>, side| {
                    // A lone position is its own neighbour.
                    let found = chain
                        .touch(&chain.half().view(point), side)
                        .or(chain.end(side));
                    found.map(|found| vertex(chain, found))
                };
                let [leaving, arriving] = self.chains(half);
                Some([touch(arriving, Side::Right)?, touch(leaving, Side::Left)?])
            }
            Region::Flank(half) => {
                let ([chain, _], point) = (self.chains(half), half.view(point));
                let (position, previous) = chain.quick_survey(&point);
                let previous = previous.filter(|_| position == wanted)?;
                Some([previous, chain.touch(&point, Side::Left)?].map(|found| vertex(chain, found)))
            }
            Region::End(..) | Region::Chord => None,
        }
    }
}
