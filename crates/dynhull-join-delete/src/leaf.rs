//! A bounded number of points in a sorted array, with their hull threaded through it.

use std::ops::Range;

use dynhull_predicates::{Coordinate, Point, Side, chain, counters};
use smallvec::SmallVec;

use crate::Member;
use crate::forest::Liveness;

pub(crate) type Slot = u16;

/// No leaf is long enough to have this slot.
const NO_SLOT: Slot = Slot::MAX;

/// A run of hull vertices, left to right.
type Corners = SmallVec<[Slot; 32]>;

#[derive(Clone, Debug)]
struct Cell<C> {
    point: Point<C>,
    member: Member,
    /// Meaningful while the point is on the hull.
    neighbors: [Slot; 2],
    present: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Leaf<C> {
    cells: Box<[Cell<C>]>,
    ends: [Slot; 2],
    hull_len: usize,
}

fn slot(link: Slot) -> Option<Slot> {
    (link != NO_SLOT).then_some(link)
}

impl<C: Coordinate> Leaf<C> {
    pub(crate) fn new(sorted: impl IntoIterator<Item = (Point<C>, Member)>) -> Self {
        let cell = |(point, member)| Cell {
            point,
            member,
            neighbors: [NO_SLOT; 2],
            present: true,
        };
        let mut leaf = Leaf {
            cells: sorted.into_iter().map(cell).collect(),
            ends: [NO_SLOT; 2],
            hull_len: 0,
        };
        let mut previous = NO_SLOT;
        for vertex in chain::hull_indices(&leaf.cells, |cell| &cell.point) {
            leaf.link(previous, vertex as Slot);
            leaf.hull_len += 1;
            previous = vertex as Slot;
        }
        leaf.link(previous, NO_SLOT);
        leaf
    }

    pub(crate) fn capacity(&self) -> usize {
        self.cells.len()
    }

    pub(crate) fn hull_len(&self) -> usize {
        self.hull_len
    }

    pub(crate) fn points(&self) -> impl Iterator<Item = (&Point<C>, Member)> {
        self.cells
            .iter()
            .filter(|cell| cell.present)
            .map(|cell| (&cell.point, cell.member))
    }

    #[inline]
    pub(crate) fn get(&self, slot: Slot) -> (&Point<C>, Member) {
        let cell = &self.cells[usize::from(slot)];
        (&cell.point, cell.member)
    }

    pub(crate) fn end(&self, side: Side) -> Option<Slot> {
        slot(self.ends[side])
    }

    #[inline]
    pub(crate) fn neighbor(&self, vertex: Slot, side: Side) -> Option<Slot> {
        slot(self.cells[usize::from(vertex)].neighbors[side])
    }

    /// Removes a hull vertex. Only live points surface.
    pub(crate) fn remove(&mut self, vertex: Slot, is_live: Liveness) {
        let cell = &mut self.cells[usize::from(vertex)];
        cell.present = false;
        self.hull_len -= 1;
        let gap = cell.neighbors;
        self.mend(gap, is_live);
    }

    /// Removes several hull vertices, and gives back the room of all that is gone.
    pub(crate) fn remove_all(&mut self, vertices: impl Iterator<Item = Slot>, is_live: Liveness) {
        for vertex in vertices {
            self.cells[usize::from(vertex)].present = false;
        }
        let left = self.points().filter(|&(_, member)| is_live(member));
        *self = Leaf::new(left.map(|(point, member)| (point.clone(), member)));
    }

    /// Threads the hull through the slab between two vertices, or out to an end.
    fn mend(&mut self, gap: [Slot; 2], is_live: Liveness) {
        let kept = gap.map(|vertex| usize::from(vertex != NO_SLOT));
        // Asking whether a point is live is a cache miss, so at first only the corners are asked.
        let mut corners = Corners::new();
        self.wrap(gap, &mut corners);
        let surfaced = &corners[kept[Side::Left]..corners.len() - kept[Side::Right]];
        if !surfaced.iter().all(|&slot| is_live(self.get(slot).1)) {
            for slot in self.slab(gap) {
                let cell = &mut self.cells[slot];
                cell.present = cell.present && is_live(cell.member);
            }
            corners.clear();
            self.wrap(gap, &mut corners);
        }

        self.hull_len += corners.len() - kept[Side::Left] - kept[Side::Right];
        let mut previous = gap[Side::Left];
        for &next in &corners[kept[Side::Left]..] {
            self.link(previous, next);
            previous = next;
        }
        if gap[Side::Right] == NO_SLOT {
            self.link(previous, NO_SLOT);
        }
    }

    /// The slots strictly within a gap.
    fn slab(&self, [left, right]: [Slot; 2]) -> Range<usize> {
        slot(left).map_or(0, |left| usize::from(left) + 1)..self.cells.len().min(right.into())
    }

    /// Finds the hull of the points present in a gap, with the vertices on its two sides.
    fn wrap(&self, gap: [Slot; 2], corners: &mut Corners) {
        let mut slab = self.slab(gap);
        counters::work(slab.len());
        // Where the gap is open, the outermost point is a vertex. So there is a chord in any case.
        let is_present = |&slot: &usize| self.cells[slot].present;
        let left = slot(gap[Side::Left]).or_else(|| Some(slab.find(is_present)? as Slot));
        let right = slot(gap[Side::Right]).or_else(|| Some(slab.rfind(is_present)? as Slot));
        let (Some(left), Some(right)) = (left, right) else {
            return corners.extend(left.or(right));
        };
        corners.push(left);
        let (start, end) = (self.get(left).0, self.get(right).0);
        for first in slab.clone().step_by(u64::BITS as usize) {
            // This test takes no branch, and spares the chain most of its unpredictable ones.
            let batch = &self.cells[first..slab.end.min(first + u64::BITS as usize)];
            let mut raised = 0_u64;
            for (offset, cell) in batch.iter().enumerate() {
                // Of several points at one position the first is the vertex, also at the right end.
                let is_raised = chain::is_corner(start, &cell.point, end) | (cell.point == *end);
                raised |= u64::from(cell.present & is_raised) << offset;
            }
            while raised != 0 {
                self.extend_chain(corners, (first + raised.trailing_zeros() as usize) as Slot);
                raised &= raised - 1;
            }
        }
        self.extend_chain(corners, right);
    }

    #[inline]
    fn extend_chain(&self, corners: &mut Corners, next: Slot) {
        let kept = chain::kept_before(corners, self.get(next).0, |&slot| self.get(slot).0);
        if let Some(kept) = kept {
            corners.truncate(kept);
            corners.push(next);
        }
    }

    fn link(&mut self, left: Slot, right: Slot) {
        for (from, side, to) in [(left, Side::Right, right), (right, Side::Left, left)] {
            match self.cells.get_mut(usize::from(from)) {
                Some(cell) => cell.neighbors[side] = to,
                None => self.ends[side.opposite()] = to,
            }
        }
    }
}
