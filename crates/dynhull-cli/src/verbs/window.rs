use std::io::{self, Write};

use dynhull::{Engine, TimeWindow, Window};

use super::groups::Groups;
use crate::args::WindowOptions;
use crate::input::{Axes, Input, Moment, Record, Result, legible, went_back};
use crate::output::label::write_field;
use crate::output::{Number, write_count, write_measures};

pub fn window<C: Number, E: Engine>(
    input: Input,
    options: &WindowOptions,
    out: &mut impl Write,
) -> Result<()> {
    if let Some(size) = options.size {
        let mut groups = Groups::new();
        return slide(input, options, out, |record| {
            let window = groups.entry(record.group, || Window::<C, E>::new(size));
            window.push(record.point.clone());
            Ok(Measures::of(window))
        });
    }
    let span = options
        .span
        .as_ref()
        .expect("the arguments have a size or a span");
    let empty = TimeWindow::<C, Moment, E>::new(span.length().clone()).expect("a span is positive");
    let mut groups = Groups::new();
    slide(input, options, out, |record| {
        let (window, last_line) = groups.entry(record.group, || (empty.clone(), 0));
        if window
            .push(Moment::of(record), record.point.clone())
            .is_err()
        {
            return Err(went_back(record, *last_line, options.by.is_some()));
        }
        *last_line = record.line;
        Ok(Measures::of(window))
    })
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
    mut push: impl FnMut(&Record<C>) -> Result<Measures>,
) -> Result<()> {
    let by = options.by.as_deref();
    let reading = options.table.reading(Axes::Plane, by);
    let reading = options.times.added_to(reading, options.span.as_ref());
    let group = if by.is_some() { "group," } else { "" };
    writeln!(out, "{group}row,vertices,area,perimeter")?;
    let (mut last, mut text) = (None, Vec::new());
    input.points(reading, |record| {
        // Most points leave the measures as they were, and their text with them.
        let measures = push(&record)?;
        if last.replace(measures) != Some(measures) {
            text.clear();
            measures.write(&mut text)?;
        }
        if by.is_some() {
            write_field(out, &legible(record.group), b',')?;
        }
        write_count(out, record.row)?;
        Ok(out.write_all(&text)?)
    })
}
