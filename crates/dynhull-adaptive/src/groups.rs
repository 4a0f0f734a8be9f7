//! The trade-off between insertions and queries: many small hulls in place of one.

use std::fmt;
use std::num::NonZeroUsize;

use dynhull_chain::{Corner, Outline};
use dynhull_keys::{DefaultKey, Key, KeyTable, PointStore};
use dynhull_predicates::{Coordinate, Orientation, Point, compare_along, ensure, orientation};
use slotmap::SecondaryMap;

use crate::{AdaptiveHull, Policy, Tuning};

/// A group may take this many points however small s is, so that they share the fixed cost of a
/// hull. It is a constant, so the bounds are those for s.
const LEAST_CAPACITY: usize = 64;

#[derive(Clone)]
struct Group<C: Coordinate, K: Key> {
    hull: AdaptiveHull<C, K>,
    /// From the hull's own keys to the public ones.
    keys: SecondaryMap<K, K>,
}

impl<C: Coordinate, K: Key> Group<C, K> {
    fn rename(&self, (key, point): Corner<C, K>) -> Corner<C, K> {
        (self.keys[key], point)
    }
}

#[derive(Clone, Copy, Default)]
struct Place<K> {
    group: u32,
    key: K,
}

/// A multiset of points under keys of type `K`, kept in groups of s, each with its own hull.
///
/// Updates take amortized O(log s) and queries O((1 + n/s) log s), where a logarithm is at least 1.
/// Answers are those of one hull of all points, whatever s is. Space is linear in the current size.
///
/// ```
/// use std::num::NonZeroUsize;
/// use dynhull_adaptive::{Groups, Point};
///
/// let mut groups: Groups<i32> = Groups::new(NonZeroUsize::new(100).unwrap());
/// for x in 0..1000 {
///     groups.insert(Point::new(x, x * x)?);
/// }
/// assert_eq!(groups.extreme(&Point::new(10, -1)?).unwrap().1, Point::new(5, 25)?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Groups<C: Coordinate, K: Key = DefaultKey> {
    places: KeyTable<K, Place<K>>,
    groups: Vec<Group<C, K>>,
    /// The groups that are not full.
    open: Vec<usize>,
    /// The most points since they were last regrouped, which the groups have room for.
    peak_len: usize,
    group_size: NonZeroUsize,
    tuning: Tuning,
}

impl<C: Coordinate, K: Key> Groups<C, K> {
    /// No points. O(1).
    pub fn new(group_size: NonZeroUsize) -> Self {
        Self::with_tuning(group_size, Tuning::DEFAULT)
    }

    /// No points, and thresholds of one's own. O(1).
    pub fn with_tuning(group_size: NonZeroUsize, tuning: Tuning) -> Self {
        Groups {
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
    pub fn insert(&mut self, point: Point<C>) -> K {
        let key = self.places.insert(Place::default());
        self.peak_len = self.peak_len.max(self.len());
        self.place(key, point);
        key
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(log s).
    pub fn remove(&mut self, key: K) -> Option<Point<C>> {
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
    pub fn get(&self, key: K) -> Option<&Point<C>> {
        let place = self.places.get(key)?;
        self.groups[place.group as usize].hull.get(place.key)
    }

    /// All points with their keys, in no particular order. O(n).
    pub fn iter(&self) -> impl Iterator<Item = (K, &Point<C>)> {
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
    pub fn retain(&mut self, mut keep: impl FnMut(K, &Point<C>) -> bool) {
        let rejected = self.iter().filter(|&(key, point)| !keep(key, point));
        for key in rejected.map(|(key, _)| key).collect::<Vec<_>>() {
            self.remove(key);
        }
    }

    /// As [`Outline::extreme`]. O((1 + n/s) log s).
    pub fn extreme(&self, direction: &Point<C>) -> Option<Corner<C, K>> {
        let extreme_of = |group: &Group<C, K>| Some(group.rename(group.hull.extreme(direction)?));
        self.groups
            .iter()
            .filter_map(extreme_of)
            .max_by(|a, b| compare_along(direction, &a.1, &b.1).then_with(|| a.1.cmp(&b.1)))
    }

    /// As [`Outline::tangents`]. O((1 + n/s) log s).
    pub fn tangents(&self, from: &Point<C>) -> Option<[Corner<C, K>; 2]> {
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

    fn place(&mut self, key: K, point: Point<C>) {
        let index = self.open.pop().unwrap_or_else(|| {
            self.groups.push(Group {
                hull: AdaptiveHull::with_tuning(Policy::Paper, self.tuning),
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
fn outermost<C: Coordinate, K: Key>(
    from: &Point<C>,
    outward: Orientation,
    vertices: &[Corner<C, K>],
) -> Option<Corner<C, K>> {
    let beats = |a: &Corner<C, K>, b: &Corner<C, K>| match orientation(from, &b.1, &a.1) {
        Orientation::Collinear => a.1 == b.1 || a.1.cmp(&b.1) == b.1.cmp(from),
        turn => turn == outward,
    };
    let better = |best, other| if beats(other, best) { other } else { best };
    let best = vertices.iter().reduce(better)?;
    let beats_all = vertices.iter().all(|other| beats(best, other));
    beats_all.then(|| best.clone())
}

impl<C: Coordinate, K: Key> fmt::Debug for Groups<C, K> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.iter()).finish()
    }
}
