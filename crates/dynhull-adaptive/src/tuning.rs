//! The constants of the choice, and those of the two structures.

use dynhull_bridge_tree::LeafWidth;
use dynhull_parking::ParkingTuning;

/// Thresholds that change speed and never answers. Only the default is a stable interface.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Tuning {
    /// That of the bridge tree.
    #[doc(hidden)]
    pub leaf_width: LeafWidth,
    /// Up to this many points are always in a bridge tree.
    #[doc(hidden)]
    pub cut_off: usize,
    /// The search steps that an update pays into the account, for each bit of the size.
    #[doc(hidden)]
    pub allowance: u32,
    /// Whether a move waits until updates have paid for it. The bound on updates needs this; only a
    /// control of the scaling study turns it off.
    #[doc(hidden)]
    pub pays_for_moves: bool,
    /// Those of the paper's structure.
    #[doc(hidden)]
    pub parking: ParkingTuning,
}

impl Tuning {
    /// The values that measured fastest.
    pub const DEFAULT: Tuning = Tuning {
        leaf_width: LeafWidth::DEFAULT,
        cut_off: 4096,
        allowance: 6,
        pays_for_moves: true,
        parking: ParkingTuning::DEFAULT,
    };

    /// Sends even a handful of points down every deep path. Nothing is parked.
    #[doc(hidden)]
    pub const MINIMAL: Tuning = Tuning {
        leaf_width: LeafWidth::MINIMAL,
        cut_off: 0,
        allowance: 1,
        pays_for_moves: true,
        parking: ParkingTuning::MINIMAL,
    };

    /// The same, with another cut-off.
    #[doc(hidden)]
    pub const fn with_cut_off(self, cut_off: usize) -> Self {
        Tuning { cut_off, ..self }
    }

    /// The same, with no cut-off, parking or snapshot, so that the interval tree does all the work.
    #[doc(hidden)]
    pub const fn without_parking(mut self) -> Self {
        (self.parking.threshold, self.parking.snapshot_limit) = (usize::MAX, 0);
        self.with_cut_off(0)
    }

    /// The same, with no cut-off and with parking from the first point on.
    #[doc(hidden)]
    pub const fn with_eager_parking(mut self) -> Self {
        self.parking.threshold = 0;
        self.with_cut_off(0)
    }

    /// The size above which points may leave the bridge tree. It is a little over the cut-off,
    /// since a window of that size inserts before it removes.
    pub(crate) fn leaving_size(&self) -> usize {
        self.cut_off.saturating_add(self.cut_off / 16)
    }

    /// The choice looks at one update in this many. The number is odd, so that where insertions
    /// and removals alternate it sees both.
    pub(crate) fn stride(&self) -> usize {
        (self.cut_off / 64) | 1
    }
}

impl Default for Tuning {
    fn default() -> Self {
        Tuning::DEFAULT
    }
}
