//! The mean of positions, and those nearest to it.

use dynhull_measures::Percent;

use crate::sphere::Vector;
use crate::{GlobeError, LonLat};

/// The direction of the sum of the positions' unit vectors, whatever their order. O(n).
///
/// Its longitude is from 0 to 360 if any of theirs is over 180, and otherwise from −180 to 180.
/// There is none if there are no positions, or if they cancel out, as two antipodes do.
///
/// ```
/// use dynhull_globe::{GlobeError, LonLat, mean};
///
/// let middle = mean(&[LonLat::new(179.0, 1.0)?, LonLat::new(-179.0, -1.0)?]);
/// assert_eq!(middle, Some(LonLat::new(180.0, 0.0)?));
/// # Ok::<(), GlobeError>(())
/// ```
pub fn mean(positions: &[LonLat]) -> Option<LonLat> {
    let &first = positions.first()?;
    if positions.iter().all(|&position| position == first) {
        return Some(first);
    }
    let mut mean = mean_direction(positions.iter().copied().map(Vector::towards))?.position();
    if mean.lon < 0.0 && positions.iter().any(|position| position.lon > 180.0) {
        mean.lon += 360.0;
    }
    Some(mean)
}

/// The ascending indices of the [`count`](Percent::count) positions that are at the least angles
/// from the [`mean`] of all, and of any that are as near as the last of those. Their hull is the
/// percent minimum convex polygon. O(n).
///
/// Distances that differ by less than about 20 nanometres count as equal, so rounding does not
/// part positions that mirror each other.
///
/// # Errors
///
/// [`GlobeError::Hemisphere`] if the positions have no mean.
///
/// ```
/// use dynhull_globe::{LonLat, Percent, nearest_to_mean};
///
/// let fixes = [179.0, 160.0, -179.0, 180.0].map(|lon| LonLat::new(lon, 50.0).unwrap());
/// assert_eq!(nearest_to_mean(&fixes, Percent::new(95.0)?)?, [0, 2, 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn nearest_to_mean(positions: &[LonLat], percent: Percent) -> Result<Vec<usize>, GlobeError> {
    const ROUNDING: f64 = 3e-15;
    let (all, count) = (0..positions.len(), percent.count(positions.len()));
    if count == positions.len() {
        return Ok(all.collect());
    }
    let vectors = || positions.iter().copied().map(Vector::towards);
    let mean = mean_direction(vectors()).ok_or(GlobeError::Hemisphere)?;
    // A chord grows with its angle, and unlike a cosine it tells small angles apart.
    let chords: Vec<_> = vectors().map(|vector| (vector - mean).length()).collect();
    let last = *chords
        .clone()
        .select_nth_unstable_by(count - 1, f64::total_cmp)
        .1;
    Ok(all
        .filter(|&index| chords[index] <= last + ROUNDING)
        .collect())
}

/// The sum of unit vectors, as a unit vector. They are added as integers, so that rounding
/// neither grows with their number nor depends on their order.
fn mean_direction(vectors: impl ExactSizeIterator<Item = Vector>) -> Option<Vector> {
    const UNIT: f64 = (1_u64 << 62) as f64;
    let (count, mut sums) = (vectors.len() as f64, [0_i128; 3]);
    for Vector { x, y, z } in vectors {
        for (sum, term) in sums.iter_mut().zip([x, y, z]) {
            *sum += i128::from((term * UNIT) as i64);
        }
    }
    let [x, y, z] = sums.map(|sum| sum as f64 / UNIT);
    let sum = Vector { x, y, z };
    // The direction of a shorter sum would be mostly that of its rounding errors.
    (sum.length() > 1e-12 * count).then(|| sum.unit())
}
