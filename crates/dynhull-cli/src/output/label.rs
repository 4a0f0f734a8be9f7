//! A group's label is the user's text, and stays text in every format.

use std::io::{self, Write};

/// Writes a field of a table and the separator after it. Quotes are as in CSV, and a `'` goes
/// before what a spreadsheet would take for a formula.
pub fn write_field(out: &mut impl Write, label: &str, separator: u8) -> io::Result<()> {
    let is_negative_number = || {
        let is_plain =
            |digits: &str| digits.starts_with(|first: char| first.is_ascii_digit() || first == '.');
        label.strip_prefix('-').is_some_and(is_plain) && label.parse::<f64>().is_ok()
    };
    let is_formula = label
        .trim_start()
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        && !is_negative_number();
    let guard = if is_formula { "'" } else { "" };
    // Some spreadsheets split at semicolons, and would find a formula after one.
    let is_special =
        |byte: u8| byte == separator || b",;\"".contains(&byte) || byte.is_ascii_control();
    let would_vanish = label.starts_with('#') || label.is_empty() && separator == b' ';
    if would_vanish || label.bytes().any(is_special) {
        write!(out, "\"{guard}{}\"", label.replace('"', "\"\""))?;
    } else {
        out.write_all(guard.as_bytes())?;
        out.write_all(label.as_bytes())?;
    }
    out.write_all(&[separator])
}

/// A JSON string with its quotes, which cannot end a script element that it is pasted into.
pub fn json_string(label: &str) -> String {
    let mut string = String::from('"');
    for character in label.chars() {
        match character {
            '"' | '\\' => string.extend(['\\', character]),
            _ if character.is_control() || matches!(character, '<' | '\u{2028}' | '\u{2029}') => {
                string += &format!("\\u{:04x}", u32::from(character));
            }
            _ => string.push(character),
        }
    }
    string + "\""
}

/// The content of an XML element. XML has no way at all to write most control characters.
pub fn xml_text(label: &str) -> String {
    let shown = label.chars().map(|character| match character {
        '\t' | '\n' | '\r' => ' ',
        _ if character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}') => {
            char::REPLACEMENT_CHARACTER
        }
        _ => character,
    });
    quick_xml::escape::escape(String::from_iter(shown)).into_owned()
}
