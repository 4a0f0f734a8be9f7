//! Tables: CSV, TSV and columns between spaces.

mod columns;
mod layout;
mod rows;
mod sample;

pub use columns::Axes;

use super::decode::all_blank;
use super::geometry::wkt;
use super::number::Numbers;
use super::options::{Delimiter, TableOptions};
use super::sink::Sink;
use super::spelling::is_number;
use super::text::Text;
use super::{Error, FromText, Result};
use columns::{Wanted, label};
use layout::{Content, Coordinates, Layout};
use rows::{Row, Rows};
use sample::Sample;

/// The layout is decided within this many rows or bytes, whichever come first.
const SAMPLE_ROWS: usize = 100;
const SAMPLE_BYTES: usize = 256 * 1024;

/// `comment` is the last one before the text.
pub fn read<C: FromText>(
    text: &mut Text,
    comment: Option<&[u8]>,
    options: &TableOptions,
    axes: Axes,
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
    let wanted = Wanted::new(options, axes);
    let Some((delimiter, layout)) = survey(text, comment, options, wanted, &mut sink.numbers)?
    else {
        return Ok(());
    };
    layout
        .warnings
        .iter()
        .for_each(|warning| (sink.warn)(warning));

    let header = layout.header.as_ref();
    let mut rows = Rows::new(delimiter);
    let mut warn_of_comment = Some(sink.warn);
    let mut closing_total = None;
    while let Some(row) = rows.next(text)? {
        // Files that were joined repeat their header.
        if row.line < layout.first_line
            || header.is_some_and(|header| header.fields().eq(row.fields()))
        {
            continue;
        }
        match &layout.content {
            Content::Coordinates(coordinates) if row.is_comment => {
                if let Some(warn) = warn_of_comment.take_if(|_| could_be_data(row, coordinates)) {
                    warn(&format!(
                        "line {}: skipping this row as a comment, and any more that start with #; \
                         put the first field in quotes to keep it",
                        row.line
                    ));
                }
            }
            Content::Coordinates(coordinates) => {
                let point = match coordinates.misalignment(row) {
                    Some(cause) => Err(Error::invalid(row.line, cause)),
                    None => fields(row, coordinates.columns, header)
                        .and_then(|fields| sink.numbers.point(fields, row.line)),
                };
                closing_total = (point.is_ok() && is_total(row)).then_some(row.line);
                sink.accept(point.map(Some))?;
            }
            Content::Wkt { .. } if row.is_comment => {}
            &Content::Wkt { column } => {
                let points = fields(row, [column], header)
                    .and_then(|[field]| wkt::points_of(field, row.line, &mut sink.numbers));
                sink.accept(points)?;
            }
        }
    }
    if let Some(line) = closing_total {
        (sink.warn)(&format!(
            "line {line} looks like a row of totals, but is read as a point"
        ));
    }
    Ok(())
}

/// Looks ahead no further than it must, so that a slow pipe gets its answers early.
/// `None` if there is no row.
fn survey(
    text: &mut Text,
    comment: Option<&[u8]>,
    options: &TableOptions,
    wanted: Wanted,
    numbers: &mut Numbers,
) -> Result<Option<(Delimiter, Layout)>> {
    let (mut length, mut lines) = (0, 0_usize);
    loop {
        let end = text.end_of_line(length)?;
        length = end.unwrap_or(length);
        lines += 1;
        let is_all = end.is_none() || length >= SAMPLE_BYTES;
        // Each look costs the whole sample, so after the first few they thin out.
        if !is_all && !lines.is_power_of_two() && (lines > 8 || length > SAMPLE_BYTES / 8) {
            continue;
        }
        let mut sample = Sample::take(text, length, options, wanted);
        let is_last = is_all || sample.rows.len() >= SAMPLE_ROWS;
        if !is_last && !sample.is_conclusive() {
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
        let layout = Layout::of(&sample, comment, options, wanted)?;
        let mut informed = numbers.clone();
        if learn_decimal_mark(&sample, &layout, &mut informed) || is_last {
            *numbers = informed;
            return Ok(Some((delimiter_of(&sample, options), layout)));
        }
    }
}

/// False if a number in the sample stays in doubt.
fn learn_decimal_mark(sample: &Sample, layout: &Layout, numbers: &mut Numbers) -> bool {
    let Content::Coordinates(Coordinates { columns, .. }) = layout.content else {
        numbers.require_decimal_points();
        return true;
    };
    if sample.delimiter == Delimiter::Semicolon {
        numbers.allow_for_semicolons();
    }
    let data = sample
        .rows
        .iter()
        .filter(|row| row.line >= layout.first_line);
    let mut doubtful: Vec<_> = data
        .flat_map(|row| columns.map(|column| row.field(column)))
        .collect();
    doubtful.retain(|field| !numbers.learn(field));
    // A later number may have settled an earlier one.
    doubtful.iter().all(|field| numbers.learn(field))
}

/// Two bare numbers with a tab between them may have spaces between them further down.
fn delimiter_of(sample: &Sample, options: &TableOptions) -> Delimiter {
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

fn fields<'a, const N: usize>(
    row: &'a Row,
    columns: [usize; N],
    header: Option<&Row>,
) -> Result<[&'a [u8]; N]> {
    let fields = columns.map(|column| row.field(column));
    match fields.iter().position(|field| all_blank(field)) {
        None => Ok(fields),
        Some(at) => {
            let mut cause = format!(
                "a coordinate is missing from {}",
                label(columns[at], header)
            );
            if row.width() == 1 {
                cause += &format!(", since the row is only {}", row.quoted());
            }
            Err(Error::invalid(row.line, cause))
        }
    }
}

/// Whether a comment may be a row whose first field is a name such as `#12`.
fn could_be_data(comment: &Row, Coordinates { columns, .. }: &Coordinates) -> bool {
    !comment.field(0).starts_with(b"# ")
        && comment.field(0) != b"#"
        && columns
            .iter()
            .all(|&column| is_number(comment.field(column)))
}

fn is_total(row: &Row) -> bool {
    let label = row.field(0);
    ["total", "totals", "grand total", "sum", "mean", "average"]
        .iter()
        .any(|word| label.eq_ignore_ascii_case(word.as_bytes()))
}
