//! Well-known text: any number of geometries, each perhaps with PostGIS's `SRID=…;` before it.
//!
//! The parser is our own so that it builds no tree, and hands on each number as its text.

use crate::error::quoted;
use crate::piece::{Piece, Token};
use crate::sink::{Positions, Sink};
use crate::spelling::{is_any_of, resembles_number};
use crate::text::Text;
use crate::{Error, FromText, Result, limits};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Point,
    MultiPoint,
    /// Lists of positions, inside this many more brackets.
    Lists(usize),
    Collection,
    /// A collection whose members need no keyword, and then are of the kind `Lists` of this.
    Compound(usize),
    Arc,
}

const KINDS: [(&str, Kind); 17] = [
    ("POINT", Kind::Point),
    ("LINESTRING", Kind::Lists(0)),
    ("POLYGON", Kind::Lists(1)),
    ("MULTIPOINT", Kind::MultiPoint),
    ("MULTILINESTRING", Kind::Lists(1)),
    ("MULTIPOLYGON", Kind::Lists(2)),
    ("GEOMETRYCOLLECTION", Kind::Collection),
    ("GEOMCOLLECTION", Kind::Collection),
    ("LINEARRING", Kind::Lists(0)),
    ("TRIANGLE", Kind::Lists(1)),
    ("TIN", Kind::Lists(2)),
    ("POLYHEDRALSURFACE", Kind::Lists(2)),
    ("COMPOUNDCURVE", Kind::Compound(0)),
    ("CURVEPOLYGON", Kind::Compound(0)),
    ("MULTICURVE", Kind::Compound(0)),
    ("MULTISURFACE", Kind::Compound(1)),
    ("CIRCULARSTRING", Kind::Arc),
];

pub fn begins(start: &[u8]) -> bool {
    let mut words = Words::new(start, 0);
    // "Point (deg)" is the name of a column.
    words.heading().is_some()
        && match words.next() {
            b"(" => match words.next() {
                b"" | b"(" => true,
                word => resembles_number(word) || kind_of(word).is_some() || is_empty(word),
            },
            word => is_empty(word),
        }
}

/// The length of the geometry that the bytes start with, if it ends within them.
pub fn length(bytes: &[u8]) -> Option<usize> {
    let (mut words, mut depth) = (Words::new(bytes, 0), 0_usize);
    begins(bytes).then_some(())?;
    loop {
        let word = words.next();
        match word {
            b"" => return None,
            b"(" => depth += 1,
            b")" => depth = depth.checked_sub(1)?,
            _ => {}
        }
        if depth == 0 && (word == b")" || is_empty(word)) {
            return Some(bytes.len() - words.rest.len());
        }
    }
}

/// Whether the text goes on with geometries alone, and not with a table that has some.
pub fn is_next(text: &mut Text) -> Result<bool> {
    let mut start = text.peek_start()?.to_vec();
    let mut ahead = 0;
    while lacks_body(&start)
        && ahead < 1024
        && let Some(end) = text.end_of_line(ahead)?
    {
        ahead = end;
        start.push(b'\n');
        start.extend(text.peek_start_at(ahead)?);
    }
    let after = &start[length(&start).unwrap_or(start.len())..];
    let mut others = after
        .split(|byte| b" \t,;|".contains(byte))
        .filter(|word| !word.is_empty());
    let has_columns = others.next().is_some_and(|word| {
        let keyword = word.split(|&byte| byte == b'(').next().unwrap_or(word);
        // The end of what was peeked may have cut a keyword short.
        start.len() < 500
            && kind_of(keyword).is_none()
            && !word.starts_with(b"#")
            && without_prefix(word, "SRID=").is_none()
    });
    Ok(begins(&start) && !has_columns)
}

pub fn read<C: FromText>(text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
    let token_of = |byte, _| match byte {
        b'(' => Token::Open,
        b')' => Token::Close,
        b'\n' => Token::Break,
        _ => Token::Other,
    };
    while text.skip_between(b",;")?.is_some() {
        let mut piece = Piece::at(text.line());
        piece.extend(text, token_of)?;
        // A piece never takes a bracket that it did not open, so that ends the search for a body.
        while piece.bytes.len() < 1024
            && lacks_body(&piece.bytes)
            && !matches!(text.chunk()?, [] | [b')', ..])
        {
            piece.extend(text, token_of)?;
        }
        sink.tagger.begin(piece.line);
        sink.geometry(|each| positions(piece.bytes.trim_ascii_end(), piece.line, each))?;
    }
    Ok(())
}

/// Whether the bytes are a keyword whose brackets must be on a later line.
fn lacks_body(bytes: &[u8]) -> bool {
    let mut words = Words::new(bytes, 0);
    let is_prefix = words.peek().is_empty() && !bytes.trim_ascii().is_empty();
    is_prefix || (words.heading().is_some() && words.next().is_empty())
}

/// Hands over the positions of one geometry that starts on `line`.
pub fn positions(bytes: &[u8], line: u64, each: &mut Positions) -> Result<()> {
    let mut parser = Parser {
        words: Words::new(bytes, line),
        each,
        depth: 0,
        is_measured: false,
    };
    parser.geometry()?;
    match parser.words.next() {
        b"" => Ok(()),
        word => Err(parser.unexpected(word)),
    }
}

struct Parser<'a, 'b> {
    words: Words<'a>,
    each: &'a mut Positions<'b>,
    depth: usize,
    /// Whether a keyword had `ZM`, and so announced four numbers to a position.
    is_measured: bool,
}

impl Parser<'_, '_> {
    fn geometry(&mut self) -> Result<()> {
        let keyword = self.words.peek();
        let (kind, is_measured) = self
            .words
            .heading()
            .ok_or_else(|| self.unexpected(keyword))?;
        self.is_measured |= is_measured;
        if kind == Kind::Point && self.depth == 0 && is_empty(self.words.peek()) {
            return Err(self.fault("the point is empty"));
        }
        self.body(kind)
    }

    fn body(&mut self, kind: Kind) -> Result<()> {
        match self.words.next() {
            word if is_empty(word) => return Ok(()),
            b"(" if self.depth == limits::NESTING => return Err(limits::too_deep(self.words.line)),
            b"(" => self.depth += 1,
            word => return Err(self.unexpected(word)),
        }
        let (mut positions, mut of_four) = (0, 0);
        loop {
            let next = self.words.peek();
            let is_body = || next == b"(" || is_empty(next);
            match kind {
                Kind::Arc => {
                    return Err(self.fault(
                        "a CIRCULARSTRING is a curve, whose hull is no polygon; \
                         turn it into lines first, as `ST_CurveToLine` does",
                    ));
                }
                Kind::MultiPoint if is_body() => self.body(Kind::Point)?,
                Kind::Point | Kind::MultiPoint | Kind::Lists(0) => {
                    of_four += usize::from(self.position()? == 4);
                    positions += 1;
                }
                Kind::Lists(more) => self.body(Kind::Lists(more - 1))?,
                Kind::Compound(more) if is_body() => self.body(Kind::Lists(more))?,
                Kind::Collection | Kind::Compound(_) => self.geometry()?,
            }
            match self.words.next() {
                b"," if kind != Kind::Point => {}
                b")" => break,
                word => return Err(self.unexpected(word)),
            }
        }
        // Four numbers with no `ZM` may be two positions that lack their comma.
        let is_lone = positions == 1 && kind == Kind::Lists(0);
        if of_four > 0 && !self.is_measured && (of_four < positions || is_lone) {
            return Err(self.fault("a position has more than 3 numbers, so a comma may be missing"));
        }
        self.depth -= 1;
        Ok(())
    }

    /// Returns how many numbers the position has.
    fn position(&mut self) -> Result<usize> {
        let (mut numbers, mut found): ([&[u8]; 4], _) = ([b""; 4], 0);
        while !matches!(self.words.peek(), b"" | b"(" | b")" | b",") {
            let word = self.words.next();
            if word[0].is_ascii_alphabetic() && !resembles_number(word) {
                return Err(self.unexpected(word));
            }
            *numbers
                .get_mut(found)
                .ok_or_else(|| self.fault("a position has more than 4 numbers"))? = word;
            found += 1;
        }
        match found {
            0 => Err(self.unexpected(self.words.peek())),
            1 => Err(self.fault("a position has only one number")),
            _ => (self.each)([numbers[0], numbers[1]], self.words.line).map(|()| found),
        }
    }

    fn unexpected(&self, word: &[u8]) -> Error {
        match word {
            b"" if self.depth > 0 => self.fault("a bracket is never closed"),
            b"" => self.fault("invalid WKT: the geometry has no positions"),
            _ => self.fault(&format!("invalid WKT: unexpected {}", quoted(word))),
        }
    }

    fn fault(&self, cause: &str) -> Error {
        Error::invalid(self.words.line, cause)
    }
}

/// Words, numbers and single punctuation marks. The end is an empty word.
struct Words<'a> {
    /// What follows the last word that was taken.
    rest: &'a [u8],
    /// The line of that word.
    line: u64,
    /// The next word, and the length of the white space before it.
    ahead: (&'a [u8], usize),
}

impl<'a> Words<'a> {
    fn new(bytes: &'a [u8], line: u64) -> Self {
        let rest = without_reference_system(bytes);
        Words {
            rest,
            line,
            ahead: first_word(rest),
        }
    }

    fn peek(&self) -> &'a [u8] {
        self.ahead.0
    }

    fn next(&mut self) -> &'a [u8] {
        let (word, gap) = self.ahead;
        self.line += self.rest[..gap]
            .iter()
            .filter(|&&byte| byte == b'\n')
            .count() as u64;
        self.rest = &self.rest[gap + word.len()..];
        self.ahead = first_word(self.rest);
        word
    }

    /// Takes a keyword with its dimensions, and tells whether they are `ZM`.
    fn heading(&mut self) -> Option<(Kind, bool)> {
        let mut last = self.next();
        let kind = kind_of(last)?;
        while is_dimension(self.peek()) {
            last = self.next();
        }
        Some((kind, matches!(last, [.., b'Z' | b'z', b'M' | b'm'])))
    }
}

fn first_word(bytes: &[u8]) -> (&[u8], usize) {
    let rest = bytes.trim_ascii_start();
    let ends_word = |byte: &u8| matches!(byte, b'(' | b')' | b',') || byte.is_ascii_whitespace();
    let length = rest
        .iter()
        .position(ends_word)
        .map_or(rest.len(), |length| length.max(1));
    (&rest[..length], bytes.len() - rest.len())
}

fn without_reference_system(bytes: &[u8]) -> &[u8] {
    let Some(rest) = without_prefix(bytes.trim_ascii_start(), "SRID=") else {
        return bytes;
    };
    let digits = rest
        .iter()
        .take_while(|byte| matches!(byte, b'-' | b'0'..=b'9'))
        .count();
    rest[digits..].strip_prefix(b";").unwrap_or(bytes)
}

/// The kind that a word such as `Point` or `POINTZ` names.
fn kind_of(word: &[u8]) -> Option<Kind> {
    let named = KINDS.iter().find(|(name, _)| {
        without_prefix(word, name).is_some_and(|suffix| suffix.is_empty() || is_dimension(suffix))
    });
    named.map(|&(_, kind)| kind)
}

fn is_dimension(word: &[u8]) -> bool {
    is_any_of(word, &["Z", "M", "ZM"])
}

fn is_empty(word: &[u8]) -> bool {
    word.eq_ignore_ascii_case(b"EMPTY")
}

fn without_prefix<'a>(bytes: &'a [u8], prefix: &str) -> Option<&'a [u8]> {
    let (start, rest) = bytes.split_at_checked(prefix.len())?;
    start
        .eq_ignore_ascii_case(prefix.as_bytes())
        .then_some(rest)
}
