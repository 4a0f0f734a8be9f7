//! The engines side by side, with the default thresholds.

use dynhull::{AdaptiveHull, BridgeHull, DynamicHull, Engine, Hull, Point, Tuning};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, point, seeded};
use rand::Rng;

fn ring<E: Engine>(hull: &Hull<f64, E>) -> Vec<Point<f64>> {
    hull.vertices().map(|vertex| vertex.point).collect()
}

#[test]
fn they_give_the_same_keys_answers_and_stored_form_across_the_cut_off() {
    let rng = &mut seeded(1);
    let points = Shape::NestedCircles.points::<f64>(Tuning::DEFAULT.cut_off + 500, rng);
    let (mut paper, mut bridge, mut keys) = (DynamicHull::new(), BridgeHull::new(), Vec::new());
    let compare = |paper: &DynamicHull, bridge: &BridgeHull| {
        assert_eq!(ring(paper), ring(bridge));
        let stored = serde_json::to_string(paper).unwrap();
        assert_eq!(stored, serde_json::to_string(bridge).unwrap());
        let loaded: BridgeHull = serde_json::from_str(&stored).unwrap();
        assert!(loaded.iter().eq(paper.iter()));
        let loaded: AdaptiveHull = serde_json::from_str(&stored).unwrap();
        assert_eq!(ring(&loaded), ring(bridge));
        assert_eq!(stored, serde_json::to_string(&loaded).unwrap());
        let loaded: DynamicHull = serde_json::from_str(&stored).unwrap();
        assert_eq!(ring(&loaded), ring(bridge));
    };
    for &point in &points {
        keys.push(paper.insert(point));
        assert_eq!(Some(&bridge.insert(point)), keys.last());
    }
    assert_eq!(counters::events("past the cut-off"), 1);
    while !keys.is_empty() {
        if keys.len() % 700 == 1 {
            compare(&paper, &bridge);
        }
        let key = keys.swap_remove(rng.random_range(..keys.len()));
        assert_eq!(paper.remove(key), bridge.remove(key));
    }
    compare(&paper, &bridge);
}

fn reserved_room_changes_no_answer<E: Engine>() {
    let mut hull = Hull::<i64, E>::with_capacity(1000);
    for _ in 0..2 {
        hull.check_invariants().unwrap();
        assert!(hull.vertices().next().is_none() && hull.extreme(&point(1, 1)).is_none());
        assert!(hull.tangents(&point(1, 1)).is_none());
        hull.extend((0..200).map(|x| point(x, x * x)));
        assert_eq!(hull.vertices().count(), 200);
        hull.retain(|_, point| *point.x() < 0);
        let last = hull.insert(point(1, 1));
        hull.clear();
        assert_eq!(hull.get(last), None);
    }
}

#[test]
fn a_hull_with_capacity_starts_empty() {
    reserved_room_changes_no_answer::<dynhull::Adaptive>();
    reserved_room_changes_no_answer::<dynhull::Paper>();
    reserved_room_changes_no_answer::<dynhull::Bridge>();
}

#[test]
fn they_agree_on_a_window_over_a_series_and_after_it_stops_sliding() {
    let rng = &mut seeded(2);
    let mut paper = DynamicHull::with_tuning(Tuning::DEFAULT.with_cut_off(500));
    let (mut bridge, mut keys) = (BridgeHull::new(), std::collections::VecDeque::new());
    let mut value = 0;
    for step in 0..12_000 {
        // Two readings at each time, and small whole steps, make ties of every kind.
        value += rng.random_range(-2..=2);
        let reading = point(f64::from(step / 2), f64::from(value));
        keys.push_back(paper.insert(reading));
        bridge.insert(reading);
        if keys.len() > 3000 {
            let leaving = if step < 9000 {
                0
            } else {
                rng.random_range(..keys.len())
            };
            let key = keys.remove(leaving).unwrap();
            assert_eq!(paper.remove(key), bridge.remove(key));
        }
        if step % 16 == 0 {
            assert_eq!(ring(&paper), ring(&bridge));
            let probe = point(f64::from(step / 2 - 700), f64::from(value));
            assert_eq!(paper.locate(&probe), bridge.locate(&probe));
        }
        if step % 1000 == 0 {
            paper.check_invariants().unwrap();
        }
    }
    for path in [
        "roof given up",
        "page sealed",
        "page opened",
        "drain spilled",
    ] {
        assert!(counters::events(path) > 0, "{path}");
    }
}

/// The far point hides every point that waits in the buffer, and its removal uncovers them all.
#[test]
fn a_point_that_comes_and_goes_costs_the_same_at_any_fill_of_the_buffer() {
    let buffer = Tuning::DEFAULT.parking.core.buffer_size() as i64;
    let work_of_toggles = |count: i64| {
        let mut hull = DynamicHull::with_tuning(Tuning::DEFAULT.without_parking());
        (0..count).for_each(|x| _ = hull.insert(point(x, x * x)));
        let mut toggle = |_| {
            let far = hull.insert(point(-1, i64::MIN / 2));
            hull.remove(far);
        };
        (0..200).for_each(&mut toggle);
        let before = counters::work_done();
        (0..1000).for_each(toggle);
        counters::work_done() - before
    };
    assert!(work_of_toggles(buffer * 3 / 2) <= 2 * work_of_toggles(buffer));
}
