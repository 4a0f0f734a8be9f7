use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use crate::{Coordinate, counters};

/// A number was NaN or infinite.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a coordinate must be a finite number, not NaN or an infinity")]
#[non_exhaustive]
pub struct NotFinite;

/// A point with finite coordinates, ordered by x and then by y.
///
/// ```
/// use dynhull_predicates::Point;
///
/// assert!(Point::new(1.0, 9.0)? < Point::new(2.0, 0.0)?);
/// assert_eq!(Point::new(-0.0, 0.0)?, Point::new(0.0, 0.0)?);
/// assert!(Point::new(f64::NAN, 0.0).is_err());
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[derive(Clone, Copy)]
pub struct Point<C> {
    pub(crate) x: C,
    pub(crate) y: C,
}

impl<C: Coordinate> Point<C> {
    /// Makes a point, refusing NaN and the infinities. O(1).
    #[inline]
    pub fn new(x: C, y: C) -> Result<Self, NotFinite> {
        x.canonical()
            .zip(y.canonical())
            .map(|(x, y)| Point { x, y })
            .ok_or(NotFinite)
    }

    /// The image under a half turn of the plane, which swaps upper and lower
    /// hulls and is its own inverse. The centre is the origin, or (−½, −½)
    /// for integers, so that nothing overflows. O(1).
    ///
    /// ```
    /// use dynhull_predicates::Point;
    ///
    /// assert_eq!(Point::new(1.0, -2.0)?.half_turn(), Point::new(-1.0, 2.0)?);
    /// assert_eq!(Point::new(0, i32::MIN)?.half_turn(), Point::new(-1, i32::MAX)?);
    /// # Ok::<(), dynhull_predicates::NotFinite>(())
    /// ```
    #[inline]
    pub fn half_turn(&self) -> Self {
        Point {
            x: self.x.reflected(),
            y: self.y.reflected(),
        }
    }

    /// The corners of the least upright box that holds the points, if there are any. They run
    /// counter-clockwise from the lower left one. O(n).
    #[inline]
    pub fn bounding_box<'a>(mut points: impl Iterator<Item = &'a Self>) -> Option<[Self; 4]> {
        let first = points.next()?;
        let (mut low, mut high) = (first.clone(), first.clone());
        let widen = |low: &mut C, high: &mut C, value: &C| {
            *low = if value < low { value } else { &*low }.clone();
            *high = if value > high { value } else { &*high }.clone();
        };
        for point in points {
            widen(&mut low.x, &mut high.x, &point.x);
            widen(&mut low.y, &mut high.y, &point.y);
        }
        let corner = |of_x: &Self, of_y: &Self| Point {
            x: of_x.x.clone(),
            y: of_y.y.clone(),
        };
        let (lower_right, upper_left) = (corner(&high, &low), corner(&low, &high));
        Some([low, lower_right, high, upper_left])
    }

    /// Whether y is negative. As a direction, such a point has its extreme vertex on the lower
    /// hull. O(1).
    #[inline]
    pub fn points_down(&self) -> bool {
        self.y < C::from_digit(0)
    }

    /// The direction (time, 1), refusing NaN and the infinities. O(1).
    ///
    /// Its dot product with the point (slope, intercept) is the value of that line at that time, so
    /// [`compare_along`](crate::compare_along) tells exactly which of two lines is the higher.
    #[inline]
    pub fn direction_of_time(time: C) -> Result<Self, NotFinite> {
        Point::new(time, C::from_digit(1))
    }
}

impl<C> Point<C> {
    /// The first coordinate. O(1).
    #[inline]
    pub fn x(&self) -> &C {
        &self.x
    }

    /// The second coordinate. O(1).
    #[inline]
    pub fn y(&self) -> &C {
        &self.y
    }
}

impl<C: Coordinate> PartialEq for Point<C> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.x == other.x && self.y == other.y
    }
}

impl<C: Coordinate> Eq for Point<C> {}

impl<C: Coordinate> Ord for Point<C> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        counters::work(1);
        let compare = |a: &C, b: &C| (a > b).cmp(&(a < b));
        if self.x == other.x {
            compare(&self.y, &other.y)
        } else {
            compare(&self.x, &other.x)
        }
    }
}

// Searches and merges call these directly. Their only branch is the predictable one.
impl<C: Coordinate> PartialOrd for Point<C> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline]
    fn lt(&self, other: &Self) -> bool {
        counters::work(1);
        if self.x == other.x {
            self.y < other.y
        } else {
            self.x < other.x
        }
    }

    #[inline]
    fn le(&self, other: &Self) -> bool {
        !other.lt(self)
    }

    #[inline]
    fn gt(&self, other: &Self) -> bool {
        other.lt(self)
    }

    #[inline]
    fn ge(&self, other: &Self) -> bool {
        !self.lt(other)
    }
}

impl<C: Coordinate> Hash for Point<C> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.x.feed(hasher);
        self.y.feed(hasher);
    }
}

impl<C: fmt::Debug> fmt::Debug for Point<C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "({:?}, {:?})", self.x, self.y)
    }
}

impl<C: Coordinate> TryFrom<(C, C)> for Point<C> {
    type Error = NotFinite;

    fn try_from((x, y): (C, C)) -> Result<Self, NotFinite> {
        Point::new(x, y)
    }
}

impl<C> From<Point<C>> for (C, C) {
    fn from(point: Point<C>) -> Self {
        (point.x, point.y)
    }
}
