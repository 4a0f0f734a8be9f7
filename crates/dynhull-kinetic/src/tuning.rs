use dynhull_join_delete::BlockTuning;

/// A test hook: thresholds that change speed and never answers.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct HeapTuning {
    /// Those of the blocks. New lines wait in a buffer until they fill one leaf.
    pub blocks: BlockTuning,
    /// How many more lazily deleted lines than current ones a secondary structure may hold.
    pub lazy_slack: usize,
}

impl HeapTuning {
    /// Sends even a handful of lines down every deep path.
    #[doc(hidden)]
    pub const MINIMAL: HeapTuning = HeapTuning {
        blocks: BlockTuning::MINIMAL,
        lazy_slack: 0,
    };

    /// Blocks are more than a hull's, since here a join costs more than a block.
    pub const DEFAULT: HeapTuning = HeapTuning {
        blocks: BlockTuning::DEFAULT.with_degree_eighths(16),
        lazy_slack: 8,
    };
}

impl Default for HeapTuning {
    fn default() -> Self {
        HeapTuning::DEFAULT
    }
}
