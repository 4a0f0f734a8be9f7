use dynhull_interval_tree::TreeTuning;

/// Thresholds that change speed and never answers. Not a stable interface.
#[derive(Clone, Copy, Debug)]
pub struct ParkingTuning {
    /// Those of each half's core.
    pub core: TreeTuning,
    /// The fewest points among which some are parked.
    pub threshold: usize,
}

impl ParkingTuning {
    /// Sends even a handful of points down every deep path. Nothing is parked.
    pub const MINIMAL: ParkingTuning = ParkingTuning {
        core: TreeTuning::MINIMAL,
        threshold: usize::MAX,
    };

    /// The values that measured fastest.
    pub const DEFAULT: ParkingTuning = ParkingTuning {
        core: TreeTuning::DEFAULT,
        threshold: 96,
    };
}
