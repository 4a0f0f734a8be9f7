//! The points of both inputs, in doubly linked lists over one arena.

use std::ops::{Index, IndexMut};

use dynhull_predicates::chain::is_corner;
use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::SlotMap;
use smallvec::SmallVec;

use crate::marks::Marks;

slotmap::new_key_type! {
    /// Names a point of one merger, until that point is replaced.
    pub struct Locator;
}

/// One of the two hulls that are merged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Input {
    /// The first. Where both inputs have a point at one position, this one's is on the merged hull.
    A,
    /// The second.
    B,
}

impl Input {
    /// A, then B.
    pub const BOTH: [Input; 2] = [Input::A, Input::B];

    /// The other input. O(1).
    #[inline]
    pub fn other(self) -> Input {
        match self {
            Input::A => Input::B,
            Input::B => Input::A,
        }
    }
}

impl<T> Index<Input> for [T; 2] {
    type Output = T;

    #[inline]
    fn index(&self, input: Input) -> &T {
        &self[input as usize]
    }
}

impl<T> IndexMut<Input> for [T; 2] {
    #[inline]
    fn index_mut(&mut self, input: Input) -> &mut T {
        &mut self[input as usize]
    }
}

/// What lies to the left and to the right of something, or the two ends of a list.
pub(crate) type Pair = [Option<Locator>; 2];

/// A run of vertices, left to right.
pub(crate) type Chain = SmallVec<[Locator; 16]>;

#[derive(Clone, Debug)]
pub(crate) struct Vertex<C, T> {
    pub point: Point<C>,
    pub value: T,
    pub links: Pair,
    pub marks: Marks,
}

impl<C, T> Vertex<C, T> {
    #[inline]
    pub fn input(&self) -> Input {
        self.marks.input()
    }

    #[inline]
    pub fn is_on_hull(&self) -> bool {
        self.marks.is_on_hull()
    }

    /// Orders the vertices of both inputs together: by position, and at one position A first.
    #[inline]
    pub fn rank(&self) -> (&Point<C>, Input) {
        (&self.point, self.input())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Vertices<C, T> {
    pub arena: SlotMap<Locator, Vertex<C, T>>,
}

impl<C, T> Index<Locator> for Vertices<C, T> {
    type Output = Vertex<C, T>;

    #[inline]
    fn index(&self, vertex: Locator) -> &Vertex<C, T> {
        counters::work(1);
        &self.arena[vertex]
    }
}

impl<C, T> IndexMut<Locator> for Vertices<C, T> {
    #[inline]
    fn index_mut(&mut self, vertex: Locator) -> &mut Vertex<C, T> {
        counters::work(1);
        &mut self.arena[vertex]
    }
}

impl<C: Coordinate, T> Vertices<C, T> {
    /// The list from `start` on, towards `side`.
    #[inline]
    pub fn walk(
        &self,
        start: Option<Locator>,
        side: Side,
    ) -> impl Iterator<Item = (Locator, &Vertex<C, T>)> {
        let mut next = start;
        std::iter::from_fn(move || {
            let locator = next?;
            let vertex = &self[locator];
            next = vertex.links[side];
            Some((locator, vertex))
        })
    }

    /// The first vertex of the list beyond `from` that is `wanted`.
    #[inline]
    pub fn nearest(
        &self,
        from: &Vertex<C, T>,
        side: Side,
        wanted: impl Fn(&Vertex<C, T>) -> bool,
    ) -> Option<(Locator, &Vertex<C, T>)> {
        self.walk(from.links[side], side).find(|it| wanted(it.1))
    }

    /// Makes two vertices consecutive in the list that has these `ends`.
    #[inline]
    pub fn connect(&mut self, ends: &mut Pair, pair: Pair) {
        for side in Side::BOTH {
            let across = pair[side.opposite()];
            match pair[side] {
                Some(vertex) => self[vertex].links[side.opposite()] = across,
                None => ends[side] = across,
            }
        }
    }

    /// Adds a hidden vertex between two consecutive ones.
    #[inline]
    pub fn insert(
        &mut self,
        ends: &mut Pair,
        links: Pair,
        input: Input,
        (point, value): (Point<C>, T),
    ) -> Locator {
        let new = self.arena.insert(Vertex {
            point,
            value,
            links,
            marks: Marks::new(input),
        });
        for side in Side::BOTH {
            match links[side] {
                Some(vertex) => self[vertex].links[side.opposite()] = Some(new),
                None => ends[side] = Some(new),
            }
        }
        new
    }

    /// Adds hidden vertices between two consecutive ones, and appends all of them, the two old
    /// ones included, to `chain`.
    #[inline]
    pub fn fill(
        &mut self,
        ends: &mut Pair,
        [mut left, right]: Pair,
        input: Input,
        entries: impl Iterator<Item = (Point<C>, T)>,
        chain: &mut Chain,
    ) {
        left.into_iter().for_each(|it| chain.push(it));
        for entry in entries {
            let new = self.insert(ends, [left, right], input, entry);
            chain.push(new);
            left = Some(new);
        }
        right.into_iter().for_each(|it| chain.push(it));
    }

    #[inline]
    pub fn remove(&mut self, ends: &mut Pair, vertex: Locator) -> Vertex<C, T> {
        let removed = self.arena.remove(vertex).expect("the vertex is live");
        self.connect(ends, removed.links);
        removed
    }

    /// Extends an upper `hull` by one vertex, and drops the vertices that this hides. It is one
    /// step of Andrew's monotone chain, so the vertices must come in order of rank.
    #[inline]
    pub fn wrap(&self, hull: &mut Chain, vertex: Locator) {
        let point = &self[vertex].point;
        if let Some(&last) = hull.last() {
            let mut middle = &self[last].point;
            if middle == point {
                return;
            }
            while let [.., before, _] = hull[..] {
                let left = &self[before].point;
                if is_corner(left, middle, point) {
                    break;
                }
                hull.pop();
                middle = left;
            }
        }
        hull.push(vertex);
    }
}
