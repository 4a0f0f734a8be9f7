use dynhull_globe::{Geometry, LonLat, geometry};
use rand::SeedableRng;
use rand::rngs::SmallRng;

use crate::oracle::{self, blend, edges, vector};
use crate::places::{at, list, ring_of, samples};

fn turn(a: LonLat, b: LonLat, c: LonLat) -> f64 {
    (b.lon() - a.lon()) * (c.lat() - a.lat()) - (b.lat() - a.lat()) * (c.lon() - a.lon())
}

fn assert_is_valid(polygon: &[LonLat]) {
    assert!(polygon.iter().all(|position| position.lon().abs() <= 180.0));
    assert!(
        edges(polygon)
            .map(|(a, b)| turn(polygon[0], a, b))
            .sum::<f64>()
            > 0.0
    );
    let mut edges: Vec<_> = edges(polygon)
        .map(|(a, b)| if a < b { (a, b) } else { (b, a) })
        .collect();
    edges.sort_by(|a, b| a.0.lon().total_cmp(&b.0.lon()));
    for (index, &(a, b)) in edges.iter().enumerate() {
        assert_ne!(a, b);
        for &(c, d) in edges[index + 1..]
            .iter()
            .take_while(|edge| edge.0.lon() <= b.lon())
        {
            let crosses =
                turn(a, b, c) * turn(a, b, d) < 0.0 && turn(c, d, a) * turn(c, d, b) < 0.0;
            assert!(!crosses, "{polygon:?} crosses itself");
        }
    }
}

/// Whether the position's meridian meets the polygon at or below it, and at or above it.
fn holds(polygon: &[LonLat], position: LonLat) -> bool {
    [-360.0, 0.0, 360.0].into_iter().any(|turn| {
        let lon = position.lon() + turn;
        let met = edges(polygon)
            .filter(|(a, b)| (a.lon() - lon) * (b.lon() - lon) <= 0.0 && a.lon() != b.lon());
        let lats: Vec<_> = met
            .map(|(a, b)| a.lat() + (b.lat() - a.lat()) * (lon - a.lon()) / (b.lon() - a.lon()))
            .collect();
        lats.iter().any(|lat| *lat <= position.lat() + 1e-8)
            && lats.iter().any(|lat| *lat >= position.lat() - 1e-8)
    })
}

#[test]
fn polygons_are_valid_and_hold_their_hulls() {
    let (mut cut, mut polar) = (0, 0);
    for positions in samples(&mut SmallRng::seed_from_u64(7), 600) {
        let ring = ring_of(&positions);
        let Geometry::Polygons(polygons) = geometry(&ring) else {
            assert!(oracle::area(&ring) < 1.0);
            continue;
        };
        polygons.iter().for_each(|polygon| assert_is_valid(polygon));
        let is_polar = polygons[0]
            .iter()
            .any(|position| position.lat().abs() == 90.0);
        (cut, polar) = (cut + polygons.len() - 1, polar + usize::from(is_polar));
        if polygons.len() == 1 && polygons[0].len() <= ring.len() {
            continue;
        }
        let on_edges = edges(&ring).flat_map(|(a, b)| {
            [0.01, 0.3, 0.77]
                .map(|share| oracle::position(blend(vector(a), share, vector(b), 1.0 - share)))
        });
        // The longitudes of these are rounded, which may put them beside a meridian that is a side.
        for position in on_edges
            .chain(positions)
            .filter(|position| position.lat().abs() < 90.0 - 1e-8)
        {
            let beside =
                [0.0, -1e-9, 1e-9].map(|east| at((position.lon() + east) % 360.0, position.lat()));
            let is_held = beside
                .iter()
                .any(|&near| polygons.iter().any(|polygon| holds(polygon, near)));
            assert!(is_held, "{position:?} of {ring:?} is not in {polygons:?}");
        }
        for position in polygons.concat() {
            let is_close = edges(&ring).all(|edge| oracle::leftward(edge, position) > -400.0);
            assert!(is_close, "{position:?} is far from {ring:?}");
        }
    }
    assert!(cut > 50 && polar > 50);
}

#[test]
fn a_small_hull_keeps_its_vertices_alone() {
    let ring = list(&[(10, 50), (11, 50), (11, 51), (10, 51)]);
    assert_eq!(geometry(&ring), Geometry::Polygons(vec![ring]));
    let touching = geometry(&list(&[(180, 0), (181, 0), (180, 1)]));
    assert_eq!(
        touching,
        Geometry::Polygons(vec![list(&[(-180, 0), (-179, 0), (-180, 1)])])
    );
    assert_eq!(
        geometry(&list(&[(350, 1)])),
        Geometry::Point(at(-10.0, 1.0))
    );
    assert_eq!(geometry(&[]), Geometry::Empty);
    let equator = list(&[(0, 0), (40, 0)]);
    assert_eq!(geometry(&equator), Geometry::Lines(vec![equator]));
}

#[test]
fn a_segment_is_cut_where_its_arc_crosses() {
    let ends = list(&[(-170, 40), (170, 40)]);
    let Geometry::Lines(lines) = geometry(&ends) else {
        panic!()
    };
    let [west, east] = &lines[..] else { panic!() };
    let (leaves, enters) = (west[west.len() - 1], east[0]);
    assert_eq!(
        (west[0], leaves.lon(), enters.lon(), east[east.len() - 1]),
        (ends[0], -180.0, 180.0, ends[1])
    );
    assert!(
        lines
            .concat()
            .iter()
            .all(|&on| oracle::leftward((ends[0], ends[1]), on).abs() < 1e-6)
    );
}

#[test]
fn a_hull_round_a_pole_is_closed_along_the_edge_of_the_map() {
    for pole in [90.0, -90.0] {
        let parallel: Vec<_> = (-180..180).map(|lon| at(lon.into(), pole / 2.0)).collect();
        let Geometry::Polygons(polygons) = geometry(&ring_of(&parallel)) else {
            panic!()
        };
        let [polygon] = &polygons[..] else { panic!() };
        assert_is_valid(polygon);
        assert!(
            [-180.0, 180.0]
                .iter()
                .all(|&lon| polygon.contains(&at(lon, pole)))
        );
        assert!(parallel.iter().all(|vertex| polygon.contains(vertex)));
    }
}
