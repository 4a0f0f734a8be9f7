//! An upper hull in two balanced trees.

use dynhull_chain::{Half, Probe, Search};
use dynhull_predicates::chain::{self, is_corner};
use dynhull_predicates::{Coordinate, Point, Side};
use dynhull_splitter::{End, Finger, FingerTree};

/// Names a point of an [`IncrementalHull`] until it is removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IncrementalKey(Finger);

#[derive(Clone, Debug)]
struct Stored<C, T> {
    point: Point<C>,
    value: T,
    corner: Option<Finger>,
}

#[derive(Clone, Debug)]
struct Corner<C> {
    point: Point<C>,
    /// The next vertex, so that a search sees whole edges.
    next: Option<Point<C>>,
    key: IncrementalKey,
}

/// The upper hull of a multiset of points, each with a value.
///
/// See the [crate's example](crate), and [`UpperHull`](crate::UpperHull) for the queries.
#[derive(Clone, Debug)]
pub struct IncrementalHull<C, T = ()> {
    /// Every point, ascending.
    points: FingerTree<Stored<C, T>>,
    hull: FingerTree<Corner<C>>,
}

impl<C, T> Default for IncrementalHull<C, T> {
    fn default() -> Self {
        IncrementalHull {
            points: FingerTree::new(),
            hull: FingerTree::new(),
        }
    }
}

const LIVE: &str = "the two trees name each other's live elements";

fn towards(side: Side) -> End {
    match side {
        Side::Left => End::Front,
        Side::Right => End::Back,
    }
}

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
        let place = self.points.partition_point(|stored| stored.point < point);
        let right = self.hull.partition_point(|corner| corner.point < point);
        let stored = Stored {
            point,
            value,
            corner: None,
        };
        let key = IncrementalKey(self.points.insert_at(place, stored).expect(LIVE));
        self.raise(key, right);
        key
    }

    /// Removes a point, or returns `None` if that was done before. Amortized O(1)
    /// for a hidden point; for a vertex, linear in the points between its neighbours.
    pub fn remove(&mut self, key: IncrementalKey) -> Option<(Point<C>, T)> {
        let corner = self.points.get(key.0)?.corner;
        let gap = corner.map(|corner| [self.hull.prev(corner), self.hull.next(corner)]);
        if let Some(corner) = corner {
            self.lower(corner);
        }
        let Stored { point, value, .. } = self.points.remove(key.0)?;
        if let Some([left, right]) = gap {
            let stored = |corner: Finger| self.corner(corner).key.0;
            let (start, end) = (
                left.map_or(self.points.first(), |left| self.points.next(stored(left))),
                right.map(stored),
            );
            let slab = std::iter::successors(start, |&finger| self.points.next(finger));
            let slab: Vec<_> = slab.take_while(|&finger| Some(finger) != end).collect();
            slab.into_iter()
                .for_each(|finger| self.raise(IncrementalKey(finger), right));
        }
        Some((point, value))
    }

    /// The next vertex of the hull; `None` at its end, or for a key that is no vertex. O(1).
    pub fn neighbor(
        &self,
        vertex: IncrementalKey,
        side: Side,
    ) -> Option<(IncrementalKey, &Point<C>)> {
        let corner = self
            .hull
            .neighbor(self.points.get(vertex.0)?.corner?, towards(side))?;
        Some(self.vertex(corner))
    }

    /// Puts a point on the hull, just before `right`, if it belongs there.
    /// Each vertex that it covers paid for that when it was raised.
    fn raise(&mut self, key: IncrementalKey, right: Option<Finger>) {
        let point = self.points.get(key.0).expect(LIVE).point.clone();
        let left = right.map_or(self.hull.last(), |right| self.hull.prev(right));
        let around = [left, right].map(|corner| corner.map(|corner| &self.corner(corner).point));
        if around.contains(&Some(&point))
            || matches!(around, [Some(left), Some(right)] if !is_corner(left, &point, right))
        {
            return;
        }
        let raised = self
            .hull
            .insert_at(
                right,
                Corner {
                    point,
                    next: None,
                    key,
                },
            )
            .expect(LIVE);
        self.points.get_mut(key.0).expect(LIVE).corner = Some(raised);
        self.link(left, Some(raised));
        self.link(Some(raised), right);
        for side in Side::BOTH {
            while let Some(near) = self.hull.neighbor(raised, towards(side))
                && let (
                    Some(before),
                    Corner {
                        point,
                        next: Some(after),
                        ..
                    },
                ) = (self.hull.prev(near), self.corner(near))
                && !is_corner(&self.corner(before).point, point, after)
            {
                self.lower(near);
            }
        }
    }

    fn lower(&mut self, corner: Finger) {
        self.link(self.hull.prev(corner), self.hull.next(corner));
        let key = self.hull.remove(corner).expect(LIVE).key;
        self.points.get_mut(key.0).expect(LIVE).corner = None;
    }

    fn link(&mut self, left: Option<Finger>, right: Option<Finger>) {
        let next = right.map(|right| self.corner(right).point.clone());
        if let Some(left) = left {
            self.hull.get_mut(left).expect(LIVE).next = next;
        }
    }

    fn corner(&self, corner: Finger) -> &Corner<C> {
        self.hull.get(corner).expect(LIVE)
    }

    fn vertex(&self, corner: Finger) -> (IncrementalKey, &Point<C>) {
        let corner = self.corner(corner);
        (corner.key, &corner.point)
    }

    fn search(&self, passes: impl Fn(&Point<C>, &Point<C>) -> bool) -> Option<Finger> {
        self.hull.partition_point(|corner| {
            corner
                .next
                .as_ref()
                .is_some_and(|next| passes(&corner.point, next))
        })
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        self.points.check_invariants()?;
        self.hull.check_invariants()?;
        let expected = chain::upper_hull(self.iter().map(|(point, _)| (point.clone(), ())));
        let nexts = expected
            .iter()
            .skip(1)
            .map(|(next, ())| Some(next))
            .chain([None]);
        let edges = expected.iter().map(|(point, ())| point).zip(nexts);
        let holds = self.iter().is_sorted_by_key(|(point, _)| point)
            && edges.eq(self
                .hull
                .iter()
                .map(|corner| (&corner.point, corner.next.as_ref())))
            && self
                .points
                .iter()
                .filter_map(|stored| stored.corner)
                .eq(self.hull.iter().with_fingers().map(|(finger, _)| finger));
        holds
            .then_some(())
            .ok_or_else(|| "incremental hull: the corners are the hull of the sorted points".into())
    }
}

impl<C: Coordinate, T> Search<C> for IncrementalHull<C, T> {
    type Key = IncrementalKey;

    fn summit(
        &self,
        ascends: &impl Fn(&Point<C>, &Point<C>) -> bool,
    ) -> Option<(IncrementalKey, &Point<C>)> {
        self.search(ascends).map(|corner| self.vertex(corner))
    }

    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, IncrementalKey> {
        let Some(found) =
            self.search(|left, right| Half::Upper.tangent_passes(from, side, [left, right]))
        else {
            return Probe::Nothing;
        };
        let before = self.hull.neighbor(found, towards(side.opposite()));
        Probe::conclude(
            from,
            side,
            self.vertex(found),
            before.map(|before| self.vertex(before).1),
        )
    }

    fn outermost(&self, side: Side) -> Option<(IncrementalKey, &Point<C>)> {
        self.hull
            .end(towards(side))
            .map(|corner| self.vertex(corner))
    }
}
