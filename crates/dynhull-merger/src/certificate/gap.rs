//! The unselected inner vertices between two selected points or equality points.

use dynhull_predicates::{Side, counters};
use dynhull_splitter::{ClosedSplitter, Color, End, OpenSplitter, Split};

use crate::Locator;

pub(super) type Splitters = dynhull_splitter::Splitters<Locator>;

#[derive(Clone, Debug)]
pub(super) enum Splitter {
    Open(OpenSplitter),
    /// A search is suspended in it, which can only be so between two selected points.
    Closed(ClosedSplitter),
}

/// The vertices of one gap, in a splitter unless there are none. The paper's splitter also holds
/// the gap's two bounds. This one leaves them out, so that the many empty gaps cost no memory.
#[derive(Clone, Debug, Default)]
pub(super) struct InnerGap(pub Option<Box<Splitter>>);

/// The outcome of a search for a vertex in neither shadow.
pub(super) enum Search {
    Suspended(InnerGap),
    Found([InnerGap; 2], Locator),
}

fn end_on(side: Side) -> End {
    [End::Front, End::Back][side]
}

impl From<OpenSplitter> for InnerGap {
    fn from(open: OpenSplitter) -> Self {
        InnerGap((!open.is_empty()).then(|| Box::new(Splitter::Open(open))))
    }
}

impl InnerGap {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub fn is_closed(&self) -> bool {
        matches!(self.0.as_deref(), Some(Splitter::Closed(_)))
    }

    fn into_open(self) -> OpenSplitter {
        match self.0.map(|it| *it) {
            None => OpenSplitter::default(),
            Some(Splitter::Open(open)) => open,
            Some(Splitter::Closed(_)) => unreachable!("a gap at an equality point is open"),
        }
    }

    /// Makes one gap of two open ones and the `fresh` vertices between them.
    pub fn join(
        splitters: &mut Splitters,
        [left, right]: [InnerGap; 2],
        fresh: impl Iterator<Item = Locator>,
    ) -> InnerGap {
        let (mut left, mut right) = (left.into_open(), right.into_open());
        match [left.is_empty(), right.is_empty()] {
            [true, true] => splitters.build(fresh).into(),
            [false, true] => {
                fresh.for_each(|vertex| splitters.push_back(&mut left, vertex));
                left.into()
            }
            [true, false] => {
                for vertex in Vec::from_iter(fresh).into_iter().rev() {
                    splitters.push_front(&mut right, vertex);
                }
                right.into()
            }
            [false, false] => {
                counters::event("splitter join");
                let joined = splitters.join(left, fresh, right);
                InnerGap(Some(Box::new(Splitter::Closed(joined))))
            }
        }
    }

    #[inline]
    pub fn end(&self, splitters: &Splitters, side: Side) -> Option<Locator> {
        match self.0.as_deref()? {
            Splitter::Open(open) => splitters.end(open, end_on(side)).copied(),
            Splitter::Closed(closed) => splitters.end(closed, end_on(side)).copied(),
        }
    }

    /// Takes the last vertex on one side out of an open gap.
    pub fn pop(&mut self, splitters: &mut Splitters, side: Side) -> Option<Locator> {
        let Splitter::Open(open) = self.0.as_deref_mut()? else {
            unreachable!("a gap is opened before it shrinks");
        };
        let vertex = splitters.pop(open, end_on(side));
        if open.is_empty() {
            self.0 = None;
        }
        vertex
    }

    /// Gives an open gap a new last vertex on one side.
    pub fn extended(self, splitters: &mut Splitters, side: Side, vertex: Locator) -> InnerGap {
        let mut open = self.into_open();
        splitters.push(&mut open, end_on(side), vertex);
        open.into()
    }

    #[inline]
    pub fn discard(self, splitters: &mut Splitters) {
        splitters.discard(self.into_open());
    }

    /// Begins or resumes the search for a vertex that has no colour, and so is in neither shadow.
    pub fn search(self, splitters: &mut Splitters, color: impl Fn(Locator) -> Color) -> Search {
        let Some(mut splitter) = self.0 else {
            return Search::Suspended(self);
        };
        let closed = match *splitter {
            Splitter::Open(open) => splitters.close(open),
            Splitter::Closed(closed) => {
                counters::event("resumed search");
                closed
            }
        };
        match splitters.split(closed, |&vertex| color(vertex)) {
            Split::Suspended(closed) => {
                *splitter = Splitter::Closed(closed);
                Search::Suspended(InnerGap(Some(splitter)))
            }
            Split::At(mut left, vertex, mut right) => {
                splitters.pop_back(&mut left);
                splitters.pop_front(&mut right);
                Search::Found([left.into(), right.into()], vertex)
            }
        }
    }
}
