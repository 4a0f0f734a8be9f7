//! The hulls of several groups, each in its colour, and a legend.

use std::io::{self, Write};

use dynhull::{Coordinate, Point};

use super::canvas::{FONT, Frame, dots, stroke};
use super::rings::{diameter, place, projected, thinned};
use super::{BLUE, GREY, ORANGE, counted, grouped};
use crate::input::Result;
use crate::output::label::xml_text;

const MOST_GROUPS: usize = 400;
/// The corners of all outlines together. One outline is thinned to about [`LONGEST_OUTLINE`].
const MOST_CORNERS: usize = 12_000;
const LONGEST_OUTLINE: usize = 400;

const MOST_ENTRIES: usize = 24;
const LONGEST_ENTRY: usize = 40;
const ENTRY_HEIGHT: f64 = 22.0;
/// From the right side of the drawing to a swatch, and to its text.
const INDENTS: [f64; 2] = [28.0, 42.0];

pub struct Group<C> {
    pub label: String,
    pub points: Vec<Point<C>>,
    pub ring: Vec<Point<C>>,
}

/// Of very many groups, the first are drawn.
pub fn draw_groups<C: Coordinate>(out: &mut impl Write, groups: &[Group<C>]) -> Result<()> {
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
    let legend = Legend::of(drawn);
    let frame = Frame::to_scale(drawn.iter().flat_map(|group| &group.ring).map(place))?;
    let frame = frame.beside(legend.size());
    frame.begin(out, &caption)?;

    let mut points = Vec::new();
    let mut members = vec![Vec::new(); drawn.len()];
    let ends: Vec<_> = (drawn.iter())
        .map(|group| {
            points.extend_from_slice(&group.points);
            points.len()
        })
        .collect();
    let shown = thinned(&frame, &points);
    for &(index, place) in &shown {
        members[ends.partition_point(|&end| end <= index)].push(place);
    }
    for (index, (group, members)) in drawn.iter().zip(members).enumerate() {
        let colour = colour(index);
        let style =
            format!(r#"fill="{colour}" fill-opacity=".1" stroke="{colour}" stroke-width="2""#);
        stroke(out, "polygon", &projected(&frame, &group.ring), &style)?;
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

/// The first few are far apart. The rest go round the hues by the golden angle.
fn colour(index: usize) -> String {
    const FIRST: [&str; 8] = [
        BLUE, ORANGE, "#2da44e", "#d652b0", "#c99a06", "#8964f0", "#14a8b8", "#d93a49",
    ];
    let hue = || format!("hsl({:.1},60%,52%)", index as f64 * 137.508 % 360.0);
    FIRST.get(index).map_or_else(hue, |&colour| colour.into())
}

struct Legend {
    labels: Vec<String>,
    /// Says how many groups have no entry.
    footer: Option<String>,
}

impl Legend {
    fn of<C>(groups: &[Group<C>]) -> Self {
        let entry = |group: &Group<C>| match group.label.char_indices().nth(LONGEST_ENTRY) {
            Some((cut, _)) => format!("{}…", &group.label[..cut]),
            None if group.label.is_empty() => "(empty)".into(),
            None => group.label.clone(),
        };
        let unlisted = groups.len().saturating_sub(MOST_ENTRIES);
        Legend {
            labels: groups.iter().take(MOST_ENTRIES).map(entry).collect(),
            footer: (unlisted > 0).then(|| format!("and {} more", grouped(unlisted))),
        }
    }

    fn lines(&self) -> impl Iterator<Item = &String> {
        self.labels.iter().chain(&self.footer)
    }

    /// The viewer chooses the font, so the width is a generous guess.
    fn size(&self) -> [f64; 2] {
        let advance = |character: char| match character {
            'A'..='Z' | 'm' | 'w' => 11.0,
            ..'\u{1100}' => 8.0,
            _ => 14.0,
        };
        let widths = self
            .lines()
            .map(|line| INDENTS[1] + line.chars().map(advance).sum::<f64>());
        [
            widths.fold(0.0, f64::max),
            self.lines().count() as f64 * ENTRY_HEIGHT,
        ]
    }

    fn write(&self, out: &mut impl Write, left: f64) -> io::Result<()> {
        let [swatch, text] = INDENTS.map(|indent| left + indent);
        for (index, line) in self.lines().enumerate() {
            let middle = index as f64 * ENTRY_HEIGHT + 6.0;
            if index < self.labels.len() {
                dots(
                    out,
                    [[swatch, middle]],
                    12.0,
                    &format!(r#"stroke="{}""#, colour(index)),
                )?;
            }
            let (baseline, line) = (middle + 4.5, xml_text(line));
            writeln!(
                out,
                r#"<text x="{text:.1}" y="{baseline}" {FONT} fill="{GREY}">{line}</text>"#
            )?;
        }
        Ok(())
    }
}
