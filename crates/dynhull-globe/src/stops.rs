//! Where a track stood still: the planar search, with geodesics for its distances.

use dynhull_window::stops::{Elapsed, Ground, Stop, StopError, StopSearch};

use crate::ellipsoid::{Site, least_chord};
use crate::window::Queue;
use crate::{GlobeError, LonLat, convex_hull, diameter, mean};

/// Positions that are at most this many metres apart are within 80° of each other.
const GREATEST_DIAMETER: f64 = 8.8e6;

const RUNS_FIT: &str = "the positions of a run are within 80° of each other";

/// Takes a track row by row, and gives each stop when it has ended.
///
/// A *run* is a stretch of rows of which no two are farther apart than a given diameter. Take the
/// earliest row from which the longest run lasts at least a given duration, from its first time to
/// its last. That run is a *stop*, and the search goes on after it. Time and memory are those of
/// [`StopSearch`].
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat, Stops};
///
/// // At most 50 metres across, for at least 60 seconds.
/// let mut search = Stops::<u32>::new(50.0, 60)?;
/// let mut stops = Vec::new();
/// for (second, lon) in [(0, 179.99), (30, 179.9999), (100, -179.9999), (130, -179.99)] {
///     stops.extend(search.push(second, LonLat::new(lon, 0.0)?)?);
/// }
/// stops.extend(search.finish());
///
/// assert_eq!((stops.len(), stops[0].rows.clone(), stops[0].duration), (1, 1..3, 70));
/// assert_eq!((stops[0].place.diameter.round(), stops[0].place.mean.lon()), (22.0, 180.0));
/// # Ok::<(), GlobeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stops<T: Elapsed = f64>(StopSearch<Globe, T>);

/// Where a track on the globe stopped.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Place {
    /// The [`diameter`] of its hull, in metres.
    pub diameter: f64,
    /// The [`mean`] of its positions.
    pub mean: LonLat,
    /// The vertices of its hull, in the order of [`convex_hull`].
    pub hull: Vec<LonLat>,
}

impl<T: Elapsed> Stops<T> {
    /// A search for the runs of at most `diameter` metres that last at least `duration`. Either
    /// may be zero. O(1).
    ///
    /// # Errors
    ///
    /// [`GlobeError::Stop`] if either is negative or not finite, and
    /// [`GlobeError::StopDiameter`] for a diameter over 8,800 km.
    pub fn new(diameter: f64, duration: T::Span) -> Result<Self, GlobeError> {
        if !(diameter.is_finite() && diameter >= 0.0) {
            return Err(StopError::InvalidDiameter.into());
        }
        if diameter > GREATEST_DIAMETER {
            return Err(GlobeError::StopDiameter);
        }
        let (limit, hull) = (diameter.abs(), Queue::default());
        let surely_near = least_chord(limit) * (1.0 - 1e-6);
        let globe = Globe {
            limit,
            surely_near,
            hull,
        };
        Ok(Stops(StopSearch::on(globe, duration)?))
    }

    /// Adds a row, and gives the stop that ended at the row before it, if one did. Any number of
    /// rows may share a time, but a time must be finite and must not go back.
    pub fn push(&mut self, time: T, position: LonLat) -> Result<Option<Stop<T, Place>>, StopError> {
        self.0.push(time, Site::new(position))
    }

    /// Ends the track, and gives the stop that its last row belongs to, if there is one.
    pub fn finish(self) -> Option<Stop<T, Place>> {
        self.0.finish()
    }

    /// The number of the oldest row that is held. No stop that is still to come begins before
    /// it, so whatever the caller keeps about earlier rows can go. O(1).
    pub fn oldest_row(&self) -> u64 {
        self.0.oldest_row()
    }
}

#[derive(Clone, Debug)]
struct Globe {
    /// In metres.
    limit: f64,
    /// A shorter chord has a geodesic within the limit.
    surely_near: f64,
    hull: Queue<()>,
}

impl Ground for Globe {
    type Point = Site;
    type Place = Place;

    const FEW: usize = 128;

    #[inline]
    fn is_near(&self, a: &Site, b: &Site) -> bool {
        // No geodesic is shorter than its chord, so few pairs are left that need one.
        let chord_squared = (a.surface - b.surface).squared();
        chord_squared < self.surely_near * self.surely_near
            || chord_squared.sqrt() <= self.limit && a.distance(b) <= self.limit
    }

    #[inline]
    fn share(&self, a: &Site, b: &Site) -> f64 {
        // With a margin for their errors, distances obey the triangle inequality.
        (a.distance(b) * (1.0 + 1e-6) + 1e-7) / self.limit
    }

    fn push(&mut self, site: &Site) {
        self.hull.slide(0, *site).expect(RUNS_FIT);
    }

    fn pop(&mut self) {
        self.hull.pop();
    }

    fn clear(&mut self) {
        self.hull.clear();
    }

    fn reaches(&self, site: &Site) -> bool {
        self.hull.holds(site.up)
            || self
                .hull
                .vertices()
                .all(|(_, vertex)| self.is_near(vertex, site))
    }

    fn place(&self, sites: &[Site]) -> Place {
        let positions: Vec<_> = sites.iter().map(|site| site.position).collect();
        let corners = convex_hull(&positions).expect(RUNS_FIT).into_iter();
        let hull: Vec<_> = corners.map(|index| positions[index]).collect();
        Place {
            diameter: diameter(&hull),
            mean: mean(&positions).expect(RUNS_FIT),
            hull,
        }
    }
}
