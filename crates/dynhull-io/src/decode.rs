//! Compression and character sets.
//!
//! Numbers and delimiters are ASCII, so UTF-8 and the single-byte code pages
//! pass through as they are. Only names and messages need [`legible`].

use std::borrow::Cow;
use std::io::{self, Cursor, ErrorKind, Read};
use std::str::FromStr;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;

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
        source = Box::new(Unpacked(MultiGzDecoder::new(packed)));
        start = first_bytes(&mut source)?;
    }
    if let Some(refusal) = foreign::by_signature(&start) {
        return Err(refusal);
    }
    let guessed = match start[..] {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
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

/// Says that it is the gzip data that is at fault, which the decoder's own errors do not.
struct Unpacked<R>(MultiGzDecoder<R>);

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.kind() {
            ErrorKind::InvalidInput | ErrorKind::InvalidData | ErrorKind::UnexpectedEof => {
                io::Error::other(format!(
                    "the input is compressed with gzip, but damaged or cut short: {error}"
                ))
            }
            _ => error,
        })
    }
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
