//! Preconditions, locators and the other promises of the interface, on both paths.

use dynhull_merger::{Error, Input, Locator, Merger, Point, Side};
use dynhull_predicates::counters;
use dynhull_testkit::point;

type Plain = Merger<i64, ()>;

const BOTH_PATHS: [usize; 2] = [0, usize::MAX];

fn entries(points: &[(i64, i64)]) -> Vec<(Point<i64>, ())> {
    points.iter().map(|&(x, y)| (point(x, y), ())).collect()
}

fn positions(merger: &Plain, vertices: impl Iterator<Item = Locator>) -> Vec<(i64, i64)> {
    vertices
        .map(|it| (*merger.get(it).unwrap().0).into())
        .collect()
}

fn arc(xs: impl Iterator<Item = i64>) -> impl Iterator<Item = (Point<i64>, ())> {
    xs.map(|x| (point(x, -x * x), ()))
}

fn tents(scan_limit: usize) -> Plain {
    let a = entries(&[(0, 0), (10, 10), (20, 0)]);
    let b = entries(&[(5, 0), (9, 6), (15, 0)]);
    Merger::with_scan_limit(a, b, scan_limit).unwrap()
}

#[test]
fn inputs_that_are_not_upper_hulls_are_refused() {
    for (points, error) in [
        (&[(0, 0), (0, 0)][..], Error::NotAscending),
        (&[(0, 1), (0, 0)], Error::NotAscending),
        (&[(0, 0), (2, 2), (1, 0)], Error::NotAscending),
        (&[(0, 0), (1, 1), (2, 2)], Error::NotConvex),
        (&[(0, 0), (1, 0), (1, 5)], Error::NotConvex),
    ] {
        let good = || entries(&[(0, 0), (1, 9)]);
        assert_eq!(Merger::new(entries(points), good()).err(), Some(error));
        assert_eq!(Merger::new(good(), entries(points)).err(), Some(error));
    }
}

#[test]
fn a_refused_replace_changes_nothing() {
    for scan_limit in BOTH_PATHS {
        let mut merger = tents(scan_limit);
        let stale = merger.hull().nth(1).unwrap();
        merger.replace(stale, entries(&[(10, 10)])).unwrap();
        let [first, apex, last] = [0, 1, 2].map(|it| merger.hull().nth(it).unwrap());
        let hidden = merger.input(Input::B).nth(1).unwrap();
        let before = format!("{merger:?}");
        for (vertex, with, error) in [
            (stale, &[][..], Error::StaleLocator),
            (Locator::default(), &[], Error::StaleLocator),
            (hidden, &[], Error::NotOnHull),
            (apex, &[(12, 5), (8, 5)], Error::NotAscending),
            (apex, &[(0, 0)], Error::NotAscending),
            (apex, &[(20, 0)], Error::NotAscending),
            (apex, &[(10, 0)], Error::NotConvex),
            (apex, &[(4, 4), (6, 6)], Error::NotConvex),
            (apex, &[(4, 5)], Error::OutsideOldHull),
            (apex, &[(4, 4), (16, 5)], Error::OutsideOldHull),
            (first, &[(0, -1)], Error::OutsideOldHull),
            (first, &[(1, 2)], Error::OutsideOldHull),
            (last, &[(21, -50)], Error::OutsideOldHull),
            (last, &[(20, 1)], Error::OutsideOldHull),
        ] {
            assert_eq!(merger.replace(vertex, entries(with)).err(), Some(error));
            assert_eq!(format!("{merger:?}"), before, "after {with:?}");
        }
    }
}

#[test]
fn locators_answer_for_hidden_and_replaced_points() {
    for scan_limit in BOTH_PATHS {
        let mut merger = tents(scan_limit);
        let [apex, hidden] = Input::BOTH.map(|it| merger.input(it).nth(1).unwrap());
        assert!(!merger.is_on_hull(hidden));
        assert_eq!(merger.neighbor(hidden, Side::Left), None);

        let replaced = merger.replace(apex, entries(&[(15, 5)])).unwrap();
        assert_eq!(replaced.point, point(10, 10));
        let surfaced = merger.between(replaced.neighbors);
        assert_eq!(positions(&merger, surfaced), [(9, 6), (15, 5)]);
        assert!(merger.is_on_hull(hidden));
        assert_eq!(merger.value_mut(hidden), Some(&mut ()));
        assert_eq!(Input::BOTH.map(|it| merger.input_len(it)), [3, 3]);
        assert_eq!((merger.get(apex), merger.input_of(apex)), (None, None));
        assert_eq!(merger.neighbor(apex, Side::Right), None);
        assert_eq!(merger.value_mut(apex), None);
    }
}

#[test]
fn the_first_input_wins_a_shared_position() {
    for scan_limit in BOTH_PATHS {
        let mut merger = Merger::with_scan_limit(arc(0..5), arc(0..5), scan_limit).unwrap();
        for input in Input::BOTH {
            let hull: Vec<_> = merger.hull().collect();
            assert_eq!(hull, Vec::from_iter(merger.input(input)));
            for vertex in hull {
                merger.replace(vertex, []).unwrap();
            }
        }
        assert!(merger.is_empty());
    }
}

#[test]
fn the_certificate_is_built_at_the_first_replace_above_256_points() {
    let mut merger = Merger::new(arc((0..255).map(|it| 4 * it)), entries(&[(9, -999)])).unwrap();
    let hull: Vec<_> = merger.hull().collect();
    merger
        .replace(hull[50], entries(&[(200, -40_001)]))
        .unwrap();
    let two = entries(&[(399, -159_204), (401, -160_804)]);
    merger.replace(hull[100], two).unwrap();
    assert_eq!(merger.len(), 257);
    assert_eq!(counters::events("certificate built"), 0);

    let copy = merger.clone();
    for mut merger in [merger, copy] {
        merger.replace(hull[7], []).unwrap();
        merger.replace(hull[8], []).unwrap();
        assert_eq!(merger.neighbor(hull[6], Side::Right), Some(hull[9]));
        assert_eq!(merger.check_invariants(), Ok(()));
    }
    assert_eq!(counters::events("certificate built"), 2);
}

#[test]
fn a_large_merger_needs_little_stack_and_may_change_threads() {
    let outer = arc((0..20_000).map(|it| 2 * it));
    let inner = (0..20_000)
        .map(|it| 2 * it + 1)
        .map(|x| (point(x, -x * x - 2), ()));
    let mut merger = Merger::new(outer, inner).unwrap();
    let small_stack = std::thread::Builder::new().stack_size(128 << 10);
    let peel = move || {
        let mut steps = 0;
        while let Some(vertex) = merger.end(Side::Left) {
            merger.replace(vertex, []).unwrap();
            steps += 1;
        }
        steps
    };
    assert_eq!(small_stack.spawn(peel).unwrap().join().unwrap(), 40_000);
}

#[test]
fn iterators_know_how_many_vertices_remain() {
    for scan_limit in BOTH_PATHS {
        let merger = tents(scan_limit);
        let mut hull = merger.hull();
        for remaining in (0..=3).rev() {
            assert_eq!(hull.len(), remaining);
            assert_eq!(hull.next().is_some(), remaining > 0);
        }
        assert_eq!(merger.input(Input::B).len(), 3);
    }
}
