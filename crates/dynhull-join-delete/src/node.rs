//! The nodes of a set's tree, and walking along their hulls.

use dynhull_merger::{Input, Locator, Merger};
use dynhull_predicates::{Coordinate, Point, Side, counters};

use crate::Member;
use crate::leaf::{Leaf, Slot};

slotmap::new_key_type! {
    pub(crate) struct NodeKey;
}

pub(crate) const INPUTS: [Input; 2] = [Input::A, Input::B];

/// Where a hull vertex is within its node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spot {
    Leaf(Slot),
    Merged(Locator),
}

impl Spot {
    pub(crate) fn slot(self) -> Slot {
        let Spot::Leaf(slot) = self else {
            unreachable!("a merger's spot in a leaf")
        };
        slot
    }

    #[inline]
    pub(crate) fn locator(self) -> Locator {
        let Spot::Merged(locator) = self else {
            unreachable!("a leaf's spot in a merger")
        };
        locator
    }
}

/// Two hull vertices that stay while what lies between them changes. `None` is the hull's end.
pub(crate) type Span = [Option<Spot>; 2];

pub(crate) const WHOLE: Span = [None, None];

/// What a merger holds for each point. Following `below` from the root finds
/// the point in every merger that has it, so a member needs no list of locators.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    pub(crate) member: Member,
    /// The point's spot in the child; meaningless in an extracted set.
    pub(crate) below: Spot,
}

impl Link {
    pub(crate) fn extracted(member: Member) -> Self {
        Link {
            member,
            below: Spot::Leaf(0),
        }
    }
}

/// A merger's part in keeping the space linear, which [`extract`](crate::extract) explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// A join whose extractor is not built until its hull outgrows the slack.
    Join,
    /// Input A is an extracted set, which lives in this merger alone.
    Extractor,
    /// A join that needs no extractor of its own, because a node with one of the other roles is a
    /// bounded number of levels above it.
    Remainder,
}

#[derive(Clone, Debug)]
pub(crate) struct Merge<C: Coordinate> {
    pub(crate) merger: Merger<C, Link>,
    pub(crate) children: [Option<NodeKey>; 2],
    pub(crate) role: Role,
    pub(crate) slack: usize,
    /// The most points that the merger has held, and so has room for.
    pub(crate) peak: usize,
}

impl<C: Coordinate> Merge<C> {
    pub(crate) fn child(&self, input: Input) -> Option<NodeKey> {
        self.children[input as usize]
    }

    #[inline]
    pub(crate) fn get(&self, vertex: Locator) -> (&Point<C>, Link) {
        let (point, &link) = self.merger.get(vertex).expect("links name live locators");
        (point, link)
    }

    /// The child that a point came from, and its spot there.
    #[inline]
    pub(crate) fn source(&self, vertex: Locator) -> Option<(NodeKey, Spot)> {
        Some((
            self.child(self.merger.input_of(vertex)?)?,
            self.get(vertex).1.below,
        ))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node<C: Coordinate> {
    /// Points ever put below this node.
    pub(crate) weight: usize,
    pub(crate) body: Body<C>,
}

#[derive(Clone, Debug)]
pub(crate) enum Body<C: Coordinate> {
    Leaf(Leaf<C>),
    Merge(Box<Merge<C>>),
}

impl<C: Coordinate> Node<C> {
    pub(crate) fn leaf(sorted: impl IntoIterator<Item = (Point<C>, Member)>) -> Self {
        let leaf = Leaf::new(sorted);
        Node {
            weight: leaf.capacity(),
            body: Body::Leaf(leaf),
        }
    }

    #[inline]
    pub(crate) fn as_merge(&self) -> Option<&Merge<C>> {
        match &self.body {
            Body::Leaf(_) => None,
            Body::Merge(merge) => Some(merge),
        }
    }

    #[inline]
    pub(crate) fn merge_mut(&mut self) -> &mut Merge<C> {
        let Body::Merge(merge) = &mut self.body else {
            unreachable!("a leaf has no children")
        };
        merge
    }

    /// The points that are stored here and in no descendant.
    pub(crate) fn own_points(&self) -> impl Iterator<Item = (&Point<C>, Member)> {
        let (leaf, extractor) = match &self.body {
            Body::Leaf(leaf) => (Some(leaf), None),
            Body::Merge(merge) => (None, (merge.role == Role::Extractor).then_some(merge)),
        };
        let extracted = extractor
            .into_iter()
            .flat_map(|merge| merge.merger.input(Input::A).map(|vertex| merge.get(vertex)));
        leaf.into_iter()
            .flat_map(Leaf::points)
            .chain(extracted.map(|(point, link)| (point, link.member)))
    }

    /// Zero exactly when the whole subtree is empty.
    pub(crate) fn hull_len(&self) -> usize {
        match &self.body {
            Body::Leaf(leaf) => leaf.hull_len(),
            Body::Merge(merge) => merge.merger.hull_len(),
        }
    }

    #[inline(always)]
    pub(crate) fn get(&self, spot: Spot) -> (&Point<C>, Member) {
        match &self.body {
            Body::Leaf(leaf) => leaf.get(spot.slot()),
            Body::Merge(merge) => {
                let (point, link) = merge.get(spot.locator());
                (point, link.member)
            }
        }
    }

    /// The next hull vertex towards `side`; from `None`, the first one.
    #[inline(always)]
    pub(crate) fn step(&self, from: Option<Spot>, side: Side) -> Option<Spot> {
        counters::work(1);
        match (&self.body, from) {
            (Body::Leaf(leaf), None) => leaf.end(side.opposite()).map(Spot::Leaf),
            (Body::Leaf(leaf), Some(spot)) => leaf.neighbor(spot.slot(), side).map(Spot::Leaf),
            (Body::Merge(merge), None) => merge.merger.end(side.opposite()).map(Spot::Merged),
            (Body::Merge(merge), Some(spot)) => merge
                .merger
                .neighbor(spot.locator(), side)
                .map(Spot::Merged),
        }
    }

    #[inline]
    pub(crate) fn around(&self, vertex: Spot) -> Span {
        [
            self.step(Some(vertex), Side::Left),
            self.step(Some(vertex), Side::Right),
        ]
    }

    /// The hull vertices strictly inside the span, left to right.
    #[inline]
    pub(crate) fn between(&self, [mut cursor, end]: Span) -> impl Iterator<Item = Spot> {
        std::iter::from_fn(move || {
            cursor = Some(
                self.step(cursor, Side::Right)
                    .filter(|&next| Some(next) != end)?,
            );
            cursor
        })
    }

    /// The same vertices, as the parent's merger takes them.
    #[inline]
    pub(crate) fn offer(&self, span: Span) -> impl Iterator<Item = (Point<C>, Link)> {
        self.between(span).map(|below| {
            let (point, member) = self.get(below);
            (point.clone(), Link { member, below })
        })
    }

    /// The whole hull, as the parent's merger takes it.
    pub(crate) fn offer_all(&self) -> Vec<(Point<C>, Link)> {
        let mut hull = Vec::with_capacity(self.hull_len());
        hull.extend(self.offer(WHOLE));
        hull
    }
}
