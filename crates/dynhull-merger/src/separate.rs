//! The path for large mergers: each input has its own list, and a certificate relates the two.

use dynhull_predicates::{Coordinate, Point, Side, counters};
use slotmap::SlotMap;

use crate::bridge;
use crate::certificate::{Certificate, PostKey, Removal};
use crate::scan::Interleaved;
use crate::vertex::{Chain, Input, Locator, Pair, Vertex, Vertices};

slotmap::new_key_type! {
    pub(crate) struct AnnexKey;
}

/// Links that few vertices need. They are kept apart so that the other vertices stay small.
#[derive(Clone, Debug, Default)]
pub(crate) struct Annex {
    /// The far ends of the bridges that end at the vertex.
    pub bridges: Pair,
    /// The post that was last put on the edge to the vertex's right. That post may since have been
    /// removed, or reused for another edge.
    pub post: Option<PostKey>,
}

/// The two input lists and the annexes of their vertices.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lists {
    pub ends: [Pair; 2],
    annexes: SlotMap<AnnexKey, Annex>,
}

impl Lists {
    #[inline]
    pub fn annex<C, T>(&self, vertex: &Vertex<C, T>) -> Option<&Annex> {
        self.annexes.get(vertex.marks.annex()?)
    }

    #[inline]
    pub fn annex_mut<C, T>(&mut self, vertex: &mut Vertex<C, T>) -> &mut Annex {
        let key = vertex.marks.annex().unwrap_or_else(|| {
            let key = self.annexes.insert(Annex::default());
            vertex.marks.set_annex(key);
            key
        });
        &mut self.annexes[key]
    }

    #[inline]
    pub fn hull_neighbor<C, T>(&self, vertex: &Vertex<C, T>, side: Side) -> Option<Locator> {
        let bridge = self.annex(vertex).and_then(|it| it.bridges[side]);
        bridge.or(vertex.links[side])
    }

    /// Records which edges of a part of the merged hull are bridges.
    pub fn set_bridges<C, T>(&mut self, vertices: &mut Vertices<C, T>, hull: &[Locator]) {
        for edge in hull.windows(2) {
            let edge = [edge[0], edge[1]];
            let is_bridge = vertices[edge[0]].input() != vertices[edge[1]].input();
            for side in Side::BOTH {
                let near = &mut vertices[edge[side.opposite()]];
                if is_bridge || near.marks.annex().is_some() {
                    self.annex_mut(near).bridges[side] = is_bridge.then_some(edge[side]);
                }
            }
        }
    }

    /// Whether some vertical line meets both inputs. Inputs only shrink, so once this is false it
    /// stays false.
    pub fn overlap<C: Coordinate, T>(&self, vertices: &Vertices<C, T>) -> bool {
        Input::BOTH.into_iter().all(|input| {
            let ends = self.ends[input][Side::Left].zip(self.ends[input.other()][Side::Right]);
            ends.is_some_and(|(first, last)| vertices[first].rank() < vertices[last].rank())
        })
    }
}

/// What is known about where the inputs cross.
#[derive(Clone, Debug)]
pub(crate) enum Separation<C> {
    /// Nothing is known, since the certificate is not built before the first Replace.
    Unknown,
    Certified(Box<Certificate<C>>),
    /// The inputs cannot cross, because they lie side by side or one is empty.
    Apart,
}

#[derive(Clone, Debug)]
pub(crate) struct Separate<C> {
    pub lists: Lists,
    pub separation: Separation<C>,
}

impl<C: Coordinate> Separate<C> {
    /// Splits the list that both inputs shared into one list for each input.
    pub fn new<T>(vertices: &mut Vertices<C, T>, list: &Interleaved) -> Self {
        let mut lists = Lists::default();
        let mut last_on_hull: Option<Locator> = None;
        let mut next = list.ends[Side::Left];
        while let Some(locator) = next {
            let vertex = &vertices[locator];
            let (ends, on_hull) = (&mut lists.ends[vertex.input()], vertex.is_on_hull());
            next = vertex.links[Side::Right];
            vertices.connect(ends, [ends[Side::Right], Some(locator)]);
            vertices.connect(ends, [Some(locator), None]);
            if on_hull && let Some(last) = last_on_hull.replace(locator) {
                lists.set_bridges(vertices, &[last, locator]);
            }
        }
        Separate {
            lists,
            separation: Separation::Unknown,
        }
    }

    /// Builds the certificate if it has not been built yet.
    #[inline]
    pub fn certify<T>(&mut self, vertices: &mut Vertices<C, T>, input_lens: [u32; 2]) {
        if let Separation::Unknown = self.separation {
            let larger = Input::BOTH[usize::from(input_lens[Input::B] > input_lens[Input::A])];
            self.separation = if self.lists.overlap(vertices) {
                Separation::Certified(Certificate::new(vertices, &mut self.lists, larger).into())
            } else {
                Separation::Apart
            };
        }
    }

    /// Replaces a vertex that has these `neighbors` on the merged hull. Writes the new merged hull
    /// from one to the other, both included, into `hull`.
    #[inline]
    pub fn replace<T>(
        &mut self,
        vertices: &mut Vertices<C, T>,
        (vertex, neighbors): (Locator, Pair),
        entries: impl Iterator<Item = (Point<C>, T)>,
        hull: &mut Chain,
    ) -> Vertex<C, T> {
        let input = vertices[vertex].input();
        let ends = &mut self.lists.ends[input];
        let old = vertices.remove(ends, vertex);
        let beside = old.links;
        vertices.fill(ends, beside, input, entries, hull);

        let annex = old
            .marks
            .annex()
            .and_then(|key| self.lists.annexes.remove(key));
        let is_end = beside.contains(&None);
        let mut others = Chain::new();
        if let Separation::Certified(certificate) = &mut self.separation {
            if is_end && !self.lists.overlap(vertices) {
                // The inputs part only once in a merger's life, so listing the whole of the other
                // input here costs O(1) for each of its points.
                counters::event("inputs parted");
                self.separation = Separation::Apart;
                let first = self.lists.ends[input.other()][Side::Left];
                others.extend(vertices.walk(first, Side::Right).map(|it| it.0));
            } else {
                let removal = (input, Removal { vertex, beside });
                let post = annex.and_then(|it| it.post);
                certificate.repair(vertices, &mut self.lists, removal, post, &mut others);
            }
        }

        if is_end || neighbors != beside || !others.is_empty() {
            let other = (input.other(), self.lists.ends[input.other()]);
            bridge::find(vertices, neighbors, other, &mut others, hull);
            self.lists.set_bridges(vertices, hull);
        }
        old
    }
}
