//! The share of a set of points that lies nearest to its mean.

use dynhull_predicates::metric::Mean;
use dynhull_predicates::{Coordinate, Point};

/// A percentage was not greater than 0 and at most 100.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a percentage must be greater than 0 and at most 100")]
#[non_exhaustive]
pub struct PercentError;

/// A percentage that is greater than 0 and at most 100.
///
/// It is the decimal number that its float prints as. So 33.3 is exactly 333/10, although the
/// float is a little less.
///
/// ```
/// use dynhull_measures::Percent;
///
/// assert_eq!(Percent::new(33.3)?.count(1001), 334);
/// assert!(Percent::new(0.0).is_err());
/// # Ok::<(), dynhull_measures::PercentError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Percent {
    /// The share of the whole is `digits / 10^places`.
    digits: u64,
    places: u32,
}

impl Percent {
    /// Refuses a number outside that range, and NaN. O(1).
    pub fn new(percent: f64) -> Result<Self, PercentError> {
        if !(percent > 0.0 && percent <= 100.0) {
            return Err(PercentError);
        }
        // A float prints without an exponent, and with at most 17 significant digits.
        let text = percent.to_string();
        let (whole, decimals) = text.split_once('.').unwrap_or((&text, ""));
        Ok(Percent {
            digits: [whole, decimals].concat().parse().or(Err(PercentError))?,
            places: decimals.len() as u32 + 2,
        })
    }

    /// How many of n points this keeps, ties aside: ⌊(n − 1) · P / 100⌋ + 1, and none of none. O(1).
    pub fn count(self, points: usize) -> usize {
        let Some(others) = points.checked_sub(1) else {
            return 0;
        };
        let scaled = others as u128 * u128::from(self.digits);
        let divisor = 10_u128.checked_pow(self.places);
        divisor.map_or(0, |divisor| (scaled / divisor) as usize) + 1
    }
}

/// The ascending indices of the [`count`](Percent::count) points that are nearest to the mean of
/// all, and of any that are as near as the last of those. Distances are compared exactly. O(n).
///
/// Their hull is what ecologists call the percent minimum convex polygon: an animal's range
/// without its rare excursions.
///
/// ```
/// use dynhull_measures::{Percent, Point, nearest_to_mean};
///
/// let fixes = [(0, 0), (2, 0), (40, 30), (0, 2), (2, 2)].map(|it| Point::try_from(it).unwrap());
/// assert_eq!(nearest_to_mean(&fixes, Percent::new(95.0)?), [0, 1, 3, 4]);
/// # Ok::<(), dynhull_measures::PercentError>(())
/// ```
pub fn nearest_to_mean<C: Coordinate>(points: &[Point<C>], percent: Percent) -> Vec<usize> {
    let count = percent.count(points.len());
    let Some(mean) = Mean::of(points).filter(|_| count < points.len()) else {
        return (0..points.len()).collect();
    };
    let bounds = || points.iter().map(|it| mean.squared_distance_bounds(it));
    // The last point that counts has a squared distance between these two.
    let [least, greatest] = [0, 1].map(|end| {
        let mut ends: Vec<f64> = bounds().map(|bounds| bounds[end]).collect();
        *ends.select_nth_unstable_by(count - 1, f64::total_cmp).1
    });
    let (mut kept, mut doubtful) = (Vec::with_capacity(count), Vec::new());
    for (index, [low, high]) in bounds().enumerate() {
        if high < least {
            kept.push(index);
        } else if low <= greatest {
            doubtful.push(index);
        }
    }
    keep_nearest(&mut doubtful, count - kept.len(), points, &mean);
    kept.append(&mut doubtful);
    // This sort merges two ascending runs.
    kept.sort();
    kept
}

/// Leaves the `count` nearest of the points at these indices, and any as near as the last.
fn keep_nearest<C: Coordinate>(
    indices: &mut Vec<usize>,
    count: usize,
    points: &[Point<C>],
    mean: &Mean<C>,
) {
    // Mostly one position is in doubt, and the exact mean is then never needed.
    if indices
        .iter()
        .all(|&index| points[index] == points[indices[0]])
    {
        return;
    }
    let exact = |&index: &usize| mean.squared_distance(&points[index]);
    let squares: Vec<_> = indices.iter().map(exact).collect();
    let limit = *Vec::from_iter(&squares).select_nth_unstable(count - 1).1;
    let mut squares = squares.iter();
    indices.retain(|_| squares.next().is_some_and(|square| square <= limit));
}
