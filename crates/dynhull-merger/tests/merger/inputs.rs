//! Random pairs of point sets and orders to peel them in. The soak run includes this file.

use dynhull_merger::Point;
use dynhull_testkit::{Shape, TestCoordinate, point, seeded};
use rand::Rng;

/// Layers of one parabola. Two such sets cross, nest or lie apart, and one may be far denser.
fn arcs<C: TestCoordinate>(count: usize, reach: i32, rng: &mut impl Rng) -> Vec<Point<C>> {
    let shift = rng.random_range(-reach..=reach) >> rng.random_range(0..12);
    let width = (reach >> rng.random_range(0..2)).max(1);
    let middle = rng.random_range(-reach..=reach) >> rng.random_range(0..6);
    let (layers, spacing) = (rng.random_range(1..6), 1 << rng.random_range(0..9));
    let random_point = |_| {
        let x = middle + rng.random_range(-width..=width);
        let y = spacing * rng.random_range(0..layers) - (x - shift).pow(2);
        point(C::from_integer(x), C::from_integer(y))
    };
    (0..count).map(random_point).collect()
}

/// A dense arc under a sparse one, but for a few spikes. Replacing those joins streaks.
fn spiked_arcs<C: TestCoordinate>(most: i32, rng: &mut impl Rng) -> [Vec<Point<C>>; 2] {
    let depth = rng.random_range(0..=most * most / 8);
    let spikes = [(); 3].map(|()| rng.random_range(-most / 3..=most / 3));
    let lifted = |x: i32, lift: i32| point(C::from_integer(x), C::from_integer(lift - x * x));
    let mut dense = Vec::from_iter((-most / 2..most / 2).map(|x| lifted(x, -depth)));
    let mut sparse = Vec::from_iter((-most..=most).map(|x| lifted(x, 0)));
    sparse.retain(|_| rng.random_ratio(1, 3));
    for x in &spikes[..rng.random_range(1..=3)] {
        dense.push(lifted(*x, rng.random_range(0..=depth / 4)));
    }
    if rng.random() {
        [dense, sparse]
    } else {
        [sparse, dense]
    }
}

/// Two sets of up to about `most` points each.
pub fn sets<C: TestCoordinate>(most: usize, rng: &mut impl Rng) -> [Vec<Point<C>>; 2] {
    let sizes = [(); 2].map(|()| rng.random_range(0..=most) >> (rng.random_range(0..6) / 4 * 2));
    let shape = match rng.random_range(0..6) {
        0 => Shape::TinyGrid,
        1 | 2 => Shape::ALL[rng.random_range(..Shape::ALL.len())],
        3 => return spiked_arcs(most as i32, rng),
        _ => {
            let reach = (most as i32) << rng.random_range(0..3) >> 1;
            return sizes.map(|size| arcs(size, reach, rng));
        }
    };
    sizes.map(|size| (0..size).map(|_| shape.point(most, rng)).collect())
}

/// Picks hull vertices at random, from one end, or again and again near one place.
pub fn order(seed: u64) -> impl FnMut(usize) -> usize {
    let mut rng = seeded(seed);
    let (habit, share) = (rng.random_range(0..6), rng.random::<f64>());
    move |count| match habit {
        0 if rng.random_ratio(7, 8) => 0,
        1 if rng.random_ratio(7, 8) => count - 1,
        2 => (share * count as f64) as usize,
        _ => rng.random_range(..count),
    }
}

/// How many ways there are to give each point of a 3 × 3 grid to A, to B, to both or to neither.
pub const GRID_ASSIGNMENTS: u64 = 1 << 18;

/// The assignment with this number, taken modulo [`GRID_ASSIGNMENTS`].
pub fn grid_assignment(number: u64) -> [Vec<Point<i32>>; 2] {
    let number = number % GRID_ASSIGNMENTS;
    [number, number >> 9].map(|bits| {
        let chosen = (0..9).filter(|place| bits >> place & 1 == 1);
        chosen.map(|place| point(place / 3, place % 3)).collect()
    })
}
