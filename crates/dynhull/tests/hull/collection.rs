use dynhull::{DynamicHull, Location, Point, Rational};
use dynhull_testkit::{Shape, oracle, point, seeded};
use slotmap::SecondaryMap;

fn corners<C: dynhull::Coordinate>(hull: &DynamicHull<C>) -> Vec<Point<C>> {
    hull.vertices().map(|vertex| vertex.point).collect()
}

#[test]
fn keys_outlive_every_rebuild() {
    let points = Shape::NestedCircles.points::<f32>(5000, &mut seeded(1));
    let mut hull = DynamicHull::default();
    let mut ours: SecondaryMap<_, _> = points
        .iter()
        .map(|&point| (hull.insert(point), point))
        .collect();
    let copy = hull.clone();
    hull.retain(|key, point| *point.x() > 0.9 || ours.remove(key).is_none());
    assert!((1..1000).contains(&hull.len()) && hull.len() == ours.len());
    assert!(
        ours.iter()
            .all(|(key, point)| hull.get(key) == Some(point) && copy.get(key) == Some(point))
    );
    assert_eq!(corners(&hull), oracle::Hull::of(ours.values()).vertices());
    assert_eq!(corners(&copy), oracle::Hull::of(&points).vertices());
}

#[test]
fn collecting_keeps_the_order_and_clearing_retires_the_keys() {
    let points = Shape::Grid.points::<i32>(1000, &mut seeded(2));
    let mut hull: DynamicHull<_> = points.iter().copied().collect();
    assert!(hull.iter().map(|(_, point)| point).eq(&points));
    let keys: Vec<_> = hull.iter().map(|(key, _)| key).collect();
    hull.clear();
    assert_eq!(
        (hull.len(), hull.locate(&points[0]), hull.area()),
        (0, Location::Outside, 0.0)
    );
    hull.extend([point(1, 2)]);
    assert!(keys.into_iter().all(|key| hull.remove(key).is_none()));
    assert_eq!(corners(&hull), [point(1, 2)]);
    assert!(format!("{hull:?}").ends_with(": (1, 2)}"));
}

#[test]
fn queries_run_on_many_threads() {
    let hull: DynamicHull<Rational> = Shape::Disk
        .points(200, &mut seeded(3))
        .into_iter()
        .collect();
    let found = std::thread::scope(|scope| scope.spawn(|| corners(&hull)).join().unwrap());
    assert_eq!(
        found,
        std::thread::spawn(move || corners(&hull)).join().unwrap()
    );
}

/// Inputs on which other libraries were reported to fail, named for their reports.
#[test]
fn inputs_from_bug_reports() {
    let tiny = 1.38777878e-17;
    let geos_722 = [
        -0.2, -0.1, tiny, -0.1, 0.2, -0.1, -tiny, -0.1, -0.2, 0.1, tiny, 0.1, 0.2, 0.1, -tiny, 0.1,
    ];
    let geo_1566 = [0.0, 0.0, -1.0, 9150170671525436.0, 63.0, 0.0, 0.0, 1.0];
    let geo_905 = [0.0, 0.0, 1.0, 1.0, 2.0, 2.0];
    for (numbers, vertices) in [(&geos_722[..], 4), (&geo_1566, 3), (&geo_905, 2)] {
        let hull: DynamicHull = numbers
            .chunks(2)
            .map(|pair| point(pair[0], pair[1]))
            .collect();
        assert_eq!(hull.vertices().count(), vertices);
    }
}
