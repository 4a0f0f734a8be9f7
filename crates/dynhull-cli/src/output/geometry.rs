//! Hulls as WKT and GeoJSON.
//!
//! They are written here because the georust writers take only `f64`.

use std::fmt::Display;
use std::io::Write;

use dynhull::{Point, convex_hull};

use super::Number;
use crate::input::{Error, Result, Warn};

/// The punctuation of a format.
pub struct Notation {
    name: &'static str,
    empty: &'static str,
    /// These four go before and after what they hold.
    point: [&'static str; 2],
    segment: [&'static str; 2],
    polygon: [&'static str; 2],
    position: [&'static str; 2],
    between_coordinates: &'static str,
    between_positions: &'static str,
}

pub const WKT: Notation = Notation {
    name: "WKT",
    empty: "GEOMETRYCOLLECTION EMPTY",
    point: ["POINT (", ")"],
    segment: ["LINESTRING (", ")"],
    polygon: ["POLYGON ((", "))"],
    position: ["", ""],
    between_coordinates: " ",
    between_positions: ", ",
};

pub const GEOJSON: Notation = Notation {
    name: "GeoJSON",
    empty: r#"{"type":"GeometryCollection","geometries":[]}"#,
    point: [r#"{"type":"Point","coordinates":"#, "}"],
    segment: [r#"{"type":"LineString","coordinates":["#, "]}"],
    polygon: [r#"{"type":"Polygon","coordinates":[["#, "]]}"],
    position: ["[", "]"],
    between_coordinates: ",",
    between_positions: ",",
};

pub struct GeometryWriter<'a> {
    notation: &'a Notation,
    /// Taken by the first warning about rounding.
    warn: Option<Warn<'a>>,
}

impl<'a> GeometryWriter<'a> {
    pub fn new(notation: &'a Notation, warn: Warn<'a>) -> Self {
        GeometryWriter {
            notation,
            warn: Some(warn),
        }
    }

    /// Writes a hull as the simplest geometry that holds it. A polygon's ring is closed.
    pub fn write<C: Number>(&mut self, out: &mut impl Write, vertices: &[Point<C>]) -> Result<()> {
        let notation = self.notation;
        let ([open, close], closing) = match vertices {
            [] => ([notation.empty, ""], None),
            [_] => (notation.point, None),
            // The boundary of collinear points ends at the greatest, as few other rings do.
            [.., last]
                if vertices.iter().max() == Some(last) && convex_hull(vertices).len() == 2 =>
            {
                (notation.segment, None)
            }
            [first, ..] => (notation.polygon, Some(first)),
        };
        out.write_all(open.as_bytes())?;
        for (index, vertex) in vertices.iter().chain(closing).enumerate() {
            let separator = if index == 0 {
                ""
            } else {
                notation.between_positions
            };
            write!(out, "{separator}{}", notation.position[0])?;
            self.write_coordinate(out, vertex.x())?;
            out.write_all(notation.between_coordinates.as_bytes())?;
            self.write_coordinate(out, vertex.y())?;
            out.write_all(notation.position[1].as_bytes())?;
        }
        Ok(out.write_all(close.as_bytes())?)
    }

    fn write_coordinate<C: Number>(&mut self, out: &mut impl Write, value: &C) -> Result<()> {
        if value.write_decimal(out)? {
            return Ok(());
        }
        let (format, rounded) = (self.notation.name, value.to_f64());
        let problem =
            |fate| format!("{format} has no fractions, and {fate}; --format text or csv is exact");
        if !rounded.is_finite() {
            return Err(Error::Request(problem("one is too large to round to f64")));
        }
        if let Some(warn) = self.warn.take() {
            warn(&problem("those with no finite decimal are rounded to f64"));
        }
        Ok(rounded.write(out)?)
    }
}

/// Writes a GeoJSON collection, in which each ring has one property. The values are JSON already.
pub fn write_features<C: Number>(
    out: &mut impl Write,
    property: &str,
    features: impl Iterator<Item = (impl Display, Vec<Point<C>>)>,
    warn: Warn,
) -> Result<()> {
    let mut writer = GeometryWriter::new(&GEOJSON, warn);
    write!(out, r#"{{"type":"FeatureCollection","features":["#)?;
    for (index, (value, ring)) in features.enumerate() {
        writeln!(out, "{}", if index == 0 { "" } else { "," })?;
        write!(
            out,
            r#"{{"type":"Feature","properties":{{"{property}":{value}}},"geometry":"#
        )?;
        writer.write(out, &ring)?;
        write!(out, "}}")?;
    }
    Ok(writeln!(out, "\n]}}")?)
}
