//! Where the boundary of a hull runs in each of many vertical strips.
//!
//! ```text
//!      outside
//!   ---------------  upper[1]
//!    __..--''        in doubt
//!   ---------------  upper[0]
//!      inside
//!   ---------------  lower[1]
//!    ''--..__        in doubt
//!   ---------------  lower[0]
//!      outside
//! ```
//!
//! All of the screen's error bounds are spent here, once. A row's own test only compares floats.

use dynhull_predicates::{Coordinate, Point};

use super::boxes::OpenBox;
use crate::row::Row;
use crate::strips::{Strips, greater, lesser};

/// A table of more strips leaves the fastest cache, and one of fewer leaves more in doubt.
const MOST_STRIPS: usize = 1024;
const FEWEST_STRIPS: usize = 8;

/// A strip costs about as much to fill as it saves on so many rows.
const ROWS_PER_STRIP: usize = 32;

/// Rounding an x, and then computing its place, may move it by this share of a strip at most.
const PLACE_ERROR: f64 = 1.0 / 32.0;

/// A strip holds the places within a half of its number. Its heights are taken over a little
/// more, which covers the errors in the places of a point and of an edge's ends.
const REACH: f64 = 0.5 + 4.0 * PLACE_ERROR;

/// Sixteen roundings of the heights of an edge's ends. Converting those and a point's y to floats
/// takes two, the interpolation and the margin itself four, and the rest is spare.
const HEIGHT_ERROR: f64 = 8.0 * f64::EPSILON;

/// No sum of a few coordinates up to this overflows.
const GREATEST_COORDINATE: f64 = f64::MAX / 16.0;

/// For each half of the boundary, two heights that it stays strictly between within one strip.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bands {
    pub(super) lower: [f64; 2],
    pub(super) upper: [f64; 2],
}

impl Bands {
    const fn both(heights: [f64; 2]) -> Bands {
        Bands {
            lower: heights,
            upper: heights,
        }
    }

    /// The height of what is surely inside. It is not positive if nothing is.
    fn gap(&self) -> f64 {
        self.upper[0] - self.lower[1]
    }

    /// The bands that hold the boundary in both strips.
    fn join(&self, other: &Bands) -> Bands {
        Bands {
            lower: cover(self.lower, other.lower),
            upper: cover(self.upper, other.upper),
        }
    }
}

fn cover(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [lesser(a[0], b[0]), greater(a[1], b[1])]
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    strips: Strips,
    bands: Vec<Bands>,
}

impl Table {
    /// For a hull's strict corners, counter-clockwise from the least, and about so many rows.
    /// `None` if floats are too coarse to tell the strips apart, or would overflow.
    pub(super) fn new<C: Coordinate>(ring: &[Point<C>], rows: usize) -> Option<Table> {
        let count = (rows / ROWS_PER_STRIP).clamp(FEWEST_STRIPS, MOST_STRIPS);
        let greatest = ring.windows(2).take_while(|it| it[0] < it[1]).count();
        let [left, right] = [ring.first()?, &ring[greatest]].map(|end| end.floats()[0]);
        // The two strips at either end stay clear of the hull.
        let width = (right - left) / (count - 5) as f64;
        let strips = Strips::new(count, left - 2.0 * width, (count - 1) as f64 * width);
        let rounding = (left.abs() + right.abs()) * f64::EPSILON + f64::MIN_POSITIVE;
        let is_in_range = ring
            .iter()
            .flat_map(Row::floats)
            .all(|it| it.abs() <= GREATEST_COORDINATE);
        if !(is_in_range && 4.0 * rounding <= PLACE_ERROR * width) {
            return None;
        }
        let mut bands = vec![Bands::both([f64::INFINITY, f64::NEG_INFINITY]); count];
        for (index, start) in ring.iter().enumerate() {
            let edge = [start, &ring[(index + 1) % ring.len()]].map(Row::floats);
            let is_lower = index < greatest;
            let rightwards = if is_lower { edge } else { [edge[1], edge[0]] };
            for (strip, heights) in heights_by_strip(&strips, rightwards) {
                let Bands { lower, upper } = &mut bands[strip];
                let band = if is_lower { lower } else { upper };
                *band = cover(*band, heights);
            }
        }
        // Beside the hull nothing is inside, and all is below the lower band or above the upper.
        for clear in bands.iter_mut().filter(|it| it.lower[0] == f64::INFINITY) {
            (clear.lower[1], clear.upper[0]) = (f64::INFINITY, f64::NEG_INFINITY);
        }
        Some(Table { strips, bands })
    }

    /// The table that leaves every row in doubt.
    pub(super) fn blank() -> Table {
        Table {
            strips: Strips::new(1, 0.0, 1.0),
            bands: vec![Bands::both([f64::NEG_INFINITY, f64::INFINITY])],
        }
    }

    #[inline]
    pub(super) fn at(&self, x: f64) -> &Bands {
        &self.bands[self.strips.at(x)]
    }

    /// A large box whose points are all surely inside. It grows from the tallest strip, each time
    /// to the side where it loses less height, and the one of the greatest area is kept.
    pub(super) fn inner_box(&self) -> OpenBox {
        let bands = &self.bands;
        let by_gap = |&a: &usize, &b: &usize| bands[a].gap().total_cmp(&bands[b].gap());
        let tallest = (0..bands.len()).max_by(by_gap).unwrap_or(0);
        let (mut first, mut last, mut joined) = (tallest, tallest, bands[tallest]);
        let (mut best, mut best_area) = (OpenBox::EMPTY, 0.0);
        // The strips at the ends have no gap, so the box stops before it passes them.
        while joined.gap() > 0.0 {
            let area = (last - first) as f64 * joined.gap();
            if area > best_area {
                let x = [first, last].map(|strip| self.strips.middle(strip));
                (best, best_area) = (
                    OpenBox {
                        x,
                        y: [joined.lower[1], joined.upper[0]],
                    },
                    area,
                );
            }
            let [left, right] = [first - 1, last + 1].map(|strip| joined.join(&bands[strip]));
            match left.gap() > right.gap() {
                true => (first, joined) = (first - 1, left),
                false => (last, joined) = (last + 1, right),
            }
        }
        best
    }
}

/// For each strip that an edge passes through, two heights that it stays strictly between.
///
/// Both halves pass through the hull's two ends. So in those strips the two bands overlap, and no
/// point is taken to be inside, as it might be just beyond the end.
fn heights_by_strip(
    strips: &Strips,
    [[left, left_y], [right, right_y]]: [[f64; 2]; 2],
) -> impl Iterator<Item = (usize, [f64; 2])> {
    let (start, end) = (strips.place(left), strips.place(right));
    let error = HEIGHT_ERROR * (left_y.abs() + right_y.abs()) + f64::MIN_POSITIVE;
    (strips.at(left)..=strips.at(right)).map(move |strip| {
        let [first, last] = [-REACH, REACH].map(|offset| {
            // On a vertical edge the share is infinite before it is clamped.
            let share = ((strip as f64 + offset - start) / (end - start)).clamp(0.0, 1.0);
            left_y + share * (right_y - left_y)
        });
        (
            strip,
            [lesser(first, last) - error, greater(first, last) + error],
        )
    })
}
