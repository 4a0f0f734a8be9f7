//! The predicates against plain big rationals: rug's where it is built in.

mod filters;
mod measures;
mod values;

use dynhull_predicates::{Coordinate, Point};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

#[cfg(not(feature = "rug"))]
use num_rational::BigRational as Exact;
#[cfg(feature = "rug")]
use rug::Rational as Exact;

/// Reaches the reference arithmetic without the conversions under test.
trait Reference: Coordinate {
    fn exact(&self) -> Exact {
        self.to_string().parse().unwrap()
    }
}

impl Reference for i32 {}
impl Reference for i64 {}
impl Reference for dynhull_predicates::Rational {}

impl Reference for f64 {
    fn exact(&self) -> Exact {
        #[cfg(feature = "rug")]
        return Exact::from_f64(*self).unwrap();
        #[cfg(not(feature = "rug"))]
        return Exact::from_float(*self).unwrap();
    }
}

impl Reference for f32 {
    fn exact(&self) -> Exact {
        f64::from(*self).exact()
    }
}

fn point<C: Coordinate>(x: C, y: C) -> Point<C> {
    Point::new(x, y).unwrap()
}

fn rng() -> SmallRng {
    SmallRng::seed_from_u64(7)
}

fn pick<T: Clone>(rng: &mut SmallRng, choices: &[T]) -> T {
    choices[rng.random_range(..choices.len())].clone()
}

fn rational(text: &str) -> dynhull_predicates::Rational {
    text.parse().unwrap()
}
