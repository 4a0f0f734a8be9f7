//! Splitting lines into fields.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::super::decode::all_blank;
use super::super::error::quoted;
use super::super::options::Delimiter;
use super::super::text::{Text, is_comment};
use super::super::{Error, Result, limits};

#[derive(Clone, Default)]
pub struct Row {
    pub line: u64,
    pub is_comment: bool,
    /// The fields end to end. Bytes past the last field are scratch.
    bytes: Vec<u8>,
    /// Where each field ends. Entries past `width` are scratch.
    ends: Vec<usize>,
    width: usize,
}

impl Row {
    pub fn width(&self) -> usize {
        self.width
    }

    /// Empty past the last column.
    pub fn field(&self, column: usize) -> &[u8] {
        if column >= self.width {
            return &[];
        }
        let start = column.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.bytes[start..self.ends[column]].trim_ascii()
    }

    pub fn fields(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.width).map(|column| self.field(column))
    }

    /// The row as a message shows it.
    pub fn quoted(&self) -> String {
        let fields: Vec<_> = self.fields().collect();
        quoted(fields.join(&b' ').trim_ascii())
    }

    /// A copy without the scratch space.
    pub fn compact(&self) -> Row {
        let ends = self.ends[..self.width].to_vec();
        let bytes = self.bytes[..ends.last().map_or(0, |&end| end)].to_vec();
        Row {
            bytes,
            ends,
            ..*self
        }
    }

    /// Splits at runs of white space outside quotes, up to a comment.
    fn split_at_spaces(&mut self, line: &[u8]) {
        self.bytes.clear();
        self.ends.clear();
        let mut rest = line.trim_ascii();
        while self.ends.len() <= limits::COLUMNS
            && let [first, after @ ..] = rest
            && (*first != b'#' || self.ends.is_empty())
        {
            let closing_quote = (*first == b'"')
                .then(|| memchr::memchr(b'"', after))
                .flatten();
            let quoted = closing_quote.map_or(0, |at| at + 2);
            let unquoted = rest[quoted..].iter().position(u8::is_ascii_whitespace);
            let (field, after) =
                rest.split_at(unquoted.map_or(rest.len(), |length| quoted + length));
            let field = if field.len() == quoted {
                &field[1..quoted - 1]
            } else {
                field
            };
            self.bytes.extend_from_slice(field);
            self.ends.push(self.bytes.len());
            rest = after.trim_ascii_start();
        }
        self.width = self.ends.len();
    }
}

/// Reads the rows that are not blank, comments among them.
pub struct Rows {
    /// `None` for columns between spaces.
    csv: Option<Reader>,
    row: Row,
}

impl Rows {
    pub fn new(delimiter: Delimiter) -> Self {
        let byte = delimiter.byte();
        Rows {
            csv: byte.map(|byte| ReaderBuilder::new().delimiter(byte).build()),
            row: Row::default(),
        }
    }

    pub fn next(&mut self, text: &mut Text) -> Result<Option<&Row>> {
        let row = &mut self.row;
        loop {
            row.line = text.line();
            let Some(line) = text.next_line()? else {
                return Ok(None);
            };
            row.is_comment = is_comment(line);
            match &mut self.csv {
                _ if line == b"\n" => continue,
                None => row.split_at_spaces(line),
                Some(csv) => {
                    row.width = 0;
                    let mut filling = Filling {
                        csv,
                        row,
                        written: 0,
                    };
                    if !filling.completed_by(line) {
                        let quotes = count_quotes(line);
                        filling.continue_in_quotes(text, quotes)?;
                    }
                }
            }
            if row.width > limits::COLUMNS && !row.is_comment {
                let cause = format!("the row is over the limit of {} columns", limits::COLUMNS);
                return Err(Error::fatal(row.line, cause));
            }
            if !row.fields().all(all_blank) {
                return Ok(Some(row));
            }
        }
    }
}

/// A row that the CSV reader is part of the way through.
struct Filling<'a> {
    csv: &'a mut Reader,
    row: &'a mut Row,
    written: usize,
}

impl Filling<'_> {
    /// False if the line ends inside quotes.
    fn completed_by(&mut self, mut line: &[u8]) -> bool {
        let Row {
            bytes, ends, width, ..
        } = self.row;
        while !line.is_empty() {
            let (outcome, read, written, fields) =
                self.csv
                    .read_record(line, &mut bytes[self.written..], &mut ends[*width..]);
            line = &line[read..];
            self.written += written;
            *width += fields;
            match outcome {
                ReadRecordResult::OutputFull => bytes.resize(2 * bytes.len() + 64, 0),
                ReadRecordResult::OutputEndsFull if *width <= limits::COLUMNS => {
                    ends.resize(2 * ends.len() + 8, 0);
                }
                ReadRecordResult::InputEmpty if self.written + *width > 0 => return false,
                ReadRecordResult::Record => return true,
                _ => break,
            }
        }
        self.csv.reset();
        true
    }

    /// The CSV reader forgives a stray quote, and would swallow the rows after it without a word.
    fn continue_in_quotes(&mut self, text: &mut Text, mut quotes: usize) -> Result<()> {
        if self.row.is_comment {
            self.csv.reset();
            return Ok(());
        }
        while self.written <= limits::LINE
            && let Some(line) = text.next_line()?
        {
            quotes += count_quotes(line);
            if self.completed_by(line) {
                if quotes.is_multiple_of(2) {
                    return Ok(());
                }
                break;
            }
        }
        Err(Error::fatal(
            self.row.line,
            "a quote opens here and is not closed",
        ))
    }
}

fn count_quotes(line: &[u8]) -> usize {
    memchr::memchr_iter(b'"', line).count()
}
