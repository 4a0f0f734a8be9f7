//! Reading the rows of a table whose layout is known.

use super::count::{Count, lone_count};
use super::doubts::Doubts;
use super::rows::{Kind, Rows, split_plainly};
use super::shape::Fit;
use super::{Layout, comments, drawn, logs};
use crate::columns::{Source, Wanted, missing};
use crate::options::Options;
use crate::row::Row;
use crate::sink::Sink;
use crate::spelling::resembles_number;
use crate::tags::Tagger;
use crate::text::{Comment, Text};
use crate::{Error, FromText, Result, cell};

/// Where a layout stops holding.
pub enum End {
    OfInput,
    /// The text goes on with another header.
    AtHeader,
    /// This comment gave other names.
    AfterComment(Comment),
}

/// `above` are the comments before the text.
pub fn read<C: FromText>(
    text: &mut Text,
    layout: &Layout,
    above: &[Comment],
    options: &Options,
    wanted: Wanted,
    sink: &mut Sink<C>,
) -> Result<End> {
    let Layout {
        frame,
        choice,
        delimiter,
        ..
    } = layout;
    frame
        .warnings
        .iter()
        .chain(&choice.warnings)
        .for_each(|warning| (sink.warn)(warning));
    sink.degrees.are_named = choice.are_degrees;
    let is_bare = frame.names.is_none() && frame.count.is_none() && options.header.is_none();
    let mut doubts = Doubts::new(choice.source, *delimiter, is_bare, sink.warn);
    for comment in above {
        let mut row = split_plainly(&comment.text, *delimiter);
        row.line = comment.line;
        doubts.comment(&row);
    }
    let (mut rows, mut invalid) = (Rows::new(*delimiter), 0);
    let (mut count, mut sentences) = (frame.count, logs::Sentences::default());
    let end = loop {
        let Some(line) = rows.next(text)? else {
            break End::OfInput;
        };
        let row = &line.row;
        if line.kind == Kind::Comment {
            doubts.comment(row);
            let comment = Comment {
                line: row.line,
                text: line.source.clone(),
            };
            if options.header.is_none() && layout.is_renamed_by(&comment, wanted) {
                break End::AfterComment(comment);
            }
            continue;
        }
        // Files that were joined repeat their header.
        if row.line < frame.first_line
            || frame
                .header
                .as_ref()
                .is_some_and(|header| header.has_fields_of(row))
            || layout.is_drawn && (line.kind == Kind::Rule || drawn::is_footer(row))
        {
            continue;
        }
        let fault = match choice.source {
            Source::Pair(pair) => {
                let point = layout
                    .check_width(row, &mut doubts)
                    .and_then(|()| choice.point(pair, row, frame.names.as_ref(), sink));
                match point {
                    Ok(point) => {
                        if layout.is_nmea {
                            sentences.see(row)?;
                        }
                        doubts.row(line);
                        layout.tag(row, &mut sink.tagger);
                        let outcome = sink.accept(Ok(point));
                        sink.times.doubts.beside(row, frame.names.as_ref());
                        outcome?;
                        continue;
                    }
                    Err(fault) => fault,
                }
            }
            Source::Geometry(column) => match missing(&[column], row, frame.names.as_ref()) {
                None if cell::begins(row.field(column)) || !layout.is_replaced_by(row, wanted) => {
                    doubts.row(line);
                    let usual = frame.names.as_ref().map_or(frame.width, Row::width);
                    if layout.has_rival_geometry && row.width() != usual {
                        doubts.width(row, usual);
                    }
                    layout.tag(row, &mut sink.tagger);
                    sink.geometry(|each| cell::positions(row.field(column), row.line, each))?;
                    sink.times.doubts.beside(row, frame.names.as_ref());
                    continue;
                }
                fault => {
                    fault.unwrap_or_else(|| Error::invalid(row.line, "the row has no geometry"))
                }
            },
        };
        if line.source.is_empty()
            && options
                .header
                .is_none_or(|header| (1..row.line).contains(&header))
            && layout.is_replaced_by(row, wanted)
        {
            text.unread_line();
            break End::AtHeader;
        }
        // Once a count is used up, the next may follow.
        if let Some(count) = count
            .as_mut()
            .filter(|count| count.rows == doubts.rows + invalid)
            && let Some(more) = lone_count(row)
        {
            doubts.second_count(row);
            count.rows = count.rows.saturating_add(more);
        } else if !drawn::is_footer(row) {
            invalid += 1;
            let cause = layout
                .deeper_cause(row)
                .filter(|_| sink.faults.would_stop());
            sink.reject(cause.unwrap_or(fault))?;
        }
    };
    let found = doubts.rows + invalid;
    doubts.finish();
    if let Some(Count { line, rows }) = count.filter(|count| count.rows != found) {
        let mismatch = format!("{rows} is a count of rows and {found} follow");
        match frame.numeric.first() {
            Some(0) => sink.reject(Error::invalid(
                line,
                format!("a coordinate is missing, or {mismatch}"),
            ))?,
            // Above a column of words, the number is no damaged row.
            _ => (sink.warn)(&format!("line {line}: this is a title, or {mismatch}")),
        }
    }
    Ok(end)
}

impl Layout {
    #[inline]
    fn tag(&self, row: &Row, tagger: &mut Tagger) {
        tagger.begin(row.line);
        for &(tag, column) in &self.tags {
            let absent = || {
                format!(
                    "the row ends before column {} of {}",
                    column + 1,
                    tag.flag()
                )
            };
            let field = (column < row.width()).then(|| row.field(column));
            tagger.push(tag, field.ok_or_else(absent));
        }
    }

    /// Why a row is invalid, where that calls for another remedy than skipping it.
    fn deeper_cause(&self, row: &Row) -> Option<Error> {
        let subheader = self.subheader.filter(|it| it.first_line == row.line);
        let as_header = subheader.map(|it| it.refusal(&row.quoted(), &self.tags));
        self.is_nmea.then(|| logs::nmea(row.line)).or(as_header)
    }

    #[inline]
    fn check_width(&self, row: &Row, doubts: &mut Doubts) -> Result<()> {
        let Some(shape) = self
            .shape
            .as_ref()
            .filter(|shape| shape.width != row.width())
        else {
            return Ok(());
        };
        match shape.fit(row) {
            Fit::Sound => {}
            Fit::Doubtful => doubts.width(row, shape.width),
            Fit::Shifted => {
                let cause = format!(
                    "the row has {} fields and not {}, so its columns are in doubt \
                     unless --x and --y give their numbers",
                    row.width(),
                    shape.width
                );
                return Err(Error::invalid(row.line, cause));
            }
        }
        Ok(())
    }

    /// Whether a row that is no point is the header of another file that was joined on.
    fn is_replaced_by(&self, row: &Row, wanted: Wanted) -> bool {
        let sorted = |row: &Row| {
            let mut names: Vec<_> = row.fields().map(<[u8]>::to_ascii_lowercase).collect();
            names.sort_unstable();
            names
        };
        let is_reordered =
            |header: &Row| header.width() == row.width() && sorted(header) == sorted(row);
        // Units such as `degrees_east` may name the coordinates, but not the tags.
        let is_units = || {
            self.subheader.is_some_and(|it| it.first_line == row.line)
                && wanted.tags.columns(Some(row)).is_err()
        };
        !wanted.by_number()
            && !is_units()
            && !row.fields().any(resembles_number)
            && (wanted.is_sure_header(row) || self.frame.header.as_ref().is_some_and(is_reordered))
    }

    /// Whether a comment among the rows is a header that puts the coordinates elsewhere.
    fn is_renamed_by(&self, comment: &Comment, wanted: Wanted) -> bool {
        let names = || comments::header(comment, self.delimiter, self.frame.width, wanted);
        let is_elsewhere = |[x, y]: [Vec<usize>; 2]| match self.choice.source {
            Source::Pair(pair) => !(x.contains(&pair[0]) && y.contains(&pair[1])),
            Source::Geometry(_) => false,
        };
        self.frame.header.is_none()
            && comment.line >= self.frame.first_line
            && comment.text.iter().any(u8::is_ascii_alphabetic)
            && names()
                .filter(|names| wanted.is_sure_header(names) && !comments::is_prose(names))
                .and_then(|names| wanted.named_in(&names))
                .is_some_and(is_elsewhere)
    }
}
