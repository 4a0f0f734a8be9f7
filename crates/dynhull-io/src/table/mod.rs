//! Tables: CSV, TSV, columns between spaces, and tables that are drawn.
//!
//! A [`Sample`] finds the delimiter, a [`Frame`] the header and the start of the data, and
//! then the columns are chosen. Where files were joined, a new header starts all that anew.

mod body;
mod comments;
mod count;
mod doubts;
mod drawn;
mod frame;
mod logs;
mod row_names;
mod rows;
mod sample;
mod shape;
mod subheader;

use super::columns::{Choice, Source, Wanted};
use super::number::Numbers;
use super::options::{Delimiter, Options};
use super::row::Row;
use super::sink::Sink;
use super::spelling::is_number;
use super::tags::Tag;
use super::text::{Comment, Text};
use super::time::DatesAsX;
use super::{Error, FromText, Result, cell, limits};
pub use comments::header_of_pairs;

use body::End;
use frame::Frame;
use sample::Sample;
use shape::Shape;
use subheader::Subheader;

/// The layout is decided within this many rows, or sooner at the limit of a sample's bytes.
const SAMPLE_ROWS: usize = 100;

/// All that is decided before the first row is read.
struct Layout {
    delimiter: Delimiter,
    frame: Frame,
    choice: Choice,
    /// The column of each tag that was asked for.
    tags: Vec<(Tag, usize)>,
    /// `None` for geometries, and if the user vouched for the columns.
    shape: Option<Shape>,
    /// Whether several columns have geometries, so that a row of another width may mix them up.
    has_rival_geometry: bool,
    /// Whether a rule stands above the data, so that rules and footers below it are no rows.
    is_drawn: bool,
    subheader: Option<Subheader>,
    /// Whether the rows are NMEA sentences.
    is_nmea: bool,
}

/// `comments` are those before the text.
pub fn read<C: FromText>(
    text: &mut Text,
    mut comments: Vec<Comment>,
    options: &Options,
    wanted: Wanted,
    sink: &mut Sink<C>,
) -> Result<()> {
    while options.header.is_some_and(|header| text.line() < header) {
        if text.next_line()?.is_none() {
            return Err(Error::Request(
                "the input ends before the line that --header gives".into(),
            ));
        }
    }
    if options.header == Some(text.line()) && text.peek_start()?.starts_with(b"#") {
        text.consume(1);
    }
    let mut options = options.clone();
    loop {
        let Some(layout) = survey(text, &comments, &options, wanted, &mut sink.numbers)? else {
            if let Some(comment) = comments.iter().find(|comment| could_be_row(comment)) {
                (sink.warn)(&format!(
                    "line {}: {}",
                    comment.line,
                    doubts::SKIPPED_COMMENT
                ));
            }
            return Ok(());
        };
        match body::read(text, &layout, &comments, &options, wanted, sink)? {
            End::OfInput => return Ok(()),
            End::AtHeader => (comments, options.header) = (Vec::new(), Some(text.line())),
            End::AfterComment(comment) => comments = vec![comment],
        }
    }
}

/// Whether a comment with no table below it looks like a row under some delimiter.
fn could_be_row(comment: &Comment) -> bool {
    Delimiter::ALL.iter().any(|&delimiter| {
        let row = rows::split_plainly(&comment.text, delimiter);
        comments::starts_like_data(&row, delimiter)
            && (row.numeric().len() >= 2 || row.fields().any(cell::begins))
    })
}

/// Looks ahead no further than it must, so that a slow pipe gets its answers early.
/// `None` if there is no row.
fn survey(
    text: &mut Text,
    comments: &[Comment],
    options: &Options,
    wanted: Wanted,
    numbers: &mut Numbers,
) -> Result<Option<Layout>> {
    let (mut length, mut lines) = (0, 0_usize);
    loop {
        let end = text.end_of_line(length)?;
        length = end.unwrap_or(length);
        lines += 1;
        let is_all = end.is_none() || length >= limits::SAMPLE;
        // Each look costs the whole sample, so after the first few they thin out.
        if !is_all && !lines.is_power_of_two() && (lines > 8 || length > limits::SAMPLE / 8) {
            continue;
        }
        let mut sample = Sample::take(text, length, options, wanted);
        let is_last = is_all || sample.rows.len() >= SAMPLE_ROWS;
        if !is_last && !sample.is_conclusive(wanted) {
            continue;
        }
        if sample.rows.is_empty() {
            let unreadable = || Error::fatal(text.line(), "no row begins within 256 KiB of here");
            return sample
                .fault
                .take()
                .or(end.map(|_| unreadable()))
                .map_or(Ok(None), Err);
        }
        // Under another delimiter, a row with too many columns is one long field.
        if let Some(line) = sample
            .too_wide
            .filter(|_| sample.geometry.is_none() && sample.data_rows().next().is_none())
        {
            return Err(limits::too_wide(line));
        }
        let start = &text.buffered()[..length];
        let has_header = sample.header.is_some();
        let is_nmea = logs::recognise(start, has_header, options, text.line())?;
        let layout = Layout::of(&sample, comments, options, wanted, is_nmea)?;
        if options.skip_invalid && !is_last && may_have_stray_date(&sample, &layout) {
            continue;
        }
        let mut informed = numbers.clone();
        if learn_decimal_mark(&sample, &layout, &mut informed) || is_last {
            *numbers = informed;
            return Ok(Some(layout));
        }
    }
}

impl Layout {
    fn of(
        sample: &Sample,
        comments: &[Comment],
        options: &Options,
        wanted: Wanted,
        is_nmea: bool,
    ) -> Result<Layout> {
        let frame = Frame::of(sample, comments, options, wanted);
        let columns = frame.columns(sample);
        let line = frame
            .names
            .as_ref()
            .or(columns.rows.first())
            .map_or(1, |row| row.line);
        let tags = (wanted.tags.columns(frame.names.as_ref()))
            .map_err(|cause| Error::fatal(line, cause))?;
        let mut choice = wanted
            .guess(&columns)
            .map_err(|cause| Error::fatal(line, cause))?;
        for warning in &mut choice.warnings {
            *warning = format!("line {line}: {warning}");
        }
        let shape = match choice.source {
            Source::Pair(pair) if !wanted.by_number() => {
                Some(Shape::of(&columns, pair, sample.delimiter))
            }
            _ => None,
        };
        let has_rival_geometry = columns
            .rows
            .iter()
            .any(|row| row.fields().filter(|field| cell::begins(field)).count() > 1);
        let first_data = columns.rows.first().map_or(u64::MAX, |row| row.line);
        let is_drawn = sample.first_rule.is_some_and(|rule| rule < first_data);
        Ok(Layout {
            delimiter: delimiter_of(sample, options),
            subheader: Subheader::find(sample, frame.start, choice.source),
            is_nmea,
            frame,
            choice,
            tags,
            shape,
            has_rival_geometry,
            is_drawn,
        })
    }
}

/// Whether x has a date, and the rows are too few to show if that is the rule or an invalid row.
fn may_have_stray_date(sample: &Sample, layout: &Layout) -> bool {
    const ENOUGH_ROWS: usize = 4;
    let columns = layout.frame.columns(sample);
    layout.choice.dates == DatesAsX::Possibly
        && columns.rows.len() < ENOUGH_ROWS
        && columns.count_dates(layout.choice.source.columns()[0]) > 0
}

/// False if a number in the sample stays in doubt.
fn learn_decimal_mark(sample: &Sample, layout: &Layout, numbers: &mut Numbers) -> bool {
    let Source::Pair(columns) = layout.choice.source else {
        return true;
    };
    match sample.delimiter {
        Delimiter::Semicolon => numbers.allow_for_semicolons(),
        Delimiter::Tab => numbers.allow_for_tabs(),
        _ => {}
    }
    let data = sample.rows[layout.frame.start..].iter();
    let mut doubtful: Vec<_> = data
        .flat_map(|row| columns.map(|column| row.field(column)))
        .collect();
    doubtful.retain(|field| !numbers.learn(field));
    // A later number may have settled an earlier one.
    doubtful.iter().all(|field| numbers.learn(field))
}

/// Two bare numbers with a tab between them may have spaces between them further down.
fn delimiter_of(sample: &Sample, options: &Options) -> Delimiter {
    let is_bare_pair = |row: &Row| {
        row.width() == 2
            && row
                .fields()
                .all(|field| is_number(field) && !field.contains(&b' '))
    };
    match sample.delimiter {
        Delimiter::Tab if options.delimiter.is_none() && sample.rows.iter().all(is_bare_pair) => {
            Delimiter::Space
        }
        delimiter => delimiter,
    }
}
