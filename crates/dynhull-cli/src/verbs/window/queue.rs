//! The structures that can keep the hull of a window, under one interface.

use dynhull::globe::{self, GlobeError};
use dynhull::{Coordinate, Engine, Point, SlidingHull, Trend, Window};

use crate::args::Extra;
use crate::surface::lonlat;

/// The hull of a queue of points.
pub trait Queue<C: Coordinate> {
    fn push(&mut self, point: &Point<C>) -> Result<(), GlobeError>;

    fn pop(&mut self);

    fn len(&self) -> usize;

    /// A number that stays the same only while the hull does.
    fn revision(&self) -> u64;

    /// The number of vertices, then the area and the perimeter.
    fn measures(&self) -> (usize, [f64; 2]);

    /// One of the further measures, of a queue that is not empty.
    fn extra(&self, extra: Extra) -> Measure<C>;
}

/// A line, a number, or both.
pub type Measure<C> = (Option<Trend<C>>, Option<f64>);

/// The methods that all structures have by the same names.
macro_rules! by_name {
    () => {
        #[inline]
        fn pop(&mut self) {
            self.pop();
        }

        fn len(&self) -> usize {
            self.len()
        }

        fn revision(&self) -> u64 {
            self.revision()
        }

        #[inline]
        fn measures(&self) -> (usize, [f64; 2]) {
            (self.vertex_count(), [self.area(), self.perimeter()])
        }
    };
}

/// The same for the further measures, which all hulls in the plane have.
macro_rules! planar {
    ($hull:expr, $extra:expr) => {
        match $extra {
            Extra::Diameter => (None, Some($hull.diameter().length)),
            Extra::Width => (None, Some($hull.width())),
            Extra::Support => ($hull.support().map(|edge| edge.line), None),
            Extra::Resistance => ($hull.resistance().map(|edge| edge.line), None),
            Extra::Fit => $hull.fit().map(|fit| (fit.line, fit.error)).unzip(),
        }
    };
}

impl<C: Coordinate> Queue<C> for SlidingHull<C> {
    by_name!();

    #[inline]
    fn push(&mut self, point: &Point<C>) -> Result<(), GlobeError> {
        self.push(point.clone());
        Ok(())
    }

    fn extra(&self, extra: Extra) -> Measure<C> {
        planar!(self, extra)
    }
}

impl<C: Coordinate, E: Engine> Queue<C> for Window<C, E> {
    by_name!();

    fn push(&mut self, point: &Point<C>) -> Result<(), GlobeError> {
        self.push(point.clone());
        Ok(())
    }

    fn extra(&self, extra: Extra) -> Measure<C> {
        planar!(self.hull(), extra)
    }
}

impl<C: Coordinate> Queue<C> for globe::SlidingHull {
    by_name!();

    fn push(&mut self, point: &Point<C>) -> Result<(), GlobeError> {
        self.push(lonlat(point)).map(drop)
    }

    fn extra(&self, extra: Extra) -> Measure<C> {
        assert!(
            extra == Extra::Diameter,
            "the arguments ask the globe for nothing else"
        );
        (None, Some(self.diameter()))
    }
}
