//! A hull that is already listed and no longer changes.

use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};

use crate::{Corner, Half, Outline, Position};

/// Points were not the strict corners of a hull, counter-clockwise from the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the points must be the strict corners of a hull, counter-clockwise from the least")]
#[non_exhaustive]
pub struct NotConvex;

/// A listed hull, with every query of [`Outline`]. A vertex's key is its index in the list.
///
/// ```
/// use dynhull_chain::{Outline, Point, Polygon};
///
/// let polygon = Polygon::new(vec![Point::new(0, 0)?, Point::new(4, 2)?, Point::new(2, 5)?])?;
/// let fit = polygon.fit().unwrap();
/// assert_eq!((fit.line.slope(), fit.line.intercept(), fit.error), (0.5, 2.0, 2.0));
/// assert_eq!(polygon.heights(&1).map(|it| (it.low, it.high)), Some((0.5, 2.5)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Polygon<C> {
    ring: Vec<Point<C>>,
    /// The index of the greatest vertex, where the lower half ends.
    greatest: usize,
}

impl<C: Coordinate> Polygon<C> {
    /// Takes the strict corners, counter-clockwise from the least by x and then y, as every hull
    /// lists them. There may be none. O(h) for h corners.
    pub fn new(ring: Vec<Point<C>>) -> Result<Self, NotConvex> {
        let greatest = ring.windows(2).take_while(|it| it[0] < it[1]).count();
        let at = |index: usize| &ring[index % ring.len()];
        let returns = || (greatest..ring.len()).all(|index| at(index) > at(index + 1));
        let turns_left = |index| orientation(at(index), at(index + 1), at(index + 2)) as i8 > 0;
        let is_hull = match ring.len() {
            0 | 1 => true,
            2 => returns(),
            count => returns() && (0..count).all(turns_left),
        };
        is_hull
            .then_some(Polygon { ring, greatest })
            .ok_or(NotConvex)
    }

    /// The vertices, as they were given. O(1).
    pub fn ring(&self) -> &[Point<C>] {
        &self.ring
    }

    /// The number of edges of a half. There must be vertices.
    #[inline]
    fn edges(&self, half: Half) -> usize {
        match half {
            Half::Upper if self.greatest > 0 => self.ring.len() - self.greatest,
            _ => self.greatest,
        }
    }

    /// The index of the vertex that has `rank` vertices of its half to its left.
    #[inline]
    fn index(&self, half: Half, rank: usize) -> usize {
        match half {
            Half::Upper if rank > 0 => self.ring.len() - rank,
            _ => rank,
        }
    }

    #[inline]
    fn point(&self, half: Half, rank: usize) -> &Point<C> {
        &self.ring[self.index(half, rank)]
    }

    #[inline]
    fn corner(&self, half: Half, rank: usize) -> Corner<C, usize> {
        (self.index(half, rank), self.point(half, rank).clone())
    }

    /// How many vertices of a half pass a test that holds for the leftmost so many.
    #[inline]
    fn count(&self, half: Half, passes: impl Fn(&Point<C>) -> bool) -> usize {
        let vertices = self.ends().map_or(0, |_| self.edges(half) + 1);
        crate::partition::<2>(vertices, |rank| passes(self.point(half, rank)))
    }
}

impl<C: Coordinate> Outline<C> for Polygon<C> {
    type Key = usize;

    #[inline]
    fn ends(&self) -> Option<[&Point<C>; 2]> {
        Some([self.ring.first()?, &self.ring[self.greatest]])
    }

    fn end(&self, side: Side) -> Option<Corner<C, usize>> {
        Some(([0, self.greatest][side], self.ends()?[side].clone()))
    }

    #[inline]
    fn summit(
        &self,
        half: Half,
        passes: impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<Corner<C, usize>> {
        self.ends()?;
        let rank = crate::partition::<2>(self.edges(half), |rank| {
            passes(self.point(half, rank), self.point(half, rank + 1))
        });
        Some(self.corner(half, rank))
    }

    fn position(&self, half: Half, point: &Point<C>) -> Position {
        let Some(rank) = self.count(half, |vertex| vertex <= point).checked_sub(1) else {
            return Position::Outside;
        };
        let left = self.point(half, rank);
        if left == point {
            return Position::Vertex;
        } else if rank == self.edges(half) {
            return Position::Outside;
        }
        match orientation(left, self.point(half, rank + 1), point) {
            Orientation::Collinear => Position::Edge,
            turn if turn == half.bend() => Position::Below,
            _ => Position::Outside,
        }
    }

    fn touch(&self, half: Half, from: &Point<C>, side: Side) -> Option<Corner<C, usize>> {
        self.summit(half, |left, right| {
            half.tangent_passes(from, side, [left, right])
        })
        .filter(|(_, touched)| touched.cmp(from) == side.ordering())
    }

    /// O(log h).
    fn last_where(
        &self,
        half: Half,
        holds: impl Fn(&Point<C>) -> bool,
    ) -> Option<Corner<C, usize>> {
        self.ends()?;
        let rank = match half {
            Half::Upper => self.count(half, holds).checked_sub(1)?,
            Half::Lower => self.count(half, |vertex| !holds(vertex)),
        };
        (rank <= self.edges(half)).then(|| self.corner(half, rank))
    }

    fn list(
        &self,
        half: Half,
        after: &Point<C>,
        wanted: usize,
        vertices: &mut Vec<Corner<C, usize>>,
    ) {
        let rank = self.count(half, |vertex| vertex < after);
        let (corner, wanted) = (|rank| self.corner(half, rank), wanted.max(1));
        match half {
            Half::Upper => vertices.extend((0..rank).rev().take(wanted).map(corner)),
            Half::Lower => vertices.extend((rank + 1..=self.greatest).take(wanted).map(corner)),
        }
    }
}
