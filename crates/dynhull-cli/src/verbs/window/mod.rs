//! `dynhull window`: keeps the latest points of each group, and prints a row for each point.

mod columns;
mod queue;

use std::io::Write;
use std::num::NonZeroUsize;

use dynhull::{Bridge, Paper, SlidingHull, Window, globe};
use dynhull_window::Timeline;

use self::columns::Columns;
use self::queue::Queue;
use super::groups::Groups;
use crate::args::{EngineName, WindowOptions};
use crate::input::{Error, Input, Moment, Record, Result, legible, went_back};
use crate::output::label::write_field;
use crate::output::{Number, write_count};
use crate::surface::{Surface, too_wide};

pub fn window<C: Number>(
    input: Input,
    options: &WindowOptions,
    out: &mut impl Write,
) -> Result<()> {
    // It is the expiry that bounds a window, whatever keeps its hull.
    let unbounded = NonZeroUsize::MAX;
    match (options.surface.chosen(), options.engine) {
        (Surface::Globe, _) => slide::<C, _>(input, options, globe::SlidingHull::new, out),
        (_, EngineName::Auto) => slide(input, options, SlidingHull::<C>::new, out),
        (_, EngineName::Paper) => slide(input, options, || Window::<C, Paper>::new(unbounded), out),
        (_, EngineName::Bridge) => {
            slide(input, options, || Window::<C, Bridge>::new(unbounded), out)
        }
    }
}

/// Prints each point's row as soon as the point is read.
fn slide<C: Number, Q: Queue<C>>(
    input: Input,
    options: &WindowOptions,
    new: impl Fn() -> Q,
    out: &mut impl Write,
) -> Result<()> {
    let (by, surface) = (options.by.as_deref(), options.surface.chosen());
    let reading = options.table.reading(surface.axes(), by);
    let reading = options.times.added_to(reading, options.span.as_ref());
    let group = if by.is_some() { "group," } else { "" };
    writeln!(out, "{group}row,{}", columns::header(&options.with))?;

    let mut groups = Groups::new();
    let new = || (new(), Expiry::new(options), Columns::new());
    input.measured_on(surface).points(reading, |record| {
        let (queue, expiry, columns) = groups.entry(record.group, new);
        // The old points leave first, so that on the globe they need not fit in with the new one.
        for _ in 0..expiry.due(&record, queue.len(), by.is_some())? {
            queue.pop();
        }
        let fault = |error| Error::fatal(record.line, too_wide(error, by.and(Some(record.group))));
        queue.push(&record.point).map_err(fault)?;
        columns.update(queue, &options.with)?;
        if by.is_some() {
            write_field(out, &legible(record.group), b',')?;
        }
        write_count(out, record.row)?;
        Ok(columns.write(out, record.point.x())?)
    })
}

/// When the points of one group leave.
enum Expiry {
    Count(NonZeroUsize),
    Time {
        times: Timeline<Moment>,
        /// The line of the latest time.
        line: u64,
    },
}

impl Expiry {
    fn new(options: &WindowOptions) -> Self {
        match &options.span {
            Some(span) => Expiry::Time {
                times: Timeline::new(span.length().clone()).expect("a span is positive"),
                line: 0,
            },
            None => Expiry::Count(options.size.expect("the arguments have a size or a span")),
        }
    }

    /// How many of the points that are held must leave for this record.
    #[inline]
    fn due<C>(&mut self, record: &Record<C>, held: usize, is_grouped: bool) -> Result<usize> {
        match self {
            Expiry::Count(size) => Ok(usize::from(held == size.get())),
            Expiry::Time { times, line } => {
                let last_line = std::mem::replace(line, record.line);
                (times.push(Moment::of(record)))
                    .map_err(|_| went_back(record, last_line, is_grouped))
            }
        }
    }
}
