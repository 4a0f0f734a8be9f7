//! One bootstrapping step: its state, insertion and removal.

use std::hint::black_box;

use dynhull_chain::FlatHull;
use dynhull_join_delete::{Blocks, Gap, JoinDelete, Member};
use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::{Key, SlotMap};

use crate::chunk::{Chunk, ChunkKey};
use crate::drain::{Drain, Seat};
use crate::node::{NodeKey, Nodes};
use crate::pages::{PageKey, Pages};
use crate::secondary::{Entry, Nesting};
use crate::tuning::{Sizes, TreeTuning};

/// How many removals a full buffer takes before it is flushed.
const MOST_WEAR: usize = 32;

/// Where queries find a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Home {
    /// Nowhere: it is hidden in its block, or is about to be placed.
    Unstored,
    Buffer,
    Drain(Seat),
    /// Nowhere, since the guards of this page cover it.
    Page(PageKey),
    Node(NodeKey),
}

/// What the tree knows about a line.
#[derive(Clone, Debug)]
pub(crate) struct Lodging<T> {
    pub(crate) value: T,
    /// Present exactly while the line is on its block's hull.
    pub(crate) chunk: Option<ChunkKey>,
    pub(crate) home: Home,
}

/// Work that an update has put off until all its chunks are cut. Empty between updates.
#[derive(Clone, Default)]
pub(crate) struct Pending {
    pub(crate) overfull: Vec<NodeKey>,
    pub(crate) unclean: Vec<NodeKey>,
    pub(crate) homeless: Vec<Member>,
}

/// A dynamic upper hull whose removals are cheaper than those of its secondary structures.
///
/// Every line on a block's hull is stored at a node whose span surrounds its
/// activity interval, so a query finds its answer on one path from the root.
#[derive(Clone)]
pub(crate) struct IntervalTree<C: Coordinate, T> {
    pub(crate) lines: JoinDelete<C, Lodging<T>>,
    pub(crate) blocks: Blocks,
    /// New lines, which are not yet in a block.
    pub(crate) buffer: FlatHull<C, Member>,
    /// The sum of the buffer's lengths at each removal from it.
    buffer_wear: usize,
    /// The lines of the page that was opened last.
    pub(crate) drain: Drain<C>,
    pub(crate) pages: Pages,
    /// Whether new lines are sealed in pages.
    pub(crate) expects_sweep: bool,
    pub(crate) nesting: Nesting,
    pub(crate) chunks: SlotMap<ChunkKey, Chunk<C>>,
    pub(crate) nodes: Nodes<C>,
    pub(crate) pending: Pending,
    pub(crate) tuning: TreeTuning,
    pub(crate) sizes: Sizes,
}

impl<C: Coordinate, T> IntervalTree<C, T> {
    pub(crate) fn new(tuning: TreeTuning, nesting: Nesting) -> Self {
        let blocks = Blocks::default();
        IntervalTree {
            lines: JoinDelete::with_tuning(tuning.blocks),
            sizes: tuning.sizes(blocks.log_size()),
            blocks,
            buffer: FlatHull::default(),
            buffer_wear: 0,
            drain: Drain::new(Vec::new(), tuning.leaf_width),
            pages: Pages::default(),
            expects_sweep: false,
            nesting,
            chunks: SlotMap::with_key(),
            nodes: Nodes::new(),
            pending: Pending::default(),
            tuning,
        }
    }

    pub(crate) fn get(&self, line: Member) -> Option<(&Point<C>, &T)> {
        self.lines
            .get(line)
            .map(|(point, line)| (point, &line.value))
    }

    pub(crate) fn insert(&mut self, point: Point<C>, value: T) -> Member {
        let line = self.add_loose(point.clone(), value, Home::Buffer);
        self.buffer.insert(point, line);
        if self.buffer.len() >= self.tuning.buffer_size() {
            self.flush_buffer();
        }
        line
    }

    fn flush_buffer(&mut self) {
        self.buffer_wear = 0;
        let loose = std::mem::take(&mut self.buffer).into_sorted();
        self.forget_places(&loose);
        self.admit(loose);
    }

    /// A removal from the buffer can take time for all its lines. So a buffer that sees many is
    /// flushed before it is full, and a point that comes and goes soon has it to itself.
    fn wear_buffer(&mut self) {
        self.buffer_wear += self.buffer.len();
        if self.buffer_wear > MOST_WEAR * self.tuning.buffer_size() {
            counters::event("buffer worn out");
            self.flush_buffer();
        }
    }

    #[inline]
    fn add_loose(&mut self, point: Point<C>, value: T, home: Home) -> Member {
        let chunk = None;
        self.lines.add_loose(point, Lodging { value, chunk, home })
    }

    pub(crate) fn insert_many(&mut self, entries: Vec<(Point<C>, T)>) -> Vec<Member> {
        if entries.len() < self.tuning.buffer_size() {
            return entries
                .into_iter()
                .map(|(point, value)| self.insert(point, value))
                .collect();
        }
        // Sorted first, so that neighbours on the hull are neighbours in memory.
        let mut sorted: Vec<_> = entries.into_iter().zip(0..).collect();
        sorted.sort_unstable_by(|a: &(_, usize), b| a.0.0.cmp(&b.0.0));
        let mut lines = vec![Member::null(); sorted.len()];
        self.lines.reserve(sorted.len());
        let add = |((point, value), index): ((Point<C>, T), usize)| {
            lines[index] = self.add_loose(point.clone(), value, Home::Unstored);
            (point, lines[index])
        };
        let loose = sorted.into_iter().map(add).collect();
        self.admit(loose);
        lines
    }

    pub(crate) fn delete(&mut self, member: Member) -> Option<(Point<C>, T)> {
        let (point, &Lodging { chunk, home, .. }) = self.lines.get(member)?;
        let point = point.clone();
        match home {
            Home::Buffer => _ = self.buffer.remove(&point, member),
            Home::Drain(seat) => self.drain.remove(seat),
            Home::Node(home) => {
                self.read_ahead(member, chunk);
                self.evict(&point, member, home, chunk);
            }
            Home::Unstored | Home::Page(_) => {}
        }
        let deleted = self.lines.delete(member)?;
        match home {
            Home::Buffer => self.wear_buffer(),
            Home::Drain(_) => {}
            Home::Page(page) => self.leave_page(page),
            Home::Node(_) | Home::Unstored => self.mend_block(member, deleted.gap.zip(chunk)),
        }
        Some((point, deleted.value.value))
    }

    /// After the deletion of a block's line, which left a gap in a chunk if it was on the hull.
    fn mend_block(&mut self, deleted: Member, gap: Option<(Gap, ChunkKey)>) {
        match gap {
            Some((gap, chunk)) => self.close_gap(deleted, chunk, gap),
            None => self.blocks.note_postponed(),
        }
        let in_blocks = self.lines.len() - self.outside_blocks();
        if self.blocks.needs_rebuild(&self.lines, in_blocks) {
            self.rebuild();
        } else {
            self.finish();
        }
        self.relieve(deleted);
    }

    /// Touches what a deletion will need, so that those cache misses overlap the store's.
    #[inline]
    fn read_ahead(&self, member: Member, chunk: Option<ChunkKey>) {
        let Some(chunk) = chunk else { return };
        black_box(self.chunks[chunk].len);
        for side in Side::BOTH {
            black_box(
                self.lines
                    .neighbor(member, side)
                    .map(|(line, _)| self.line(line).1.home),
            );
        }
    }

    #[inline]
    pub(crate) fn line(&self, line: Member) -> (&Point<C>, &Lodging<T>) {
        self.lines
            .get(line)
            .expect("chunks and stores hold live lines")
    }

    #[inline]
    pub(crate) fn line_mut(&mut self, line: Member) -> &mut Lodging<T> {
        self.lines
            .value_mut(line)
            .expect("chunks and stores hold live lines")
    }

    /// The number of lines in the buffer, in the drain and under guards.
    pub(crate) fn outside_blocks(&self) -> usize {
        self.buffer.len() + self.drain.len() + self.pages.covered
    }

    /// Takes in new lines, given in ascending order.
    fn admit(&mut self, mut sorted: Vec<Entry<C>>) {
        if self.expects_sweep {
            sorted = self.seal(&sorted);
        }
        self.add_block(sorted);
    }

    pub(crate) fn forget_places(&mut self, loose: &[Entry<C>]) {
        for &(_, line) in loose {
            let line = self.line_mut(line);
            (line.chunk, line.home) = (None, Home::Unstored);
        }
    }

    /// A join only shrinks activity intervals, so every stored line may stay where it is.
    pub(crate) fn add_block(&mut self, loose: Vec<Entry<C>>) {
        let mut retired = Vec::new();
        let block = self.blocks.add(&mut self.lines, loose, |lines, older| {
            retired.extend(lines.hull(older).map(|(line, _)| line));
        });
        self.sizes = self.tuning.sizes(self.blocks.log_size());
        self.retire(retired);
        let hull: Vec<_> = self
            .lines
            .hull(block)
            .map(|(line, point)| (point.clone(), line))
            .collect();
        self.cut_chunks(&hull, [None, None], self.nodes.root);
        drop(hull);
        self.finish();
    }

    fn rebuild(&mut self) {
        let loose = self.blocks.dissolve(&mut self.lines);
        self.forget_places(&loose);
        (self.chunks, self.nodes, self.pending) =
            (SlotMap::with_key(), Nodes::new(), Pending::default());
        if !loose.is_empty() {
            self.add_block(loose);
        }
    }

    /// Splits first, since they move canonical nodes; placing last, since both others evict.
    #[inline]
    fn finish(&mut self) {
        while let Some(node) = self.pending.overfull.pop() {
            self.split_if_overfull(node);
        }
        while let Some(node) = self.pending.unclean.pop() {
            self.clean(node);
        }
        if !self.pending.homeless.is_empty() {
            self.place_homeless();
        }
    }
}
