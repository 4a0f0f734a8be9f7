//! `dynhull hull`: writes each group's ring in the format that was asked for.

mod rings;

use std::io::{self, Write};

use self::rings::{Ring, read_pictures, read_rings};
use crate::args::{Format, HullOptions};
use crate::input::{Input, Result, Warn};
use crate::output::geometry::{Features, GEOJSON, GeometryWriter, WKT};
use crate::output::label::{json_string, write_field};
use crate::output::{Number, svg, write_count, write_measures, write_point};

pub fn hull<C: Number, W: Write>(
    mut input: Input,
    options: &HullOptions,
    warn: Warn,
    out: &mut W,
) -> Result<()> {
    let (format, surface) = (options.outlines.format, options.surface.chosen());
    if format == Format::Svg {
        return match &read_pictures::<C>(input, options)?[..] {
            [all] if options.by.is_none() => {
                svg::draw_hull(out, surface, &all.points, &all.ring, options.boundary)
            }
            groups => svg::draw_groups(out, surface, groups),
        };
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
    if options.measures {
        input = input.measured_on(surface);
    }
    let mut rings = read_rings::<C, _>(input, options, |_| ())?;
    let whole = |ring: Ring<C, ()>| [ring.points];
    let notation = if format == Format::Wkt {
        &WKT
    } else {
        &GEOJSON
    };
    let mut writer = GeometryWriter::new(notation, surface, warn);
    match format {
        _ if options.measures => {
            let header = format!("vertices,{}", surface.measure_names());
            table.write(out, &header, rings, whole, |out, ring| {
                Ok(write_measures(out, ring.len(), &surface.measures(&ring))?)
            })
        }
        Format::Wkt if table.is_grouped => table.write(out, "wkt", rings, whole, |out, ring| {
            writer.write_quoted(out, &ring)
        }),
        Format::Geojson if table.is_grouped => {
            let mut features = Features::begin(out, surface, warn)?;
            for ring in rings {
                let group = json_string(&ring.label.unwrap_or_default());
                features.add(out, &format!(r#""group":{group}"#), &ring.points)?;
            }
            features.end(out)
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
