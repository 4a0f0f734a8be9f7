//! Every function against brute force, on every shape and coordinate type.

mod batch;
mod calipers;
mod hull;
mod percent;
mod sums;

use dynhull_predicates::Point;
use dynhull_testkit::{Shape, TestCoordinate, seeded};

/// Makes a test of a generic function for each coordinate type.
#[macro_export]
macro_rules! for_each_coordinate {
    ($check:ident) => {
        mod $check {
            $crate::for_each_coordinate!($check: f64 f64, f32 f32, i64 i64, i32 i32,
                rational dynhull_predicates::Rational);
        }
    };
    ($check:ident: $($name:ident $coordinate:ty),*) => {$(
        #[test]
        fn $name() {
            super::$check::<$coordinate>();
        }
    )*};
}

fn samples<C: TestCoordinate>(sizes: &[usize]) -> impl Iterator<Item = Vec<Point<C>>> {
    let mut rng = seeded(15);
    let cases = sizes
        .iter()
        .flat_map(|&size| Shape::ALL.map(|shape| (shape, size)));
    cases.map(move |(shape, size)| shape.points(size, &mut rng))
}
