//! A flat map in metres, for pictures.

use dynhull_predicates::Point;

use crate::ellipsoid::Site;
use crate::lonlat::point;
use crate::sphere::{Chart, Vector};
use crate::{LonLat, mean};

/// A map in metres east and north of a centre, which shows a hull in one piece wherever it is.
///
/// It is the azimuthal equidistant projection: distances and directions from the centre are
/// true. Other lengths are stretched by at most 0.01% within 150 km of the centre, 0.5% within
/// 1,000 km and 7% within 4,000 km.
///
/// ```
/// use dynhull_globe::{GlobeError, LocalMap, LonLat};
///
/// let ends = [LonLat::new(179.5, 0.0)?, LonLat::new(-179.5, 0.0)?];
/// let map = LocalMap::around(&ends);
/// assert_eq!(ends.map(|end| map.project(end).x().round()), [-55_660.0, 55_660.0]);
/// # Ok::<(), GlobeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct LocalMap {
    centre: Site,
    axes: Chart,
}

impl LocalMap {
    /// A map centred on the [`mean`] of some positions, such as the vertices of the hulls that it
    /// is to show. If they have no mean, it is centred on longitude and latitude 0. O(n).
    pub fn around(positions: &[LonLat]) -> Self {
        let centre = Site::new(mean(positions).unwrap_or(LonLat { lon: 0.0, lat: 0.0 }));
        let axes = Chart::at(centre.up);
        LocalMap { centre, axes }
    }

    /// The position at the map's origin. O(1).
    pub fn centre(&self) -> LonLat {
        self.centre.position
    }

    /// Where a position is on the map. O(1).
    pub fn project(&self, position: LonLat) -> Point<f64> {
        let site = Site::new(position);
        let chord = site.surface - self.centre.surface;
        let (north, east) = chord
            .dot(self.axes.north)
            .atan2(chord.dot(self.axes.east))
            .sin_cos();
        let distance = self.centre.distance(&site);
        point(distance * east, distance * north)
    }

    /// A hull's ring on the map. Its edges curve there, so each one that is longer than about
    /// 100 km gets more points between its ends. O(h) for h vertices.
    pub fn outline(&self, ring: &[LonLat]) -> Vec<Point<f64>> {
        let mut outline = Vec::with_capacity(ring.len());
        for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            outline.push(self.project(from));
            self.add_between(Vector::towards(from), Vector::towards(to), &mut outline);
        }
        outline
    }

    fn add_between(&self, from: Vector, to: Vector, outline: &mut Vec<Point<f64>>) {
        let sum = from + to;
        // Antipodes have no one arc between them.
        if (to - from).length() > 1_f64.to_radians() && sum.length() > 1e-9 {
            let middle = sum.unit();
            self.add_between(from, middle, outline);
            outline.push(self.project(middle.position()));
            self.add_between(middle, to, outline);
        }
    }
}
