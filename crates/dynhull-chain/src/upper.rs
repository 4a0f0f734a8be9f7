//! Every query on an upper hull, built from two searches.

use dynhull_predicates::{Coordinate, Orientation, Point, Side, compare_along, orientation, turn};

use crate::Probe;

/// A vertex's key and point, if there is such a vertex.
pub type Found<'a, C, K> = Option<(K, &'a Point<C>)>;

/// The two searches that an upper hull provides, each in O(log n). [`UpperHull`] follows from them.
pub trait Search<C: Coordinate> {
    /// Names a stored point.
    type Key: Copy;

    /// The vertex after all edges that `ascend`, which is asked about ascending
    /// pairs of points and must hold for exactly those steeper than some slope.
    /// In the dual this is the vertical-line query.
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, Self::Key>;

    /// One tangent from a point. In the dual this is the arbitrary-line query.
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Self::Key>;

    /// The least or greatest point, which a structure may know without searching.
    fn outermost(&self, side: Side) -> Found<'_, C, Self::Key> {
        self.summit(&|_, _| side == Side::Right)
    }

    /// The highest point in the direction normal to the ascending pair; of several, the one on side `tie`.
    #[inline]
    fn support(&self, [from, to]: [&Point<C>; 2], tie: Side) -> Found<'_, C, Self::Key> {
        let least = i8::from(tie == Side::Left);
        self.summit(&|left, right| turn(from, to, left, right) as i8 >= least)
    }

    /// The tangent from a point that is known not to be below the hull.
    #[inline]
    fn touch(&self, from: &Point<C>, side: Side) -> Found<'_, C, Self::Key> {
        match self.probe(from, side) {
            Probe::Touches(key, point) => Some((key, point)),
            Probe::Below | Probe::Nothing => None,
        }
    }

    /// A point's position and, unless it is below the hull, its right tangent.
    #[inline]
    fn survey(&self, point: &Point<C>) -> (Position, Found<'_, C, Self::Key>) {
        let (key, touched) = match self.probe(point, Side::Right) {
            Probe::Below => return (Position::Below, None),
            Probe::Nothing
                if self
                    .outermost(Side::Right)
                    .is_some_and(|(_, last)| last == point) =>
            {
                return (Position::Vertex, None);
            }
            Probe::Nothing => return (Position::Outside, None),
            Probe::Touches(key, touched) => (key, touched),
        };
        // The probe was right if the line to what it touched supports the hull.
        let first = self
            .support([point, touched], Side::Left)
            .map_or(touched, |(_, first)| first);
        if first != touched && orientation(point, touched, first) == Orientation::CounterClockwise {
            return (Position::Below, None);
        }
        let position = match first.cmp(point) {
            std::cmp::Ordering::Less => Position::Edge,
            std::cmp::Ordering::Equal => Position::Vertex,
            std::cmp::Ordering::Greater => Position::Outside,
        };
        (position, Some((key, touched)))
    }
}

/// Where a point is, relative to an upper hull.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Position {
    /// Between the hull's ends, and strictly under it.
    Below,
    /// On an edge, and not at its ends.
    Edge,
    /// At a vertex.
    Vertex,
    /// Above the hull, or beyond one of its ends.
    Outside,
}

/// The queries of an upper hull. Each answers with a vertex's key and point.
///
/// It is for calling. A structure gets it by implementing [`Search`].
pub trait UpperHull<C: Coordinate>: Search<C> {
    /// The least or the greatest point. O(log n).
    fn end(&self, side: Side) -> Found<'_, C, Self::Key> {
        self.outermost(side)
    }

    /// The vertex of the upper hull with the greatest dot product with
    /// `direction`; on a tie the greatest. O(log n).
    #[inline]
    fn extreme(&self, direction: &Point<C>) -> Found<'_, C, Self::Key> {
        if direction.points_down() {
            let (first, last) = self.end(Side::Left).zip(self.end(Side::Right))?;
            return Some(if compare_along(direction, first.1, last.1).is_gt() {
                first
            } else {
                last
            });
        }
        self.summit(&|left, right| compare_along(direction, right, left).is_ge())
    }

    /// Where a point is. O(log n).
    #[inline]
    fn position(&self, point: &Point<C>) -> Position {
        self.survey(point).0
    }

    /// The left and right neighbours that a point has on the hull, or would have
    /// if it were inserted; `None` if it is below the hull. For a point on an
    /// edge they are the edge's ends. O(log n).
    fn tangents(&self, from: &Point<C>) -> Option<[Found<'_, C, Self::Key>; 2]> {
        let (position, right) = self.survey(from);
        (position != Position::Below).then(|| [self.touch(from, Side::Left), right])
    }

    /// The vertices, left to right. O(log n) each.
    fn vertices(&self) -> impl Iterator<Item = (Self::Key, &Point<C>)> {
        std::iter::successors(self.end(Side::Left), |(_, vertex)| {
            self.touch(vertex, Side::Right)
        })
    }

    /// The last vertex for which `holds` is true, given that it is true for a
    /// prefix of the vertices. O(log² n).
    fn last_where(&self, holds: impl Fn(&Point<C>) -> bool) -> Found<'_, C, Self::Key> {
        // A slope is steeper than the edge where `holds` flips exactly when the
        // vertex that supports it is in the prefix, so one search can drive another.
        let is_steeper = |left: &Point<C>, right: &Point<C>| {
            self.support([left, right], Side::Right)
                .is_some_and(|(_, vertex)| holds(vertex))
        };
        self.summit(&is_steeper).filter(|(_, vertex)| holds(vertex))
    }
}

impl<C: Coordinate, S: Search<C>> UpperHull<C> for S {}
