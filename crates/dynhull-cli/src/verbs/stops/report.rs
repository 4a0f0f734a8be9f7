//! Writes stops in the format that was asked for.

use std::io::Write;

use dynhull::Point;

use crate::args::{Format, StopOptions};
use crate::input::{Result, Warn};
use crate::output::geometry::{Features, GeometryWriter, WKT};
use crate::output::label::{json_string, write_field};
use crate::output::{Number, json_number, svg, write_numbers};
use crate::surface::Surface;

const NUMBERS: [&str; 4] = ["duration", "diameter", "x", "y"];

/// A stop, in the terms of the input.
pub struct Found<C> {
    /// The first and the last.
    pub rows: [u64; 2],
    /// Those that [`NUMBERS`] names.
    pub numbers: [f64; 4],
    pub hull: Vec<Point<C>>,
}

pub enum Report<'a> {
    /// With a writer, each row ends in the stop's hull.
    Table(Option<GeometryWriter<'a>>),
    Features(Features<'a>),
    /// The tracks keep their stops, and are drawn at the end.
    Picture(Surface),
}

impl<'a> Report<'a> {
    pub fn begin(out: &mut impl Write, options: &StopOptions, warn: Warn<'a>) -> Result<Self> {
        let surface = options.surface.chosen();
        let writer = match options.outlines.format {
            Format::Svg => return Ok(Report::Picture(surface)),
            Format::Geojson => return Features::begin(out, surface, warn).map(Report::Features),
            Format::Wkt => Some(GeometryWriter::new(&WKT, surface, warn)),
            Format::Text | Format::Csv => None,
        };
        let group = if options.by.is_some() { "group," } else { "" };
        let wkt = if writer.is_some() { ",wkt" } else { "" };
        writeln!(out, "{group}first,last,{}{wkt}", NUMBERS.join(","))?;
        Ok(Report::Table(writer))
    }

    pub fn add<C: Number>(
        &mut self,
        out: &mut impl Write,
        track: &mut svg::Track<C>,
        stop: Found<C>,
    ) -> Result<()> {
        let [first, last] = stop.rows;
        match self {
            Report::Table(writer) => {
                if let Some(label) = &track.label {
                    write_field(out, label, b',')?;
                }
                write!(out, "{first},{last}")?;
                write_numbers(out, &stop.numbers, b",")?;
                if let Some(writer) = writer {
                    out.write_all(b",")?;
                    writer.write_quoted(out, &stop.hull)?;
                }
                writeln!(out)?;
            }
            Report::Features(features) => {
                let group = |label| format!(r#""group":{},"#, json_string(label));
                let mut properties = track.label.as_deref().map(group).unwrap_or_default();
                properties += &format!(r#""first":{first},"last":{last}"#);
                for (name, number) in NUMBERS.into_iter().zip(stop.numbers) {
                    properties += &format!(r#","{name}":{}"#, json_number(number));
                }
                features.add(out, &properties, &stop.hull)?;
            }
            Report::Picture(_) => track.stops.push(stop.hull),
        }
        Ok(())
    }

    pub fn end<C: Number>(self, out: &mut impl Write, tracks: &[svg::Track<C>]) -> Result<()> {
        match self {
            Report::Table(_) => Ok(()),
            Report::Features(features) => features.end(out),
            Report::Picture(surface) => svg::draw_stops(out, surface, tracks),
        }
    }
}
