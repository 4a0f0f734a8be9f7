//! From a field to a coordinate.

use dynhull_predicates::{Coordinate, ParseRationalError, Point, Rational};

use crate::angle::{Angle, Hemisphere, Magnitude};
use crate::error::quoted;
use crate::grouping::Grouping;
use crate::options::DecimalMark;
use crate::{Error, Result, Warn, spelling};

/// A type that coordinates can be read as: `f64`, `i64` or [`Rational`]. The trait is sealed.
///
/// An `f64` is the nearest to the number as it was written. The other two are exact.
pub trait FromText: Coordinate + Parse {}

impl FromText for f64 {}
impl FromText for i64 {}
impl FromText for Rational {}

/// The part of [`FromText`] that other crates cannot name.
pub trait Parse: Sized {
    /// Reads a number in plain spelling. The error continues a sentence about the text.
    fn from_text(text: &str) -> Result<Self, String>;

    /// A quicker way to read most numbers in plain spelling. It leaves out any that
    /// [`misstates`](Self::misstates) would have to look at.
    #[inline]
    fn from_usual(_field: &[u8]) -> Option<Self> {
        None
    }

    /// The quotient of two integers that `f64` holds exactly.
    fn from_ratio(numerator: i64, denominator: i64) -> Result<Self, String> {
        Self::from_text(&format!("{numerator}/{denominator}"))
    }

    /// Whether reading `text` as this value lost more than the last of its decimals.
    fn misstates(&self, _text: &str) -> bool {
        false
    }
}

/// Every integer below this is an `f64`.
const EXACT_BELOW: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

impl Parse for f64 {
    #[inline]
    fn from_usual(field: &[u8]) -> Option<Self> {
        let value: f64 = fast_float2::parse(field).ok()?;
        (value != 0.0 && value.abs() < EXACT_BELOW).then_some(value)
    }

    fn from_text(text: &str) -> Result<Self, String> {
        match text.parse::<f64>() {
            Ok(value) if value.is_finite() => Ok(value),
            Ok(_) => Err("is beyond the range of f64, and needs --coords rational".into()),
            Err(_) => Err("is a fraction, and needs --coords rational".into()),
        }
    }

    fn from_ratio(numerator: i64, denominator: i64) -> Result<Self, String> {
        Ok(numerator as f64 / denominator as f64)
    }

    fn misstates(&self, text: &str) -> bool {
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

impl Parse for i64 {
    #[inline]
    fn from_usual(field: &[u8]) -> Option<Self> {
        str::from_utf8(field).ok()?.parse().ok()
    }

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

impl Parse for Rational {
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
    /// Kept while every point so far could have been a thousands separator, where that is likely.
    grouping: Option<Grouping>,
    /// Whether flags gave both columns, so that N, S, E and W do not reorder them.
    order_is_stated: bool,
}

impl<'a> Numbers<'a> {
    pub fn new(stated: Option<DecimalMark>, warn: Warn<'a>) -> Self {
        Numbers {
            evidence: stated.map_or(Evidence::None, Evidence::Stated),
            warn: Some(warn),
            grouping: None,
            order_is_stated: false,
        }
    }

    pub fn keep_order(&mut self) {
        self.order_is_stated = true;
    }

    /// A warning, if no number in the whole input showed its points to be decimal points.
    pub fn doubt(&self) -> Option<String> {
        let (number, line) = self.grouping.as_ref()?.suspect()?;
        (self.evidence == Evidence::Seen(DecimalMark::Point)).then(|| {
            format!(
                "line {line}: taking the point in {number:?} as a decimal point, though it may \
                 separate thousands; choose with --decimal point or --decimal comma"
            )
        })
    }

    /// For formats whose grammar fixes the mark.
    pub fn require_decimal_points(&mut self) {
        self.evidence = Evidence::Stated(DecimalMark::Point);
    }

    pub fn allow_for_semicolons(&mut self) {
        if self.evidence == Evidence::None {
            self.evidence = Evidence::Semicolons;
            self.grouping = Some(Grouping::among_semicolons());
        }
    }

    pub fn allow_for_tabs(&mut self) {
        if self.evidence == Evidence::None {
            self.grouping = Some(Grouping::default());
        }
    }

    /// Notes the decimal mark of a field that will be read later. False if it is in doubt.
    pub fn learn(&mut self, field: &[u8]) -> bool {
        let outcome = match Angle::of(field).map(|angle| angle.magnitude) {
            Some(Magnitude::Decimal(text)) => self.respell(text.as_bytes(), 0),
            _ => self.respell(field, 0),
        };
        !matches!(outcome, Err(Error::Fatal { .. }))
    }

    /// Reads two fields, which N, S, E and W may give their signs and their order.
    #[inline]
    pub fn point<C: FromText>(&mut self, [x, y]: [&[u8]; 2], line: u64) -> Result<Point<C>> {
        let [x, y] = match (self.read_plain(x, line), self.read_plain(y, line)) {
            (Some(x), Some(y)) => [x, y],
            _ => self.read_angles([x, y], line)?,
        };
        Point::new(x, y).map_err(|error| Error::invalid(line, error))
    }

    pub fn read<C: FromText>(&mut self, field: &[u8], line: u64) -> Result<C> {
        if let Some(value) = self.read_plain(field, line) {
            return Ok(value);
        }
        let text = self.respell(field, line)?;
        match C::from_text(&text) {
            Ok(value) => Ok(self.checked(value, &text, line)),
            Err(cause) => Err(Error::invalid(line, format!("{} {cause}", quoted(field)))),
        }
    }

    #[inline]
    fn read_plain<C: FromText>(&mut self, field: &[u8], line: u64) -> Option<C> {
        if self.grouping.is_none()
            && self.has_no_doubtful_point(field)
            && let Some(value) = C::from_usual(field)
        {
            return Some(value);
        }
        let text = self.as_it_stands(field)?;
        let value = C::from_text(text).ok()?;
        Some(self.checked(value, text, line))
    }

    #[cold]
    fn read_angles<C: FromText>(&mut self, fields: [&[u8]; 2], line: u64) -> Result<[C; 2]> {
        let angles = fields.map(Angle::of);
        let axes = [0, 1].map(|at| angles[at].as_ref()?.hemisphere.map(Hemisphere::axis));
        // On its own, "1.5E" is more likely a number whose exponent was cut off.
        let is_cut_off = matches!(fields[0], [.., b'0'..=b'9', b'E']);
        let order = match axes {
            [Some(0), None] if is_cut_off => {
                return Ok([self.read(fields[0], line)?, self.read(fields[1], line)?]);
            }
            [None | Some(0), None | Some(1)] => [0, 1],
            [Some(1), None | Some(0)] | [None, Some(0)] if self.order_is_stated => [0, 1],
            [Some(1), Some(0)] => [1, 0],
            _ => {
                let [first, second] = fields.map(quoted);
                let cause = format!("{first} and {second} are not a longitude and a latitude");
                return Err(Error::invalid(line, cause));
            }
        };
        let [x, y] = order.map(|at| {
            let fault = |cause| Error::invalid(line, format!("{} {cause}", quoted(fields[at])));
            match angles[at].as_ref().map(|angle| &angle.magnitude) {
                None => self.read(fields[at], line),
                Some(Magnitude::Decimal(text)) => self.read(text.as_bytes(), line),
                Some(&Magnitude::Ratio(above, below)) => C::from_ratio(above, below).map_err(fault),
                Some(Magnitude::Contradictory) => {
                    Err(fault("has a sign and a hemisphere that disagree".into()))
                }
            }
        });
        Ok([x?, y?])
    }

    /// The field, unless it has a point that is not yet known to be a decimal point.
    #[inline]
    pub fn as_it_stands<'b>(&self, field: &'b [u8]) -> Option<&'b str> {
        let text = str::from_utf8(field.trim_ascii()).ok()?;
        self.has_no_doubtful_point(field).then_some(text)
    }

    #[inline]
    fn has_no_doubtful_point(&self, field: &[u8]) -> bool {
        use {DecimalMark::Point, Evidence::*};
        matches!(self.evidence, Seen(Point) | Stated(Point)) || !field.contains(&b'.')
    }

    fn checked<C: FromText>(&mut self, value: C, text: &str, line: u64) -> C {
        if let Some(warn) = self.warn.take_if(|_| value.misstates(text)) {
            warn(&format!(
                "line {line}: f64 cannot hold {}, so it is rounded, as are any more like it; \
                 --coords i64 or --coords rational reads exactly",
                quoted(text.as_bytes())
            ));
        }
        self.grouping
            .take_if(|grouping| !grouping.survives(text, line));
        value
    }

    /// The number with a decimal point and no grouping.
    pub fn respell(&mut self, field: &[u8], line: u64) -> Result<String> {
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
