//! Which columns of a table, or fields of a record, hold the coordinates.
//!
//! Flags decide first. Then whole candidates are ranked: pairs of names, and columns of
//! geometries. Then come names that form no pair, and last the columns' places.
//! An error here is only its cause, since the caller knows the line.

mod choice;
mod contents;
mod hemispheres;
mod lookup;
mod names;
mod ranking;

pub use choice::{Choice, Source, missing};
pub use contents::Columns;
pub use names::has_word;

use super::options::{Axes, Options};
use super::row::Row;
use super::spelling::{is_number, resembles_number};
use super::tags::{Tag, TagNames};
use super::time::{DatesAsX, TimeFormat, date_as_number};
pub use lookup::{column_called, label};
use lookup::{column_numbered, columns_called, listed};
use names::Rank;

const FLAGS: [&str; 2] = ["--x", "--y"];

/// The columns that the user asked for, and the usual names for those left open.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    axes: Axes,
    asked: [Option<&'a str>; 2],
    geometry: Option<&'a str>,
    pub tags: TagNames<'a>,
    pub time_format: Option<&'a TimeFormat>,
}

impl<'a> Wanted<'a> {
    pub fn new(options: &'a Options) -> Self {
        let asked = [options.x.as_deref(), options.y.as_deref()];
        Wanted {
            axes: options.axes,
            asked,
            geometry: options.geometry.as_deref(),
            tags: TagNames::of(options),
            time_format: options.time_format.as_ref(),
        }
    }

    pub fn is_asked(&self) -> bool {
        self.asked != [None, None] || self.geometry.is_some()
    }

    pub fn by_number(&self) -> bool {
        let is_number = |asked: Option<&str>| asked.and_then(column_numbered).is_some();
        self.asked.into_iter().all(is_number) || is_number(self.geometry)
    }

    /// The column that was asked for as x, if this row as a header would tell which it is.
    pub fn x_under(&self, row: &Row) -> Option<usize> {
        columns_called(self.asked[0]?, Some(row)).first().copied()
    }

    /// For each axis, the columns that this row would name for it, if it could be a header.
    pub fn named_in(&self, row: &Row) -> Option<[Vec<usize>; 2]> {
        if self.by_number() {
            return None;
        }
        if let Some(name) = self.geometry {
            let columns = columns_called(name, Some(row));
            return (!columns.is_empty()).then(|| [columns.clone(), columns]);
        }
        let mentions = self.axes.mentions(row);
        let [x, y] = [0, 1].map(|axis| match self.asked[axis] {
            Some(name) => columns_called(name, Some(row)),
            None => mentions
                .iter()
                .filter(|found| found.axis == axis)
                .map(|found| found.column)
                .collect(),
        });
        let are_apart = x.iter().any(|x| y.iter().any(|y| x != y));
        are_apart.then_some([x, y])
    }

    /// Whether the names leave no doubt that the row is a header: they are the ones asked
    /// for, or a whole pair.
    pub fn is_sure_header(&self, row: &Row) -> bool {
        match self.is_asked() {
            true => self.named_in(row).is_some(),
            false => !names::pairs(&self.axes.mentions(row), row).is_empty(),
        }
    }

    /// Whether no cell of a table under this header could change the choice.
    pub fn is_settled_by(&self, header: &Row) -> bool {
        let pairs = names::pairs(&self.axes.mentions(header), header);
        self.is_asked()
            || pairs
                .first()
                .is_some_and(|&(rank, _)| rank < Rank::Geometry)
    }

    /// The choice by flags, names and geometries, if they make one.
    pub fn choose(&self, table: &Columns) -> Result<Option<Choice>, String> {
        Ok(self.find(table)?.ok())
    }

    /// The same, or else a choice by the columns' places.
    pub fn guess(&self, table: &Columns) -> Result<Choice, String> {
        let found = match self.find(table)? {
            Ok(choice) => return Ok(choice),
            Err(found) => found,
        };
        // A long table may have its first geometry past the rows that were seen.
        const MANY_ROWS: usize = 64;
        let named = 0..table.names.map_or(0, Row::width);
        let may_follow =
            !self.is_asked() && (table.rows.len() >= MANY_ROWS || table.numeric.len() < 2);
        if let Some(column) = named
            .filter(|_| may_follow)
            .find(|&column| table.promises_geometry(column))
        {
            return Ok(Choice::of(Source::Geometry(column)));
        }
        let tries_to_be_point = |row: &Row| row.fields().any(resembles_number);
        let tags = self.tags.columns(table.names).unwrap_or_default();
        let mut untagged = table.numeric.clone();
        untagged.retain(|&column| tags.iter().all(|&(_, tagged)| tagged != column));
        let pair = match (found, &table.numeric[..]) {
            // Such rows get their own errors.
            ([None, None], [])
                if table.names.is_none() && table.rows.first().is_some_and(tries_to_be_point) =>
            {
                [0, 1]
            }
            (_, []) => {
                let first = table
                    .names
                    .or(table.rows.first())
                    .map(Row::quoted)
                    .unwrap_or_default();
                return Err(format!(
                    "found no two columns of numbers under {first}; \
                     --x, --y and --delimiter say where they are"
                ));
            }
            ([None, None], &[x, y]) => [x, y],
            ([None, None], _) if let &[x, y] = &untagged[..] => [x, y],
            ([Some(x @ 0..2), None], _) if table.width == 2 => [x, 1 - x],
            ([None, Some(y @ 0..2)], _) if table.width == 2 => [1 - y, y],
            ([None, None], numeric) if let &[x, y] = &lettered(numeric, table)[..] => [x, y],
            (_, numeric) => {
                let [x, y] = self.axes.meanings();
                let numeric = listed(numeric.iter().map(|&column| table.label(column)));
                return Err(format!(
                    "cannot tell which are {x} and {y} among {numeric}; choose with --x and --y"
                ));
            }
        };
        let mut choice = self.pair(pair, table, found == [None, None]);
        let has_letters = !choice.hemispheres.contains(&None) || lettered(&pair, table).len() == 2;
        if !has_letters && (table.names.is_some() || pair != [0, 1]) {
            choice.warnings.push(format!(
                "{}; --x and --y choose others",
                self.taking(choice.source, table)
            ));
        }
        Ok(choice)
    }

    /// A choice, or else the column of each axis as far as it is known.
    fn find(&self, table: &Columns) -> Result<Result<Choice, [Option<usize>; 2]>, String> {
        if let Some(name) = self.geometry {
            let column = column_called(name, "--geometry", table.names)?;
            return Ok(Ok(Choice::of(Source::Geometry(column))));
        }
        let [x, y] = [0, 1].map(|axis| {
            self.asked[axis]
                .map(|name| column_called(name, FLAGS[axis], table.names))
                .transpose()
        });
        let asked = [x?, y?];
        if let [Some(x), Some(y)] = asked {
            return Ok(Ok(self.pair([x, y], table, true)));
        }
        let mentions = table
            .names
            .map(|names| self.axes.mentions(names))
            .unwrap_or_default();
        if let Some(choice) = self.best(self.candidates(asked, &mentions, table), table)? {
            return Ok(Ok(choice));
        }
        // Names that form no pair still do better together than across families.
        let has_both = |family: &usize| {
            [0, 1].iter().all(|&axis| {
                mentions.iter().any(|found| {
                    (found.family, found.axis) == (*family, axis) && found.rank != Rank::Faint
                })
            })
        };
        let family = (0..3).find(has_both).filter(|_| !self.is_asked());
        let [x, y] = [0, 1].map(|axis| match asked[axis] {
            None => self.alone(axis, family, &mentions, table),
            column => Ok(column),
        });
        match [x?, y?] {
            [Some(x), Some(y)] if x == y => Err(format!(
                "{} would be both coordinates; choose with --x and --y",
                table.label(x)
            )),
            [Some(x), Some(y)] => {
                let mut choice = self.pair([x, y], table, false);
                if !self.is_asked() && (family.is_none() || table.numeric.len() > 2) {
                    let taking = self.taking(choice.source, table);
                    choice.warnings.push(format!(
                        "{taking}, though their names are no pair; --x and --y choose others"
                    ));
                }
                Ok(Ok(choice))
            }
            found => Ok(Err(found)),
        }
    }

    fn pair(&self, pair: [usize; 2], table: &Columns, may_swap: bool) -> Choice {
        let mut choice = Choice::of(Source::Pair(pair));
        choice.dates = self.dates_in(pair[0], table);
        if choice.dates == DatesAsX::Possibly
            && has_word(table.name(pair[0]), &["date"])
            && let Some(doubt) = table.cells(pair[0]).next().and_then(date_as_number)
        {
            choice.warnings.push(format!(
                "taking {} as plain numbers; {doubt}",
                table.label(pair[0])
            ));
        }
        if self.axes != Axes::SlopeAndIntercept {
            choice.are_degrees = [0, 1].map(|axis| names::is_degrees(table.name(pair[axis]), axis));
            hemispheres::find(&mut choice, pair, table, may_swap);
        }
        let is_named_as_the_other = |axis| names::is_degrees(table.name(pair[1 - axis]), axis);
        if self.axes == Axes::LonLat && (0..2).all(is_named_as_the_other) {
            choice.warnings.push(format!(
                "{}, but x is the longitude on the globe; swap --x and --y",
                self.taking(choice.source, table)
            ));
        }
        choice
    }

    /// Whether the column that was chosen for x may hold dates.
    fn dates_in(&self, x: usize, table: &Columns) -> DatesAsX {
        let is_formatted = || {
            let mut times = self.tags.columns(table.names).unwrap_or_default();
            times.retain(|&(tag, _)| tag != Tag::Group);
            self.tags.time.is_empty() || matches!(times[..], [(_, only)] if only == x)
        };
        let is_outnumbered = || {
            let numbers = table.cells(x).filter(|cell| is_number(cell)).count();
            (1..=numbers).contains(&table.count_dates(x))
        };
        match self.axes {
            Axes::Plane if self.time_format.is_some() && is_formatted() => DatesAsX::Always,
            Axes::Plane if self.asked[0].is_some() => match is_outnumbered() {
                true => DatesAsX::Outnumbered,
                false => DatesAsX::Possibly,
            },
            _ => DatesAsX::Never,
        }
    }

    fn taking(&self, source: Source, table: &Columns) -> String {
        let [x_meaning, y_meaning] = self.axes.meanings();
        match source {
            Source::Pair([x, y]) => format!(
                "taking {} as {x_meaning} and {} as {y_meaning}",
                table.label(x),
                table.label(y)
            ),
            Source::Geometry(column) => format!("taking the geometries in {}", table.label(column)),
        }
    }
}

/// Those of the columns whose numbers have N, S, E or W attached.
fn lettered(columns: &[usize], table: &Columns) -> Vec<usize> {
    columns
        .iter()
        .copied()
        .filter(|&column| table.has_letters(column))
        .collect()
}
