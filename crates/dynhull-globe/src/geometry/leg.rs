//! The edges of a hull on the flat map, where a pole is a line and the antimeridian is two.

use crate::LonLat;
use crate::lonlat::wrapped;
use crate::sphere::sin_cos;

/// The most degrees of longitude that one straight line may span.
const WIDEST: f64 = 2.0;

/// The most degrees of latitude, about 110 m, between the middles of an arc and of its line.
const GREATEST_SAG: f64 = 1e-3;

/// A sag of less than this, about 0.1 mm, is left alone.
const LEAST_SAG: f64 = 1e-9;

/// Where the straight lines that stand for an arc are to lie.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    /// Their ends are on the arc.
    On,
    /// They are nowhere to its left, which is the inside of the hull.
    Outside,
}

/// A piece of a great circle that does not leave the map, or a piece of the line that is a pole.
#[derive(Clone, Copy)]
pub(super) struct Leg {
    pub from: LonLat,
    pub to: LonLat,
}

/// The legs from each vertex to the next. Each starts where the last one ended, or at the same
/// latitude on the other side of the map.
pub(super) fn legs(vertices: &[LonLat], is_closed: bool) -> Vec<Leg> {
    let mut corners = Vec::with_capacity(vertices.len() + 1);
    let edges = vertices.iter().zip(vertices.iter().cycle().skip(1));
    for (&from, &to) in edges.take(vertices.len() - usize::from(!is_closed)) {
        // A pole is reached and left along the meridian of the edge's other end.
        let facing = |end: LonLat, other: LonLat| LonLat {
            lon: if end.is_pole() { other.lon } else { end.lon },
            ..end
        };
        let (from, to) = (facing(from, to), facing(to, from));
        corners.push(from);
        if wrapped(to.lon - from.lon) == 180.0 {
            let lat = 90_f64.copysign(from.lat + to.lat);
            corners.extend([from, to].map(|end| LonLat { lat, ..end }));
        }
        corners.push(to);
    }
    if is_closed {
        corners.push(corners[0]);
    }
    let mut legs = Vec::with_capacity(vertices.len() + 2);
    for pair in corners.windows(2) {
        add_legs(pair[0], pair[1], &mut legs);
    }
    legs
}

/// Adds the way from one corner to the next, which is two legs if it crosses the antimeridian.
fn add_legs(mut from: LonLat, mut to: LonLat, legs: &mut Vec<Leg>) {
    let (east, north) = (wrapped(to.lon - from.lon), to.lat - from.lat);
    let is_along_pole = from.is_pole() && to.is_pole();
    // The hull is on the left. So it lies to the west of a leg that goes north, and a leg along
    // the north pole goes west, even if that is half a turn or, by rounding, a little more.
    let heading = match east {
        0.0 if north == 0.0 => return,
        0.0 => north,
        _ if is_along_pole && east.abs() > 90.0 => -from.lat,
        _ => east,
    };
    let exit = 180_f64.copysign(heading);
    if from.lon.abs() == 180.0 {
        from.lon = if east == 0.0 { exit } else { -exit };
    }
    if to.lon.abs() == 180.0 {
        to.lon = exit;
    }
    if (to.lon - from.lon) * heading >= 0.0 {
        return legs.push(Leg { from, to });
    }
    let lat = match is_along_pole {
        true => from.lat,
        false => Leg { from, to }.latitude_at(exit),
    };
    let [leaves, enters] = [exit, -exit].map(|lon| LonLat { lon, lat });
    legs.extend([Leg { from, to: leaves }, Leg { from: enters, to }]);
}

impl Leg {
    pub fn is_narrow(&self) -> bool {
        (self.to.lon - self.from.lon).abs() <= WIDEST
    }

    /// Adds the positions between the ends that make straight lines follow the arc.
    pub fn add_between(&self, fit: Fit, path: &mut Vec<LonLat>) {
        let Leg { from, to } = *self;
        let lon = from.lon.midpoint(to.lon);
        // Meridians, the equator and the poles are straight on the map already.
        let is_level = from.lat == to.lat && (from.is_pole() || from.lat == 0.0);
        if lon == from.lon || lon == to.lon || is_level {
            return;
        }
        let (lat, straight) = (self.latitude_at(lon), from.lat.midpoint(to.lat));
        let sag = lat - straight;
        // An arc bends evenly unless one end is much nearer to a pole than the other.
        let [near, far] = [f64::max, f64::min].map(|end| 90.0 - end(from.lat.abs(), to.lat.abs()));
        let is_close = self.is_narrow() && sag.abs() <= GREATEST_SAG && far <= 1.2 * near;
        // On either side of the equator, an arc bulges towards that side's pole.
        let cut = match self.equator_crossing() {
            Some(lon) => LonLat { lon, lat: 0.0 },
            None if !is_close && far > LEAST_SAG => LonLat { lon, lat },
            None => {
                // The tangents at the ends meet twice as far from the straight line as the
                // arc's middle is, or up to 8/3 times as far beside the equator.
                if fit == Fit::Outside && sag * (from.lon - to.lon).signum() > LEAST_SAG {
                    let lat = (straight + 3.0 * sag).clamp(-90.0, 90.0);
                    path.push(LonLat { lon, lat });
                }
                return;
            }
        };
        Leg { from, to: cut }.add_between(fit, path);
        path.push(cut);
        Leg { from: cut, to }.add_between(fit, path);
    }

    /// Along a great circle, the tangent of the latitude is a sinusoid of the longitude.
    fn latitude_at(&self, lon: f64) -> f64 {
        let [(sin_a, cos_a), (sin_b, cos_b)] = [self.from.lat, self.to.lat].map(sin_cos);
        let sine = |from: f64, to: f64| sin_cos(to - from).0.abs();
        let (before, after) = (sine(self.from.lon, lon), sine(lon, self.to.lon));
        let rise = sin_a * cos_b * after + sin_b * cos_a * before;
        let run = cos_a * cos_b * sine(self.from.lon, self.to.lon);
        rise.atan2(run.abs()).to_degrees()
    }

    /// The longitude at which the arc crosses the equator between its ends, if it does.
    fn equator_crossing(&self) -> Option<f64> {
        let Leg { from, to } = *self;
        let [(sin_a, cos_a), (sin_b, cos_b)] = [from.lat.abs(), to.lat.abs()].map(sin_cos);
        let (sin, cos) = sin_cos(to.lon - from.lon);
        let offset = (sin_a * cos_b * sin).atan2(sin_a * cos_b * cos + sin_b * cos_a);
        let lon = from.lon + offset.to_degrees();
        (from.lat * to.lat < 0.0 && (lon - from.lon) * (to.lon - lon) > 0.0).then_some(lon)
    }
}
