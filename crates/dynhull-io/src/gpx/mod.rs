//! GPX: every waypoint, route point and track point. No entity is ever expanded or fetched.

mod scope;
mod tags;

use std::io::{self, BufRead, Read};

use quick_xml::NsReader;
use quick_xml::events::{BytesStart, Event};

use super::error::quoted;
use super::sink::Sink;
use super::spelling::is_any_of;
use super::text::Text;
use super::{Error, FromText, Result, foreign, limits};
use scope::{Place, Scope};

/// Whether this is XML of any kind. `<x> <y>` is the header of a table.
pub fn begins(start: &[u8]) -> bool {
    let Some(tag) = start.trim_ascii_start().strip_prefix(b"<") else {
        return false;
    };
    let name = tag
        .split(|byte| b" \t>/".contains(byte))
        .next()
        .unwrap_or(tag);
    matches!(tag, [b'?' | b'!', ..])
        || is_any_of(name, &["gpx", "kml", "osm", "svg", "html", "table"])
        || memchr::memmem::find(tag, b" xmlns").is_some()
}

/// A point whose element is still open.
struct Waypoint {
    line: u64,
    depth: usize,
    /// Longitude and latitude.
    position: Result<[Vec<u8>; 2]>,
}

pub fn read<C: FromText>(text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
    sink.numbers.require_decimal_points();
    sink.degrees.are_named = [true; 2];
    let mut reader = NsReader::from_reader(Bounded { text, taken: 0 });
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut depth, mut has_root) = (Vec::new(), 0, false);
    let mut open: Option<Waypoint> = None;
    let mut elements = tags::Elements::new(sink.tagger.names);
    let mut scope = Scope::default();
    loop {
        buffer.clear();
        reader.get_mut().taken = 0;
        let line = reader.get_ref().text.line();
        let event = reader.read_event_into(&mut buffer);
        if reader.get_ref().taken > limits::GEOMETRY {
            return Err(limits::too_long(line, "this tag or text", limits::GEOMETRY));
        }
        let event = event.map_err(|error| malformed(line, error))?;
        elements.see(&event, line)?;
        match event {
            Event::Start(_) if depth == limits::NESTING => return Err(limits::too_deep(line)),
            Event::Start(tag) => {
                scope::check_size(&tag, line)?;
                let (namespace, name) = reader.resolve_element(tag.name());
                let place = scope.enter(&tag, &namespace, depth);
                elements.start(
                    name.as_ref(),
                    place,
                    depth,
                    open.as_ref().map(|open| open.depth),
                );
                match (depth, name.as_ref()) {
                    (0, b"gpx") => has_root = true,
                    (0, root) => return Err(foreign::xml(line, root)),
                    (_, b"wpt" | b"rtept" | b"trkpt") if place == Place::Gpx && open.is_none() => {
                        let position = position(&tag, line);
                        open = Some(Waypoint {
                            line,
                            depth,
                            position,
                        });
                    }
                    _ => {}
                }
                depth += 1;
            }
            Event::End(_) => {
                depth -= 1;
                scope.leave(depth);
                elements.end(depth);
                if let Some(Waypoint { line, position, .. }) =
                    open.take_if(|open| open.depth == depth)
                {
                    let point = position.and_then(|[x, y]| sink.numbers.point([&x, &y], line));
                    elements.tag(line, &mut sink.tagger);
                    sink.accept(point)?;
                }
            }
            Event::Text(stray) if depth == 0 && !super::decode::all_blank(&stray) => {
                let cause = format!("invalid XML: {} is outside any element", quoted(&stray));
                return Err(Error::fatal(line, cause));
            }
            Event::Eof if depth == 0 && has_root => return Ok(()),
            Event::Eof => return Err(Error::fatal(line - 1, "the XML is cut short")),
            _ => {}
        }
    }
}

fn position(tag: &BytesStart, line: u64) -> Result<[Vec<u8>; 2]> {
    const NAMES: [&str; 2] = ["lon", "lat"];
    let mut values = [None, None];
    // The reader's own check for repeated names takes quadratic time.
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| malformed(line, error.into()))?;
        if let Some(axis) = NAMES
            .iter()
            .position(|name| name.as_bytes() == attribute.key.as_ref())
            && values[axis].replace(attribute.value.into_owned()).is_some()
        {
            return Err(Error::invalid(
                line,
                format!("the point has {} twice", NAMES[axis]),
            ));
        }
    }
    match values {
        [Some(x), Some(y)] => Ok([x, y]),
        _ => Err(Error::invalid(line, "the point lacks lat or lon")),
    }
}

fn malformed(line: u64, error: quick_xml::Error) -> Error {
    match error {
        quick_xml::Error::Io(error) => io::Error::new(error.kind(), error.to_string()).into(),
        error => {
            let message = error.to_string();
            let shown = message.chars().filter(|character| !character.is_control());
            Error::fatal(
                line,
                format!("invalid XML: {}", String::from_iter(shown.take(200))),
            )
        }
    }
}

/// The text, which seems to end once a single event has taken more than the limit.
struct Bounded<'a, 'b> {
    text: &'a mut Text<'b>,
    taken: usize,
}

impl BufRead for Bounded<'_, '_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.taken > limits::GEOMETRY {
            return Ok(&[]);
        }
        self.text.chunk().map_err(|error| match error {
            Error::Io(error) => error,
            error => io::Error::other(error),
        })
    }

    fn consume(&mut self, length: usize) {
        self.taken += length;
        self.text.consume(length);
    }
}

impl Read for Bounded<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}
