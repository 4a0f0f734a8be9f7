//! Hulls by brute force on unit vectors, and geodesics by numerical integration.

use std::f64::consts::PI;
use std::sync::LazyLock;

use dynhull_globe::LonLat;

pub const RADIUS: f64 = 6_378_137.0;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
const MINOR: f64 = RADIUS * (1.0 - FLATTENING);
const E2: f64 = FLATTENING * (2.0 - FLATTENING);

/// The published area of the ellipsoid, in square metres.
const SURFACE: f64 = 510_065_621_724_088.0;

pub type Vector = [f64; 3];

pub fn vector(position: LonLat) -> Vector {
    let (lon, lat) = (position.lon().to_radians(), position.lat().to_radians());
    [lat.cos() * lon.cos(), lat.cos() * lon.sin(), lat.sin()]
}

pub fn position([x, y, z]: Vector) -> LonLat {
    LonLat::new(y.atan2(x).to_degrees(), z.atan2(x.hypot(y)).to_degrees()).unwrap()
}

pub fn blend(a: Vector, of_a: f64, b: Vector, of_b: f64) -> Vector {
    [0, 1, 2].map(|axis| a[axis] * of_a + b[axis] * of_b)
}

pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Vector, b: Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i])
}

pub fn mean(positions: &[LonLat]) -> LonLat {
    position(
        positions
            .iter()
            .fold([0.0; 3], |sum, &next| blend(sum, 1.0, vector(next), 1.0)),
    )
}

/// The chord between two positions on the unit sphere.
pub fn chord(a: LonLat, b: LonLat) -> f64 {
    let between = blend(vector(a), 1.0, vector(b), -1.0);
    dot(between, between).sqrt()
}

/// About how many metres a position is to the left of the great circle through an edge.
pub fn leftward((from, to): (LonLat, LonLat), position: LonLat) -> f64 {
    let [along, across] = [to, position].map(|end| blend(vector(end), 1.0, vector(from), -1.0));
    let axis = cross(vector(from), along);
    RADIUS * dot(axis, across) / dot(axis, axis).sqrt()
}

pub fn edges(ring: &[LonLat]) -> impl Iterator<Item = (LonLat, LonLat)> {
    (0..ring.len()).map(|index| (ring[index], ring[(index + 1) % ring.len()]))
}

/// A ring of input positions is the hull if it has every position on the left of every edge,
/// and goes round once.
pub fn assert_is_hull(ring: &[LonLat], positions: &[LonLat]) {
    assert_eq!(ring.is_empty(), positions.is_empty());
    for (index, vertex) in ring.iter().enumerate() {
        assert!(positions.contains(vertex) && !ring[..index].contains(vertex));
    }
    for edge in edges(ring).filter(|_| ring.len() > 1) {
        for &position in positions {
            assert!(
                leftward(edge, position) > -1e-3,
                "{position:?} is outside {edge:?}"
            );
        }
    }
    if let [first, ..] = *ring
        && ring.len() < 3
    {
        let last = ring[ring.len() - 1];
        let is_between = |&at| chord(first, at).max(chord(last, at)) <= chord(first, last) + 1e-10;
        assert!(positions.iter().all(is_between));
    }
}

/// The places and weights of Gauss-Legendre quadrature on the interval from 0 to 1.
static NODES: LazyLock<[(f64, f64); 16]> = LazyLock::new(|| {
    std::array::from_fn(|index| {
        let (mut x, mut slope) = ((PI * (index as f64 + 0.75) / 16.5).cos(), 0.0);
        for _ in 0..10 {
            let (mut before, mut value) = (1.0, x);
            for n in (2..=16).map(f64::from) {
                (before, value) = (
                    value,
                    ((2.0 * n - 1.0) * x * value - (n - 1.0) * before) / n,
                );
            }
            slope = 16.0 * (x * value - before) / (x * x - 1.0);
            x -= value / slope;
        }
        ((x + 1.0) / 2.0, 1.0 / ((1.0 - x * x) * slope * slope))
    })
});

fn average(function: impl Fn(f64) -> f64) -> f64 {
    NODES
        .iter()
        .map(|&(place, weight)| weight * function(place))
        .sum()
}

/// A geodesic as a great circle on Bessel's sphere of reduced latitudes.
struct Geodesic {
    /// The sines of the reduced latitudes of its ends.
    heights: [f64; 2],
    arc: f64,
    /// Clairaut's constant: the sine of its azimuth at the equator.
    clairaut: f64,
}

impl Geodesic {
    fn between(from: LonLat, to: LonLat) -> Self {
        let reduced = |end: LonLat| {
            let (sin, cos) = end.lat().to_radians().sin_cos();
            ((1.0 - FLATTENING) * sin).atan2(cos).sin_cos()
        };
        let ((sin_a, cos_a), (sin_b, cos_b)) = (reduced(from), reduced(to));
        let turns = ((to.lon() - from.lon()) / 360.0).round();
        let east = (to.lon() - 360.0 * turns - from.lon()).to_radians();
        let mut omega = east;
        for round in 0.. {
            let (a, b) = (
                [cos_a, 0.0, sin_a],
                [cos_b * omega.cos(), cos_b * omega.sin(), sin_b],
            );
            let axis = cross(a, b);
            let sine = dot(axis, axis).sqrt().max(1e-100);
            let line = Geodesic {
                heights: [sin_a, sin_b],
                arc: sine.atan2(dot(a, b)),
                clairaut: axis[2] / sine,
            };
            let lag = line.integral(|height| E2 / (1.0 + stretch(height)));
            let next = east + line.clairaut * lag;
            if std::mem::replace(&mut omega, next) == next || round == 15 {
                return line;
            }
        }
        unreachable!()
    }

    /// Of a function of the reduced latitude's sine, along the arc.
    fn integral(&self, function: impl Fn(f64) -> f64) -> f64 {
        let weight = |share: f64| (share * self.arc).sin() / self.arc.sin();
        let height =
            |share| self.heights[0] * weight(1.0 - share) + self.heights[1] * weight(share);
        let pieces = (self.arc / 0.3).ceil().max(1.0);
        let piece = |index| average(|share| function(height((f64::from(index) + share) / pieces)));
        (0..pieces as u32).map(piece).sum::<f64>() * self.arc / pieces
    }

    /// The area that is swept by the meridian from the north pole (+1) or the south pole (−1).
    fn swept(&self, pole: f64) -> f64 {
        let cap_per_cosine_squared = |height: f64| {
            let sine = pole * height / stretch(height);
            let density =
                average(|share| (1.0 - E2 * (sine + share * (1.0 - sine)).powi(2)).powi(-2));
            MINOR * MINOR * density * (1.0 - E2 * sine * sine) / (1.0 + sine)
        };
        pole * self.clairaut
            * self.integral(|height| cap_per_cosine_squared(height) * stretch(height))
    }
}

/// How much longer a step is on the ellipsoid than on Bessel's sphere.
fn stretch(height: f64) -> f64 {
    (1.0 - E2 * (1.0 - height * height)).sqrt()
}

pub fn distance(from: LonLat, to: LonLat) -> f64 {
    RADIUS * Geodesic::between(from, to).integral(stretch)
}

pub fn perimeter(ring: &[LonLat]) -> f64 {
    edges(ring).map(|(from, to)| distance(from, to)).sum()
}

pub fn area(ring: &[LonLat]) -> f64 {
    let pole = ring.iter().map(|vertex| vertex.lat()).sum::<f64>().signum();
    let swept = edges(ring).map(|(from, to)| Geodesic::between(from, to).swept(pole));
    // A wide ring may hold the other pole, and then it is the rest of the earth that is swept.
    let swept = swept.sum::<f64>().abs();
    swept.min(SURFACE - swept)
}

/// Chords are within 1.1% of being in proportion to geodesics, so shorter ones are passed over.
pub fn diameter(ring: &[LonLat]) -> f64 {
    let pairs = || (0..ring.len()).flat_map(|to| (0..to).map(move |from| (ring[from], ring[to])));
    let longest = pairs().map(|(a, b)| chord(a, b)).fold(0.0, f64::max);
    let contenders = pairs().filter(|&(a, b)| chord(a, b) > 0.988 * longest);
    contenders.map(|(a, b)| distance(a, b)).fold(0.0, f64::max)
}

/// Holds an area, a perimeter and a diameter to the documented tolerances.
pub fn assert_measures(ring: &[LonLat], found: [f64; 3]) {
    let expected = [area(ring), perimeter(ring), diameter(ring)];
    let count = ring.len() as f64;
    let tolerances = [
        (1e-6 * expected[0]).max(0.1 * count),
        1e-7 * expected[1] + 2e-8 * count,
        if expected[2] < 1e3 {
            1e-6
        } else {
            1e-4 * expected[2]
        },
    ];
    for measure in 0..3 {
        let error = (found[measure] - expected[measure]).abs();
        assert!(
            error <= tolerances[measure],
            "{found:?} are not {expected:?} for {ring:?}"
        );
    }
}

#[test]
fn the_oracle_knows_the_published_size_of_the_earth() {
    let octant =
        [(0.0, 0.0), (90.0, 0.0), (0.0, 90.0)].map(|(lon, lat)| LonLat::new(lon, lat).unwrap());
    assert!((distance(octant[0], octant[2]) - 10_001_965.729).abs() < 1e-3);
    assert!((8.0 * area(&octant) - SURFACE).abs() < 1e3);
}
