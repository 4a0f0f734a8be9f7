//! JSON, GeoJSON, and lists and tuples as Python prints them.
//!
//! Lists of lists or of objects, and the features of a collection, are read one item at
//! a time, so they may be of any length. Each item is cut out whole, and then parsed.

mod features;
mod fields;
mod geojson;
mod records;
mod tags;
mod value;

use super::columns::Wanted;
use super::piece::{Piece, Token};
use super::row::Row;
use super::sink::{Positions, Sink};
use super::spelling::resembles_number;
use super::text::Text;
use super::{Error, FromText, Result, cell, limits};
use records::Records;
use value::{Document, closing_bracket, closing_quote, is_in_word};

/// Starts each object of a GeoJSON text sequence (RFC 8142).
const RECORD_SEPARATOR: u8 = 0x1e;

/// Whether the first line of an input starts such a text. Tables have titles like
/// `[Stations]` and `(2024 survey)`, and first fields like `(1)` and `{3F2504E0-4F89}`.
pub fn begins(start: &[u8]) -> bool {
    let start = start.trim_ascii();
    let (name, rest) = split_word(start);
    let inner = match rest {
        [RECORD_SEPARATOR, ..] => return true,
        [b'[' | b'(' | b'{', inner @ ..] if name.is_empty() => inner.trim_ascii_start(),
        // WKT has such calls too, and is not ours.
        [b'(', inner @ ..] if name[0].is_ascii_alphabetic() => {
            let (argument, after) = split_word(inner);
            return inner.starts_with(b"[") || (argument == b"x" && after.starts_with(b"="));
        }
        _ => return name.starts_with(&[RECORD_SEPARATOR]),
    };
    let (mut lexer, mut depth) = (Lexer::default(), 0);
    let end = start.iter().position(|&byte| {
        match lexer.token(byte) {
            Token::Open => depth += 1,
            Token::Close => depth -= 1,
            _ => {}
        }
        depth == 0
    });
    let after = end.map_or(&[][..], |end| &start[end + 1..]);
    let next = after.iter().find(|byte| !b" \t,;".contains(byte));
    let (word, after_word) = split_word(inner);
    let is_item = match (word, after_word) {
        ([], [b',', ..]) => false,
        ([], _) | (_, [b'(', ..]) => true,
        (_, [b':', ..]) => start[0] == b'{',
        _ => {
            let second = after_word.iter().position(|byte| !b" \t,".contains(byte));
            let second = second.map(|at| &after_word[at..]);
            resembles_number(word)
                && second.is_none_or(|second| match split_word(second) {
                    ([], rest) => !matches!(rest, [b']' | b')' | b'}', ..]),
                    (word, _) => resembles_number(word),
                })
        }
    };
    // 0xef starts the byte-order mark of a file that was joined on.
    is_item && next.is_none_or(|next| b"[({#\x1a\x1e\xef".contains(next))
}

fn split_word(bytes: &[u8]) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.iter().take_while(|&&byte| is_in_word(byte)).count())
}

/// Whether a field starts like a GeoJSON geometry or feature.
pub fn begins_geometry(field: &[u8]) -> bool {
    let start = &field[..field.len().min(256)];
    let has = |key: &str| memchr::memmem::find(start, key.as_bytes()).is_some();
    field.starts_with(b"{")
        && (has("type") && (has("coordinates") || has("geometr"))
            || field
                .get(2..)
                .is_some_and(|key| key.starts_with(b"coordinates")))
}

/// Hands over the positions of one GeoJSON geometry that starts on `line`.
pub fn positions(bytes: &[u8], line: u64, each: &mut Positions) -> Result<()> {
    let document = Document::new(bytes, line);
    geojson::Object::of(document.root()?).positions(line, each)
}

/// `header` names the items of lists such as `[1.5, 2]`.
pub fn read<C: FromText>(
    text: &mut Text,
    header: Option<Row>,
    wanted: Wanted,
    sink: &mut Sink<C>,
) -> Result<()> {
    let mut stream = Stream {
        text,
        records: Records::new(header, wanted, sink),
    };
    while let Some(first) = stream.text.skip_between(&[RECORD_SEPARATOR, b',', b';'])? {
        stream.item(first, 0)?;
    }
    Ok(())
}

struct Stream<'a, 'b, 'c, C> {
    text: &'a mut Text<'b>,
    records: Records<'a, 'c, C>,
}

impl<C: FromText> Stream<'_, '_, '_, C> {
    /// Reads the value that starts with the byte `first`, inside `depth` lists.
    fn item(&mut self, first: u8, depth: usize) -> Result<()> {
        let mut piece = Piece::at(self.text.line());
        if matches!(first, b']' | b')' | b'}') {
            return Err(Error::fatal(
                piece.line,
                "a bracket closes here that is not open",
            ));
        }
        if let Some(closer) = closing_bracket(first) {
            self.text.consume(1);
            if matches!(self.text.skip_between(b"")?, Some(b'[' | b'(' | b'{')) {
                self.items(closer, depth + 1)?;
                self.text.consume(1);
                return Ok(());
            }
            // The line breaks that were passed still count, but need no room.
            piece = Piece {
                line: self.text.line(),
                bytes: vec![first],
                depth: 1,
            };
        }
        let (mut lexer, mut is_collection) = (Lexer::default(), false);
        loop {
            piece.extend(self.text, |byte, depth| match lexer.token(byte) {
                Token::Open if depth == 1 && first == b'{' => Token::Pause,
                token => token,
            })?;
            if piece.depth == 0 {
                break;
            }
            // A record may have features too, as numbers or words.
            if opens_features(&piece.bytes)
                && matches!(self.text.skip_between(b"")?, Some(b'{' | b'n'))
            {
                is_collection = true;
                self.items(b']', depth + 2)?;
            }
        }
        let document = Document::new(
            piece.bytes.strip_suffix(b",").unwrap_or(&piece.bytes),
            piece.line,
        );
        match document.root() {
            Ok(root) if is_collection && geojson::Object::of(root).has_positions() => Err(
                Error::fatal(piece.line, "only a FeatureCollection may have \"features\""),
            ),
            Ok(_) if is_collection => Ok(()),
            Ok(root) => self.records.read(root),
            Err(Error::Invalid { cause, .. }) if is_collection => Err(Error::fatal(
                piece.line,
                format!("in the FeatureCollection that starts here: {cause}"),
            )),
            Err(error) => self.records.sink.reject(error),
        }
    }

    /// Reads the items of a list, and stops before its closing bracket.
    fn items(&mut self, closer: u8, depth: usize) -> Result<()> {
        if depth > limits::NESTING {
            return Err(limits::too_deep(self.text.line()));
        }
        loop {
            match self.text.skip_between(b",")? {
                Some(byte) if byte == closer => return Ok(()),
                Some(first) => self.item(first, depth)?,
                None => {
                    return Err(Error::fatal(
                        self.text.line() - 1,
                        "the input ends inside a list",
                    ));
                }
            }
        }
    }
}

fn opens_features(bytes: &[u8]) -> bool {
    let before = |bytes, end: &[u8]| <[u8]>::trim_ascii_end(bytes).strip_suffix(end);
    let key = before(bytes, b"[").and_then(|rest| before(rest, b":"));
    key.is_some_and(|key| {
        before(key, b"\"features\"")
            .or(before(key, b"'features'"))
            .is_some()
    })
}

/// Whether the value is a string that holds a geometry.
fn holds_geometry(value: value::Value) -> bool {
    value.is_scalar() && cell::begins(&value.text())
}

/// Tells punctuation from the contents of strings.
#[derive(Default)]
struct Lexer {
    /// What ends the string that is open.
    quote: Option<u8>,
    is_escaped: bool,
}

impl Lexer {
    fn token(&mut self, byte: u8) -> Token {
        match (self.quote, byte) {
            (None, b'{' | b'[' | b'(') => return Token::Open,
            (None, b'}' | b']' | b')') => return Token::Close,
            (None, b',' | b'\n') => return Token::Break,
            (None, _) => self.quote = closing_quote(byte),
            _ if self.is_escaped => self.is_escaped = false,
            (Some(quote), _) if byte == quote => self.quote = None,
            _ => self.is_escaped = byte == b'\\',
        }
        Token::Other
    }
}
