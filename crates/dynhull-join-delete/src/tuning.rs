/// The thresholds of a [`JoinDelete`](crate::JoinDelete) and its [`Blocks`](crate::Blocks). They
/// change speed and never answers.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct BlockTuning {
    /// The most points in a leaf; at least one.
    #[doc(hidden)]
    pub leaf_size: u16,
    /// The most points in a merger that scans.
    #[doc(hidden)]
    pub scan_limit: usize,
    /// The most vertices that a hull may have before its extractor is needed.
    #[doc(hidden)]
    pub extraction_slack: usize,
    /// The logarithmic method joins this many eighths of log n blocks, and at least two.
    #[doc(hidden)]
    pub degree_eighths: u32,
    /// Whether all blocks are rebuilt once deletions have paid for it. The bound on space needs
    /// this; only a control of the scaling study turns it off.
    #[doc(hidden)]
    pub rebuilds: bool,
}

impl BlockTuning {
    /// Sends even a handful of points down every deep path.
    #[doc(hidden)]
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

    /// The same, but [`Blocks`](crate::Blocks) joins this many eighths of log n blocks at once.
    /// With a greater degree there are more blocks, and each point is joined less often.
    #[must_use]
    pub const fn with_degree_eighths(mut self, eighths: u32) -> Self {
        self.degree_eighths = eighths;
        self
    }

    /// The most points that a set keeps in one sorted array. It is the least size of a block that
    /// is worth making.
    #[inline]
    pub const fn leaf_size(&self) -> usize {
        self.leaf_size as usize
    }
}

impl Default for BlockTuning {
    fn default() -> Self {
        BlockTuning::DEFAULT
    }
}
