use std::io::{self, Write};

use dynhull::{Engine, Point, TimeWindow, Window};

use super::groups::Groups;
use crate::args::WindowOptions;
use crate::input::{
    Axes, Error, Input, Notation, Result, TagNames, Tags, Time, Warn, legible, quoted,
};
use crate::output::label::write_field;
use crate::output::{Number, write_count, write_measures};

pub fn window<C: Number, E: Engine>(
    input: Input,
    options: &WindowOptions,
    warn: Warn,
    out: &mut impl Write,
) -> Result<()> {
    if let Some(size) = options.size {
        let mut groups = Groups::new();
        return slide(input, options, out, |point, tags| {
            let window = groups.entry(tags.group, || Window::<C, E>::new(size));
            window.push(point);
            Ok(Measures::of(window))
        });
    }
    let span = options
        .span
        .as_ref()
        .expect("the arguments have a size or a span");
    let empty = TimeWindow::<C, Time, E>::new(span.length.clone()).expect("a span is positive");
    let (mut groups, mut assumes_seconds) = (Groups::new(), span.has_unit);
    slide(input, options, out, |point, tags| {
        let (time, notation) = tags.time.expect("a span comes with a column of times");
        if std::mem::take(&mut assumes_seconds)
            && notation == Notation::Number
            && let Some(unit) = time.likelier_unit()
        {
            warn(&format!(
                "line {}: taking the times as seconds, since --span has a unit, though this one \
                 looks like {unit}; a span without a unit is in the unit of the times",
                tags.line
            ));
        }
        let (window, last_line) = groups.entry(tags.group, || (empty.clone(), 0));
        if window.push(time.clone(), point).is_err() {
            return Err(went_back(tags, *last_line, options));
        }
        *last_line = tags.line;
        Ok(Measures::of(window))
    })
}

fn went_back(tags: &Tags, last_line: u64, options: &WindowOptions) -> Error {
    let remedy = match options.by {
        Some(_) => format!(
            " in the group {}; sort the rows by time",
            quoted(tags.group)
        ),
        None => "; sort the rows by time, or tell several tracks apart with --by".into(),
    };
    Error::fatal(
        tags.line,
        format!("the time is before that of line {last_line}{remedy}"),
    )
}

#[derive(Clone, Copy, PartialEq)]
struct Measures {
    vertices: usize,
    area: f64,
    perimeter: f64,
}

impl Measures {
    fn of<C: Number, E: Engine>(window: &Window<C, E>) -> Self {
        Measures {
            vertices: window.vertex_count(),
            area: window.area(),
            perimeter: window.perimeter(),
        }
    }

    fn write(self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(b",")?;
        write_measures(out, self.vertices, &[self.area, self.perimeter])?;
        out.write_all(b"\n")
    }
}

/// Prints what `push` makes of each point, as soon as the point is read.
fn slide<C: Number>(
    input: Input,
    options: &WindowOptions,
    out: &mut impl Write,
    mut push: impl FnMut(Point<C>, &Tags) -> Result<Measures>,
) -> Result<()> {
    let names = TagNames {
        group: options.by.as_deref(),
        time: options.time.as_deref(),
    };
    let group = if names.group.is_some() { "group," } else { "" };
    writeln!(out, "{group}row,vertices,area,perimeter")?;
    let (mut row, mut last, mut text) = (0_u64, None, Vec::new());
    input.tagged_points(&options.table, Axes::Plane, names, |point, tags| {
        // Most points leave the measures as they were, and their text with them.
        let measures = push(point, tags)?;
        if last.replace(measures) != Some(measures) {
            text.clear();
            measures.write(&mut text)?;
        }
        if names.group.is_some() {
            write_field(out, &legible(tags.group), b',')?;
        }
        row += 1;
        write_count(out, row)?;
        Ok(out.write_all(&text)?)
    })
}
