//! Every query on a whole hull, built from a few searches on its halves.

mod cap;
mod distance;
mod line;
mod region;
mod ring;
mod series;

use dynhull_predicates::{Coordinate, DirectedLine, Point, Side, compare_along};

use self::cap::Cap;
pub use self::distance::{Distance, Nearest};
use self::region::Region;
pub use self::ring::Ring;
pub use self::series::{EdgeLine, Fit, Heights};
use crate::{Half, Position};

/// A vertex's key and position. Where several points share the position, the key is any one of theirs.
pub type Corner<C, K> = (K, Point<C>);

/// The ends of an edge, counter-clockwise.
pub type Edge<C, K> = [Corner<C, K>; 2];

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

/// A convex hull that can be searched, and the queries that follow from that.
///
/// A structure implements the methods up to [`list`](Self::list), each in O(log n) unless it says
/// otherwise. They take and give points as they lie in the plane, whichever half is asked.
pub trait Outline<C: Coordinate>: Sized {
    /// Names a stored point.
    type Key: Copy;

    /// The least and the greatest point, which are the ends of both halves. O(1).
    fn ends(&self) -> Option<[&Point<C>; 2]>;

    /// The least or the greatest point, with its key. O(1).
    fn end(&self, side: Side) -> Option<Corner<C, Self::Key>>;

    /// The vertex of a half that follows all edges that `pass`, from left to right.
    ///
    /// `passes` is asked about ascending pairs of points, which need not be vertices. It must
    /// depend only on a pair's slope, and hold for the slopes that come before some slope.
    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<Corner<C, Self::Key>>;

    /// Where a point is, relative to one half. [`Position::Below`] stands for the inner side.
    fn position(&self, half: Half, point: &Point<C>) -> Position;

    /// The neighbour on one side that a point has on a half, or would have if it were inserted.
    /// The point must not be on the half's inner side.
    fn touch(&self, half: Half, from: &Point<C>, side: Side) -> Option<Corner<C, Self::Key>>;

    /// The last vertex of a half, going clockwise, for which `holds` is true, given that it is
    /// true up to some vertex and false from there on. O(log² n).
    fn last_where(
        &self,
        half: Half,
        holds: impl Fn(&Point<C>) -> bool,
    ) -> Option<Corner<C, Self::Key>>;

    /// Appends the vertices that follow the vertex `after` on a half, counter-clockwise: about
    /// `wanted` of them, and at least one unless the half ends there. O(log n) for each wanted.
    fn list(
        &self,
        half: Half,
        after: &Point<C>,
        wanted: usize,
        vertices: &mut Vec<Corner<C, Self::Key>>,
    );

    /// The previous and the next vertex, counter-clockwise, of a point between the ends of a half,
    /// if it has the wanted position. A structure may share work between these searches.
    #[inline]
    fn beside(
        &self,
        half: Half,
        point: &Point<C>,
        wanted: Position,
    ) -> Option<[Corner<C, Self::Key>; 2]> {
        if self.position(half, point) != wanted {
            return None;
        }
        let previous = self.touch(half, point, half.forward().opposite())?;
        Some([previous, self.touch(half, point, half.forward())?])
    }

    /// The vertex with the greatest dot product with `direction`; on a tie, the greatest. O(log n).
    #[inline]
    fn extreme(&self, direction: &Point<C>) -> Option<Corner<C, Self::Key>> {
        self.summit(
            Half::BOTH[usize::from(direction.points_down())],
            |left, right| compare_along(direction, right, left).is_ge(),
        )
    }

    /// Whether a point is inside the hull, on its boundary or outside. O(log n).
    #[inline]
    fn locate(&self, point: &Point<C>) -> Location {
        let is_inside = |half| self.position(half, point) == Position::Below;
        let position = match Region::of(self, point) {
            None => Position::Outside,
            Some(Region::End(_, position)) => position,
            Some(Region::Flank(half)) => self.position(half, point),
            Some(Region::Chord) if Half::BOTH.into_iter().all(is_inside) => Position::Below,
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
    fn neighbors(&self, vertex: &Point<C>) -> Option<[Corner<C, Self::Key>; 2]> {
        region::around(self, vertex, Position::Vertex)
    }

    /// The [`neighbors`](Self::neighbors) that a point would have if it were
    /// inserted. `None` unless it is outside a hull that has points. O(log n).
    fn tangents(&self, from: &Point<C>) -> Option<[Corner<C, Self::Key>; 2]> {
        region::around(self, from, Position::Outside)
    }

    /// Visits the vertices from the first of a point's [`tangents`](Self::tangents) to the second,
    /// if it has any. Those in between are what inserting the point would hide. O(log n) each.
    #[inline]
    fn cap(&self, from: &Point<C>, visit: impl FnMut(Corner<C, Self::Key>)) {
        if let Some(cap) = Cap::of(self, from) {
            cap.walk(self, visit);
        }
    }

    /// How far a point is from the hull, and where that is nearest. `None` if there are no points.
    ///
    /// It costs two calls of [`last_where`](Self::last_where) whose every test finds a neighbour,
    /// which is O(log² n).
    fn distance(&self, from: &Point<C>) -> Option<Distance<Corner<C, Self::Key>>> {
        distance::distance(self, from)
    }

    /// Whether a line touches or cuts the hull. O(log n).
    fn meets(&self, line: &DirectedLine<C>) -> bool {
        line::meets(self, line)
    }

    /// The edges where a line enters and leaves the hull, each counter-clockwise.
    ///
    /// The first goes from a vertex strictly left of the line to one that is
    /// not, and the second from one that is not to one that is. `None` if there
    /// are no such edges. It costs two calls of [`last_where`](Self::last_where).
    fn crossing(&self, line: &DirectedLine<C>) -> Option<[Edge<C, Self::Key>; 2]> {
        line::crossing(self, line)
    }

    /// The least and the greatest y of the hull at an x, and the two edges over it. `None`
    /// outside the hull's range of x. It costs two calls of [`last_where`](Self::last_where).
    ///
    /// At a vertex, the *edge over* x is the one to its right, or at the right end the one to
    /// its left. Vertical edges do not count.
    fn heights(&self, x: &C) -> Option<Heights<Corner<C, Self::Key>>> {
        series::heights(self, x)
    }

    /// The lower edge over the middle of the range of x, and its line, which no point is below.
    /// `None` if there are no points. It costs one call of [`last_where`](Self::last_where).
    fn support(&self) -> Option<EdgeLine<C, Corner<C, Self::Key>>> {
        series::middle_edge(self, Half::Lower)
    }

    /// As [`support`](Self::support), for the upper edge, whose line no point is above.
    fn resistance(&self) -> Option<EdgeLine<C, Corner<C, Self::Key>>> {
        series::middle_edge(self, Half::Upper)
    }

    /// The line whose greatest vertical distance to a point is least, and that distance. Of
    /// several, the one whose slope is nearest to 0. `None` if there are no points. O(log² n).
    fn fit(&self) -> Option<Fit<C>> {
        series::fit(self)
    }

    /// The strict corners, counter-clockwise from the least. O(log n) each.
    fn vertices(&self) -> Ring<'_, C, Self> {
        Ring::new(self, Half::Lower, self.end(Side::Left))
    }

    /// The same ring as [`vertices`](Self::vertices), starting at a vertex.
    /// `None` for a point that is no vertex. O(log n) each.
    fn vertices_from(&self, vertex: &Point<C>) -> Option<Ring<'_, C, Self>> {
        let (half, start) = match Region::of(self, vertex)? {
            Region::End(side, Position::Vertex) => (region::leaving(side), self.end(side)),
            Region::Flank(half) => {
                // Only a search that ends at the vertex gives its key.
                let [(_, previous), _] = self.beside(half, vertex, Position::Vertex)?;
                (half, self.touch(half, &previous, half.forward()))
            }
            Region::End(..) | Region::Chord => return None,
        };
        Some(Ring::new(self, half, start))
    }
}
