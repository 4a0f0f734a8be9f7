//! Points with their hull or their layers.

use std::io::Write;

use dynhull::{Coordinate, Point};

use super::canvas::{Frame, Place, ROOM, dots, stroke};
use super::map::Map;
use super::{BLUE, GREY, MOST_MARKERS, ORANGE, counted, grouped, spread};
use crate::input::Result;
use crate::surface::Surface;

const MOST_DOTS: usize = 8000;
const MOST_RINGS: usize = 32;

pub fn draw_hull<C: Coordinate>(
    out: &mut impl Write,
    surface: Surface,
    points: &[Point<C>],
    vertices: &[Point<C>],
    is_boundary: bool,
) -> Result<()> {
    let map = Map::of(surface, vertices);
    let (places, outline) = (map.places(points), map.outline(vertices));
    let frame = Frame::to_scale(&map, places.iter().chain(&outline).copied())?;
    let caption = [
        counted(points.len(), "point", "points"),
        match is_boundary {
            true => format!("{} on the boundary", grouped(vertices.len())),
            false => counted(vertices.len(), "vertex", "vertices"),
        },
    ];
    frame.begin(out, &caption.join(", "))?;
    let style = format!(r#"fill="{BLUE}" fill-opacity=".1" stroke="{BLUE}" stroke-width="2""#);
    stroke(out, "polygon", &frame.project_all(&outline), &style)?;
    let shown = thinned(&frame, &places);
    let style = format!(r#"stroke="{GREY}""#);
    dots(
        out,
        shown.iter().map(|&(_, place)| place),
        diameter(shown.len()),
        &style,
    )?;
    if vertices.len() <= MOST_MARKERS {
        let corners = frame.project_all(&map.places(vertices));
        dots(out, corners, 8.0, &format!(r#"stroke="{ORANGE}""#))?;
    }
    Ok(frame.end(out)?)
}

/// `layers` has each point's layer from 1, and `rings` the vertices of each layer.
pub fn draw_layers<C: Coordinate>(
    out: &mut impl Write,
    points: &[Point<C>],
    layers: &[usize],
    rings: &[Vec<Point<C>>],
) -> Result<()> {
    let places = Map::Flat.places(points);
    let frame = Frame::to_scale(&Map::Flat, places.iter().copied())?;
    let drawn: Vec<_> = spread(rings.len(), MOST_RINGS).collect();
    let mut caption =
        counted(points.len(), "point", "points") + ", " + &counted(rings.len(), "layer", "layers");
    if drawn.len() < rings.len() {
        caption += &format!(" ({} drawn)", drawn.len());
    }
    frame.begin(out, &caption)?;
    let colour = |band: usize| shade(band as f64 / (drawn.len() - 1).max(1) as f64);
    // The tints add up towards the middle.
    let tint = (0.45 / drawn.len() as f64).min(0.1);
    for (band, &ring) in drawn.iter().enumerate() {
        let (colour, width) = (colour(band), if band == 0 { 2.0 } else { 1.0 });
        let style = format!(
            r#"fill="{colour}" fill-opacity="{tint:.3}" stroke="{colour}" stroke-width="{width}""#
        );
        let outline = frame.project_all(&Map::Flat.outline(&rings[ring]));
        stroke(out, "polygon", &outline, &style)?;
    }
    let shown = thinned(&frame, &places);
    let band_of = |point: usize| drawn.partition_point(|&ring| ring < layers[point]) - 1;
    let opacity = if drawn.len() < rings.len() { 0.55 } else { 1.0 };
    for band in 0..drawn.len() {
        let places = shown
            .iter()
            .filter(|&&(point, _)| band_of(point) == band)
            .map(|&(_, place)| place);
        let style = format!(r#"stroke="{}" stroke-opacity="{opacity}""#, colour(band));
        dots(out, places, diameter(shown.len()), &style)?;
    }
    Ok(frame.end(out)?)
}

/// The points to draw, by index and place: the first in each cell of the
/// finest grid that leaves few enough. Unlike a sample, this keeps outliers.
pub(super) fn thinned(frame: &Frame, places: &[Place]) -> Vec<(usize, Place)> {
    // Visiting in a scattered order keeps sorted input from lining up along the cells' sides.
    let scatter = |index: usize| (index as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mut shown: Vec<_> = frame.project_all(places).into_iter().enumerate().collect();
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
pub(super) fn diameter(count: usize) -> f64 {
    (16.0 / (count as f64).powf(0.25)).clamp(1.8, 6.0)
}

/// From blue at depth 0, through violet and pink, to amber at depth 1.
fn shade(depth: f64) -> String {
    const STOPS: [[f64; 3]; 5] = [
        [47.0, 129.0, 247.0],
        [137.0, 100.0, 240.0],
        [214.0, 82.0, 176.0],
        [242.0, 100.0, 88.0],
        [232.0, 156.0, 28.0],
    ];
    let along = depth * (STOPS.len() - 1) as f64;
    let stop = (along as usize).min(STOPS.len() - 2);
    let [red, green, blue] = [0, 1, 2].map(|channel| {
        let (from, to) = (STOPS[stop][channel], STOPS[stop + 1][channel]);
        (from + (to - from) * (along - stop as f64)).round() as u8
    });
    format!("#{red:02x}{green:02x}{blue:02x}")
}
