//! The separation certificate. It proves that the two inputs cross only at the known *equality
//! points*, and it can be repaired in amortized constant time when a vertex is replaced.
//! The repository's `docs/merger.md` draws it, defines the terms that these modules use, and
//! has the argument for the bound.

mod check;
mod gap;
mod geometry;
mod post;
mod reestablish;
mod refine;
mod segment;
mod shortcut;
mod site;
mod sketch;
mod window;

use dynhull_predicates::{Coordinate, Side, counters};

use crate::separate::Lists;
use crate::vertex::{Chain, Input, Pair, Vertices};
use gap::{InnerGap, Splitters};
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
    /// A post on the left wall of each input. Every other edge has a vertex at its left end, and
    /// keeps its post in that vertex's annex.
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
    /// Builds the certificate in linear time. It pretends that the other input lay wholly under
    /// some hull, that this hull has just been replaced by all of the `larger` input, and runs the
    /// ordinary repair.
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
        // The scratch lists have grown to linear size, which later repairs seldom need.
        certificate.scratch = Scratch::new();
        certificate
    }

    /// A post on an edge of `input`, if the edge has one. `recorded` is the post that was last put
    /// on the edge, and counts only if it is still there.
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
        // If neither lost edge has a post, one shortcut cuts off everything that has changed, and
        // the certificate holds as it is.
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
            last_gap: InnerGap::default(),
        };
        repair.first_phase(window, segments, draft);
        repair.second_phase(window, draft, segments, outer);
        segments.clear();
        draft.clear();
    }

    /// Writes the window back into the list, and records for each of its edges a post on that edge.
    fn put_back<T>(&mut self, vertices: &mut Vertices<C, T>, lists: &mut Lists) {
        let record = |post: &Post<C>, key| match post.segment.edge().map(|it| it.end(Side::Left)) {
            Some(Some(vertex)) => lists.annex_mut(&mut vertices[vertex]).post = Some(key),
            Some(None) => self.wall_posts[post.outer] = Some(key),
            None => {}
        };
        self.scratch.window.close(&mut self.posts, record);
    }
}
