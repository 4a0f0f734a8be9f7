//! The trade-off between insertions and queries: many small hulls in place of one.

use std::fmt;
use std::num::NonZeroUsize;

use dynhull_predicates::{compare_along, ensure, orientation};
use slotmap::{SecondaryMap, SlotMap};

use crate::{Coordinate, DynamicHull, Orientation, Point, PointKey, Tuning, Vertex};

#[derive(Clone)]
struct Group<C: Coordinate> {
    hull: DynamicHull<C>,
    /// From the hull's own keys to the public ones.
    keys: SecondaryMap<PointKey, PointKey>,
}

impl<C: Coordinate> Group<C> {
    fn rename(&self, vertex: Vertex<C>) -> Vertex<C> {
        let key = self.keys[vertex.key];
        Vertex { key, ..vertex }
    }
}

#[derive(Clone, Copy, Default)]
struct Place {
    group: usize,
    key: PointKey,
}

/// A multiset of points kept in groups of at most s, for many updates and few queries.
///
/// Updates take amortized O(log s) and queries O((1 + n/s) log s), where a logarithm
/// is at least 1. Answers are those of [`DynamicHull`], whatever s is.
///
/// ```
/// use std::num::NonZeroUsize;
/// use dynhull::{GroupedHull, Point};
///
/// let mut hull = GroupedHull::new(NonZeroUsize::new(2).unwrap());
/// let [a, b, c] = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 3)?];
/// hull.extend([a, b, c]);
/// assert_eq!(hull.extreme(&Point::new(0, 1)?).unwrap().point, c);
/// assert_eq!(hull.tangents(&Point::new(1, 9)?).unwrap().map(|vertex| vertex.point), [b, a]);
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
#[derive(Clone)]
pub struct GroupedHull<C: Coordinate = f64> {
    places: SlotMap<PointKey, Place>,
    groups: Vec<Group<C>>,
    /// The groups that are not full.
    open: Vec<usize>,
    group_size: NonZeroUsize,
    tuning: Tuning,
}

impl<C: Coordinate> GroupedHull<C> {
    /// No points. O(1).
    pub fn new(group_size: NonZeroUsize) -> Self {
        Self::with_tuning(group_size, Tuning::DEFAULT)
    }

    #[doc(hidden)]
    pub fn with_tuning(group_size: NonZeroUsize, tuning: Tuning) -> Self {
        GroupedHull {
            places: SlotMap::with_key(),
            groups: Vec::new(),
            open: Vec::new(),
            group_size,
            tuning,
        }
    }

    /// The most points in a group. O(1).
    pub fn group_size(&self) -> NonZeroUsize {
        self.group_size
    }

    /// Regroups all points, under the same keys. O(n log s).
    pub fn set_group_size(&mut self, group_size: NonZeroUsize) {
        self.group_size = group_size;
        self.open = Vec::new();
        for group in std::mem::take(&mut self.groups) {
            for (key, point) in group.hull.iter() {
                self.place(group.keys[key], point.clone());
            }
        }
    }

    /// Adds a point, even at a position that has one. Amortized O(log s).
    pub fn insert(&mut self, point: Point<C>) -> PointKey {
        let key = self.places.insert(Place::default());
        self.place(key, point);
        key
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(log s).
    pub fn remove(&mut self, key: PointKey) -> Option<Point<C>> {
        let Place { group, key } = self.places.remove(key)?;
        let hull = &mut self.groups[group].hull;
        if hull.len() == self.group_size.get() {
            self.open.push(group);
        }
        let point = hull.remove(key);
        if self.is_sparse() {
            self.set_group_size(self.group_size);
        }
        point
    }

    /// The number of points. O(1).
    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// Whether there are no points. O(1).
    pub fn is_empty(&self) -> bool {
        self.places.is_empty()
    }

    /// A key's point, or `None` once it is removed. O(1).
    pub fn get(&self, key: PointKey) -> Option<&Point<C>> {
        let place = self.places.get(key)?;
        self.groups[place.group].hull.get(place.key)
    }

    /// All points with their keys, in no particular order. O(n).
    pub fn iter(&self) -> impl Iterator<Item = (PointKey, &Point<C>)> {
        self.groups.iter().flat_map(|group| {
            let points = group.hull.iter();
            points.map(|(key, point)| (group.keys[key], point))
        })
    }

    /// Removes all points. Their keys stay invalid. Linear in the greatest size so far.
    pub fn clear(&mut self) {
        self.places.clear();
        (self.groups, self.open) = (Vec::new(), Vec::new());
    }

    /// Removes the points that `keep` rejects. O(n), and amortized O(log s) for each removed.
    pub fn retain(&mut self, mut keep: impl FnMut(PointKey, &Point<C>) -> bool) {
        let rejected = self.iter().filter(|&(key, point)| !keep(key, point));
        for key in rejected.map(|(key, _)| key).collect::<Vec<_>>() {
            self.remove(key);
        }
    }

    /// As [`DynamicHull::extreme`]. O((1 + n/s) log s).
    pub fn extreme(&self, direction: &Point<C>) -> Option<Vertex<C>> {
        let extreme_of = |group: &Group<C>| Some(group.rename(group.hull.extreme(direction)?));
        self.groups.iter().filter_map(extreme_of).max_by(|a, b| {
            compare_along(direction, &a.point, &b.point).then_with(|| a.point.cmp(&b.point))
        })
    }

    /// As [`DynamicHull::tangents`]. O((1 + n/s) log s).
    pub fn tangents(&self, from: &Point<C>) -> Option<[Vertex<C>; 2]> {
        let mut touched = Vec::with_capacity(2 * self.groups.len());
        for group in self.groups.iter().filter(|group| !group.hull.is_empty()) {
            touched.extend(group.hull.tangents(from)?.map(|it| group.rename(it)));
        }
        let [previous, next] = [Orientation::CounterClockwise, Orientation::Clockwise]
            .map(|outward| outermost(from, outward, &touched));
        Some([previous?, next?])
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        ensure!(!self.is_sparse());
        ensure!(self.iter().count() == self.len());
        ensure!(self.iter().all(|(key, point)| self.get(key) == Some(point)));
        for (index, group) in self.groups.iter().enumerate() {
            group.hull.check_invariants()?;
            let listings = self.open.iter().filter(|&&open| open == index).count();
            ensure!(group.hull.len() <= self.group_size.get());
            ensure!(listings == usize::from(group.hull.len() < self.group_size.get()));
        }
        Ok(())
    }

    /// A group is made only when all are full, so by now half the points have left.
    fn is_sparse(&self) -> bool {
        2 * self.len() < self.groups.len().saturating_sub(1) * self.group_size.get()
    }

    fn place(&mut self, key: PointKey, point: Point<C>) {
        let index = self.open.pop().unwrap_or_else(|| {
            self.groups.push(Group {
                hull: DynamicHull::with_tuning(self.tuning),
                keys: SecondaryMap::new(),
            });
            self.groups.len() - 1
        });
        let group = &mut self.groups[index];
        let inner = group.hull.insert(point);
        group.keys.insert(inner, key);
        if group.hull.len() < self.group_size.get() {
            self.open.push(index);
        }
        self.places[key] = Place {
            group: index,
            key: inner,
        };
    }
}

/// The vertex seen farthest round from a point, and of several the most distant.
/// `None` if the vertices surround the point: then the winner of a scan fails to beat them all.
fn outermost<C: Coordinate>(
    from: &Point<C>,
    outward: Orientation,
    vertices: &[Vertex<C>],
) -> Option<Vertex<C>> {
    let beats = |a: &Vertex<C>, b: &Vertex<C>| match orientation(from, &b.point, &a.point) {
        Orientation::Collinear => a.point == b.point || a.point.cmp(&b.point) == b.point.cmp(from),
        turn => turn == outward,
    };
    let better = |best, other| if beats(other, best) { other } else { best };
    let best = vertices.iter().reduce(better)?;
    let beats_all = vertices.iter().all(|other| beats(best, other));
    beats_all.then(|| best.clone())
}

impl<C: Coordinate> fmt::Debug for GroupedHull<C> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}

impl<C: Coordinate> Extend<Point<C>> for GroupedHull<C> {
    fn extend<I: IntoIterator<Item = Point<C>>>(&mut self, points: I) {
        points.into_iter().for_each(|point| _ = self.insert(point));
    }
}
