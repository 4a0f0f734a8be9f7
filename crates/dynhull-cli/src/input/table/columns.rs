//! Which columns hold the coordinates.

use super::super::decode::legible;
use super::super::error::quoted;
use super::super::options::TableOptions;
use super::rows::Row;

/// What a row's two numbers mean, which decides the names they go by.
#[derive(Clone, Copy)]
pub enum Axes {
    Plane,
    SlopeAndIntercept,
}

impl Axes {
    pub fn meanings(self) -> [&'static str; 2] {
        match self {
            Axes::Plane => ["x", "y"],
            Axes::SlopeAndIntercept => ["slope", "intercept"],
        }
    }

    fn names(self) -> [&'static [&'static str]; 2] {
        match self {
            Axes::Plane => [
                &["x", "longitude", "lon", "long", "lng", "easting"],
                &["y", "latitude", "lat", "northing"],
            ],
            Axes::SlopeAndIntercept => [&["slope", "a", "m"], &["intercept", "b"]],
        }
    }
}

const FLAGS: [&str; 2] = ["--x", "--y"];

/// The columns that the user asked for, and the usual names for those left open.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    pub axes: Axes,
    asked: [Option<&'a str>; 2],
}

impl<'a> Wanted<'a> {
    pub fn new(options: &'a TableOptions, axes: Axes) -> Self {
        let asked = [options.x.as_deref(), options.y.as_deref()];
        Wanted { axes, asked }
    }

    pub fn by_number(&self) -> bool {
        self.asked
            .iter()
            .all(|asked| asked.and_then(column_numbered).is_some())
    }

    /// Whether the row has a name for each axis that has no number, and at least one.
    pub fn is_header(&self, row: &Row) -> bool {
        let [x, y] = [0, 1].map(|axis| self.candidates(axis, Some(row)));
        !self.by_number() && !x.is_empty() && !y.is_empty() && x != y
    }

    /// The columns of the two axes, as far as flags and names tell. An error names only the cause.
    pub fn find(&self, header: Option<&Row>) -> Result<[Option<usize>; 2], String> {
        let found = [0, 1].map(|axis| match (&self.candidates(axis, header)[..], self.asked[axis]) {
            (&[column], _) => Ok(Some(column)),
            ([], None) => Ok(None),
            ([], Some(name)) => Err(match header {
                Some(header) => format!(
                    "no column is named {name:?}; {} takes one of {}",
                    FLAGS[axis],
                    listed(0..header.width(), Some(header))
                ),
                None => format!(
                    "no header names a column {name:?}; give {} a number from 1, or use --header",
                    FLAGS[axis]
                ),
            }),
            (several, _) => Err(format!(
                "{} could be any of {}; choose with {}",
                self.axes.meanings()[axis],
                listed(several.iter().copied(), header),
                FLAGS[axis]
            )),
        });
        let [x, y] = found;
        match [x?, y?] {
            [Some(x), Some(y)] if x == y && self.asked.contains(&None) => Err(format!(
                "{} would be both coordinates; choose with --x and --y",
                label(x, header)
            )),
            columns => Ok(columns),
        }
    }

    /// The columns that fit an axis best.
    fn candidates(&self, axis: usize, header: Option<&Row>) -> Vec<usize> {
        let matching = |fits: &dyn Fn(&str) -> bool| -> Option<Vec<usize>> {
            let names = header?.fields().map(legible).enumerate();
            let columns: Vec<_> = names
                .filter(|(_, name)| fits(name))
                .map(|(at, _)| at)
                .collect();
            (!columns.is_empty()).then_some(columns)
        };
        let usual = self.axes.names()[axis];
        match self.asked[axis] {
            Some(asked) => {
                let numbered = column_numbered(asked);
                // A number beyond the table's width may be a name, such as a year.
                let is_column = |&column: &usize| header.is_some_and(|row| column < row.width());
                let loosely = words(asked).concat();
                (numbered.filter(is_column).map(|column| vec![column]))
                    .or_else(|| matching(&|name| name == asked))
                    .or_else(|| {
                        matching(&|name| !loosely.is_empty() && words(name).concat() == loosely)
                    })
                    .or_else(|| numbered.map(|column| vec![column]))
            }
            None => matching(&|name| usual.contains(&&*words(without_unit(name)).concat()))
                .or_else(|| {
                    matching(&|name| words(name).iter().any(|word| usual.contains(&&**word)))
                }),
        }
        .unwrap_or_default()
    }
}

fn column_numbered(asked: &str) -> Option<usize> {
    asked.parse::<usize>().ok()?.checked_sub(1)
}

fn without_unit(name: &str) -> &str {
    name.split_once(['(', '['])
        .map_or(name, |(before, _)| before)
}

/// The lower-case words of a name such as `pickup_lon` or `decimalLatitude`.
fn words(name: &str) -> Vec<String> {
    const MOST_CHARACTERS: usize = 200;
    let mut spaced = String::new();
    let mut previous = ' ';
    for character in name.chars().take(MOST_CHARACTERS) {
        if previous.is_lowercase() && character.is_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if character.is_alphanumeric() {
            character
        } else {
            ' '
        });
        previous = character;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// A column as a message names it.
pub fn label(column: usize, header: Option<&Row>) -> String {
    match header.map(|header| header.field(column)) {
        None | Some([]) => format!("column {}", column + 1),
        Some(name) => format!("column {} ({})", column + 1, quoted(name)),
    }
}

pub fn listed(mut columns: impl Iterator<Item = usize>, header: Option<&Row>) -> String {
    const MOST_SHOWN: usize = 12;
    let mut labels: Vec<_> = columns
        .by_ref()
        .take(MOST_SHOWN)
        .map(|at| label(at, header))
        .collect();
    labels.extend(columns.next().map(|_| "...".to_owned()));
    labels.join(", ")
}
