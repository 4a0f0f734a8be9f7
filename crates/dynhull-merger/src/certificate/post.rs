//! The certificate as a list of posts along the upper envelope of the two shortcut hulls.

use dynhull_predicates::{Side, counters};
use slotmap::SlotMap;
use smallvec::SmallVec;

use super::gap::Gap;
use super::segment::Segment;
use crate::vertex::{Input, Locator};

slotmap::new_key_type! {
    pub(crate) struct PostKey;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A vertex or a cutting point of the outer hull.
    Corner,
    /// An equality point. The list begins with one at the feet of the left walls.
    Equality,
    /// Where the ray of a selected point, towards this side, meets the outer hull.
    Hit(Side, Locator),
}

/// A point of the envelope.
#[derive(Clone, Debug)]
pub(super) struct Post<C> {
    pub kind: Kind,
    /// The outer input to the right of the post.
    pub outer: Input,
    /// The segment that the envelope follows to the right.
    pub segment: Segment<C>,
    /// At an equality point or the hit of a right ray, the unselected inner vertices that follow.
    pub gap: Gap,
}

impl<C> Post<C> {
    #[inline]
    pub fn new(kind: Kind, outer: Input, segment: Segment<C>) -> Self {
        Post {
            kind,
            outer,
            segment,
            gap: Gap::default(),
        }
    }
}

/// Consecutive posts that are out of the list, under repair.
pub(super) type Draft<C> = SmallVec<[Post<C>; 24]>;

/// The posts on either side of something.
pub(super) type Links = [Option<PostKey>; 2];

#[derive(Clone, Debug)]
pub(super) struct Posts<C> {
    pub arena: SlotMap<PostKey, (Post<C>, Links)>,
}

impl<C> Posts<C> {
    #[inline]
    pub fn get(&self, key: PostKey) -> (&Post<C>, Links) {
        counters::work(1);
        let (post, links) = &self.arena[key];
        (post, *links)
    }

    /// Frees a post but leaves its neighbours' links, for [`Self::insert`] to mend.
    #[inline]
    pub fn take(&mut self, key: PostKey) -> (Post<C>, Links) {
        counters::work(1);
        self.arena.remove(key).expect("the post is in the list")
    }

    #[inline]
    pub fn insert(&mut self, post: Post<C>, links: Links) -> PostKey {
        counters::work(1);
        let key = self.arena.insert((post, links));
        for side in Side::BOTH {
            if let Some(neighbor) = links[side] {
                self.arena[neighbor].1[side.opposite()] = Some(key);
            }
        }
        key
    }
}
