//! The distance to a polygon from many points outside it.
//!
//! Floats guess where the polygon is nearest, for several points at once and without a branch.
//! Exact tests on the two or three vertices there then confirm the guess, or else the polygon's
//! own search runs. So nothing here needs an error bound.

use std::hint::select_unpredictable;

use dynhull_chain::{Outline, Polygon};
use dynhull_predicates::metric::{alignment, distance, height};
use dynhull_predicates::{Coordinate, Orientation, Point, counters, orientation};

use crate::row::Row;

/// So many searches go in step, and wait for memory together.
pub(super) const LANES: usize = 8;

pub(super) struct Guide<'a, C> {
    polygon: &'a Polygon<C>,
    /// For the edge that leaves each vertex: the x and y of its end, and then of its direction.
    edges: Vec<[f64; 4]>,
    /// The indices of the leftmost, the lowest, the rightmost and the highest vertex, and then the
    /// number of vertices. Between two of them, the edges turn by no more than a right angle.
    quarters: [usize; 5],
    /// The x and y of those four vertices.
    extremes: [[f64; 2]; 4],
    /// The slope from the leftmost vertex to the rightmost.
    slope: f64,
    /// The number of halvings that search the longest quarter.
    steps: u32,
}

impl<'a, C: Coordinate> Guide<'a, C> {
    /// `None` for a polygon without vertices.
    pub(super) fn new(polygon: &'a Polygon<C>) -> Option<Self> {
        let ring = polygon.ring();
        ring.first()?;
        let at = |index: usize| &ring[index % ring.len()];
        let run = |start: usize, goes_on: fn(&Point<C>, &Point<C>) -> bool| {
            let end = (start..ring.len()).find(|&index| !goes_on(at(index), at(index + 1)));
            end.unwrap_or(ring.len())
        };
        let lowest = run(0, |from, to| from < to && to.y() < from.y());
        let rightmost = run(lowest, |from, to| from < to);
        let highest = run(rightmost, |from, to| to.y() > from.y());
        let quarters = [0, lowest, rightmost, highest, ring.len()];
        let extremes = [0, 1, 2, 3].map(|quarter| at(quarters[quarter]).floats());
        let edge = |index| {
            let ([x, y], [end_x, end_y]) = (at(index).floats(), at(index + 1).floats());
            [end_x, end_y, end_x - x, end_y - y]
        };
        let longest = quarters.windows(2).map(|it| it[1] - it[0]).max()?;
        Some(Guide {
            polygon,
            edges: (0..ring.len()).map(edge).collect(),
            quarters,
            extremes,
            slope: (extremes[2][1] - extremes[0][1]) / (extremes[2][0] - extremes[0][0]),
            steps: usize::BITS - longest.leading_zeros(),
        })
    }

    /// The first and the last vertex of the quarter that faces a point outside.
    #[inline]
    fn quarter(&self, [x, y]: [f64; 2]) -> [usize; 2] {
        let [left, lowest, right, highest] = self.extremes;
        let is_above = y > left[1] + self.slope * (x.max(left[0]).min(right[0]) - left[0]);
        let (lower, upper) = (usize::from(x > lowest[0]), 2 + usize::from(x < highest[0]));
        let quarter = select_unpredictable(is_above, upper, lower);
        [self.quarters[quarter], self.quarters[quarter + 1]]
    }

    /// For each point, the vertex that is nearest, or that starts the nearest edge. Within the
    /// facing quarter, that is the one after all edges whose ends the point has passed.
    #[inline]
    pub(super) fn guess(&self, points: [[f64; 2]; LANES]) -> [usize; LANES] {
        let mut ranges = points.map(|point| self.quarter(point));
        for step in (0..self.steps).rev() {
            for ([first, last], [x, y]) in ranges.iter_mut().zip(points) {
                let ahead = (*first + (1 << step)).min(*last);
                let [end_x, end_y, along_x, along_y] = self.edges[ahead.saturating_sub(1)];
                let has_passed = (x - end_x) * along_x + (y - end_y) * along_y >= 0.0;
                *first = select_unpredictable(has_passed, ahead, *first);
            }
        }
        ranges.map(|[first, _]| first)
    }

    /// What [`Outline::distance`] gives as the length, whatever the guess.
    #[inline]
    pub(super) fn distance(&self, point: &Point<C>, guess: usize) -> f64 {
        let ring = self.polygon.ring();
        let wrap = |index: usize| {
            if index >= ring.len() {
                index - ring.len()
            } else {
                index
            }
        };
        let index = wrap(guess);
        let [previous, vertex, next] =
            [index + ring.len() - 1, index, index + 1].map(|it| &ring[wrap(it)]);
        let approaches = |from, to| alignment([from, to], [from, point]).is_gt();
        if approaches(vertex, next) {
            if approaches(next, vertex)
                && orientation(vertex, next, point) == Orientation::Clockwise
            {
                return height([vertex, next], point);
            }
        } else if !approaches(vertex, previous) {
            return distance(vertex, point);
        }
        counters::event("wrong guess");
        self.polygon
            .distance(point)
            .map_or(f64::NAN, |it| it.length)
    }
}
