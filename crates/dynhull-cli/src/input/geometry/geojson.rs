//! GeoJSON: one object, a sequence of them, or an array of them.

use dynhull::Point;
use geojson::{Feature, GeoJson, Geometry, GeometryValue, Position};

use super::super::error::quoted;
use super::super::number::Numbers;
use super::super::text::count_lines;
use super::{Error, FromText, Piece, Result, Sink, Text, Token};

/// Starts each object of a GeoJSON text sequence (RFC 8142).
const RECORD_SEPARATOR: u8 = 0x1e;

pub fn begins(start: &[u8]) -> bool {
    match start.trim_ascii_start() {
        [b'{' | RECORD_SEPARATOR, ..] => true,
        // "[Stations]" is the title of a table.
        [b'[', rest @ ..] => matches!(rest.trim_ascii_start(), [] | [b'{' | b'[' | b']', ..]),
        _ => false,
    }
}

pub fn read<C: FromText>(text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
    while let Some(first) = text.skip_between(&[RECORD_SEPARATOR, b','])? {
        match first {
            b'{' => read_document(text, sink)?,
            b'[' => {
                text.consume(1);
                read_elements(text, sink)?;
                text.consume(1);
            }
            _ => return Err(not_an_object(text)?),
        }
    }
    Ok(())
}

/// Reads an outermost object. Its features, if it has any, are read one by one and not kept.
fn read_document<C: FromText>(text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
    let (mut piece, mut lexer) = (Piece::at(text.line()), Lexer::default());
    let mut is_collection = false;
    loop {
        piece.extend(text, Some(1), |byte| lexer.token(byte))?;
        if piece.nesting.depth == 0 {
            break;
        }
        if opens_features(&piece.bytes) {
            is_collection = true;
            read_elements(text, sink)?;
        }
    }
    if !is_collection {
        let points = points_of(&piece, &mut sink.numbers);
        return sink.accept(points);
    }
    let cause = match parse(&piece.bytes) {
        Ok(GeoJson::FeatureCollection(_)) => return Ok(()),
        Ok(_) => "only a FeatureCollection may have \"features\"".to_owned(),
        Err((_, cause)) => format!("in the FeatureCollection that starts here: {cause}"),
    };
    Err(Error::fatal(piece.line, cause))
}

fn opens_features(bytes: &[u8]) -> bool {
    let before = |bytes, end: &[u8]| <[u8]>::trim_ascii_end(bytes).strip_suffix(end);
    before(bytes, b"[")
        .and_then(|rest| before(rest, b":"))
        .is_some_and(|rest| before(rest, b"\"features\"").is_some())
}

/// Reads the objects of an array, and stops before its closing bracket.
fn read_elements<C: FromText>(text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
    loop {
        match text.skip_between(b",")? {
            Some(b']') => return Ok(()),
            Some(b'{') => {}
            Some(_) => return Err(not_an_object(text)?),
            None => {
                return Err(Error::fatal(
                    text.line() - 1,
                    "the input ends inside an array",
                ));
            }
        }
        let (mut piece, mut lexer) = (Piece::at(text.line()), Lexer::default());
        piece.extend(text, None, |byte| lexer.token(byte))?;
        let points = points_of(&piece, &mut sink.numbers);
        sink.accept(points)?;
    }
}

fn not_an_object(text: &mut Text) -> Result<Error> {
    let found = quoted(text.peek_start()?);
    Ok(Error::fatal(
        text.line(),
        format!("expected a GeoJSON object, found {found}"),
    ))
}

fn points_of<C: FromText>(piece: &Piece, numbers: &mut Numbers) -> Result<Vec<Point<C>>> {
    let object = parse(&with_offsets_for_numbers(&piece.bytes)).map_err(|fault| {
        // A message about the original text quotes the user's numbers, not their offsets.
        let (lines_in, cause) = parse(&piece.bytes).err().unwrap_or(fault);
        Error::invalid(piece.line + lines_in, format!("invalid GeoJSON: {cause}"))
    })?;
    let geometry_of = |feature| {
        let missing = || Error::invalid(piece.line, "the feature has no geometry");
        Option::as_ref(feature).ok_or_else(missing)
    };
    let mut positions = Vec::new();
    match &object {
        GeoJson::Geometry(geometry) => gather(geometry, &mut positions),
        GeoJson::Feature(Feature { geometry, .. }) => {
            gather(geometry_of(geometry)?, &mut positions)
        }
        GeoJson::FeatureCollection(collection) => {
            for feature in &collection.features {
                gather(geometry_of(&feature.geometry)?, &mut positions);
            }
        }
    }
    let (mut line, mut counted) = (piece.line, 0);
    let points = positions.into_iter().map(|position| {
        let &[x, y, ..] = position.as_slice() else {
            return Err(Error::invalid(
                line,
                "a position has fewer than two numbers",
            ));
        };
        let offsets = [x as usize, y as usize];
        // Positions come in the order of the text.
        line += count_lines(&piece.bytes[counted..offsets[0]]);
        counted = offsets[0];
        numbers.point(
            offsets.map(|offset| number_at(&piece.bytes[offset..])),
            line,
        )
    });
    points.collect()
}

/// An error is the number of lines before the fault, and its cause.
fn parse(bytes: &[u8]) -> Result<GeoJson, (u64, String)> {
    serde_json::from_str(&String::from_utf8_lossy(bytes)).map_err(|error| {
        const MOST_CHARACTERS: usize = 200;
        let message = error.to_string();
        let cause = message
            .rsplit_once(" at line ")
            .map_or(&*message, |(cause, _)| cause);
        let cause = cause.chars().filter(|character| !character.is_control());
        let mut cause: String = cause.take(MOST_CHARACTERS).collect();
        if str::from_utf8(bytes).is_err() {
            cause += " (the text is not UTF-8, and may need --encoding)";
        }
        (error.line().saturating_sub(1) as u64, cause)
    })
}

fn gather<'a>(geometry: &'a Geometry, positions: &mut Vec<&'a Position>) {
    use GeometryValue::*;
    match &geometry.value {
        Point { coordinates } => positions.push(coordinates),
        MultiPoint { coordinates } | LineString { coordinates } => positions.extend(coordinates),
        MultiLineString { coordinates } | Polygon { coordinates } => {
            positions.extend(coordinates.iter().flatten());
        }
        MultiPolygon { coordinates } => positions.extend(coordinates.iter().flatten().flatten()),
        GeometryCollection { geometries } => {
            geometries
                .iter()
                .for_each(|member| gather(member, positions));
        }
    }
}

/// The same JSON with each number replaced by its place in the text, which `f64` holds exactly.
fn with_offsets_for_numbers(bytes: &[u8]) -> Vec<u8> {
    let mut rewritten = Vec::with_capacity(bytes.len());
    let (mut lexer, mut offset) = (Lexer::default(), 0);
    while let Some(&byte) = bytes.get(offset) {
        if matches!((&lexer, byte), (Lexer::Outside, b'-' | b'0'..=b'9')) {
            rewritten.extend_from_slice(itoa::Buffer::new().format(offset).as_bytes());
            offset += number_at(&bytes[offset..]).len();
        } else {
            lexer.token(byte);
            rewritten.push(byte);
            offset += 1;
        }
    }
    rewritten
}

fn number_at(bytes: &[u8]) -> &[u8] {
    let belongs = |byte: &&u8| byte.is_ascii_digit() || b"+-.eE".contains(byte);
    &bytes[..bytes.iter().take_while(belongs).count()]
}

/// Tells JSON's punctuation from the contents of its strings.
#[derive(Default)]
enum Lexer {
    #[default]
    Outside,
    InString,
    AfterBackslash,
}

impl Lexer {
    fn token(&mut self, byte: u8) -> Token {
        match (&*self, byte) {
            (Lexer::Outside, b'{' | b'[') => return Token::Open,
            (Lexer::Outside, b'}' | b']') => return Token::Close,
            (Lexer::Outside, b'"') | (Lexer::AfterBackslash, _) => *self = Lexer::InString,
            (Lexer::InString, b'"') => *self = Lexer::Outside,
            (Lexer::InString, b'\\') => *self = Lexer::AfterBackslash,
            _ => {}
        }
        Token::Other
    }
}
