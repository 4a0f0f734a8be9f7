//! Which structure holds the points, and when they move.
//!
//! Three rules keep an update at amortized O(log n), whatever the guess says:
//!
//! - Up to the cut-off the points are in a bridge tree. That is a constant, so there an update and
//!   a move take constant time.
//! - When the bridge tree overdraws its account, the points leave it at once.
//! - Any other move waits for a constant share of n updates. Those pay for it, and for a forced
//!   move that may follow.

use dynhull_predicates::{Coordinate, Point, counters};

use crate::Tuning;
use crate::account::Account;
use crate::guess::Guess;

/// After a move, the points stay for one update for this many of them.
const STAY_SHARE: usize = 4;

/// After an overdraft they stay for this many updates each. The guess cannot see what overdrew the
/// account, and would soon send them back to it.
const STAY_AFTER_OVERDRAFT: usize = 4;

/// Where the points of a large set are kept. A small set is always in a bridge tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Policy {
    /// In the structure that seems faster, and in a bridge tree only while its work stays within
    /// amortized O(log n) an update.
    #[default]
    Faster,
    /// Always in Jacob and Brodal's structure.
    Paper,
}

/// One of the two structures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Holder {
    Bridge,
    Paper,
}

/// The points of a hull, by their rows in its table.
pub(crate) struct Rows<'a, C> {
    pub(crate) len: usize,
    pub(crate) point: &'a dyn Fn(usize) -> &'a Point<C>,
}

impl<C> Clone for Rows<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Rows<'_, C> {}

/// What has happened since the last look.
pub(crate) struct News<'a, C> {
    pub(crate) updates: usize,
    /// The points of the latest of those updates.
    pub(crate) latest: &'a [Point<C>],
    pub(crate) search_steps: u64,
}

/// What only a large set under [`Policy::Faster`] needs.
#[derive(Clone, Debug)]
struct Watch<C, const N: usize> {
    account: Account,
    guess: Guess<C, N>,
}

impl<C: Coordinate, const N: usize> Watch<C, N> {
    fn new(rows: Rows<C>, tuning: &Tuning) -> Self {
        let (account, guess) = (Account::new(rows.len), Guess::new(rows, tuning));
        Watch { account, guess }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Choice<C, const N: usize> {
    policy: Policy,
    /// The updates that must pass before a move that is not forced.
    stay: usize,
    watch: Option<Box<Watch<C, N>>>,
}

impl<C: Coordinate, const N: usize> Choice<C, N> {
    pub(crate) fn new(policy: Policy) -> Self {
        Choice {
            policy,
            stay: 0,
            watch: None,
        }
    }

    /// Forgets all that it has seen.
    pub(crate) fn reset(&mut self) {
        *self = Choice::new(self.policy);
    }

    /// Says where the points are to be now, and the caller must move them there.
    pub(crate) fn look(
        &mut self,
        holder: Holder,
        rows: Rows<C>,
        news: News<C>,
        tuning: &Tuning,
    ) -> Holder {
        self.stay = self.stay.saturating_sub(news.updates);
        let len = rows.len;
        if len <= tuning.cut_off {
            self.watch = None;
            return self.go(holder, Holder::Bridge, tuning.cut_off, tuning);
        }
        if self.watch.is_none() && len <= tuning.leaving_size() {
            return holder;
        }
        let wanted = match self.policy {
            Policy::Paper => Holder::Paper,
            Policy::Faster => {
                let watch = self
                    .watch
                    .get_or_insert_with(|| Watch::new(rows, tuning).into());
                watch.guess.see(news.latest, rows, tuning);
                if watch.account.settle(len, &news, tuning).is_err() {
                    counters::event("account overdrawn");
                    return self.go(holder, Holder::Paper, len * STAY_AFTER_OVERDRAFT, tuning);
                }
                watch.guess.faster().unwrap_or(holder)
            }
        };
        if self.stay > 0 || wanted == holder {
            return holder;
        }
        counters::event(match (self.policy, wanted) {
            (Policy::Paper, _) => "past the cut-off",
            (Policy::Faster, Holder::Paper) => "guess moved to the paper's structure",
            (Policy::Faster, Holder::Bridge) => "guess moved to the bridge tree",
        });
        self.go(holder, wanted, len / STAY_SHARE, tuning)
    }

    /// Starts a stay, if the points do move.
    fn go(&mut self, from: Holder, to: Holder, stay: usize, tuning: &Tuning) -> Holder {
        if from != to && tuning.pays_for_moves {
            self.stay = stay;
        }
        to
    }
}
