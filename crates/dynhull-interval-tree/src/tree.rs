//! The interval tree: its state, and the paper's Insert and Delete.

use dynhull_join_delete::{Blocks, JoinDelete, Member};
use dynhull_predicates::{Coordinate, Point};
use slotmap::SlotMap;

use crate::chunk::{Chunk, ChunkKey};
use crate::front::Room;
use crate::node::{NodeKey, Nodes};
use crate::secondary::{Entry, Nesting};
use crate::tuning::{Sizes, TreeTuning};

/// Where queries find a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Home {
    /// In the secondary structure of this node.
    Node(NodeKey),
    /// Nowhere: it is hidden in its block, or is about to be placed.
    Unstored,
    /// It is in no block yet, and the tree does nothing with it but keep its key.
    Waiting(Room),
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
    /// The number of lines that are not waiting.
    pub(crate) in_blocks: usize,
    pub(crate) chunks: SlotMap<ChunkKey, Chunk<C>>,
    pub(crate) nodes: Nodes<C>,
    pub(crate) pending: Pending,
    pub(crate) nesting: Nesting,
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
            in_blocks: 0,
            chunks: SlotMap::with_key(),
            nodes: Nodes::new(),
            pending: Pending::default(),
            nesting,
            tuning,
        }
    }

    /// The paper's Insert, for many lines at once. They become a block, which the logarithmic
    /// method may join with older ones, and the hull of the result is cut into chunks.
    ///
    /// A join only shrinks activity intervals, so every stored line may stay where it is.
    pub(crate) fn insert(&mut self, loose: Vec<Entry<C>>) {
        if loose.is_empty() {
            return;
        }
        self.in_blocks += loose.len();
        for &(_, line) in &loose {
            let line = self.line_mut(line);
            (line.chunk, line.home) = (None, Home::Unstored);
        }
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

    /// The paper's Delete, for a line of a block. The line leaves its secondary structure and its
    /// block. If it was on the block's hull, the lines that surface take its place in the chunks.
    pub(crate) fn delete(&mut self, member: Member) -> Option<(Point<C>, T)> {
        let (point, &Lodging { chunk, home, .. }) = self.lines.get(member)?;
        if let Home::Node(home) = home {
            self.evict(&point.clone(), member, home, chunk);
        }
        let deleted = self.lines.delete(member)?;
        self.in_blocks -= 1;
        match deleted.gap.zip(chunk) {
            Some((gap, chunk)) => self.close_gap(member, chunk, gap),
            None => self.blocks.note_postponed(),
        }
        if self.blocks.needs_rebuild(&self.lines, self.in_blocks) {
            self.rebuild();
        } else {
            self.finish();
        }
        Some((deleted.point, deleted.value.value))
    }

    /// Global rebuilding: all lines become one block, in a new tree.
    #[cold]
    fn rebuild(&mut self) {
        let loose = self.dissolve();
        self.insert(loose);
    }

    /// Empties the tree, and returns the lines of its blocks. They keep their keys.
    pub(crate) fn dissolve(&mut self) -> Vec<Entry<C>> {
        self.in_blocks = 0;
        (self.chunks, self.nodes, self.pending) =
            (SlotMap::with_key(), Nodes::new(), Pending::default());
        self.blocks.dissolve(&mut self.lines)
    }

    /// Does the pending work. Splitting comes first, because it changes canonical nodes. Placing
    /// comes last, because splitting and cleaning both leave lines homeless.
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

    #[inline]
    pub(crate) fn line(&self, line: Member) -> (&Point<C>, &Lodging<T>) {
        self.lines.get(line).expect("only live lines are listed")
    }

    #[inline]
    pub(crate) fn line_mut(&mut self, line: Member) -> &mut Lodging<T> {
        let line = self.lines.value_mut(line);
        line.expect("only live lines are listed")
    }
}
