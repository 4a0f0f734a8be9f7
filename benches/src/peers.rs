//! One interface over dynhull and the structures that it is compared with.

use std::collections::BTreeSet;

use dynhull::{Engine, Hull, Location, Point, PointKey};
use dynhull_testkit::point;
use spade::handles::FixedVertexHandle;
use spade::{
    DelaunayTriangulation, HasPosition, HierarchyHintGenerator, Point2, PositionInTriangulation,
    Triangulation as _,
};

use crate::sorted_hull::SortedHull;

/// A set of distinct points. Each has an index, under which a structure may keep a handle.
pub trait PointSet {
    /// Adds the point.
    fn insert(&mut self, index: usize, point: Point<f64>);

    /// Removes a point that was added.
    fn remove(&mut self, index: usize, point: &Point<f64>);

    /// Where the probe lies with respect to the hull.
    fn locate(&self, probe: &Point<f64>) -> Location;

    /// The strict corners, counter-clockwise from the least; `None` if there is no hull.
    fn vertices(&self) -> Option<Vec<Point<f64>>>;
}

/// A hull and its keys.
pub struct Keyed<E: Engine> {
    hull: Hull<f64, E>,
    keys: Vec<PointKey>,
}

impl<E: Engine> Keyed<E> {
    /// An empty hull for indices below `count`.
    pub fn new(count: usize) -> Self {
        Self {
            hull: Hull::new(),
            keys: vec![PointKey::default(); count],
        }
    }
}

impl<E: Engine> PointSet for Keyed<E> {
    #[inline]
    fn insert(&mut self, index: usize, point: Point<f64>) {
        self.keys[index] = self.hull.insert(point);
    }

    #[inline]
    fn remove(&mut self, index: usize, _: &Point<f64>) {
        self.hull.remove(self.keys[index]);
    }

    #[inline]
    fn locate(&self, probe: &Point<f64>) -> Location {
        self.hull.locate(probe)
    }

    fn vertices(&self) -> Option<Vec<Point<f64>>> {
        Some(self.hull.vertices().map(|vertex| vertex.point).collect())
    }
}

struct Site {
    position: Point2<f64>,
    index: usize,
}

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.position
    }
}

fn position(point: &Point<f64>) -> Point2<f64> {
    Point2::new(*point.x(), *point.y())
}

/// spade's triangulation. Like dynhull it removes by handle, and so need not search first.
pub struct Triangulation {
    sites: DelaunayTriangulation<Site, (), (), (), HierarchyHintGenerator<f64>>,
    handles: Vec<FixedVertexHandle>,
}

impl Triangulation {
    /// An empty triangulation for indices below `count`.
    pub fn new(count: usize) -> Self {
        Self {
            sites: DelaunayTriangulation::new(),
            handles: vec![FixedVertexHandle::from_index(0); count],
        }
    }
}

impl PointSet for Triangulation {
    fn insert(&mut self, index: usize, point: Point<f64>) {
        let position = position(&point);
        let handle = self.sites.insert(Site { position, index });
        self.handles[index] = handle.expect("the workloads are within spade's range");
    }

    fn remove(&mut self, index: usize, _: &Point<f64>) {
        let handle = self.handles[index];
        self.sites.remove(handle);
        // spade moves its last vertex into the gap.
        if let Some(moved) = self.sites.get_vertex(handle) {
            self.handles[moved.data().index] = handle;
        }
    }

    fn locate(&self, probe: &Point<f64>) -> Location {
        use PositionInTriangulation::*;
        let is_inside = match self.sites.locate(position(probe)) {
            NoTriangulation | OutsideOfConvexHull(_) => return Location::Outside,
            OnFace(_) => true,
            OnEdge(edge) => !self
                .sites
                .directed_edge(edge)
                .as_undirected()
                .is_part_of_convex_hull(),
            OnVertex(vertex) => {
                let mut edges = self.sites.vertex(vertex).out_edges();
                !self.sites.all_vertices_on_line() && edges.all(|edge| !edge.is_outer_edge())
            }
        };
        if is_inside {
            Location::Inside
        } else {
            Location::Boundary
        }
    }

    /// spade's hull keeps the points on edges, and has no edge at all for a single point.
    fn vertices(&self) -> Option<Vec<Point<f64>>> {
        let outer = self.sites.convex_hull().map(|edge| edge.from());
        let sites = outer.chain(self.sites.vertices().take(1));
        let points = sites.map(|site| point(site.position().x, site.position().y));
        Some(SortedHull::of(points.collect()).vertices())
    }
}

impl PointSet for BTreeSet<Point<f64>> {
    fn insert(&mut self, _: usize, point: Point<f64>) {
        BTreeSet::insert(self, point);
    }

    fn remove(&mut self, _: usize, point: &Point<f64>) {
        BTreeSet::remove(self, point);
    }

    /// One range lookup. The answer only keeps the lookup from being optimised away.
    fn locate(&self, probe: &Point<f64>) -> Location {
        match self.range(probe..).next() {
            Some(_) => Location::Inside,
            None => Location::Outside,
        }
    }

    fn vertices(&self) -> Option<Vec<Point<f64>>> {
        None
    }
}

#[cfg(test)]
mod tests {
    use dynhull_testkit::{Shape, oracle, seeded};

    use super::*;

    /// Inserts the distinct points of a shape in random or sorted order, then removes them.
    fn follows_the_oracle<S: PointSet>(new: fn(usize) -> S, shape: Shape, count: usize) {
        let rng = &mut seeded(1);
        let mut seen = BTreeSet::new();
        let mut shuffled = shape.points::<f64>(count, rng);
        shuffled.retain(|&point| BTreeSet::insert(&mut seen, point));
        let sorted: Vec<_> = seen.into_iter().collect();
        for points in [shuffled, sorted] {
            let mut set = new(count);
            let mut check = |set: &S, live: &[Point<f64>], changed: Point<f64>| {
                if live.len() > 8 && !live.len().is_multiple_of(23) {
                    return;
                }
                let hull = oracle::Hull::of(live);
                assert_eq!(set.vertices().unwrap(), hull.vertices(), "{shape:?}");
                for probe in [changed, shape.point(count, rng)] {
                    let (found, expected) = (set.locate(&probe), hull.locate(&probe));
                    assert_eq!(format!("{found:?}"), format!("{expected:?}"), "{shape:?}");
                }
            };
            for (index, &point) in points.iter().enumerate() {
                set.insert(index, point);
                check(&set, &points[..=index], point);
            }
            for (index, point) in points.iter().enumerate() {
                set.remove(index, point);
                check(&set, &points[index + 1..], *point);
            }
        }
    }

    #[test]
    fn spade_is_read_correctly() {
        for shape in [Shape::Grid, Shape::Collinear, Shape::Disk] {
            follows_the_oracle(Triangulation::new, shape, 100);
        }
    }
}
