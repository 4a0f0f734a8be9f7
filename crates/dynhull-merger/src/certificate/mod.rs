//! The separation certificate: proof, cheap to repair, that all equality points are known.
//! `docs/merger.md` has the argument for its bounds.

mod check;
mod gap;
mod geometry;
mod post;
mod reestablish;
mod refine;
mod segment;
mod shortcut;
mod site;
mod window;

use dynhull_predicates::{Coordinate, Side, counters};

use crate::separate::Lists;
use crate::vertex::{Chain, Input, Pair, Vertices};
use gap::{Gap, Splitters};
pub(crate) use geometry::facing;
pub(crate) use post::PostKey;
use post::{Draft, Kind, Post, Posts};
use reestablish::Repair;
use refine::Sites;
use segment::{Edge, Hull, Segment};
use shortcut::Segments;
pub(crate) use window::Removal;
use window::Window;

/// The certificate of two inputs whose ranges of x overlap.
#[derive(Clone, Debug)]
pub(crate) struct Certificate<C> {
    posts: Posts<C>,
    splitters: Splitters,
    /// A post on the left wall of each input. Any other edge's is in its left end's annex.
    wall_posts: [Option<PostKey>; 2],
    scratch: Scratch<C>,
}

/// Lists that are empty between repairs, and are kept so that a repair seldom allocates.
#[derive(Clone, Debug)]
struct Scratch<C> {
    window: Window<C>,
    segments: Segments<C>,
    sites: Sites,
    draft: Draft<C>,
}

impl<C: Coordinate> Scratch<C> {
    fn new() -> Self {
        Scratch {
            window: Window::new(),
            segments: Vec::new(),
            sites: Vec::new(),
            draft: Vec::new(),
        }
    }
}

fn hulls<'a, C, T>(vertices: &'a Vertices<C, T>, lists: &Lists) -> [Hull<'a, C, T>; 2] {
    Input::BOTH.map(|input| Hull {
        vertices,
        input,
        ends: lists.ends[input],
    })
}

impl<C: Coordinate> Certificate<C> {
    /// Builds the certificate in linear time, as the repair after all of the `larger` input has
    /// replaced a hull that covered the other one.
    pub fn new<T>(vertices: &mut Vertices<C, T>, lists: &mut Lists, larger: Input) -> Self {
        counters::event("certificate built");
        let mut certificate = Certificate {
            posts: Posts {
                arena: Default::default(),
            },
            splitters: Splitters::new(),
            wall_posts: [None; 2],
            scratch: Scratch::new(),
        };
        let feet = [None; 2];
        let hulls = hulls(vertices, lists);
        let Scratch {
            window, segments, ..
        } = &mut certificate.scratch;
        segments.reserve_exact(vertices.arena.len() + 1);
        segments.extend(hulls[larger].edges(feet).map(Segment::Edge));
        let covered = hulls[larger.other()].between(feet);
        window.posts.push(Post {
            gap: certificate.splitters.build(covered).into(),
            ..Post::new(Kind::Equality, larger, segments[0].clone())
        });
        certificate.reestablish(&hulls, larger, &mut Chain::new());

        let count = certificate.scratch.window.posts.len();
        certificate.posts.arena.reserve(count);
        certificate.put_back(vertices, lists);
        // These lists have grown to linear size.
        certificate.scratch = Scratch::new();
        certificate
    }

    /// A post on an edge of `input`, if it has one. `recorded` is the last that it was given.
    #[inline]
    fn post_on(&self, input: Input, edge: Pair, recorded: Option<PostKey>) -> Option<PostKey> {
        let key = match edge[Side::Left] {
            Some(_) => recorded?,
            None => self.wall_posts[input]?,
        };
        let (post, _) = self.posts.arena.get(key)?;
        (post.segment.edge() == Some(Edge(edge))).then_some(key)
    }

    /// Mends the certificate after a vertex of the merged hull has been replaced in `input`.
    /// `recorded` is the post that its annex held. Lists in `outer_vertices`, left to right, the
    /// vertices of the other input that have surfaced, and a constant number of others.
    #[inline]
    pub fn repair<T>(
        &mut self,
        vertices: &mut Vertices<C, T>,
        lists: &mut Lists,
        (input, removal): (Input, Removal),
        recorded: Option<PostKey>,
        outer_vertices: &mut Chain,
    ) {
        let ([left, right], removed) = (removal.beside, Some(removal.vertex));
        let start = self.post_on(input, [removed, right], recorded).or_else(|| {
            let recorded = left.and_then(|it| lists.annex(&vertices[it])?.post);
            self.post_on(input, [left, removed], recorded)
        });
        // With no post on either edge, all that has changed is above one shortcut.
        let Some(start) = start else { return };

        let Scratch {
            window, segments, ..
        } = &mut self.scratch;
        window.open(&mut self.posts, start, removal);
        let hulls = hulls(vertices, lists);
        window.list_segments(&hulls[input], removal.vertex, segments);
        self.reestablish(&hulls, input, outer_vertices);
        self.put_back(vertices, lists);
    }

    /// Repairs the open window, given the new segments of the `changed` input.
    fn reestablish<T>(&mut self, hulls: &[Hull<C, T>; 2], changed: Input, outer: &mut Chain) {
        let Scratch {
            window,
            segments,
            sites,
            draft,
        } = &mut self.scratch;
        let mut repair = Repair {
            changed: &hulls[changed],
            other: &hulls[changed.other()],
            splitters: &mut self.splitters,
            sites,
            last_gap: Gap::default(),
        };
        repair.first_phase(window, segments, draft);
        repair.second_phase(window, draft, segments, outer);
        segments.clear();
        draft.clear();
    }

    /// Closes the window, and tells each edge in it of one of its posts.
    fn put_back<T>(&mut self, vertices: &mut Vertices<C, T>, lists: &mut Lists) {
        let record = |post: &Post<C>, key| match post.segment.edge().map(|it| it.end(Side::Left)) {
            Some(Some(vertex)) => lists.annex_mut(&mut vertices[vertex]).post = Some(key),
            Some(None) => self.wall_posts[post.outer] = Some(key),
            None => {}
        };
        self.scratch.window.close(&mut self.posts, record);
    }
}
