//! The hull of a slice or a stream: that of its positions on a chart.

use crate::ring::tidy;
use crate::sphere::{Chart, Vector};
use crate::{GlobeError, LonLat};

/// The indices of the hull's vertices, counter-clockwise from the least by longitude and then
/// latitude. Of positions at one place, the first is named. O(n log h) for h vertices.
///
/// # Errors
///
/// [`GlobeError::Hemisphere`], but never if some place is within 89° of all positions.
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat, convex_hull};
///
/// let fiji = [(179.0, -18.0), (180.0, -17.5), (-179.0, -18.0), (180.0, -16.0)];
/// let fiji = fiji.map(|(lon, lat)| LonLat::new(lon, lat).unwrap());
/// assert_eq!(convex_hull(&fiji)?, [2, 3, 0]);
/// # Ok::<(), GlobeError>(())
/// ```
pub fn convex_hull(positions: &[LonLat]) -> Result<Vec<usize>, GlobeError> {
    let mut stream = StreamingHull::new();
    for (index, &position) in positions.iter().enumerate() {
        stream.push(position, index)?;
    }
    Ok(stream.finish().1)
}

/// Takes positions one at a time and gives their hull at the end, in memory that follows the
/// size of the hull and not that of the stream.
///
/// Each position carries a tag, such as its row in a file. Of positions at one place the first
/// stays.
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat, StreamingHull};
///
/// let mut stream = StreamingHull::new();
/// for (row, (lon, lat)) in (0..).zip([(0.0, 80.0), (120.0, 80.0), (0.0, 90.0), (240.0, 80.0)]) {
///     stream.push(LonLat::new(lon, lat)?, row)?;
/// }
/// assert_eq!(stream.push(LonLat::new(0.0, -90.0)?, 4), Err(GlobeError::Hemisphere));
/// assert_eq!(stream.finish().1, [0, 1, 3]);
/// # Ok::<(), GlobeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct StreamingHull<T = ()> {
    /// It shows every position so far, and is centred on the first until one is out of its sight.
    chart: Option<Chart>,
    planar: dynhull_measures::StreamingHull<f64, (LonLat, T)>,
}

impl<T: Clone> StreamingHull<T> {
    /// An empty stream. O(1).
    pub fn new() -> Self {
        StreamingHull {
            chart: None,
            planar: Default::default(),
        }
    }

    /// Adds a position. Amortized O(log h), for the most vertices h that the hull has had.
    ///
    /// # Errors
    ///
    /// [`GlobeError::Hemisphere`], but never if some place is within 89° of all positions.
    /// The position is then left out.
    #[inline]
    pub fn push(&mut self, position: LonLat, tag: T) -> Result<(), GlobeError> {
        let vector = Vector::towards(position);
        let point = match &self.chart {
            Some(chart) if chart.shows(vector) => chart.project(vector),
            _ => self.recentre(vector)?.project(vector),
        };
        self.planar.push(point, (position, tag));
        Ok(())
    }

    /// The vertices, in the order of [`convex_hull`], and their tags.
    pub fn finish(self) -> (Vec<LonLat>, Vec<T>) {
        let mut ring = self.planar.finish().1;
        tidy(&mut ring, |(position, _)| *position);
        ring.into_iter().unzip()
    }

    /// Moves the vertices to a chart that shows a new position too.
    #[cold]
    fn recentre(&mut self, newest: Vector) -> Result<Chart, GlobeError> {
        let (_, ring) = self.planar.clone().finish();
        let vectors = ring.iter().map(|(vertex, _)| Vector::towards(*vertex));
        let chart = Chart::showing(newest, vectors)?;
        *self = Self::new();
        for (vertex, tag) in ring {
            self.planar
                .push(chart.project(Vector::towards(vertex)), (vertex, tag));
        }
        Ok(*self.chart.insert(chart))
    }
}

impl<T: Clone> Default for StreamingHull<T> {
    fn default() -> Self {
        Self::new()
    }
}
