//! An insert-only lower envelope in a `BTreeSet`, searched by slope or by time.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use dynhull::{Line, Orientation, Point};
use dynhull_predicates::{compare_along, orientation};

type Dual = Point<f64>;

#[derive(Clone, Copy)]
enum Item {
    /// A line of the envelope, and the next steeper one.
    Piece(Dual, Option<Dual>),
    /// Never stored: it sorts just before the line that is lowest at (time, 1).
    Time(Point<f64>),
}

impl Item {
    fn piece(&self) -> Option<(Dual, Option<Dual>)> {
        match *self {
            Item::Piece(line, next) => Some((line, next)),
            Item::Time(_) => None,
        }
    }
}

impl Ord for Item {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let place = |time, line, next: &Option<Dual>| match next {
            Some(next) if compare_along(time, next, line).is_lt() => Ordering::Greater,
            _ => Ordering::Less,
        };
        match (self, other) {
            (Item::Piece(a, _), Item::Piece(b, _)) => a.cmp(b),
            (Item::Time(time), Item::Piece(line, next)) => place(time, line, next),
            (Item::Piece(line, next), Item::Time(time)) => place(time, line, next).reverse(),
            (Item::Time(a), Item::Time(b)) => b.cmp(a),
        }
    }
}

impl PartialOrd for Item {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Item {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Item {}

/// The lower hull of the lines' duals.
#[derive(Default)]
pub struct OrderedMapEnvelope(BTreeSet<Item>);

fn is_corner(left: &Dual, middle: &Dual, right: &Dual) -> bool {
    orientation(left, middle, right) == Orientation::CounterClockwise
}

impl OrderedMapEnvelope {
    pub fn insert(&mut self, line: Line<f64>) {
        let new = *line.dual();
        let mut flatter = self
            .0
            .range(..Item::Piece(new, None))
            .rev()
            .filter_map(Item::piece);
        let nearest = flatter.next();
        let mut left = nearest.map(|piece| piece.0);
        let mut right = nearest.map_or_else(|| Some(self.0.first()?.piece()?.0), |piece| piece.1);
        if right.is_some_and(|right| {
            right == new || left.is_some_and(|left| !is_corner(&left, &new, &right))
        }) {
            return;
        }

        let mut covered = Vec::new();
        while let (Some((outer, _)), Some(inner)) = (flatter.next(), left)
            && !is_corner(&outer, &inner, &new)
        {
            covered.extend(left.replace(outer));
        }
        let mut steeper = self
            .0
            .range(Item::Piece(new, None)..)
            .filter_map(Item::piece);
        while let Some((inner, Some(outer))) = steeper.next()
            && !is_corner(&new, &inner, &outer)
        {
            covered.extend(right.replace(outer));
        }
        for line in covered {
            self.0.remove(&Item::Piece(line, None));
        }
        if let Some(left) = left {
            self.0.replace(Item::Piece(left, Some(new)));
        }
        self.0.insert(Item::Piece(new, right));
    }

    pub fn min(&self, time: f64) -> Option<Line<f64>> {
        let time = Item::Time(Point::new(time, 1.0).ok()?);
        let (line, _) = self.0.range(time..).next()?.piece()?;
        Some(Line::from_dual(line))
    }
}
