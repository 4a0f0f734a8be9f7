//! What a parsed value is: GeoJSON, a list, or a record, which is read as a table's row is.

use super::fields::{Fields, is_column, tuple_of};
use super::geojson::{self, Object};
use super::tags::Sources;
use super::value::Value;
use super::{features, holds_geometry};
use crate::columns::{Choice, Columns, Source, Wanted};
use crate::error::quoted;
use crate::row::Row;
use crate::sink::Sink;
use crate::time::DatesAsX;
use crate::{Error, FromText, Result, foreign};

pub struct Records<'a, 'b, C> {
    wanted: Wanted<'a>,
    pub sink: &'a mut Sink<'b, C>,
    /// The keys of the last object, and the choice among them.
    keyed: Option<(Row, Choice)>,
    /// The names for lists of scalars, if a title or the first such list gave them.
    header: Option<Row>,
    /// The length of the first list of scalars, and the choice among its items.
    placed: Option<(usize, Choice)>,
    /// The tags that the enclosing objects give.
    outer: Sources<'a>,
}

impl<'a, 'b, C: FromText> Records<'a, 'b, C> {
    pub fn new(header: Option<Row>, wanted: Wanted<'a>, sink: &'a mut Sink<'b, C>) -> Self {
        Records {
            wanted,
            sink,
            keyed: None,
            header,
            placed: None,
            outer: Sources::new(wanted.tags),
        }
    }

    pub fn read(&mut self, value: Value) -> Result<()> {
        if value.is_object() {
            return self.object(value);
        }
        if holds_geometry(value) {
            self.outer.tag(value.line(), &mut self.sink.tagger);
            return self.sink.geometry(|each| geojson::positions(value, each));
        }
        if value.is_scalar() {
            return self.sink.reject(stray(value));
        }
        let present = || value.items().filter(|item| !item.is_null());
        match present().next() {
            None if value.items().next().is_none() => Ok(()),
            Some(first) if !first.is_scalar() || present().all(holds_geometry) => {
                self.each_of(value)
            }
            _ => self.tuple(value),
        }
    }

    fn each_of(&mut self, list: Value) -> Result<()> {
        list.items().try_for_each(|item| self.read(item))
    }

    fn object(&mut self, value: Value) -> Result<()> {
        let (object, line) = (Object::of(value), value.line());
        if object.is("Topology") {
            return Err(foreign::topojson(line));
        }
        if let Some(features) = object.features.filter(|_| object.is("FeatureCollection")) {
            return self.each_of(features);
        }
        if (object.is("Feature") || object.is_geometry()) && !self.wanted.is_asked() {
            return features::read(value, &object, &self.outer, self.sink);
        }
        if is_column(value) {
            return self.each_of(value);
        }
        let mut record = Fields::default();
        record.row.line = line;
        record.flatten(value, b"")?;
        if !self
            .keyed
            .as_ref()
            .is_some_and(|(names, _)| names.has_fields_of(&record.names))
        {
            let columns = Columns::of_record(Some(&record.names), &record.row);
            let choice = match self.wanted.choose(&columns) {
                Ok(Some(choice)) => choice,
                Err(cause) if self.lists_of_points(&record).is_empty() && self.keyed.is_none() => {
                    return Err(Error::fatal(line, cause));
                }
                _ => return self.wrapper(&record),
            };
            if let Err(error) = self.adopt(&record, choice) {
                return self.sink.reject(error);
            }
        }
        let (names, choice) = self.keyed.as_ref().expect("a choice was adopted");
        deliver(&record, choice, Some(names), self.outer.clone(), self.sink)
    }

    /// Makes this the choice for objects with these keys, if it agrees with the one before.
    fn adopt(&mut self, record: &Fields, choice: Choice) -> Result<()> {
        let line = record.row.line;
        let keys = |names: &Row, choice: &Choice| {
            let keys = choice
                .source
                .columns()
                .iter()
                .map(|&at| quoted(names.field(at)));
            keys.collect::<Vec<_>>().join(" and ")
        };
        let own = keys(&record.names, &choice);
        match self
            .keyed
            .as_ref()
            .map(|(names, choice)| keys(names, choice))
        {
            Some(earlier) if earlier != own => {
                let cause = format!("the coordinates are in {own} here, but in {earlier} before");
                return Err(Error::invalid(line, cause));
            }
            Some(_) => {}
            None => {
                let is_rival =
                    |&at: &usize| !choice.source.columns().contains(&at) && !self.wanted.is_asked();
                if let Some(list) = self.lists_of_points(record).into_iter().find(is_rival) {
                    let list = quoted(record.names.field(list));
                    let cause = format!(
                        "the points could be in {own} or in the list {list}; \
                         choose the first with --x and --y, or extract the list, as `jq` does"
                    );
                    return Err(Error::fatal(line, cause));
                }
                choice.announce(line, self.sink.warn);
            }
        }
        self.keyed = Some((record.names.clone(), choice));
        Ok(())
    }

    /// The fields that are lists of pairs, or of objects with coordinates.
    fn lists_of_points(&self, record: &Fields) -> Vec<usize> {
        let is_point = |item: Value| {
            let mut inner = Fields::default();
            if item.is_list() {
                return item.items().any(|part| !part.is_scalar()) || item.items().nth(1).is_some();
            }
            let object = Object::of(item);
            holds_geometry(item)
                || object.is_geometry()
                || object.is("Feature")
                || inner.flatten(item, b"").is_ok()
                    && matches!(
                        self.wanted
                            .choose(&Columns::of_record(Some(&inner.names), &inner.row)),
                        Ok(Some(_))
                    )
        };
        let has_points = |&at: &usize| {
            let list = record.values[at];
            is_column(list)
                && list
                    .items()
                    .find(|item| !item.is_null())
                    .is_some_and(is_point)
        };
        (0..record.values.len()).filter(has_points).collect()
    }

    /// Reads an object with no coordinates of its own, such as `{"points": […]}`.
    fn wrapper(&mut self, record: &Fields) -> Result<()> {
        let line = record.row.line;
        match self.lists_of_points(record)[..] {
            [list] => {
                if let Some(names) = record.named("columns").filter(|names| names.is_list()) {
                    self.header = Some(tuple_of(names)?.row);
                }
                let enclosing = self.outer.clone();
                let own = enclosing
                    .clone()
                    .within(Some(&record.names), &record.values);
                self.outer.inherit(&own);
                let outcome = self.each_of(record.values[list]);
                self.outer = enclosing;
                outcome
            }
            [] => self.sink.reject(Error::invalid(
                line,
                format!(
                    "found no coordinates among the keys {}, which --x and --y can name",
                    record.names.quoted()
                ),
            )),
            [first, second, ..] => {
                let [first, second] = [first, second].map(|at| quoted(record.names.field(at)));
                let cause = format!(
                    "the points could be in {first} or in {second}; extract one list, as `jq` does"
                );
                Err(Error::fatal(line, cause))
            }
        }
    }

    /// Reads a list of scalars, such as `[1.5, 2]`.
    fn tuple(&mut self, value: Value) -> Result<()> {
        let record = tuple_of(value)?;
        let (row, line) = (&record.row, record.row.line);
        if self.placed.is_none() {
            let is_text = |value: &Value| matches!(value.source(), [b'"' | b'\'', ..]);
            if self.header.is_none()
                && row.numeric().is_empty()
                && record.values.iter().all(is_text)
                && !record.values.iter().copied().any(holds_geometry)
            {
                self.header = Some(record.row);
                return Ok(());
            }
            let columns = Columns::of_record(self.header.as_ref(), row);
            let choice = self
                .wanted
                .guess(&columns)
                .map_err(|cause| Error::fatal(line, cause))?;
            choice.announce(line, self.sink.warn);
            self.placed = Some((self.header.as_ref().unwrap_or(row).width(), choice));
        }
        let (width, choice) = self.placed.as_ref().expect("a choice was made");
        if row.width() != *width && !self.wanted.by_number() {
            let cause = format!("the list has {} items and not {width}", row.width());
            return self.sink.reject(Error::invalid(line, cause));
        }
        deliver(
            &record,
            choice,
            self.header.as_ref(),
            self.outer.clone(),
            self.sink,
        )
    }
}

fn deliver<'a, C: FromText>(
    record: &Fields<'a>,
    choice: &Choice,
    names: Option<&Row>,
    outer: Sources<'a>,
    sink: &mut Sink<C>,
) -> Result<()> {
    sink.degrees.are_named = choice.are_degrees;
    let tags = outer.within(names, &record.values);
    let value = |column: usize| {
        record
            .values
            .get(column)
            .copied()
            .filter(|value| !value.is_null())
    };
    match choice.source {
        Source::Geometry(column) => match value(column) {
            Some(list) if is_column(list) => tags.each_item(list, sink, |item, sink| {
                sink.geometry(|each| geojson::positions(item, each))
            }),
            Some(geometry) => {
                tags.tag(record.row.line, &mut sink.tagger);
                sink.geometry(|each| geojson::positions(geometry, each))
            }
            None => sink.reject(Error::invalid(
                record.row.line,
                "the record has no geometry",
            )),
        },
        Source::Pair(columns) => match columns.map(value) {
            [Some(xs), Some(ys)] if !xs.is_scalar() && !ys.is_scalar() => {
                zip([xs, ys], choice.dates, &tags, sink)
            }
            _ => {
                let point = choice.point(columns, &record.row, names, sink);
                tags.tag(record.row.line, &mut sink.tagger);
                let outcome = sink.accept(point);
                sink.times.doubts.beside(&record.row, names);
                outcome
            }
        },
    }
}

/// Reads the points of `{"x": […], "y": […]}`.
fn zip<'a, C: FromText>(
    [xs, ys]: [Value<'a>; 2],
    dates: DatesAsX,
    tags: &Sources<'a>,
    sink: &mut Sink<C>,
) -> Result<()> {
    if !xs.keys().eq(ys.keys()) {
        return Err(Error::fatal(
            xs.line(),
            "the lists of x and of y differ in length or in their keys",
        ));
    }
    let mut ys = ys.items();
    tags.each_item(xs, sink, |x, sink| {
        let y = ys.next().map(Value::text).unwrap_or_default();
        let point = sink.point([&x.text(), &y], dates, x.line());
        sink.accept(point)
    })
}

fn stray(scalar: Value) -> Error {
    let cause = match scalar.source() {
        source if source.starts_with(b"...") => {
            let cause = "`...` stands for rows that were left out in printing; \
                         print the array's `tolist()`";
            return Error::fatal(scalar.line(), cause);
        }
        _ if scalar.is_null() => "the item is null, and has no geometry".into(),
        source => format!(
            "expected a pair, an object or a geometry, found {}",
            quoted(source)
        ),
    };
    Error::invalid(scalar.line(), cause)
}
