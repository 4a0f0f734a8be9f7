//! The few posts that a Replace can invalidate.

use dynhull_predicates::{Coordinate, Side, counters};

use super::post::{Draft, Kind, Links, Post, PostKey, Posts};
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

/// The run of posts that is repaired, from one *anchor* to another. An anchor is a post that the
/// Replace leaves as it is: an equality point, or the hit of a ray that points into the run. If
/// the list ends before an anchor is found, the foot of the wall there takes its place.
#[derive(Clone, Debug)]
pub(super) struct Window<C> {
    /// Copies of the posts from the left anchor to the one before the right anchor.
    pub posts: Draft<C>,
    /// The keys of the posts that were copied.
    pub keys: Vec<PostKey>,
    /// The post before the left anchor, and the right anchor.
    pub outside: Links,
    /// The limit that the right anchor sets to the last construction site.
    pub last_limit: Limit,
    /// The vertices or feet between which the changed input is new.
    pub beside: Pair,
}

impl<C: Coordinate> Window<C> {
    /// A window with no posts yet, from foot to foot.
    pub fn new() -> Self {
        Window {
            posts: Draft::new(),
            keys: Vec::new(),
            outside: [None; 2],
            last_limit: Limit::Equality,
            beside: [None; 2],
        }
    }

    /// Opens the window of a removal, given a post on one of the two lost edges.
    pub fn open(&mut self, list: &mut Posts<C>, start: PostKey, removal: Removal) {
        let first = find_anchor(list, start, Side::Left, removal);
        let first = first.expect("the list begins with an anchor");
        let anchor = find_anchor(list, start, Side::Right, removal);
        self.outside = [list.get(first).1[Side::Left], anchor];
        self.last_limit = anchor.map_or(Limit::Equality, |it| Limit::at(list.get(it).0));
        self.beside = removal.beside;
        let mut next = Some(first);
        while let Some(key) = next.filter(|_| next != anchor) {
            let (post, links) = &mut list.arena[key];
            self.posts.push(post.take());
            self.keys.push(key);
            next = links[Side::Right];
        }
        self.count_case(removal);
    }

    /// Writes the repaired posts over the old ones, and calls `record` with each and its key.
    #[inline]
    pub fn close(&mut self, list: &mut Posts<C>, mut record: impl FnMut(&Post<C>, PostKey)) {
        let mut keys = self.keys.drain(..);
        let mut links = self.outside;
        for post in self.posts.drain(..) {
            let key = match keys.next() {
                Some(key) => {
                    list.arena[key].0 = post;
                    key
                }
                None => list.insert(post, links),
            };
            record(list.get(key).0, key);
            links[Side::Left] = Some(key);
        }
        keys.for_each(|spare| list.remove(spare));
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
        let posts = &self.posts[..];
        let is_lost = |post: &Post<C>| post.segment.touches(removed);
        let is_shortcut = |post: &&Post<C>| post.segment.shortcut().is_some();
        let mut start = posts.iter().position(is_lost).expect("an edge is lost");
        let mut end = 1 + posts.iter().rposition(is_lost).expect("an edge is lost");
        start -= posts[..start].iter().rev().take_while(is_shortcut).count();
        end += posts[end..].iter().take_while(is_shortcut).count();

        let own = |post: &&Post<C>| post.outer == changed.input;
        let affected = posts[start..end].iter().filter(own).map(|it| &it.segment);
        list_distinct(posts[..start].iter().filter(own), new);
        shortcut::apply(changed, self.beside, affected, new);
        list_distinct(posts[end..].iter().filter(own), new);
    }
}

/// Appends the segments that consecutive posts are on.
#[inline]
pub(super) fn list_distinct<'a, C: Coordinate>(
    posts: impl IntoIterator<Item = &'a Post<C>>,
    segments: &mut Segments<C>,
) {
    for post in posts {
        if segments.last() != Some(&post.segment) {
            segments.push(post.segment.clone());
        }
    }
}

/// Walks from a post on a lost edge to the anchor on one side. The walk is short because a
/// segment has few posts, and the extent of a certificate has few segments.
#[inline(always)]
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
            // A neighbour of the removed vertex shoots one ray along a lost edge, so that ray
            // moves.
            (Kind::Hit(ray, vertex), _) => ray != side && Some(vertex) != removal.beside[side],
        };
        if is_anchor {
            return Some(key);
        }
        key = links[side]?;
    }
}
