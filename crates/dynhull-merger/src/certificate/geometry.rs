//! Compares the lines and points of one input with those of the other, and breaks their ties.
//!
//! B is taken to be shifted down by an infinitesimal, and to the right by a far smaller one. So a
//! point of one input is never on a line of the other, and never has the x of one of its points.

use std::cmp::Ordering;

use dynhull_predicates::crossing::{Through, crossing_height, crossing_order, wall_height};
use dynhull_predicates::{Coordinate, Orientation, Point, Side, orientation};

use crate::Input;

/// A half-plane that holds a hull, or its shortcut version.
pub(super) enum Border<'a, C> {
    /// The half-plane under a line.
    Under(Through<'a, C>),
    /// The half-plane that the vertical line through the hull's end on this side bounds.
    Wall(Side, &'a Point<C>),
}

/// A point that is determined by the vertices of one input alone.
pub(super) enum Corner<'a, C> {
    Vertex(&'a Point<C>),
    /// Where two lines cross, the one of greater slope first.
    Crossing([Through<'a, C>; 2]),
    /// Where a line crosses a wall.
    OnWall(&'a Point<C>, Through<'a, C>),
    /// The bottom of a wall, infinitely far down.
    Foot(&'a Point<C>),
    /// Where the two walls meet, infinitely far up.
    Zenith(&'a Point<C>),
}

/// Puts what is `near` and what is `far`, looking towards `side`, in left-to-right order.
#[inline(always)]
pub(crate) fn facing<T>(side: Side, near: T, far: T) -> [T; 2] {
    match side {
        Side::Left => [far, near],
        Side::Right => [near, far],
    }
}

#[inline(always)]
pub(super) fn height<C: Coordinate>(point: &Point<C>, [from, to]: Through<C>) -> Ordering {
    match orientation(from, to, point) {
        Orientation::Clockwise => Ordering::Less,
        Orientation::Collinear => Ordering::Equal,
        Orientation::CounterClockwise => Ordering::Greater,
    }
}

impl<'a, C: Coordinate> Corner<'a, C> {
    /// Where two borders of one hull meet, given left to right.
    #[inline(always)]
    pub fn of(borders: [&Border<'a, C>; 2]) -> Self {
        match borders {
            [&Border::Under(left), &Border::Under(right)] => Corner::Crossing([left, right]),
            [&Border::Wall(_, end), &Border::Under(line)]
            | [&Border::Under(line), &Border::Wall(_, end)] => Corner::OnWall(end, line),
            [&Border::Wall(_, end), Border::Wall(..)] => Corner::Zenith(end),
        }
    }

    /// Whether this corner of `input` lies on that side of a point of the other input.
    #[inline(always)]
    pub fn is_beyond(&self, input: Input, side: Side, point: &Point<C>) -> bool {
        let order = match *self {
            Corner::Crossing(lines) => crossing_order(lines, point),
            Corner::Vertex(at) | Corner::OnWall(at, _) | Corner::Foot(at) | Corner::Zenith(at) => {
                at.cmp(point)
            }
        };
        order.then(input.cmp(&input.other())) == side.ordering()
    }

    /// Whether this corner is above, on or under a line, with no tie rule.
    #[inline(always)]
    pub fn height(&self, base: Through<C>) -> Ordering {
        match *self {
            Corner::Vertex(point) => height(point, base),
            Corner::Crossing(lines) => crossing_height(lines, base),
            Corner::OnWall(end, line) => wall_height(end, line, base),
            Corner::Foot(_) => Ordering::Less,
            Corner::Zenith(_) => Ordering::Greater,
        }
    }

    /// Whether this corner of `input` is within a border of the other input.
    #[inline]
    pub fn is_within(&self, input: Input, border: &Border<C>) -> bool {
        match *border {
            Border::Under(line) => self.height(line).then(input.other().cmp(&input)).is_lt(),
            Border::Wall(side, end) => !self.is_beyond(input, side, end),
        }
    }
}
