//! One half of a hull's boundary, with the points on its edges.

use dynhull_predicates::{Coordinate, Orientation, Point, orientation};

/// The upper and the lower half, each as the side of a rightward line on which it lies.
pub const HALVES: [Orientation; 2] = [Orientation::CounterClockwise, Orientation::Clockwise];

/// A point and the number by which the caller knows it.
pub type Numbered<C> = (Point<C>, usize);

/// Fills `boundary` with those of the distinct, ascending points that lie on one half of their
/// hull. The first and the last always do.
///
/// This is a monotone chain that first tests each point against the chord from the first to the
/// last. Where that chord is close to the boundary, one predictable test disposes of most points.
#[inline]
pub fn trace<'a, C: Coordinate>(
    mut points: impl DoubleEndedIterator<Item = (&'a Point<C>, usize)>,
    outward: Orientation,
    boundary: &mut Vec<Numbered<C>>,
) {
    let owned = |(point, number): (&Point<C>, usize)| (point.clone(), number);
    boundary.clear();
    let Some(first) = points.next().map(owned) else {
        return;
    };
    boundary.push(first.clone());
    let Some(last) = points.next_back().map(owned) else {
        return;
    };
    // Until a point beyond the chord is seen, the boundary is the chord, and needs no more tests.
    let mut is_straight = true;
    for next in points {
        let side = orientation(&first.0, &last.0, next.0);
        if side == outward {
            if is_straight {
                boundary.truncate(1);
                is_straight = false;
            }
            push(boundary, owned(next), outward);
        } else if side == Orientation::Collinear && is_straight {
            boundary.push(owned(next));
        }
    }
    push(boundary, last, outward);
}

/// Extends a boundary by another that begins with its last point.
pub fn join<C: Coordinate>(
    boundary: &mut Vec<Numbered<C>>,
    next: &[Numbered<C>],
    outward: Orientation,
) {
    for place in 1..next.len() {
        push(boundary, next[place].clone(), outward);
        // Once an edge of `next` stands, its later corners need no test.
        if boundary[boundary.len() - 2].1 == next[place - 1].1 {
            return boundary.extend_from_slice(&next[place + 1..]);
        }
    }
}

/// One step of a monotone chain.
#[inline(always)]
fn push<C: Coordinate>(boundary: &mut Vec<Numbered<C>>, next: Numbered<C>, outward: Orientation) {
    while let [.., (left, _), (middle, _)] = &boundary[..]
        && orientation(left, middle, &next.0) == outward
    {
        boundary.pop();
    }
    boundary.push(next);
}
