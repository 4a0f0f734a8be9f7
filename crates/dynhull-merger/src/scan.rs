//! The path for small mergers: both inputs share one list, and Replace scans the *slab*,
//! which is the part of that list between the replaced vertex's neighbours on the merged hull.

use dynhull_predicates::chain::is_corner;
use dynhull_predicates::{Coordinate, Point, Side};

use crate::vertex::{Chain, Input, Locator, Pair, Vertex, Vertices};

/// One list of the vertices of both inputs, ordered by [`Vertex::rank`].
#[derive(Clone, Debug, Default)]
pub(crate) struct Interleaved {
    pub ends: Pair,
}

impl Interleaved {
    #[inline]
    pub fn push<C: Coordinate, T>(
        &mut self,
        vertices: &mut Vertices<C, T>,
        input: Input,
        entry: (Point<C>, T),
    ) -> Locator {
        let links = [self.ends[Side::Right], None];
        vertices.insert(&mut self.ends, links, input, entry)
    }

    /// As [`Separate::replace`](crate::separate::Separate::replace).
    #[inline]
    pub fn replace<C: Coordinate, T>(
        &mut self,
        vertices: &mut Vertices<C, T>,
        (vertex, neighbors): (Locator, Pair),
        entries: impl Iterator<Item = (Point<C>, T)>,
        hull: &mut Chain,
    ) -> Vertex<C, T> {
        let old = vertices.remove(&mut self.ends, vertex);
        let is_own = |it: Option<Locator>| it.is_some_and(|it| vertices[it].input() == old.input());
        if old.links == neighbors && neighbors.into_iter().all(is_own) {
            // The other input has no point in the slab, so the new points are the new hull there.
            vertices.fill(&mut self.ends, old.links, old.input(), entries, hull);
        } else {
            self.insert(vertices, old.links, old.input(), entries);
            self.hull_of_slab(vertices, neighbors, hull);
        }
        old
    }

    /// Sorts ascending `entries` into the list, starting from the `gap` that a removal left.
    #[inline]
    fn insert<C: Coordinate, T>(
        &mut self,
        vertices: &mut Vertices<C, T>,
        mut gap: Pair,
        input: Input,
        entries: impl Iterator<Item = (Point<C>, T)>,
    ) {
        for entry in entries {
            for side in Side::BOTH {
                while let Some(next) = gap[side]
                    && (&entry.0, input).cmp(&vertices[next].rank()) == side.ordering()
                {
                    gap[side.opposite()] = Some(next);
                    gap[side] = vertices[next].links[side];
                }
            }
            gap[Side::Left] = Some(vertices.insert(&mut self.ends, gap, input, entry));
        }
    }

    /// The merged hull from one of `neighbors` to the other, both included.
    #[inline]
    fn hull_of_slab<C: Coordinate, T>(
        &self,
        vertices: &Vertices<C, T>,
        neighbors: Pair,
        hull: &mut Chain,
    ) {
        let [left, right] = neighbors;
        let first = left.map_or(self.ends[Side::Left], |it| vertices[it].links[Side::Right]);
        let floor = neighbors.map(|it| it.map(|it| &vertices[it].point));
        hull.extend(left);
        for (locator, vertex) in vertices.walk(first, Side::Right) {
            if Some(locator) == right {
                return vertices.wrap(hull, locator);
            }
            if let [Some(left), Some(right)] = floor
                && !is_corner(left, &vertex.point, right)
            {
                continue;
            }
            vertices.wrap(hull, locator);
        }
    }
}
