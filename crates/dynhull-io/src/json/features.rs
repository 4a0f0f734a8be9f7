//! GeoJSON's features, whose properties give the groups and the times.

use super::fields::Fields;
use super::geojson::Object;
use super::tags::{Sources, times_in};
use super::value::Value;
use crate::row::Row;
use crate::sink::Sink;
use crate::{FromText, Result};

/// Reads a feature or a geometry. A property comes before the feature's own `id`.
pub fn read<'a, C: FromText>(
    feature: Value<'a>,
    object: &Object,
    outer: &Sources<'a>,
    sink: &mut Sink<C>,
) -> Result<()> {
    let line = feature.line();
    let (mut sources, mut properties) = (outer.clone(), Fields::default());
    if !sources.is_empty() {
        let member = |name: &[u8]| {
            let mut entries = feature.entries();
            let found = entries.find(|entry| entry.key.is_some_and(|key| *key.text() == *name));
            found.map(|entry| entry.value)
        };
        if let Some(id) = member(b"id") {
            sources = sources.within(Some(&Row::of(line, [&b"id"[..]])), &[id]);
        }
        properties.row.line = line;
        member(b"properties").map_or(Ok(()), |all| properties.flatten(all, b""))?;
        sources = sources.within(Some(&properties.names), &properties.values);
    }
    if sink.times.doubts.minds_lists()
        && sources.has_one_time()
        && let Some(list) = time_for_each_position(&properties, object)
    {
        sink.times.doubts.one_for_a_line(list, line);
    }
    sources.tag(line, &mut sink.tagger);
    sink.geometry(|each| object.positions(line, each))?;
    sink.times
        .doubts
        .beside(&properties.row, Some(&properties.names));
    Ok(())
}

/// The name of a property that has a time for each of a feature's several positions.
fn time_for_each_position<'a>(properties: &'a Fields, feature: &Object) -> Option<&'a [u8]> {
    let named = properties.names.fields().zip(&properties.values);
    let mut lists =
        (named.filter_map(|(name, &value)| Some((name, times_in(name, value)?)))).peekable();
    lists.peek()?;
    let mut positions = 0;
    let counted = feature.positions(0, &mut |_, _| {
        positions += 1;
        Ok(())
    });
    let is_whole =
        |&(_, times): &(_, usize)| counted.is_ok() && positions > 1 && times == positions;
    lists.find(is_whole).map(|(name, _)| name)
}
