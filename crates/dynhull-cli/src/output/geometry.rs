//! Hulls as WKT and GeoJSON.
//!
//! They are written here because the georust writers take only `f64`.

use std::io::Write;

use dynhull::globe::{self, Geometry, LonLat};
use dynhull::{Point, convex_hull};

use super::Number;
use crate::input::{Error, Result, Warn};
use crate::surface::{Surface, lonlats};

/// What goes before and after something.
type Brackets = [&'static str; 2];

/// The punctuation of a format.
pub struct Notation {
    name: &'static str,
    empty: &'static str,
    point: Brackets,
    lines: Kind,
    polygons: Kind,
    position: Brackets,
    between_coordinates: &'static str,
    between_items: &'static str,
}

/// A kind of geometry that may have several parts.
struct Kind {
    one: Brackets,
    several: Brackets,
    part: Brackets,
    /// Whether a part ends with its first position again.
    is_closed: bool,
}

pub const WKT: Notation = Notation {
    name: "WKT",
    empty: "GEOMETRYCOLLECTION EMPTY",
    point: ["POINT (", ")"],
    lines: Kind {
        one: ["LINESTRING ", ""],
        several: ["MULTILINESTRING (", ")"],
        part: ["(", ")"],
        is_closed: false,
    },
    polygons: Kind {
        one: ["POLYGON ", ""],
        several: ["MULTIPOLYGON (", ")"],
        part: ["((", "))"],
        is_closed: true,
    },
    position: ["", ""],
    between_coordinates: " ",
    between_items: ", ",
};

pub const GEOJSON: Notation = Notation {
    name: "GeoJSON",
    empty: r#"{"type":"GeometryCollection","geometries":[]}"#,
    point: [r#"{"type":"Point","coordinates":"#, "}"],
    lines: Kind {
        one: [r#"{"type":"LineString","coordinates":"#, "}"],
        several: [r#"{"type":"MultiLineString","coordinates":["#, "]}"],
        part: ["[", "]"],
        is_closed: false,
    },
    polygons: Kind {
        one: [r#"{"type":"Polygon","coordinates":"#, "}"],
        several: [r#"{"type":"MultiPolygon","coordinates":["#, "]}"],
        part: ["[[", "]]"],
        is_closed: true,
    },
    position: ["[", "]"],
    between_coordinates: ",",
    between_items: ",",
};

pub struct GeometryWriter<'a> {
    notation: &'static Notation,
    surface: Surface,
    /// Taken by the first warning about rounding.
    warn: Option<Warn<'a>>,
}

impl<'a> GeometryWriter<'a> {
    pub fn new(notation: &'static Notation, surface: Surface, warn: Warn<'a>) -> Self {
        GeometryWriter {
            notation,
            surface,
            warn: Some(warn),
        }
    }

    /// Writes a hull as the simplest geometry that holds it. A polygon's ring is closed.
    pub fn write<C: Number>(&mut self, out: &mut impl Write, ring: &[Point<C>]) -> Result<()> {
        match self.surface {
            Surface::Plane => self.write_flat(out, ring),
            Surface::Globe => self.write_cut(out, globe::geometry(&lonlats(ring))),
        }
    }

    /// Writes a hull in quotes, as a field of CSV.
    pub fn write_quoted<C: Number>(
        &mut self,
        out: &mut impl Write,
        ring: &[Point<C>],
    ) -> Result<()> {
        out.write_all(b"\"")?;
        self.write(out, ring)?;
        Ok(out.write_all(b"\"")?)
    }

    fn write_flat<C: Number>(&mut self, out: &mut impl Write, ring: &[Point<C>]) -> Result<()> {
        let notation = self.notation;
        match ring {
            [] => Ok(out.write_all(notation.empty.as_bytes())?),
            [_] => self.write_positions(out, notation.point, ring),
            // The boundary of collinear points ends at the greatest, as few other rings do.
            [.., last] if ring.iter().max() == Some(last) && convex_hull(ring).len() == 2 => {
                self.write_parts(out, &notation.lines, &[ring])
            }
            _ => self.write_parts(out, &notation.polygons, &[ring]),
        }
    }

    fn write_cut(&mut self, out: &mut impl Write, geometry: Geometry) -> Result<()> {
        let (kind, parts) = match geometry {
            Geometry::Empty => return self.write_flat::<f64>(out, &[]),
            Geometry::Point(only) => return self.write_flat(out, &[only.into()]),
            Geometry::Lines(parts) => (&self.notation.lines, parts),
            Geometry::Polygons(parts) => (&self.notation.polygons, parts),
        };
        let points = |part: Vec<LonLat>| Vec::from_iter(part.into_iter().map(Point::<f64>::from));
        self.write_parts(out, kind, &Vec::from_iter(parts.into_iter().map(points)))
    }

    fn write_parts<C: Number>(
        &mut self,
        out: &mut impl Write,
        kind: &Kind,
        parts: &[impl AsRef<[Point<C>]>],
    ) -> Result<()> {
        let [open, close] = if parts.len() == 1 {
            kind.one
        } else {
            kind.several
        };
        out.write_all(open.as_bytes())?;
        for (index, part) in parts.iter().map(AsRef::as_ref).enumerate() {
            out.write_all(self.before_item(index).as_bytes())?;
            let closing = part.first().filter(|_| kind.is_closed);
            self.write_positions(out, kind.part, part.iter().chain(closing))?;
        }
        Ok(out.write_all(close.as_bytes())?)
    }

    fn write_positions<'p, C: Number>(
        &mut self,
        out: &mut impl Write,
        [open, close]: Brackets,
        positions: impl IntoIterator<Item = &'p Point<C>>,
    ) -> Result<()> {
        let notation = self.notation;
        out.write_all(open.as_bytes())?;
        for (index, position) in positions.into_iter().enumerate() {
            write!(out, "{}{}", self.before_item(index), notation.position[0])?;
            self.write_coordinate(out, position.x())?;
            out.write_all(notation.between_coordinates.as_bytes())?;
            self.write_coordinate(out, position.y())?;
            out.write_all(notation.position[1].as_bytes())?;
        }
        Ok(out.write_all(close.as_bytes())?)
    }

    fn before_item(&self, index: usize) -> &'static str {
        if index == 0 {
            ""
        } else {
            self.notation.between_items
        }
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

/// A GeoJSON collection that is written one feature at a time.
pub struct Features<'a> {
    writer: GeometryWriter<'a>,
    is_empty: bool,
}

impl<'a> Features<'a> {
    pub fn begin(out: &mut impl Write, surface: Surface, warn: Warn<'a>) -> Result<Self> {
        write!(out, r#"{{"type":"FeatureCollection","features":["#)?;
        Ok(Features {
            writer: GeometryWriter::new(&GEOJSON, surface, warn),
            is_empty: true,
        })
    }

    /// The properties are the members of a JSON object, without its braces.
    pub fn add<C: Number>(
        &mut self,
        out: &mut impl Write,
        properties: &str,
        ring: &[Point<C>],
    ) -> Result<()> {
        let is_first = std::mem::take(&mut self.is_empty);
        writeln!(out, "{}", if is_first { "" } else { "," })?;
        write!(
            out,
            r#"{{"type":"Feature","properties":{{{properties}}},"geometry":"#
        )?;
        self.writer.write(out, ring)?;
        Ok(write!(out, "}}")?)
    }

    pub fn end(self, out: &mut impl Write) -> Result<()> {
        Ok(writeln!(out, "\n]}}")?)
    }
}
