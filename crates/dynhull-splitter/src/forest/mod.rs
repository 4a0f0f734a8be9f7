//! Trees that share an arena, with fingers that follow their elements.
//!
//! Neighbouring elements lie together in *runs* of bounded length, so that they share cache lines.
//! The runs are the items of the (2,4)-trees, and a table tells each finger's run.

mod check;
mod finger;
mod iter;
mod resize;
mod run;
mod search;
mod spot;

use core::iter::{from_fn, once};

use slotmap::SlotMap;

use self::run::{Entry, Run};
use self::spot::LastSpot;
pub(crate) use self::spot::Spot;
use crate::End::{self, Back, Front};
use crate::spine::{ElementKey as RunKey, Spine, Tree};
pub use finger::{Finger, StaleFinger};
pub use iter::Iter;

/// An arena of level-linked (2,4)-trees, which can be split and joined.
///
/// A [`Tree`] keeps its elements in the order in which they were placed, and never compares them.
/// A [`Finger`] stays valid until its element is removed, whichever tree that ends up in.
///
/// ```
/// use dynhull_splitter::Forest;
///
/// let mut forest = Forest::new();
/// let mut deck = forest.build(1..=6);
/// let five = forest.partition_point(&deck, |&card| card < 5).unwrap();
///
/// let mut cut = forest.split_off(&mut deck, five)?;
/// forest.append(&mut cut, deck);
/// assert!(forest.iter(&cut).eq(&[5, 6, 1, 2, 3, 4]));
/// assert_eq!(forest.first(&cut), Some(five));
/// # Ok::<(), dynhull_splitter::StaleFinger>(())
/// ```
///
/// A stale finger gives `None` or an error, and changes nothing. Other mix-ups cannot be detected
/// in O(1): a finger passed with a tree that does not hold it, a tree of another forest, or a tree
/// whose clone has been changed. They may give wrong results or a panic, then or later, but never
/// a hang. `Tree` is `Clone` so that it can accompany a clone of its forest.
#[derive(Clone, Debug)]
pub struct Forest<T> {
    runs: Spine<Run<T>>,
    homes: SlotMap<Finger, RunKey>,
    last_spot: LastSpot,
}

impl<T> Default for Forest<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Forest<T> {
    /// A forest with no elements. O(1).
    pub fn new() -> Self {
        Self {
            runs: Spine::new(),
            homes: SlotMap::with_key(),
            last_spot: LastSpot::default(),
        }
    }

    /// The number of elements in all trees together. O(1).
    pub fn len(&self) -> usize {
        self.homes.len()
    }

    /// Whether all trees are empty. O(1).
    pub fn is_empty(&self) -> bool {
        self.homes.is_empty()
    }

    /// A tree of the values, in the order given. O(n).
    pub fn build(&mut self, values: impl IntoIterator<Item = T>) -> Tree {
        let values = values.into_iter();
        self.homes.reserve(values.size_hint().0);
        let mut entries = values
            .map(|value| Entry::new(&mut self.homes, value))
            .fuse();
        let tree = self.runs.build(from_fn(|| Run::take_from(&mut entries)));
        let mut next = self.runs.end(&tree, Front);
        while let Some(run) = next {
            self.record_home(run, 0);
            next = self.runs.neighbor(run, Back);
        }
        tree
    }

    /// The element at a finger, or `None` if it is stale. O(1).
    #[inline]
    pub fn get(&self, finger: Finger) -> Option<&T> {
        Some(self.value_at(self.spot(finger)?))
    }

    /// The element at a finger, or `None` if it is stale. O(1).
    pub fn get_mut(&mut self, finger: Finger) -> Option<&mut T> {
        let spot = self.spot(finger)?;
        self.last_spot.set(spot);
        Some(&mut self.runs[spot.run][spot.index].value)
    }

    /// The finger at one end of a tree. O(1).
    pub fn end(&self, tree: &Tree, end: End) -> Option<Finger> {
        Some(self.finger_at(self.end_spot(tree, end)?))
    }

    /// The finger at the first element of a tree. O(1).
    pub fn first(&self, tree: &Tree) -> Option<Finger> {
        self.end(tree, Front)
    }

    /// The finger at the last element of a tree. O(1).
    pub fn last(&self, tree: &Tree) -> Option<Finger> {
        self.end(tree, Back)
    }

    /// The adjacent finger towards one end; `None` at that end or for a stale finger. O(1).
    pub fn neighbor(&self, finger: Finger, side: End) -> Option<Finger> {
        Some(self.finger_at(self.step(self.spot(finger)?, side)?))
    }

    /// The elements of a tree, from either end. O(1) each.
    pub fn iter(&self, tree: &Tree) -> Iter<'_, T> {
        let [first, last] = End::BOTH.map(|end| self.end_spot(tree, end));
        self.between(first, last)
    }

    /// Adds an element at one end of a tree. Amortized O(1).
    pub fn push(&mut self, tree: &mut Tree, end: End, value: T) -> Finger {
        if let Some(outer) = self.end_spot(tree, end) {
            return self.insert_at(tree, outer, end, value);
        }
        let entry = Entry::new(&mut self.homes, value);
        let finger = entry.finger;
        *tree = self.runs.build(once(Run::of(entry)));
        self.homes[finger] = self.runs.end(tree, end).expect("the tree has a run");
        finger
    }

    /// Removes the element at one end of a tree. Amortized O(1).
    pub fn pop(&mut self, tree: &mut Tree, end: End) -> Option<T> {
        Some(self.remove_at(tree, self.end_spot(tree, end)?))
    }

    /// Adds an element on one side of a finger. Amortized O(1).
    ///
    /// # Errors
    /// Gives the value back if the finger is stale.
    pub fn insert_beside(
        &mut self,
        tree: &mut Tree,
        finger: Finger,
        side: End,
        value: T,
    ) -> Result<Finger, StaleFinger<T>> {
        match self.spot_in(tree, finger) {
            Some(spot) => Ok(self.insert_at(tree, spot, side, value)),
            None => Err(StaleFinger(value)),
        }
    }

    /// Removes the element at a finger, or gives `None` if it is stale. Amortized O(1).
    pub fn remove(&mut self, tree: &mut Tree, finger: Finger) -> Option<T> {
        Some(self.remove_at(tree, self.spot_in(tree, finger)?))
    }

    /// Moves the element at a finger and all after it to a new tree. Amortized O(log s), where s is
    /// the size of the smaller part.
    ///
    /// # Errors
    /// If the finger is stale.
    pub fn split_off(&mut self, tree: &mut Tree, finger: Finger) -> Result<Tree, StaleFinger> {
        let Spot { mut run, index } = self.spot_in(tree, finger).ok_or(StaleFinger(()))?;
        if index > 0 {
            run = self.split_run(tree, run, index);
        }
        let mut back = self.runs.split_off(tree, run);
        self.merge_if_short(&mut back, run);
        if let Some(last) = self.runs.end(tree, Back) {
            self.merge_if_short(tree, last);
        }
        Ok(back)
    }

    /// Joins `back` to the end of `tree`. Amortized O(log s), where s is the size of the smaller.
    pub fn append(&mut self, tree: &mut Tree, back: Tree) {
        let seam = self.runs.end(tree, Back);
        self.runs.append(tree, back);
        if let Some(run) = seam {
            self.merge_if_short(tree, run);
        }
    }

    /// Drops the elements of a tree; their fingers become stale. O(n).
    pub fn discard(&mut self, tree: Tree) {
        self.runs.discard(tree, |run| {
            for entry in run.entries() {
                self.homes.remove(entry.finger);
            }
        });
    }
}
