/// Thresholds that change speed and never answers. Not a stable interface.
#[derive(Clone, Copy, Debug)]
pub struct HeapTuning {
    /// Those of the blocks. New lines wait in a buffer until they fill one leaf.
    pub blocks: dynhull_join_delete::BlockTuning,
    /// How many more lazily deleted lines than current ones a secondary structure may hold.
    pub lazy_slack: usize,
}

impl HeapTuning {
    /// Sends even a handful of lines down every deep path.
    pub const MINIMAL: HeapTuning = HeapTuning {
        blocks: dynhull_join_delete::BlockTuning::MINIMAL,
        lazy_slack: 0,
    };

    /// Blocks are larger and more than a hull's, since here a join costs more than a block.
    pub const DEFAULT: HeapTuning = HeapTuning {
        blocks: dynhull_join_delete::BlockTuning {
            leaf_size: 256,
            degree_eighths: 16,
            ..dynhull_join_delete::BlockTuning::DEFAULT
        },
        lazy_slack: 8,
    };
}

impl Default for HeapTuning {
    fn default() -> Self {
        HeapTuning::DEFAULT
    }
}
