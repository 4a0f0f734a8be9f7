use dynhull_bridge_tree::LeafWidth;

/// The thresholds of a [`DynamicUpperHull`](crate::DynamicUpperHull). They change speed and never
/// answers.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct TreeTuning {
    /// Those of the blocks.
    #[doc(hidden)]
    pub blocks: dynhull_join_delete::BlockTuning,
    /// New lines wait in a buffer until they would fill this many leaves of a block.
    #[doc(hidden)]
    pub buffer_leaves: usize,
    /// That of the bridge tree in the drain.
    #[doc(hidden)]
    pub leaf_width: LeafWidth,
    /// The most lines in a secondary structure that is a flat array.
    #[doc(hidden)]
    pub flat_limit: usize,
    /// A new chunk has about this many eighths of log n / log log n lines, and at least one.
    #[doc(hidden)]
    pub chunk_eighths: u32,
    /// An inner node has at most this many eighths of log n children, and may have three.
    #[doc(hidden)]
    pub degree_eighths: u32,
    /// A leaf has at most this many eighths of log n endpoints, and may have three.
    #[doc(hidden)]
    pub leaf_eighths: u32,
    /// Whether a line may stay at a node where it no longer belongs. The bound on updates needs
    /// this; only a control of the scaling study turns it off.
    #[doc(hidden)]
    pub moves_lazily: bool,
}

impl TreeTuning {
    /// Sends even a handful of points down every deep path.
    #[doc(hidden)]
    pub const MINIMAL: TreeTuning = TreeTuning {
        blocks: dynhull_join_delete::BlockTuning::MINIMAL,
        buffer_leaves: 1,
        leaf_width: LeafWidth::MINIMAL,
        flat_limit: 0,
        chunk_eighths: 0,
        degree_eighths: 0,
        leaf_eighths: 0,
        moves_lazily: true,
    };

    /// Chosen by the benchmarks and by the counted work at large sizes.
    pub const DEFAULT: TreeTuning = TreeTuning {
        blocks: dynhull_join_delete::BlockTuning::DEFAULT,
        buffer_leaves: 8,
        leaf_width: LeafWidth::DEFAULT,
        flat_limit: 2048,
        chunk_eighths: 10,
        degree_eighths: 8,
        leaf_eighths: 28,
        moves_lazily: true,
    };

    /// How many new points a hull collects in an array before it builds anything over them.
    #[inline]
    pub fn buffer_size(&self) -> usize {
        self.buffer_leaves * self.blocks.leaf_size()
    }

    pub(crate) fn sizes(&self, log_size: u32) -> Sizes {
        let of_log = |eighths: u32| (log_size * eighths / 8) as usize;
        Sizes {
            chunk: (of_log(self.chunk_eighths) / log_size.max(16).ilog2() as usize).max(1),
            degree: of_log(self.degree_eighths).max(3),
            leaf: of_log(self.leaf_eighths).max(3),
        }
    }
}

impl Default for TreeTuning {
    fn default() -> Self {
        TreeTuning::DEFAULT
    }
}

/// The tuning, applied to the current n.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sizes {
    pub(crate) chunk: usize,
    pub(crate) degree: usize,
    pub(crate) leaf: usize,
}

impl Sizes {
    /// The lengths that a chunk may drift between before it is cut anew.
    pub(crate) fn chunk_range(&self) -> std::ops::RangeInclusive<usize> {
        self.chunk.div_ceil(3)..=2 * self.chunk
    }
}
