use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, Point};

use crate::HeapTuning;
use crate::answer::{Answer, Now};

/// What bootstrapping assumes: a kinetic heap with insertion in O(log n), queries
/// in O(1) and removal at any cost, all amortized. It holds another structure's lines.
pub(crate) trait Secondary<C: Coordinate>: Clone {
    type Key: Copy;

    fn new(tuning: HeapTuning) -> Self;
    fn len(&self) -> usize;
    fn lines(&self) -> impl Iterator<Item = Member>;
    fn line(&self, key: Self::Key) -> Option<Member>;
    fn insert(&mut self, point: Point<C>, line: Member) -> Self::Key;
    fn remove(&mut self, key: Self::Key);
    /// `now` is not before that of any earlier call.
    fn advance(&mut self, now: &Now<C>) -> Option<Answer<C>>;
    fn check_invariants(&self, now: Option<&Now<C>>) -> Result<(), String>;
}
