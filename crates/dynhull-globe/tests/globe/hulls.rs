use dynhull_globe::{
    GlobeError, LonLat, Percent, StreamingHull, convex_hull, mean, nearest_to_mean,
};
use rand::SeedableRng;
use rand::rngs::SmallRng;

use crate::oracle;
use crate::places::{at, cloud, list, moved, ring_of, samples};

#[test]
fn rings_are_hulls_everywhere() {
    for positions in samples(&mut SmallRng::seed_from_u64(1), 1500) {
        let ring = ring_of(&positions);
        oracle::assert_is_hull(&ring, &positions);
        assert!(ring.iter().all(|vertex| ring[0] <= *vertex));
    }
}

#[test]
fn a_place_has_many_names_and_the_first_is_given() {
    let antimeridian = list(&[(170, 5), (180, 0), (-180, 0), (-170, 5), (190, 5)]);
    assert_eq!(convex_hull(&antimeridian), Ok(vec![3, 0, 1]));
    assert_eq!(
        convex_hull(&list(&[(10, 90), (-70, 90), (200, 90)])),
        Ok(vec![0])
    );
    assert_eq!(convex_hull(&[]), Ok(vec![]));
}

#[test]
fn meridians_and_the_equator_have_no_corners() {
    let sheet: Vec<_> = (0..400)
        .map(|index| (7 + index % 20, index / 20))
        .rev()
        .collect();
    let ring = ring_of(&list(&sheet));
    let count = |is_on: fn(&&LonLat) -> bool| ring.iter().filter(is_on).count();
    assert_eq!(
        (count(|at| at.lon() == 7.0), count(|at| at.lat() == 0.0)),
        (2, 2)
    );
}

#[test]
fn whatever_is_within_89_degrees_of_a_place_has_a_hull() {
    let rim = |degrees: f64| {
        let place = |step| {
            moved(
                at(30.0, 20.0),
                f64::from(step) * 0.01,
                degrees.to_radians() * oracle::RADIUS,
            )
        };
        (0..628).map(place).collect::<Vec<_>>()
    };
    assert_eq!(convex_hull(&rim(88.99)).map(|ring| ring.len()), Ok(628));
    assert_eq!(convex_hull(&rim(90.0)), Err(GlobeError::Hemisphere));
    assert_eq!(
        convex_hull(&list(&[(10, 20), (-170, -20)])),
        Err(GlobeError::Hemisphere)
    );
}

#[test]
fn a_refused_position_leaves_a_stream_as_it_was() {
    let mut stream = StreamingHull::new();
    for (row, position) in list(&[(0, -20), (120, -20), (-120, -20)])
        .into_iter()
        .enumerate()
    {
        stream.push(position, row).unwrap();
    }
    let error = stream.push(at(0.0, 90.0), 3).unwrap_err();
    assert!(error.to_string().contains("hemisphere"));
    stream.push(at(60.0, -10.0), 4).unwrap();
    assert_eq!(stream.finish().1, [2, 1, 4, 0]);
}

#[test]
fn positions_off_the_globe_are_refused() {
    for (lon, lat) in [
        (0.0, 90.000_001),
        (361.0, 0.0),
        (f64::NAN, 0.0),
        (0.0, f64::NAN),
    ] {
        assert!(LonLat::new(lon, lat).is_err());
    }
}

#[test]
fn the_mean_is_that_of_the_unit_vectors() {
    for mut positions in samples(&mut SmallRng::seed_from_u64(2), 300) {
        let found = mean(&positions).unwrap();
        assert!(oracle::chord(found, oracle::mean(&positions)) < 1e-13);
        positions.reverse();
        assert_eq!(mean(&positions), Some(found));
    }
    assert_eq!(
        mean(&list(&[(190, 1), (200, -1)])).unwrap().lon().round(),
        195.0
    );
    assert_eq!(mean(&list(&[(10, 20), (-170, -20)])), None);
    assert_eq!(mean(&[]), None);
}

#[test]
fn a_percentage_is_of_the_least_angles_from_the_mean() {
    let mut rng = SmallRng::seed_from_u64(8);
    for percent in 1..=100 {
        let positions = cloud(&mut rng, 60);
        let (centre, mut rows) = (oracle::mean(&positions), Vec::from_iter(0..60));
        let chord = |row: usize| oracle::chord(positions[row], centre);
        rows.sort_by(|&a, &b| chord(a).total_cmp(&chord(b)));
        rows.truncate(59 * percent / 100 + 1);
        rows.sort();
        assert_eq!(
            nearest_to_mean(&positions, Percent::new(percent as f64).unwrap()),
            Ok(rows)
        );
    }
    let half = Percent::new(50.0).unwrap();
    let mirrored = list(&[(11, 40), (17, 40), (11, 43), (17, 43), (14, 60), (14, 20)]);
    assert_eq!(nearest_to_mean(&mirrored, half), Ok(vec![0, 1, 2, 3]));
    assert_eq!(
        nearest_to_mean(&list(&[(0, 0), (180, 0)]), half),
        Err(GlobeError::Hemisphere)
    );
}
