//! Sliding windows against a fresh hull of the same points.

use std::time::{Duration, SystemTime};

use dynhull::{
    Bridge, Engine, Paper, Point, Rational, SlidingHull, TimeWindow, TimedSlidingHull, Timestamp,
    Window, WindowError,
};
use dynhull_predicates::counters;
use dynhull_testkit::oracle::{self, assert_close};
use dynhull_testkit::{Shape, TestCoordinate, curves, point, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;

fn check<C: TestCoordinate, E: Engine>(
    window: &Window<C, E>,
    sliding: &SlidingHull<C>,
    points: &[Point<C>],
) {
    assert_eq!(
        (
            sliding.len(),
            sliding.vertex_count(),
            sliding.area(),
            sliding.perimeter()
        ),
        (
            window.len(),
            window.vertex_count(),
            window.area(),
            window.perimeter()
        )
    );
    let expected = oracle::Hull::of(points);
    assert_eq!(window.len(), points.len());
    assert_eq!(window.vertex_count(), expected.vertices().len());
    assert_close(window.area(), expected.area());
    assert_close(window.perimeter(), expected.perimeter());
}

fn slide<C: TestCoordinate, E: Engine>(shape: Shape, seed: u64, size: usize) {
    let rng = &mut seeded(seed);
    let mut points = shape.points::<C>(3 * size, rng);
    if rng.random() {
        points.sort();
    }
    let mut counted = Window::<C, E>::new(size.try_into().unwrap());
    let mut timed = TimeWindow::<C, i64, E>::new(size as i64).unwrap();
    let mut sliding = SlidingHull::new();
    let mut timed_sliding = TimedSlidingHull::<C, i64>::new(size as i64).unwrap();
    let (mut times, mut now) = (Vec::new(), -20);
    for (row, point) in points.iter().enumerate() {
        let revisions = [counted.revision(), sliding.revision()];
        counted.push(point.clone());
        sliding.push(point.clone());
        if sliding.len() > size {
            sliding.pop();
        }
        assert_eq!(
            counted.revision() == revisions[0],
            sliding.revision() == revisions[1]
        );
        check(
            &counted,
            &sliding,
            &points[(row + 1).saturating_sub(size)..=row],
        );

        now += [0, 0, 1, 1, 2, 7][rng.random_range(0..6)];
        times.push(now);
        timed.push(now, point.clone()).unwrap();
        timed_sliding.push(now, point.clone()).unwrap();
        let oldest = times.partition_point(|&time| time <= now - size as i64);
        check(&timed, &timed_sliding, &points[oldest..=row]);
    }
    timed.advance(i64::MAX).unwrap();
    timed_sliding.advance(i64::MAX).unwrap();
    check(&timed, &timed_sliding, &[]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 50, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    #[test]
    fn match_the_oracle(shape in prop::sample::select(&Shape::ALL[..]), seed: u64, size in 1..16_usize) {
        slide::<f64, Paper>(shape, seed, size);
        slide::<f64, Bridge>(shape, seed, size);
        slide::<i64, Paper>(shape, seed, size);
        slide::<Rational, Bridge>(shape, seed, size.div_ceil(4));
    }
}

#[test]
fn measures_forget_what_has_left_to_the_last_bit() {
    let rng = &mut seeded(5);
    let [mut old, mut fresh] = [(); 2].map(|()| Window::<f64>::new(50.try_into().unwrap()));
    for shape in [Shape::Limits, Shape::Circle, Shape::Magnitudes] {
        for point in shape.points(500, rng) {
            old.push(point);
        }
    }
    for point in Shape::NearCollinear.points(50, rng) {
        old.push(point);
        fresh.push(point);
    }
    assert_eq!(
        (old.area(), old.perimeter()),
        (fresh.area(), fresh.perimeter())
    );
}

#[test]
fn a_row_of_a_smooth_track_costs_little_more_in_a_larger_window() {
    let [small, large] = [500, 8000].map(|size| {
        let track = curves::parabola(2 * size);
        let mut window = Window::<f64, Bridge>::new(size.try_into().unwrap());
        let before = counters::work_done();
        for &point in &track {
            window.push(point);
        }
        let work = counters::work_done() - before;
        assert_eq!(window.vertex_count(), size);
        work as f64 / size as f64
    });
    // Listing the vertices for each row would make it sixteen times as much.
    assert!(large < 2.5 * small, "{small} {large}");
}

#[test]
fn a_refused_time_changes_nothing() {
    for span in [0.0, -1.0, f64::NAN] {
        assert_eq!(
            TimeWindow::<f64>::new(span).unwrap_err(),
            WindowError::SpanNotPositive
        );
    }
    let mut window = TimeWindow::<f64>::new(1.0).unwrap();
    window.push(5.0, point(0.0, 0.0)).unwrap();
    for (time, error) in [
        (4.5, WindowError::TimeWentBack),
        (f64::NAN, WindowError::TimeNotFinite),
        (f64::INFINITY, WindowError::TimeNotFinite),
    ] {
        assert_eq!(window.push(time, point(1.0, 1.0)), Err(error));
        assert_eq!((window.len(), window.now()), (1, Some(&5.0)));
    }
}

#[test]
fn ages_are_exact() {
    assert!(1e17.is_within(&1.0, &1e17));
    assert!(1e-30.is_within(&1.0, &1.0) && !0.0.is_within(&1.0, &1.0));
    assert!(!f64::MIN.is_within(&f64::MAX, &f64::MAX));
    assert!(f64::MIN.is_within(&f64::INFINITY, &f64::MAX));
    assert!(1.is_within(&i64::MAX, &i64::MAX) && !i64::MIN.is_within(&i64::MAX, &i64::MAX));
    let tenths = |count| Rational::new(count, 10).unwrap();
    assert!(!tenths(1).is_within(&tenths(2), &tenths(3)));
    assert!(tenths(2).is_within(&tenths(2), &tenths(3)));
    let (start, minute) = (SystemTime::UNIX_EPOCH, Duration::from_secs(60));
    assert!(!start.is_within(&minute, &(start + minute)));
    assert!(start.is_within(&Duration::MAX, &(start + minute)));
}
