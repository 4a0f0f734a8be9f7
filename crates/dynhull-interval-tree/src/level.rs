//! The k-level, by a walk between the envelopes of the lines below and above it.

use dynhull_chain::Search;
use dynhull_predicates::{Coordinate, Line, Orientation, Point, Side, counters, orientation};

use crate::{DynamicUpperHull, Piece, TreeTuning, UpperKey};

/// There is no such level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no level {k}: k must be from 1 to the number of lines, which is {lines}")]
#[non_exhaustive]
pub struct LevelError {
    /// The level that was asked for.
    pub k: usize,
    /// The number of lines.
    pub lines: usize,
}

/// The maximal pieces of the `k`-th lowest level, left to right. The first level
/// is the lower envelope, and identical lines count once each.
///
/// O((n + m) log n) for m pieces, which are found as they are asked for. Where more
/// than two different lines meet on the level, m counts each of them. O(n) space.
///
/// # Errors
///
/// If `k` is not from 1 to the number of lines.
///
/// ```
/// use dynhull_interval_tree::{Line, k_level};
///
/// let lines = [Line::new(1, 0)?, Line::new(-1, 0)?, Line::new(0, 1)?];
/// let median: Vec<_> = k_level(lines, 2)?.collect();
/// let slopes: Vec<_> = median.iter().map(|piece| *piece.line().slope()).collect();
/// assert_eq!(slopes, [0, -1, 1, 0]);
/// assert_eq!(median[0].end().unwrap().time_f64(), -1.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn k_level<C: Coordinate>(
    lines: impl IntoIterator<Item = Line<C>>,
    k: usize,
) -> Result<impl Iterator<Item = Piece<C>>, LevelError> {
    k_level_with_tuning(lines.into_iter().collect(), k, TreeTuning::DEFAULT)
}

#[doc(hidden)]
pub fn k_level_with_tuning<C: Coordinate>(
    mut lines: Vec<Line<C>>,
    k: usize,
    tuning: TreeTuning,
) -> Result<impl Iterator<Item = Piece<C>>, LevelError> {
    if !(1..=lines.len()).contains(&k) {
        let lines = lines.len();
        return Err(LevelError { k, lines });
    }
    // Far enough to the left, the steepest line is the lowest.
    lines.sort_unstable_by(|a, b| {
        if a.slope() == b.slope() {
            a.cmp(b)
        } else {
            b.cmp(a)
        }
    });
    let strands = lines.chunk_by(Line::eq).map(|copies| Strand {
        dual: copies[0].dual().clone(),
        copies: copies.len(),
    });
    let mut walk = Walk::new(strands.collect(), k, tuning);
    let first = Line::from_dual(walk.current.dual.clone());
    let rest = std::iter::from_fn(move || walk.next_line());
    let lines = std::iter::once(first).chain(rest).map(|line| ((), line));
    Ok(Piece::chain(lines).map(|((), piece)| piece))
}

/// Identical lines, which move as one.
#[derive(Clone)]
struct Strand<C> {
    dual: Point<C>,
    copies: usize,
}

/// The strands on one side of the level, turned so that those nearest to it form an upper hull.
struct Bank<C: Coordinate> {
    strands: DynamicUpperHull<C, usize>,
    turn: fn(&Point<C>) -> Point<C>,
    len: usize,
}

impl<C: Coordinate> Bank<C> {
    fn new(turn: fn(&Point<C>) -> Point<C>, tuning: TreeTuning) -> Self {
        let strands = DynamicUpperHull::with_tuning(tuning);
        Bank {
            strands,
            turn,
            len: 0,
        }
    }

    fn add(&mut self, strands: &[Strand<C>]) {
        self.len += strands.iter().map(|strand| strand.copies).sum::<usize>();
        let turned = strands.iter().map(|it| ((self.turn)(&it.dual), it.copies));
        self.strands.insert_all(turned);
    }

    /// The first strand that will cross a line which is now clear of them all.
    fn first_to_cross(&self, dual: &Point<C>) -> Option<(UpperKey, Point<C>)> {
        let touched = self.strands.touch(&(self.turn)(dual), Side::Right);
        touched.map(|(key, point)| (key, (self.turn)(point)))
    }

    fn take(&mut self, key: UpperKey) -> Strand<C> {
        let (point, copies) = self.strands.remove(key).expect("a query gives a live key");
        self.len -= copies;
        let dual = (self.turn)(&point);
        Strand { dual, copies }
    }
}

/// Just after the last vertex, `current` is on the level and the banks are strictly beside it.
struct Walk<C: Coordinate> {
    k: usize,
    current: Strand<C>,
    below: Bank<C>,
    above: Bank<C>,
}

impl<C: Coordinate> Walk<C> {
    fn new(lowest_first: Vec<Strand<C>>, k: usize, tuning: TreeTuning) -> Self {
        let mut walk = Walk {
            k,
            current: lowest_first[0].clone(),
            below: Bank::new(Point::clone, tuning),
            above: Bank::new(Point::half_turn, tuning),
        };
        walk.deal(&lowest_first);
        walk
    }

    /// Divides strands between the banks, and keeps the one that holds the k-th line.
    fn deal(&mut self, lowest_first: &[Strand<C>]) {
        let mut rank = self.below.len;
        let reaches_level = |strand: &Strand<C>| {
            rank += strand.copies;
            rank >= self.k
        };
        let index = lowest_first.iter().position(reaches_level);
        let index = index.expect("the level is among the strands in hand");
        self.below.add(&lowest_first[..index]);
        self.current = lowest_first[index].clone();
        self.above.add(&lowest_first[index + 1..]);
    }

    /// Passes vertices until the level turns onto another line.
    fn next_line(&mut self) -> Option<Line<C>> {
        let previous = self.current.dual.clone();
        while self.current.dual == previous {
            let mut meeting = self.take_next_vertex()?;
            meeting.sort_unstable_by(|a, b| a.dual.cmp(&b.dual));
            self.deal(&meeting);
        }
        Some(Line::from_dual(self.current.dual.clone()))
    }

    /// Every strand through the next vertex on the current line.
    fn take_next_vertex(&mut self) -> Option<Vec<Strand<C>>> {
        let dual = &self.current.dual;
        let crossings = [&self.above, &self.below].map(|bank| bank.first_to_cross(dual));
        let earliest = match &crossings {
            [Some((_, falling)), Some((_, rising))] => match orientation(falling, dual, rising) {
                Orientation::Clockwise => falling.clone(),
                _ => rising.clone(),
            },
            [falling, rising] => falling.as_ref().or(rising.as_ref())?.1.clone(),
        };
        let mut meeting = vec![self.current.clone()];
        for (bank, mut crossing) in [&mut self.above, &mut self.below]
            .into_iter()
            .zip(crossings)
        {
            while let Some((key, other)) = crossing
                && (other == earliest
                    || orientation(dual, &earliest, &other) == Orientation::Collinear)
            {
                meeting.push(bank.take(key));
                crossing = bank.first_to_cross(dual);
            }
        }
        if meeting.len() > 2 {
            counters::event("concurrent lines on a level");
        }
        Some(meeting)
    }
}
