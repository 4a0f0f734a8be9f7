//! The merger and its queries.

use dynhull_predicates::{Coordinate, Point, Side};

use crate::scan::Interleaved;
use crate::separate::Separate;
use crate::vertex::{Input, Locator, Pair, Vertex, Vertices};

/// The upper hull of two upper hulls, each of whose points carries a `T`.
///
/// A [`Locator`] belongs to the merger that gave it out, and to that merger's clones. In another
/// merger it names any point or none.
#[derive(Clone, Debug)]
pub struct Merger<C, T> {
    pub(crate) vertices: Vertices<C, T>,
    pub(crate) layout: Layout<C>,
    pub(crate) hull_ends: Pair,
    // These counts fit in 32 bits, because an arena holds fewer than 2^32 vertices.
    pub(crate) hull_len: u32,
    pub(crate) input_lens: [u32; 2],
    pub(crate) scan_limit: u32,
}

/// How the vertices are linked, which decides the path that Replace takes.
#[derive(Clone, Debug)]
pub(crate) enum Layout<C> {
    /// Both inputs share one list, until the merger holds more points than its scan limit.
    Interleaved(Interleaved),
    /// From then on, each input has a list of its own.
    Separate(Box<Separate<C>>),
}

/// An iterator that knows its length, so that a collection made from it allocates no spare room.
struct Counted<I> {
    items: I,
    left: u32,
}

impl<I: Iterator> Iterator for Counted<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.left = self.left.checked_sub(1)?;
        self.items.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left as usize, Some(self.left as usize))
    }
}

impl<I: Iterator> ExactSizeIterator for Counted<I> {}

impl<C: Coordinate, T> Merger<C, T> {
    /// The vertices of the merged hull, left to right. O(1) each.
    pub fn hull(&self) -> impl ExactSizeIterator<Item = Locator> {
        Counted {
            items: self.between([None, None]),
            left: self.hull_len,
        }
    }

    /// The vertices of the merged hull strictly between two of them, left to right, where `None`
    /// stands beyond that end. O(1) each.
    ///
    /// Given [`Replaced::neighbors`](crate::Replaced::neighbors), these are the vertices that
    /// took the place of the replaced one.
    #[inline]
    pub fn between(&self, [left, right]: [Option<Locator>; 2]) -> impl Iterator<Item = Locator> {
        let first = match left {
            Some(left) => self.neighbor(left, Side::Right),
            None => self.end(Side::Left),
        };
        let before_right = move |vertex: &Locator| Some(*vertex) != right;
        std::iter::successors(first.filter(before_right), move |&vertex| {
            self.neighbor(vertex, Side::Right).filter(before_right)
        })
    }

    /// How many vertices the merged hull has. O(1).
    #[inline]
    pub fn hull_len(&self) -> usize {
        self.hull_len as usize
    }

    /// The first or the last vertex of the merged hull. O(1).
    #[inline]
    pub fn end(&self, side: Side) -> Option<Locator> {
        self.hull_ends[side]
    }

    /// The next vertex of the merged hull on one side of `vertex`. `None` at the end of the hull,
    /// and if `vertex` is not on it. O(1).
    #[inline]
    pub fn neighbor(&self, vertex: Locator, side: Side) -> Option<Locator> {
        let found = self
            .vertices
            .arena
            .get(vertex)
            .filter(|it| it.is_on_hull())?;
        self.hull_neighbor(vertex, found, side)
    }

    #[inline]
    pub(crate) fn hull_neighbor(
        &self,
        locator: Locator,
        vertex: &Vertex<C, T>,
        side: Side,
    ) -> Option<Locator> {
        match &self.layout {
            _ if self.hull_ends[side] == Some(locator) => None,
            Layout::Interleaved(_) => {
                Some(self.vertices.nearest(vertex, side, |it| it.is_on_hull())?.0)
            }
            Layout::Separate(separate) => separate.lists.hull_neighbor(vertex, side),
        }
    }

    /// Whether the locator's point is a vertex of the merged hull. O(1).
    #[inline]
    pub fn is_on_hull(&self, locator: Locator) -> bool {
        let vertex = self.vertices.arena.get(locator);
        vertex.is_some_and(|it| it.is_on_hull())
    }

    /// A point and its value, or `None` once it has been replaced. O(1).
    #[inline]
    pub fn get(&self, locator: Locator) -> Option<(&Point<C>, &T)> {
        let vertex = self.vertices.arena.get(locator)?;
        Some((&vertex.point, &vertex.value))
    }

    /// A point's value, to be changed. O(1).
    #[inline]
    pub fn value_mut(&mut self, locator: Locator) -> Option<&mut T> {
        Some(&mut self.vertices.arena.get_mut(locator)?.value)
    }

    /// The input that a point belongs to. O(1).
    #[inline]
    pub fn input_of(&self, locator: Locator) -> Option<Input> {
        Some(self.vertices.arena.get(locator)?.input())
    }

    /// The points of one input, hidden or not, left to right. O([`len`](Self::len)) in all.
    pub fn input(&self, input: Input) -> impl ExactSizeIterator<Item = Locator> {
        let ends = match &self.layout {
            Layout::Interleaved(list) => list.ends,
            Layout::Separate(separate) => separate.lists.ends[input],
        };
        let list = self.vertices.walk(ends[Side::Left], Side::Right);
        Counted {
            items: list.filter_map(move |(it, vertex)| (vertex.input() == input).then_some(it)),
            left: self.input_lens[input],
        }
    }

    /// How many points one input has. O(1).
    #[inline]
    pub fn input_len(&self, input: Input) -> usize {
        self.input_lens[input] as usize
    }

    /// How many points the two inputs have together. O(1).
    #[inline]
    pub fn len(&self) -> usize {
        self.vertices.arena.len()
    }

    /// Whether both inputs are empty. O(1).
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}
