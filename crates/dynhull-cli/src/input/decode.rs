//! Character sets.
//!
//! Numbers and delimiters are ASCII, so UTF-8 and the single-byte code pages
//! pass through as they are. Only names and messages need [`legible`].

use std::borrow::Cow;
use std::io::{Cursor, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{Error, Result};

/// The source without its byte-order mark, in an encoding that extends ASCII.
pub fn decoded<'a>(
    mut source: impl Read + 'a,
    stated: Option<&'static Encoding>,
) -> Result<Box<dyn Read + 'a>> {
    // No query and no row is shorter, so waiting for these holds back no answer.
    let mut start = Vec::new();
    source.by_ref().take(4).read_to_end(&mut start)?;
    let unreadable = |kind, remedy| Err(Error::fatal(1, format!("this is {kind}; {remedy}")));
    let guessed = match start[..] {
        [0x1f, 0x8b, ..] | [0x28, 0xb5, 0x2f, 0xfd] => {
            return unreadable("a compressed file", "unpack it into standard input");
        }
        [b'P', b'K', 3, 4] | [0xd0, 0xcf, 0x11, 0xe0] => {
            return unreadable("an archive or a workbook", "save the table as CSV");
        }
        [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
            return unreadable("UTF-32", "save it as UTF-8 or UTF-16");
        }
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    };
    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(stated.or(guessed))
        .bom_override(true)
        .strip_bom(true)
        .build(Cursor::new(start).chain(source));
    Ok(Box::new(decoder))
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
