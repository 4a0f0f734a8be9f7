//! What a point carries besides its position: the label of its group, and its time.
//!
//! A reader sets the tags of a row or a record before it delivers the points. A tag has one
//! value for all those points or, in JSON, may be a list with a value for each.

use crate::columns::column_called;
use crate::number::Numbers;
use crate::row::Row;
use crate::time::{Notation, Time};
use crate::{Error, Options, Result, Warn};

#[derive(Clone, Copy, PartialEq)]
pub enum Tag {
    Group,
    Time,
}

impl Tag {
    pub fn flag(self) -> &'static str {
        match self {
            Tag::Group => "--by",
            Tag::Time => "--time",
        }
    }
}

/// The columns that `--by` and `--time` name.
#[derive(Clone, Copy, Default)]
pub struct TagNames<'a> {
    pub group: Option<&'a str>,
    pub time: Option<&'a str>,
}

impl<'a> TagNames<'a> {
    pub fn of(options: &'a Options) -> Self {
        TagNames {
            group: options.group.as_deref(),
            time: options.time.first().map(String::as_str),
        }
    }

    /// The tags that were asked for, with their names.
    pub fn iter(self) -> impl Iterator<Item = (Tag, &'a str)> {
        let names = [(Tag::Group, self.group), (Tag::Time, self.time)];
        names
            .into_iter()
            .filter_map(|(tag, name)| Some((tag, name?)))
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
#[derive(Default)]
pub struct Tagger<'a> {
    pub names: TagNames<'a>,
    groups: Row,
    times: Vec<Time>,
    /// How many points of this row have been delivered.
    passed: usize,
    /// Why this row's points cannot be delivered.
    fault: Option<String>,
    /// How the first time was written, and on which line.
    notation: Option<(Notation, u64)>,
    /// Taken by the first time, if the span has a unit.
    warn_of_unit: Option<Warn<'a>>,
}

impl<'a> Tagger<'a> {
    pub fn new(options: &'a Options, warn: Warn<'a>) -> Self {
        let has_unit = options.span.as_ref().is_some_and(|span| span.has_unit);
        Tagger {
            names: TagNames::of(options),
            warn_of_unit: has_unit.then_some(warn),
            ..Tagger::default()
        }
    }

    pub fn line(&self) -> u64 {
        self.groups.line
    }

    /// Forgets the last row.
    #[inline]
    pub fn begin(&mut self, line: u64) {
        self.groups.clear();
        self.times.clear();
        (self.groups.line, self.passed, self.fault) = (line, 0, None);
    }

    /// Adds a value of one tag, or the reason why the row has none.
    pub fn push(
        &mut self,
        tag: Tag,
        value: Result<&[u8], String>,
        numbers: &mut Numbers,
    ) -> Result<()> {
        match (tag, value) {
            (_, Err(cause)) => self.fail(cause),
            (Tag::Group, Ok(label)) => self.groups.push(label),
            (Tag::Time, Ok(text)) => match self.read_time(text.trim_ascii(), numbers) {
                Ok(time) => self.times.push(time),
                Err(Error::Invalid { cause, .. }) => self.fail(cause),
                Err(fatal) => return Err(fatal),
            },
        }
        Ok(())
    }

    fn read_time(&mut self, text: &[u8], numbers: &mut Numbers) -> Result<Time> {
        let line = self.groups.line;
        let (time, notation) = Time::read(text, line, numbers)?;
        if let Some(warn) = self.warn_of_unit.take()
            && notation == Notation::Number
            && let Some(unit) = time.likelier_unit()
        {
            warn(&format!(
                "line {line}: taking the times as seconds, since the span has a unit, though this \
                 one looks like {unit}; a span without a unit is in the unit of the times"
            ));
        }
        let (first, first_line) = *self.notation.get_or_insert((notation, line));
        let cause = match (first, notation) {
            (Notation::Date, Notation::Number) => "a number, but a date",
            (Notation::Number, Notation::Date) => "a date, but a number",
            _ => return Ok(time),
        };
        Err(Error::invalid(
            line,
            format!("the time here is {cause} on line {first_line}"),
        ))
    }

    fn fail(&mut self, cause: String) {
        self.fault.get_or_insert(cause);
    }

    /// Fails unless each tag has one value, or one for each of the row's points.
    #[inline]
    pub fn check(&mut self, points: usize) -> Result<()> {
        for (tag, name) in self.names.iter() {
            let values = [self.groups.width(), self.times.len()][tag as usize];
            if values != 1 && values != points {
                self.fail(format!(
                    "{name:?} has {values} values for {points} positions"
                ));
            }
        }
        let fault = self.fault.as_ref();
        fault.map_or(Ok(()), |cause| Err(Error::invalid(self.groups.line, cause)))
    }

    /// The tags of the row's next point, once the row has passed its [`check`](Self::check).
    #[inline]
    pub fn next(&mut self) -> (&[u8], Option<&Time>) {
        let at = |values: usize| if values == 1 { 0 } else { self.passed };
        let (group, time) = (at(self.groups.width()), at(self.times.len()));
        self.passed += 1;
        (self.groups.field(group), self.times.get(time))
    }
}
