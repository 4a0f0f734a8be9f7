//! The few posts that a Replace can invalidate.

use dynhull_predicates::{Coordinate, Side, counters};

use super::post::{Draft, Kind, Links, PostKey, Posts};
use super::segment::{Hull, Segment};
use super::shortcut::{self, Segments};
use super::site::Limit;
use crate::vertex::{Locator, Pair};

/// A vertex that has been taken out of its input.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Removal {
    pub vertex: Locator,
    /// The neighbours that it had there.
    pub beside: Pair,
}

/// A run of posts between two anchors: equality points, or hits of rays that point into the run,
/// that the Replace leaves as they are. The feet of the walls serve where the list ends first.
pub(super) struct Window<C> {
    /// Begins with the left anchor and stops before the right one.
    pub posts: Draft<C>,
    /// The posts that stay in the list on either side. The right one is the anchor.
    pub outside: Links,
    /// What the right anchor is to the last construction site.
    pub last_limit: Limit,
    /// The vertices or feet between which the changed input is new.
    pub beside: Pair,
}

impl<C: Coordinate> Window<C> {
    pub fn new(beside: Pair) -> Self {
        Window {
            posts: Draft::new(),
            outside: [None; 2],
            last_limit: Limit::Equality,
            beside,
        }
    }

    /// Takes the window out of the list, given a post on one of the two lost edges.
    pub fn take(&mut self, list: &mut Posts<C>, start: PostKey, removal: Removal) {
        let [first, anchor] = Side::BOTH.map(|side| find_anchor(list, start, side, removal));
        let first = first.expect("the list begins with an anchor");
        self.outside = [list.get(first).1[Side::Left], anchor];
        if let Some(Kind::Hit(_, vertex)) = anchor.map(|it| list.get(it).0.kind) {
            self.last_limit = Limit::Selected(vertex);
        }
        let mut next = Some(first);
        while let Some(key) = next.filter(|_| next != anchor) {
            let (post, links) = list.take(key);
            self.posts.push(post);
            next = links[Side::Right];
        }
        self.count_case(removal);
    }

    /// Records which of the paper's six cases of lost equality points this is.
    #[inline]
    fn count_case(&self, removal: Removal) {
        let mut lost = [0; 2];
        for pair in self.posts.windows(2) {
            let edges = pair.iter().filter_map(|post| post.segment.edge());
            for edge in edges.filter(|_| pair[1].kind == Kind::Equality) {
                for side in Side::BOTH {
                    lost[side] += u8::from(edge.end(side) == Some(removal.vertex));
                }
            }
        }
        counters::event(match lost {
            [0, 0] => "lost equality points: 0 and 0",
            [0, 1] | [1, 0] => "lost equality points: 0 and 1",
            [1, 1] => "lost equality points: 1 and 1",
            [0, _] | [_, 0] => "lost equality points: 0 and 2",
            [1, _] | [_, 1] => "lost equality points: 1 and 2",
            _ => "lost equality points: 2 and 2",
        });
    }

    /// Lists the new shortcut version of the `changed` hull across the window.
    pub fn list_segments<T>(&self, changed: &Hull<C, T>, removed: Locator, new: &mut Segments<C>) {
        let mut old = Segments::new();
        for post in &self.posts {
            if post.outer == changed.input && old.last() != Some(&post.segment) {
                old.push(post.segment.clone());
            }
        }
        let is_lost = |segment: &Segment<C>| segment.touches(removed);
        let is_shortcut = |at: &usize| old.get(*at).is_some_and(|it| it.shortcut().is_some());
        let first = old.iter().position(is_lost).expect("an edge is lost");
        let last = old.iter().rposition(is_lost).expect("an edge is lost");
        let first = first.checked_sub(1).filter(is_shortcut).unwrap_or(first);
        let last = Some(last + 1).filter(is_shortcut).unwrap_or(last);

        new.extend(old[..first].iter().cloned());
        shortcut::apply(changed, self.beside, &old[first..=last], new);
        new.extend(old[last + 1..].iter().cloned());
    }
}

/// Walks from a post on a lost edge to the anchor on one side. The walk is short because a
/// segment has few posts, and the extent of a certificate has few segments.
fn find_anchor<C>(
    list: &Posts<C>,
    start: PostKey,
    side: Side,
    removal: Removal,
) -> Option<PostKey> {
    let is_lost = |key: PostKey| list.get(key).0.segment.touches(removal.vertex);
    // A lost edge is affected, and so is a shortcut that ends on one.
    let mut is_affected = true;
    let mut key = match side {
        Side::Left => start,
        Side::Right => list.get(start).1[side]?,
    };
    loop {
        let (post, links) = list.get(key);
        is_affected = match post.segment {
            Segment::Edge(_) => post.segment.touches(removal.vertex),
            Segment::Shortcut(_) => is_affected,
        };
        let is_anchor = match (post.kind, links[Side::Left]) {
            (_, None) => true,
            _ if is_affected => false,
            (Kind::Corner, _) => false,
            (Kind::Equality, Some(previous)) => !is_lost(previous),
            // A neighbour of the removed vertex has a ray on a lost edge.
            (Kind::Hit(ray, vertex), _) => ray != side && Some(vertex) != removal.beside[side],
        };
        if is_anchor {
            return Some(key);
        }
        key = links[side]?;
    }
}
