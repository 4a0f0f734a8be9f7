//! The invariant checker for runs and fingers.

use alloc::{string::String, vec::Vec};
use core::iter::successors;

use super::{Forest, Run, Tree};
use crate::End::{Back, Front};
use crate::nodes::ensure;

impl<T> Forest<T> {
    /// Checks these trees, and that the forest holds nothing else.
    #[doc(hidden)]
    pub fn check_invariants<'a>(
        &self,
        trees: impl IntoIterator<Item = &'a Tree>,
    ) -> Result<(), String> {
        let trees: Vec<_> = trees.into_iter().collect();
        self.runs.check_invariants(trees.iter().copied())?;
        let mut reached = 0;
        for tree in trees {
            let first = self.runs.end(tree, Front);
            for key in successors(first, |&key| self.runs.neighbor(key, Back)) {
                let run = &self.runs[key];
                let mut homes = run.entries().map(|entry| self.homes.get(entry.finger));
                ensure(
                    homes.all(|home| home == Some(&key)),
                    "fingers know their run",
                )?;
                ensure(run.len() <= Run::<T>::CAPACITY, "no run is overfull")?;
                reached += run.len();
            }
        }
        ensure(reached == self.len(), "every element is in one run")
    }
}
