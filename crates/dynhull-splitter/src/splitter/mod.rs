//! Splitters: sequences that are split where a suspendable search finds an uncoloured element.

mod handles;
mod search;

use alloc::string::String;

use crate::End::{self, Back, Front};
use crate::counters;
use crate::nodes::{Anchors, Nodes, ensure};
use handles::Closed;
pub use handles::{ClosedSplitter, Color, OpenSplitter, Split, Splitter};
use search::{Hint, Search};

/// An arena of splitters. Each operation takes amortized O(1), plus O(1) for each new element.
///
/// A splitter is a sequence with a red prefix and a blue suffix, both of which shrink as time goes
/// by. [`split`](Self::split) looks for an element with neither colour. If there is none yet it
/// suspends its search, and the next call loses none of the progress.
///
/// ```
/// use dynhull_splitter::{Color, Split, Splitters};
///
/// let mut splitters = Splitters::new();
/// let open = splitters.build(0..100);
/// let closed = splitters.close(open);
///
/// let covered = splitters.split(closed, |&n| Color::new(n < 60, n > 40));
/// let Split::Suspended(closed) = covered else { unreachable!() };
///
/// let exposed = splitters.split(closed, |&n| Color::new(n < 45, n > 45));
/// let Split::At(front, 45, back) = exposed else { unreachable!() };
/// assert_eq!(splitters.max(&front), Some(&45));
/// assert_eq!(splitters.min(&back), Some(&45));
/// ```
///
/// A handle belongs to the arena that made it, and is `Clone` so that it can accompany a clone of
/// that arena. Using it with another arena, or after its clone has changed the splitter, may give
/// wrong results or a panic, but never a hang.
#[derive(Clone, Debug)]
pub struct Splitters<T> {
    /// Made on first use. Elements lie in the nodes themselves, since no finger points to them.
    nodes: Option<Nodes<T>>,
}

impl<T> Default for Splitters<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Splitters<T> {
    /// An arena with no splitters. O(1), and allocates nothing.
    pub const fn new() -> Self {
        Self { nodes: None }
    }

    /// An open splitter of the elements, in the order given. O(n).
    pub fn build(&mut self, elements: impl IntoIterator<Item = T>) -> OpenSplitter {
        let mut elements = elements.into_iter().peekable();
        if elements.peek().is_none() {
            return OpenSplitter::default();
        }
        let tree = self.nodes_mut().build(|()| elements.next());
        OpenSplitter { tree }
    }

    /// The element at one end of a splitter. O(1).
    pub fn end(&self, splitter: &impl Splitter, end: End) -> Option<&T> {
        let trees = splitter.trees().0;
        let tree = trees[end].or(trees[end.opposite()])?;
        Some(self.nodes.as_ref()?.outer_item(&tree, end))
    }

    /// The first element of a splitter. O(1).
    pub fn min(&self, splitter: &impl Splitter) -> Option<&T> {
        self.end(splitter, Front)
    }

    /// The last element of a splitter. O(1).
    pub fn max(&self, splitter: &impl Splitter) -> Option<&T> {
        self.end(splitter, Back)
    }

    /// The elements of a splitter, in order. O(n) for all of them.
    pub fn iter<'a, S: Splitter>(
        &'a self,
        splitter: &S,
    ) -> impl Iterator<Item = &'a T> + use<'a, T, S> {
        let trees = splitter.trees().0.into_iter();
        trees
            .filter_map(|tree| self.nodes.as_ref().zip(tree))
            .flat_map(|(nodes, tree)| nodes.items(tree))
    }

    /// Extends a splitter at one end. Amortized O(1).
    pub fn push(&mut self, splitter: &mut OpenSplitter, end: End, element: T) {
        self.nodes_mut().push(&mut splitter.tree, end, element);
    }

    /// Gives a splitter a new first element. Amortized O(1).
    pub fn push_front(&mut self, splitter: &mut OpenSplitter, element: T) {
        self.push(splitter, Front, element);
    }

    /// Gives a splitter a new last element. Amortized O(1).
    pub fn push_back(&mut self, splitter: &mut OpenSplitter, element: T) {
        self.push(splitter, Back, element);
    }

    /// Removes the element at one end of a splitter. Amortized O(1).
    pub fn pop(&mut self, splitter: &mut OpenSplitter, end: End) -> Option<T> {
        self.nodes.as_mut()?.pop(&mut splitter.tree, end)
    }

    /// Removes the first element of a splitter. Amortized O(1).
    pub fn pop_front(&mut self, splitter: &mut OpenSplitter) -> Option<T> {
        self.pop(splitter, Front)
    }

    /// Removes the last element of a splitter. Amortized O(1).
    pub fn pop_back(&mut self, splitter: &mut OpenSplitter) -> Option<T> {
        self.pop(splitter, Back)
    }

    /// Begins a search, with no assumption about the colours. O(1).
    ///
    /// The search in an empty splitter stays suspended for ever.
    pub fn close(&self, splitter: OpenSplitter) -> ClosedSplitter {
        let state = match splitter.tree {
            Some(tree) => Closed::Searching(Search::new(tree)),
            None => Closed::Joined {
                trees: [None; 2],
                fresh: 0,
            },
        };
        ClosedSplitter { state }
    }

    /// The closed splitter of `front`, then `fresh`, then `back`, any of which may be empty.
    /// Amortized O(1) for each fresh element, plus O(1).
    ///
    /// [`split`](Self::split) keeps its bound on the result provided that no element of `front` is
    /// ever blue and no element of `back` is ever red. They need not be red and blue to begin with,
    /// and the fresh elements may start with any colours. If that promise is broken the answers
    /// are still right, at an extra amortized cost, once, of O(log n) for n elements in all.
    pub fn join(
        &mut self,
        mut front: OpenSplitter,
        fresh: impl IntoIterator<Item = T>,
        back: OpenSplitter,
    ) -> ClosedSplitter {
        let mut count = 0_u32;
        for element in fresh {
            self.push_back(&mut front, element);
            count = count.saturating_add(1);
        }
        let state = Closed::Joined {
            trees: [front.tree, back.tree],
            fresh: count,
        };
        ClosedSplitter { state }
    }

    /// Drops the elements of a splitter and frees its room for others. O(n), which the insertion
    /// of those elements has paid for.
    pub fn discard(&mut self, splitter: impl Splitter) {
        for tree in splitter.trees().0.into_iter().flatten() {
            self.nodes_mut().discard(tree.root, &mut |(), _| {});
        }
    }

    /// Checks the tree or trees of one splitter.
    #[doc(hidden)]
    pub fn check_splitter(&self, splitter: &impl Splitter) -> Result<(), String> {
        for tree in splitter.trees().0.into_iter().flatten() {
            self.nodes
                .as_ref()
                .ok_or("the arena is unused")?
                .check_tree(tree)?;
        }
        Ok(())
    }

    /// Checks these splitters, and that the arena holds nothing else.
    #[doc(hidden)]
    pub fn check_invariants<'a>(
        &self,
        open: impl IntoIterator<Item = &'a OpenSplitter>,
        closed: impl IntoIterator<Item = &'a ClosedSplitter>,
    ) -> Result<(), String> {
        use handles::sealed::Sealed;
        let open = open.into_iter().map(Sealed::trees);
        let all = open.chain(closed.into_iter().map(Sealed::trees));
        let mut trees = all.flat_map(|trees| trees.0).flatten();
        match &self.nodes {
            Some(nodes) => nodes.check(trees),
            None => ensure(trees.next().is_none(), "an unused arena has no trees"),
        }
    }

    /// Undoes a split, so that a test can search a large splitter many times.
    #[cfg(test)]
    pub(crate) fn concatenate(&mut self, front: OpenSplitter, back: OpenSplitter) -> OpenSplitter {
        let tree = self.nodes_mut().join([front.tree, back.tree]);
        OpenSplitter { tree }
    }

    fn nodes_mut(&mut self) -> &mut Nodes<T> {
        self.nodes.get_or_insert_default()
    }
}

impl<T: Clone> Splitters<T> {
    /// Splits at an uncoloured element if there is one, and otherwise suspends the search. The
    /// element goes into both halves. Amortized O(1).
    ///
    /// During each call the red elements must form a prefix and the blue ones a suffix, either of
    /// which may be empty; the answer is then right. If they do not, the answer is unspecified, but
    /// the call returns and no element is lost.
    ///
    /// The bound also needs that no element gains a colour between calls. A search that
    /// [`close`](Self::close) began and that is suspended m times then inspects O(m + log s)
    /// elements, where s is the size of the smaller half. A call after an element has gained a
    /// colour may take O(log n).
    pub fn split(
        &mut self,
        splitter: ClosedSplitter,
        mut color: impl FnMut(&T) -> Color,
    ) -> Split<T> {
        let inspect = &mut |element: &T| {
            counters::step();
            Hint::from(color(element))
        };
        match splitter.state {
            Closed::Searching(search) => self.split_tree(search, inspect),
            Closed::Joined { trees, fresh } => self.split_at_seam(trees, fresh, inspect),
        }
    }

    fn split_tree(&mut self, mut search: Search, inspect: &mut impl FnMut(&T) -> Hint) -> Split<T> {
        let nodes = self.nodes_mut();
        let Some(place) = search.resume(nodes, inspect) else {
            let state = Closed::Searching(search);
            return Split::Suspended(ClosedSplitter { state });
        };
        let halves = nodes.split(search.tree, nodes.gap_beside(place, Back));
        self.share_inner_element(halves, Front)
    }

    /// If anything is uncoloured, then so is an element at the seam, once the blue-only fresh
    /// elements have crossed it. Each crosses at most once, which `join` has paid for.
    fn split_at_seam(
        &mut self,
        mut trees: [Option<Anchors>; 2],
        mut fresh: u32,
        inspect: &mut impl FnMut(&T) -> Hint,
    ) -> Split<T> {
        'sides: for side in End::BOTH {
            while let Some(tree) = trees[side] {
                let nodes = self.nodes_mut();
                match inspect(nodes.outer_item(&tree, side.opposite())) {
                    Hint::Here => return self.share_inner_element(trees, side),
                    Hint::NoneExists => break 'sides,
                    Hint::Towards(end) if end != side => break,
                    Hint::Towards(Front) if fresh > 0 => {
                        fresh -= 1;
                        let element = nodes.pop(&mut trees[Front], Back);
                        nodes.push(&mut trees[Back], Front, element.expect("it was inspected"));
                    }
                    // The promise of `join` is broken, so the seam is no guide.
                    Hint::Towards(_) => {
                        let whole = nodes.join(trees).expect("one tree has an element");
                        return self.split_tree(Search::new(whole), inspect);
                    }
                }
            }
        }
        let state = Closed::Joined { trees, fresh };
        Split::Suspended(ClosedSplitter { state })
    }

    /// Completes a split at the element of the half `owner` that faces the other half.
    fn share_inner_element(&mut self, mut halves: [Option<Anchors>; 2], owner: End) -> Split<T> {
        let nodes = self.nodes_mut();
        let tree = halves[owner].expect("this half holds the element");
        let element = nodes.outer_item(&tree, owner.opposite()).clone();
        nodes.push(&mut halves[owner.opposite()], owner, element.clone());
        let [front, back] = halves.map(|tree| OpenSplitter { tree });
        Split::At(front, element, back)
    }
}
