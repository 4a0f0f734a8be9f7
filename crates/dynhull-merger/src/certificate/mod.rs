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
        };
        let feet = [None; 2];
        let hulls = hulls(vertices, lists);
        let mut segments = Segments::with_capacity(vertices.arena.len() + 1);
        segments.extend(hulls[larger].edges(feet).map(Segment::Edge));
        let covered = hulls[larger.other()].between(feet);
        let mut window = Window::new(feet);
        window.posts.push(Post {
            gap: certificate.splitters.build(covered).into(),
            ..Post::new(Kind::Equality, larger, segments[0].clone())
        });
        certificate.reestablish(&hulls, larger, &mut window, segments, &mut Chain::new());
        certificate.posts.arena.reserve(window.posts.len());
        certificate.put_back(vertices, lists, &mut window);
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

        let mut window = Window::new(removal.beside);
        window.take(&mut self.posts, start, removal);
        let hulls = hulls(vertices, lists);
        let mut segments = Segments::new();
        window.list_segments(&hulls[input], removal.vertex, &mut segments);
        self.reestablish(&hulls, input, &mut window, segments, outer_vertices);
        self.put_back(vertices, lists, &mut window);
    }

    #[inline]
    fn reestablish<T>(
        &mut self,
        hulls: &[Hull<C, T>; 2],
        changed: Input,
        window: &mut Window<C>,
        segments: Segments<C>,
        outer_vertices: &mut Chain,
    ) {
        let mut repair = Repair {
            changed: &hulls[changed],
            other: &hulls[changed.other()],
            splitters: &mut self.splitters,
            last_gap: Gap::default(),
        };
        let mut draft = Draft::new();
        repair.first_phase(window, &segments, &mut draft);
        drop(segments);
        repair.second_phase(window, &mut draft, outer_vertices);
    }

    /// Links a repaired window into the list, and tells each edge in it of one of its posts.
    fn put_back<T>(
        &mut self,
        vertices: &mut Vertices<C, T>,
        lists: &mut Lists,
        window: &mut Window<C>,
    ) {
        let mut links = window.outside;
        for post in window.posts.drain(..) {
            let (outer, edge) = (post.outer, post.segment.edge());
            let key = Some(self.posts.insert(post, links));
            links[Side::Left] = key;
            match edge.map(|it| it.end(Side::Left)) {
                Some(Some(vertex)) => lists.annex_mut(&mut vertices[vertex]).post = key,
                Some(None) => self.wall_posts[outer] = key,
                None => {}
            }
        }
    }
}
