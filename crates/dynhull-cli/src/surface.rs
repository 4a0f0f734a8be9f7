//! The plane or the globe: which of the library's functions a verb calls for its points.

use dynhull::globe::{self, GlobeError, LonLat};
use dynhull::{Coordinate, Percent, Point, StreamingHull, measures};
use dynhull_io::{Axes, quoted};
use smallvec::{SmallVec, smallvec};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Surface {
    Plane,
    Globe,
}

impl Surface {
    pub fn axes(self) -> Axes {
        match self {
            Surface::Plane => Axes::Plane,
            Surface::Globe => Axes::LonLat,
        }
    }

    /// The header of [`measures`](Self::measures).
    pub fn measure_names(self) -> &'static str {
        match self {
            Surface::Plane => "area,perimeter,diameter,width",
            Surface::Globe => "area,perimeter,diameter",
        }
    }

    pub fn measures<C: Coordinate>(self, ring: &[Point<C>]) -> SmallVec<[f64; 4]> {
        match self {
            Surface::Plane => smallvec![
                measures::area(ring),
                measures::perimeter(ring),
                measures::diameter(ring).length,
                measures::width(ring),
            ],
            Surface::Globe => {
                let ring = &lonlats(ring);
                smallvec![
                    globe::area(ring),
                    globe::perimeter(ring),
                    globe::diameter(ring)
                ]
            }
        }
    }

    pub fn nearest_to_mean<C: Coordinate>(
        self,
        points: &[Point<C>],
        percent: Percent,
    ) -> Result<Vec<usize>, GlobeError> {
        match self {
            Surface::Plane => Ok(dynhull::nearest_to_mean(points, percent)),
            Surface::Globe => globe::nearest_to_mean(&lonlats(points), percent),
        }
    }
}

/// The hull of points that arrive one by one, each with a tag.
pub enum Stream<C: Coordinate, T> {
    Plane(StreamingHull<C, T>),
    /// The point is a part of the tag, so that a vertex is given back as it was read.
    Globe(Box<globe::StreamingHull<(Point<C>, T)>>),
}

impl<C: Coordinate, T: Clone> Stream<C, T> {
    /// Only the plane has a boundary.
    pub fn new(surface: Surface, with_boundary: bool) -> Self {
        match surface {
            Surface::Plane if with_boundary => Stream::Plane(StreamingHull::with_boundary()),
            Surface::Plane => Stream::Plane(StreamingHull::new()),
            Surface::Globe => Stream::Globe(Box::new(globe::StreamingHull::new())),
        }
    }

    #[inline]
    pub fn push(&mut self, point: Point<C>, tag: T) -> Result<(), GlobeError> {
        match self {
            Stream::Plane(stream) => stream.push(point, tag),
            Stream::Globe(stream) => stream.push(lonlat(&point), (point, tag))?,
        }
        Ok(())
    }

    pub fn finish(self) -> (Vec<Point<C>>, Vec<T>) {
        match self {
            Stream::Plane(stream) => stream.finish(),
            Stream::Globe(stream) => stream.finish().1.into_iter().unzip(),
        }
    }
}

/// A point that was read with the [`axes`](Surface::axes) of the globe.
#[inline]
pub fn lonlat<C: Coordinate>(point: &Point<C>) -> LonLat {
    LonLat::new(point.x().to_f64(), point.y().to_f64())
        .expect("the reader refuses what is not on the globe")
}

pub fn lonlats<'a, C: Coordinate>(points: impl IntoIterator<Item = &'a Point<C>>) -> Vec<LonLat> {
    points.into_iter().map(lonlat).collect()
}

/// Why points have no hull on the globe, with their group if they have one.
pub fn too_wide(error: GlobeError, group: Option<&[u8]>) -> String {
    match group {
        Some(label) => format!("in the group {}, {error}", quoted(label)),
        None => error.to_string(),
    }
}
