//! Which node stores a line: lazy moves, forced moves, and cleaning.

use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point, Side, counters};
use smallvec::SmallVec;

use crate::chunk::ChunkKey;
use crate::node::NodeKey;
use crate::secondary::{Entry, Store};
use crate::slope::{Interval, Slope};
use crate::tree::{Home, IntervalTree, Lodging};

/// The list of homeless lines keeps this much room between updates.
const KEPT_ROOM: usize = 1024;

impl<C: Coordinate, T> IntervalTree<C, T> {
    /// Puts a line in a chunk. If it is stored elsewhere than `canonical`, it stays there for now.
    #[inline]
    pub(crate) fn assign(&mut self, member: Member, chunk: ChunkKey, canonical: NodeKey) {
        counters::work(1);
        let line = self.line_mut(member);
        line.chunk = Some(chunk);
        match line.home {
            Home::Node(home) if home == canonical => {}
            Home::Node(home) => {
                counters::event("lazy move");
                self.add_stray(member, home);
            }
            _ => self.pending.homeless.push(member),
        }
    }

    /// Notes that a join has hidden a line.
    pub(crate) fn make_superfluous(&mut self, member: Member) {
        let line = self.line_mut(member);
        line.chunk = None;
        if let Home::Node(home) = line.home {
            counters::event("superfluous line");
            self.add_stray(member, home);
        }
    }

    /// Counts a line that no longer belongs at the node that stores it. A line may be counted
    /// twice, which only brings the cleaning forward. The work of cleaning is proportional to the
    /// count, so it is charged to the calls of this function.
    #[inline]
    fn add_stray(&mut self, member: Member, key: NodeKey) {
        if !self.tuning.moves_lazily {
            return self.move_at_once(member, key);
        }
        let node = &mut self.nodes.arena[key];
        let was_clean = !node.needs_cleaning();
        node.strays += 1;
        if was_clean && node.needs_cleaning() {
            self.pending.unclean.push(key);
        }
    }

    /// Moves a stray at once. Only the scaling study does this, to show what lazy moves save.
    #[cold]
    fn move_at_once(&mut self, member: Member, home: NodeKey) {
        let (point, &Lodging { chunk, .. }) = self.line(member);
        self.evict(&point.clone(), member, home, chunk);
        self.unhouse(member);
    }

    /// Takes a line out of its node's store.
    #[inline]
    pub(crate) fn evict(
        &mut self,
        point: &Point<C>,
        member: Member,
        home: NodeKey,
        chunk: Option<ChunkKey>,
    ) {
        counters::event("secondary removal");
        let node = &mut self.nodes.arena[home];
        node.store.remove(point, member);
        if node.strays > 0 {
            node.strays -=
                usize::from(chunk.is_none_or(|chunk| self.chunks[chunk].canonical != home));
            if node.needs_cleaning() {
                self.pending.unclean.push(home);
            }
        }
    }

    /// The forced move of a line whose activity interval has grown out of its node's span.
    #[inline]
    pub(crate) fn move_if_outgrown(&mut self, member: Member) {
        let (point, &Lodging { chunk, home, .. }) = self.line(member);
        let is_canonical = |home| chunk.is_some_and(|chunk| self.chunks[chunk].canonical == home);
        let home = match home {
            Home::Node(home) if !is_canonical(home) => home,
            _ => return,
        };
        if self.nodes.arena[home]
            .span
            .surrounds(&self.activity(member))
        {
            return;
        }
        counters::event("forced move");
        self.evict(&point.clone(), member, home, chunk);
        self.line_mut(member).home = Home::Unstored;
        self.pending.homeless.push(member);
    }

    pub(crate) fn activity(&self, line: Member) -> Interval<C> {
        let point = Some(self.line(line).0);
        let [left, right] =
            Side::BOTH.map(|side| self.lines.neighbor(line, side).map(|(_, point)| point));
        Interval([Slope::between(left, point), Slope::between(point, right)])
    }

    /// Sends a node's strays to their canonical nodes, if they are more than half of its lines.
    pub(crate) fn clean(&mut self, key: NodeKey) {
        let Some(node) = self
            .nodes
            .arena
            .get_mut(key)
            .filter(|node| node.needs_cleaning())
        else {
            return;
        };
        counters::event("clean");
        node.strays = 0;
        match std::mem::take(&mut node.store) {
            Store::Flat(mut flat) => {
                flat.retain(|&(_, line)| {
                    let stays = self
                        .line(line)
                        .1
                        .chunk
                        .is_some_and(|chunk| self.chunks[chunk].canonical == key);
                    if !stays {
                        self.unhouse(line);
                    }
                    stays
                });
                self.nodes.arena[key].store = Store::Flat(flat);
            }
            // Removing the strays one by one would cost more than their lazy moves were charged.
            // So all lines leave, and those that belong here are inserted again.
            deep => deep.lines().into_iter().for_each(|line| self.unhouse(line)),
        }
    }

    /// Notes that a line is no longer stored. Unless it is superfluous, it will be placed again.
    #[inline]
    pub(crate) fn unhouse(&mut self, member: Member) {
        counters::work(1);
        let line = self.line_mut(member);
        line.home = Home::Unstored;
        if line.chunk.is_some() {
            self.pending.homeless.push(member);
        }
    }

    /// Stores the homeless at their canonical nodes, a run for one node at a time.
    pub(crate) fn place_homeless(&mut self) {
        let mut homeless = std::mem::take(&mut self.pending.homeless);
        let mut run = SmallVec::<[Entry<C>; 16]>::new();
        let mut destination = self.nodes.root;
        for member in homeless.drain(..) {
            let (point, line) = self.line(member);
            let entry = (point.clone(), member);
            let Some(chunk) = line.chunk else { continue };
            let chunk = &mut self.chunks[chunk];
            if !self.nodes.arena.contains_key(chunk.canonical) {
                chunk.canonical = self.nodes.canonical(&chunk.interval, destination);
            }
            let canonical = chunk.canonical;
            if canonical != destination && !run.is_empty() {
                self.nodes.arena[destination]
                    .store
                    .extend(&run, &self.tuning, self.nesting);
                run.clear();
            }
            destination = canonical;
            self.line_mut(member).home = Home::Node(canonical);
            run.push(entry);
        }
        self.nodes.arena[destination]
            .store
            .extend(&run, &self.tuning, self.nesting);
        homeless.shrink_to(KEPT_ROOM);
        self.pending.homeless = homeless;
    }
}
