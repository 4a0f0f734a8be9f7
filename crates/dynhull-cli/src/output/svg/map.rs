//! From the input's coordinates to the plane that a picture shows.

use std::io::{self, Write};

use dynhull::globe::LocalMap;
use dynhull::{Coordinate, Point};

use super::GREY;
use super::canvas::{FONT, Place};
use crate::surface::{Surface, lonlat, lonlats};

pub enum Map {
    /// The coordinates as they are.
    Flat,
    /// Metres east and north of the middle of the picture.
    Metres(LocalMap),
}

impl Map {
    /// A map for a picture of these points.
    pub fn of<'a, C: Coordinate>(
        surface: Surface,
        points: impl IntoIterator<Item = &'a Point<C>>,
    ) -> Map {
        match surface {
            Surface::Plane => Map::Flat,
            Surface::Globe => Map::Metres(LocalMap::around(&lonlats(points))),
        }
    }

    pub fn place<C: Coordinate>(&self, point: &Point<C>) -> Place {
        match self {
            Map::Flat => rounded(point),
            Map::Metres(map) => rounded(&map.project(lonlat(point))),
        }
    }

    pub fn places<C: Coordinate>(&self, points: &[Point<C>]) -> Vec<Place> {
        points.iter().map(|point| self.place(point)).collect()
    }

    /// A hull's ring, with further places where its edges curve.
    pub fn outline<C: Coordinate>(&self, ring: &[Point<C>]) -> Vec<Place> {
        match self {
            Map::Flat => self.places(ring),
            Map::Metres(map) => map.outline(&lonlats(ring)).iter().map(rounded).collect(),
        }
    }
}

fn rounded<C: Coordinate>(point: &Point<C>) -> Place {
    [point.x().to_f64(), point.y().to_f64()]
}

/// A bar of a round length, which shows the scale of a map.
pub struct ScaleBar {
    metres: f64,
    pixels: f64,
}

impl ScaleBar {
    /// The room that it takes up below the marks.
    pub const HEIGHT: f64 = 24.0;
    const LONGEST: f64 = 160.0;

    /// A picture of one place has no scale.
    pub fn new(metres_per_pixel: f64) -> Option<Self> {
        let most = Self::LONGEST * metres_per_pixel;
        let power = 10_f64.powf(most.log10().floor());
        let mut lengths = [5.0, 2.0, 1.0, 0.5].into_iter().map(|digit| digit * power);
        let metres = lengths.find(|&length| length.is_normal() && length <= most)?;
        Some(ScaleBar {
            metres,
            pixels: metres / metres_per_pixel,
        })
    }

    pub fn write(&self, out: &mut impl Write, [x, y]: Place) -> io::Result<()> {
        let (length, unit) = match self.metres {
            1000.0.. => (self.metres / 1000.0, "km"),
            1.0.. => (self.metres, "m"),
            _ => (self.metres * 1000.0, "mm"),
        };
        // The shorter float drops the digits that rounding left behind the round number.
        let (length, pixels, left) = (length as f32, self.pixels, x + self.pixels + 8.0);
        writeln!(
            out,
            r#"<path fill="none" stroke="{GREY}" stroke-width="1.5" d="M{x} {y}m0-6v6h{pixels:.1}v-6"/>
<text x="{left:.1}" y="{y}" {FONT} fill="{GREY}">{length} {unit}</text>"#
        )
    }
}
