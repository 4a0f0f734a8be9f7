//! What a sample says of its table: where the data starts, and where the coordinates are.

use super::super::options::{Delimiter, TableOptions};
use super::super::spelling::{is_number, resembles_number};
use super::super::text::Text;
use super::super::{Error, Result};
use super::columns::{Wanted, label, listed};
use super::rows::{Row, Rows};
use super::sample::Sample;

pub struct Layout {
    pub header: Option<Row>,
    /// Rows that start before this line are titles and the header.
    pub first_line: u64,
    pub content: Content,
    /// What was guessed or passed over.
    pub warnings: Vec<String>,
}

pub enum Content {
    Coordinates(Coordinates),
    Wkt { column: usize },
}

pub struct Coordinates {
    pub columns: [usize; 2],
    /// The number of fields that a row should have, unless the user vouched for the columns.
    width: Option<usize>,
    /// Whether a row that lacks a field would put another number where a coordinate belongs.
    gaps_shift: bool,
}

impl Coordinates {
    /// The cause, if a field too many or too few may have put other numbers in the columns.
    pub fn misalignment(&self, row: &Row) -> Option<String> {
        let (width, found) = (self.width?, row.width());
        let last = self.columns[0].max(self.columns[1]);
        let shifted = match found.checked_sub(width) {
            Some(extra) => (1..=extra).any(|shift| is_number(row.field(last + shift))),
            None => self.gaps_shift && last < found,
        };
        shifted.then(|| {
            format!(
                "the row has {found} fields and not {width}, so its columns are in doubt \
                 unless --x and --y give their numbers"
            )
        })
    }
}

impl Layout {
    /// `comment` is the one just above the sample, which may be a header in disguise.
    pub fn of(
        sample: &Sample,
        comment: Option<&[u8]>,
        options: &TableOptions,
        wanted: Wanted,
    ) -> Result<Layout> {
        match sample.geometry {
            Some((row, column))
                if sample
                    .header
                    .is_none_or(|at| !wanted.is_header(&sample.rows[at])) =>
            {
                Ok(Layout::of_geometries(sample, row, column, options))
            }
            _ => Layout::of_coordinates(sample, comment, options, wanted),
        }
    }

    fn of_geometries(sample: &Sample, row: usize, column: usize, options: &TableOptions) -> Layout {
        let is_name = |&at: &usize| {
            let name = sample.rows[at].field(column);
            options.header.is_none() && !name.is_empty() && !name.iter().any(u8::is_ascii_digit)
        };
        let header = sample.header.or_else(|| (0..row).rfind(is_name));
        Layout::new(
            sample,
            header,
            header.map_or(0, |at| at + 1),
            Content::Wkt { column },
        )
    }

    fn of_coordinates(
        sample: &Sample,
        comment: Option<&[u8]>,
        options: &TableOptions,
        wanted: Wanted,
    ) -> Result<Layout> {
        let rows = &sample.rows;
        let data = typical_rows(sample);
        let mut numeric: Vec<_> = data
            .iter()
            .flat_map(|&row| sample.numeric[row].clone())
            .collect();
        numeric.sort_unstable();
        numeric.dedup();
        let width = data.first().map_or(2, |&row| rows[row].width());

        let (header, start) = match (sample.header, options.header, data.first()) {
            (Some(header), ..) => (Some(header), header + 1),
            (None, None, Some(&typical)) => unnamed_header(sample, typical, &numeric),
            (None, ..) => (None, 0),
        };
        let commented = comment
            .filter(|_| header.is_none() && width > 2)
            .and_then(|comment| commented_header(comment, sample.delimiter, width, wanted));
        let names = header.map(|at| &rows[at]).or(commented.as_ref());
        let line = rows.get(header.unwrap_or(start)).map_or(1, |row| row.line);
        let fault = |cause| Error::fatal(line, cause);

        let found = wanted.find(names).map_err(fault)?;
        let columns = match (found, &numeric[..]) {
            ([Some(x), Some(y)], _) => [x, y],
            // Rows that try to be points get their own errors.
            ([None, None], []) if rows[0].fields().any(resembles_number) => [0, 1],
            (_, []) => {
                return Err(fault(format!(
                    "found no two columns of numbers under {}; \
                     --x, --y and --delimiter say where they are",
                    rows[0].quoted()
                )));
            }
            ([None, None], &[x, y]) => [x, y],
            ([Some(x @ 0..2), None], _) if width == 2 => [x, 1 - x],
            ([None, Some(y @ 0..2)], _) if width == 2 => [1 - y, y],
            _ => {
                let [x, y] = wanted.axes.meanings();
                let numeric = listed(numeric.iter().copied(), names);
                return Err(fault(format!(
                    "cannot tell which are {x} and {y} among {numeric}; choose with --x and --y"
                )));
            }
        };
        let last = columns[0].max(columns[1]);
        let named_width = names.map_or(width, Row::width);
        let names_may_have_spaces = named_width > width && last > 1;
        let content = Content::Coordinates(Coordinates {
            columns,
            width: (!wanted.by_number()).then_some(named_width),
            gaps_shift: sample.delimiter == Delimiter::Space
                && (numeric.contains(&(last + 1)) || names_may_have_spaces),
        });
        let mut layout = Layout::new(sample, header, start, content);
        let is_guess = found.contains(&None) && (names.is_some() || columns != [0, 1]);
        if is_guess || commented.is_some() {
            let [x, y] = wanted.axes.meanings();
            let [x_column, y_column] = columns.map(|column| label(column, names));
            layout.warnings.push(format!(
                "line {line}: taking {x_column} as {x} and {y_column} as {y}; --x and --y choose others"
            ));
        }
        Ok(layout)
    }

    /// The layout whose data begins at the row `start` of the sample.
    fn new(sample: &Sample, header: Option<usize>, start: usize, content: Content) -> Layout {
        let rows = &sample.rows;
        // Above a header that is beyond doubt, only what could be a point is worth a word.
        let titles = (0..header.unwrap_or(start))
            .filter(|&row| sample.header.is_none() || sample.numeric[row].len() >= 2)
            .map(|row| {
                let title = rows[row].quoted();
                format!("line {}: skipping {title} as a title", rows[row].line)
            });
        Layout {
            header: header.map(|at| rows[at].clone()),
            first_line: start
                .checked_sub(1)
                .map_or(0, |before| rows[before].line + 1),
            content,
            warnings: titles.collect(),
        }
    }
}

/// The data rows of the commonest width. On a tie the later ones, since titles come first.
fn typical_rows(sample: &Sample) -> Vec<usize> {
    let below_header = |row: &usize| sample.header.is_none_or(|header| *row > header);
    let data: Vec<_> = sample.data_rows().filter(below_header).collect();
    let as_wide_as = |row: usize| -> Vec<_> {
        let is_as_wide = |&other: &usize| sample.rows[other].width() == sample.rows[row].width();
        data.iter().copied().filter(is_as_wide).collect()
    };
    data.iter()
        .map(|&row| as_wide_as(row))
        .max_by_key(Vec::len)
        .unwrap_or_default()
}

/// A header that is known only by its place, if there is one, and the row where data begins.
fn unnamed_header(sample: &Sample, typical: usize, numeric: &[usize]) -> (Option<usize>, usize) {
    let width = sample.rows[typical].width();
    let values = |row: &Row| {
        numeric
            .iter()
            .filter(|&&at| resembles_number(row.field(at)))
            .count()
    };
    let is_data = |row: &Row| match values(row) {
        0 => false,
        1 => row.width() == width || row.fields().all(resembles_number),
        _ => true,
    };
    let first_data = sample.rows.iter().position(is_data).unwrap_or(typical);
    let header = sample.rows[..first_data].iter().rposition(|row| {
        let named = numeric
            .iter()
            .filter(|&&at| !row.field(at).is_empty())
            .count();
        named >= 2 && (row.width() == width || sample.delimiter != Delimiter::Space)
    });
    (header, header.map_or(first_data, |at| at + 1))
}

/// The names in a comment such as `# id x y` or `#,lat,lon`.
fn commented_header(
    comment: &[u8],
    delimiter: Delimiter,
    width: usize,
    wanted: Wanted,
) -> Option<Row> {
    let mut text = Text::new(comment.trim_ascii_start().strip_prefix(b"#")?);
    let row = Rows::new(delimiter).next(&mut text).ok()??.compact();
    (row.width() == width && wanted.is_header(&row)).then_some(row)
}
