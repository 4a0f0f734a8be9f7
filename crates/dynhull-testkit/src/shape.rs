//! Random families of points, in every coordinate type.

use std::f64::consts::TAU;

use dynhull_predicates::{Line, Point};
use rand::Rng;

use crate::{TestCoordinate, point};

/// A family of points. Read as lines, collinear points are concurrent or parallel lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// The integers 0 to 3 on both axes: nearly every test is a tie.
    TinyGrid,
    /// An integer grid with about as many positions as points.
    Grid,
    /// About eight copies each of positions on a circle.
    Repeated,
    /// Integer points of one sloping line.
    Collinear,
    /// Integer points of three vertical lines.
    Columns,
    /// Points of one line, moved off it by rounding alone.
    NearCollinear,
    /// Coordinates of every order of magnitude.
    Magnitudes,
    /// Coordinates at the limits of the type.
    Limits,
    /// Uniform in a square.
    Square,
    /// Uniform in a disk.
    Disk,
    /// Uniform on a circle.
    Circle,
    /// Eight circles close together, whose hulls cross again and again.
    NestedCircles,
    /// Integer points of two parabolas that face each other, all in convex position.
    Parabolas,
    /// The same, moved up by 0 to 8, which makes many collinear triples near the hull.
    RoughParabolas,
}

impl Shape {
    /// Every shape.
    pub const ALL: [Self; 14] = [
        Self::TinyGrid,
        Self::Grid,
        Self::Repeated,
        Self::Collinear,
        Self::Columns,
        Self::NearCollinear,
        Self::Magnitudes,
        Self::Limits,
        Self::Square,
        Self::Disk,
        Self::Circle,
        Self::NestedCircles,
        Self::Parabolas,
        Self::RoughParabolas,
    ];

    /// `count` random points of this shape.
    pub fn points<C: TestCoordinate>(self, count: usize, rng: &mut impl Rng) -> Vec<Point<C>> {
        (0..count).map(|_| self.point(count, rng)).collect()
    }

    /// `count` random lines whose duals have this shape.
    pub fn lines<C: TestCoordinate>(self, count: usize, rng: &mut impl Rng) -> Vec<Line<C>> {
        self.points(count, rng)
            .into_iter()
            .map(Line::from_dual)
            .collect()
    }

    /// One random point of a set of about `count`; discrete shapes grow with the count.
    pub fn point<C: TestCoordinate>(self, count: usize, rng: &mut impl Rng) -> Point<C> {
        let integers = |x, y| point(C::from_integer(x), C::from_integer(y));
        let units = |x, y| point(C::from_unit(x), C::from_unit(y));
        let polar = |radius: f64, turns: f64| {
            let (sine, cosine) = (turns * TAU).sin_cos();
            units(radius * cosine, radius * sine)
        };
        // The cap keeps the parabolas within an i32.
        let reach = count.clamp(2, 160_000) as i32;
        match self {
            Self::TinyGrid => integers(rng.random_range(0..4), rng.random_range(0..4)),
            Self::Grid => {
                let side = count.isqrt() as i32;
                integers(rng.random_range(0..=side), rng.random_range(0..=side))
            }
            Self::Repeated => {
                let positions = count / 8 + 1;
                polar(
                    1.0,
                    rng.random_range(0..positions) as f64 / positions as f64,
                )
            }
            Self::Collinear => {
                let x = rng.random_range(-reach..=reach);
                integers(x, 3 * x + 1)
            }
            Self::Columns => integers(rng.random_range(-1..=1), rng.random_range(-reach..=reach)),
            Self::NearCollinear => {
                let x = rng.random();
                units(x, 0.1 * x + 0.3)
            }
            Self::Magnitudes => point(C::any_magnitude(rng), C::any_magnitude(rng)),
            Self::Limits => point(C::near_limit(rng), C::near_limit(rng)),
            Self::Square => units(rng.random_range(-1.0..1.0), rng.random_range(-1.0..1.0)),
            Self::Disk => polar(rng.random::<f64>().sqrt(), rng.random()),
            Self::Circle => polar(1.0, rng.random()),
            Self::NestedCircles => {
                let gap = (8.0 / f64::from(reach)).powi(2).min(0.1);
                polar(1.0 - gap * f64::from(rng.random_range(0..8)), rng.random())
            }
            Self::Parabolas | Self::RoughParabolas => {
                let reach = reach / 4 + 1;
                let x = rng.random_range(-reach..=reach);
                let height = reach * reach - x * x;
                let noise = if self == Self::Parabolas { 0 } else { 8 };
                let y = if rng.random() { height } else { -height };
                integers(x, y + rng.random_range(0..=noise))
            }
        }
    }
}
