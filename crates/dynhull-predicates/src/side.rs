use std::cmp::Ordering;
use std::ops::{Index, IndexMut};

/// A direction in the lexicographic order of points. It indexes pairs, so
/// that a mirrored case is written once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// Towards lesser points.
    Left,
    /// Towards greater points.
    Right,
}

impl Side {
    /// Left, then right.
    pub const BOTH: [Side; 2] = [Side::Left, Side::Right];

    /// The other side. O(1).
    #[inline]
    pub fn opposite(self) -> Side {
        match self {
            Side::Left => Side::Right,
            Side::Right => Side::Left,
        }
    }

    /// How something on this side compares with where one stands. O(1).
    #[inline]
    pub fn ordering(self) -> Ordering {
        match self {
            Side::Left => Ordering::Less,
            Side::Right => Ordering::Greater,
        }
    }
}

impl<T> Index<Side> for [T; 2] {
    type Output = T;

    #[inline]
    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

impl<T> IndexMut<Side> for [T; 2] {
    #[inline]
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self[side as usize]
    }
}
