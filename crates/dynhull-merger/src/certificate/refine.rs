//! The refinement of construction sites, which both phases share.

use dynhull_predicates::{Coordinate, Side, counters};
use dynhull_splitter::Color;

use super::gap::{InnerGap, Search, Splitters};
use super::geometry::facing;
use super::post::{Draft, Kind, Post};
use super::segment::{Edge, Hull, Segment};
use super::shortcut;
use super::site::{Bound, Divider, Ground, Limit};
use crate::Locator;

/// Consecutive construction sites, each as its gap and the divider on its right.
pub(super) type Sites = Vec<(InnerGap, Divider)>;

/// Turns construction sites into posts, from left to right.
pub(super) struct Refinement<'a, C, T> {
    pub ground: &'a Ground<'a, C, T>,
    pub splitters: &'a mut Splitters,
    /// The posts written so far. The last is that of the current site's left bound. If that bound
    /// is inverted, the last is a post on the surfaced hull, at the bound or before it.
    pub draft: &'a mut Draft<C>,
}

impl<C: Coordinate, T> Refinement<'_, C, T> {
    /// Certifies `sites`, which begin at `left`. They suppose that one hull is the inner one. Where
    /// that hull turns out to have surfaced, its edges are only listed, and Phase II certifies
    /// them. No post is written for the last divider.
    pub fn run(mut self, mut left: Bound, sites: &mut Sites) {
        sites.reverse();
        while let Some((gap, mut right)) = sites.pop() {
            match self.refine(&mut left, gap, &mut right) {
                Some(Search::Found([before, after], vertex)) => {
                    let span = [left.at, right.bounds[Side::Left].at];
                    let middle = self.ground.divide(vertex, span);
                    if matches!(middle.bounds[Side::Left].limit, Limit::Inverted(_)) {
                        counters::event("inversion");
                    }
                    sites.push((after, right));
                    sites.push((before, middle));
                    continue;
                }
                Some(Search::Suspended(gap)) => self.finish(left, gap, &right, sites.is_empty()),
                None => {}
            }
            left = right.bounds[Side::Right];
        }
    }

    /// Shrinks a site until no bound is inverted, and searches it. `None` if nothing is left of it.
    fn refine(
        &mut self,
        left: &mut Bound,
        mut gap: InnerGap,
        right: &mut Divider,
    ) -> Option<Search> {
        let bounds = [*left, right.bounds[Side::Left]];
        let inverted = bounds.map(|bound| match bound.limit {
            Limit::Inverted(vertex) => Some(vertex),
            _ => None,
        });
        if gap.is_closed()
            && let Some(side) = Side::BOTH.into_iter().find(|&it| inverted[it].is_some())
        {
            match self.open(gap, bounds, side) {
                Search::Suspended(open) => gap = open,
                found => return Some(found),
            }
        }

        let equality = |at| Bound {
            limit: Limit::Equality,
            at,
        };
        if let Some(start) = inverted[Side::Left] {
            let until = inverted[Side::Right].flatten();
            let Some((entry, at)) = self.shrink(&mut gap, (start, left.at), Side::Right, until)
            else {
                gap.discard(self.splitters);
                return None;
            };
            surface(self.ground.inner, self.draft, entry);
            self.post(Kind::Equality, at);
            *left = equality(at);
        }
        if let Some(start) = inverted[Side::Right] {
            let start = (start, bounds[Side::Right].at);
            let found = self.shrink(&mut gap, start, Side::Left, None);
            let (exit, at) = found.expect("the left bound is inside");
            right.exit = Some(exit);
            right.bounds[Side::Left] = equality(at);
        }
        Some(self.search(gap, [*left, right.bounds[Side::Left]], None))
    }

    /// Scans from an inverted bound to the next equality point. Each vertex that the scan passes
    /// has surfaced and is taken out of the gap. A vertex surfaces only once, so it pays for that
    /// step.
    fn shrink(
        &mut self,
        gap: &mut InnerGap,
        start: (Option<Locator>, usize),
        side: Side,
        until: Option<Locator>,
    ) -> Option<(Edge, usize)> {
        self.ground.find_equality(start, side, until, |surfaced| {
            let popped = gap.pop(self.splitters, side.opposite());
            debug_assert_eq!(popped, Some(surfaced));
        })
    }

    /// Opens a closed gap whose bound on one side is inverted. A splitter can only be opened by a
    /// split, so the vertex at that end is reported as uncoloured to force one. If the split then
    /// falls on that very vertex, the vertex is put back.
    fn open(&mut self, gap: InnerGap, bounds: [Bound; 2], side: Side) -> Search {
        counters::event("opened splitter");
        let end = gap.end(self.splitters, side);
        match self.search(gap, bounds, end) {
            Search::Found([left, right], vertex) if Some(vertex) == end => {
                let [rest, _] = facing(side, left, right);
                Search::Suspended(rest.extended(self.splitters, side, vertex))
            }
            Search::Suspended(_) => unreachable!("a vertex is uncoloured"),
            found => found,
        }
    }

    /// Looks for a vertex in the shadow of neither bound. If there is none, the site has a tangent
    /// certificate or a boundary certificate.
    fn search(&mut self, gap: InnerGap, bounds: [Bound; 2], uncolored: Option<Locator>) -> Search {
        if gap.is_empty() {
            return Search::Suspended(gap);
        }
        let ground = self.ground;
        let shadows = Side::BOTH.map(|side| ground.shadow(bounds[side], side.opposite()));
        let covers = |side: Side, vertex| {
            let shadow = shadows[side].as_ref();
            shadow.is_some_and(|it| Some(vertex) != uncolored && ground.is_in_shadow(vertex, it))
        };
        // Next to an equality point, it is enough that the other bound's shadow covers the nearest
        // vertex. Testing that directly leaves the splitter open, as a later join needs it to be.
        for side in Side::BOTH {
            if bounds[side].limit == Limit::Equality
                && let Some(last) = gap.end(self.splitters, side)
                && covers(side.opposite(), last)
            {
                return Search::Suspended(gap);
            }
        }
        gap.search(self.splitters, |vertex| {
            Color::new(covers(Side::Left, vertex), covers(Side::Right, vertex))
        })
    }

    /// Writes the posts of a certified site and of the divider after it.
    fn finish(&mut self, left: Bound, gap: InnerGap, right: &Divider, is_last: bool) {
        self.draft.last_mut().expect("a bound has a post").gap = gap;
        let [near, far] = right.bounds;
        self.corners(left.at, near.at);
        if let Some(exit) = right.exit {
            let input = self.ground.inner.input;
            self.draft
                .push(Post::new(Kind::Equality, input, Segment::Edge(exit)));
        } else if let Limit::Selected(vertex) = near.limit
            && !is_last
        {
            self.post(Kind::Hit(Side::Left, vertex), near.at);
            self.corners(near.at, far.at);
            self.post(Kind::Hit(Side::Right, vertex), far.at);
        }
    }

    #[inline]
    fn post(&mut self, kind: Kind, at: usize) {
        let segment = self.ground.segments[at].clone();
        self.draft
            .push(Post::new(kind, self.ground.outer.input, segment));
    }

    /// Writes the corners in the extent of one certificate.
    #[inline]
    fn corners(&mut self, first: usize, last: usize) {
        let outer = self.ground.outer;
        shortcut::simplify(outer, &self.ground.segments[first..=last], |segment| {
            self.draft
                .push(Post::new(Kind::Corner, outer.input, segment));
        });
    }
}

/// Continues a draft that ends on an edge of `hull` with the surfaced edges up to `last`.
pub(super) fn surface<C: Coordinate, T>(hull: &Hull<C, T>, draft: &mut Draft<C>, last: Edge) {
    let post = draft.last().expect("a draft begins with a post");
    let mut edge = post.segment.crossed_edge();
    while edge != last {
        edge = hull.edge_from(edge.end(Side::Right), Side::Right);
        draft.push(Post::new(Kind::Corner, hull.input, Segment::Edge(edge)));
    }
}
