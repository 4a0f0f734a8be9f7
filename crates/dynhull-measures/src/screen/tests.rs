//! The screen against the oracle, on rows at the very edges of what it claims to know.

use dynhull_testkit::oracle::{self, Location};
use dynhull_testkit::{Shape, TestCoordinate, point, seeded};
use rand::Rng;
use rand::seq::IndexedRandom;

use super::*;

/// The floats up to two steps from a value.
fn around(value: f64) -> [f64; 5] {
    let (down, up) = (value.next_down(), value.next_up());
    [down.next_down(), down, value, up, up.next_up()]
}

/// What each way of testing a block says: one by one, and with each instruction set here.
fn every_answer<R: Row>(within: &OpenBox, block: &[R; BLOCK]) -> Vec<Bits> {
    let answers = [within.misses_one_by_one(block), within.misses(block)].into_iter();
    #[cfg(feature = "simd")]
    let answers = answers.chain(levels().into_iter().map(|it| within.misses_at(it, block)));
    answers.collect()
}

#[cfg(feature = "simd")]
fn levels() -> Vec<fearless_simd::Level> {
    use fearless_simd::Level;
    let best = Level::new();
    let levels = [
        Some(best),
        Some(Level::baseline()),
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        best.as_sse4_2().map(Level::Sse4_2),
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        best.as_avx2().map(Level::Avx2),
    ];
    levels.into_iter().flatten().collect()
}

#[test]
fn every_instruction_set_tests_a_box_to_the_last_bit() {
    let mut rng = seeded(24);
    let odd = [
        f64::NAN,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::MAX,
        -0.0,
        5e-324,
    ];
    let plain = OpenBox {
        x: [-1.0, 0.3],
        y: [0.0, 1e300],
    };
    for within in [plain, OpenBox::FINITE, OpenBox::EMPTY] {
        let values = |[low, high]: [f64; 2]| [&around(low)[..], &around(high), &odd].concat();
        let (xs, ys) = (values(within.x), values(within.y));
        for _ in 0..100 {
            let block = [(); BLOCK].map(|()| [&xs, &ys].map(|it| *it.choose(&mut rng).unwrap()));
            let is_between = |[low, high]: [f64; 2], value| low < value && value < high;
            let misses = |&at: &usize| {
                !is_between(within.x, block[at][0]) || !is_between(within.y, block[at][1])
            };
            for answer in every_answer(&within, &block) {
                assert!(indices(answer).eq((0..BLOCK).filter(misses)), "{block:?}");
            }
        }
    }
}

/// The least float at which the table has another strip than at `left`, if it has at `right`.
fn next_strip(table: &Table, [mut left, mut right]: [f64; 2]) -> f64 {
    while let middle = left.midpoint(right)
        && left < middle
        && middle < right
    {
        match std::ptr::eq(table.at(middle), table.at(left)) {
            true => left = middle,
            false => right = middle,
        }
    }
    right
}

/// Rows beside each x where a test changes, and beside each height that is compared there.
/// `convert` makes a coordinate near a float. Returns how many were settled without doubt.
fn check<C: TestCoordinate>(points: &[Point<C>], mut convert: impl FnMut(f64) -> C) -> usize {
    let hull = oracle::Hull::of(points);
    let (ring, screen) = (hull.vertices(), Screen::new(hull.vertices(), 400));
    let mut xs = [screen.inner.x, screen.outer.x].concat();
    xs.extend(ring.iter().take(4).map(|vertex| vertex.floats()[0]));
    let [mut x, right] = screen.outer.x.map(|it| it.clamp(f64::MIN, f64::MAX));
    while x < right {
        x = next_strip(&screen.table, [x, right]);
        xs.push(x);
    }
    let mut rows = Vec::new();
    for x in xs
        .into_iter()
        .flat_map(|x| [x.next_down(), x])
        .filter(|x| x.is_finite())
    {
        let Bands { lower, upper } = *screen.table.at(x);
        let heights = [lower, upper, screen.inner.y, screen.outer.y]
            .concat()
            .into_iter();
        let ys = heights.flat_map(|y| [y.next_down(), y.next_up()]);
        rows.extend(
            ys.filter(|y| y.is_finite())
                .map(|y| point(convert(x), convert(y))),
        );
    }
    rows.extend_from_slice(points);
    let mut settled = 0;
    for block in rows.chunks(BLOCK) {
        if let Ok(whole) = block.try_into() {
            for within in [&screen.inner, &screen.outer] {
                assert!(
                    every_answer(within, whole)
                        .windows(2)
                        .all(|it| it[0] == it[1])
                );
            }
        }
        let Verdicts { outside, doubtful } = screen.judge(block);
        assert_eq!(screen.not_inside(block), outside | doubtful);
        for (index, row) in block
            .iter()
            .enumerate()
            .filter(|(at, _)| doubtful >> at & 1 == 0)
        {
            let said = [Location::Inside, Location::Outside][(outside >> index & 1) as usize];
            assert_eq!(said, hull.locate(row), "{row:?} in {ring:?}");
            settled += 1;
        }
    }
    settled
}

#[test]
fn what_is_settled_at_the_error_bounds_is_true() {
    let (mut rng, mut settled) = (seeded(25), 0);
    for shape in Shape::ALL {
        let points = shape.points::<f64>(7, &mut rng);
        settled += check(&points, |it| it);
        // The last offset is about the greatest at which there still is a table.
        for (scale, offset) in [(1e-305, 0.0), (1e306, 0.0), (1.0, 1e9), (1.0, 2e12)] {
            let moved = points
                .iter()
                .map(|it| Point::new(it.x() * scale + offset, it.y() * scale - 100.0 * offset));
            if let Ok(moved) = moved.collect::<Result<Vec<_>, _>>() {
                settled += check(&moved, |it| it);
            }
        }
    }
    assert!(
        settled > 10_000 && counters::events("no table") > 0,
        "{settled}"
    );
}

/// Here a row and a vertex are up to 512 from their floats.
#[test]
fn what_is_settled_about_rounded_integers_is_true() {
    let (mut rng, mut settled) = (seeded(26), 0);
    for reach in [1 << 11, 1 << 14, 1 << 21, 1 << 22, 1 << 40] {
        for _ in 0..8 {
            let mut far = |reach: i64| (1 << 62) + rng.random_range(0..reach);
            let points = [(); 5].map(|()| point(far(reach.max(1 << 22)), far(reach)));
            settled += check(&points, |it| {
                (it as i64).saturating_add(rng.random_range(-511..=511))
            });
        }
    }
    assert!(settled > 5_000, "{settled}");
}

/// The heights are exact here, so their margin cannot hide what the rounding of x does.
#[test]
fn what_is_settled_on_steep_edges_with_a_rounded_x_is_true() {
    let (mut rng, mut settled) = (seeded(27), 0);
    for reach in [1 << 12, 1 << 14, 1 << 16, 1 << 22, 1 << 24] {
        for _ in 0..8 {
            let mut any = |reach: i64| rng.random_range(0..reach);
            let points = [(); 5].map(|()| point((1 << 62) + any(reach), any(1 << 40)));
            settled += check(&points, |it| {
                (it as i64).saturating_add(if it > 1e18 { any(1023) - 511 } else { 0 })
            });
        }
    }
    assert!(settled > 5_000, "{settled}");
}
