//! Groups and times in GPX, where elements take the place of columns.
//!
//! A tag's name is that of a child of the point. For a group, a child of the point's track or
//! route comes first, and `track` stands for that track's name or else its number. A name that
//! GPX does not have may also be that of an extension of the point.

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::Event;

use super::scope::Place;
use crate::spelling::is_any_of;
use crate::tags::{Tag, TagNames, Tagger};
use crate::{Result, limits};

/// The depth of a track, a route or a lone waypoint. The root's is 0.
const TRACK_DEPTH: usize = 1;

/// What GPX itself says of a point or a track. An extension's namesake means something else.
#[rustfmt::skip]
const OWN_NAMES: [&str; 19] = [
    "ele", "time", "magvar", "geoidheight", "name", "cmt", "desc", "src", "link", "sym", "type",
    "fix", "sat", "hdop", "vdop", "pdop", "ageofdgpsdata", "dgpsid", "number",
];

pub struct Elements<'a> {
    names: TagNames<'a>,
    /// How many tracks and routes have begun.
    tracks: u64,
    /// What to call the open track or route if it has no name.
    unnamed: Option<String>,
    /// The text of the point's element for each [`Tag::slot`], and last that of the track's.
    texts: Vec<Option<Vec<u8>>>,
    /// The wanted elements that are open: the place of each in `texts`, and its depth.
    open: Vec<(usize, usize)>,
}

impl<'a> Elements<'a> {
    pub fn new(names: TagNames<'a>) -> Self {
        Elements {
            names,
            tracks: 0,
            unnamed: None,
            texts: vec![None; names.slots() + 1],
            open: Vec::new(),
        }
    }

    /// Takes note of an element that starts inside `depth` others, of which a point may be one.
    pub fn start(
        &mut self,
        element: &[u8],
        place: Place,
        depth: usize,
        point_depth: Option<usize>,
    ) {
        let of_track = self.names.slots();
        if depth == TRACK_DEPTH {
            let kind = match (place, element) {
                (Place::Gpx, b"trk") => Some("track"),
                (Place::Gpx, b"rte") => Some("route"),
                _ => None,
            };
            self.tracks += u64::from(kind.is_some());
            self.unnamed = kind.map(|kind| format!("{kind} {}", self.tracks));
            self.texts[of_track] = None;
        }
        let is_called = |name: &str| {
            is_any_of(element, &[name]) && (place == Place::Gpx || !is_any_of(element, &OWN_NAMES))
        };
        if let Some(point_depth) = point_depth {
            if depth == point_depth + 1 || place == Place::Extension {
                for (tag, _) in self.names.iter().filter(|(_, name)| is_called(name)) {
                    self.keep(tag.slot(), depth);
                }
            }
        } else if depth == TRACK_DEPTH + 1 && self.unnamed.is_some() {
            let name = self.is_by_track().then_some("name").or(self.names.group);
            if name.is_some_and(is_called) {
                self.keep(of_track, depth);
            }
        }
    }

    /// Takes note of the end of the element that started inside `depth` others.
    pub fn end(&mut self, depth: usize) {
        self.open.retain(|&(_, own)| own != depth);
    }

    /// Takes note of the text that an event has.
    pub fn see(&mut self, event: &Event, line: u64) -> Result<()> {
        match event {
            Event::Text(text) => self.append(text, line),
            Event::CData(text) => self.append(text, line),
            Event::GeneralRef(reference) => {
                // Only XML's own entities are known, and any other stays as it was written.
                let name = String::from_utf8_lossy(reference);
                let character = reference.resolve_char_ref().ok().flatten();
                let text = (character.map(String::from))
                    .or_else(|| resolve_xml_entity(&name).map(String::from));
                self.append(text.unwrap_or_else(|| format!("&{name};")).as_bytes(), line)
            }
            _ => Ok(()),
        }
    }

    /// Hands over the tags of the point that has just ended.
    pub fn tag(&mut self, line: u64, tagger: &mut Tagger) {
        tagger.begin(line);
        for (tag, name) in self.names.iter() {
            let own = self.texts[tag.slot()].take();
            let of_track = self.texts[self.names.slots()].as_deref();
            let (value, advice) = match tag {
                Tag::Group if self.is_by_track() => {
                    let unnamed = self.unnamed.as_deref().unwrap_or("waypoints");
                    (of_track.or(Some(unnamed.as_bytes())), "")
                }
                Tag::Group => (
                    of_track.or(own.as_deref()),
                    "; --by track makes a group of each track",
                ),
                Tag::Time(_) => (own.as_deref(), ""),
            };
            let absent = || format!("the point has no element {name:?}{advice}");
            tagger.push(tag, value.ok_or_else(absent));
        }
    }

    fn is_by_track(&self) -> bool {
        self.names
            .group
            .is_some_and(|name| is_any_of(name.as_bytes(), &["track", "trk"]))
    }

    /// Of several elements with one name the first counts.
    fn keep(&mut self, slot: usize, depth: usize) {
        if self.texts[slot].is_none() {
            self.texts[slot] = Some(Vec::new());
            self.open.push((slot, depth));
        }
    }

    fn append(&mut self, more: &[u8], line: u64) -> Result<()> {
        for &(slot, _) in &self.open {
            let text = self.texts[slot].get_or_insert_default();
            if text.len() + more.len() > limits::LINE {
                return Err(limits::too_long(line, "this text", limits::LINE));
            }
            text.extend_from_slice(more);
        }
        Ok(())
    }
}
