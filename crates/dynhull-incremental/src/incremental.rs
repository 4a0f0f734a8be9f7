//! An upper hull in two balanced trees: one of all points, and one of the vertices.
//!
//! Following a finger means scanning a run of its tree. So the vertices are also a linked list in
//! an arena, and an update walks along that.

use dynhull_chain::{Half, Probe, Search};
use dynhull_predicates::chain::{self, is_corner};
use dynhull_predicates::{Coordinate, Point, Side, ensure};
use dynhull_splitter::{Finger, FingerTree};
use slotmap::SlotMap;

/// Names a point of an [`IncrementalHull`] until it is removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IncrementalKey(Finger);

slotmap::new_key_type! {
    struct VertexKey;
}

/// The vertices on the two sides of a place on the hull. `None` is beyond an end.
type Gap = [Option<VertexKey>; 2];

#[derive(Clone, Debug)]
struct Stored<C, T> {
    point: Point<C>,
    value: T,
    vertex: Option<VertexKey>,
}

#[derive(Clone, Debug)]
struct Vertex<C> {
    point: Point<C>,
    key: IncrementalKey,
    /// The edge that starts here. The last vertex has none.
    edge: Option<Finger>,
    neighbors: Gap,
}

/// An edge keeps copies of its ends, so that a search reads nothing else.
#[derive(Clone, Debug)]
struct Edge<C> {
    ends: [Point<C>; 2],
    start: VertexKey,
}

/// The upper hull of a multiset of points, each with a value.
///
/// See the [crate's example](crate), and [`UpperHull`](crate::UpperHull) for the queries.
#[derive(Clone, Debug)]
pub struct IncrementalHull<C, T = ()> {
    /// Every point, ascending.
    points: FingerTree<Stored<C, T>>,
    edges: FingerTree<Edge<C>>,
    vertices: SlotMap<VertexKey, Vertex<C>>,
    /// The first and the last vertex.
    ends: Gap,
}

impl<C, T> Default for IncrementalHull<C, T> {
    fn default() -> Self {
        IncrementalHull {
            points: FingerTree::new(),
            edges: FingerTree::new(),
            vertices: SlotMap::with_key(),
            ends: [None; 2],
        }
    }
}

const LIVE: &str = "points, vertices and edges name each other's live elements";

impl<C: Coordinate, T> IncrementalHull<C, T> {
    /// No points. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of points, on the hull or not. O(1).
    pub fn len(&self) -> usize {
        self.points.len()
    }

    /// Whether there are no points. O(1).
    pub fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// A key's point and value, or `None` once it is removed. O(1).
    pub fn get(&self, key: IncrementalKey) -> Option<(&Point<C>, &T)> {
        self.points
            .get(key.0)
            .map(|stored| (&stored.point, &stored.value))
    }

    /// All points and their values, ascending. O(1) each.
    pub fn iter(&self) -> impl Iterator<Item = (&Point<C>, &T)> {
        self.points
            .iter()
            .map(|stored| (&stored.point, &stored.value))
    }

    /// Adds a point. Amortized O(log n).
    pub fn insert(&mut self, point: Point<C>, value: T) -> IncrementalKey {
        let gap = self.gap_for(&point);
        let raised = self.is_over(gap, &point).then(|| point.clone());
        let stored = Stored {
            point,
            value,
            vertex: None,
        };
        let is_before = |a: &Stored<C, T>, b: &Stored<C, T>| a.point < b.point;
        let key = IncrementalKey(self.points.insert_sorted(stored, is_before));
        if let Some(point) = raised {
            self.raise(key, point, gap);
        }
        key
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(1)
    /// for a hidden point; for a vertex, linear in the points between its neighbours.
    pub fn remove(&mut self, key: IncrementalKey) -> Option<(Point<C>, T)> {
        let stored = self.points.remove(key.0)?;
        if let Some(vertex) = stored.vertex {
            let mut gap = self.unlink(vertex).neighbors;
            self.draw_edge(gap[Side::Left]);
            for (point, key) in self.points_over(gap) {
                if self.is_over(gap, &point) {
                    gap[Side::Left] = Some(self.raise(key, point, gap));
                }
            }
        }
        Some((stored.point, stored.value))
    }

    /// The next vertex of the hull; `None` at its end, or for a key that is no vertex. O(1).
    pub fn neighbor(
        &self,
        vertex: IncrementalKey,
        side: Side,
    ) -> Option<(IncrementalKey, &Point<C>)> {
        let vertex = self.points.get(vertex.0)?.vertex?;
        Some(self.found(self.vertices[vertex].neighbors[side]?))
    }

    /// The last vertex before a position, and the first that is not.
    fn gap_for(&self, point: &Point<C>) -> Gap {
        match self.search(|_, right| right < point) {
            Some(left) if self.vertices[left].point < *point => {
                [Some(left), self.vertices[left].neighbors[Side::Right]]
            }
            first => [None, first],
        }
    }

    fn points_of(&self, gap: Gap) -> [Option<&Point<C>>; 2] {
        gap.map(|vertex| Some(&self.vertices[vertex?].point))
    }

    /// Whether a point within a gap would be a vertex between the gap's two.
    fn is_over(&self, gap: Gap, point: &Point<C>) -> bool {
        match self.points_of(gap) {
            [Some(left), Some(right)] => is_corner(left, point, right),
            ends => !ends.contains(&Some(point)),
        }
    }

    /// The vertices of the hull of the points that are over a gap, left to right.
    fn points_over(&self, gap: Gap) -> Vec<(Point<C>, IncrementalKey)> {
        let [left, right] = gap.map(|vertex| Some(self.vertices[vertex?].key.0));
        let from_left = left.map_or_else(|| self.points.iter(), |it| self.points.iter_from(it));
        let over = from_left
            .with_fingers()
            .take_while(|&(finger, _)| Some(finger) != right)
            .filter(|(_, stored)| self.is_over(gap, &stored.point));
        chain::upper_hull(over.map(|(finger, it)| (it.point.clone(), IncrementalKey(finger))))
    }

    /// Makes a vertex of a point that is over a gap. Each vertex that it hides paid for that when
    /// it was raised.
    fn raise(&mut self, key: IncrementalKey, point: Point<C>, mut gap: Gap) -> VertexKey {
        let vertex = self.vertices.insert(Vertex {
            point,
            key,
            edge: None,
            neighbors: gap,
        });
        self.points.get_mut(key.0).expect(LIVE).vertex = Some(vertex);
        self.link([gap[Side::Left], Some(vertex)]);
        self.link([Some(vertex), gap[Side::Right]]);
        for side in Side::BOTH {
            while let Some(near) = gap[side]
                && !self.is_over(self.vertices[near].neighbors, &self.vertices[near].point)
            {
                let hidden = self.unlink(near);
                self.points.get_mut(hidden.key.0).expect(LIVE).vertex = None;
                gap[side] = hidden.neighbors[side];
            }
        }
        self.draw_edge(gap[Side::Left]);
        self.draw_edge(Some(vertex));
        vertex
    }

    /// Takes a vertex and its edge out. The caller draws the edge of its left neighbour anew.
    fn unlink(&mut self, vertex: VertexKey) -> Vertex<C> {
        let vertex = self.vertices.remove(vertex).expect(LIVE);
        self.link(vertex.neighbors);
        if let Some(edge) = vertex.edge {
            self.edges.remove(edge);
        }
        vertex
    }

    fn link(&mut self, pair: Gap) {
        for side in Side::BOTH {
            let other = pair[side.opposite()];
            match pair[side] {
                Some(vertex) => self.vertices[vertex].neighbors[side.opposite()] = other,
                None => self.ends[side] = other,
            }
        }
    }

    /// Makes a vertex's edge lead to its right neighbour. The edge that ends at it must be drawn.
    fn draw_edge(&mut self, start: Option<VertexKey>) {
        let Some(start) = start else { return };
        let vertex = &self.vertices[start];
        let next = vertex.neighbors[Side::Right].map(|next| &self.vertices[next]);
        self.vertices[start].edge = match (vertex.edge, next) {
            (Some(edge), Some(next)) => {
                self.edges.get_mut(edge).expect(LIVE).ends[Side::Right] = next.point.clone();
                return;
            }
            (None, Some(next)) => {
                let ends = [vertex.point.clone(), next.point.clone()];
                let edge = Edge { ends, start };
                Some(
                    match vertex.neighbors[Side::Left].and_then(|it| self.vertices[it].edge) {
                        Some(previous) => self.edges.insert_after(previous, edge).expect(LIVE),
                        None => self.edges.push_front(edge),
                    },
                )
            }
            (Some(edge), None) => {
                self.edges.remove(edge);
                None
            }
            (None, None) => None,
        };
    }

    fn found(&self, vertex: VertexKey) -> (IncrementalKey, &Point<C>) {
        let vertex = &self.vertices[vertex];
        (vertex.key, &vertex.point)
    }

    /// The start of the first edge that does not pass, or else the last vertex.
    #[inline]
    fn search(&self, passes: impl Fn(&Point<C>, &Point<C>) -> bool) -> Option<VertexKey> {
        let edges = &self.edges;
        let found = edges.partition_element(|edge| passes(&edge.ends[0], &edge.ends[1]));
        found.map_or(self.ends[Side::Right], |(_, edge)| Some(edge.start))
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.points.check_invariants()?;
        self.edges.check_invariants()?;
        ensure!(self.iter().is_sorted_by_key(|(point, _)| point));
        let expected = chain::upper_hull(self.iter().map(|(point, _)| (point.clone(), ())));
        let mut raised = self.points.iter().with_fingers();
        let mut edges = self.edges.iter().with_fingers();
        let (mut previous, mut next) = (None, self.ends[Side::Left]);
        for (index, (point, ())) in expected.iter().enumerate() {
            let found = raised.find(|(_, stored)| stored.vertex.is_some());
            let (finger, stored) = found.ok_or("a vertex is missing")?;
            ensure!(stored.point == *point && stored.vertex == next);
            let vertex = next.and_then(|it| self.vertices.get(it)).ok_or(LIVE)?;
            ensure!(vertex.point == *point && vertex.key.0 == finger);
            ensure!(vertex.neighbors[Side::Left] == previous);
            let edge = edges.next();
            ensure!(vertex.edge == edge.map(|(finger, _)| finger));
            let drawn = edge.map(|(_, edge)| (edge.ends.each_ref(), Some(edge.start)));
            ensure!(
                drawn
                    == expected
                        .get(index + 1)
                        .map(|(end, ())| ([point, end], next))
            );
            (previous, next) = (next, vertex.neighbors[Side::Right]);
        }
        ensure!(next.is_none() && previous == self.ends[Side::Right]);
        ensure!(raised.all(|(_, stored)| stored.vertex.is_none()) && edges.next().is_none());
        ensure!(self.vertices.len() == expected.len());
        Ok(())
    }
}

impl<C: Coordinate, T> Search<C> for IncrementalHull<C, T> {
    type Key = IncrementalKey;

    fn summit(
        &self,
        ascends: &impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<(IncrementalKey, &Point<C>)> {
        self.search(ascends).map(|vertex| self.found(vertex))
    }

    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, IncrementalKey> {
        let Some(vertex) =
            self.search(|left, right| Half::Upper.tangent_passes(from, side, [left, right]))
        else {
            return Probe::Nothing;
        };
        let before = self.points_of(self.vertices[vertex].neighbors)[side.opposite()];
        Probe::conclude(from, side, self.found(vertex), before)
    }

    fn outermost(&self, side: Side) -> Option<(IncrementalKey, &Point<C>)> {
        self.ends[side].map(|vertex| self.found(vertex))
    }
}
