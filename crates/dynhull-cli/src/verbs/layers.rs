use std::io::Write;

use dynhull::{Coordinate, Point, convex_hull, convex_layers};

use super::{read_all, select};
use crate::args::{Format, Outlines};
use crate::input::{Axes, Input, Result, Warn};
use crate::output::geometry::{Features, GeometryWriter, WKT};
use crate::output::{Number, svg, write_count, write_point};
use crate::surface::Surface;

pub fn layers<C: Number>(
    input: Input,
    Outlines { format, table, .. }: &Outlines,
    warn: Warn,
    out: &mut impl Write,
) -> Result<()> {
    let points = read_all::<C>(input, table, Axes::Plane)?;
    let layers = convex_layers(&points);
    match format {
        Format::Text => {
            for &layer in &layers {
                write_count(out, layer)?;
                out.write_all(b"\n")?;
            }
        }
        Format::Csv => {
            out.write_all(b"x,y,layer\n")?;
            for (point, layer) in points.iter().zip(&layers) {
                write_point(out, point, b',')?;
                writeln!(out, ",{layer}")?;
            }
        }
        Format::Wkt => {
            let mut writer = GeometryWriter::new(&WKT, Surface::Plane, warn);
            for ring in rings(&points, &layers) {
                writer.write(out, &ring)?;
                writeln!(out)?;
            }
        }
        Format::Geojson => {
            let mut features = Features::begin(out, Surface::Plane, warn)?;
            for (layer, ring) in (1_usize..).zip(rings(&points, &layers)) {
                features.add(out, &format!(r#""layer":{layer}"#), &ring)?;
            }
            features.end(out)?;
        }
        Format::Svg => svg::draw_layers(out, &points, &layers, &rings(&points, &layers))?,
    }
    Ok(())
}

/// The vertices of each layer, outermost first.
fn rings<C: Coordinate>(points: &[Point<C>], layers: &[usize]) -> Vec<Vec<Point<C>>> {
    let mut members = vec![Vec::new(); layers.iter().copied().max().unwrap_or(0)];
    for (point, layer) in points.iter().zip(layers) {
        members[layer - 1].push(point.clone());
    }
    members
        .iter()
        .map(|layer| select(layer, convex_hull(layer)))
        .collect()
}
