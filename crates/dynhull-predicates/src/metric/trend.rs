//! A line read as a function of x, whose numbers keep their digits far from the origin.

use super::rounded_determinant;
use crate::estimate::TOLERANCE;
use crate::fraction::Big;
use crate::polynomial::{self, Polynomial, Ring};
use crate::sum::ProductSum;
use crate::{Coordinate, Point, counters};

/// A line that is not vertical, held exactly by the points that define it.
///
/// Each number is within a relative 1e-12 wherever it is a normal `f64`. So ask for
/// [`height_at`](Self::height_at), and do not compute `slope · x + intercept`, which loses most
/// of its digits when x is a timestamp.
///
/// ```
/// use dynhull_predicates::{Point, metric::Trend};
///
/// let now = 1_700_000_000_000_000_000_i64;
/// let trend = Trend::through([&Point::new(now, 5)?, &Point::new(now + 4, 7)?]);
/// assert_eq!((trend.slope(), trend.height_at(&(now + 1))), (0.5, 5.5));
/// assert_eq!(trend.residual(&Point::new(now + 2, 9)?), 3.0);
/// # Ok::<(), dynhull_predicates::NotFinite>(())
/// ```
#[derive(Clone, Debug)]
pub struct Trend<C> {
    /// Two points with different x, whose slope is the line's.
    direction: [Point<C>; 2],
    /// The line passes midway between these.
    anchors: [Point<C>; 2],
    /// The step from the first point of `direction` to the second, rounded.
    run: f64,
    rise: f64,
}

impl<C: Coordinate> Trend<C> {
    /// The line through two points, or the level line through the first if they have one x.
    pub fn through(points: [&Point<C>; 2]) -> Self {
        Self::midway(points, [points[0]; 2])
    }

    /// The line midway between two `anchors` that is parallel to the one
    /// [`through`](Self::through) the points of `direction`.
    pub fn midway(direction: [&Point<C>; 2], anchors: [&Point<C>; 2]) -> Self {
        let on_x_axis = |x| Point {
            x: C::from_digit(x),
            y: C::from_digit(0),
        };
        let [from, to] = match direction[0].x == direction[1].x {
            true => [0, 1].map(on_x_axis),
            false => direction.map(Point::clone),
        };
        Trend {
            run: to.x.rounded_difference(&from.x),
            rise: to.y.rounded_difference(&from.y),
            direction: [from, to],
            anchors: anchors.map(Point::clone),
        }
    }

    /// The growth of y for each unit of x.
    pub fn slope(&self) -> f64 {
        let [from, to] = &self.direction;
        if from.y == to.y {
            return 0.0;
        }
        normal_quotient(self.rise, self.run).unwrap_or_else(|| {
            let rise = to.y.big() - from.y.big();
            rise.over(to.x.big() - from.x.big()).to_f64()
        })
    }

    /// The height at x = 0.
    pub fn intercept(&self) -> f64 {
        self.height_at(&C::from_digit(0))
    }

    /// The line's y at an x, or NaN if that is not finite. At either of the points that a line
    /// was made [`through`](Self::through), it is the nearest `f64` to that point's y.
    pub fn height_at(&self, x: &C) -> f64 {
        let Ok(foot) = Point::new(x.clone(), C::from_digit(0)) else {
            return f64::NAN;
        };
        let ([from, to], [anchor, other]) = (&self.direction, &self.anchors);
        if anchor == other {
            if anchor.x == foot.x || from.y == to.y {
                return anchor.y.to_f64();
            }
            if anchor == from && to.x == foot.x {
                return to.y.to_f64();
            }
        }
        0.0 - self.residual(&foot)
    }

    /// How far a point is above the line, vertically. It is negative for a point below.
    #[inline]
    pub fn residual(&self, point: &Point<C>) -> f64 {
        let [first, second] = self.anchors.each_ref().map(|anchor| {
            let [x, y] = [Point::x, Point::y].map(|of| of(point).rounded_difference(of(anchor)));
            rounded_determinant([self.run, y, self.rise, x])
        });
        let (sum, error) = (first.0 + second.0, first.1 + second.1);
        normal_quotient(sum / 2.0, self.run)
            .filter(|_| error < TOLERANCE * sum.abs())
            .unwrap_or_else(|| self.cancelled_residual(point))
    }

    /// A series that keeps near zero comes here for many of its rows, so an exact sum, which
    /// needs no big numbers, is tried first.
    #[cold]
    fn cancelled_residual(&self, point: &Point<C>) -> f64 {
        let ([from, to], [first, second]) = (&self.direction, &self.anchors);
        let mut sum = C::ProductSum::default();
        for anchor in [first, second] {
            for [a, b] in [[to, point], [point, from], [anchor, to], [from, anchor]] {
                sum.add_determinant([&a.x, &b.y, &a.y, &b.x]);
            }
        }
        if let Some(residual) = normal_quotient(sum.half(), self.run) {
            return residual;
        }
        let values = super::coordinates(&[from, to, first, second, point]);
        if polynomial::exact_sign::<C, ScaledResidual, 10>(values).is_eq() {
            return 0.0;
        }
        counters::event("exact residual");
        let doubled_run = Big::whole(2) * (to.x.big() - from.x.big());
        let scaled = ScaledResidual::evaluate(values.map(C::big));
        scaled.over(doubled_run).to_f64()
    }
}

/// A residual times twice the run, from the direction, the anchors and the point.
struct ScaledResidual;

impl Polynomial<10> for ScaledResidual {
    fn evaluate<R: Ring>(values: [R; 10]) -> R {
        let [from, to, first, second, point] = super::points(&values);
        let step = super::Vector::between(from, to);
        let from_anchor = |anchor| step.cross(&super::Vector::between(anchor, point));
        from_anchor(first) + from_anchor(second)
    }
}

/// The quotient, unless overflow or underflow may have cost it or its operands any digits.
#[inline]
fn normal_quotient(dividend: f64, divisor: f64) -> Option<f64> {
    let quotient = dividend / divisor;
    (dividend.is_normal() & divisor.is_normal() & quotient.is_normal()).then_some(quotient)
}
