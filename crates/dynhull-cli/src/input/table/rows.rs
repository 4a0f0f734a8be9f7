//! Splitting lines into fields.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use memchr::{memchr, memchr2};

use super::drawn;
use crate::input::decode::{BYTE_ORDER_MARK, all_blank};
use crate::input::options::Delimiter;
use crate::input::row::Row;
use crate::input::text::{Text, is_comment};
use crate::input::{Error, Result, limits, wkt};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    #[default]
    Fields,
    Comment,
    /// A line that is drawn across a table.
    Rule,
}

/// A row, and what its fields do not show.
#[derive(Default)]
pub struct Line {
    pub row: Row,
    pub kind: Kind,
    pub starts_with_quote: bool,
    /// The text of a comment, or of a row whose quotes span lines. Otherwise empty.
    pub source: Vec<u8>,
}

/// Reads the rows that are not blank, comments among them.
pub struct Rows {
    delimiter: Delimiter,
    /// Made for the first line that has a quote, since the others need only be cut.
    csv: Option<Csv>,
    line: Line,
}

impl Rows {
    pub fn new(delimiter: Delimiter) -> Self {
        Rows {
            delimiter,
            csv: None,
            line: Line::default(),
        }
    }

    /// The line of the last row, if that was over the limit of columns.
    pub fn too_wide(&self) -> Option<u64> {
        let Line { row, kind, .. } = &self.line;
        (row.width() > limits::COLUMNS && *kind != Kind::Comment).then_some(row.line)
    }

    pub fn next(&mut self, text: &mut Text) -> Result<Option<&Line>> {
        let Line {
            row,
            kind,
            starts_with_quote,
            source,
        } = &mut self.line;
        loop {
            row.line = text.line();
            let Some(mut line) = text.next_line()? else {
                return Ok(None);
            };
            // Files that were joined have a mark at the start of each.
            while let Some(rest) = line.strip_prefix(BYTE_ORDER_MARK) {
                line = rest;
            }
            source.clear();
            *starts_with_quote = line[0] == b'"';
            *kind = match line[0] {
                b'0'..=b'9' => Kind::Fields,
                _ if is_comment(line) => Kind::Comment,
                _ if drawn::is_rule(line) => Kind::Rule,
                _ => Kind::Fields,
            };
            if *kind == Kind::Comment {
                source.extend_from_slice(line);
            }
            match self.delimiter.byte() {
                None => split_at_spaces(row, line),
                Some(b'|') if drawn::has_box(line) => row.split(&drawn::with_pipes(line), b'|'),
                Some(byte) if memchr2(b'"', b'(', line).is_none() => row.split(line, byte),
                Some(byte) if memchr(b'"', line).is_none() => split_around_wkt(row, line, byte),
                Some(byte) => {
                    let csv = self.csv.get_or_insert_with(|| Csv::new(byte));
                    row.clear();
                    if !csv.completes(row, line) {
                        if *kind != Kind::Comment {
                            source.extend_from_slice(line);
                            csv.continue_in_quotes(row, source, text)?;
                        }
                        csv.reset();
                    }
                }
            }
            if row.width() > limits::COLUMNS && *kind != Kind::Comment {
                return Err(limits::too_wide(row.line));
            }
            if !row.fields().all(all_blank) {
                return Ok(Some(&self.line));
            }
        }
    }
}

/// Splits one line, whatever its quotes.
pub fn split_plainly(line: &[u8], delimiter: Delimiter) -> Row {
    let mut row = Row::default();
    match delimiter.byte() {
        Some(byte) => row.split(line, byte),
        None => split_at_spaces(&mut row, line),
    }
    row
}

/// The length of the WKT that the text starts with, or 0. One that is not closed has been
/// searched to the end of the line, and so ends the search for more.
fn wkt_length(text: &[u8], may_have_wkt: &mut bool) -> usize {
    let starts_with_word = text
        .trim_ascii_start()
        .first()
        .is_some_and(u8::is_ascii_alphabetic);
    if !(*may_have_wkt && starts_with_word && wkt::begins(&text[..text.len().min(128)])) {
        return 0;
    }
    let length = wkt::length(text);
    *may_have_wkt = length.is_some();
    length.unwrap_or(0)
}

/// Splits a line without quotes. Scripts leave WKT unquoted, though it has commas.
fn split_around_wkt(row: &mut Row, mut rest: &[u8], delimiter: u8) {
    row.clear();
    let mut may_have_wkt = delimiter == b',';
    while row.width() <= limits::COLUMNS {
        let whole = wkt_length(rest, &mut may_have_wkt);
        let Some(more) = memchr(delimiter, &rest[whole..]) else {
            return row.push(rest);
        };
        row.push(&rest[..whole + more]);
        rest = &rest[whole + more + 1..];
    }
}

/// Splits at runs of white space outside quotes and WKT, up to a comment.
fn split_at_spaces(row: &mut Row, line: &[u8]) {
    row.clear();
    let mut rest = line.trim_ascii();
    let mut may_have_wkt = memchr(b'(', line).is_some();
    while row.width() <= limits::COLUMNS
        && let [first, after @ ..] = rest
        && (*first != b'#' || row.width() == 0)
    {
        let closing = (*first == b'"').then(|| closing_quote(after)).flatten();
        let quoted = closing.map_or(0, |at| at + 2);
        let whole = quoted + wkt_length(rest, &mut may_have_wkt);
        let more = rest[whole..].iter().position(u8::is_ascii_whitespace);
        let (field, after) = rest.split_at(more.map_or(rest.len(), |length| whole + length));
        row.push(if field.len() == quoted {
            &field[1..quoted - 1]
        } else {
            field
        });
        rest = after.trim_ascii_start();
    }
}

/// R puts a backslash before a quote inside quotes. One before the last quote ends a path.
fn closing_quote(text: &[u8]) -> Option<usize> {
    let mut at = 0;
    loop {
        at += memchr2(b'"', b'\\', &text[at..])?;
        match &text[at..] {
            [b'"', ..] => return Some(at),
            [b'\\', b'"', next, ..] if !next.is_ascii_whitespace() => at += 2,
            _ => at += 1,
        }
    }
}

/// The reader for lines with quotes, and the field that it is part of the way through.
struct Csv {
    reader: Reader,
    field: Vec<u8>,
    written: usize,
}

impl Csv {
    fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        Csv {
            reader,
            field: vec![0; 64],
            written: 0,
        }
    }

    fn reset(&mut self) {
        self.reader.reset();
        self.written = 0;
    }

    /// Adds the line's fields to the row. False if the line ends inside quotes.
    fn completes(&mut self, row: &mut Row, mut line: &[u8]) -> bool {
        while !line.is_empty() {
            let (outcome, read, written) = self
                .reader
                .read_field(line, &mut self.field[self.written..]);
            line = &line[read..];
            self.written += written;
            match outcome {
                ReadFieldResult::OutputFull => self.field.resize(2 * self.field.len(), 0),
                ReadFieldResult::Field { record_end } => {
                    row.push(&self.field[..std::mem::take(&mut self.written)]);
                    if record_end {
                        return true;
                    }
                    if row.width() > limits::COLUMNS {
                        self.reset();
                        return true;
                    }
                }
                ReadFieldResult::InputEmpty | ReadFieldResult::End => break,
            }
        }
        false
    }

    /// The CSV reader forgives a stray quote, and would swallow the rows after it without a word.
    fn continue_in_quotes(
        &mut self,
        row: &mut Row,
        source: &mut Vec<u8>,
        text: &mut Text,
    ) -> Result<()> {
        while source.len() <= limits::LINE
            && let Some(line) = text.next_line()?
        {
            source.extend_from_slice(line);
            if self.completes(row, line) {
                if memchr::memchr_iter(b'"', source).count().is_multiple_of(2) {
                    return Ok(());
                }
                break;
            }
        }
        Err(Error::fatal(
            row.line,
            "a quote opens here and is not closed",
        ))
    }
}
