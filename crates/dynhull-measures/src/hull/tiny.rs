//! The hull of a few points, without allocating and with few branches to mispredict.

use dynhull_predicates::{Coordinate, Orientation, Point, orientation};

/// Up to this many points are ranked by comparing all pairs sooner than they are sorted.
pub(crate) const MOST: usize = 24;

/// Appends what [`convex_hull`](super::convex_hull) gives for at most [`MOST`] points.
pub(crate) fn append_ring<C: Coordinate>(points: &[Point<C>], ring: &mut Vec<usize>) {
    let order = ascending(points);
    let [least, between @ .., greatest] = &order[..points.len()] else {
        return ring.extend(0..points.len());
    };
    let at = |index: u8| &points[usize::from(index)];
    // Of the copies of a position the first comes first, and that is the one to name.
    let is_copy = |rank: usize| at(order[rank]) == at(order[rank - 1]);
    let last = (1..points.len()).rfind(|&rank| !is_copy(rank));
    let Some(last) = last else {
        return ring.push(usize::from(*least));
    };

    // Each point is written to both lists, and only the one on its side of the chord grows.
    let (mut sides, mut lengths) = ([[0; MOST]; 2], [0; 2]);
    for (&index, rank) in between.iter().zip(1..last) {
        let turn = orientation(at(*least), at(*greatest), at(index));
        for (side, wanted) in [Orientation::Clockwise, Orientation::CounterClockwise]
            .into_iter()
            .enumerate()
        {
            sides[side][lengths[side]] = index;
            lengths[side] += usize::from((turn == wanted) & !is_copy(rank));
        }
    }
    let [lower, upper] = [0, 1].map(|side| &sides[side][..lengths[side]]);

    // Both ends are vertices, so one counter-clockwise walk makes the ring.
    let (mut chain, mut length) = ([*least; MOST + 1], 1);
    let mut visit = |index: u8, kept: usize| {
        while length > kept
            && orientation(at(chain[length - 2]), at(chain[length - 1]), at(index))
                != Orientation::CounterClockwise
        {
            length -= 1;
        }
        chain[length] = index;
        length += 1;
        length
    };
    lower.iter().for_each(|&index| _ = visit(index, 1));
    let kept = visit(order[last], 1);
    upper.iter().rev().for_each(|&index| _ = visit(index, kept));
    let closed = visit(*least, kept);
    ring.extend(chain[..closed - 1].iter().map(|&index| usize::from(index)));
}

/// The indices in the order of their points, and of the indices themselves on a tie.
fn ascending<C: Coordinate>(points: &[Point<C>]) -> [u8; MOST] {
    let mut ranks = [0_u8; MOST];
    for (later, point) in points.iter().enumerate() {
        let mut rank = 0;
        for (earlier, its_rank) in points[..later].iter().zip(&mut ranks) {
            let is_less = point < earlier;
            *its_rank += u8::from(is_less);
            rank += u8::from(!is_less);
        }
        ranks[later] = rank;
    }
    let mut order = [0; MOST];
    for (index, &rank) in (0..).zip(&ranks[..points.len()]) {
        order[usize::from(rank)] = index;
    }
    order
}
