//! Lines in random order, times across their envelope, and a digest of answers.

use dynhull::{Line, LowerEnvelope};
use dynhull_testkit::{Shape, curves, seeded};
use rand::seq::SliceRandom;

use crate::options::SEED;

pub fn random_lines(count: usize) -> Vec<Line<f64>> {
    Shape::Square.lines(count, &mut seeded(SEED))
}

pub fn parabola_tangents(count: usize) -> Vec<Line<f64>> {
    let mut lines = curves::parabola_tangents(count);
    lines.shuffle(&mut seeded(SEED));
    lines
}

/// The breakpoints of the lines' lower envelope, and one more time beyond each end.
pub fn breakpoints(lines: &[Line<f64>]) -> Vec<f64> {
    let envelope: LowerEnvelope = lines.iter().copied().collect();
    let ends = envelope
        .pieces()
        .filter_map(|(_, piece)| Some(piece.end()?.time_f64()));
    let mut times: Vec<_> = ends.collect();
    times.insert(0, times.first().unwrap_or(&0.0) - 1.0);
    times.push(times[times.len() - 1] + 1.0);
    times
}

/// `count` ascending times, equally many between any two neighbouring marks.
pub fn times_across(marks: &[f64], count: usize) -> Vec<f64> {
    let time = |index: usize| {
        let place = index as f64 / count as f64 * (marks.len() - 1) as f64;
        let (from, to) = (marks[place as usize], marks[place as usize + 1]);
        (from + (to - from) * place.fract()).min(to)
    };
    (0..count).map(time).collect()
}

/// Folds an answer into a digest of all answers in order.
#[inline]
pub fn digest(so_far: u64, answer: Option<Line<f64>>) -> u64 {
    let bits = answer.map_or(0, |line| {
        line.slope().to_bits() ^ line.intercept().to_bits() >> 1
    });
    so_far.rotate_left(1).wrapping_add(bits)
}
