/// Thresholds that change speed and never answers. Not a stable interface.
#[derive(Clone, Copy, Debug)]
pub struct BlockTuning {
    /// The most points in a leaf; at least one.
    pub leaf_size: u16,
    /// The most points in a merger that scans.
    pub scan_limit: usize,
    /// The most vertices that a hull may have before its extractor is needed.
    pub extraction_slack: usize,
    /// The logarithmic method joins this many eighths of log n blocks, and at least two.
    pub degree_eighths: u32,
    /// Whether all blocks are rebuilt once deletions have paid for it. The bound on space needs
    /// this; only a control of the scaling study turns it off.
    pub rebuilds: bool,
}

impl BlockTuning {
    /// Sends even a handful of points down every deep path.
    pub const MINIMAL: BlockTuning = BlockTuning {
        leaf_size: 1,
        scan_limit: 0,
        extraction_slack: 0,
        degree_eighths: 0,
        rebuilds: true,
    };

    /// The values that measured fastest.
    pub const DEFAULT: BlockTuning = BlockTuning {
        leaf_size: 256,
        scan_limit: 1024,
        extraction_slack: 192,
        degree_eighths: 6,
        rebuilds: true,
    };
}

impl Default for BlockTuning {
    fn default() -> Self {
        BlockTuning::DEFAULT
    }
}
