//! Lines as functions of time, and lines through two points.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use crate::{Coordinate, NotFinite, Orientation, Point, Rational, orientation};

/// The function `slope · t + intercept`, ordered by slope and then by intercept.
///
/// ```
/// use dynhull_predicates::Line;
///
/// let meeting = Line::new(3, 0)?.meet(&Line::new(0, 1)?).unwrap();
/// assert_eq!(meeting.time().to_string(), "1/3");
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Line<C>(Point<C>);

impl<C: Coordinate> Line<C> {
    /// Makes a line, refusing NaN and the infinities. O(1).
    pub fn new(slope: C, intercept: C) -> Result<Self, NotFinite> {
        Point::new(slope, intercept).map(Line)
    }

    /// Where the two lines meet, or `None` if their slopes are equal. O(1).
    pub fn meet(&self, other: &Self) -> Option<Meeting<C>> {
        (self.slope() != other.slope()).then(|| Meeting([self.clone(), other.clone()]))
    }
}

impl<C> Line<C> {
    /// The line whose slope and intercept are the point's x and y. O(1).
    pub fn from_dual(point: Point<C>) -> Self {
        Line(point)
    }

    /// The point (slope, intercept). The lower envelope of lines is the lower hull of their duals. O(1).
    pub fn dual(&self) -> &Point<C> {
        &self.0
    }

    /// The growth for each unit of time. O(1).
    pub fn slope(&self) -> &C {
        &self.0.x
    }

    /// The value at time zero. O(1).
    pub fn intercept(&self) -> &C {
        &self.0.y
    }
}

impl<C: Coordinate> PartialEq for Line<C> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<C: Coordinate> Eq for Line<C> {}

impl<C: Coordinate> Ord for Line<C> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<C: Coordinate> PartialOrd for Line<C> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<C: Coordinate> Hash for Line<C> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

/// The place where two lines of different slopes meet. Its numbers are computed on request.
#[derive(Clone, Copy, Debug)]
pub struct Meeting<C>([Line<C>; 2]);

impl<C: Coordinate> Meeting<C> {
    /// The two lines, in the order given to [`Line::meet`]. O(1).
    pub fn lines(&self) -> &[Line<C>; 2] {
        &self.0
    }

    /// The exact time. O(1), in big numbers.
    pub fn time(&self) -> Rational {
        let [first, second] = self.0.each_ref().map(Line::dual);
        (second.y.big() - first.y.big()).over(first.x.big() - second.x.big())
    }

    /// The `f64` nearest to [`time`](Self::time). O(1), in big numbers.
    pub fn time_f64(&self) -> f64 {
        self.time().to_f64()
    }

    /// The exact value of both lines at that time. O(1), in big numbers.
    pub fn value(&self) -> Rational {
        let [first, second] = self.0.each_ref().map(Line::dual);
        (first.x.big() * second.y.big() - second.x.big() * first.y.big())
            .over(first.x.big() - second.x.big())
    }

    /// The `f64` nearest to [`value`](Self::value). O(1), in big numbers.
    pub fn value_f64(&self) -> f64 {
        self.value().to_f64()
    }
}

/// A line was to pass through two points, and they coincide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a line needs two different points")]
#[non_exhaustive]
pub struct SamePoint;

/// The whole line through two points, directed from the first to the second.
#[derive(Clone, Copy, Debug)]
pub struct DirectedLine<C>([Point<C>; 2]);

impl<C: Coordinate> DirectedLine<C> {
    /// Makes the line, unless the points coincide. O(1).
    pub fn new(from: Point<C>, to: Point<C>) -> Result<Self, SamePoint> {
        if from == to {
            Err(SamePoint)
        } else {
            Ok(DirectedLine([from, to]))
        }
    }

    /// The two points, in order. O(1).
    pub fn points(&self) -> &[Point<C>; 2] {
        &self.0
    }

    /// Counter-clockwise for a point left of the line, clockwise for one right of it. O(1).
    pub fn side_of(&self, point: &Point<C>) -> Orientation {
        orientation(&self.0[0], &self.0[1], point)
    }
}
