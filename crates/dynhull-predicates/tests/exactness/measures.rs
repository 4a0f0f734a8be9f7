use dynhull_predicates::{area, counters, perimeter};

use super::*;

#[test]
fn degenerate_and_plain_rings() {
    let ring = [point(1, 1), point(4, 5), point(1, 5)];
    let measures = |len| (area(&ring[..len]), perimeter(&ring[..len]));
    assert_eq!(
        [0, 1, 2, 3].map(measures),
        [(0.0, 0.0), (0.0, 0.0), (0.0, 10.0), (6.0, 12.0)]
    );
    let thirds = [("0", "0"), ("1/3", "0"), ("1/3", "1/4"), ("0", "1/4")]
        .map(|(x, y)| point(rational(x), rational(y)));
    assert!((area(&thirds) * 12.0 - 1.0).abs() < 1e-15);
    assert!((perimeter(&thirds) * 6.0 - 7.0).abs() < 1e-14);
}

#[test]
fn thin_rings_far_from_the_origin() {
    let mut rng = rng();
    for _ in 0..2000 {
        let (centre, width) = (
            pick(&mut rng, &[0.0, 1e6, 1e12]),
            10_f64.powi(rng.random_range(-16..1)),
        );
        let scale = pick(&mut rng, &[1e-30, 1.0, 1e30]);
        let ring = [(0.0, 0.0), (0.4, -1.0), (0.7, -1.0), (1.0, 0.0), (0.5, 1.0)].map(
            |(along, across)| {
                let t = along + rng.random_range(0.0..0.1);
                point(
                    (centre + t) * scale,
                    (centre + 0.7 * t + across * width) * scale,
                )
            },
        );
        let doubled = (0..5).fold(0.exact(), |sum, index| {
            let (from, to) = (ring[index], ring[(index + 1) % 5]);
            sum + from.x().exact() * to.y().exact() - from.y().exact() * to.x().exact()
        });
        let found = 2.0 * area(&ring);
        let slack = found.abs() * 1e-12;
        assert!(
            ((found - slack).exact()..=(found + slack).exact()).contains(&doubled),
            "{ring:?}"
        );
    }
}

#[test]
fn only_thin_rings_need_the_exact_area() {
    for scale in [1e-100, 1.0, 1e100] {
        area(&[(0.0, 0.0), (3.0, 1.0), (1.0, 2.0)].map(|(x, y)| point(x * scale, y * scale)));
    }
    assert_eq!(counters::events("exact area"), 0);
    area(&[point(0.0, 0.0), point(1.0, 1.0), point(2.0, 2.0 + 1e-9)]);
    assert_eq!(counters::events("exact area"), 1);
}

#[test]
fn extreme_magnitudes() {
    let flat = [point(-1e308, 0.0), point(1e308, 0.0), point(0.0, 0.5)];
    assert_eq!((area(&flat), perimeter(&flat)), (0.5e308, f64::INFINITY));
    assert_eq!(perimeter(&[point(0.0, 0.0), point(0.0, 1e200)]), 2e200);
    assert_eq!(perimeter(&[point(0.0, 0.0), point(1e-200, 0.0)]), 2e-200);
    assert_eq!(
        perimeter(&[point(i64::MAX - 3, i64::MIN + 4), point(i64::MAX, i64::MIN)]),
        10.0
    );
    let needle =
        [("0", "0"), ("1e300", "0"), ("0", "2e-320")].map(|(x, y)| point(rational(x), rational(y)));
    assert_eq!(area(&needle), 1e-20);
}

#[test]
fn many_small_edges_beside_a_long_one() {
    let mut ring: Vec<_> = (0..100_000)
        .map(|step| point(0.0, f64::from(step) * 2_f64.powi(-54)))
        .collect();
    let height = *ring[99_999].y();
    ring.insert(1, point(0.0, -1.0));
    assert!((perimeter(&ring) - 2.0 * (1.0 + height)).abs() < 1e-15);
}
