use dynhull_bridge_tree::LeafWidth;
use dynhull_parking::ParkingTuning;

/// Thresholds that change speed and never answers. Not a stable interface.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// That of a bridge tree, in either engine.
    pub leaf_width: LeafWidth,
    /// The most points that the paper's engine keeps in a bridge tree.
    pub cut_off: usize,
    /// Those of the paper's structure, which takes over beyond that.
    pub parking: ParkingTuning,
}

impl Tuning {
    /// Sends even a handful of points down every deep path. Nothing is parked.
    pub const MINIMAL: Tuning = Tuning {
        leaf_width: LeafWidth::MINIMAL,
        cut_off: 0,
        parking: ParkingTuning::MINIMAL,
    };

    /// The values that measured fastest.
    pub const DEFAULT: Tuning = Tuning {
        leaf_width: LeafWidth::DEFAULT,
        cut_off: 4096,
        parking: ParkingTuning::DEFAULT,
    };

    /// The same, with another cut-off.
    pub const fn with_cut_off(self, cut_off: usize) -> Self {
        Tuning { cut_off, ..self }
    }

    /// The same, with no cut-off, parking or snapshot, so that the interval tree does all the work.
    pub const fn without_parking(mut self) -> Self {
        (self.parking.threshold, self.parking.snapshot_limit) = (usize::MAX, 0);
        self.with_cut_off(0)
    }

    /// The same, with no cut-off and with parking from the first point on.
    pub const fn with_eager_parking(mut self) -> Self {
        self.parking.threshold = 0;
        self.with_cut_off(0)
    }
}

impl Default for Tuning {
    fn default() -> Self {
        Tuning::DEFAULT
    }
}
