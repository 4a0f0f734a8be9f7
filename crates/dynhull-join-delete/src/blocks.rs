//! The logarithmic method of degree Θ(log n), and when to rebuild it.

use dynhull_predicates::{Coordinate, Point, counters};

use crate::{JoinDelete, Member, Set};

/// Which sets are blocks, and of what rank. There are O(log n / log log n)
/// ranks, each with fewer than log n blocks, and a point is joined once a rank.
///
/// The interval tree and the kinetic heap share this. It is not a stable interface.
#[doc(hidden)]
#[derive(Clone, Debug, Default)]
pub struct Blocks {
    ranks: Vec<Vec<Set>>,
    /// Points added since the last rebuild: the n that the parameters follow.
    added: usize,
    /// Of those, how many were deleted while hidden, and so may still take room.
    postponed: usize,
}

impl Blocks {
    /// The logarithm of the number of points added since the last rebuild; at least one.
    pub fn log_size(&self) -> u32 {
        self.added.max(2).ilog2()
    }

    /// Every block.
    pub fn iter(&self) -> impl Iterator<Item = Set> {
        self.ranks.iter().flatten().copied()
    }

    /// Makes a block of loose members, joins it with every rank that it fills,
    /// and returns the result. `retire` sees each older block before it is joined.
    pub fn add<C: Coordinate, T>(
        &mut self,
        sets: &mut JoinDelete<C, T>,
        loose: Vec<(Point<C>, Member)>,
        mut retire: impl FnMut(&JoinDelete<C, T>, Set),
    ) -> Set {
        self.added += loose.len();
        let tuning = sets.forest.tuning;
        let degree = (self.log_size() * tuning.degree_eighths / 8).max(2) as usize;
        let mut rank = (loose.len() / usize::from(tuning.leaf_size))
            .max(1)
            .ilog(degree) as usize;
        let mut joining = Vec::new();
        while let Some(full) = self
            .ranks
            .get_mut(rank)
            .filter(|blocks| blocks.len() + 1 >= degree)
        {
            joining.append(full);
            rank += 1;
        }

        let mut block = sets.gather(loose);
        if !joining.is_empty() {
            counters::event("blocks joined");
            joining.iter().for_each(|&older| retire(sets, older));
            joining.push(block);
            block = sets.join_all(&joining);
        }
        self.ranks
            .resize(self.ranks.len().max(rank + 1), Vec::new());
        self.ranks[rank].push(block);
        block
    }

    /// Notes that a block's member was deleted while it was not on the block's hull.
    pub fn note_postponed(&mut self) {
        self.postponed += 1;
    }

    /// Whether deletions have paid for a global rebuild, and space or the parameters need one.
    pub fn is_due_for_rebuild(&self, live: usize) -> bool {
        self.postponed > live || self.added > 5 * live
    }

    /// Ends all blocks and returns their members, loose again and under the same keys.
    pub fn dissolve<C: Coordinate, T>(
        &mut self,
        sets: &mut JoinDelete<C, T>,
    ) -> Vec<(Point<C>, Member)> {
        counters::event("global rebuild");
        let mut loose = Vec::with_capacity(sets.len());
        std::mem::take(self)
            .iter()
            .for_each(|block| sets.dissolve(block, &mut loose));
        loose
    }
}
