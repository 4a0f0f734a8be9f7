//! Pictures. They have no background, use mid-tones that show on light and
//! dark pages alike, and stay small whatever the size of the input.

mod canvas;
mod groups;
mod legend;
mod level;
mod map;
mod rings;
mod stops;

pub use groups::{Group, draw_groups};
pub use level::draw_level;
pub use rings::{draw_hull, draw_layers};
pub use stops::{Track, draw_stops};

const GREY: &str = "#848d97";
const BLUE: &str = "#2f81f7";
const ORANGE: &str = "#f0702e";

/// Corners are marked only while they can be told apart.
const MOST_MARKERS: usize = 120;

/// At most `most` of the indices below `count`, evenly spaced, with the first and the last.
fn spread(count: usize, most: usize) -> impl Iterator<Item = usize> {
    let taken = count.min(most);
    (0..taken)
        .map(move |step| (step as u64 * (count as u64 - 1) / (taken as u64 - 1).max(1)) as usize)
}

/// Such as "1 vertex" or "3,376 points".
fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { one } else { many })
}

fn grouped(count: usize) -> String {
    let mut digits = count.to_string();
    for comma in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(comma, ',');
    }
    digits
}
