//! Windows and stops.

use std::f64::consts::TAU;

use dynhull_globe::{
    GlobeError, LonLat, SlidingHull, StopError, Stops, TimedSlidingHull, WindowError, area,
    perimeter,
};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use crate::oracle;
use crate::places::{anywhere, at, grid, moved, ring_of};

/// Checks the window that ends with the last of the positions, and gives its ring.
fn checked_ring(window: &SlidingHull, track: &[LonLat]) -> Vec<LonLat> {
    let (numbers, ring): (Vec<_>, Vec<_>) = window.vertices().into_iter().unzip();
    assert!(
        numbers
            .iter()
            .map(|&number| &track[number as usize])
            .eq(&ring)
    );
    assert_eq!(window.vertex_count(), ring.len());
    oracle::assert_is_hull(&ring, &track[track.len() - window.len()..]);
    oracle::assert_measures(
        &ring,
        [window.area(), window.perimeter(), window.diameter()],
    );
    ring
}

#[test]
fn a_window_follows_a_voyage_round_the_world_without_drift() {
    let mut rng = SmallRng::seed_from_u64(9);
    // The last of these windows is 160° wide.
    for (tilt, size) in [(0.0, 1), (0.0, 2), (30.0, 7), (90.0, 25), (60.0, 160)] {
        let (mut window, mut track) = (SlidingHull::new(), Vec::new());
        for degree in 0..800 {
            let on_course = moved(
                at(0.0, 0.0),
                f64::to_radians(tilt),
                f64::from(degree) * 111e3,
            );
            track.push(moved(on_course, rng.random_range(0.0..TAU), 2e5));
            let number = window.slide(usize::from(window.len() == size), track[degree as usize]);
            assert_eq!(
                (number, window.len()),
                (Ok(degree as u64), size.min(track.len()))
            );
            if degree % 19 == 0 {
                let ring = checked_ring(&window, &track);
                assert_eq!(
                    (window.area(), window.perimeter()),
                    (area(&ring), perimeter(&ring))
                );
            }
        }
    }
}

#[test]
fn a_window_takes_repeated_places_and_straight_sides() {
    let mut rng = SmallRng::seed_from_u64(10);
    for _ in 0..40 {
        let (mut window, track) = (SlidingHull::new(), grid(&mut rng, 25));
        for (row, &position) in track.iter().enumerate() {
            window
                .slide([0, 0, 0, 1, 5][rng.random_range(0..5)], position)
                .unwrap();
            checked_ring(&window, &track[..=row]);
        }
        while window.pop().is_some() {}
        assert_eq!(
            (window.vertex_count(), window.area(), window.perimeter()),
            (0, 0.0, 0.0)
        );
    }
    let mut window = SlidingHull::new();
    for lat in 0..50 {
        window.push(at(8.3, f64::from(lat) * 0.7)).unwrap();
    }
    assert_eq!((window.vertex_count(), window.area()), (2, 0.0));
}

#[test]
fn a_refused_row_leaves_a_window_as_it_was() {
    let track = [
        at(0.0, -30.0),
        at(0.0, -20.0),
        at(120.0, -20.0),
        at(-120.0, -20.0),
    ];
    let mut window = TimedSlidingHull::<i32>::new(10).unwrap();
    for (time, position) in [0, 5, 5, 5].into_iter().zip(track) {
        window.push(time, position).unwrap();
    }
    let state = |window: &TimedSlidingHull<i32>| {
        (
            window.now().copied(),
            window.len(),
            window.vertices(),
            window.area(),
            window.revision(),
        )
    };
    let before = state(&window);
    assert_eq!(window.push(12, at(0.0, 90.0)), Err(GlobeError::Hemisphere));
    assert_eq!(
        window.push(4, at(0.0, -90.0)),
        Err(WindowError::TimeWentBack.into())
    );
    assert_eq!(state(&window), before);
    assert_eq!(window.push(15, at(0.0, 90.0)), Ok(4));
    assert_eq!(window.vertices(), [(4, at(0.0, 90.0))]);
    window.advance(25).unwrap();
    assert!(window.is_empty());
}

#[test]
fn stops_are_those_of_the_definition() {
    let (mut rng, mut total) = (SmallRng::seed_from_u64(11), 0);
    for limit in [0.5, 20.0, 20.0, 3e3, 2e5, 8e6] {
        let (mut track, mut stride) = (vec![anywhere(&mut rng)], 0.1);
        for row in 0..400 {
            if rng.random_bool(0.05) {
                stride = [0.1, 0.2, 1.5][rng.random_range(0..3)];
            }
            let metres = limit * stride * rng.random::<f64>();
            track.push(moved(track[row], rng.random_range(0.0..TAU), metres));
        }
        let is_near = |a, b| match 2.0 * (oracle::chord(a, b) / 2.0).asin() * oracle::RADIUS / limit
        {
            0.98..1.02 => oracle::distance(a, b) <= limit,
            share => share < 1.0,
        };
        let (mut expected, mut first) = (Vec::new(), 0);
        while first < track.len() {
            let fits = |&end: &usize| (first..end).all(|row| is_near(track[row], track[end]));
            let end = first + (first..track.len()).take_while(fits).count();
            if end - 1 - first >= 15 {
                expected.push(first..end);
            }
            first = if end - 1 - first >= 15 {
                end
            } else {
                first + 1
            };
        }

        let mut search = Stops::<usize>::new(limit, 15).unwrap();
        let pushed = (0..track.len()).filter_map(|row| search.push(row, track[row]).unwrap());
        let mut stops: Vec<_> = pushed.collect();
        stops.extend(search.finish());
        assert_eq!(stops.len(), expected.len());
        for (stop, rows) in stops.into_iter().zip(expected) {
            assert_eq!(stop.rows, rows.start as u64..rows.end as u64);
            let (place, positions) = (stop.place, &track[rows]);
            assert_eq!(place.hull, ring_of(positions));
            assert!(oracle::chord(place.mean, oracle::mean(positions)) < 1e-13);
            assert!((place.diameter / oracle::diameter(&place.hull) - 1.0).abs() < 1e-4);
            total += 1;
        }
    }
    assert!(total > 15);
}

#[test]
fn a_stop_has_a_diameter_from_nothing_to_8800_km() {
    let refusal = |diameter| Stops::<f64>::new(diameter, 1.0).err();
    assert_eq!(refusal(9e6), Some(GlobeError::StopDiameter));
    assert_eq!(
        [-1.0, f64::NAN].map(refusal),
        [Some(StopError::InvalidDiameter.into()); 2]
    );

    let mut search = Stops::<i32>::new(0.0, 1).unwrap();
    for (time, lon) in (0..40).zip([180.0, -180.0].into_iter().cycle()) {
        assert!(search.push(time, at(lon, 7.0)).unwrap().is_none());
    }
    assert_eq!(
        search.push(40, at(180.0, 7.000_001)).unwrap().unwrap().rows,
        0..40
    );
}
