//! `dynhull stops`: searches each group's track, and reports each stop when it has ended.

mod report;
mod search;

use std::collections::VecDeque;
use std::io::Write;

use dynhull::globe;
use dynhull::stops::{Stop, Stops};

use self::report::{Found, Report};
use self::search::Search;
use super::groups::Groups;
use crate::args::{Coords, Format, StopOptions};
use crate::input::{Error, Input, Moment, Result, Warn, legible, went_back};
use crate::output::{Number, svg};
use crate::surface::Surface;

pub fn stops<C: Number>(
    input: Input,
    options: &StopOptions,
    warn: Warn,
    out: &mut impl Write,
) -> Result<()> {
    let (diameter, duration) = (options.diameter.clone(), options.duration.length().clone());
    if options.surface.chosen() == Surface::Globe {
        let empty = globe::Stops::<Moment>::new(diameter.to_f64(), duration).map_err(refused)?;
        return search::<C, _>(input, options, &empty, warn, out);
    }
    // The limit is rounded as the coordinates are, so that 0 and 0.1 are 0.1 apart.
    let empty = match options.outlines.source.coords {
        Coords::F64 => Stops::<C, Moment>::new(diameter.to_f64(), duration),
        _ => Stops::<C, Moment>::new(diameter, duration),
    };
    search(input, options, &empty.map_err(refused)?, warn, out)
}

fn refused(error: impl ToString) -> Error {
    Error::Request(error.to_string())
}

/// One group's search.
struct Track<S, H> {
    search: S,
    numbers: RowNumbers,
    last_line: u64,
    /// It stays empty unless there is to be a picture.
    drawing: svg::Track<H>,
}

/// The search counts a track's own rows. These are the input's numbers for the latest of them.
#[derive(Default)]
struct RowNumbers {
    forgotten: u64,
    latest: VecDeque<u64>,
}

impl RowNumbers {
    fn get(&self, row: u64) -> u64 {
        self.latest[(row - self.forgotten) as usize]
    }

    fn forget_before(&mut self, row: u64) {
        for _ in self.forgotten..row {
            self.latest.pop_front();
        }
        self.forgotten = row;
    }
}

fn search<C: Number, S: Search<C>>(
    input: Input,
    options: &StopOptions,
    empty: &S,
    warn: Warn,
    out: &mut impl Write,
) -> Result<()> {
    let (by, surface) = (options.by.as_deref(), options.surface.chosen());
    let reading = options.outlines.table.reading(surface.axes(), by);
    let reading = options.times.added_to(reading, Some(&options.duration));
    let is_drawn = options.outlines.format == Format::Svg;
    let found = |stop: Stop<Moment, S::Place>, numbers: &RowNumbers| {
        let (diameter, mean, hull) = S::describe(stop.place);
        Found {
            rows: [stop.rows.start, stop.rows.end - 1].map(|row| numbers.get(row)),
            numbers: [stop.duration.to_f64(), diameter, mean[0], mean[1]],
            hull,
        }
    };

    let (mut report, mut tracks) = (Report::begin(out, options, warn)?, Groups::new());
    input.measured_on(surface).points(reading, |record| {
        let label = || by.map(|_| legible(record.group).into_owned());
        let track = tracks.entry(record.group, || Track {
            search: empty.clone(),
            numbers: RowNumbers::default(),
            last_line: 0,
            drawing: svg::Track::new(label()),
        });
        let ended = (track.search.push(Moment::of(&record), &record.point))
            .map_err(|_| went_back(&record, track.last_line, by.is_some()))?;
        track.last_line = record.line;
        track.numbers.latest.push_back(record.row);
        if is_drawn {
            track.drawing.extend(&record.point)?;
        }
        if let Some(stop) = ended {
            report.add(out, &mut track.drawing, found(stop, &track.numbers))?;
        }
        track.numbers.forget_before(track.search.oldest_row());
        Ok(())
    })?;
    let mut drawings = Vec::new();
    for (_, mut track) in tracks.into_labelled() {
        if let Some(stop) = track.search.finish() {
            report.add(out, &mut track.drawing, found(stop, &track.numbers))?;
        }
        drawings.push(track.drawing);
    }
    report.end(out, &drawings)
}
