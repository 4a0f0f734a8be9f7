//! The queries that read a hull as that of a series, in which y depends on x.

use std::cmp::Ordering;

use dynhull_predicates::metric::Trend;
use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation, turn};

use super::{Corner, Outline};
use crate::Half;

/// The least and the greatest y of a hull at some x. `V` is what names a vertex.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Heights<V> {
    /// The least y.
    pub low: f64,
    /// The greatest y.
    pub high: f64,
    /// The lower edge over x, from left to right; the lowest vertex twice if all have one x.
    pub lower: [V; 2],
    /// The upper edge over x, from left to right; the highest vertex twice if all have one x.
    pub upper: [V; 2],
}

impl<V> Heights<V> {
    /// The same heights with other names for their vertices.
    pub fn map<W>(self, mut rename: impl FnMut(V) -> W) -> Heights<W> {
        Heights {
            low: self.low,
            high: self.high,
            lower: self.lower.map(&mut rename),
            upper: self.upper.map(rename),
        }
    }
}

/// An edge of a hull, and the line along it. `V` is what names a vertex.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EdgeLine<C, V> {
    /// The line, which has the whole hull on one side.
    pub line: Trend<C>,
    /// The edge from left to right. If all vertices have one x, it is one of them twice, and the
    /// line is level.
    pub edge: [V; 2],
}

impl<C, V> EdgeLine<C, V> {
    /// The same line with other names for its vertices.
    pub fn map<W>(self, rename: impl FnMut(V) -> W) -> EdgeLine<C, W> {
        EdgeLine {
            line: self.line,
            edge: self.edge.map(rename),
        }
    }
}

/// The line whose greatest vertical distance to a point is least.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit<C> {
    /// The line.
    pub line: Trend<C>,
    /// Its greatest vertical distance to a point.
    pub error: f64,
}

/// The edge, from left to right, that leads from the vertices whose x `is_left` to the others.
/// The least x must be left, and the greatest must not.
fn edge_across<C: Coordinate, H: Outline<C>>(
    hull: &H,
    half: Half,
    is_left: impl Fn(&C) -> bool,
) -> Option<[Corner<C, H::Key>; 2]> {
    let start = half.forward();
    let near = hull.last_where(half, |vertex| is_left(vertex.x()) == (start == Side::Left))?;
    let far = hull.touch(half, &near.1, start.opposite())?;
    Some(match start {
        Side::Left => [near, far],
        Side::Right => [far, near],
    })
}

/// The edge over a place in the hull's range of x, given the test whether an x is at most there.
fn edge_over<C: Coordinate, H: Outline<C>>(
    hull: &H,
    half: Half,
    is_reached: impl Fn(&C) -> bool,
) -> Option<EdgeLine<C, Corner<C, H::Key>>> {
    let [least, greatest] = hull.ends()?;
    let edge = if least.x() == greatest.x() {
        let end = hull.end(half.forward().opposite())?;
        [end.clone(), end]
    } else {
        edge_across(hull, half, |x| x < greatest.x() && is_reached(x))?
    };
    let line = Trend::through(points(&edge));
    Some(EdgeLine { line, edge })
}

fn points<C, K>(edge: &[Corner<C, K>; 2]) -> [&Point<C>; 2] {
    [&edge[0].1, &edge[1].1]
}

pub(super) fn heights<C: Coordinate, H: Outline<C>>(
    hull: &H,
    x: &C,
) -> Option<Heights<Corner<C, H::Key>>> {
    let [least, greatest] = hull.ends()?;
    if !(least.x()..=greatest.x()).contains(&x) {
        return None;
    }
    let over = |half| edge_over(hull, half, |other| other <= x);
    let (lower, upper) = (over(Half::Lower)?, over(Half::Upper)?);
    Some(Heights {
        low: lower.line.height_at(x),
        high: upper.line.height_at(x),
        lower: lower.edge,
        upper: upper.edge,
    })
}

pub(super) fn middle_edge<C: Coordinate, H: Outline<C>>(
    hull: &H,
    half: Half,
) -> Option<EdgeLine<C, Corner<C, H::Key>>> {
    // The middle may be no value of the coordinate type. But x + x ≤ left + right says that
    // (x, x) is not above the line from (left, right) to (right, left), which is an exact test.
    let pair = |x: &C, y: &C| Point::new(x.clone(), y.clone()).ok();
    let [left, right] = hull.ends()?.map(Point::x);
    let (from, to) = (pair(left, right)?, pair(right, left)?);
    edge_over(hull, half, |x| {
        pair(x, x).is_some_and(|it| orientation(&from, &to, &it) != Orientation::CounterClockwise)
    })
}

/// The narrowest band of some slope that holds the hull, by the vertices that it touches.
///
/// Raising the slope narrows the band, measured vertically, exactly if the upper vertex is right
/// of the lower. As the slope rises the lower vertex moves right and the upper one left, so the
/// band first narrows and then widens. The fit is the middle of the narrowest band.
struct Band<C> {
    lower: Point<C>,
    upper: Point<C>,
}

impl<C: Coordinate> Band<C> {
    /// The band whose slope is just beside the one that `compare` compares an edge's with:
    /// a little greater for [`Side::Right`], and a little less for [`Side::Left`].
    #[inline]
    fn beside(
        hull: &impl Outline<C>,
        side: Side,
        compare: impl Fn(&Point<C>, &Point<C>) -> Ordering,
    ) -> Option<Self> {
        let is_less = |left: &_, right: &_| {
            let tie = side.opposite().ordering();
            compare(left, right).then(tie).is_lt()
        };
        let (_, lower) = hull.summit(Half::Lower, is_less)?;
        let (_, upper) = hull.summit(Half::Upper, |left, right| !is_less(left, right))?;
        Some(Band { lower, upper })
    }

    fn narrows_towards(&self, side: Side) -> bool {
        self.upper.x().partial_cmp(self.lower.x()) == Some(side.ordering())
    }
}

/// Compares the slopes of two ascending pairs of points.
#[inline]
fn compare_slopes<C: Coordinate>([a, b]: [&Point<C>; 2], [c, d]: [&Point<C>; 2]) -> Ordering {
    (turn(c, d, a, b) as i8).cmp(&0)
}

pub(super) fn fit<C: Coordinate>(hull: &impl Outline<C>) -> Option<Fit<C>> {
    let level = |side| {
        Band::beside(hull, side, |left, right| {
            (right.y() > left.y()).cmp(&(right.y() < left.y()))
        })
    };
    let [falling, rising] = [level(Side::Left)?, level(Side::Right)?];
    if rising.narrows_towards(Side::Right) {
        sloping_fit(hull, Side::Right)
    } else if falling.narrows_towards(Side::Left) {
        sloping_fit(hull, Side::Left)
    } else {
        Some(middle_of(&rising, [&rising.lower; 2]))
    }
}

/// The fit, given that a level band narrows when its slope moves to this side. Its slope is
/// the first on that way at which the band narrows no further.
fn sloping_fit<C: Coordinate>(hull: &impl Outline<C>, side: Side) -> Option<Fit<C>> {
    let band_beside = |slope: [&Point<C>; 2]| {
        Band::beside(hull, side, |left, right| {
            compare_slopes([left, right], slope)
        })
    };
    // The band rests on this vertex just before it has the wanted slope.
    let (_, pivot) = hull.summit(Half::Lower, |left, right| {
        let narrows = band_beside([left, right]).is_some_and(|band| band.narrows_towards(side));
        narrows == (side == Side::Right)
    })?;
    // It stops narrowing when it leaves the pivot, or when its upper vertex reaches the pivot's
    // x, whichever is first. Then it lies along the lower or the upper edge beside the pivot.
    let is_left = |x: &C| match side {
        Side::Left => x < pivot.x(),
        Side::Right => x <= pivot.x(),
    };
    let lower = edge_across(hull, Half::Lower, is_left)?;
    let upper = edge_across(hull, Half::Upper, is_left)?;
    let slope = match compare_slopes(points(&lower), points(&upper)) == side.ordering() {
        true => points(&upper),
        false => points(&lower),
    };
    Some(middle_of(&band_beside(slope)?, slope))
}

fn middle_of<C: Coordinate>(band: &Band<C>, slope: [&Point<C>; 2]) -> Fit<C> {
    let line = Trend::midway(slope, [&band.lower, &band.upper]);
    let error = line.residual(&band.upper);
    Fit { line, error }
}
