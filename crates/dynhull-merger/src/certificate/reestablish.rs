//! The two phases that turn a window into construction sites, and those into a certificate.

use std::mem::take;

use dynhull_predicates::{Coordinate, Side, counters};

use super::gap::{InnerGap, Splitters};
use super::post::{Draft, Kind, Post};
use super::refine::{Refinement, Sites, surface};
use super::segment::{Hull, Segment};
use super::shortcut::Segments;
use super::site::{Bound, Divider, Ground, Limit};
use super::window::{Window, list_distinct};
use crate::vertex::{Chain, Locator, Pair};

pub(super) struct Repair<'a, C, T> {
    /// The input that has new vertices.
    pub changed: &'a Hull<'a, C, T>,
    pub other: &'a Hull<'a, C, T>,
    pub splitters: &'a mut Splitters,
    /// The stack of construction sites that are still to be refined.
    pub sites: &'a mut Sites,
    /// The old gap that follows the last lost equality point, on the changed input. Phase I
    /// leaves it here for Phase II.
    pub last_gap: InnerGap,
}

/// The posts of one streak, or of the part of it that is in the window.
struct Streak<'a, C> {
    posts: &'a mut [Post<C>],
    ends: [StreakEnd; 2],
}

/// How the part of a streak that is in the window ends on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum StreakEnd {
    /// The window ends here.
    Window,
    /// At an equality point, from which the inner input's edge runs on to this vertex.
    TowardsVertex(Locator),
    /// At an equality point on a wall of the inner input, which runs on to its foot.
    TowardsFoot,
}

impl StreakEnd {
    /// The end at the equality point on a post's edge, for a streak that lies opposite `side`.
    fn crossing<C>(post: &Post<C>, side: Side) -> Self {
        let outside = post.segment.crossed_edge().end(side);
        outside.map_or(StreakEnd::TowardsFoot, StreakEnd::TowardsVertex)
    }
}

/// Cuts posts into streaks.
fn streaks<C>(mut posts: &mut [Post<C>]) -> impl Iterator<Item = Streak<'_, C>> {
    let mut before = StreakEnd::Window;
    std::iter::from_fn(move || {
        let rest = posts.get(1..)?;
        let length = 1 + rest
            .iter()
            .take_while(|it| it.kind != Kind::Equality)
            .count();
        let (streak, rest) = take(&mut posts).split_at_mut(length);
        let mut ends = [before, StreakEnd::Window];
        if let Some(next) = rest.first() {
            ends[Side::Right] = StreakEnd::crossing(next, Side::Right);
            before = StreakEnd::crossing(&streak[length - 1], Side::Left);
        }
        posts = rest;
        Some(Streak {
            posts: streak,
            ends,
        })
    })
}

/// Appends the ends of the edges among `segments`. Each vertex is appended once, even if its edge
/// was already listed for the previous streak.
fn list_vertices<C>(segments: &[Segment<C>], vertices: &mut Chain) {
    for edge in segments.iter().filter_map(Segment::edge) {
        for vertex in edge.0.into_iter().flatten() {
            if !vertices.iter().rev().take(2).any(|&it| it == vertex) {
                vertices.push(vertex);
            }
        }
    }
}

impl<C: Coordinate, T> Repair<'_, C, T> {
    /// Phase I: finds every equality point and certifies the streaks in which the changed input,
    /// whose new `segments` are given, is still outer. It never scans the vertices that stay under
    /// the changed input, since nothing would pay for that.
    pub fn first_phase(
        &mut self,
        window: &mut Window<C>,
        segments: &[Segment<C>],
        draft: &mut Draft<C>,
    ) {
        let (changed, other) = (self.changed, self.other);
        let ground = Ground {
            inner: other,
            outer: changed,
            segments,
        };
        let span = ground.span();
        // Where the list ends, the foot of the other input may have surfaced.
        let foot_surfaced = Side::BOTH
            .map(|side| window.outside[side].is_none() && other.outreaches(changed, side));
        let sites = &mut *self.sites;

        for Streak { posts, ends } in streaks(&mut window.posts) {
            if posts[0].outer == other.input {
                // The other input was outer here and has not changed, so it stays outer. The
                // equality point that began this streak is lost, unless the streak begins the
                // window.
                let mut kept = posts.iter_mut();
                if !draft.is_empty()
                    && let Some(lost) = kept.next()
                {
                    surface(other, draft, lost.segment.crossed_edge());
                    self.last_gap = take(&mut lost.gap);
                }
                draft.extend(kept.map(Post::take));
                continue;
            }

            // Where an equality point is lost, the site is bounded instead by the end of the other
            // input's edge that lies beyond it. That end is outside the changed input: inverted.
            let anchors = [Limit::at(&posts[0]), window.last_limit];
            let [left, right] = Side::BOTH.map(|side| match ends[side] {
                StreakEnd::TowardsVertex(vertex) => Bound {
                    limit: Limit::Inverted(Some(vertex)),
                    at: ground.align(vertex, span),
                },
                StreakEnd::TowardsFoot => Bound {
                    limit: Limit::Inverted(None),
                    at: span[side],
                },
                StreakEnd::Window => Bound {
                    limit: match foot_surfaced[side] {
                        true => Limit::Inverted(None),
                        false => anchors[side],
                    },
                    at: span[side],
                },
            });
            if draft.is_empty() {
                let wall = || Segment::Edge(other.edge_from(None, Side::Right));
                draft.push(match left.limit {
                    Limit::Inverted(_) => Post::new(Kind::Equality, other.input, wall()),
                    _ => Post::new(posts[0].kind, changed.input, segments[0].clone()),
                });
            }

            let mut gap = take(&mut posts[0].gap);
            for post in &mut posts[1..] {
                if let Kind::Hit(Side::Right, vertex) = post.kind {
                    sites.push((gap, ground.divide(vertex, span)));
                    gap = take(&mut post.gap);
                }
            }
            sites.push((gap, Divider::new(right.limit, [right.at; 2])));
            let refinement = Refinement {
                ground: &ground,
                splitters: self.splitters,
                draft,
            };
            refinement.run(left, sites);
            if ends[Side::Right] == StreakEnd::Window && foot_surfaced[Side::Right] {
                surface(other, draft, other.edge_from(None, Side::Left));
            }
        }
    }

    /// Phase II: certifies the streaks of the `draft` in which the other input is outer. Both hulls
    /// may be scanned there, since all but a few of their vertices are new or have just surfaced.
    /// Adds those of the other input to `outer_vertices`.
    pub fn second_phase(
        &mut self,
        window: &mut Window<C>,
        draft: &mut Draft<C>,
        segments: &mut Segments<C>,
        outer_vertices: &mut Chain,
    ) {
        let sites = &mut *self.sites;
        window.posts.clear();
        for Streak { posts, ends } in streaks(draft) {
            if posts[0].outer == self.changed.input {
                window.posts.extend(posts.iter_mut().map(Post::take));
                continue;
            }
            segments.clear();
            list_distinct(&*posts, segments);
            list_vertices(segments, outer_vertices);

            let ground = Ground {
                inner: self.changed,
                outer: self.other,
                segments,
            };
            let span = ground.span();
            let (last_gap, last_limit) = match ends[Side::Right] {
                StreakEnd::Window => (take(&mut self.last_gap), window.last_limit),
                _ => (InnerGap::default(), Limit::Equality),
            };
            // The only selected points here are the two neighbours of the removed vertex. The
            // new vertices go into the gap between them.
            let mut gap = take(&mut posts[0].gap);
            let mut selected = posts[1..].iter_mut().filter_map(|post| match post.kind {
                Kind::Hit(Side::Right, vertex) => Some((vertex, take(&mut post.gap))),
                _ => None,
            });
            let mut next = selected.next();
            if let Some((vertex, after)) = next.take_if(|it| Some(it.0) == window.beside[0]) {
                sites.push((gap, ground.divide(vertex, span)));
                (gap, next) = (after, selected.next());
            }
            let fresh: Pair = Side::BOTH.map(|side| match ends[side] {
                StreakEnd::Window => window.beside[side],
                StreakEnd::TowardsVertex(vertex) => Some(vertex),
                StreakEnd::TowardsFoot => None,
            });
            if ends == [StreakEnd::Window; 2] && !window.beside.contains(&None) {
                counters::event("streak join");
            }
            gap = InnerGap::join(self.splitters, [gap, last_gap], self.changed.between(fresh));
            if let Some((vertex, after)) = next {
                sites.push((gap, ground.divide(vertex, span)));
                gap = after;
            }
            sites.push((gap, Divider::new(last_limit, [span[Side::Right]; 2])));

            let left = Bound {
                limit: Limit::at(&posts[0]),
                at: 0,
            };
            window.posts.push(posts[0].take());
            let refinement = Refinement {
                ground: &ground,
                splitters: self.splitters,
                draft: &mut window.posts,
            };
            refinement.run(left, sites);
        }
    }
}
