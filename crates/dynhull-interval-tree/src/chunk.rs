//! Runs of consecutive lines of a block's hull, which share one search for their canonical node.

use dynhull_join_delete::{Gap, Member};
use dynhull_predicates::{Coordinate, Point, Side, counters};
use smallvec::SmallVec;

use crate::node::NodeKey;
use crate::secondary::Entry;
use crate::slope::{Interval, Slope};
use crate::tree::IntervalTree;

slotmap::new_key_type! {
    pub(crate) struct ChunkKey;
}

#[derive(Clone, Debug)]
pub(crate) struct Chunk<C> {
    /// The lowest node that surrounds `interval`. Once that node is split this key is dead, and
    /// the node is found again when it is next needed.
    pub(crate) canonical: NodeKey,
    pub(crate) ends: [Member; 2],
    pub(crate) len: usize,
    /// The union of its lines' activity intervals.
    pub(crate) interval: Interval<C>,
}

impl<C: Coordinate, T> IntervalTree<C, T> {
    /// Divides a stretch of a block's hull into chunks. `beyond` are the vertices on either side of it.
    pub(crate) fn cut_chunks(
        &mut self,
        stretch: &[Entry<C>],
        beyond: [Option<&Point<C>>; 2],
        mut near: NodeKey,
    ) {
        let count = (stretch.len() / self.sizes.chunk).max(1);
        let mut before = beyond[Side::Left];
        let mut rest = stretch;
        for remaining in (1..=count).rev() {
            let run;
            (run, rest) = rest.split_at(rest.len() / remaining);
            let Some((first, last)) = run.first().zip(run.last()) else {
                return;
            };
            let after = rest.first().map(|entry| &entry.0).or(beyond[Side::Right]);
            let interval = Interval([
                Slope::between(before, Some(&first.0)),
                Slope::between(Some(&last.0), after),
            ]);
            before = Some(&last.0);

            near = self.nodes.canonical(&interval, near);
            let leaf = self.nodes.leaf_at_end(&interval, near);
            let chunk = self.chunks.insert(Chunk {
                canonical: near,
                ends: [first.1, last.1],
                len: run.len(),
                interval,
            });
            if let Some(leaf) = leaf {
                self.add_endpoint(leaf, chunk);
            }
            run.iter()
                .for_each(|&(_, line)| self.assign(line, chunk, near));
        }
    }

    /// Ends the chunks of blocks that were joined, given those blocks' hulls.
    pub(crate) fn retire(&mut self, hulls: Vec<Member>) {
        counters::work(hulls.len());
        let mut rest = hulls.as_slice();
        while let Some(&first) = rest.first() {
            let chunk = self
                .chunks
                .remove(self.chunk_of(first))
                .expect("a hull is whole chunks");
            rest = &rest[chunk.len..];
        }
        for line in hulls {
            if self.lines.hull_of(line).is_none() {
                self.make_superfluous(line);
            }
        }
    }

    /// Mends the chunks after a line of `chunk` was deleted.
    pub(crate) fn close_gap(&mut self, deleted: Member, chunk: ChunkKey, gap: Gap) {
        let surfaced: SmallVec<[Member; 8]> =
            self.lines.between(gap).map(|(line, _)| line).collect();
        let Chunk {
            ends,
            len,
            canonical,
            ..
        } = &mut self.chunks[chunk];
        let canonical = *canonical;
        *len = *len - 1 + surfaced.len();
        if !ends.contains(&deleted) && self.sizes.chunk_range().contains(len) {
            // The chunk's interval is as it was.
            surfaced
                .iter()
                .for_each(|&line| self.assign(line, chunk, canonical));
        } else {
            self.recut(chunk, gap);
        }
        for line in gap.neighbors.into_iter().flatten().chain(surfaced) {
            self.move_if_outgrown(line);
        }
    }

    /// Cuts anew the chunks at a gap, and one more if they are too few lines.
    fn recut(&mut self, chunk: ChunkKey, mut gap: Gap) {
        counters::event("chunks recut");
        let center = self.chunks[chunk].clone();
        let mut len = center.len;
        for side in Side::BOTH {
            match gap.neighbors[side].map(|neighbor| self.chunk_of(neighbor)) {
                Some(same) if same == chunk => {
                    gap.neighbors[side] = self.line_beyond(center.ends[side], side)
                }
                Some(_) => len += self.widen(&mut gap, side),
                None => {}
            }
        }
        self.chunks.remove(chunk);
        for side in Side::BOTH {
            if len < *self.sizes.chunk_range().start() {
                len += self.widen(&mut gap, side);
            }
        }
        let stretch: SmallVec<[Entry<C>; 32]> = self
            .lines
            .between(gap)
            .map(|(line, point)| (point.clone(), line))
            .collect();
        let beyond = gap
            .neighbors
            .map(|line| line.map(|line| self.line(line).0.clone()));
        self.cut_chunks(
            &stretch,
            beyond.each_ref().map(Option::as_ref),
            center.canonical,
        );
    }

    /// Ends the chunk next to the gap and takes its lines in. Returns how many they are.
    fn widen(&mut self, gap: &mut Gap, side: Side) -> usize {
        let Some(chunk) =
            gap.neighbors[side].and_then(|line| self.chunks.remove(self.chunk_of(line)))
        else {
            return 0;
        };
        gap.neighbors[side] = self.line_beyond(chunk.ends[side], side);
        chunk.len
    }

    fn line_beyond(&self, line: Member, side: Side) -> Option<Member> {
        self.lines.neighbor(line, side).map(|(next, _)| next)
    }

    fn chunk_of(&self, line: Member) -> ChunkKey {
        self.line(line)
            .1
            .chunk
            .expect("a line on its block's hull has a chunk")
    }
}
