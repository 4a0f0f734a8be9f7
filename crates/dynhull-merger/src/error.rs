/// A precondition of [`Merger::new`](crate::Merger::new) or of
/// [`Merger::replace`](crate::Merger::replace) does not hold. Nothing was changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The locator's point has been replaced already.
    #[error("the locator's point is no longer in the merger")]
    StaleLocator,
    /// The point is in an input, but is not a vertex of the merged hull.
    #[error("only a vertex of the merged hull can be replaced, and this point is hidden")]
    NotOnHull,
    /// An input would not be in strictly ascending order.
    #[error("the points of an input must be distinct and ascend by x, then by y")]
    NotAscending,
    /// An input would not be strictly convex.
    #[error("the points of an input must turn strictly clockwise, as an upper hull does")]
    NotConvex,
    /// A replacement lies above or beside the hull that its input had.
    #[error("a replacement must lie on or under the old hull of its input")]
    OutsideOldHull,
}
