//! The structures that a hull can be kept in.

use dynhull_adaptive::{AdaptiveHull, Policy, Tuning};
use dynhull_bridge_tree::BridgeTree;
use dynhull_keys::{KeyTable, PointStore};

use self::sealed::Sealed;
use crate::{Coordinate, Point, PointKey};

/// The structure behind a [`Hull`](crate::Hull): [`Adaptive`], [`Paper`] or [`Bridge`]. Sealed.
///
/// All give the same answers and the same keys, and what one stores the others load.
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
pub trait Engine: Sealed + Copy + std::fmt::Debug + Send + Sync + 'static {}

/// The engine of [`AdaptiveHull`](crate::AdaptiveHull): whichever of the other two is faster.
#[derive(Clone, Copy, Debug)]
pub enum Adaptive {}

/// The engine of [`DynamicHull`](crate::DynamicHull): Jacob and Brodal's structure.
#[derive(Clone, Copy, Debug)]
pub enum Paper {}

/// The engine of [`BridgeHull`](crate::BridgeHull): Overmars and van Leeuwen's tree.
#[derive(Clone, Copy, Debug)]
pub enum Bridge {}

impl Engine for Adaptive {}
impl Engine for Paper {}
impl Engine for Bridge {}

impl Sealed for Adaptive {
    type Points<C: Coordinate> = AdaptiveHull<C, PointKey>;

    fn empty<C: Coordinate>() -> Self::Points<C> {
        AdaptiveHull::new()
    }

    fn load<C: Coordinate>(table: KeyTable<PointKey, Point<C>>) -> Self::Points<C> {
        AdaptiveHull::from_table(table)
    }

    #[doc(hidden)]
    fn with_tuning<C: Coordinate>(tuning: Tuning) -> Self::Points<C> {
        AdaptiveHull::with_tuning(Policy::Faster, tuning)
    }
}

impl Sealed for Paper {
    type Points<C: Coordinate> = AdaptiveHull<C, PointKey>;

    fn empty<C: Coordinate>() -> Self::Points<C> {
        AdaptiveHull::with_policy(Policy::Paper)
    }

    fn load<C: Coordinate>(table: KeyTable<PointKey, Point<C>>) -> Self::Points<C> {
        AdaptiveHull::load(table, Policy::Paper)
    }

    #[doc(hidden)]
    fn with_tuning<C: Coordinate>(tuning: Tuning) -> Self::Points<C> {
        AdaptiveHull::with_tuning(Policy::Paper, tuning)
    }
}

impl Sealed for Bridge {
    type Points<C: Coordinate> = BridgeTree<C, PointKey>;

    fn empty<C: Coordinate>() -> Self::Points<C> {
        BridgeTree::new()
    }

    fn load<C: Coordinate>(table: KeyTable<PointKey, Point<C>>) -> Self::Points<C> {
        BridgeTree::from_table(table)
    }

    #[doc(hidden)]
    fn with_tuning<C: Coordinate>(tuning: Tuning) -> Self::Points<C> {
        BridgeTree::load(KeyTable::new(), tuning.leaf_width)
    }
}

mod sealed {
    use dynhull_chain::Outline;

    use super::{Coordinate, KeyTable, Point, PointKey, PointStore, Tuning};

    /// What a hull needs of its engine. No other crate can name it.
    pub trait Sealed {
        type Points<C: Coordinate>: PointStore<C, PointKey>
            + Outline<C, Key = PointKey>
            + Clone
            + Send
            + Sync;

        fn empty<C: Coordinate>() -> Self::Points<C>;

        fn load<C: Coordinate>(table: KeyTable<PointKey, Point<C>>) -> Self::Points<C>;

        #[doc(hidden)]
        fn with_tuning<C: Coordinate>(tuning: Tuning) -> Self::Points<C>;
    }
}
