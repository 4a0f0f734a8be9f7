//! The guess at which structure is faster. Only speed depends on it.
//!
//! The paper's structure wins when it can park most points under a roof that lasts. So time is cut
//! into periods, and the hull of a small sample stands in for the roof at each end of a period. An
//! update is *deep* if its point is under both. The earlier roof tells on insertions that push the
//! boundary outwards, and the later one on removals that eat into it.

use dynhull_chain::Half;
use dynhull_predicates::chain::{is_corner, upper_hull};
use dynhull_predicates::{Coordinate, Point};

use crate::Tuning;
use crate::choice::{Holder, Rows};

/// The hull of this many points covers about seven eighths of a disk.
const SAMPLE_SIZE: usize = 128;

/// A period has one update for this many points.
const PERIOD_SHARE: usize = 4;

/// The paper's structure is preferred above the first share of deep updates, and the bridge tree
/// below the second. Between them the two are too close for a move to pay.
const MOSTLY_DEEP: f32 = 2.0 / 3.0;
const MOSTLY_SHALLOW: f32 = 0.5;

/// 2⁶⁴ over the golden ratio. Its multiples spread evenly, and fall in step with no period of the
/// input.
const GOLDEN_STEP: u64 = 0x9E37_79B9_7F4A_7C15;

/// Each half of a sample's hull, as an upper hull in the frame of [`Half::view`].
#[derive(Clone, Debug)]
struct SampleHull<C, const N: usize>([Vec<(Point<C>, ())>; N]);

impl<C: Coordinate, const N: usize> SampleHull<C, N> {
    /// Takes the next points of the sequence that `cursor` is a place in.
    fn draw(rows: Rows<C>, cursor: &mut u64) -> Self {
        let draw = |_| {
            *cursor = cursor.wrapping_add(GOLDEN_STEP);
            (rows.point)(((u128::from(*cursor) * rows.len as u128) >> u64::BITS) as usize)
        };
        let mut sample: Vec<_> = (0..rows.len.min(SAMPLE_SIZE)).map(draw).collect();
        sample.sort_unstable();
        SampleHull(std::array::from_fn(|half| {
            let viewed = sample.iter().map(|it| (Half::BOTH[half].view(it), ()));
            let chain = upper_hull(viewed);
            // The other half's frame is turned half way round, which reverses the order.
            sample.reverse();
            chain
        }))
    }

    fn covers(&self, point: &Point<C>) -> bool {
        self.0.iter().zip(Half::BOTH).all(|(chain, half)| {
            let point = half.view(point);
            match chain.split_at(chain.partition_point(|(corner, ())| *corner < point)) {
                ([.., (left, ())], [(right, ()), ..]) => !is_corner(left, &point, right),
                (_, rest) => rest.first().is_some_and(|(first, ())| *first == point),
            }
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Guess<C, const N: usize> {
    /// The roof at the start of this period.
    roof: SampleHull<C, N>,
    cursor: u64,
    /// How many updates are to be seen in this period, and how many have been.
    due: usize,
    seen: usize,
    /// The points of those that were under the roof.
    covered: Vec<Point<C>>,
    /// The share of deep updates in past periods, each of which counts half as much as the next.
    deep_share: Option<f32>,
}

impl<C: Coordinate, const N: usize> Guess<C, N> {
    pub(crate) fn new(rows: Rows<C>, tuning: &Tuning) -> Self {
        Self::starting_at(0, rows, tuning)
    }

    fn starting_at(mut cursor: u64, rows: Rows<C>, tuning: &Tuning) -> Self {
        let period = (rows.len / PERIOD_SHARE).max(tuning.cut_off / 2);
        Guess {
            roof: SampleHull::draw(rows, &mut cursor),
            cursor,
            due: period / tuning.stride(),
            seen: 0,
            covered: Vec::new(),
            deep_share: None,
        }
    }

    /// Takes note of one in each stride of some inserted or removed points. Amortized O(1) each.
    pub(crate) fn see(&mut self, updated: &[Point<C>], rows: Rows<C>, tuning: &Tuning) {
        for point in updated.iter().step_by(tuning.stride()) {
            self.seen += 1;
            if self.roof.covers(point) {
                self.covered.push(point.clone());
            }
        }
        if self.seen > self.due {
            let past = std::mem::replace(self, Self::starting_at(self.cursor, rows, tuning));
            let deep = past.covered.iter().filter(|point| self.roof.covers(point));
            let share = deep.count() as f32 / past.seen as f32;
            self.deep_share = Some(past.deep_share.map_or(share, |older| older.midpoint(share)));
        }
    }

    /// The structure that is clearly the faster, if one is.
    pub(crate) fn faster(&self) -> Option<Holder> {
        match self.deep_share? {
            share if share > MOSTLY_DEEP => Some(Holder::Paper),
            share if share < MOSTLY_SHALLOW => Some(Holder::Bridge),
            _ => None,
        }
    }
}
