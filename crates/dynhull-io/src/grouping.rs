//! Whether the points in numbers such as `1.200` may separate thousands.

use crate::spelling::unsigned;

/// What the numbers of an input have shown so far.
#[derive(Clone, Default)]
pub struct Grouping {
    /// Semicolons go with decimal commas, so there any such number is in doubt.
    is_likely: bool,
    has_integers: bool,
    /// The first number that is in doubt, and its line.
    first: Option<(String, u64)>,
}

impl Grouping {
    pub fn among_semicolons() -> Self {
        Grouping {
            is_likely: true,
            ..Grouping::default()
        }
    }

    /// False if this number, in plain spelling, has what can only be a decimal point.
    pub fn survives(&mut self, text: &str, line: u64) -> bool {
        let digits = unsigned(text).as_bytes();
        let Some(point) = digits.iter().position(|&byte| byte == b'.') else {
            self.has_integers = true;
            return true;
        };
        // A program that writes 3 for 3.000 would not write 1.200 for 1.2.
        if self.is_likely || text.ends_with('0') {
            self.first.get_or_insert_with(|| (text.to_owned(), line));
        }
        (1..=3).contains(&point) && digits[0] != b'0' && digits.len() == point + 4
    }

    pub fn suspect(&self) -> Option<&(String, u64)> {
        self.first
            .as_ref()
            .filter(|_| self.is_likely || self.has_integers)
    }
}
