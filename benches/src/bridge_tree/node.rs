//! The balanced tree, and the repair of bridges on the way up from an update.

use std::mem;

use dynhull::Orientation;
use dynhull_predicates::{Side, orientation};

use super::Point;
use super::chain::{Cursor, Half, bridge};
use super::leaf::{CAPACITY, Leaf};

pub enum Node {
    Leaf(Leaf),
    Branch(Box<Branch>),
}

pub struct Branch {
    /// The left child's points are less than this, and the right child's are not.
    divider: Point,
    height: u8,
    pub children: [Node; 2],
    /// For each half of the hull, the edge from the left child to the right.
    pub bridges: [[Point; 2]; 2],
}

/// What an update did to a subtree.
pub struct Change {
    /// For each half, whether the point is or was a vertex of it.
    touches: [bool; 2],
    /// Whether a leaf came or went, so that heights may have changed.
    reshaped: bool,
}

impl Default for Node {
    fn default() -> Self {
        Self::Leaf(Leaf::default())
    }
}

impl Node {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Leaf(leaf) if leaf.points.is_empty())
    }

    pub fn insert(&mut self, point: Point) -> Change {
        match self {
            Self::Leaf(leaf) => {
                let touches = leaf.insert(point);
                let reshaped = leaf.points.len() == CAPACITY;
                if reshaped {
                    let (left, right) = leaf.points.split_at(CAPACITY / 2);
                    *self = Self::join([left, right].map(Leaf::new).map(Self::Leaf), right[0]);
                }
                Change { touches, reshaped }
            }
            Self::Branch(branch) => {
                let side = branch.side_of(&point);
                let change = branch.children[side].insert(point);
                self.repair(change, |branch, half| branch.admit(half, side, &point))
            }
        }
    }

    pub fn remove(&mut self, point: &Point) -> Change {
        match self {
            Self::Leaf(leaf) => Change {
                touches: leaf.remove(point),
                reshaped: false,
            },
            Self::Branch(branch) => {
                let side = branch.side_of(point);
                let change = branch.children[side].remove(point);
                if change.touches[0] && branch.children[side].is_empty() {
                    // A lone point is an end of both bridges.
                    *self = mem::take(&mut branch.children[side.opposite()]);
                    return Change {
                        reshaped: true,
                        ..change
                    };
                }
                self.repair(change, |branch, half| branch.release(half, side, point))
            }
        }
    }

    /// Passes a child's change through this branch.
    #[inline]
    fn repair(&mut self, mut change: Change, mend: impl Fn(&mut Branch, Half) -> bool) -> Change {
        if let Self::Branch(branch) = self {
            for half in Half::BOTH {
                let touches = &mut change.touches[half as usize];
                *touches = *touches && mend(branch, half);
            }
            if change.reshaped {
                self.rebalance();
            }
        }
        change
    }

    fn height(&self) -> u8 {
        match self {
            Self::Leaf(_) => 0,
            Self::Branch(branch) => branch.height,
        }
    }

    fn join(children: [Self; 2], divider: Point) -> Self {
        Self::Branch(Box::new(Branch {
            divider,
            height: 1 + children[0].height().max(children[1].height()),
            bridges: Half::BOTH.map(|half| bridge(&children, *divider.x(), half)),
            children,
        }))
    }

    fn rebalance(&mut self) {
        let Self::Branch(branch) = self else { return };
        let heights = branch.children.each_ref().map(Self::height);
        branch.height = 1 + heights[0].max(heights[1]);
        let is_too_tall = |&side: &Side| heights[side] > heights[side.opposite()] + 1;
        let Some(side) = Side::BOTH.into_iter().find(is_too_tall) else {
            return;
        };
        let tall = &mut branch.children[side];
        if let Self::Branch(child) = tall
            && child.children[side.opposite()].height() > child.children[side].height()
        {
            tall.lift(side.opposite());
        }
        self.lift(side);
    }

    /// Rotates the child on this side to the top. The top keeps its points, and so its hull.
    fn lift(&mut self, side: Side) {
        let Self::Branch(mut top) = mem::take(self) else {
            unreachable!("only branches rotate")
        };
        let Self::Branch(mut child) = mem::take(&mut top.children[side]) else {
            unreachable!("the taller child is a branch")
        };
        top.children[side] = mem::take(&mut child.children[side.opposite()]);
        child.children[side.opposite()] = Self::join(top.children, top.divider);
        *self = Self::join(child.children, child.divider);
    }
}

impl Branch {
    fn side_of(&self, point: &Point) -> Side {
        if *point < self.divider {
            Side::Left
        } else {
            Side::Right
        }
    }

    /// Whether a point of the child on this side lies farther out than the bridge's end.
    fn is_beyond(&self, half: Half, side: Side, point: &Point) -> bool {
        point.cmp(&self.bridges[half as usize][side]) == side.ordering()
    }

    /// Takes in a new vertex of one child, and tells whether it is a vertex here too.
    fn admit(&mut self, half: Half, side: Side, point: &Point) -> bool {
        let is_beyond = self.is_beyond(half, side, point);
        let bridge = &mut self.bridges[half as usize];
        match orientation(&bridge[0], &bridge[1], point) {
            turn if turn == half.bend() => return is_beyond,
            Orientation::Collinear if !is_beyond => return false,
            _ => {}
        }
        let other = Cursor::new(&self.children[side.opposite()], half);
        bridge[side] = *point;
        bridge[side.opposite()] = *other.tangent(half, point, side);
        true
    }

    /// Lets go of a vertex of one child, and tells whether it was a vertex here too.
    fn release(&mut self, half: Half, side: Side, point: &Point) -> bool {
        if self.bridges[half as usize][side] != *point {
            return self.is_beyond(half, side, point);
        }
        self.bridges[half as usize] = bridge(&self.children, *self.divider.x(), half);
        true
    }
}
