//! A hull as GeoJSON and WKT have it: straight lines on the flat map of longitude and latitude.

mod leg;
mod polygon;

use self::leg::{Fit, Leg};
use crate::LonLat;

/// A hull on the flat map of longitudes from −180 to 180 and latitudes. See [`geometry`].
#[derive(Clone, Debug, PartialEq)]
pub enum Geometry {
    /// The hull of nothing.
    Empty,
    /// The hull of one place.
    Point(LonLat),
    /// A segment: one line, or two if it crosses the antimeridian.
    Lines(Vec<Vec<LonLat>>),
    /// One polygon, or two if the hull crosses the antimeridian. Each is a simple ring that runs
    /// counter-clockwise, and does not repeat its first position at the end.
    Polygons(Vec<Vec<LonLat>>),
}

/// A hull's ring as valid GeoJSON or WKT, which RFC 7946 asks to be cut at the antimeridian.
/// O(h log h) for h vertices.
///
/// Those formats join positions by lines that are straight in longitude and latitude, which a
/// great circle is not.
///
/// - A hull that is not cut, and has no edge across more than 2° of longitude, keeps its vertices
///   alone. The lines then stray from its edges by up to 0.5% of their length.
/// - Any other gets more positions along its edges. They keep a polygon within 400 m outside
///   the hull, so that it holds every position that the hull does.
/// - A hull round a pole is one polygon, closed along the antimeridian and the map's edge.
///
/// ```
/// use dynhull_globe::{Geometry, LonLat, geometry};
///
/// let ring = [(179.0, 0.0), (181.0, 0.0), (180.0, 1.0)];
/// let ring = ring.map(|(lon, lat)| LonLat::new(lon, lat).unwrap());
/// let Geometry::Polygons(parts) = geometry(&ring) else { unreachable!() };
/// assert_eq!(parts.len(), 2);
/// assert!(parts.concat().iter().all(|position| (179.0..=180.0).contains(&position.lon().abs())));
/// ```
pub fn geometry(ring: &[LonLat]) -> Geometry {
    let on_the_map = |&position: &LonLat| match position.lon.abs() > 180.0 {
        true => LonLat {
            lon: position.meridian(),
            ..position
        },
        false => position,
    };
    match &ring.iter().map(on_the_map).collect::<Vec<_>>()[..] {
        [] => Geometry::Empty,
        &[only] => Geometry::Point(only),
        ends @ [_, _] => Geometry::Lines(paths(&leg::legs(ends, false), Fit::On)),
        ring => polygons(&leg::legs(ring, true)),
    }
}

fn polygons(legs: &[Leg]) -> Geometry {
    let mut paths = paths(legs, Fit::Outside);
    // The ring is closed, so its last path goes on in its first unless the map's edge parts them.
    if paths.len() > 1 && paths[0].first() == paths[paths.len() - 1].last() {
        let mut last = paths.pop().unwrap_or_default();
        last.pop();
        paths[0].splice(..0, last);
    }
    let (polygons, lines): (Vec<_>, Vec<_>) =
        (paths.into_iter().map(polygon::close)).partition(|ring| ring.len() > 2);
    match polygons.is_empty() {
        true => Geometry::Lines(lines),
        false => Geometry::Polygons(polygons),
    }
}

/// Joins legs into paths, and starts a new one wherever they jump across the map.
fn paths(legs: &[Leg], fit: Fit) -> Vec<Vec<LonLat>> {
    let meet = |a: &Leg, b: &Leg| a.to == b.from;
    // A hull round a pole is cut too, even if that is just where its ring begins.
    let eastward: f64 = legs.iter().map(|leg| leg.to.lon - leg.from.lon).sum();
    let is_cut = legs.chunk_by(meet).count() > 1 || eastward.abs() > 180.0;
    let is_plain = !is_cut && legs.iter().all(Leg::is_narrow);
    let path = |legs: &[Leg]| {
        let mut path = vec![legs[0].from];
        for leg in legs {
            if !is_plain {
                leg.add_between(fit, &mut path);
            }
            path.push(leg.to);
        }
        path
    };
    legs.chunk_by(meet).map(path).collect()
}
