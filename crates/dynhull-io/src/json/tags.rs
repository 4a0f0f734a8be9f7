//! Groups and times in JSON: the fields of a record, or the properties of a feature.

use super::value::Value;
use crate::columns::{column_called, has_word};
use crate::row::Row;
use crate::sink::Sink;
use crate::tags::{Tag, TagNames, Tagger};
use crate::time::resembles_date;
use crate::{Error, FromText, Result};

#[derive(Clone)]
enum Source<'a> {
    Field(Value<'a>),
    /// The text of a field of an enclosing object, as in `{"name": "a", "points": […]}`.
    Outer(Vec<u8>),
    /// Why there is no such field.
    Missing(String),
}

/// Where each tag that was asked for has its value.
#[derive(Clone)]
pub struct Sources<'a>(Vec<(Tag, &'a str, Source<'a>)>);

impl<'a> Sources<'a> {
    /// For positions that are in no object.
    pub fn new(names: TagNames<'a>) -> Self {
        let missing = |(tag, name): (Tag, _)| {
            let cause = format!("these positions have no field {name:?} for {}", tag.flag());
            (tag, name, Source::Missing(cause))
        };
        Sources(names.iter().map(missing).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Prefers these fields, where they have the tags.
    pub fn within(mut self, names: Option<&Row>, values: &[Value<'a>]) -> Self {
        for (tag, name, source) in &mut self.0 {
            match column_called(name, tag.flag(), names).map(|column| values.get(column)) {
                Ok(Some(&value)) => *source = Source::Field(value),
                Err(cause) if matches!(source, Source::Missing(_)) && !values.is_empty() => {
                    *source = Source::Missing(cause);
                }
                _ => {}
            }
        }
        self
    }

    /// Keeps the fields of an enclosing object for the points inside it.
    pub fn inherit(&mut self, outer: &Sources) {
        for ((.., own), (.., outer)) in self.0.iter_mut().zip(&outer.0) {
            if let &Source::Field(value) = outer
                && value.is_scalar()
            {
                *own = Source::Outer(text(value));
            }
        }
    }

    /// Tags one point or geometry. A list has a value for each position, as `coordTimes` has.
    pub fn tag(&self, line: u64, tagger: &mut Tagger) {
        tagger.begin(line);
        for (tag, _, source) in &self.0 {
            match source {
                Source::Field(value) => {
                    for_each_leaf(*value, &mut |leaf| tagger.push(*tag, Ok(leaf)))
                }
                Source::Outer(text) => tagger.push(*tag, Ok(text)),
                Source::Missing(cause) => tagger.push(*tag, Err(cause.clone())),
            }
        }
    }

    /// Whether a time was asked for, and has one value for all positions.
    pub fn has_one_time(&self) -> bool {
        let mut parts = self
            .0
            .iter()
            .filter(|(tag, ..)| *tag != Tag::Group)
            .peekable();
        let is_list = |source: &Source| matches!(source, Source::Field(value) if value.is_list());
        parts.peek().is_some() && !parts.any(|(.., source)| is_list(source))
    }

    /// Tags and delivers each item of a column. A tag that is a column too goes along with it.
    pub fn each_item<C: FromText>(
        &self,
        column: Value<'a>,
        sink: &mut Sink<C>,
        mut deliver: impl FnMut(Value<'a>, &mut Sink<C>) -> Result<()>,
    ) -> Result<()> {
        let mut lists = Vec::new();
        for (at, (_, name, source)) in self.0.iter().enumerate() {
            match *source {
                Source::Field(list) if list.is_scalar() => {}
                Source::Field(list) if list.keys().eq(column.keys()) => {
                    lists.push((at, list.items()))
                }
                Source::Field(list) => {
                    let cause = format!(
                        "the list {name:?} and that of the points differ in length or in their keys"
                    );
                    return Err(Error::fatal(list.line(), cause));
                }
                _ => {}
            }
        }
        let mut current = self.clone();
        column.items().try_for_each(|item| {
            for (at, list) in &mut lists {
                if let Some(value) = list.next() {
                    current.0[*at].2 = Source::Field(value);
                }
            }
            current.tag(item.line(), &mut sink.tagger);
            deliver(item, sink)
        })
    }
}

/// How many times a property has, if it is a list that is named for times or holds dates.
pub fn times_in(name: &[u8], value: Value) -> Option<usize> {
    const NAMES: [&str; 6] = [
        "time",
        "times",
        "timestamp",
        "timestamps",
        "datetime",
        "datetimes",
    ];
    value.is_list().then_some(())?;
    let (mut count, mut are_times) = (0, has_word(name, &NAMES));
    for_each_leaf(value, &mut |leaf| {
        are_times |= count == 0 && resembles_date(leaf, None);
        count += 1;
    });
    are_times.then_some(count)
}

/// Hands over the text of the value, or of each value in its lists.
fn for_each_leaf(value: Value, each: &mut dyn FnMut(&[u8])) {
    match value.is_list() {
        true => value.items().for_each(|item| for_each_leaf(item, each)),
        false => each(&text(value)),
    }
}

/// A null is as an empty cell of a table.
fn text(value: Value) -> Vec<u8> {
    match value.is_null() {
        true => Vec::new(),
        false => value.text().into_owned(),
    }
}
