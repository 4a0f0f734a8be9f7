//! The paper's Replace: its preconditions, and the choice of path.

use dynhull_predicates::chain::is_corner;
use dynhull_predicates::{Coordinate, Point, Side};
use smallvec::SmallVec;

use crate::create::check_extension;
use crate::merger::Layout;
use crate::vertex::{Chain, Locator, Pair};
use crate::{Error, Merger};

/// What [`Merger::replace`] took out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Replaced<C, T> {
    /// The replaced point.
    pub point: Point<C>,
    /// Its value.
    pub value: T,
    /// Its left and right neighbours on the merged hull. They stay on the hull, and
    /// [`Merger::between`] lists the vertices that now lie between them.
    pub neighbors: [Option<Locator>; 2],
}

impl<C: Coordinate, T> Merger<C, T> {
    /// Replaces a vertex of the merged hull, in its own input, by the points `with`.
    /// Amortized O(1), plus O(1) for each point given and each that joins the merged hull.
    ///
    /// # Errors
    ///
    /// The input must remain a strict upper hull, on or under its old one. So a new point may
    /// coincide with the replaced one or lie on its edges, and where an end of the input is
    /// replaced it may lie arbitrarily far down. After an error the merger is unchanged.
    ///
    /// ```
    /// use dynhull_merger::{Error, Merger, Point};
    ///
    /// let at = |x, y| (Point::new(x, y).unwrap(), ());
    /// let mut merger = Merger::new([at(0, 0), at(4, 8), at(8, 0)], [at(3, 2)])?;
    /// let apex = merger.hull().nth(1).unwrap();
    /// assert_eq!(merger.replace(apex, [at(4, 9)]).err(), Some(Error::OutsideOldHull));
    ///
    /// let replaced = merger.replace(apex, [])?;
    /// let uncovered = merger.between(replaced.neighbors).next().unwrap();
    /// assert_eq!(merger.get(uncovered).unwrap().0, &at(3, 2).0);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn replace(
        &mut self,
        vertex: Locator,
        with: impl IntoIterator<Item = (Point<C>, T)>,
    ) -> Result<Replaced<C, T>, Error> {
        let old = self.vertices.arena.get(vertex).ok_or(Error::StaleLocator)?;
        if !old.is_on_hull() {
            return Err(Error::NotOnHull);
        }
        let mut entries = SmallVec::<[_; 4]>::new();
        entries.extend(with);
        if !entries.is_empty() {
            let beside = Side::BOTH.map(|side| {
                let beside = self
                    .vertices
                    .nearest(old, side, |it| it.input() == old.input());
                beside.map(|(_, it)| &it.point)
            });
            check_replacement(&old.point, beside, &entries)?;
        }
        Ok(self.replace_unchecked(vertex, entries.drain(..)))
    }

    /// As [`replace`](Self::replace), but without its checks. It is for a caller whose input is
    /// itself a hull that has just lost this vertex, and so meets them by construction.
    ///
    /// # Panics
    ///
    /// Where `replace` would return an error, this call or a later one may panic, fail to end, or
    /// leave a wrong hull. Memory stays safe.
    #[inline]
    pub fn replace_unchecked(
        &mut self,
        vertex: Locator,
        entries: impl ExactSizeIterator<Item = (Point<C>, T)>,
    ) -> Replaced<C, T> {
        let old = &self.vertices.arena[vertex];
        let neighbors = [
            self.hull_neighbor(vertex, old, Side::Left),
            self.hull_neighbor(vertex, old, Side::Right),
        ];
        let (input, added) = (old.input(), entries.len() as u32);
        let vertices = &mut self.vertices;
        let mut hull = Chain::new();
        let old = match &mut self.layout {
            Layout::Interleaved(list) => {
                list.replace(vertices, (vertex, neighbors), entries, &mut hull)
            }
            Layout::Separate(separate) => {
                separate.certify(vertices, self.input_lens);
                separate.replace(vertices, (vertex, neighbors), entries, &mut hull)
            }
        };
        self.input_lens[input] = self.input_lens[input] - 1 + added;
        self.hull_len -= 1;
        self.expose(neighbors, &hull);
        self.respect_scan_limit();
        Replaced {
            point: old.point,
            value: old.value,
            neighbors,
        }
    }

    /// Records `hull` as the merged hull from one of `neighbors` to the other, both included.
    #[inline]
    pub(crate) fn expose(&mut self, neighbors: Pair, hull: &[Locator]) {
        let kept = neighbors.map(|it| usize::from(it.is_some()));
        let exposed = &hull[kept[Side::Left]..hull.len() - kept[Side::Right]];
        for &vertex in exposed {
            self.vertices[vertex].marks.put_on_hull();
        }
        self.hull_len += exposed.len() as u32;
        let ends = [hull.first(), hull.last()];
        for side in Side::BOTH {
            if neighbors[side].is_none() {
                self.hull_ends[side] = ends[side].copied();
            }
        }
    }
}

/// Whether `entries` may take the place of `old`, which has the points `beside` it in its input.
fn check_replacement<C: Coordinate, T>(
    old: &Point<C>,
    beside: [Option<&Point<C>>; 2],
    entries: &[(Point<C>, T)],
) -> Result<(), Error> {
    let mut before = [None, beside[Side::Left]];
    for point in entries.iter().map(|it| &it.0).chain(beside[Side::Right]) {
        check_extension(before, point)?;
        before = [before[1], Some(point)];
    }
    // The new chain is convex, so if its first point is on or under the line of the old left edge,
    // all of its points are. The same holds for its last point and the old right edge.
    let (first, last) = (&entries[0].0, &entries[entries.len() - 1].0);
    let escapes_left = beside[Side::Left].map_or(first < old, |it| is_corner(it, first, old));
    let escapes_right = beside[Side::Right].map_or(last > old, |it| is_corner(old, last, it));
    if escapes_left || escapes_right {
        return Err(Error::OutsideOldHull);
    }
    Ok(())
}
