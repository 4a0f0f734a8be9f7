//! The frame of a picture, and its few kinds of mark.

use std::io::{self, Write};

use super::GREY;
use super::map::{Map, ScaleBar};
use crate::input::{Error, Result};

/// A place in the plane, or in the picture, where y grows downwards.
pub type Place = [f64; 2];

/// The largest area that marks may take up.
pub const ROOM: [f64; 2] = [760.0, 560.0];
pub const FONT: &str = r#"font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13""#;
const MARGIN: f64 = 20.0;
const CAPTION_HEIGHT: f64 = 24.0;
const LEAST_WIDTH: f64 = 320.0;

/// Maps a rectangle of the plane to the picture.
pub struct Frame {
    ranges: [Range; 2],
    size: [f64; 2],
    /// The room that is kept free to the right of the marks.
    legend: [f64; 2],
    scale: Option<ScaleBar>,
}

#[derive(Clone, Copy)]
struct Range {
    least: f64,
    most: f64,
}

impl Range {
    /// Where the value lies, from 0 at one end to 1 at the other.
    fn share(self, value: f64) -> f64 {
        match self.most - self.least {
            0.0 => 0.5,
            f64::INFINITY => {
                (value / 2.0 - self.least / 2.0) / (self.most / 2.0 - self.least / 2.0)
            }
            length => (value - self.least) / length,
        }
    }

    fn length(self) -> f64 {
        (self.most - self.least).min(f64::MAX)
    }
}

impl Frame {
    /// Fills all the room with the box around these places.
    pub fn stretched(places: impl IntoIterator<Item = Place>) -> Result<Self> {
        let mut ranges: Option<[Range; 2]> = None;
        for place in places {
            if !place.iter().all(|value| value.is_finite()) {
                return Err(beyond_f64());
            }
            let ranges = ranges.get_or_insert(place.map(|value| Range {
                least: value,
                most: value,
            }));
            for (range, value) in ranges.iter_mut().zip(place) {
                *range = Range {
                    least: range.least.min(value),
                    most: range.most.max(value),
                };
            }
        }
        let ranges = ranges.unwrap_or(
            [Range {
                least: 0.0,
                most: 0.0,
            }; 2],
        );
        Ok(Frame {
            ranges,
            size: ROOM,
            legend: [0.0; 2],
            scale: None,
        })
    }

    /// Keeps the box's shape. Only a sliver of the plane is stretched, since its axes may well
    /// have different units.
    pub fn to_scale(map: &Map, places: impl IntoIterator<Item = Place>) -> Result<Self> {
        const SLIVER: f64 = 20.0;
        let frame @ Frame {
            ranges, mut size, ..
        } = Frame::stretched(places)?;
        let lengths = ranges.map(Range::length);
        let aspect = lengths[0] / lengths[1];
        let is_in_metres = matches!(map, Map::Metres(_));
        if is_in_metres || (1.0 / SLIVER..=SLIVER).contains(&aspect) {
            size = [ROOM[0].min(ROOM[1] * aspect), ROOM[1].min(ROOM[0] / aspect)];
        }
        let size = [0, 1].map(|axis| {
            if lengths[axis] == 0.0 {
                0.0
            } else {
                size[axis]
            }
        });
        let metres_per_pixel = (lengths[0] + lengths[1]) / (size[0] + size[1]);
        let scale = ScaleBar::new(metres_per_pixel).filter(|_| is_in_metres);
        Ok(Frame {
            size,
            scale,
            ..frame
        })
    }

    /// Keeps room for a legend of this width and height.
    pub fn beside(self, legend: [f64; 2]) -> Self {
        Frame { legend, ..self }
    }

    /// The width that the marks take up.
    pub fn width(&self) -> f64 {
        self.size[0]
    }

    /// Where a place in the plane is drawn.
    pub fn project(&self, [x, y]: Place) -> Place {
        [
            self.ranges[0].share(x) * self.size[0],
            (1.0 - self.ranges[1].share(y)) * self.size[1],
        ]
    }

    pub fn project_all(&self, places: &[Place]) -> Vec<Place> {
        places.iter().map(|&place| self.project(place)).collect()
    }

    pub fn begin(&self, out: &mut impl Write, caption: &str) -> io::Result<()> {
        let content = [
            self.size[0] + self.legend[0],
            self.size[1].max(self.legend[1]),
        ];
        let width = (content[0] + 2.0 * MARGIN).max(LEAST_WIDTH).ceil();
        let footer = CAPTION_HEIGHT + self.scale.as_ref().map_or(0.0, |_| ScaleBar::HEIGHT);
        let height = (content[1] + 2.0 * MARGIN + footer).ceil();
        let (left, middle, baseline) = ((width - content[0]) / 2.0, width / 2.0, height - 12.0);
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">
<title>{caption}</title>
<text x="{middle}" y="{baseline}" text-anchor="middle" {FONT} fill="{GREY}">{caption}</text>"#
        )?;
        if let Some(scale) = &self.scale {
            scale.write(out, [MARGIN, baseline - CAPTION_HEIGHT])?;
        }
        writeln!(
            out,
            r#"<g transform="translate({left:.1} {MARGIN})" fill="none" stroke-linecap="round" stroke-linejoin="round">"#
        )
    }

    pub fn end(self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "</g>\n</svg>")
    }
}

pub fn beyond_f64() -> Error {
    Error::Request("cannot draw beyond the range of f64".into())
}

/// A line through projected places, without those too close to the one before to matter.
pub fn stroke(
    out: &mut impl Write,
    element: &str,
    places: &[Place],
    style: &str,
) -> io::Result<()> {
    const FINEST: f64 = 0.5;
    const MOST_STEPS: f64 = 400.0;
    let distance = |[x, y]: Place, [to_x, to_y]: Place| (to_x - x).hypot(to_y - y);
    let length: f64 = places
        .windows(2)
        .map(|pair| distance(pair[0], pair[1]))
        .sum();
    let step = if places.len() as f64 > MOST_STEPS {
        FINEST.max(length / MOST_STEPS)
    } else {
        0.0
    };
    write!(out, r#"<{element} {style} points=""#)?;
    let mut last = None;
    for (index, &place) in places.iter().enumerate() {
        // The place before a long step is a corner that shows.
        let next = places.get(index + 1);
        let is_far =
            |other: Option<&Place>| other.is_none_or(|&other| distance(other, place) >= step);
        if is_far(last.as_ref()) || is_far(next) {
            let separator = if last.replace(place).is_some() {
                " "
            } else {
                ""
            };
            write!(out, "{separator}{:.1},{:.1}", place[0], place[1])?;
        }
    }
    writeln!(out, r#""/>"#)
}

/// Round dots at projected places.
pub fn dots(
    out: &mut impl Write,
    places: impl IntoIterator<Item = Place>,
    diameter: f64,
    style: &str,
) -> io::Result<()> {
    let mut places = places.into_iter().peekable();
    if places.peek().is_none() {
        return Ok(());
    }
    write!(out, r#"<path stroke-width="{diameter:.1}" {style} d=""#)?;
    for [x, y] in places {
        write!(out, "M{x:.1} {y:.1}h.01")?;
    }
    writeln!(out, r#""/>"#)
}
