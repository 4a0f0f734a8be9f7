//! The two structures that a hull can be kept in.

mod cut_off;
mod tuning;

use dynhull_bridge_tree::BridgeTree;
use dynhull_chain::Outline;
use dynhull_keys::{KeyTable, PointStore};

pub(crate) use self::cut_off::CutOff;
pub use self::tuning::Tuning;
use crate::{Coordinate, PointKey};

/// The structure behind a [`Hull`](crate::Hull): [`Paper`] or [`Bridge`]. Sealed.
///
/// Both give the same answers and the same keys, and what one stores the other loads.
///
/// ```
/// use dynhull::{BridgeHull, DynamicHull, Engine, Hull, Point};
///
/// fn corners<E: Engine>(hull: &Hull<i32, E>) -> usize {
///     hull.vertices().count()
/// }
///
/// let points = [Point::new(0, 0)?, Point::new(4, 0)?, Point::new(1, 1)?, Point::new(0, 4)?];
/// assert_eq!(corners(&DynamicHull::from_iter(points)), 3);
/// assert_eq!(corners(&BridgeHull::from_iter(points)), 3);
/// # Ok::<(), dynhull::NotFinite>(())
/// ```
pub trait Engine: sealed::Sealed + Copy + std::fmt::Debug + Send + Sync + 'static {
    #[doc(hidden)]
    type Points<C: Coordinate>: PointStore<C, PointKey>
        + Outline<C, Key = PointKey>
        + Clone
        + Default
        + Send
        + Sync;

    #[doc(hidden)]
    fn with_tuning<C: Coordinate>(tuning: Tuning) -> Self::Points<C>;
}

/// The engine of [`DynamicHull`](crate::DynamicHull): Jacob and Brodal's structure.
#[derive(Clone, Copy, Debug)]
pub enum Paper {}

/// The engine of [`BridgeHull`](crate::BridgeHull): Overmars and van Leeuwen's tree.
#[derive(Clone, Copy, Debug)]
pub enum Bridge {}

impl Engine for Paper {
    type Points<C: Coordinate> = CutOff<C, PointKey, 2>;

    fn with_tuning<C: Coordinate>(tuning: Tuning) -> Self::Points<C> {
        CutOff::with_tuning(tuning)
    }
}

impl Engine for Bridge {
    type Points<C: Coordinate> = BridgeTree<C, PointKey>;

    fn with_tuning<C: Coordinate>(tuning: Tuning) -> Self::Points<C> {
        BridgeTree::load(KeyTable::new(), tuning.leaf_width)
    }
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for super::Paper {}
    impl Sealed for super::Bridge {}
}
