use std::io::{self, Write};

use dynhull::{Point, StreamingHull, convex_boundary, convex_hull, measures};

use super::groups::{Groups, Label};
use super::select;
use crate::args::{Format, HullOptions};
use crate::input::{Axes, Input, Record, Result, Warn};
use crate::output::geometry::{GEOJSON, GeometryWriter, WKT, write_features};
use crate::output::label::{json_string, write_field};
use crate::output::{Number, svg, write_count, write_measures, write_point};

/// How many rows are dealt to their groups at once.
const BATCH: usize = 256;

/// The hull of one group, or of the whole input.
struct Ring<C, T> {
    /// `None` without `--by`.
    label: Option<String>,
    points: Vec<Point<C>>,
    /// What was kept of each point's row.
    rows: Vec<T>,
}

pub fn hull<C: Number, W: Write>(
    input: Input,
    options: &HullOptions,
    warn: Warn,
    out: &mut W,
) -> Result<()> {
    let format = options.outlines.format;
    if format == Format::Svg {
        return draw::<C>(input, options, out);
    }
    let table = Table {
        is_csv: format != Format::Text || options.measures,
        is_grouped: options.by.is_some(),
    };
    if options.rows {
        let rings = read_rings::<C, _>(input, options, |row| row)?;
        return table.write(
            out,
            "row",
            rings,
            |ring| ring.rows,
            |out, row| Ok(write_count(out, row)?),
        );
    }
    let mut rings = read_rings::<C, _>(input, options, |_| ())?;
    let whole = |ring: Ring<C, ()>| [ring.points];
    let mut writer = GeometryWriter::new(
        if format == Format::Wkt {
            &WKT
        } else {
            &GEOJSON
        },
        warn,
    );
    match format {
        _ if options.measures => {
            let header = "vertices,area,perimeter,diameter,width";
            table.write(out, header, rings, whole, |out, ring| {
                let (area, perimeter) = (measures::area(&ring), measures::perimeter(&ring));
                let (diameter, width) = (measures::diameter(&ring).length, measures::width(&ring));
                Ok(write_measures(
                    out,
                    ring.len(),
                    &[area, perimeter, diameter, width],
                )?)
            })
        }
        Format::Wkt if table.is_grouped => table.write(out, "wkt", rings, whole, |out, ring| {
            out.write_all(b"\"")?;
            writer.write(out, &ring)?;
            Ok(out.write_all(b"\"")?)
        }),
        Format::Geojson if table.is_grouped => {
            let features =
                rings.map(|ring| (json_string(&ring.label.unwrap_or_default()), ring.points));
            write_features(out, "group", features, warn)
        }
        Format::Wkt | Format::Geojson => rings.try_for_each(|ring| {
            writer.write(out, &ring.points)?;
            Ok(writeln!(out)?)
        }),
        _ => table.write(
            out,
            "x,y",
            rings,
            |ring| ring.points,
            |out, point| Ok(write_point(out, &point, table.separator())?),
        ),
    }
}

/// Hands each point, with its number from 1, to what `new` made for its group.
/// Without `--by` there is one group, even if there are no points.
fn read_groups<C: Number, V>(
    input: Input,
    options: &HullOptions,
    new: impl Fn() -> V,
    add: impl Fn(&mut V, Point<C>, u64),
) -> Result<Groups<V>> {
    let by = options.by.as_deref();
    let reading = options.outlines.table.reading(Axes::Plane, by);
    let (mut groups, mut only, mut batch) = (Groups::new(), by.is_none().then(&new), Vec::new());
    let add = |value: &mut V, (point, row)| add(value, point, row);
    input.points(
        reading,
        |Record {
             point, row, group, ..
         }| {
            match &mut only {
                Some(only) => add(only, (point, row)),
                None => batch.push((Label::from_slice(group), (point, row))),
            }
            // A long label is on the heap, and may be very long.
            if batch.len() == BATCH || batch.last().is_some_and(|(label, _)| label.len() > BATCH) {
                groups.add_all(&mut batch, &new, add);
            }
            Ok(())
        },
    )?;
    groups.add_all(&mut batch, &new, add);
    if let Some(only) = only {
        groups.entry(b"", || only);
    }
    Ok(groups)
}

/// Memory follows the hulls, and not the input.
fn read_rings<C: Number, T: Clone>(
    input: Input,
    options: &HullOptions,
    keep: impl Fn(u64) -> T,
) -> Result<impl Iterator<Item = Ring<C, T>>> {
    let new = match options.boundary {
        true => StreamingHull::with_boundary,
        false => StreamingHull::new,
    };
    let groups = read_groups(input, options, new, |stream, point, row| {
        stream.push(point, keep(row))
    })?;
    let is_grouped = options.by.is_some();
    Ok(groups.into_labelled().map(move |(label, stream)| {
        let (points, rows) = stream.finish();
        let label = is_grouped.then_some(label);
        Ring {
            label,
            points,
            rows,
        }
    }))
}

fn draw<C: Number>(input: Input, options: &HullOptions, out: &mut impl Write) -> Result<()> {
    let ring_of = if options.boundary {
        convex_boundary
    } else {
        convex_hull
    };
    let groups = read_groups::<C, _>(input, options, Vec::new, |points, point, _| {
        points.push(point)
    })?;
    let groups: Vec<_> = (groups.into_labelled())
        .map(|(label, points)| {
            let ring = select(&points, ring_of(&points));
            svg::Group {
                label,
                points,
                ring,
            }
        })
        .collect();
    match &groups[..] {
        [all] if options.by.is_none() => {
            svg::draw_hull(out, &all.points, &all.ring, options.boundary)
        }
        groups => svg::draw_groups(out, groups),
    }
}

/// CSV under a header, or bare columns between spaces.
#[derive(Clone, Copy)]
struct Table {
    is_csv: bool,
    is_grouped: bool,
}

impl Table {
    fn separator(self) -> u8 {
        if self.is_csv { b',' } else { b' ' }
    }

    /// Writes a line for each of the `items` of each ring, after the ring's label if it has one.
    fn write<W: Write, C, T, I: IntoIterator>(
        self,
        out: &mut W,
        header: &str,
        rings: impl Iterator<Item = Ring<C, T>>,
        items: impl Fn(Ring<C, T>) -> I,
        mut write_item: impl FnMut(&mut W, I::Item) -> Result<()>,
    ) -> Result<()> {
        self.write_header(out, header)?;
        let mut start = Vec::new();
        for ring in rings {
            start.clear();
            if let Some(label) = &ring.label {
                write_field(&mut start, label, self.separator())?;
            }
            for item in items(ring) {
                out.write_all(&start)?;
                write_item(out, item)?;
                out.write_all(b"\n")?;
            }
        }
        Ok(())
    }

    fn write_header(self, out: &mut impl Write, header: &str) -> io::Result<()> {
        match (self.is_csv, self.is_grouped) {
            (false, _) => Ok(()),
            (true, false) => writeln!(out, "{header}"),
            (true, true) => writeln!(out, "group,{header}"),
        }
    }
}
