//! The logarithmic method of degree Θ(log n), and when to rebuild it.

use dynhull_predicates::{Coordinate, Point, counters};

use crate::{JoinDelete, Member, Set};

/// Keeps points that keep arriving in a few sets of a [`JoinDelete`], by the logarithmic method.
///
/// Each such set is a *block*, and has a rank. When there are Θ(log n) blocks of one rank, they are
/// joined into one of the next. So there are O(log n / log log n) ranks, and a point takes part in
/// one join for each. The hull of all points is the hull of the blocks' hulls.
///
/// Every call must be given the same `JoinDelete`, and nothing else may join the blocks.
///
/// ```
/// use dynhull_join_delete::{Blocks, JoinDelete, Point};
///
/// let (mut sets, mut blocks, mut members) = (JoinDelete::new(), Blocks::default(), Vec::new());
/// for x in 0..1000 {
///     let point = Point::new(x, x % 7)?;
///     let member = sets.add_loose(point, ());
///     blocks.add(&mut sets, vec![(point, member)], |_, _| {});
///     members.push(member);
/// }
/// assert!(blocks.iter().count() < 30);
///
/// for member in members.drain(100..) {
///     if sets.delete(member).unwrap().gap.is_none() {
///         blocks.note_postponed();
///     }
/// }
/// assert!(blocks.needs_rebuild(&sets, members.len()));
/// let loose = blocks.dissolve(&mut sets);
/// blocks.add(&mut sets, loose, |_, _| {});
/// assert_eq!(blocks.iter().count(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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

    /// Makes a block of loose members, joins it with every rank that it fills, and returns the
    /// result. `retire` sees each older block before it is joined. Amortized O(log n) a member.
    ///
    /// Each member must be [loose](JoinDelete::add_loose), and be listed once, with its own point.
    /// Otherwise hulls may be wrong, and this call or a later one may panic.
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

    /// Notes that a block's member was deleted while it was not on the block's hull. Such a point
    /// takes room until it surfaces, or the blocks are dissolved.
    pub fn note_postponed(&mut self) {
        self.postponed += 1;
    }

    /// Whether it is time to [`dissolve`](Self::dissolve) the blocks, which hold `live` members,
    /// and to add those again. That keeps the space linear, and by now there have been enough
    /// deletions to pay for it. O(1).
    #[inline]
    pub fn needs_rebuild<C: Coordinate, T>(&self, sets: &JoinDelete<C, T>, live: usize) -> bool {
        (self.postponed > live || self.added > 5 * live) && sets.forest.tuning.rebuilds
    }

    /// Ends all blocks and returns their members, loose again and under the same keys. O(n).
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
