//! Points with their hull or their layers.

use std::io::Write;

use dynhull::{Coordinate, Point};

use super::canvas::{Frame, Place, ROOM, dots, stroke};
use super::{BLUE, GREY, MOST_MARKERS, ORANGE, counted};
use crate::input::Result;

const MOST_DOTS: usize = 8000;

pub fn draw_hull<C: Coordinate>(
    out: &mut impl Write,
    points: &[Point<C>],
    vertices: &[Point<C>],
) -> Result<()> {
    let frame = Frame::to_scale(vertices.iter().map(place))?;
    let caption = [
        counted(points.len(), "point", "points"),
        counted(vertices.len(), "vertex", "vertices"),
    ];
    frame.begin(out, &caption.join(", "))?;
    let ring = projected(&frame, vertices);
    let style = format!(r#"fill="{BLUE}" fill-opacity=".1" stroke="{BLUE}" stroke-width="2""#);
    stroke(out, "polygon", &ring, &style)?;
    let shown = thinned(&frame, points);
    let style = format!(r#"stroke="{GREY}""#);
    dots(
        out,
        shown.iter().map(|&(_, place)| place),
        diameter(shown.len()),
        &style,
    )?;
    if ring.len() <= MOST_MARKERS {
        dots(out, ring, 8.0, &format!(r#"stroke="{ORANGE}""#))?;
    }
    Ok(frame.end(out)?)
}

fn place<C: Coordinate>(point: &Point<C>) -> Place {
    [point.x().to_f64(), point.y().to_f64()]
}

fn projected<C: Coordinate>(frame: &Frame, points: &[Point<C>]) -> Vec<Place> {
    points
        .iter()
        .map(|point| frame.project(place(point)))
        .collect()
}

/// The points to draw, by index and place: the first in each cell of the
/// finest grid that leaves few enough. Unlike a sample, this keeps outliers.
fn thinned<C: Coordinate>(frame: &Frame, points: &[Point<C>]) -> Vec<(usize, Place)> {
    // Visiting in a scattered order keeps sorted input from lining up along the cells' sides.
    let scatter = |index: usize| (index as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mut shown: Vec<_> = projected(frame, points).into_iter().enumerate().collect();
    shown.sort_unstable_by_key(|&(index, _)| scatter(index));
    let mut cell = 1.0;
    loop {
        let [columns, rows] = ROOM.map(|length| (length / cell) as usize + 1);
        let mut is_taken = vec![false; columns * rows];
        shown.retain(|(_, [x, y])| {
            let (column, row) = ((x / cell) as usize, (y / cell) as usize);
            !std::mem::replace(&mut is_taken[row * columns + column], true)
        });
        if shown.len() <= MOST_DOTS {
            return shown;
        }
        cell *= 1.25;
    }
}

/// Fewer dots are drawn larger.
fn diameter(count: usize) -> f64 {
    (16.0 / (count as f64).powf(0.25)).clamp(1.8, 6.0)
}
