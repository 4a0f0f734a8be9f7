//! The certificate as a list of posts along the upper envelope of the two shortcut hulls.

use dynhull_predicates::{Side, counters};
use slotmap::SlotMap;

use super::gap::InnerGap;
use super::segment::Segment;
use crate::vertex::{Input, Locator};

slotmap::new_key_type! {
    pub(crate) struct PostKey;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A vertex of the outer hull, or the point where a shortcut cuts one of its edges.
    Corner,
    /// An equality point. The list begins with one at the feet of the left walls.
    Equality,
    /// Where the ray of a selected point, towards this side, meets the outer hull.
    Hit(Side, Locator),
}

/// A place on the upper envelope of the two inputs at which the certificate records something.
#[derive(Clone, Debug)]
pub(super) struct Post<C> {
    pub kind: Kind,
    /// The outer input to the right of the post.
    pub outer: Input,
    /// The segment that the envelope follows to the right.
    pub segment: Segment<C>,
    /// At an equality point or the hit of a right ray, the unselected inner vertices that follow.
    pub gap: InnerGap,
}

impl<C> Post<C> {
    #[inline]
    pub fn new(kind: Kind, outer: Input, segment: Segment<C>) -> Self {
        Post {
            kind,
            outer,
            segment,
            gap: InnerGap::default(),
        }
    }

    /// Copies the post. The gap is moved into the copy, and the original is left with an empty one.
    #[inline(always)]
    pub fn take(&mut self) -> Self
    where
        C: Clone,
    {
        counters::work(1);
        Post {
            segment: self.segment.clone(),
            gap: std::mem::take(&mut self.gap),
            ..*self
        }
    }
}

/// Consecutive posts that are under repair.
pub(super) type Draft<C> = Vec<Post<C>>;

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

    /// Adds a post between two consecutive ones.
    #[inline]
    pub fn insert(&mut self, post: Post<C>, links: Links) -> PostKey {
        let key = self.arena.insert((post, links));
        self.redirect(links, [Some(key); 2]);
        key
    }

    #[inline]
    pub fn remove(&mut self, key: PostKey) {
        let (_, links) = self.arena.remove(key).expect("the post is in the list");
        self.redirect(links, [links[Side::Right], links[Side::Left]]);
    }

    /// Points the inward links of two posts at `targets`.
    #[inline(always)]
    fn redirect(&mut self, posts: Links, targets: Links) {
        counters::work(1);
        for side in Side::BOTH {
            if let Some(post) = posts[side] {
                self.arena[post].1[side.opposite()] = targets[side];
            }
        }
    }
}
