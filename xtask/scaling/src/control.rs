//! Structures that lack one thing a bound rests on. Each must break the rule on an input where the
//! real structure keeps it, or that input would be no evidence for the bound.

use std::fmt;

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Control {
    /// Every merger scans, however large it is.
    NoCertificate,
    /// Every merger holds the whole hulls of its children.
    NoExtraction,
    /// Every secondary structure is a flat array, however many lines it has.
    NoBootstrapping,
    /// A line leaves its node as soon as it no longer belongs there.
    NoLazyMoves,
    /// Blocks are never dissolved, whatever deleted points leave behind.
    NoRebuilding,
    /// A scan of the parked points moves only those that the new roof leaves out.
    UnpaidScans,
    /// AdaptiveHull stays in its bridge tree however much work that does.
    NoAccount,
    /// AdaptiveHull moves its points whenever its guess says so, however recently they moved.
    UnpaidMoves,
    /// SlidingHull keeps every chain in an array, however much an edit moves.
    NoTrees,
    /// SlidingHull scans its newer chain for a tangent, however long that is.
    NoTangentSearch,
    /// A Window on a BridgeHull, held to the constant time that SlidingHull takes while x rises.
    FullyDynamic,
    /// BridgeHull, held to the log n of DynamicHull.
    Bridge,
    /// DynamicHull, held to BridgeHull's bound on every single update.
    Amortized,
    /// LowerEnvelope, held to the constant time of the kinetic heap's queries.
    Envelope,
}

impl fmt::Display for Control {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.to_possible_value().expect("no control is hidden");
        formatter.write_str(value.get_name())
    }
}
