/// Thresholds that change speed and never answers. Not a stable interface.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// Those of the blocks. New lines wait in a buffer until they fill one leaf.
    pub blocks: dynhull_join_delete::Tuning,
    /// How many more lazily deleted lines than current ones a secondary structure may hold.
    pub lazy_slack: usize,
}

impl Tuning {
    /// Sends even a handful of lines down every deep path.
    pub const MINIMAL: Tuning = Tuning {
        blocks: dynhull_join_delete::Tuning::MINIMAL,
        lazy_slack: 0,
    };

    /// Blocks are larger and more than a hull's, since here a join costs more than a block.
    pub const DEFAULT: Tuning = Tuning {
        blocks: dynhull_join_delete::Tuning {
            leaf_size: 256,
            degree_eighths: 16,
            ..dynhull_join_delete::Tuning::DEFAULT
        },
        lazy_slack: 8,
    };
}

impl Default for Tuning {
    fn default() -> Self {
        Tuning::DEFAULT
    }
}
