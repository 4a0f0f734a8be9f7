//! The account, which holds the bridge tree to amortized O(log n) an update.
//!
//! Each update pays in O(log n), and the steps of the tree's searches are drawn from the balance.
//! While the balance is not negative, the tree has done no more than was paid for.

use crate::Tuning;
use crate::choice::News;

/// The balance is at most this many steps for each point, which is of the order of what a move
/// costs. Without a limit, a long quiet time would pay for a long slow one.
const GREATEST_SAVINGS: u64 = 8;

/// The bridge tree has spent more than the updates paid in.
pub(crate) struct Overdrawn;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Account {
    balance: u64,
}

impl Account {
    /// An account with the greatest balance. Whatever paid for building the tree pays for that too.
    pub(crate) fn new(len: usize) -> Self {
        let balance = GREATEST_SAVINGS * len as u64;
        Account { balance }
    }

    /// Pays in O(log n) for each of the updates, and draws the steps that they took. After an
    /// overdraft the account starts anew, since the points leave this tree.
    pub(crate) fn settle<C>(
        &mut self,
        len: usize,
        news: &News<C>,
        tuning: &Tuning,
    ) -> Result<(), Overdrawn> {
        let each = u64::from(tuning.allowance) * u64::from((len | 1).ilog2() + 1);
        let paid = each.saturating_mul(news.updates as u64);
        let funds = self.balance.saturating_add(paid);
        *self = Account::new(len);
        let left = funds.checked_sub(news.search_steps).ok_or(Overdrawn)?;
        self.balance = self.balance.min(left);
        Ok(())
    }
}
