//! Stops against their definition, and what a row costs.

use std::f64::consts::TAU;
use std::ops::Range;
use std::time::{Duration, SystemTime};

use dynhull_predicates::counters;
use dynhull_testkit::{Exact, Shape, TestCoordinate, oracle, point, seeded};
use dynhull_window::stops::{Elapsed, Place, Stop, StopError, Stops};
use dynhull_window::{Point, Rational};
use rand::Rng;

type Track<C> = [(i64, Point<C>)];

fn is_near<C: TestCoordinate>(a: &Point<C>, b: &Point<C>, limit: &Exact) -> bool {
    let [x, y] = [Point::x, Point::y].map(|axis| axis(a).exact() - axis(b).exact());
    x.clone() * x + y.clone() * y <= limit.clone() * limit.clone()
}

/// The stops by their definition, and the length of the longest run.
fn defined<C: TestCoordinate>(
    track: &Track<C>,
    limit: &Exact,
    duration: i64,
) -> (Vec<Range<usize>>, usize) {
    let (mut stops, mut longest, mut first, mut end) = (Vec::new(), 0, 0, 0);
    while first < track.len() {
        let fits =
            |next: usize| (first..next).all(|at| is_near(&track[at].1, &track[next].1, limit));
        while end < track.len() && fits(end) {
            end += 1;
        }
        longest = longest.max(end - first);
        if track[end - 1].0 - track[first].0 >= duration {
            stops.push(first..end);
            first = end;
        } else {
            first += 1;
        }
    }
    (stops, longest)
}

fn check_stop<C: TestCoordinate>(stop: &Stop<i64, Place<C>>, rows: &Track<C>) {
    let times = [rows[0].0, rows[rows.len() - 1].0];
    assert_eq!((stop.times, stop.duration), (times, times[1] - times[0]));
    let hull = oracle::Hull::of(rows.iter().map(|(_, position)| position));
    assert_eq!(stop.place.hull, hull.vertices());
    oracle::assert_close(stop.place.diameter, hull.diameter().0);
    for (found, axis) in stop.place.mean.into_iter().zip([Point::x, Point::y]) {
        let sum = rows
            .iter()
            .fold(Exact::from(0), |sum, row| sum + axis(&row.1).exact());
        let mean =
            Exact::from(sum.to_fraction() / Exact::from(rows.len() as i64).to_fraction()).to_f64();
        oracle::assert_close(found * mean.signum(), mean.abs());
    }
}

/// Returns the number of stops.
fn check<C: TestCoordinate>(track: &Track<C>, limit: impl TestCoordinate, duration: i64) -> usize {
    let (expected, longest) = defined(track, &limit.exact(), duration);
    let (mut search, mut found) = (Stops::new(limit, duration).unwrap(), Vec::new());
    for (row, (time, position)) in (1..).zip(track) {
        let oldest = search.oldest_row();
        let ended = search.push(*time, position.clone()).unwrap();
        assert!(ended.iter().all(|stop| stop.rows == (oldest..row - 1)));
        assert!(row - search.oldest_row() <= 2 * longest as u64 + 65);
        found.extend(ended);
    }
    found.extend(search.finish());
    let rows = found
        .iter()
        .map(|stop| stop.rows.start as usize..stop.rows.end as usize);
    assert_eq!(Vec::from_iter(rows), expected, "{track:?} for {duration}");
    for (stop, rows) in found.iter().zip(expected) {
        check_stop(stop, &track[rows]);
    }
    found.len()
}

/// A walk on the integers that sometimes lingers, so that both limits are often met exactly.
fn walk(rows: usize, rng: &mut impl Rng) -> Vec<(i64, Point<i64>)> {
    let (mut time, mut x, mut y, mut stride) = (0, 0, 0, 1);
    let step = |_| {
        if rng.random_bool(0.05) {
            stride = [0, 1, 1, 4][rng.random_range(0..4)];
        }
        time += [0, 1, 1, 3][rng.random_range(0..4)];
        x += rng.random_range(-stride..=stride);
        y += rng.random_range(-stride..=stride);
        (time, point(x, y))
    };
    (0..rows).map(step).collect()
}

#[test]
fn the_stops_of_walks_are_those_of_the_definition() {
    let (mut rng, mut stops) = (seeded(20), 0);
    for limit in [0.0, 2.0, 2.5, 5.0, 13.0, 25.0] {
        for duration in [0, 4, 15, 60, 200, 10_000] {
            for _ in 0..3 {
                stops += check(&walk(500, &mut rng), limit, duration);
            }
        }
    }
    assert!(stops > 1000);
}

/// The limit is the rounded distance between two of the points, which floats cannot decide on.
fn check_shapes<C: TestCoordinate>(rows: usize) {
    let mut rng = seeded(21);
    for shape in Shape::ALL {
        let points = shape.points::<C>(rows, &mut rng);
        let track = Vec::from_iter((0..).zip(points.iter().cloned()));
        for (among, duration) in [(2, 1), (rows / 2, rows as i64 / 3)] {
            let limit = oracle::Hull::of(&points[..among])
                .diameter()
                .0
                .min(f64::MAX);
            check(&track, limit, duration);
        }
    }
}

#[test]
fn degenerate_and_extreme_tracks() {
    check_shapes::<f64>(50);
    check_shapes::<i64>(150);
    check_shapes::<Rational>(8);
}

/// Every row is near the first, so only a full check shows that the runs are short.
#[test]
fn memory_follows_the_longest_run() {
    let swings = (0..2000).map(|row| (0, point(if row == 0 { 0 } else { row % 2 * 8 - 4 }, 0)));
    assert_eq!(check(&Vec::<(i64, Point<i64>)>::from_iter(swings), 5, 1), 0);
}

#[test]
fn bad_limits_and_times_are_refused_and_change_nothing() {
    for bad in [-1.0, -1e-320, f64::NAN, f64::INFINITY] {
        assert_eq!(
            Stops::<i64>::new(bad, 1.0).err(),
            Some(StopError::InvalidDiameter)
        );
        assert_eq!(
            Stops::<i64>::new(1, bad).err(),
            Some(StopError::InvalidDuration)
        );
    }
    assert_eq!(
        Stops::<i64, i64>::new(1, -1).err(),
        Some(StopError::InvalidDuration)
    );
    let mut search = Stops::<i64>::new(1, 2.0).unwrap();
    search.push(1.0, point(0, 0)).unwrap();
    assert_eq!(
        search.push(0.5, point(9, 9)).err(),
        Some(StopError::TimeWentBack)
    );
    assert_eq!(
        search.push(f64::NAN, point(9, 9)).err(),
        Some(StopError::TimeNotFinite)
    );
    search.push(3.0, point(1, 0)).unwrap();
    assert_eq!(search.finish().map(|stop| stop.rows), Some(0..2));
    assert!(Stops::<i64>::new(0, 0.0).unwrap().finish().is_none());
}

#[test]
fn times_of_every_kind_subtract() {
    let fraction = |text: &str| text.parse::<Rational>().unwrap();
    assert_eq!(fraction("1/2").since(&fraction("-1/3")), fraction("5/6"));
    assert_eq!(i64::MAX.since(&-5), i64::MAX);
    let (epoch, minute) = (SystemTime::UNIX_EPOCH, Duration::from_secs(60));
    assert_eq!((epoch + minute).since(&epoch), minute);
}

/// The work for each of the later rows of a track with a row each second, and a limit of 1.
fn work_per_row(duration: i64, position: impl Fn(f64) -> (f64, f64)) -> u64 {
    const ROWS: i64 = 4000;
    let (mut search, mut before) = (Stops::<f64, i64>::new(1, duration).unwrap(), 0);
    for row in 0..ROWS {
        if row == ROWS / 2 {
            before = counters::work_done();
        }
        let (x, y) = position(row as f64);
        search.push(row, point(x, y)).unwrap();
    }
    (counters::work_done() - before) / (ROWS as u64 / 2)
}

/// On a circle every row is a vertex, so a scan of the hull costs hundreds of steps.
#[test]
fn a_row_scans_the_hull_only_near_the_limit() {
    let circle = |radius: f64, rows_a_turn: f64| {
        move |row: f64| {
            let (sine, cosine) = (TAU * row / rows_a_turn).sin_cos();
            (radius * cosine, radius * sine)
        }
    };
    let moving = work_per_row(1000, circle(10.0, 30_000.0));
    let resting = work_per_row(10, circle(0.24, TAU * 100.0));
    assert!(moving <= 3 && resting <= 3, "{moving} {resting}");

    let inside = work_per_row(10, |row| {
        circle(if row < 700.0 { 0.49 } else { 0.4 }, TAU * 100.0)(row)
    });
    assert!(inside < 150, "{inside}");

    // The hull has 3,000 vertices on average. A search for each would take 12 steps.
    let at_the_limit = work_per_row(10, circle(0.499, TAU * 100.0));
    assert!((3000..5 * 3000).contains(&at_the_limit), "{at_the_limit}");
}
