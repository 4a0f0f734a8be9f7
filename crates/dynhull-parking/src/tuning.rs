use dynhull_interval_tree::TreeTuning;

/// The thresholds of a [`ParkedHull`](crate::ParkedHull). They change speed and never answers.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ParkingTuning {
    /// Those of each half's core.
    #[doc(hidden)]
    pub core: TreeTuning,
    /// The fewest points among which some are parked.
    #[doc(hidden)]
    pub threshold: usize,
    /// The most vertices of a half that are also kept in one array, for faster queries.
    #[doc(hidden)]
    pub snapshot_limit: usize,
    /// Whether a scan that updates have not paid for moves enough points to pay for itself. The
    /// bound on updates needs this; only a control of the scaling study turns it off.
    #[doc(hidden)]
    pub pays_for_scans: bool,
}

impl ParkingTuning {
    /// Sends even a handful of points down every deep path. Nothing is parked.
    #[doc(hidden)]
    pub const MINIMAL: ParkingTuning = ParkingTuning {
        core: TreeTuning::MINIMAL,
        threshold: usize::MAX,
        snapshot_limit: 0,
        pays_for_scans: true,
    };

    /// The values that measured fastest.
    pub const DEFAULT: ParkingTuning = ParkingTuning {
        core: TreeTuning::DEFAULT,
        threshold: 96,
        snapshot_limit: 2048,
        pays_for_scans: true,
    };
}

impl Default for ParkingTuning {
    fn default() -> Self {
        ParkingTuning::DEFAULT
    }
}
