use std::io::Write;

use dynhull::Point;

use super::{read_all, vertices_of};
use crate::args::{Format, Outlines};
use crate::input::{Axes, Input, Result, TableOptions, Warn};
use crate::output::geometry::{GEOJSON, GeometryWriter, WKT};
use crate::output::{Number, svg, write_point};

pub fn hull<C: Number>(
    input: Input,
    Outlines { format, table, .. }: &Outlines,
    warn: Warn,
    out: &mut impl Write,
) -> Result<()> {
    match format {
        Format::Text => write_rows(out, "", b' ', &read_vertices::<C>(input, table)?),
        Format::Csv => write_rows(out, "x,y\n", b',', &read_vertices::<C>(input, table)?),
        Format::Wkt | Format::Geojson => {
            let notation = if *format == Format::Wkt {
                &WKT
            } else {
                &GEOJSON
            };
            GeometryWriter::new(notation, warn).write(out, &read_vertices::<C>(input, table)?)?;
            Ok(writeln!(out)?)
        }
        Format::Svg => {
            let points = read_all::<C>(input, table, Axes::Plane)?;
            svg::draw_hull(out, &points, &vertices_of(points.iter().cloned()))
        }
    }
}

/// Drops the inner points from time to time, so that memory follows the hull and not the input.
fn read_vertices<C: Number>(input: Input, table: &TableOptions) -> Result<Vec<Point<C>>> {
    const LEAST_BATCH: usize = 1 << 16;
    let (mut candidates, mut limit) = (Vec::new(), LEAST_BATCH);
    input.points(table, Axes::Plane, |point| {
        candidates.push(point);
        if candidates.len() == limit {
            candidates = vertices_of(candidates.drain(..));
            // The new points pay for looking at the old ones again.
            limit = LEAST_BATCH.max(4 * candidates.len());
        }
        Ok(())
    })?;
    Ok(vertices_of(candidates))
}

fn write_rows<C: Number>(
    out: &mut impl Write,
    header: &str,
    separator: u8,
    vertices: &[Point<C>],
) -> Result<()> {
    out.write_all(header.as_bytes())?;
    for vertex in vertices {
        write_point(out, vertex, separator)?;
        out.write_all(b"\n")?;
    }
    Ok(())
}
