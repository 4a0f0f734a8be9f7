//! One interface over dynhull and the structures that it is compared with.

use dynhull::{Engine, Hull, Location, Point, PointKey};
use dynhull_predicates::compare_along;
use dynhull_testkit::point;
use spade::handles::FixedVertexHandle;
use spade::{
    DelaunayTriangulation, HasPosition, HierarchyHintGenerator, Point2, PositionInTriangulation,
    Triangulation as _,
};

/// A set of distinct points. Each has an index, under which a structure may keep a handle.
pub trait PointSet {
    /// Adds the point.
    fn insert(&mut self, index: usize, point: Point<f64>);

    /// Removes a point that was added.
    fn remove(&mut self, index: usize);

    /// Where the probe lies with respect to the hull.
    fn locate(&self, probe: &Point<f64>) -> Location;

    /// The point farthest along a direction that is normal to no edge.
    fn extreme(&self, direction: &Point<f64>) -> Option<Point<f64>>;

    /// The vertices in any order, where no three points of the boundary are collinear.
    fn boundary(&self) -> impl Iterator<Item = Point<f64>>;
}

/// A hull and its keys.
pub struct Keyed<E: Engine> {
    hull: Hull<f64, E>,
    keys: Vec<PointKey>,
}

impl<E: Engine> Keyed<E> {
    /// An empty hull for indices below `count`, with room for `capacity` points.
    pub fn new(count: usize, capacity: usize) -> Self {
        Self {
            hull: Hull::with_capacity(capacity),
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
    fn remove(&mut self, index: usize) {
        self.hull.remove(self.keys[index]);
    }

    #[inline]
    fn locate(&self, probe: &Point<f64>) -> Location {
        self.hull.locate(probe)
    }

    #[inline]
    fn extreme(&self, direction: &Point<f64>) -> Option<Point<f64>> {
        self.hull.extreme(direction).map(|vertex| vertex.point)
    }

    fn boundary(&self) -> impl Iterator<Item = Point<f64>> {
        self.hull.vertices().map(|vertex| vertex.point)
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

fn point_at(position: Point2<f64>) -> Point<f64> {
    point(position.x, position.y)
}

/// spade's triangulation. Like dynhull it removes by handle, and so need not search first.
pub struct Triangulation {
    sites: DelaunayTriangulation<Site, (), (), (), HierarchyHintGenerator<f64>>,
    handles: Vec<FixedVertexHandle>,
    /// The greatest magnitude of any coordinate so far.
    reach: f64,
}

impl Triangulation {
    /// An empty triangulation for indices below `count`.
    pub fn new(count: usize) -> Self {
        Self {
            sites: DelaunayTriangulation::new(),
            handles: vec![FixedVertexHandle::from_index(0); count],
            reach: 0.0,
        }
    }
}

impl PointSet for Triangulation {
    fn insert(&mut self, index: usize, point: Point<f64>) {
        let position = position(&point);
        self.reach = self.reach.max(position.x.abs()).max(position.y.abs());
        let handle = self.sites.insert(Site { position, index });
        self.handles[index] = handle.expect("the workloads are within spade's range");
    }

    fn remove(&mut self, index: usize) {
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

    /// spade has no such query, and a scan of its hull would be unfair to it. Its hierarchy finds
    /// the site nearest to a distant point, and an exact climb along edges corrects that guess.
    fn extreme(&self, direction: &Point<f64>) -> Option<Point<f64>> {
        let distance = 1e6 * self.reach;
        let distant = Point2::new(distance * direction.x(), distance * direction.y());
        let mut site = self.sites.nearest_neighbor(distant)?;
        loop {
            let here = point_at(site.position());
            let is_farther = |there| compare_along(direction, &point_at(there), &here).is_gt();
            let mut neighbors = site.out_edges().map(|edge| edge.to());
            match neighbors.find(|neighbor| is_farther(neighbor.position())) {
                Some(neighbor) => site = neighbor,
                None => return Some(here),
            }
        }
    }

    fn boundary(&self) -> impl Iterator<Item = Point<f64>> {
        let edges = self.sites.convex_hull();
        edges.map(|edge| point_at(edge.from().position()))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use dynhull_testkit::{Shape, oracle, seeded};

    use super::*;

    /// Inserts the distinct points of a shape in random or sorted order, then removes them.
    fn follows_the_oracle<S: PointSet>(new: fn(usize) -> S, shape: Shape, count: usize) {
        let rng = &mut seeded(1);
        let mut seen = BTreeSet::new();
        let mut shuffled = shape.points::<f64>(count, rng);
        shuffled.retain(|&point| seen.insert(point));
        let sorted: Vec<_> = seen.into_iter().collect();
        for points in [shuffled, sorted] {
            let mut set = new(count);
            let mut check = |set: &S, live: &[Point<f64>], changed: Point<f64>| {
                if live.len() > 8 && !live.len().is_multiple_of(23) {
                    return;
                }
                let hull = oracle::Hull::of(live);
                let direction = Shape::Circle.point(count, rng);
                let farthest = live.iter().max_by(|a, b| compare_along(&direction, a, b));
                assert_eq!(set.extreme(&direction).as_ref(), farthest, "{shape:?}");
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
                set.remove(index);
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
