//! The plane cut into vertical strips, so that a table can say something about each.

/// Adding this leaves the nearest integer in a float's low bits, faster than a cast.
const ROUNDER: f64 = (1_u64 << 52) as f64;

/// Unlike `f64::max` this is one instruction, since it need not look for NaN. It is `b` if
/// `a` is NaN.
#[inline(always)]
pub(crate) fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline(always)]
pub(crate) fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// Vertical strips of equal width, but that the outer two reach to infinity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strips {
    pub(crate) count: usize,
    /// The middle of the first strip.
    left: f64,
    /// The number of strips in one unit of x.
    per_unit: f64,
}

impl Strips {
    /// The middles of the outer strips are at `left` and at `left + range`. Whatever those are,
    /// the fields are finite and `per_unit` is positive, so that no x has NaN as its place.
    pub(crate) fn new(count: usize, left: f64, range: f64) -> Self {
        let per_unit = (count - 1) as f64 / range;
        Strips {
            count,
            left: greater(left, f64::MIN),
            per_unit: lesser(greater(per_unit, f64::MIN_POSITIVE), f64::MAX),
        }
    }

    /// Another number of strips over the same range.
    pub(crate) fn recut(&self, count: usize) -> Self {
        Strips::new(count, self.left, (self.count - 1) as f64 / self.per_unit)
    }

    /// An x in units in which the middle of each strip is at its number.
    #[inline(always)]
    pub(crate) fn place(&self, x: f64) -> f64 {
        (x - self.left) * self.per_unit
    }

    /// The x in the middle of a strip.
    pub(crate) fn middle(&self, strip: usize) -> f64 {
        self.left + strip as f64 / self.per_unit
    }

    /// The number of the strip at an x, which never falls as x grows.
    #[inline(always)]
    pub(crate) fn at(&self, x: f64) -> usize {
        let place = lesser(greater(self.place(x), 0.0), (self.count - 1) as f64);
        (place + ROUNDER).to_bits() as u32 as usize
    }
}
