//! What a point carries besides its position: the label of its group, and its time.
//!
//! A reader sets the tags of a row or a record before it delivers the points. A tag has one
//! value for all those points or, in JSON, may be a list with a value for each.

use crate::columns::column_called;
use crate::number::Numbers;
use crate::row::Row;
use crate::spelling::is_vacant;
use crate::time::{Either, Time, Times};
use crate::{Error, Options, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Tag {
    Group,
    /// One of the parts that are joined into the time, counted from 0.
    Time(usize),
}

impl Tag {
    pub fn flag(self) -> &'static str {
        match self {
            Tag::Group => "--by",
            Tag::Time(_) => "--time",
        }
    }

    /// Its place in a list that has one for the group and one for each part of the time.
    pub fn slot(self) -> usize {
        match self {
            Tag::Group => 0,
            Tag::Time(part) => 1 + part,
        }
    }
}

/// The columns that `--by` and `--time` name.
#[derive(Clone, Copy)]
pub struct TagNames<'a> {
    pub group: Option<&'a str>,
    pub time: &'a [String],
}

impl<'a> TagNames<'a> {
    pub fn of(options: &'a Options) -> Self {
        TagNames {
            group: options.group.as_deref(),
            time: &options.time,
        }
    }

    /// The tags that were asked for, with their names.
    pub fn iter(self) -> impl Iterator<Item = (Tag, &'a str)> {
        let group = self.group.map(|name| (Tag::Group, name));
        let parts = self.time.iter().enumerate();
        (group.into_iter()).chain(parts.map(|(part, name)| (Tag::Time(part), &**name)))
    }

    /// One more than the greatest [`Tag::slot`].
    pub fn slots(self) -> usize {
        1 + self.time.len()
    }

    /// Where each of those is in a table with this header.
    pub fn columns(self, header: Option<&Row>) -> Result<Vec<(Tag, usize)>, String> {
        let column = |(tag, name): (Tag, _)| Ok((tag, column_called(name, tag.flag(), header)?));
        self.iter().map(column).collect()
    }

    /// Fails if any tag was asked of a format that has only positions.
    pub fn refuse(self, format: &str) -> Result<()> {
        self.iter().next().map_or(Ok(()), |(tag, _)| {
            let flag = tag.flag();
            Err(Error::Request(format!(
                "{format} has only positions, and no column for {flag}; \
                 a table, JSON, GeoJSON and GPX can have one"
            )))
        })
    }
}

/// The tags of the row or record that is being read.
pub struct Tagger<'a> {
    pub names: TagNames<'a>,
    /// Whether any tag was asked for.
    is_in_use: bool,
    line: u64,
    /// The values of the tag in each slot.
    values: Vec<Row>,
    /// What the values of the time mean, once the row has passed its check.
    times: Vec<Either<Time>>,
    /// How many points of this row have been delivered.
    passed: usize,
    /// Why this row's points cannot be delivered.
    fault: Option<String>,
}

impl<'a> Tagger<'a> {
    pub fn new(options: &'a Options) -> Self {
        let names = TagNames::of(options);
        Tagger {
            names,
            is_in_use: names.iter().next().is_some(),
            line: 0,
            values: vec![Row::default(); names.slots()],
            times: Vec::new(),
            passed: 0,
            fault: None,
        }
    }

    #[inline]
    pub fn line(&self) -> u64 {
        self.line
    }

    /// Forgets the last row.
    #[inline]
    pub fn begin(&mut self, line: u64) {
        self.line = line;
        if self.is_in_use {
            self.values.iter_mut().for_each(Row::clear);
            self.times.clear();
            (self.passed, self.fault) = (0, None);
        }
    }

    /// Gives the coming points a value of a tag, or the reason why they have none.
    #[inline]
    pub fn push(&mut self, tag: Tag, value: Result<&[u8], String>) {
        match value {
            Ok(value) => self.values[tag.slot()].push(value),
            Err(cause) => drop(self.fault.get_or_insert(cause)),
        }
    }

    /// Fails unless each tag has one value, or one for each of the row's points, and the times
    /// can be read.
    #[inline]
    pub fn check(&mut self, points: usize, times: &mut Times, numbers: &mut Numbers) -> Result<()> {
        match self.is_in_use {
            true => self.check_values(points, times, numbers),
            false => Ok(()),
        }
    }

    fn check_values(
        &mut self,
        points: usize,
        times: &mut Times,
        numbers: &mut Numbers,
    ) -> Result<()> {
        let line = self.line;
        if let Some(cause) = self.fault.take() {
            return Err(Error::invalid(line, cause));
        }
        for (tag, name) in self.names.iter() {
            let values = self.values[tag.slot()].width();
            if values != 1 && values != points {
                let cause = format!("{name:?} has {values} values for {points} positions");
                return Err(Error::invalid(line, cause));
            }
        }
        let (groups, parts) = (&self.values[0], &self.values[1..]);
        let is_shared = parts.iter().all(|part| part.width() == 1);
        let count = if is_shared {
            parts.len().min(1)
        } else {
            points
        };
        for point in 0..count {
            let group = value_for(point, groups);
            self.times.push(match parts {
                [whole] => times.read(value_for(point, whole), group, line, numbers)?,
                _ => times.read(&joined(point, parts), group, line, numbers)?,
            });
        }
        Ok(())
    }

    /// The tags of the row's next point, once the row has passed its [`check`](Self::check).
    #[inline]
    pub fn next(&mut self) -> (&[u8], Option<&Either<Time>>) {
        if !self.is_in_use {
            return (b"", None);
        }
        let point = self.passed;
        self.passed += 1;
        let time = self.times.get(point).or(self.times.first());
        (value_for(point, &self.values[0]), time)
    }
}

#[inline]
fn value_for(point: usize, values: &Row) -> &[u8] {
    values.field(if values.width() == 1 { 0 } else { point })
}

/// The parts of a point's time with spaces between them. It is missing if any part is, since a
/// date without its clock would pass for midnight.
fn joined(point: usize, parts: &[Row]) -> Vec<u8> {
    let parts = Vec::from_iter(parts.iter().map(|part| value_for(point, part)));
    match parts.iter().copied().any(is_vacant) {
        true => Vec::new(),
        false => parts.join(&b' '),
    }
}
