//! What callers of a splitter hold, pass and get back.

use super::search::Search;
use crate::nodes::Anchors;

/// The colours that an element has at the moment. Red elements form a prefix of a splitter and
/// blue ones a suffix; these are the protected intervals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Color {
    /// In neither interval, so the splitter may be split here.
    Uncolored,
    /// In the prefix only.
    Red,
    /// In the suffix only.
    Blue,
    /// In both intervals, which then cover everything.
    Both,
}

impl Color {
    /// The colour of an element that is or is not in each interval. O(1).
    #[inline]
    pub const fn new(is_red: bool, is_blue: bool) -> Self {
        match (is_red, is_blue) {
            (false, false) => Self::Uncolored,
            (true, false) => Self::Red,
            (false, true) => Self::Blue,
            (true, true) => Self::Both,
        }
    }
}

/// A splitter with no search under way, which can grow and shrink at both ends. The default one is
/// empty. Its elements are in a [`Splitters`](super::Splitters).
#[derive(Clone, Debug, Default)]
#[must_use = "its elements stay in the arena until it is discarded"]
pub struct OpenSplitter {
    pub(super) tree: Option<Anchors>,
}

impl OpenSplitter {
    /// Whether it has no elements. O(1).
    pub fn is_empty(&self) -> bool {
        self.tree.is_none()
    }
}

/// A splitter with a search under way, which cannot change until that search splits it. Its
/// elements are in a [`Splitters`](super::Splitters).
///
/// ```compile_fail,E0308
/// let mut splitters = dynhull_splitter::Splitters::new();
/// let open = splitters.build([1, 2, 3]);
/// let mut closed = splitters.close(open);
/// splitters.push_back(&mut closed, 4);
/// ```
#[derive(Clone, Debug)]
#[must_use = "its elements stay in the arena until it is discarded"]
pub struct ClosedSplitter {
    pub(super) state: Closed,
}

#[derive(Clone, Debug)]
pub(super) enum Closed {
    Searching(Search),
    /// Two trees that meet at a seam. The last `fresh` elements of the front one may cross it.
    Joined {
        trees: [Option<Anchors>; 2],
        fresh: u32,
    },
}

/// The outcome of [`Splitters::split`](super::Splitters::split).
#[derive(Debug)]
#[must_use = "it holds the splitter or its halves"]
pub enum Split<T> {
    /// Every element has a colour. The next call resumes the search where it stopped.
    Suspended(ClosedSplitter),
    /// An uncoloured element, between the halves that end and begin with it.
    At(OpenSplitter, T, OpenSplitter),
}

/// An [`OpenSplitter`] or a [`ClosedSplitter`].
pub trait Splitter: sealed::Sealed {}

impl Splitter for OpenSplitter {}
impl Splitter for ClosedSplitter {}

pub(super) mod sealed {
    use super::{Anchors, Closed, ClosedSplitter, OpenSplitter};

    pub struct Trees(pub(crate) [Option<Anchors>; 2]);

    pub trait Sealed {
        fn trees(&self) -> Trees;
    }

    impl Sealed for OpenSplitter {
        #[inline]
        fn trees(&self) -> Trees {
            Trees([self.tree, None])
        }
    }

    impl Sealed for ClosedSplitter {
        #[inline]
        fn trees(&self) -> Trees {
            match &self.state {
                Closed::Searching(search) => Trees([Some(search.tree), None]),
                Closed::Joined { trees, .. } => Trees(*trees),
            }
        }
    }
}
