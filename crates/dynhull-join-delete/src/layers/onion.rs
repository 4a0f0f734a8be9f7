//! Peeling with two Join-Delete sets, in O(log n) amortized time for each point of any input.

use dynhull_predicates::{Coordinate, Orientation, Point, Side, counters, orientation};

use super::UNPEELED;
use crate::{BlockTuning, JoinDelete, Member, Set};

/// Peels all that is left of distinct, ascending points, of which `depth` layers are gone.
pub fn peel<C: Coordinate>(
    points: &[Point<C>],
    layers: &mut [usize],
    mut depth: usize,
    tuning: BlockTuning,
) {
    let ranks = (0..points.len()).filter(|&rank| layers[rank] == UNPEELED);
    // The lower hull is the upper hull of the plane turned half way round.
    let upright = ranks.clone().map(|rank| (points[rank].clone(), rank));
    let turned = ranks.rev().map(|rank| (points[rank].half_turn(), rank));
    let mut halves = [upright.collect(), turned.collect()].map(|it| Rind::new(it, tuning));
    loop {
        let boundaries = halves.each_mut().map(Rind::peel);
        if boundaries[0].is_empty() {
            return;
        }
        counters::event("layer peeled by Join-Delete");
        depth += 1;
        for (other_half, boundary) in halves.iter_mut().rev().zip(boundaries) {
            for rank in boundary {
                layers[rank] = depth;
                other_half.delete(rank);
            }
        }
    }
}

/// The upper hull of points that each carry their rank in sorted order.
struct Rind<C: Coordinate> {
    points: JoinDelete<C, usize>,
    set: Set,
    /// Sorted by rank.
    members: Vec<(usize, Member)>,
}

impl<C: Coordinate> Rind<C> {
    fn new(ascending: Vec<(Point<C>, usize)>, tuning: BlockTuning) -> Self {
        let mut points = JoinDelete::with_tuning(tuning);
        let (set, members) = points.make_set_of(ascending.iter().cloned());
        let mut members: Vec<_> = ascending.iter().map(|it| it.1).zip(members).collect();
        members.sort_unstable();
        Rind {
            points,
            set,
            members,
        }
    }

    fn delete(&mut self, rank: usize) {
        if let Ok(index) = self.members.binary_search_by_key(&rank, |it| it.0) {
            self.points.delete(self.members[index].1);
        }
    }

    /// Deletes every point on the upper hull, left to right. A point on an edge
    /// surfaces beside the edge's right end as soon as those before it are gone.
    fn peel(&mut self) -> Vec<usize> {
        let mut boundary = Vec::new();
        let hull = self.points.hull(self.set);
        let hull: Vec<_> = hull
            .map(|(vertex, point)| (vertex, point.clone()))
            .collect();
        for (index, (vertex, start)) in hull.iter().enumerate() {
            let mut leaving = Some(*vertex);
            while let Some(deleted) = leaving.and_then(|member| self.points.delete(member)) {
                boundary.push(deleted.value);
                leaving = hull.get(index + 1).and_then(|(next, end)| {
                    let (member, point) = self.points.neighbor(*next, Side::Left)?;
                    (orientation(start, point, end) == Orientation::Collinear).then_some(member)
                });
            }
        }
        boundary
    }
}
