//! From a field to a coordinate.

use dynhull::{Coordinate, ParseRationalError, Point, Rational};

use super::error::quoted;
use super::options::DecimalMark;
use super::{Error, Result, Warn, spelling};

/// A coordinate type that `--coords` offers.
pub trait FromText: Coordinate {
    /// Reads a number in plain spelling. The error continues a sentence about the text.
    fn from_text(text: &str) -> Result<Self, String>;

    /// Whether reading `text` as this value lost more than the last of its decimals.
    fn misstates(&self, _text: &str) -> bool {
        false
    }
}

impl FromText for f64 {
    fn from_text(text: &str) -> Result<Self, String> {
        match text.parse::<f64>() {
            Ok(value) if value.is_finite() => Ok(value),
            Ok(_) => Err("is beyond the range of f64, and needs --coords rational".into()),
            Err(_) => Err("is a fraction, and needs --coords rational".into()),
        }
    }

    fn misstates(&self, text: &str) -> bool {
        const EXACT_BELOW: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;
        if *self == 0.0 {
            let mut mantissa = text.bytes().take_while(|byte| !b"eE".contains(byte));
            return mantissa.any(|byte| matches!(byte, b'1'..=b'9'));
        }
        if self.abs() < EXACT_BELOW || text.contains(['e', 'E']) {
            return false;
        }
        let whole = text.split_once('.').map_or(text, |(whole, _)| whole);
        spelling::unsigned(whole).trim_start_matches('0') != format!("{:.0}", self.abs())
    }
}

impl FromText for i64 {
    fn from_text(text: &str) -> Result<Self, String> {
        // The long way round admits 12.0 and 1e3.
        text.parse().or_else(|_| {
            let exact = Rational::from_text(text)?.to_string();
            exact.parse().map_err(|_| match exact.contains('/') {
                true => "is not an integer, and needs --coords f64 or --coords rational".into(),
                false => "is beyond the range of i64, and needs --coords rational".into(),
            })
        })
    }
}

impl FromText for Rational {
    fn from_text(text: &str) -> Result<Self, String> {
        text.parse()
            .map_err(|error: ParseRationalError| format!("is refused: {error}"))
    }
}

/// What is known of the input's decimal mark.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    None,
    /// Semicolons between fields, which go with decimal commas.
    Semicolons,
    Seen(DecimalMark),
    Stated(DecimalMark),
}

/// Reads the numbers of one input, which must all use one decimal mark.
#[derive(Clone)]
pub struct Numbers<'a> {
    evidence: Evidence,
    /// Taken by the first warning about rounding.
    warn: Option<Warn<'a>>,
}

impl<'a> Numbers<'a> {
    pub fn new(stated: Option<DecimalMark>, warn: Warn<'a>) -> Self {
        Numbers {
            evidence: stated.map_or(Evidence::None, Evidence::Stated),
            warn: Some(warn),
        }
    }

    /// For formats whose grammar fixes the mark.
    pub fn require_decimal_points(&mut self) {
        self.evidence = Evidence::Stated(DecimalMark::Point);
    }

    pub fn allow_for_semicolons(&mut self) {
        if self.evidence == Evidence::None {
            self.evidence = Evidence::Semicolons;
        }
    }

    /// Notes the decimal mark of a field that will be read later. False if it is in doubt.
    pub fn learn(&mut self, field: &[u8]) -> bool {
        !matches!(self.respell(field, 0), Err(Error::Fatal { .. }))
    }

    pub fn point<C: FromText>(&mut self, [x, y]: [&[u8]; 2], line: u64) -> Result<Point<C>> {
        Point::new(self.read(x, line)?, self.read(y, line)?)
            .map_err(|error| Error::invalid(line, error))
    }

    pub fn read<C: FromText>(&mut self, field: &[u8], line: u64) -> Result<C> {
        if let Ok(text) = str::from_utf8(field.trim_ascii())
            && self.needs_no_respelling(text)
            && let Ok(value) = C::from_text(text)
        {
            return Ok(self.checked(value, text, line));
        }
        let text = self.respell(field, line)?;
        match C::from_text(&text) {
            Ok(value) => Ok(self.checked(value, &text, line)),
            Err(cause) => Err(Error::invalid(line, format!("{} {cause}", quoted(field)))),
        }
    }

    fn needs_no_respelling(&self, text: &str) -> bool {
        use {DecimalMark::Point, Evidence::*};
        matches!(self.evidence, Seen(Point) | Stated(Point))
            || !text.bytes().any(|byte| byte == b'.')
    }

    fn checked<C: FromText>(&mut self, value: C, text: &str, line: u64) -> C {
        if let Some(warn) = self.warn.take_if(|_| value.misstates(text)) {
            warn(&format!(
                "line {line}: f64 cannot hold {}, so it is rounded, as are any more like it; \
                 --coords i64 or --coords rational reads exactly",
                quoted(text.as_bytes())
            ));
        }
        value
    }

    fn respell(&mut self, field: &[u8], line: u64) -> Result<String> {
        use DecimalMark::{Comma, Point};
        let text = spelling::bare(field);
        let not_a_number = || match text.is_empty() {
            true => Error::invalid(line, "a coordinate is missing"),
            false => Error::invalid(line, format!("{} is not a finite number", quoted(field))),
        };
        let in_doubt = |why| {
            let remedy = "choose with --decimal point or --decimal comma";
            Error::fatal(line, format!("{} {why}; {remedy}", quoted(field)))
        };
        if let Evidence::Stated(mark) = self.evidence {
            return spelling::plain(&text, mark).ok_or_else(|| match spelling::is_number(field) {
                true => Error::invalid(
                    line,
                    format!("{} has the wrong decimal mark", quoted(field)),
                ),
                false => not_a_number(),
            });
        }
        let (mark, plain) = match [Point, Comma].map(|mark| spelling::plain(&text, mark)) {
            [None, None] => return Err(not_a_number()),
            [Some(plain), Some(same)] if plain == same => return Ok(plain),
            [Some(plain), None] => (Point, plain),
            [Some(plain), Some(_)] if text.contains('.') => (Point, plain),
            [Some(_), Some(_)] if self.evidence == Evidence::None => {
                return Err(in_doubt(
                    "may have a decimal comma or a thousands separator",
                ));
            }
            [_, Some(plain)] => (Comma, plain),
        };
        if matches!(self.evidence, Evidence::Seen(seen) if seen != mark) {
            return Err(in_doubt(
                "does not have the decimal mark of the other numbers",
            ));
        }
        self.evidence = Evidence::Seen(mark);
        Ok(plain)
    }
}
