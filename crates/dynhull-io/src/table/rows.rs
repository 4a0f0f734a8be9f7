//! Splitting lines into fields.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};
use memchr::{memchr, memchr2};

use super::drawn;
use crate::decode::{BYTE_ORDER_MARK, all_blank};
use crate::options::Delimiter;
use crate::row::Row;
use crate::text::{Text, is_comment};
use crate::{Error, Result, limits, wkt};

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
    /// Made for the first line whose quotes are not simple, since the others need only be cut.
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
                Some(byte) if split_simply(row, line, byte) => {}
                Some(byte) => {
                    let csv = self.csv.get_or_insert_with(|| Csv::new(byte));
                    match csv.completes(row, line) {
                        true => {}
                        false if *kind == Kind::Comment => csv.finish(row),
                        false => {
                            source.extend_from_slice(line);
                            csv.continue_in_quotes(row, source, text)?;
                        }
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
#[inline]
fn wkt_length(text: &[u8], may_have_wkt: &mut bool) -> usize {
    // The keywords of WKT start with these letters, and that of PostGIS's prefix with S.
    let first = text.trim_ascii_start().first().map(u8::to_ascii_uppercase);
    let start = &text[..text.len().min(128)];
    if !(matches!(first, Some(b'C' | b'G' | b'L' | b'M' | b'P' | b'S' | b'T'))
        && *may_have_wkt
        && memchr(b'(', start).is_some()
        && wkt::begins(start))
    {
        return 0;
    }
    let length = wkt::length(text);
    *may_have_wkt = length.is_some();
    length.unwrap_or(0)
}

/// Splits a line whose quotes only surround whole fields, and is false for any other.
/// WKT stays whole, since scripts leave it unquoted though it has commas.
fn split_simply(row: &mut Row, line: &[u8], delimiter: u8) -> bool {
    row.hold(line);
    let (mut start, mut may_have_wkt) = (0, delimiter == b',');
    let find = |from: usize, byte| {
        line[from..]
            .iter()
            .position(|&found| found == byte)
            .map(|at| from + at)
    };
    while start < line.len() && row.width() <= limits::COLUMNS {
        if line[start] == b'"' {
            let is_last_of_field =
                |&end: &usize| line[end + 1] == delimiter || line[end + 1] == b'\n';
            let Some(end) = find(start + 1, b'"').filter(is_last_of_field) else {
                return false;
            };
            row.mark(start + 1, end);
            start = end + 2;
        } else {
            let whole = start + wkt_length(&line[start..], &mut may_have_wkt);
            let end = find(whole, delimiter).unwrap_or(line.len());
            row.mark(start, end);
            start = end + 1;
        }
    }
    true
}

/// Splits at runs of white space outside quotes and WKT, up to a comment.
fn split_at_spaces(row: &mut Row, line: &[u8]) {
    row.hold(line);
    let (mut start, mut may_have_wkt) = (0, true);
    while let Some(&first) = line.get(start) {
        let whole = match first {
            b'0'..=b'9' | b'-' => 0,
            _ if first.is_ascii_whitespace() => {
                start += 1;
                continue;
            }
            b'#' if row.width() > 0 => return,
            b'"' => closing_quote(&line[start + 1..]).map_or(0, |at| at + 2),
            _ => wkt_length(&line[start..], &mut may_have_wkt),
        };
        let more = line[start + whole..]
            .iter()
            .position(u8::is_ascii_whitespace);
        let end = more.map_or(line.len(), |more| start + whole + more);
        let quotes = usize::from(first == b'"' && end == start + whole);
        row.mark(start + quotes, end - quotes);
        if row.width() > limits::COLUMNS {
            return;
        }
        start = end + 1;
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

/// The reader for all other lines, and the row that it is part of the way through.
struct Csv {
    reader: Reader,
    /// The fields end to end, and where each ends. Past `written` and `width` they are scratch.
    bytes: Vec<u8>,
    ends: Vec<usize>,
    written: usize,
    width: usize,
}

impl Csv {
    fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        Csv {
            reader,
            bytes: vec![0; 64],
            ends: vec![0; 8],
            written: 0,
            width: 0,
        }
    }

    /// Fills the row, or is false if the line ends inside quotes.
    fn completes(&mut self, row: &mut Row, mut line: &[u8]) -> bool {
        loop {
            let (outcome, read, written, fields) = self.reader.read_record(
                line,
                &mut self.bytes[self.written..],
                &mut self.ends[self.width..],
            );
            line = &line[read..];
            self.written += written;
            self.width += fields;
            match outcome {
                ReadRecordResult::Record => break,
                _ if self.width > limits::COLUMNS => break,
                _ if line.is_empty() => return false,
                ReadRecordResult::OutputFull => self.bytes.resize(2 * self.bytes.len(), 0),
                _ => self.ends.resize(2 * self.ends.len(), 0),
            }
        }
        self.finish(row);
        true
    }

    /// Hands over the fields that are complete, and starts afresh.
    fn finish(&mut self, row: &mut Row) {
        row.hold(&self.bytes[..self.written]);
        let mut start = 0;
        for &end in &self.ends[..self.width] {
            row.mark(std::mem::replace(&mut start, end), end);
        }
        self.reader.reset();
        (self.written, self.width) = (0, 0);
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
