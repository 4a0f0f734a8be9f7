//! Verifies a certificate from the geometry alone, by scanning everything.

mod progress;
#[cfg(test)]
mod tests;

use dynhull_predicates::{Coordinate, Side};

use super::gap::{InnerGap, Splitter};
use super::geometry::{Border, Corner, facing, height};
use super::post::{Kind, Post};
use super::segment::{Edge, Hull, Segment};
use super::shortcut::MOST_BETWEEN_EDGES;
use super::{Certificate, hulls};
use crate::check::ensure;
use crate::separate::Lists;
use crate::vertex::{Input, Locator, Vertices};

type Check = Result<(), String>;

/// A streak as the geometry has it.
struct TrueStreak {
    outer: Input,
    /// The outer edges at its two ends.
    edges: [Edge; 2],
    inner_vertices: Vec<Locator>,
    first_inner_edge: Edge,
}

/// Finds the streaks by holding each vertex, and each foot, against the other hull.
fn true_streaks<C: Coordinate, T>(hulls: &[Hull<C, T>; 2]) -> Vec<TrueStreak> {
    let vertices = hulls[0].vertices;
    let mut all: Vec<_> = hulls.iter().flat_map(|it| it.between([None; 2])).collect();
    all.sort_by_key(|&it| vertices[it].rank());
    let mut edges = hulls.each_ref().map(|it| it.edge_from(None, Side::Right));
    let mut streaks: Vec<TrueStreak> = Vec::new();
    let mut observe = |outer: Input, edges: [Edge; 2], inner_vertex: Option<Locator>| {
        if let Some(last) = streaks.last_mut() {
            last.edges[Side::Right] = edges[last.outer];
        }
        if streaks.last().is_none_or(|it| it.outer != outer) {
            streaks.push(TrueStreak {
                outer,
                edges: [edges[outer]; 2],
                inner_vertices: Vec::new(),
                first_inner_edge: edges[outer.other()],
            });
        }
        let last = streaks.last_mut().expect("there is a streak");
        last.inner_vertices.extend(inner_vertex);
    };
    let mut remaining = all.len();
    for vertex in all {
        let input = vertices[vertex].input();
        let roof = hulls[input.other()].edge_border(edges[input.other()]);
        if Corner::Vertex(&vertices[vertex].point).is_within(input, &roof) {
            observe(input.other(), edges, Some(vertex));
        } else {
            observe(input, edges, None);
        }
        edges[input] = hulls[input].edge_from(Some(vertex), Side::Right);
        remaining -= 1;
        if edges[input].end(Side::Right).is_none() {
            observe([input, input.other()][remaining.min(1)], edges, None);
        }
    }
    streaks
}

impl<C: Coordinate> Certificate<C> {
    pub fn check<T>(&self, vertices: &Vertices<C, T>, lists: &Lists) -> Check {
        let posts = self.listed_posts()?;
        let hulls = hulls(vertices, lists);
        for post in &posts {
            if let Some(Edge(edge)) = post.segment.edge() {
                let mut ends = edge.iter().flatten();
                let is_live = ends.all(|&it| vertices.arena.contains_key(it));
                ensure(is_live, "a post is on a lost edge")?;
                let true_edge = hulls[post.outer].edge_from(edge[0], Side::Right);
                ensure(true_edge == Edge(edge), "a post is on no edge")?;
                let recorded = edge[0].and_then(|it| lists.annex(&vertices[it])?.post);
                let found = self.post_on(post.outer, edge, recorded);
                ensure(found.is_some(), "an edge does not know of its posts")?;
            }
        }

        let expected = true_streaks(&hulls);
        let streaks: Vec<_> = posts.chunk_by(|_, it| it.kind != Kind::Equality).collect();
        let is_complete = posts[0].kind == Kind::Equality && streaks.len() == expected.len();
        ensure(is_complete, "wrong number of equality points")?;
        for (posts, truth) in streaks.into_iter().zip(expected) {
            let ends = [posts[0], posts[posts.len() - 1]].map(|it| it.segment.edge());
            ensure(ends == truth.edges.map(Some), "misplaced equality point")?;
            let is_outer = posts.iter().all(|it| it.outer == truth.outer);
            ensure(is_outer, "wrong polarity")?;
            let mut streak = Streak {
                outer: &hulls[truth.outer],
                inner: &hulls[truth.outer.other()],
                segments: vec![&posts[0].segment],
                events: Vec::new(),
            };
            streak.read(posts)?;
            streak.check_shortcuts()?;
            let roofs = streak.check_separation(&truth)?;
            streak.check_selection(self, &truth.inner_vertices, &roofs)?;
        }

        let (mut open, mut closed) = (Vec::new(), Vec::new());
        for splitter in posts.iter().filter_map(|it| it.gap.0.as_deref()) {
            match splitter {
                Splitter::Open(it) => open.push(it),
                Splitter::Closed(it) => closed.push(it),
            }
        }
        self.splitters.check_invariants(open, closed)
    }

    pub(super) fn listed_posts(&self) -> Result<Vec<&Post<C>>, String> {
        let arena = &self.posts.arena;
        let first = arena.iter().find(|(_, (_, links))| links[0].is_none());
        let (mut previous, mut next) = (None, first.map(|it| it.0));
        let mut posts = Vec::new();
        while let Some(key) = next {
            let (post, links) = arena.get(key).ok_or("a link dangles")?;
            ensure(links[Side::Left] == previous, "links disagree")?;
            posts.push(post);
            (previous, next) = (next, links[Side::Right]);
        }
        let is_whole = !posts.is_empty() && posts.len() == arena.len();
        ensure(is_whole, "a post is not in the list")?;
        Ok(posts)
    }

    fn vertices_in(&self, gap: &InnerGap) -> Vec<Locator> {
        match gap.0.as_deref() {
            None => Vec::new(),
            Some(Splitter::Open(it)) => self.splitters.iter(it).copied().collect(),
            Some(Splitter::Closed(it)) => self.splitters.iter(it).copied().collect(),
        }
    }
}

/// Whether `post` is the hit of a ray that crosses the opposite one of `vertex` on its way.
fn shades<C: Coordinate, T>(
    outer: &Hull<C, T>,
    inner: &Hull<C, T>,
    post: &Post<C>,
    vertex: Locator,
) -> bool {
    let Kind::Hit(side, selected) = post.kind else {
        return false;
    };
    let near = inner.ray(selected, side);
    let far = inner.ray(vertex, side.opposite());
    Corner::of(facing(side, &near, &far)).is_within(inner.input, &outer.border(&post.segment))
}

/// A streak as the certificate has it.
struct Streak<'a, C, T> {
    outer: &'a Hull<'a, C, T>,
    inner: &'a Hull<'a, C, T>,
    segments: Vec<&'a Segment<C>>,
    /// The posts that are not corners, each with the index of its segment.
    events: Vec<(&'a Post<C>, usize)>,
}

impl<'a, C: Coordinate, T> Streak<'a, C, T> {
    fn read(&mut self, posts: &[&'a Post<C>]) -> Check {
        for &post in posts {
            let may_have_gap = matches!(post.kind, Kind::Equality | Kind::Hit(Side::Right, _));
            ensure(may_have_gap || post.gap.is_empty(), "a gap is astray")?;
            if post.kind == Kind::Corner {
                self.segments.push(&post.segment);
            } else {
                let at = self.segments.len() - 1;
                ensure(*self.segments[at] == post.segment, "a corner is missing")?;
                self.events.push((post, at));
            }
        }
        let is_crowded = |hits: &[(_, usize)]| hits[0].1 == hits[4].1;
        let hits = &self.events[1..];
        ensure(!hits.windows(5).any(is_crowded), "five hits on a segment")
    }

    /// The end of a segment, where another follows.
    fn corner(&self, at: usize) -> Corner<'a, C> {
        self.outer.corner(self.segments[at], self.segments[at + 1])
    }

    fn check_shortcuts(&self) -> Check {
        for (at, pair) in self.segments.windows(2).enumerate() {
            match pair {
                [Segment::Edge(left), Segment::Edge(right)] => {
                    let is_next = left.0[1].is_some() && left.0[1] == right.0[0];
                    ensure(is_next, "an edge is missing")?;
                }
                [Segment::Edge(left), Segment::Shortcut(line)] => {
                    let right = self.segments[at + 2].edge().ok_or("shortcuts overlap")?;
                    let is_cut = |vertex: Option<Locator>| {
                        let point = vertex.map(|it| self.outer.point(it));
                        point.is_some_and(|it| height(it, line.each_ref()).is_gt())
                    };
                    let is_effective = is_cut(left.0[1]) && is_cut(right.0[0]);
                    ensure(is_effective, "a shortcut is not effective")?;
                    let ends_here = !is_cut(left.0[0]) && !is_cut(right.0[1]);
                    ensure(ends_here, "a cutting point is misplaced")?;
                    if at > 0 {
                        let is_clear = self.corner(at - 1).height(line.each_ref()).is_le();
                        ensure(is_clear, "shortcuts overlap")?;
                    }
                }
                _ => {}
            }
        }

        let mut ends: Vec<_> = self.events.iter().map(|it| it.1).collect();
        ends.push(self.segments.len() - 1);
        let is_short = |extent: &[usize]| {
            let mut edges =
                (extent[0]..=extent[1]).filter(|&at| self.segments[at].edge().is_some());
            let outermost = edges.next().zip(edges.next_back());
            outermost.is_none_or(|(first, last)| last - first - 1 <= MOST_BETWEEN_EDGES)
        };
        let is_aggressive = ends.windows(2).all(is_short);
        ensure(is_aggressive, "shortcuts are not aggressive")
    }

    /// Checks that the shortcut hull stays outer, and returns the segment over each inner vertex.
    fn check_separation(&self, truth: &TrueStreak) -> Result<Vec<usize>, String> {
        let (outer, inner) = (self.outer.input, self.inner.input);
        let (mut at, mut edge) = (0, truth.first_inner_edge);
        let mut roofs = Vec::new();
        for vertex in truth.inner_vertices.iter().copied().map(Some).chain([None]) {
            let point = vertex.map(|it| self.inner.point(it));
            while at + 1 < self.segments.len()
                && point.is_none_or(|it| self.corner(at).is_beyond(outer, Side::Left, it))
            {
                let floor = self.inner.edge_border(edge);
                let is_clear = !self.corner(at).is_within(outer, &floor);
                ensure(is_clear, "a shortcut is not conservative")?;
                at += 1;
            }
            if let Some(point) = point {
                let is_under = Corner::Vertex(point).is_within(inner, &self.border(at));
                ensure(is_under, "a shortcut is not conservative")?;
                roofs.push(at);
                edge = self.inner.edge_from(vertex, Side::Right);
            }
        }
        Ok(roofs)
    }

    fn border(&self, at: usize) -> Border<'a, C> {
        self.outer.border(self.segments[at])
    }

    /// Whether a ray that starts under the segment `roof` leaves the outer hull through `at`.
    fn is_hit(&self, vertex: Locator, side: Side, roof: usize, at: usize) -> bool {
        let ray = self.inner.ray(vertex, side);
        let is_under_ray = |side: Side| {
            let corner = [at.checked_sub(1), Some(at)][side];
            let corner = corner.filter(|&it| it + 1 < self.segments.len());
            corner.is_none_or(|it| self.corner(it).is_within(self.outer.input, &ray))
        };
        let is_reached = at.cmp(&roof) == side.ordering() && !is_under_ray(side.opposite());
        (at == roof || is_reached) && is_under_ray(side)
    }

    fn shades(&self, post: &Post<C>, vertex: Locator) -> bool {
        shades(self.outer, self.inner, post, vertex)
    }

    fn check_selection(
        &self,
        certificate: &Certificate<C>,
        inner_vertices: &[Locator],
        roofs: &[usize],
    ) -> Check {
        ensure(self.events.len() % 2 == 1, "a hit is missing")?;
        let mut expected = inner_vertices.iter().copied().zip(roofs.iter().copied());
        for index in (0..self.events.len()).step_by(2) {
            let (left, right) = (
                self.events[index].0,
                self.events.get(index + 1).map(|it| it.0),
            );
            let gap = &left.gap;
            let may_be_closed = index > 0 && right.is_some();
            ensure(may_be_closed || !gap.is_closed(), "a boundary is closed")?;
            for vertex in certificate.vertices_in(gap) {
                let is_next = expected.next().is_some_and(|it| it.0 == vertex);
                ensure(is_next, "a gap has the wrong vertices")?;
                let is_shaded =
                    self.shades(left, vertex) || right.is_some_and(|it| self.shades(it, vertex));
                ensure(is_shaded, "selected points are not maximal")?;
            }
            if right.is_some() {
                let (selected, roof) = expected.next().ok_or("an outer vertex is selected")?;
                for (side, &(post, at)) in Side::BOTH.into_iter().zip(&self.events[index + 1..]) {
                    let is_right = post.kind == Kind::Hit(side, selected)
                        && self.is_hit(selected, side, roof, at);
                    ensure(is_right, "a hit is misplaced")?;
                }
                let is_disjoint = !self.shades(left, selected);
                ensure(is_disjoint, "selected points are not disjoint")?;
            }
        }
        ensure(expected.next().is_none(), "an inner vertex is in no gap")
    }
}
