//! Searches on the hull of a subtree, which is never stored: each bridge cuts it in two.

use dynhull::Orientation;
use dynhull_predicates::{Side, orientation};

use super::Point;
use super::leaf::{Mask, below, first, last};
use super::node::{Branch, Node};

#[derive(Clone, Copy)]
pub enum Half {
    Upper,
    Lower,
}

impl Half {
    pub const BOTH: [Self; 2] = [Self::Upper, Self::Lower];

    /// How this half turns from left to right.
    #[inline]
    pub fn bend(self) -> Orientation {
        match self {
            Self::Upper => Orientation::Clockwise,
            Self::Lower => Orientation::CounterClockwise,
        }
    }

    #[inline]
    pub fn is_corner(self, left: &Point, middle: &Point, right: &Point) -> bool {
        orientation(left, middle, right) == self.bend()
    }
}

/// The part of one half of a hull that a search has not yet ruled out. It is never empty.
#[derive(Clone, Copy)]
pub enum Cursor<'a> {
    Branch(&'a Branch, Half),
    Leaf(&'a [Point], Mask),
}

impl<'a> Cursor<'a> {
    #[inline]
    pub fn new(node: &'a Node, half: Half) -> Self {
        match node {
            Node::Branch(branch) => Self::Branch(branch, half),
            Node::Leaf(leaf) => Self::Leaf(&leaf.points, leaf.chains[half as usize]),
        }
    }

    /// An edge near the middle and the parts on both sides of it, unless one vertex is left.
    #[inline(always)]
    pub fn split(self) -> Option<([&'a Point; 2], [Self; 2])> {
        match self {
            Self::Branch(branch, half) => {
                let [left, right] = &branch.children;
                let parts = [Self::new(left, half), Self::new(right, half)];
                Some((branch.bridges[half as usize].each_ref(), parts))
            }
            Self::Leaf(_, mask) if mask.is_power_of_two() => None,
            Self::Leaf(points, mask) => {
                let left = mask & below((first(mask) + last(mask)) / 2 + 1);
                let right = mask & !left;
                let parts = [Self::Leaf(points, left), Self::Leaf(points, right)];
                Some(([&points[last(left)], &points[first(right)]], parts))
            }
        }
    }

    /// The vertex that is left when the cursor no longer splits.
    #[inline]
    pub fn vertex(self) -> &'a Point {
        match self {
            Self::Branch(..) => unreachable!("a branch always splits"),
            Self::Leaf(points, mask) => &points[first(mask)],
        }
    }

    /// Appends the vertices from one bound to the other, both of which are vertices.
    pub fn collect(self, [least, greatest]: [Option<&Point>; 2], chain: &mut Vec<Point>) {
        let Some(([from, to], [left, right])) = self.split() else {
            return chain.push(*self.vertex());
        };
        if least.is_none_or(|least| least <= from) {
            left.collect(
                [least, Some(greatest.map_or(from, |it| it.min(from)))],
                chain,
            );
        }
        if greatest.is_none_or(|greatest| to <= greatest) {
            right.collect([Some(least.map_or(to, |it| it.max(to))), greatest], chain);
        }
    }

    /// The neighbour on this chain of a point that lies to this `side` of all of it.
    #[inline]
    pub fn tangent(mut self, half: Half, point: &Point, side: Side) -> &'a Point {
        while let Some((edge, parts)) = self.split() {
            let keeps_near_end = half.is_corner(edge[0], edge[1], point);
            self = parts[if keeps_near_end {
                side
            } else {
                side.opposite()
            }];
        }
        self.vertex()
    }
}

/// The bridge between two subtrees, the left one having no x above `divide` and the right
/// one none below. Each step halves one of the two chains.
pub fn bridge(children: &[Node; 2], divide: f64, half: Half) -> [Point; 2] {
    let [mut left, mut right] = children.each_ref().map(|child| Cursor::new(child, half));
    loop {
        let Some(([a, b], left_parts)) = left.split() else {
            return [
                *left.vertex(),
                *right.tangent(half, left.vertex(), Side::Left),
            ];
        };
        let Some(([c, d], right_parts)) = right.split() else {
            return [
                *left.tangent(half, right.vertex(), Side::Right),
                *right.vertex(),
            ];
        };
        if !half.is_corner(a, b, c) {
            left = left_parts[Side::Left];
        } else if !half.is_corner(b, c, d) {
            right = right_parts[Side::Right];
        } else {
            match outer_line([[a, b], [c, d]], divide, half) {
                Some(Side::Left) => left = left_parts[Side::Right],
                Some(Side::Right) => right = right_parts[Side::Left],
                None => {
                    let keeps_b = half.is_corner(a, b, right.tangent(half, b, Side::Left));
                    left = left_parts[if keeps_b { Side::Right } else { Side::Left }];
                }
            }
        }
    }
}

/// Which edge's line is the outer one at `x`. A rounded point between the two lines is the
/// guess and two exact tests are the proof, so a near tie gives `None`.
fn outer_line(edges: [[&Point; 2]; 2], x: f64, half: Half) -> Option<Side> {
    let [left, right] = edges
        .map(|[from, to]| from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
    let between = Point::new(x, left.midpoint(right)).ok()?;
    match edges.map(|[from, to]| half.is_corner(from, to, &between)) {
        [true, false] => Some(Side::Left),
        [false, true] => Some(Side::Right),
        _ => None,
    }
}
