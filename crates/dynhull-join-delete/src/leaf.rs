//! A bounded number of points in a sorted array, with their hull threaded through it.

use dynhull_predicates::{Coordinate, Point, Side, chain, counters};
use smallvec::SmallVec;

use crate::Member;
use crate::forest::Liveness;

pub(crate) type Slot = u16;

/// No leaf is long enough to have this slot.
const NO_SLOT: Slot = Slot::MAX;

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
        let [left, right] = gap.map(slot);
        let slab = left.map_or(0, |left| left + 1)..right.unwrap_or(self.cells.len() as Slot);
        counters::work(slab.len());
        let chord = left
            .zip(right)
            .map(|ends| (self.get(ends.0).0.clone(), self.get(ends.1).0.clone()));

        // One rare branch for each cell, where two would be hard to predict.
        let may_surface = |cell: &Cell<C>| {
            let is_over = |(left, right): &(_, _)| chain::is_corner(left, &cell.point, right);
            cell.present & chord.as_ref().is_none_or(is_over)
        };

        let mut corners = SmallVec::<[Slot; 32]>::new();
        left.into_iter().for_each(|left| corners.push(left));
        let mut unseen = usize::from(slab.start)..usize::from(slab.end);
        while let Some(skipped) = self.cells[unseen.clone()].iter().position(may_surface) {
            let slot = unseen.start + skipped;
            unseen.start = slot + 1;
            let cell = &mut self.cells[slot];
            cell.present = is_live(cell.member);
            if cell.present {
                self.extend_chain(&mut corners, slot as Slot);
            }
        }
        if let Some(right) = right {
            self.extend_chain(&mut corners, right);
        }

        self.hull_len += corners.len() - left.iter().chain(&right).count();
        let mut previous = gap[Side::Left];
        for &next in &corners[usize::from(left.is_some())..] {
            self.link(previous, next);
            previous = next;
        }
        if right.is_none() {
            self.link(previous, NO_SLOT);
        }
    }

    #[inline]
    fn extend_chain(&self, corners: &mut SmallVec<[Slot; 32]>, next: Slot) {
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
