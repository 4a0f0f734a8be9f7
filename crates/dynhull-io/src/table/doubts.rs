//! Rows that are read by the rules, but may not be what their writer meant. Each kind of
//! doubt earns one warning.

use super::comments;
use super::frame::numbers_columns;
use super::rows::{Line, split_plainly};
use crate::columns::Source;
use crate::options::Delimiter;
use crate::row::Row;
use crate::spelling::{count, is_any_of};
use crate::{Warn, cell};

#[derive(Clone, Copy)]
enum Doubt {
    Comment,
    Quotes,
    Width,
    Count,
    Total,
    FirstRow,
}

pub struct Doubts<'a> {
    warn: Warn<'a>,
    source: Source,
    delimiter: Delimiter,
    is_told: [bool; Doubt::FirstRow as usize + 1],
    /// The first row, if nothing stands above it, and so it may be a header or a count.
    first: Option<Row>,
    is_bare: bool,
    second_has_decimals: bool,
    /// The line of the last row, if it has a label such as `Mean`.
    closing_summary: Option<u64>,
    pub rows: u64,
}

impl<'a> Doubts<'a> {
    /// `is_bare` if the table has no header or count line, and no flag says so.
    pub fn new(source: Source, delimiter: Delimiter, is_bare: bool, warn: Warn<'a>) -> Self {
        Doubts {
            warn,
            source,
            delimiter,
            is_told: Default::default(),
            first: None,
            is_bare,
            second_has_decimals: false,
            closing_summary: None,
            rows: 0,
        }
    }

    /// Looks at a row that is read.
    #[inline]
    pub fn row(&mut self, Line { row, source, .. }: &Line) {
        self.rows += 1;
        if self.rows <= 2 && self.is_bare {
            self.early_row(row);
        }
        if !source.is_empty() {
            self.spanning_row(row, source);
        }
        self.closing_summary = None;
        if row.width() > self.source.columns().len() {
            for field in row.fields().filter(|field| may_be_summary(field)) {
                self.label(field, row.line);
            }
        }
    }

    pub fn comment(&mut self, comment: &Row) {
        if comments::starts_like_data(comment, self.delimiter) && self.has_point(comment) {
            self.tell(Doubt::Comment, comment.line, SKIPPED_COMMENT);
        }
    }

    pub fn width(&mut self, row: &Row, usual: usize) {
        let doubt = &format!(
            "the row has {} fields and not {usual}; it is read from the left, as are any more like it",
            row.width()
        );
        self.tell(Doubt::Width, row.line, doubt);
    }

    pub fn second_count(&mut self, row: &Row) {
        self.tell(
            Doubt::Count,
            row.line,
            "taking this as another count, and all the points as one set",
        );
    }

    pub fn finish(mut self) {
        if let Some(line) = self.closing_summary {
            self.total(line);
        }
        let Some(first) = self.first.take().filter(|first| first.width() == 2) else {
            return;
        };
        // Small integers often count their fellows by chance, so more must point to it.
        let others = self.rows - 1;
        let is_count = match [0, 1].map(|column| count(first.field(column))) {
            [Some(2), Some(rows)] if rows == others => others > 2 || self.second_has_decimals,
            [Some(rows), Some(other)] if rows == others => {
                self.second_has_decimals || (other == 2 && others > 2)
            }
            _ => false,
        };
        if is_count && self.delimiter == Delimiter::Space {
            let doubt = format!(
                "{} may be a count of the rows below it, but is read as a point; --header {} skips it",
                first.quoted(),
                first.line
            );
            self.tell(Doubt::FirstRow, first.line, &doubt);
        }
    }

    fn early_row(&mut self, row: &Row) {
        match self.first {
            None => self.first = Some(row.clone()),
            Some(_) => self.second_has_decimals = row.fields().any(|field| field.contains(&b'.')),
        }
        // Between spaces, "0 1" is most often a point that someone typed.
        if let Some(first) = &self.first
            && numbers_columns(first, 0)
            && (self.delimiter != Delimiter::Space || self.second_has_decimals)
        {
            let doubt = format!(
                "{} may be the header that pandas writes, but is read as a point; \
                 --header {} skips it, and --header 0 keeps it",
                first.quoted(),
                first.line
            );
            self.tell(Doubt::FirstRow, first.line, &doubt);
        }
    }

    fn spanning_row(&mut self, row: &Row, source: &[u8]) {
        let lines = source.split(|&byte| byte == b'\n');
        let mut rows = lines.filter(|line| self.has_point(&split_plainly(line, self.delimiter)));
        if !self.is_told[Doubt::Quotes as usize] && rows.nth(1).is_some() {
            let doubt = "a quote joins lines that look like rows of their own into one row; \
                         remove it if it is stray";
            self.tell(Doubt::Quotes, row.line, doubt);
        }
    }

    fn label(&mut self, field: &[u8], line: u64) {
        let end = field.iter().position(|byte| b":(".contains(byte));
        let label = field[..end.unwrap_or(field.len())].trim_ascii();
        let label = label
            .strip_prefix(b"**")
            .and_then(|bold| bold.strip_suffix(b"**"))
            .unwrap_or(label);
        let first_word = label.split(|&byte| byte == b' ').next().unwrap_or(label);
        if is_any_of(
            label,
            &["total", "totals", "subtotal", "sub-total", "grand total"],
        ) {
            self.total(line);
        } else if is_any_of(label, &SUMMARIES) || is_any_of(first_word, &["total", "totals", "sum"])
        {
            self.closing_summary = Some(line);
        }
    }

    fn total(&mut self, line: u64) {
        if !std::mem::replace(&mut self.is_told[Doubt::Total as usize], true) {
            (self.warn)(&format!(
                "line {line} looks like a row of totals, but is read as a point"
            ));
        }
    }

    fn has_point(&self, row: &Row) -> bool {
        match self.source {
            Source::Pair(pair) => {
                let is_value = |column| !Row::of(0, [row.field(column)]).numeric().is_empty();
                pair.into_iter().all(is_value)
            }
            Source::Geometry(column) => {
                let field = row.field(column);
                cell::begins(field.strip_prefix(b"\"").unwrap_or(field))
            }
        }
    }

    fn tell(&mut self, doubt: Doubt, line: u64, text: &str) {
        if !std::mem::replace(&mut self.is_told[doubt as usize], true) {
            (self.warn)(&format!("line {line}: {text}"));
        }
    }
}

pub const SKIPPED_COMMENT: &str = "skipping this row as a comment, and any more that start with #; \
                                   put the first field in quotes to keep it";

/// Labels that are also names and codes, and so count only in the last row.
const SUMMARIES: [&str; 10] = [
    "sum", "sums", "mean", "average", "avg", "median", "summe", "gesamt", "totale", "totaal",
];

/// A test of two bytes, which spares nearly every field the search for a label.
#[inline]
fn may_be_summary(field: &[u8]) -> bool {
    let &[first, second, _, ..] = field else {
        return false;
    };
    matches!(
        &[first | 0x20, second | 0x20],
        b"to" | b"su" | b"gr" | b"ge" | b"me" | b"av" | b"**"
    )
}
