//! The counts that show that a run moved the points of an adaptive structure both ways.

use std::fmt;

use dynhull_predicates::counters;

const EVENTS: [&str; 3] = [
    "guess moved to the paper's structure",
    "guess moved to the bridge tree",
    "account overdrawn",
];

/// How often points have moved, for each reason but the cut-off.
#[derive(Clone, Copy, Debug)]
pub struct Moves([u64; EVENTS.len()]);

impl Moves {
    /// All moves on this thread.
    pub fn so_far() -> Self {
        Moves(EVENTS.map(counters::events))
    }

    /// Those that came after an earlier count.
    pub fn since(self, earlier: Self) -> Self {
        Moves(std::array::from_fn(|kind| self.0[kind] - earlier.0[kind]))
    }

    /// Whether each reason has moved them.
    pub fn has_every_kind(self) -> bool {
        !self.0.contains(&0)
    }
}

impl fmt::Display for Moves {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [to_paper, to_bridge, overdrafts] = self.0;
        write!(
            formatter,
            "{to_paper} guessed moves to the paper's structure, {to_bridge} back and \
             {overdrafts} overdrafts"
        )
    }
}
