//! The part of a hull that is nearest to a point.

use dynhull_predicates::metric::{self, alignment};
use dynhull_predicates::{Coordinate, Point};

use super::cap::{Cap, Stretch};
use super::{Corner, Outline};

/// How far a point is from a hull. `V` is what names a vertex.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Distance<V> {
    /// The distance, which is 0 unless the point is outside.
    pub length: f64,
    /// Where the hull comes closest. `None` unless the point is outside.
    pub nearest: Option<Nearest<V>>,
}

/// Where a hull comes closest to a point outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nearest<V> {
    /// At this vertex.
    Vertex(V),
    /// Strictly between the ends of this counter-clockwise edge, which has the point on its right.
    Edge([V; 2]),
}

impl<V> Distance<V> {
    /// The same distance with other names for its vertices.
    pub fn map<W>(self, mut rename: impl FnMut(V) -> W) -> Distance<W> {
        Distance {
            length: self.length,
            nearest: self.nearest.map(|nearest| match nearest {
                Nearest::Vertex(vertex) => Nearest::Vertex(rename(vertex)),
                Nearest::Edge(ends) => Nearest::Edge(ends.map(rename)),
            }),
        }
    }
}

pub(super) fn distance<C: Coordinate, H: Outline<C>>(
    hull: &H,
    point: &Point<C>,
) -> Option<Distance<Corner<C, H::Key>>> {
    hull.ends()?;
    let nearest = Cap::of(hull, point).and_then(|Cap(first, second)| {
        match (nearest_on(hull, &first, point)?, second) {
            (Nearest::Vertex(end), Some(second)) if end.1 == first.last.1 => {
                nearest_on(hull, &second, point)
            }
            (nearest, _) => Some(nearest),
        }
    });
    let length = match &nearest {
        None => 0.0,
        Some(Nearest::Vertex((_, vertex))) => metric::distance(vertex, point),
        Some(Nearest::Edge([(_, from), (_, to)])) => metric::height([from, to], point),
    };
    Some(Distance { length, nearest })
}

/// A walk along a point's cap first comes closer to it and then moves away, so a search finds
/// the first vertex from which the walk comes no closer.
fn nearest_on<C: Coordinate, H: Outline<C>>(
    hull: &H,
    Stretch { half, first, last }: &Stretch<C, H::Key>,
    point: &Point<C>,
) -> Option<Nearest<Corner<C, H::Key>>> {
    if first.1 == last.1 {
        return Some(Nearest::Vertex(first.clone()));
    }
    let (forward, backward) = (half.forward(), half.forward().opposite());
    let is_before = |vertex: &Point<C>, other| vertex.cmp(other) == backward.ordering();
    let closer_neighbor = |vertex: &Point<C>, side| {
        let neighbor = hull.touch(*half, vertex, side);
        neighbor.filter(|(_, neighbor)| alignment([vertex, neighbor], [vertex, point]).is_gt())
    };
    let found = hull.last_where(*half, |vertex| {
        !is_before(vertex, &last.1)
            || !is_before(vertex, &first.1) && closer_neighbor(vertex, forward).is_none()
    })?;
    let previous = (found.1 != first.1).then(|| closer_neighbor(&found.1, backward));
    Some(match previous.flatten() {
        Some(previous) => Nearest::Edge([previous, found]),
        None => Nearest::Vertex(found),
    })
}
