//! Groups and times in GPX, where elements take the place of columns.
//!
//! A tag's name is that of an element in the point. For a group, an element of the point's
//! track or route comes first, and `track` stands for that track's name or else its number.

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::Event;

use crate::sink::Sink;
use crate::spelling::is_any_of;
use crate::tags::{Tag, TagNames};
use crate::{Error, FromText, Result, limits};

/// The depth of a track, a route or a lone waypoint. The root's is 0.
const TRACK_DEPTH: usize = 1;

/// An element whose text is wanted.
#[derive(Clone, Copy)]
enum Field {
    OfTrack,
    OfPoint(Tag),
}

#[derive(Default)]
pub struct Elements<'a> {
    names: TagNames<'a>,
    /// How many tracks and routes have begun.
    tracks: u64,
    /// What to call the open track or route if it has no name.
    unnamed: Option<String>,
    of_track: Option<Vec<u8>>,
    of_point: [Option<Vec<u8>>; 2],
    /// The wanted element that is open, and its depth.
    open: Option<(Field, usize)>,
}

impl<'a> Elements<'a> {
    pub fn new(names: TagNames<'a>) -> Self {
        Elements {
            names,
            ..Elements::default()
        }
    }

    /// Takes note of an event that has `depth` elements open before it.
    pub fn see(&mut self, event: &Event, depth: usize, in_point: bool, line: u64) -> Result<()> {
        match event {
            Event::Start(tag) => self.start(tag.local_name().as_ref(), depth, in_point),
            Event::End(_) => drop(self.open.take_if(|(_, own)| *own + 1 == depth)),
            Event::Text(text) => self.append(text, line)?,
            Event::CData(text) => self.append(text, line)?,
            Event::GeneralRef(reference) => {
                // Only XML's own entities are known, and any other stays as it was written.
                let name = String::from_utf8_lossy(reference);
                let character = reference
                    .resolve_char_ref()
                    .ok()
                    .flatten()
                    .map(String::from);
                let text = character.or_else(|| resolve_xml_entity(&name).map(String::from));
                self.append(text.unwrap_or_else(|| format!("&{name};")).as_bytes(), line)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// Hands over the tags of the point that has just ended.
    pub fn tag<C: FromText>(&mut self, line: u64, sink: &mut Sink<C>) -> Result<()> {
        sink.tagger.begin(line);
        for (tag, name) in self.names.iter() {
            let own = self.of_point[tag as usize].take();
            let value = match tag {
                Tag::Group if self.is_by_track() => {
                    let unnamed = self.unnamed.as_deref().unwrap_or("waypoints");
                    Some(self.of_track.as_deref().unwrap_or(unnamed.as_bytes()))
                }
                Tag::Group => self.of_track.as_deref().or(own.as_deref()),
                Tag::Time => own.as_deref(),
            };
            let advice = ["; --by track makes a group of each track", ""][tag as usize];
            sink.tag(
                tag,
                value.ok_or_else(|| format!("the point has no element {name:?}{advice}")),
            )?;
        }
        Ok(())
    }

    fn is_by_track(&self) -> bool {
        self.names
            .group
            .is_some_and(|name| is_any_of(name.as_bytes(), &["track", "trk"]))
    }

    fn start(&mut self, element: &[u8], depth: usize, in_point: bool) {
        if depth == TRACK_DEPTH {
            let kind = match element {
                b"trk" => Some("track"),
                b"rte" => Some("route"),
                _ => None,
            };
            self.tracks += u64::from(kind.is_some());
            self.unnamed = kind.map(|kind| format!("{kind} {}", self.tracks));
            self.of_track = None;
        }
        let is_called = |name: &str| is_any_of(element, &[name]);
        let field = if in_point {
            let wanted = self.names.iter().find(|(_, name)| is_called(name));
            wanted.map(|(tag, _)| Field::OfPoint(tag))
        } else {
            let name = if self.is_by_track() {
                Some("name")
            } else {
                self.names.group
            };
            let is_in_track = depth == TRACK_DEPTH + 1 && self.unnamed.is_some();
            (is_in_track && name.is_some_and(is_called)).then_some(Field::OfTrack)
        };
        // Of several elements with one name the first counts.
        if let Some(field) = field.filter(|&field| self.text_of(field).is_none()) {
            *self.text_of(field) = Some(Vec::new());
            self.open = Some((field, depth));
        }
    }

    fn append(&mut self, more: &[u8], line: u64) -> Result<(), Error> {
        let Some(text) = self
            .open
            .and_then(|(field, _)| self.text_of(field).as_mut())
        else {
            return Ok(());
        };
        if text.len() + more.len() > limits::LINE {
            return Err(limits::too_long(line, "this text", limits::LINE));
        }
        text.extend_from_slice(more);
        Ok(())
    }

    fn text_of(&mut self, field: Field) -> &mut Option<Vec<u8>> {
        match field {
            Field::OfTrack => &mut self.of_track,
            Field::OfPoint(tag) => &mut self.of_point[tag as usize],
        }
    }
}
