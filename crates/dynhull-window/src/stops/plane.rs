//! Stops in the plane.

use dynhull_chain::{Location, Outline};
use dynhull_measures::{convex_hull, diameter};
use dynhull_predicates::metric::{DistanceLimit, Mean};
use dynhull_predicates::{Coordinate, Point};

use super::{Elapsed, Ground, StopError, StopSearch};
use crate::SlidingHull;

/// The search for the stops of a track in the plane. See the [module's example](super).
pub type Stops<C = f64, T = f64> = StopSearch<Plane<C>, T>;

impl<C: Coordinate, T: Elapsed> Stops<C, T> {
    /// A search for the runs of at most `diameter` that last at least `duration`. Either may be
    /// zero. The diameter need not be of the points' type. O(1).
    pub fn new(diameter: impl Coordinate, duration: T::Span) -> Result<Self, StopError> {
        let plane = Plane {
            limit: DistanceLimit::new(diameter).ok_or(StopError::InvalidDiameter)?,
            hull: SlidingHull::new(),
        };
        StopSearch::on(plane, duration)
    }
}

/// Where a track in the plane stopped. The floats are within a relative 1e-12.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Place<C> {
    /// The greatest distance between two of its rows.
    pub diameter: f64,
    /// The x and y of the mean of its rows.
    pub mean: [f64; 2],
    /// The strict corners of its hull, counter-clockwise from the least.
    pub hull: Vec<Point<C>>,
}

/// The [`Ground`] of [`Stops`], on which distances are straight and are compared exactly.
#[derive(Clone, Debug)]
pub struct Plane<C: Coordinate> {
    limit: DistanceLimit,
    hull: SlidingHull<C>,
}

impl<C: Coordinate> Ground for Plane<C> {
    type Point = Point<C>;
    type Place = Place<C>;

    #[inline]
    fn is_near(&self, a: &Point<C>, b: &Point<C>) -> bool {
        self.limit.allows(a, b)
    }

    #[inline]
    fn share(&self, a: &Point<C>, b: &Point<C>) -> f64 {
        self.limit.share(a, b)
    }

    fn push(&mut self, position: &Point<C>) {
        self.hull.push(position.clone());
    }

    fn pop(&mut self) {
        self.hull.pop();
    }

    fn clear(&mut self) {
        self.hull.clear();
    }

    fn reaches(&self, position: &Point<C>) -> bool {
        // A point of the hull is no farther from any other than the hull's diameter.
        Outline::locate(&self.hull, position) != Location::Outside
            || Outline::vertices(&self.hull).all(|(_, vertex)| self.is_near(&vertex, position))
    }

    fn place(&self, positions: &[Point<C>]) -> Place<C> {
        let corners = convex_hull(positions).into_iter();
        let hull: Vec<_> = corners.map(|index| positions[index].clone()).collect();
        Place {
            diameter: diameter(&hull).length,
            mean: Mean::of(positions).map_or([f64::NAN; 2], |mean| mean.rounded()),
            hull,
        }
    }
}
