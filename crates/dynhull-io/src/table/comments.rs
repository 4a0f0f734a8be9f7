//! Comments that say something of the table: its header, or a row in disguise.

use super::rows::split_plainly;
use crate::columns::{Wanted, has_word};
use crate::decode::all_blank;
use crate::error::quoted;
use crate::options::Delimiter;
use crate::row::Row;
use crate::text::{Comment, Text};
use crate::{Result, Warn};

/// The names in a comment such as `# id x y`, `#,lat,lon` or `# columns: lat (deg), lon (deg)`.
pub fn header(
    comment: &Comment,
    delimiter: Delimiter,
    width: usize,
    wanted: Wanted,
) -> Option<Row> {
    let text = comment.text.trim_ascii();
    let text = &text[text.iter().take_while(|&&byte| byte == b'#').count()..];
    let after_label = memchr::memchr(b':', text).map(|colon| &text[colon + 1..]);
    let delimiters = || {
        [delimiter]
            .into_iter()
            .chain(Delimiter::ALL.iter().copied())
    };
    let mut readings = (after_label.into_iter().chain([text]))
        .map(|text| match text.trim_ascii() {
            [b'(' | b'[', inner @ .., b')' | b']'] => inner,
            _ => text,
        })
        .flat_map(|text| delimiters().map(move |delimiter| split_plainly(text, delimiter)))
        .filter(|names| {
            let has_mark = |name: &[u8]| name.ends_with(b",") || name.ends_with(b";");
            delimiter == Delimiter::Space || !names.fields().any(has_mark)
        })
        .map(|names| tidied(&names, width).unwrap_or(names));
    // Two columns can be read without names, so there the names must be beyond doubt.
    let mut names = readings.find(|names| {
        names.width() == width
            && wanted.named_in(names).is_some()
            && (wanted.is_sure_header(names) || width > 2)
    })?;
    names.line = comment.line;
    Some(names)
}

/// Passes the titles above a list of pairs, and finds the pairs' names in them or in `comments`.
pub fn header_of_pairs(
    text: &mut Text,
    titles: usize,
    comments: Vec<Comment>,
    wanted: Wanted,
    warn: Warn,
) -> Result<Option<Row>> {
    let names_in = |comment: &Comment| header(comment, Delimiter::Comma, 2, wanted);
    let mut names = comments.iter().rev().find_map(names_in);
    for _ in 0..titles {
        let line = text.line();
        let title = Comment {
            line,
            text: text.next_line()?.unwrap_or_default().to_vec(),
        };
        match names_in(&title) {
            None if all_blank(&title.text) || title.text.starts_with(b"//") => {}
            None => warn(&format!(
                "line {line}: skipping {} as a title",
                quoted(title.text.trim_ascii())
            )),
            found => names = found,
        }
    }
    Ok(names)
}

/// The names of `width` columns, if spaces had parted them from their units or from
/// another language's comment mark, as in `% x (m) y (m)`.
pub fn tidied(names: &Row, width: usize) -> Option<Row> {
    let is_mark = |field: &[u8]| matches!(field, b"%" | b"%%" | b"//" | b"!" | b";" | b"--" | b"*");
    let is_unit = |field: &[u8]| matches!(field, [b'(', .., b')'] | [b'[', .., b']']);
    let kept = names.fields().enumerate().filter(|&(at, field)| {
        if at == 0 {
            !is_mark(field)
        } else {
            !is_unit(field)
        }
    });
    let tidied = Row::of(names.line, kept.map(|(_, field)| field));
    (names.width() > width && tidied.width() == width).then_some(tidied)
}

/// Whether the names may be a sentence that happens to have a word for each column.
pub fn is_prose(names: &Row) -> bool {
    names.fields().any(|name| {
        has_word(
            name,
            &["and", "vs", "versus", "against", "the", "then", "by", "are"],
        )
    })
}

/// Whether a comment that is no header speaks of y before x.
pub fn names_y_first(comment: &Comment, wanted: Wanted) -> bool {
    let words = comment
        .text
        .split(|byte| !byte.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    let words = Row::of(comment.line, words.take(100));
    wanted.is_sure_header(&words) && wanted.named_in(&words).is_some_and(|[x, y]| y[0] < x[0])
}

/// Whether the first field of a comment could be a value, such as `#12` or `#ff0000`.
pub fn starts_like_data(comment: &Row, delimiter: Delimiter) -> bool {
    match comment.field(0) {
        b"#" => delimiter != Delimiter::Space,
        field => !field.starts_with(b"# "),
    }
}
