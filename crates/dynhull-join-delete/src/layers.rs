//! Convex layers, by peeling an upper and a lower hull.
//!
//! The work goes in stages, to keep the trees small. Each stage picks a *fence*,
//! a convex polygon of remaining points, and leaves out what lies inside it. No
//! such point can be on a layer until one of the fence's own has been peeled.

use dynhull_predicates::{Coordinate, Orientation, Point, Side, chain, counters, orientation};

use crate::{BlockTuning, JoinDelete, Member, Set};

/// A fence is to have about one in this many of all points outside it.
const STAGE_SHARE: usize = 32;

/// Once stages have loaded this many times all points, the rest is peeled with no fence.
const MOST_LOADS: usize = 6;

/// A position and its rank among all positions.
type Ranked<C> = (Point<C>, usize);

/// Each point's convex layer, from 1, in the order given. O(n log n) time, O(n) space.
///
/// The first layer is every point on the boundary of the convex hull, at a
/// corner or on an edge; the second is the first layer of the rest, and so on.
///
/// ```
/// use dynhull_join_delete::{Point, convex_layers};
///
/// let points = [(0, 0), (4, 0), (0, 4), (2, 2), (1, 1)].map(|(x, y)| Point::new(x, y).unwrap());
/// assert_eq!(convex_layers(&points), [1, 1, 1, 1, 2]);
/// ```
pub fn convex_layers<C: Coordinate>(points: &[Point<C>]) -> Vec<usize> {
    convex_layers_with_tuning(points, BlockTuning::DEFAULT)
}

#[doc(hidden)]
pub fn convex_layers_with_tuning<C: Coordinate>(
    points: &[Point<C>],
    tuning: BlockTuning,
) -> Vec<usize> {
    let mut sorted: Vec<_> = points.iter().cloned().zip(0..).collect();
    sorted.sort_unstable_by(|a: &(_, usize), b| a.0.cmp(&b.0));
    let positions = || sorted.chunk_by(|a, b| a.0 == b.0);
    let distinct = positions().map(|copies| copies[0].0.clone());
    let layer_of_position = peel_in_stages(distinct.zip(0..).collect(), tuning);

    let mut layers = vec![0; points.len()];
    for (copies, layer) in positions().zip(layer_of_position) {
        copies.iter().for_each(|&(_, index)| layers[index] = layer);
    }
    layers
}

fn peel_in_stages<C: Coordinate>(mut remainder: Vec<Ranked<C>>, tuning: BlockTuning) -> Vec<usize> {
    let (mut layers, mut depth) = (vec![0; remainder.len()], 0);
    let stage_size = remainder.len().div_ceil(STAGE_SHARE);
    let mut allowance = MOST_LOADS * remainder.len();
    while !remainder.is_empty() {
        counters::event("stage of peeling");
        let fence = match allowance {
            0 => Vec::new(),
            _ => choose_fence(&remainder, stage_size, tuning),
        };
        let mut onion = Onion::new(&remainder, &fence, tuning);
        allowance = allowance.saturating_sub(onion.len().max(stage_size));
        while let Some(layer) = onion.peel() {
            depth += 1;
            layer.iter().for_each(|&rank| layers[rank] = depth);
            let is_on_fence = |rank| fence.binary_search_by_key(rank, |it| it.1).is_ok();
            if layer.iter().any(is_on_fence) {
                break;
            }
        }
        remainder.retain(|&(_, rank)| layers[rank] == 0);
    }
    layers
}

/// A layer of a sample, with about `outside` of the points beyond it; none if they are too few.
fn choose_fence<C: Coordinate>(
    points: &[Ranked<C>],
    outside: usize,
    tuning: BlockTuning,
) -> Vec<Ranked<C>> {
    let stride = usize::from(tuning.leaf_size) + 1;
    let mut sample: Vec<_> = points.iter().step_by(stride).cloned().collect();
    let (mut onion, mut peeled) = (Onion::new(&sample, &[], tuning), 0);
    while let Some(layer) = onion.peel() {
        if peeled * stride >= outside {
            sample.retain(|(_, rank)| layer.binary_search(rank).is_ok());
            return sample;
        }
        peeled += layer.len();
    }
    Vec::new()
}

/// The upper hull, and the lower one as the upper hull of the plane turned half way round.
struct Onion<C: Coordinate>([Rind<C>; 2]);

impl<C: Coordinate> Onion<C> {
    /// Both lists ascend.
    fn new(points: &[Ranked<C>], fence: &[Ranked<C>], tuning: BlockTuning) -> Self {
        let turned = |(point, rank): &Ranked<C>| (point.half_turn(), *rank);
        Onion([
            Rind::new(points.iter().cloned(), fence.iter().cloned(), tuning),
            Rind::new(
                points.iter().rev().map(turned),
                fence.iter().rev().map(turned),
                tuning,
            ),
        ])
    }

    fn len(&self) -> usize {
        self.0.iter().map(|half| half.points.len()).sum()
    }

    /// Deletes the outer layer, if there is one, and returns its ranks in order.
    fn peel(&mut self) -> Option<Vec<usize>> {
        let layers = self.0.each_mut().map(Rind::peel);
        for (half, others) in self.0.iter_mut().rev().zip(&layers) {
            others.iter().for_each(|&rank| half.delete(rank));
        }
        let mut layer = layers.concat();
        layer.sort();
        layer.dedup();
        (!layer.is_empty()).then_some(layer)
    }
}

struct Rind<C: Coordinate> {
    points: JoinDelete<C, usize>,
    set: Set,
    /// Sorted by rank.
    members: Vec<(usize, Member)>,
}

impl<C: Coordinate> Rind<C> {
    /// Takes the points that are not strictly under the fence's upper hull. Both ascend.
    fn new(
        points: impl Iterator<Item = Ranked<C>>,
        fence: impl Iterator<Item = Ranked<C>>,
        tuning: BlockTuning,
    ) -> Self {
        let roof = chain::upper_hull(fence);
        let mut ahead = &roof[..];
        let is_exposed = |(point, _): &Ranked<C>| {
            while ahead.get(1).is_some_and(|(corner, _)| corner < point) {
                ahead = &ahead[1..];
            }
            !matches!(ahead, [(left, _), (right, _), ..] if left < point && chain::is_corner(left, right, point))
        };
        let exposed: Vec<_> = points.filter(is_exposed).collect();
        let mut points = JoinDelete::with_tuning(tuning);
        let (set, members) = points.make_set_of(exposed.iter().cloned());
        let mut members: Vec<_> = exposed.iter().map(|it| it.1).zip(members).collect();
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
