//! Queries on lines, by evaluating every line.

use dynhull_predicates::Line;
use num_rational::BigRational;

use crate::{Exact, TestCoordinate};

/// The height of the line at `time`.
pub fn value_at<C: TestCoordinate>(line: &Line<C>, time: &Exact) -> Exact {
    line.slope().exact() * time.clone() + line.intercept().exact()
}

/// The line lowest at `time`; on a tie the one of least slope.
pub fn lowest_line<'a, C: TestCoordinate>(
    lines: impl IntoIterator<Item = &'a Line<C>>,
    time: &C,
) -> Option<Line<C>> {
    let time = time.exact();
    let lines = lines.into_iter();
    let lowest = lines.min_by_key(|line| (value_at(line, &time), line.slope().exact()));
    lowest.cloned()
}

/// When the lines meet, unless they are parallel. It prints as a `Rational` does.
pub fn meeting_time<C: TestCoordinate>(a: &Line<C>, b: &Line<C>) -> Option<BigRational> {
    let closing_speed = a.slope().exact() - b.slope().exact();
    let gap = b.intercept().exact() - a.intercept().exact();
    (closing_speed.signum().is_ne()).then(|| gap.to_fraction() / closing_speed.to_fraction())
}

/// The line of each maximal piece of the `k`-th lowest level, left to right, for `k` from 1
/// to the number of lines. The first level is the lower envelope. Takes cubic time.
pub fn k_level<C: TestCoordinate>(lines: &[Line<C>], k: usize) -> Vec<Line<C>> {
    let pairs = (0..lines.len()).flat_map(|a| (0..a).map(move |b| (&lines[a], &lines[b])));
    let mut times: Vec<_> = pairs.filter_map(|(a, b)| meeting_time(a, b)).collect();
    times.sort();
    times.dedup();
    let one = BigRational::from_integer(1.into());
    times.insert(0, times.first().map_or(one.clone(), |first| first - one));

    // Just after a time, lines are ordered by their height at that time and then by slope.
    let mut pieces: Vec<Line<C>> = times
        .into_iter()
        .map(|time| {
            let time = Exact::from(time);
            let mut order: Vec<_> = lines.iter().collect();
            order.sort_by_cached_key(|line| (value_at(line, &time), line.slope().exact()));
            order[k - 1].clone()
        })
        .collect();
    pieces.dedup();
    pieces
}
