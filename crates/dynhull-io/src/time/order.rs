//! Whether the dates of an input such as `03/04/2021` have the day or the month first.

use super::stamp::Stamp;
use super::{advice, calendar};
use crate::error::quoted;
use crate::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    DayFirst,
    MonthFirst,
}

impl Order {
    fn read(self, text: &str) -> Option<Stamp> {
        let forms = [["%d/%m/%Y", "%d-%m-%Y"], ["%m/%d/%Y", "%m-%d-%Y"]];
        calendar::dated(text, &forms[self as usize])
    }

    fn other(self) -> Order {
        [Order::MonthFirst, Order::DayFirst][self as usize]
    }

    fn first(self) -> &'static str {
        ["day", "month"][self as usize]
    }
}

/// A value that may depend on the order.
#[derive(Clone, Copy)]
pub struct Either<T> {
    /// The only reading, or else the one with the day first.
    pub value: T,
    pub if_month_first: Option<T>,
}

impl<T> Either<T> {
    pub fn sure(value: T) -> Self {
        Either {
            value,
            if_month_first: None,
        }
    }

    pub fn under(&self, order: Order) -> &T {
        match (order, &self.if_month_first) {
            (Order::MonthFirst, Some(other)) => other,
            _ => &self.value,
        }
    }

    pub fn map<U>(self, change: impl Fn(T) -> U) -> Either<U> {
        Either {
            value: change(self.value),
            if_month_first: self.if_month_first.map(change),
        }
    }
}

/// What the dates so far have shown.
#[derive(Default)]
pub struct Evidence {
    /// The order, and the line of the first date that could be read in no other.
    settled: Option<(Order, u64)>,
    /// The first date that had two readings, and its line.
    first_in_doubt: Option<(String, u64)>,
}

impl Evidence {
    pub fn order(&self) -> Option<Order> {
        self.settled.map(|(order, _)| order)
    }

    /// Whether any date has had two readings.
    #[inline]
    pub fn had_doubt(&self) -> bool {
        self.first_in_doubt.is_some()
    }

    /// `None` if the text is a date in neither order.
    pub fn read(&mut self, text: &str, line: u64) -> Result<Option<Either<Stamp>>> {
        if let Some((order, settled_on)) = self.settled {
            let stamp = order.read(text);
            if stamp.is_none() && order.other().read(text).is_some() {
                let cause = format!(
                    "{} has the {} first, but the date on line {settled_on} has the {} first",
                    quoted(text.as_bytes()),
                    order.other().first(),
                    order.first()
                );
                return Err(Error::fatal(line, cause));
            }
            return Ok(stamp.map(Either::sure));
        }
        let (order, stamp) = match (Order::DayFirst.read(text), Order::MonthFirst.read(text)) {
            (None, None) => return Ok(None),
            (Some(stamp), None) => (Order::DayFirst, stamp),
            (None, Some(stamp)) => (Order::MonthFirst, stamp),
            (Some(value), if_month_first) => {
                let if_month_first = if_month_first.filter(|&other| other != value);
                if if_month_first.is_some() {
                    (self.first_in_doubt).get_or_insert_with(|| (text.to_owned(), line));
                }
                return Ok(Some(Either {
                    value,
                    if_month_first,
                }));
            }
        };
        self.settled = Some((order, line));
        Ok(Some(Either::sure(stamp)))
    }

    /// The fault of an input whose first rows have left the order open.
    pub fn unsettled(&self) -> Error {
        let (text, line) = self.first_in_doubt.clone().unwrap_or_default();
        ambiguous(
            &text,
            "in others, and the first rows do not settle it",
            line,
        )
    }
}

/// The fault of a date such as `03/04/21`.
pub fn short_year(text: &str, line: u64) -> Error {
    ambiguous(text, "or the year in others", line)
}

fn ambiguous(text: &str, elsewhere: &str, line: u64) -> Error {
    let cause = format!(
        "{} is ambiguous, since dates of this form have the day first in some countries and the \
         month {elsewhere}; {}",
        quoted(text.as_bytes()),
        advice::formats_for(text).unwrap_or(advice::ANY_FORMAT.into())
    );
    Error::fatal(line, cause)
}
