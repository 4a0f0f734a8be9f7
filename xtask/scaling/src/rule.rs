//! The one rule that judges every row.
//!
//! A figure is a count divided by its bound, so it stays level if the bound holds, and grows like
//! log n if a logarithmic factor has been lost. The rule draws the line half way between the two.

/// A figure must grow more slowly than this power of log n.
pub const LIMIT: f64 = 0.5;

/// The fewest sizes from which the growth of a real structure is judged.
pub const LEAST_SIZES: usize = 4;

/// What a row's figures say about its bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Keeps,
    Breaks,
    /// A figure was zero or not a number, so the row shows nothing either way.
    Uncounted,
}

/// The exponent e of the curve c · (log n)^e that fits the figures best, by least squares on their
/// logarithms. All sizes count alike, so one that catches a structure just after a rebuild, or
/// just before one, does not decide the verdict.
pub fn growth(figures: &[(usize, f64)]) -> f64 {
    let logs = || {
        let figures = figures.iter();
        figures.map(|&(size, figure)| ((size as f64).log2().ln(), figure.ln()))
    };
    let center = logs().map(|(x, _)| x).sum::<f64>() / figures.len() as f64;
    let covariance: f64 = logs().map(|(x, y)| (x - center) * y).sum();
    covariance / logs().map(|(x, _)| (x - center).powi(2)).sum::<f64>()
}

pub fn judge(figures: &[(usize, f64)]) -> Verdict {
    match growth(figures) {
        growth if !growth.is_finite() => Verdict::Uncounted,
        growth if growth < LIMIT => Verdict::Keeps,
        _ => Verdict::Breaks,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn curve(of_log: fn(f64) -> f64) -> Vec<(usize, f64)> {
        (8..=16).map(|log| (1 << log, of_log(log.into()))).collect()
    }

    #[test]
    fn growth_is_the_power_of_the_logarithm() {
        assert!(growth(&curve(|_| 7.0)).abs() < 1e-9);
        assert!((growth(&curve(|log| 7.0 * log * log)) - 2.0).abs() < 1e-9);
    }

    #[test]
    fn a_lost_logarithm_breaks_the_rule() {
        assert_eq!(judge(&curve(|log| 100.0 + log)), Verdict::Keeps);
        assert_eq!(judge(&curve(|log| 1.0 / log)), Verdict::Keeps);
        assert_eq!(judge(&curve(|log| log)), Verdict::Breaks);
        assert_eq!(judge(&curve(|log| log / log.log2())), Verdict::Breaks);
    }

    #[test]
    fn a_figure_that_is_not_positive_shows_nothing() {
        assert_eq!(judge(&curve(|_| 0.0)), Verdict::Uncounted);
        assert_eq!(judge(&curve(|log| log - 8.0)), Verdict::Uncounted);
        assert_eq!(judge(&curve(|log| 12.5 - log)), Verdict::Uncounted);
    }
}
