//! JSON and its relatives, as views into their text.
//!
//! A JSON library would refuse what scripts really print (`NaN`, single quotes, tuples,
//! `array([[1. 2.]])`), build a tree many times the size of the text, and round the numbers.

use std::borrow::Cow;
use std::cell::Cell;

use crate::error::quoted;
use crate::spelling::is_any_of;
use crate::text::count_lines;
use crate::{Error, Result, limits};

/// The text of one value, whose parts can tell their lines.
pub struct Document<'a> {
    bytes: &'a [u8],
    /// The offset that was last asked about, and its line.
    counted: Cell<(usize, u64)>,
}

/// A string, a bare word or number, brackets, or a call such as `Point(1, 2)`.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    document: &'a Document<'a>,
    start: usize,
    end: usize,
}

/// What stands between two commas. The key is before a `:` or a `=`.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub key: Option<Value<'a>>,
    pub value: Value<'a>,
}

impl<'a> Document<'a> {
    pub fn new(bytes: &'a [u8], line: u64) -> Self {
        Document {
            bytes,
            counted: Cell::new((0, line)),
        }
    }

    /// Checks the syntax of the whole text, which the methods of [`Value`] rely on.
    pub fn root(&'a self) -> Result<Value<'a>> {
        let start = self.after_spaces(0);
        let end = self.check(start, 0)?;
        match self.after_spaces(end) {
            rest if rest < self.bytes.len() => Err(self.unexpected(rest)),
            _ => Ok(Value {
                document: self,
                start,
                end,
            }
            .unwrapped()),
        }
    }

    /// Where the value that starts at `start` ends, if it is well formed.
    fn check(&self, start: usize, depth: usize) -> Result<usize> {
        let mut at = self
            .after_scalar(start)
            .ok_or_else(|| self.unexpected(start))?;
        let Some(closer) = self.closer_at(start, at) else {
            return if at > start {
                Ok(at)
            } else {
                Err(self.unexpected(at))
            };
        };
        if depth == limits::NESTING {
            return Err(limits::too_deep(self.line(at)));
        }
        at = self.after_spaces(at + 1);
        while self.byte(at) != Some(closer) {
            let mut end = self.check(at, depth + 1)?;
            at = self.after_spaces(end);
            let is_keyed = matches!(self.byte(at), Some(b':' | b'='));
            if is_keyed {
                end = self.check(self.after_spaces(at + 1), depth + 1)?;
                at = self.after_spaces(end);
            }
            match self.byte(at) {
                Some(b',') => at = self.after_spaces(at + 1),
                // NumPy puts only spaces between items.
                next if next == Some(closer) || (at > end && !is_keyed) => {}
                _ => return Err(self.unexpected(at)),
            }
        }
        Ok(at + 1)
    }

    /// Where the value that starts at `start` ends, once the syntax is known to be sound.
    fn skip(&self, start: usize) -> usize {
        let mut at = self.after_scalar(start).unwrap_or(self.bytes.len());
        if self.closer_at(start, at).is_none() {
            return at;
        }
        let mut depth = 0;
        while let Some(byte) = self.byte(at) {
            match byte {
                b'[' | b'(' | b'{' => depth += 1,
                b']' | b')' | b'}' if depth == 1 => return at + 1,
                b']' | b')' | b'}' => depth -= 1,
                b'"' | b'\'' | b'<' => at = self.after_scalar(at).unwrap_or(self.bytes.len()) - 1,
                _ => {}
            }
            at += 1;
        }
        at
    }

    /// The end of the string or bare word at `start`, or `None` if a quote is not closed.
    fn after_scalar(&self, start: usize) -> Option<usize> {
        let Some(quote) = self.byte(start).and_then(closing_quote) else {
            let word = self.bytes[start..]
                .iter()
                .take_while(|&&byte| is_in_word(byte));
            return Some(start + word.count());
        };
        let mut at = start + 1;
        loop {
            at += memchr::memchr2(quote, b'\\', self.bytes.get(at..)?)?;
            match self.bytes[at] {
                b'\\' => at += 2,
                _ => return Some(at + 1),
            }
        }
    }

    /// What closes the bracket at `at`, if it belongs to the value that starts at `start`.
    fn closer_at(&self, start: usize, at: usize) -> Option<u8> {
        let opener = self.byte(at)?;
        let is_call = opener == b'(' && self.bytes[start].is_ascii_alphabetic();
        closing_bracket(opener).filter(|_| at == start || is_call)
    }

    fn after_spaces(&self, at: usize) -> usize {
        self.bytes.len() - self.bytes[at..].trim_ascii_start().len()
    }

    fn byte(&self, at: usize) -> Option<u8> {
        self.bytes.get(at).copied()
    }

    fn line(&self, at: usize) -> u64 {
        let (last, line) = self.counted.get();
        let between = count_lines(&self.bytes[last.min(at)..last.max(at)]);
        let line = if at < last {
            line - between
        } else {
            line + between
        };
        self.counted.set((at, line));
        line
    }

    fn unexpected(&self, at: usize) -> Error {
        let cause = match &self.bytes[at..] {
            [] => "invalid JSON: a bracket is never closed".to_owned(),
            rest => format!("invalid JSON: unexpected {}", quoted(rest)),
        };
        Error::invalid(self.line(at), cause)
    }
}

pub fn closing_bracket(opener: u8) -> Option<u8> {
    match opener {
        b'[' => Some(b']'),
        b'(' => Some(b')'),
        b'{' => Some(b'}'),
        _ => None,
    }
}

/// Python prints an object, such as one of Shapely's geometries, between angle brackets.
pub fn closing_quote(opener: u8) -> Option<u8> {
    match opener {
        b'"' | b'\'' => Some(opener),
        b'<' => Some(b'>'),
        _ => None,
    }
}

pub fn is_in_word(byte: u8) -> bool {
    let is_mark = matches!(
        byte,
        b'[' | b']' | b'(' | b')' | b'{' | b'}' | b',' | b':' | b'='
    );
    !is_mark && !byte.is_ascii_whitespace() && closing_quote(byte).is_none()
}

impl<'a> Value<'a> {
    pub fn line(self) -> u64 {
        self.document.line(self.start)
    }

    pub fn source(self) -> &'a [u8] {
        &self.document.bytes[self.start..self.end]
    }

    pub fn is_null(self) -> bool {
        is_any_of(self.source(), &["null", "none", "nan"])
    }

    pub fn is_scalar(self) -> bool {
        !matches!(self.source(), [.., b']' | b')' | b'}'])
            || self.source().starts_with(b"Fraction(")
    }

    pub fn is_object(self) -> bool {
        if self.is_scalar() {
            return false;
        }
        // Only the first key is looked at, since a whole entry may be most of the text.
        let document = self.document;
        let first = document.after_spaces(self.opener() + 1);
        let after = document
            .after_scalar(first)
            .map(|end| document.after_spaces(end));
        matches!(after.and_then(|at| document.byte(at)), Some(b':' | b'='))
    }

    pub fn is_list(self) -> bool {
        !self.is_scalar() && !self.is_object()
    }

    /// The contents of a string, and the source of anything else.
    pub fn text(self) -> Cow<'a, [u8]> {
        match self.source() {
            [b'"' | b'\'', inner @ .., _] if inner.contains(&b'\\') => unescaped(inner).into(),
            [b'"' | b'\'', inner @ .., _] => inner.into(),
            source => match source.strip_prefix(b"Fraction(") {
                Some([terms @ .., _]) => {
                    let terms = terms.iter().filter(|&&byte| byte != b' ');
                    terms
                        .map(|&byte| if byte == b',' { b'/' } else { byte })
                        .collect()
                }
                _ => source.into(),
            },
        }
    }

    /// What is between the brackets; nothing for a scalar.
    pub fn entries(self) -> impl Iterator<Item = Entry<'a>> {
        self.raw_entries().map(|Entry { key, value }| Entry {
            key,
            value: value.unwrapped(),
        })
    }

    /// The source of each entry's key, so that two columns can be seen to go together.
    pub fn keys(self) -> impl Iterator<Item = Option<&'a [u8]>> {
        self.entries().map(|entry| entry.key.map(Value::source))
    }

    pub fn items(self) -> impl Iterator<Item = Value<'a>> {
        self.entries().map(|entry| entry.value)
    }

    fn raw_entries(self) -> impl Iterator<Item = Entry<'a>> {
        let document = self.document;
        let mut at = if self.is_scalar() {
            self.end
        } else {
            document.after_spaces(self.opener() + 1)
        };
        let mut next = move || {
            let start = at;
            let end = (start + 1 < self.end).then(|| document.skip(start))?;
            at = document.after_spaces(end);
            let mark = document.byte(at).filter(|mark| b",:=".contains(mark));
            at = document.after_spaces(at + usize::from(mark.is_some()));
            Some((
                Value {
                    document,
                    start,
                    end,
                },
                matches!(mark, Some(b':' | b'=')),
            ))
        };
        std::iter::from_fn(move || match next()? {
            (key, true) => Some(Entry {
                key: Some(key),
                value: next()?.0,
            }),
            (value, false) => Some(Entry { key: None, value }),
        })
    }

    fn opener(self) -> usize {
        self.start
            + self
                .source()
                .iter()
                .take_while(|&&byte| is_in_word(byte))
                .count()
    }

    /// The one argument of a call such as `np.float64(1.5)` or `array([1, 2], dtype=int)`.
    fn unwrapped(self) -> Self {
        if !self.source()[0].is_ascii_alphabetic() {
            return self;
        }
        let mut arguments = self.raw_entries().filter(|entry| entry.key.is_none());
        match (arguments.next(), arguments.next()) {
            (Some(only), None) => only.value.unwrapped(),
            _ => self,
        }
    }
}

fn unescaped(mut rest: &[u8]) -> Vec<u8> {
    let unit = |bytes: &[u8]| {
        let digits = bytes.strip_prefix(b"\\u")?.get(..4)?;
        u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
    };
    let mut text = Vec::with_capacity(rest.len());
    loop {
        let mut units = Vec::new();
        while let Some(unit) = unit(rest) {
            units.push(unit);
            rest = &rest[6..];
        }
        text.extend(String::from_utf16_lossy(&units).bytes());
        let (byte, after) = match rest {
            [] => return text,
            [b'\\', b'n', after @ ..] => (b'\n', after),
            [b'\\', b'r', after @ ..] => (b'\r', after),
            [b'\\', b't', after @ ..] => (b'\t', after),
            [b'\\', b'b', after @ ..] => (0x08, after),
            [b'\\', b'f', after @ ..] => (0x0c, after),
            [b'\\', byte, after @ ..] | [byte, after @ ..] => (*byte, after),
        };
        text.push(byte);
        rest = after;
    }
}
