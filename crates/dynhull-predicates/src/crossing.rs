//! Exact comparisons with the point where two lines cross, which is never computed.
//!
//! A line is given by two different points, the lesser first. So that equal x is no special case,
//! the plane is sheared by an infinitesimal, until x alone orders points as [`Point`] does. Then no
//! such line is vertical: one through two points of equal x is steeper than all others. And the
//! *wall* of a point, which is the vertical through it, holds no other point that can be given.
//!
//! Nothing here checks the order of its arguments. In another order the answer is meaningless.
//!
//! ```
//! use dynhull_predicates::Point;
//! use dynhull_predicates::crossing::{crossing_height, crossing_order, wall_height};
//!
//! let at = |x, y| Point::new(x, y).unwrap();
//! let rising = [&at(0, 0), &at(3, 3)];
//! let falling = [&at(0, 3), &at(3, 0)];
//! let level = [&at(0, 1), &at(3, 1)];
//!
//! // The first two cross at (1.5, 1.5).
//! assert!(crossing_order([rising, falling], &at(2, 0)).is_lt());
//! assert!(crossing_height([rising, falling], level).is_gt());
//! assert!(wall_height(&at(1, 0), rising, falling).is_lt());
//! ```

use std::cmp::Ordering;

use crate::estimate::{ROUNDOFF, UNDERFLOW, sign_of_nonzero};
use crate::polynomial::{Polynomial, Ring, sign};
use crate::{Coordinate, Point, counters};

/// A line through two points, the lesser first.
pub type Through<'a, C> = [&'a Point<C>; 2];

type Vector<R> = [R; 2];

#[inline(always)]
fn cross<R: Ring>(u: &Vector<R>, v: &Vector<R>) -> R {
    u[0].clone() * v[1].clone() - u[1].clone() * v[0].clone()
}

/// A line as a point and a direction.
struct Parametric<R> {
    origin: Vector<R>,
    direction: Vector<R>,
}

/// A parameter of a line, as a numerator and a positive denominator.
type Parameter<R> = [R; 2];

impl<R: Ring> Parametric<R> {
    #[inline(always)]
    fn new([x, y, to_x, to_y]: [R; 4]) -> Self {
        Parametric {
            direction: [to_x - x.clone(), to_y - y.clone()],
            origin: [x, y],
        }
    }

    #[inline(always)]
    fn offset_from(&self, other: &Self) -> Vector<R> {
        let along = |axis: usize| self.origin[axis].clone() - other.origin[axis].clone();
        [along(0), along(1)]
    }

    /// Where this line meets one of lesser slope.
    #[inline(always)]
    fn meets(&self, flatter: &Self) -> Parameter<R> {
        [
            cross(&flatter.direction, &flatter.offset_from(self)),
            cross(&flatter.direction, &self.direction),
        ]
    }

    /// A positive multiple of this line's height over `base` at a parameter.
    #[inline(always)]
    fn height_over(&self, base: &Self, [numerator, denominator]: Parameter<R>) -> R {
        cross(&base.direction, &self.offset_from(base)) * denominator
            + cross(&base.direction, &self.direction) * numerator
    }
}

struct CrossingHeight;

impl Polynomial<12> for CrossingHeight {
    #[inline(always)]
    fn evaluate<R: Ring>([a, b, c, d, e, f, g, h, i, j, k, l]: [R; 12]) -> R {
        let (steeper, flatter) = (Parametric::new([a, b, c, d]), Parametric::new([e, f, g, h]));
        let base = Parametric::new([i, j, k, l]);
        steeper.height_over(&base, steeper.meets(&flatter))
    }
}

struct CrossingOffset<const AXIS: usize>;

impl<const AXIS: usize> Polynomial<9> for CrossingOffset<AXIS> {
    #[inline(always)]
    fn evaluate<R: Ring>([a, b, c, d, e, f, g, h, mark]: [R; 9]) -> R {
        let (steeper, flatter) = (Parametric::new([a, b, c, d]), Parametric::new([e, f, g, h]));
        let [numerator, denominator] = steeper.meets(&flatter);
        (steeper.origin[AXIS].clone() - mark) * denominator
            + steeper.direction[AXIS].clone() * numerator
    }
}

/// The height is linear in the shear. This is its constant term for axis 0, and the other for 1.
struct WallHeight<const AXIS: usize>;

impl<const AXIS: usize> Polynomial<9> for WallHeight<AXIS> {
    #[inline(always)]
    fn evaluate<R: Ring>([a, b, c, d, e, f, g, h, wall]: [R; 9]) -> R {
        let (line, base) = (Parametric::new([a, b, c, d]), Parametric::new([e, f, g, h]));
        let at_wall = [
            wall - line.origin[AXIS].clone(),
            line.direction[AXIS].clone(),
        ];
        line.height_over(&base, at_wall)
    }
}

/// The sign of `X` on two lines and the x of `point`, or on a tie that of `Y` with its y.
#[inline(always)]
fn lexicographic_sign<C: Coordinate, X: Polynomial<9>, Y: Polynomial<9>>(
    [[a, b], [c, d]]: [Through<C>; 2],
    point: &Point<C>,
) -> Ordering {
    let with = |last| [&a.x, &a.y, &b.x, &b.y, &c.x, &c.y, &d.x, &d.y, last];
    sign::<C, X, 9>(with(&point.x)).then_with(|| sign::<C, Y, 9>(with(&point.y)))
}

/// `Greater` if the crossing of two lines is above `base`, and `Equal` if it is on it. O(1).
///
/// The first line must have a greater slope than the second.
pub fn crossing_height<C: Coordinate>(lines: [Through<C>; 2], base: Through<C>) -> Ordering {
    let [[a, b], [c, d], [e, f]] = [lines[0], lines[1], base];
    sign::<C, CrossingHeight, 12>([
        &a.x, &a.y, &b.x, &b.y, &c.x, &c.y, &d.x, &d.y, &e.x, &e.y, &f.x, &f.y,
    ])
}

/// Compares the crossing of two lines with `point`, by x and then by y. O(1).
///
/// The first line must have a greater slope than the second.
pub fn crossing_order<C: Coordinate>(lines: [Through<C>; 2], point: &Point<C>) -> Ordering {
    lexicographic_sign::<C, CrossingOffset<0>, CrossingOffset<1>>(lines, point)
}

/// `Greater` if `line` is above `base` on the wall of the point `wall`, and `Equal` if they meet
/// there. O(1).
#[inline(always)]
pub fn wall_height<C: Coordinate>(wall: &Point<C>, line: Through<C>, base: Through<C>) -> Ordering {
    clear_wall_height(wall, line, base).unwrap_or_else(|| close_wall_height(wall, line, base))
}

/// Each of the three terms below is five roundings from the truth, and adding them costs two more.
/// The eighth unit covers the terms of second order and the rounding of the bound.
const WALL_ERROR: f64 = 8.0 * ROUNDOFF;

/// The sign, if plain floating point with an error bound that is known in advance can tell it.
#[inline(always)]
fn clear_wall_height<C: Coordinate>(
    wall: &Point<C>,
    [a, b]: Through<C>,
    [c, d]: Through<C>,
) -> Option<Ordering> {
    if !C::SUBTRACTS_CHEAPLY {
        return None;
    }
    counters::work(1);
    let minus = C::rounded_difference;
    let (run, base_run) = (minus(&b.x, &a.x), minus(&d.x, &c.x));
    let terms = [
        minus(&a.y, &c.y) * run * base_run,
        minus(&b.y, &a.y) * minus(&wall.x, &a.x) * base_run,
        minus(&c.y, &d.y) * minus(&wall.x, &c.x) * run,
    ];
    let height = terms[0] + terms[1] + terms[2];
    let size = terms[0].abs() + terms[1].abs() + terms[2].abs();
    // A first product can underflow, and the last factor magnifies what it loses. An overflow makes
    // the bound infinite or NaN, and the test false.
    let error = WALL_ERROR * size + UNDERFLOW * (1.0 + run.abs() + base_run.abs());
    (height.abs() > error).then(|| sign_of_nonzero(height))
}

#[inline(never)]
fn close_wall_height<C: Coordinate>(
    wall: &Point<C>,
    line: Through<C>,
    base: Through<C>,
) -> Ordering {
    lexicographic_sign::<C, WallHeight<0>, WallHeight<1>>([line, base], wall)
}

#[cfg(test)]
mod tests {
    use num_rational::Ratio;
    use rand::rngs::SmallRng;
    use rand::{Rng, SeedableRng};

    use super::*;

    /// A shear small enough to stand for an infinitesimal one on the grid below.
    fn sheared(point: &Point<i32>) -> [Ratio<i128>; 2] {
        let [x, y] = [point.x, point.y].map(|it| Ratio::from(i128::from(it)));
        [x + y / 100_000, y]
    }

    /// The slope and the intercept.
    fn graph(line: Through<i32>) -> [Ratio<i128>; 2] {
        let [[x, y], [to_x, to_y]] = line.map(sheared);
        let slope = (to_y - y) / (to_x - x);
        [slope, y - slope * x]
    }

    /// The wall is a rounding away from where the lines cross, at every scale of either axis.
    #[test]
    fn the_quick_wall_height_is_right_or_silent_near_a_tie() {
        let mut rng = SmallRng::seed_from_u64(8);
        let mut answered = 0;
        for _ in 0..20_000 {
            let exponents = [-1060, -700, -520, -350, 0, 0, 0, 340, 510, 1000];
            let [wide, tall] =
                [(); 2].map(|()| 2_f64.powi(exponents[rng.random_range(0..10)] / 2).powi(2));
            let at = |x: f64, y: f64| Point::new(x * wide, y * tall).unwrap();
            let [x, y, rise, fall]: [f64; 4] = rng.random();
            let mut on = |slope: f64, start: f64| {
                let run = start + rng.random::<f64>();
                at(x + run, y + slope * run)
            };
            let [a, b, c, d] = [
                on(rise, -3.0),
                on(rise, -1.5),
                on(-fall, 0.5),
                on(-fall, 2.0),
            ];
            let wall = at(x + f64::EPSILON * f64::from(rng.random_range(-40..=40)), y);
            if let Some(quick) = clear_wall_height(&wall, [&a, &b], [&c, &d]) {
                assert_eq!(quick, close_wall_height(&wall, [&a, &b], [&c, &d]));
                answered += 1;
            }
        }
        assert!((1000..19_000).contains(&answered), "{answered}");
    }

    #[test]
    fn the_predicates_agree_with_division_in_a_sheared_plane() {
        let mut rng = SmallRng::seed_from_u64(7);
        let mut ties = [0; 3];
        for _ in 0..20_000 {
            let mut random = || Point::new(rng.random_range(0..4), rng.random_range(0..4)).unwrap();
            let point = random();
            let pairs = [(); 3].map(|()| [random(), random()]);
            if pairs.iter().any(|[from, to]| from == to) {
                continue;
            }
            let [first, second, base] = pairs.each_ref().map(|[a, b]| [a.min(b), a.max(b)]);
            let value = |line, x| graph(line)[0] * x + graph(line)[1];
            let wall = sheared(&point)[0];
            let height = wall_height(&point, first, base);
            assert_eq!(height, value(first, wall).cmp(&value(base, wall)));
            ties[0] += u32::from(height.is_eq());

            let ([steep, low], [flat, high]) = (graph(first), graph(second));
            if steep > flat {
                let x = (high - low) / (steep - flat);
                let order = crossing_order([first, second], &point);
                assert_eq!(order, x.cmp(&wall));
                let height = crossing_height([first, second], base);
                assert_eq!(height, value(first, x).cmp(&value(base, x)));
                ties[1] += u32::from(order.is_eq());
                ties[2] += u32::from(height.is_eq());
            }
        }
        assert!(ties.iter().all(|&count| count > 100), "{ties:?}");
    }
}
