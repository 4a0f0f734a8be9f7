//! The two phases that turn a window into construction sites, and those into a certificate.

use std::mem::take;

use dynhull_predicates::{Coordinate, Side, counters};

use super::gap::{Gap, Splitters};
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
    /// Room for the sites that wait.
    pub sites: &'a mut Sites,
    /// The old gap that follows the last lost equality point, on the changed input. Phase I
    /// leaves it here for Phase II.
    pub last_gap: Gap,
}

/// The posts of one streak, or of the part of it that is in the window.
struct Streak<'a, C> {
    posts: &'a mut [Post<C>],
    /// The inner input's edges at the equality points on either side, where those are in the
    /// window, each given by its end that is outside the streak.
    outside: [Option<Option<Locator>>; 2],
}

/// Cuts posts into streaks.
fn streaks<C>(mut posts: &mut [Post<C>]) -> impl Iterator<Item = Streak<'_, C>> {
    let mut before = None;
    std::iter::from_fn(move || {
        let rest = posts.get(1..)?;
        let length = 1 + rest
            .iter()
            .take_while(|it| it.kind != Kind::Equality)
            .count();
        let (streak, rest) = take(&mut posts).split_at_mut(length);
        let end_of = |post: &Post<C>, side| post.segment.crossed_edge().end(side);
        let outside = [before, rest.first().map(|it| end_of(it, Side::Right))];
        before = outside[Side::Right].map(|_| end_of(&streak[length - 1], Side::Left));
        posts = rest;
        Some(Streak {
            posts: streak,
            outside,
        })
    })
}

/// Appends the ends of the edges among `segments`, once each, though an edge be in two streaks.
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
    /// whose new `segments` are given, is still outer. It never scans what stays under it.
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

        for Streak { posts, outside } in streaks(&mut window.posts) {
            if posts[0].outer == other.input {
                // It stays outer. Unless it begins the window, its first equality point is lost.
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

            // A lost equality point stands for the outer end of its edge, which is inverted.
            let anchors = [Limit::at(&posts[0]), window.last_limit];
            let [left, right] = Side::BOTH.map(|side| match outside[side] {
                Some(vertex) => Bound {
                    limit: Limit::Inverted(vertex),
                    at: vertex.map_or(span[side], |it| ground.align(it, span)),
                },
                None => Bound {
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
            if outside[Side::Right].is_none() && foot_surfaced[Side::Right] {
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
        for Streak { posts, outside } in streaks(draft) {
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
            let (last_gap, last_limit) = match outside[Side::Right] {
                Some(_) => (Gap::default(), Limit::Equality),
                None => (take(&mut self.last_gap), window.last_limit),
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
            let fresh: Pair = Side::BOTH.map(|side| outside[side].unwrap_or(window.beside[side]));
            if outside == [None; 2] && !window.beside.contains(&None) {
                counters::event("streak join");
            }
            gap = Gap::join(self.splitters, [gap, last_gap], self.changed.between(fresh));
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
