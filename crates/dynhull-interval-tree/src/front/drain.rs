//! The lines of an opened page, in a bridge tree of bounded size that every query asks as well.

use dynhull_bridge_tree::{BridgeTree, KeyTable, LeafWidth, PointStore};
use dynhull_chain::{Found, Probe, Search};
use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side};
use slotmap::SecondaryMap;

use crate::secondary::Entry;

slotmap::new_key_type! {
    /// Names a line of one drain.
    pub(crate) struct Seat;
}

#[derive(Clone)]
pub(super) struct Drain<C> {
    tree: BridgeTree<C, Seat, 1>,
    lines: SecondaryMap<Seat, Member>,
}

impl<C: Coordinate> Drain<C> {
    pub(super) fn new(entries: Vec<Entry<C>>, width: LeafWidth) -> Self {
        let (mut table, mut lines) = (KeyTable::new(), SecondaryMap::with_capacity(entries.len()));
        for (point, line) in entries {
            lines.insert(table.insert(point), line);
        }
        let tree = BridgeTree::load(table, width);
        Drain { tree, lines }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.tree.len()
    }

    pub(super) fn seats(&self) -> impl Iterator<Item = (Seat, Member)> {
        self.lines.iter().map(|(seat, &line)| (seat, line))
    }

    #[inline]
    pub(super) fn remove(&mut self, seat: Seat) {
        self.tree.remove(seat);
        self.lines.remove(seat);
    }

    /// Empties the drain, and returns its lines in ascending order.
    pub(super) fn take(&mut self, width: LeafWidth) -> Vec<Entry<C>> {
        let Drain { tree, lines } = std::mem::replace(self, Drain::new(Vec::new(), width));
        let sorted = tree.into_sorted().into_iter();
        sorted.map(|(point, seat)| (point, lines[seat])).collect()
    }

    /// The vertices strictly between two positions, left to right.
    pub(super) fn vertices_between(&self, bounds: [&Point<C>; 2]) -> Vec<Entry<C>> {
        let vertices = self.tree.vertices_between(bounds).into_iter().rev();
        vertices
            .map(|(seat, point)| (point, self.lines[seat]))
            .collect()
    }

    pub(super) fn check_invariants(&self) -> Result<(), String> {
        self.tree.check_invariants()
    }
}

impl<C: Coordinate> Search<C> for Drain<C> {
    type Key = Member;

    #[inline]
    fn summit(&self, ascends: &impl Fn(&Point<C>, &Point<C>) -> bool) -> Found<'_, C, Member> {
        let (seat, point) = self.tree.summit(ascends)?;
        Some((self.lines[seat], point))
    }

    #[inline]
    fn probe(&self, from: &Point<C>, side: Side) -> Probe<'_, C, Member> {
        self.tree.probe(from, side).map_key(|seat| self.lines[seat])
    }

    #[inline]
    fn outermost(&self, side: Side) -> Found<'_, C, Member> {
        let (seat, point) = self.tree.outermost(side)?;
        Some((self.lines[seat], point))
    }
}
