//! The hulls of several groups, each in its colour, and a legend.

use std::io::Write;

use dynhull::{Coordinate, Point};

use super::canvas::{Frame, dots, stroke};
use super::counted;
use super::legend::{Legend, colour};
use super::map::Map;
use super::rings::{diameter, thinned};
use crate::input::Result;
use crate::surface::Surface;

const MOST_GROUPS: usize = 400;
/// The corners of all outlines together. One outline is thinned to about [`LONGEST_OUTLINE`].
const MOST_CORNERS: usize = 12_000;
const LONGEST_OUTLINE: usize = 400;

pub struct Group<C> {
    pub label: String,
    pub points: Vec<Point<C>>,
    pub ring: Vec<Point<C>>,
}

/// Of very many groups, the first are drawn.
pub fn draw_groups<C: Coordinate>(
    out: &mut impl Write,
    surface: Surface,
    groups: &[Group<C>],
) -> Result<()> {
    let mut corners = 0;
    let fits = |group: &&Group<C>| {
        corners += group.ring.len().min(LONGEST_OUTLINE);
        corners <= MOST_CORNERS
    };
    let drawn = &groups[..groups.iter().take(MOST_GROUPS).take_while(fits).count()];
    let total = groups.iter().map(|group| group.points.len()).sum();
    let mut caption =
        counted(total, "point", "points") + ", " + &counted(groups.len(), "group", "groups");
    if drawn.len() < groups.len() {
        caption += &format!(" (the first {} drawn)", drawn.len());
    }
    let map = Map::of(surface, drawn.iter().flat_map(|group| &group.ring));
    let outlines: Vec<_> = drawn.iter().map(|group| map.outline(&group.ring)).collect();
    let mut places = Vec::new();
    let ends: Vec<_> = (drawn.iter())
        .map(|group| {
            places.append(&mut map.places(&group.points));
            places.len()
        })
        .collect();
    let legend = Legend::of(drawn.iter().map(|group| &group.label));
    let frame = Frame::to_scale(&map, outlines.iter().flatten().chain(&places).copied())?;
    let frame = frame.beside(legend.size());
    frame.begin(out, &caption)?;

    let mut members = vec![Vec::new(); drawn.len()];
    let shown = thinned(&frame, &places);
    for &(index, place) in &shown {
        members[ends.partition_point(|&end| end <= index)].push(place);
    }
    for (index, (outline, members)) in outlines.iter().zip(members).enumerate() {
        let colour = colour(index);
        let style =
            format!(r#"fill="{colour}" fill-opacity=".1" stroke="{colour}" stroke-width="2""#);
        stroke(out, "polygon", &frame.project_all(outline), &style)?;
        dots(
            out,
            members,
            diameter(shown.len()),
            &format!(r#"stroke="{colour}""#),
        )?;
    }
    legend.write(out, frame.width())?;
    Ok(frame.end(out)?)
}
