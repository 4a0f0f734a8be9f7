//! Convex layers, by peeling an upper and a lower hull.

use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};

use crate::{JoinDelete, Member, Set, Tuning};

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
    convex_layers_with_tuning(points, Tuning::DEFAULT)
}

#[doc(hidden)]
pub fn convex_layers_with_tuning<C: Coordinate>(points: &[Point<C>], tuning: Tuning) -> Vec<usize> {
    let mut sorted: Vec<_> = points.iter().cloned().zip(0..).collect();
    sorted.sort_unstable_by(|a: &(_, usize), b| a.0.cmp(&b.0));
    let positions = || sorted.chunk_by(|a, b| a.0 == b.0);
    let mut halves = [Point::clone, Point::half_turn]
        .map(|turn| Half::new(positions().map(|copies| turn(&copies[0].0)), tuning));

    let mut layer_of_position = vec![0; halves[0].members.len()];
    let mut boundary = Vec::new();
    for layer in 1.. {
        halves.iter_mut().for_each(|half| half.peel(&mut boundary));
        if boundary.is_empty() {
            break;
        }
        for position in boundary.drain(..) {
            layer_of_position[position] = layer;
            for half in &mut halves {
                half.points.delete(half.members[position]);
            }
        }
    }

    let mut layers = vec![0; points.len()];
    for (copies, layer) in positions().zip(layer_of_position) {
        copies.iter().for_each(|&(_, index)| layers[index] = layer);
    }
    layers
}

/// One set of distinct points, each with the number of its position.
struct Half<C: Coordinate> {
    points: JoinDelete<C, usize>,
    set: Set,
    members: Vec<Member>,
}

impl<C: Coordinate> Half<C> {
    fn new(positions: impl Iterator<Item = Point<C>>, tuning: Tuning) -> Self {
        let mut points = JoinDelete::with_tuning(tuning);
        let (set, members) = points.make_set_of(positions.zip(0..));
        Half {
            points,
            set,
            members,
        }
    }

    /// Deletes every point on the upper hull, left to right. A point on an edge
    /// surfaces beside the edge's right end as soon as those before it are gone.
    fn peel(&mut self, boundary: &mut Vec<usize>) {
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
    }
}
