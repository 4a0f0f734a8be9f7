//! Compression and character sets.
//!
//! Numbers and delimiters are ASCII, so UTF-8 and the single-byte code pages
//! pass through as they are. Only names and messages need [`legible`].

use std::borrow::Cow;
use std::io::{self, Cursor, Read};
use std::str::FromStr;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::gzip::Unpacked;
use crate::{Error, Result, foreign};

/// A character set, parsed from a name such as `utf-16le`, `windows-1251` or `shift_jis`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let unknown = "expected a name such as utf-8, utf-16le, windows-1251 or shift_jis";
        let known = encoding_rs::Encoding::for_label_no_replacement(name.as_bytes());
        known
            .map(Encoding)
            .ok_or_else(|| Error::Request(unknown.into()))
    }
}

pub const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// The source unpacked and without its byte-order mark, in an encoding that extends ASCII.
pub fn decoded<'a>(source: impl Read + 'a, stated: Option<Encoding>) -> Result<Box<dyn Read + 'a>> {
    let mut source: Box<dyn Read + 'a> = Box::new(source);
    let mut start = first_bytes(&mut source)?;
    if start.starts_with(b"\x1f\x8b") {
        let packed = Cursor::new(start).chain(source);
        source = Box::new(Unpacked::new(packed));
        start = first_bytes(&mut source)?;
    }
    if let Some(refusal) = foreign::by_signature(&start) {
        return Err(refusal);
    }
    let guessed = match start[..] {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => declared(&mut start, &mut source)?.map(|declared| declared.0),
    };
    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(stated.map(|stated| stated.0).or(guessed))
        .bom_override(true)
        .strip_bom(true)
        .build(Cursor::new(start).chain(source));
    Ok(Box::new(decoder))
}

/// Enough to tell the character set or a binary format by.
fn first_bytes(source: &mut impl Read) -> io::Result<Vec<u8>> {
    // No query and no row is shorter, so waiting for these holds back no answer.
    let mut start = Vec::new();
    source.take(4).read_to_end(&mut start)?;
    if start.len() == 4 && foreign::may_be_signed(&start) {
        source.take(512).read_to_end(&mut start)?;
    }
    Ok(start)
}

/// The character set that an XML declaration names, if it is one and needs decoding. The rest
/// of the declaration is added to `start`.
fn declared(start: &mut Vec<u8>, source: &mut impl Read) -> io::Result<Option<Encoding>> {
    const LONGEST: usize = 256;
    if !start.starts_with(b"<?xm") {
        return Ok(None);
    }
    while start.len() < LONGEST && !start.ends_with(b">") && source.take(1).read_to_end(start)? > 0
    {
    }
    let declaration = legible(start);
    let name =
        (declaration.split_once("encoding")).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    // The declaration was legible as ASCII, so the text is not UTF-16, whatever it says.
    let needs_decoding = |named: &Encoding| named.0.output_encoding() != UTF_8;
    Ok(name
        .and_then(|name| name.parse().ok())
        .filter(needs_decoding))
}

/// The bytes as UTF-8 if they are that, and otherwise as Windows-1252.
pub fn legible(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// Whether a character shows nothing. Joined files leave byte-order marks
/// inside, and DOS ends a file with Control-Z.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// Whether the bytes show nothing.
pub fn all_blank(bytes: &[u8]) -> bool {
    !bytes.iter().any(u8::is_ascii_graphic) && legible(bytes).chars().all(is_blank)
}
