//! An upper hull in two arrays: the fastest there is while it is small.

use dynhull_predicates::chain::{self, is_corner};
use dynhull_predicates::{Coordinate, Point, Side, counters};

use crate::{Half, Probe, Search, partition};

/// Every third cache line or so; the hardware fetches some of the rest.
const READ_AHEAD_STRIDE: usize = 8;
const MOST_READS_AHEAD: usize = 16;

/// Up to this many entries change arrays one by one; more do so in one pass.
const FEW: usize = 8;

type Entry<C, K> = (Point<C>, K);

/// The upper hull of points with distinct keys. Queries take O(log n) and updates O(n), so its
/// users bound its size by a constant. See the [crate's example](crate).
#[derive(Clone, Debug)]
pub struct FlatHull<C, K> {
    hull: Vec<Entry<C, K>>,
    /// Ascending, but for the last `unsorted`. Only a removal needs their order, so it sorts them.
    hidden: Vec<Entry<C, K>>,
    unsorted: usize,
}

impl<C, K> Default for FlatHull<C, K> {
    fn default() -> Self {
        FlatHull {
            hull: Vec::new(),
            hidden: Vec::new(),
            unsorted: 0,
        }
    }
}

/// The number of entries less than the point.
#[inline]
fn rank<C: Coordinate, K>(entries: &[Entry<C, K>], point: &Point<C>) -> usize {
    partition::<8>(entries.len(), |index| entries[index].0 < *point)
}

/// Inserts without doubling the capacity, since a tree has thousands of these arrays.
#[inline]
fn insert_snugly<T>(entries: &mut Vec<T>, index: usize, entry: T) {
    if entries.len() == entries.capacity() {
        entries.reserve_exact(entries.len() / 2 + 4);
    }
    entries.insert(index, entry);
}

impl<C: Coordinate, K: Copy + Eq> FlatHull<C, K> {
    /// The number of points, on the hull or not.
    #[inline]
    pub fn len(&self) -> usize {
        self.hull.len() + self.hidden.len()
    }

    /// Whether there are no points.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.hull.is_empty()
    }

    /// The vertices, left to right.
    #[inline]
    pub fn hull(&self) -> &[Entry<C, K>] {
        &self.hull
    }

    /// The vertices strictly between two positions, left to right.
    pub fn vertices_between(&self, [left, right]: [&Point<C>; 2]) -> &[Entry<C, K>] {
        let before_right = &self.hull[..rank(&self.hull, right)];
        let start = partition::<8>(before_right.len(), |index| before_right[index].0 <= *left);
        &before_right[start..]
    }

    /// All entries: the vertices, and then the rest.
    pub fn iter(&self) -> impl Iterator<Item = &Entry<C, K>> {
        self.hull.iter().chain(&self.hidden)
    }

    /// Starts loading the hull, so that a search soon after does not wait for each part in turn.
    #[inline]
    pub fn read_ahead(&self) {
        let stride = READ_AHEAD_STRIDE.max(self.hull.len() / MOST_READS_AHEAD);
        let mut index = stride / 2;
        while let Some(entry) = self.hull.get(index) {
            std::hint::black_box(entry.1);
            index += stride;
        }
    }

    /// All entries, ascending.
    pub fn into_sorted(mut self) -> Vec<Entry<C, K>> {
        self.sort_hidden();
        merge(self.hull, self.hidden)
    }

    /// Adds a point, even at a position that has one, and says whether it is a vertex.
    pub fn insert(&mut self, point: Point<C>, key: K) -> bool {
        let hull = &self.hull;
        let index = rank(hull, &point);
        let is_hidden = hull.get(index).is_some_and(|next| {
            next.0 == point
                || index
                    .checked_sub(1)
                    .is_some_and(|previous| !is_corner(&hull[previous].0, &point, &next.0))
        });
        if is_hidden {
            let end = self.hidden.len();
            self.unsorted += 1;
            insert_snugly(&mut self.hidden, end, (point, key));
            return false;
        }
        let (mut start, mut end) = (index, index);
        while start >= 2 && !is_corner(&hull[start - 2].0, &hull[start - 1].0, &point) {
            start -= 1;
        }
        while end + 2 <= hull.len() && !is_corner(&point, &hull[end].0, &hull[end + 1].0) {
            end += 1;
        }
        if start < end {
            self.unsorted += end - start;
            self.hidden.extend(self.hull.drain(start + 1..end));
            let covered = std::mem::replace(&mut self.hull[start], (point, key));
            self.hidden.push(covered);
        } else {
            insert_snugly(&mut self.hull, start, (point, key));
        }
        true
    }

    /// Inserts many entries, in one pass if they are many enough.
    pub fn extend(&mut self, entries: impl ExactSizeIterator<Item = Entry<C, K>>) {
        if entries.len() * 8 < self.len() + 8 {
            return entries.for_each(|(point, key)| _ = self.insert(point, key));
        }
        let mut entries: Vec<_> = entries.collect();
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        let candidates = merge(std::mem::take(&mut self.hull), entries);
        self.rebuild(candidates);
    }

    /// Removes the entry, and says whether it was there.
    pub fn remove(&mut self, point: &Point<C>, key: K) -> bool {
        self.sort_hidden();
        let index = rank(&self.hull, point);
        if self.hull.get(index).is_some_and(|entry| entry.1 == key) {
            self.hull.remove(index);
            self.mend(index);
            return true;
        }
        let first = rank(&self.hidden, point);
        let mut copies = self.hidden[first..]
            .iter()
            .take_while(|entry| entry.0 == *point);
        copies
            .position(|entry| entry.1 == key)
            .map(|offset| self.hidden.remove(first + offset))
            .is_some()
    }

    /// Removes the entries that `keep` rejects.
    pub fn retain(&mut self, mut keep: impl FnMut(&Entry<C, K>) -> bool) {
        counters::work(self.len());
        self.sort_hidden();
        let vertices = self.hull.len();
        self.hull.retain(&mut keep);
        self.hidden.retain(keep);
        if self.hull.len() < vertices && !self.hidden.is_empty() {
            let FlatHull { hull, hidden, .. } = std::mem::take(self);
            self.rebuild(merge(hull, hidden));
        }
    }

    /// Removes every point that is not a vertex.
    #[inline]
    pub fn forget_hidden(&mut self) {
        self.hidden.clear();
        self.unsorted = 0;
    }

    #[inline]
    fn sort_hidden(&mut self) {
        if self.unsorted > 0 {
            self.sort_newly_hidden();
        }
    }

    #[inline(never)]
    fn sort_newly_hidden(&mut self) {
        let sorted = self.hidden.len() - std::mem::take(&mut self.unsorted);
        if self.hidden.len() - sorted > FEW {
            let mut rest = self.hidden.split_off(sorted);
            rest.sort_unstable_by(|a, b| a.0.cmp(&b.0));
            self.hidden = merge(std::mem::take(&mut self.hidden), rest);
            return;
        }
        for end in sorted..self.hidden.len() {
            let index = rank(&self.hidden[..end], &self.hidden[end].0);
            self.hidden[index..=end].rotate_right(1);
        }
    }

    /// Makes the hull of ascending candidates, which cover all that is hidden already.
    fn rebuild(&mut self, candidates: Vec<Entry<C, K>>) {
        let mut covered = Vec::new();
        self.hull = Vec::with_capacity(candidates.len());
        for entry in candidates {
            chain::push_owned(&mut self.hull, entry, |entry| covered.push(entry));
        }
        if !covered.is_empty() {
            self.unsorted += covered.len();
            self.hidden.reserve_exact(covered.len());
            self.hidden.append(&mut covered);
            self.hull.shrink_to(2 * self.hull.len());
        }
    }

    /// Raises the hidden points that a vertex, now gone from `index`, was covering.
    fn mend(&mut self, index: usize) {
        if self.hidden.is_empty() {
            return;
        }
        let (left, right) = (
            index.checked_sub(1).map(|index| &self.hull[index].0),
            self.hull.get(index).map(|entry| &entry.0),
        );
        let start = left.map_or(0, |left| {
            self.hidden.partition_point(|entry| entry.0 <= *left)
        });
        let slab = (start..)
            .zip(&self.hidden[start..])
            .take_while(|(_, entry)| right.is_none_or(|right| entry.0 < *right));
        let chord = left.zip(right);
        let mut raised = slab
            .filter(|(_, entry)| chord.is_none_or(|(left, right)| is_corner(left, &entry.0, right)))
            .peekable();
        if raised.peek().is_none() {
            return;
        }
        let mut corners = Vec::with_capacity(8);
        let raised = raised.map(|(slot, entry)| (Some(slot), &entry.0));
        for corner in left
            .map(|left| (None, left))
            .into_iter()
            .chain(raised)
            .chain(right.map(|right| (None, right)))
        {
            chain::push(&mut corners, corner, |corner| corner.1, drop);
        }
        let slots: Vec<usize> = corners.into_iter().filter_map(|corner| corner.0).collect();
        if slots.len() > FEW {
            let (mut leaving, mut slots) = (slots.into_iter().peekable(), 0..);
            let raised = self.hidden.extract_if(.., |_| {
                slots
                    .next()
                    .is_some_and(|slot| leaving.next_if_eq(&slot).is_some())
            });
            self.hull.splice(index..index, raised);
        } else {
            for slot in slots.into_iter().rev() {
                insert_snugly(&mut self.hull, index, self.hidden.remove(slot));
            }
        }
    }

    /// The index of the first vertex whose outgoing edge fails the test, or of the last.
    #[inline(always)]
    fn search(&self, passes: impl Fn(&Point<C>, &Point<C>) -> bool) -> usize {
        let hull = self.hull.as_slice();
        partition::<4>(hull.len().saturating_sub(1), |index| {
            passes(&hull[index].0, &hull[index + 1].0)
        })
    }

    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        let all = self.clone().into_sorted();
        let is_hull = chain::upper_hull(all)
            .iter()
            .map(|entry| &entry.0)
            .eq(self.hull.iter().map(|entry| &entry.0));
        let sorted = &self.hidden[..self.hidden.len() - self.unsorted];
        let is_sorted = sorted.is_sorted_by(|a, b| a.0 <= b.0);
        (is_hull && is_sorted)
            .then_some(())
            .ok_or_else(|| "flat hull: the arrays are a hull and the sorted rest".into())
    }
}

fn merge<C: Coordinate, K: Copy>(
    first: Vec<Entry<C, K>>,
    second: Vec<Entry<C, K>>,
) -> Vec<Entry<C, K>> {
    if first.is_empty() || second.is_empty() {
        return if first.is_empty() { second } else { first };
    }
    let mut merged = Vec::new();
    chain::merge_into(&mut merged, &first, &second);
    merged
}

impl<C: Coordinate, K: Copy + Eq> Search<C> for FlatHull<C, K> {
    type Key = K;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Option<(K, &Point<C>)> {
        self.hull
            .get(self.search(ascends))
            .map(|(point, key)| (*key, point))
    }

    #[inline(always)]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, K> {
        let index =
            self.search(|left, right| Half::Upper.tangent_passes(from, side, [left, right]));
        let Some((found, key)) = self.hull.get(index) else {
            return Probe::Nothing;
        };
        let before = match side {
            Side::Left => index + 1,
            Side::Right => index.wrapping_sub(1),
        };
        Probe::conclude(
            from,
            side,
            (*key, found),
            self.hull.get(before).map(|entry| &entry.0),
        )
    }

    #[inline]
    fn outermost(&self, side: Side) -> Option<(K, &Point<C>)> {
        let (point, key) = match side {
            Side::Left => self.hull.first()?,
            Side::Right => self.hull.last()?,
        };
        Some((*key, point))
    }
}
