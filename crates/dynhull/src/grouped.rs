//! The trade-off between insertions and queries: many small hulls in place of one.

use std::fmt;
use std::num::NonZeroUsize;

use dynhull_keys::KeyTable;
use dynhull_predicates::{compare_along, ensure, orientation};
use slotmap::SecondaryMap;

use crate::{Coordinate, DynamicHull, Orientation, Point, PointKey, Tuning, Vertex};

/// A group may take this many points however small s is, so that they share the fixed cost of a
/// hull. It is a constant, so the bounds are those for s.
const LEAST_CAPACITY: usize = 64;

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
    group: u32,
    key: PointKey,
}

/// A multiset of points kept in groups of s, for many updates and few queries.
///
/// Updates take amortized O(log s) and queries O((1 + n/s) log s), where a logarithm
/// is at least 1. Answers are those of [`DynamicHull`], whatever s is. Space is linear in the
/// current size for every s, since a group has room for at least 64 points.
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
    places: KeyTable<PointKey, Place>,
    groups: Vec<Group<C>>,
    /// The groups that are not full.
    open: Vec<usize>,
    /// The most points since they were last regrouped, which the groups have room for.
    peak_len: usize,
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
            places: KeyTable::new(),
            groups: Vec::new(),
            open: Vec::new(),
            peak_len: 0,
            group_size,
            tuning,
        }
    }

    /// The s of the bounds, as it was last set. O(1).
    pub fn group_size(&self) -> NonZeroUsize {
        self.group_size
    }

    /// Regroups all points, under the same keys. O(n log s).
    pub fn set_group_size(&mut self, group_size: NonZeroUsize) {
        self.group_size = group_size;
        (self.open, self.peak_len) = (Vec::new(), self.len());
        for group in std::mem::take(&mut self.groups) {
            for (key, point) in group.hull.iter() {
                self.place(group.keys[key], point.clone());
            }
        }
    }

    /// Adds a point, even at a position that has one. Amortized O(log s).
    pub fn insert(&mut self, point: Point<C>) -> PointKey {
        let key = self.places.insert(Place::default());
        self.peak_len = self.peak_len.max(self.len());
        self.place(key, point);
        key
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(log s).
    pub fn remove(&mut self, key: PointKey) -> Option<Point<C>> {
        let Place { group, key } = self.places.remove(key)?;
        let (group, capacity) = (group as usize, self.capacity());
        let hull = &mut self.groups[group].hull;
        if hull.len() == capacity {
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
        self.groups[place.group as usize].hull.get(place.key)
    }

    /// All points with their keys, in no particular order. O(n).
    pub fn iter(&self) -> impl Iterator<Item = (PointKey, &Point<C>)> {
        self.groups.iter().flat_map(|group| {
            let points = group.hull.iter();
            points.map(|(key, point)| (group.keys[key], point))
        })
    }

    /// Removes all points. Their keys stay invalid. O(n).
    pub fn clear(&mut self) {
        self.places.clear();
        (self.groups, self.open, self.peak_len) = (Vec::new(), Vec::new(), 0);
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
        ensure!(self.groups.len() <= self.peak_len.div_ceil(self.capacity()));
        ensure!(self.iter().count() == self.len());
        ensure!(self.iter().all(|(key, point)| self.get(key) == Some(point)));
        for (index, group) in self.groups.iter().enumerate() {
            group.hull.check_invariants()?;
            let listings = self.open.iter().filter(|&&open| open == index).count();
            ensure!(group.hull.len() <= self.capacity());
            ensure!(listings == usize::from(group.hull.len() < self.capacity()));
        }
        Ok(())
    }

    /// The most points in a group. Tests, which lower the cut-off, get groups as small as they ask.
    fn capacity(&self) -> usize {
        let least = LEAST_CAPACITY.min(self.tuning.cut_off);
        self.group_size.get().max(least)
    }

    /// Whether half the points have left, which pays for regrouping the rest. A group is made only
    /// when all are full, so until then the groups are half full on average.
    fn is_sparse(&self) -> bool {
        2 * self.len() < self.peak_len
    }

    fn place(&mut self, key: PointKey, point: Point<C>) {
        let index = self.open.pop().unwrap_or_else(|| {
            self.groups.push(Group {
                hull: DynamicHull::with_tuning(self.tuning),
                keys: SecondaryMap::new(),
            });
            self.groups.len() - 1
        });
        let capacity = self.capacity();
        let group = &mut self.groups[index];
        let inner = group.hull.insert(point);
        group.keys.insert(inner, key);
        if group.hull.len() < capacity {
            self.open.push(index);
        }
        *self.places.get_mut(key).expect("the key is live") = Place {
            group: index as u32,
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
