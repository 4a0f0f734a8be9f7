//! An object or a list of scalars as a row of named fields.

use super::geojson::Object;
use super::holds_geometry;
use super::value::Value;
use crate::row::Row;
use crate::spelling::{count, is_any_of};
use crate::{Result, limits};

/// The fields of an object or of a list of scalars.
#[derive(Default)]
pub struct Fields<'a> {
    /// A field of an inner object is named as `location.lat` is.
    pub names: Row,
    pub row: Row,
    pub values: Vec<Value<'a>>,
}

impl<'a> Fields<'a> {
    pub fn push(&mut self, name: &[u8], value: Value<'a>) -> Result<()> {
        const ENOUGH: usize = 256;
        if self.values.len() == limits::COLUMNS {
            return Err(limits::too_wide(self.row.line));
        }
        // Of what may be large, the row needs only enough to tell what it is.
        let text = value.text();
        let is_cut = text.len() > ENOUGH && (!value.is_scalar() || holds_geometry(value));
        self.row.push(if is_cut { &text[..ENOUGH] } else { &text });
        self.names.push(name);
        self.values.push(value);
        Ok(())
    }

    pub fn flatten(&mut self, object: Value<'a>, prefix: &[u8]) -> Result<()> {
        const LONGEST_NAME: usize = 256;
        for entry in object.entries() {
            let key = entry.key.map(Value::text).unwrap_or_default();
            let mut name = [prefix, &key[..key.len().min(LONGEST_NAME)]].concat();
            let value = entry.value;
            if !value.is_object()
                || is_column(value)
                || Object::of(value).is_geometry()
                || name.len() > LONGEST_NAME
            {
                self.push(&name, value)?;
            } else if name == b"properties" {
                self.flatten(value, b"")?;
            } else {
                name.push(b'.');
                self.flatten(value, &name)?;
            }
        }
        Ok(())
    }

    pub fn named(&self, name: &str) -> Option<Value<'a>> {
        let at = self.names.fields().position(|own| is_any_of(own, &[name]));
        at.map(|at| self.values[at])
    }
}

/// Whether the value is a list, or an object whose keys are row numbers, as pandas writes them.
pub fn is_column(value: Value) -> bool {
    let is_number = |key: Value| count(&key.text()).is_some();
    value.is_list()
        || value.is_object()
            && value
                .entries()
                .all(|entry| entry.key.is_some_and(is_number))
}

pub fn tuple_of(list: Value) -> Result<Fields> {
    let mut record = Fields::default();
    record.row.line = list.line();
    list.items().try_for_each(|item| record.push(b"", item))?;
    Ok(record)
}
