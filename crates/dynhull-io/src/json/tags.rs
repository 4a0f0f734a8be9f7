//! Groups and times in JSON: the fields of a record, or the properties of a feature.

use super::value::Value;
use crate::columns::column_called;
use crate::row::Row;
use crate::sink::Sink;
use crate::tags::{Tag, TagNames};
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
    pub fn tag<C: FromText>(&self, line: u64, sink: &mut Sink<C>) -> Result<()> {
        sink.tagger.begin(line);
        self.0.iter().try_for_each(|(tag, _, source)| match source {
            Source::Field(value) => tag_with_leaves(*tag, *value, sink),
            Source::Outer(text) => sink.tag(*tag, Ok(text)),
            Source::Missing(cause) => sink.tag(*tag, Err(cause.clone())),
        })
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
            current.tag(item.line(), sink)?;
            deliver(item, sink)
        })
    }
}

fn tag_with_leaves<C: FromText>(tag: Tag, value: Value, sink: &mut Sink<C>) -> Result<()> {
    match value.is_list() {
        true => value
            .items()
            .try_for_each(|item| tag_with_leaves(tag, item, sink)),
        false => sink.tag(tag, Ok(&text(value))),
    }
}

/// A null is as an empty cell of a table.
fn text(value: Value) -> Vec<u8> {
    match value.is_null() {
        true => Vec::new(),
        false => value.text().into_owned(),
    }
}
