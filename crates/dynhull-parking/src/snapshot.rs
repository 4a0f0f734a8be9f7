//! A copy of a short hull in one array, so that a query is one search instead of one for each level.
//!
//! Mending the copy takes queries on the core. Every update earns a fraction of one, and the copy is
//! dropped when the hull changes faster than that pays for. So it adds O(log n) to an update at most,
//! and next to nothing where it is of no use.

use dynhull_chain::{FlatHull, Search, UpperHull};
use dynhull_interval_tree::{DynamicUpperHull, UpperKey};
use dynhull_predicates::{Coordinate, Point, Side, counters, ensure};

/// The updates that pay for one query.
const QUERY_PRICE: usize = 16;

/// The first copy is tried as soon as updates have paid for this many vertices.
const FIRST_VERTICES: usize = 256;

/// The most queries that are saved up for mending. Where every removal is of a vertex, the copy
/// costs more than it saves, and should go soon.
const MOST_MENDS: usize = 64;

/// After each drop the wait for the next copy doubles, up to this many times the full credit.
const LONGEST_WAIT: usize = 32;

/// The most credit that is saved up, which is enough to take the longest copy.
fn full_credit(most_vertices: usize) -> usize {
    QUERY_PRICE * (most_vertices + 1)
}

#[derive(Clone, Debug)]
pub(crate) struct Snapshot<C> {
    /// The vertices of the core's hull, and no other point.
    hull: Option<FlatHull<C, UpperKey>>,
    /// Updates that have not yet been spent on queries.
    credit: usize,
    /// The credit at which a missing copy is taken again.
    wait: usize,
    most_vertices: usize,
}

impl<C: Coordinate> Snapshot<C> {
    /// With a limit of zero, no copy is ever taken.
    pub(crate) fn new(most_vertices: usize) -> Self {
        Snapshot {
            hull: None,
            credit: 0,
            wait: if most_vertices == 0 {
                usize::MAX
            } else {
                full_credit(most_vertices.min(FIRST_VERTICES))
            },
            most_vertices,
        }
    }

    #[inline(always)]
    pub(crate) fn hull(&self) -> Option<&FlatHull<C, UpperKey>> {
        self.hull.as_ref()
    }

    /// Credits some updates. The core must be up to date.
    #[inline]
    pub(crate) fn earn<T>(&mut self, updates: usize, core: &DynamicUpperHull<C, T>) {
        self.credit = self.credit.saturating_add(updates);
        if self.hull.is_none() && self.credit >= self.wait {
            self.take(core);
        }
    }

    #[cold]
    fn take<T>(&mut self, core: &DynamicUpperHull<C, T>) {
        counters::event("snapshot taken");
        self.hull = Some(FlatHull::default());
        self.credit = self.credit.min(full_credit(self.most_vertices));
        self.fill([None, None], core);
    }

    /// Follows an insertion into the core. Returns false only if the hull is as it was.
    #[inline]
    pub(crate) fn insert(&mut self, point: &Point<C>, place: UpperKey) -> bool {
        let Some(hull) = &mut self.hull else {
            return true;
        };
        let is_vertex = hull.insert(point.clone(), place);
        hull.forget_hidden();
        if hull.len() > self.most_vertices {
            self.give_up();
        }
        is_vertex
    }

    /// Follows a removal that the core has made.
    #[inline]
    pub(crate) fn remove<T>(
        &mut self,
        point: &Point<C>,
        place: UpperKey,
        core: &DynamicUpperHull<C, T>,
    ) {
        if let Some(hull) = &mut self.hull
            && hull.remove(point, place)
        {
            let vertices = hull.hull();
            let (before, after) = vertices.split_at(vertices.partition_point(|it| it.0 < *point));
            let gap = [before.last(), after.first()].map(|end| Some(end?.0.clone()));
            self.credit = self.credit.min(full_credit(MOST_MENDS));
            self.fill(gap, core);
        }
    }

    /// Drops the copy, because the core has changed in some other way. Unlike
    /// [`give_up`](Self::give_up), this does not lengthen the wait for the next copy.
    pub(crate) fn invalidate(&mut self) {
        self.hull = None;
    }

    /// Copies the core's vertices between two of them, where `None` stands beyond that end.
    #[inline(never)]
    fn fill<T>(&mut self, [left, right]: [Option<Point<C>>; 2], core: &DynamicUpperHull<C, T>) {
        let first = match &left {
            Some(left) => core.touch(left, Side::Right),
            None => core.end(Side::Left),
        };
        let vertices = std::iter::successors(first, |(_, point)| core.touch(point, Side::Right));
        for (place, point) in vertices {
            match self.credit.checked_sub(QUERY_PRICE) {
                Some(rest) if self.hull.is_some() => self.credit = rest,
                Some(_) => return,
                None => return self.give_up(),
            }
            if Some(point) == right.as_ref() {
                return;
            }
            self.insert(point, place);
        }
    }

    fn give_up(&mut self) {
        counters::event("snapshot dropped");
        (self.hull, self.credit) = (None, 0);
        self.wait = (2 * self.wait).min(LONGEST_WAIT * full_credit(self.most_vertices));
    }

    pub(crate) fn check<T>(&self, core: &DynamicUpperHull<C, T>) -> Result<(), String> {
        if let Some(hull) = &self.hull {
            let copied = hull.iter().map(|(point, _)| point);
            ensure!(copied.eq(core.vertices().map(|(_, point)| point)));
            ensure!(
                hull.iter()
                    .all(|(point, place)| core.get(*place).is_some_and(|it| it.0 == point))
            );
        }
        Ok(())
    }
}
