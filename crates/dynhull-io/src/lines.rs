//! Lines of words and numbers, for formats that are the caller's own.

use std::cell::RefCell;

use crate::decode::{is_blank, legible};
use crate::number::Numbers;
use crate::text::Text;
use crate::{FromText, Result};

/// The lines of an input, without the comments that `#` starts. Numbers are spelt as in a table.
///
/// ```
/// use dynhull_io::{DecimalMark, Reader};
///
/// let script = "move 1,5 # east\r\n";
/// let mut lines = Reader::new(script.as_bytes(), None, &|_| {})?.lines(Some(DecimalMark::Comma));
/// assert_eq!(lines.advance()?, Some(1));
/// assert_eq!(Vec::from_iter(lines.words()), ["move", "1,5"]);
/// assert_eq!(lines.number::<f64>("1,5")?, 1.5);
/// assert_eq!(lines.advance()?, None);
/// # Ok::<(), dynhull_io::Error>(())
/// ```
pub struct Lines<'a> {
    text: Text<'a>,
    /// Each number tells of the decimal mark, while the words still borrow `current`.
    numbers: RefCell<Numbers<'a>>,
    current: String,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: Text<'a>, numbers: Numbers<'a>) -> Self {
        Lines {
            text,
            numbers: RefCell::new(numbers),
            current: String::new(),
        }
    }

    /// Moves to the next line, and returns its number from 1, or `None` at the end of the input.
    pub fn advance(&mut self) -> Result<Option<u64>> {
        let line = self.text.line();
        self.current.clear();
        Ok(self.text.next_line()?.map(|bytes| {
            let end = memchr::memchr(b'#', bytes).unwrap_or(bytes.len());
            self.current.push_str(&legible(&bytes[..end]));
            line
        }))
    }

    /// What stands between the spaces of this line.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.current.split(is_blank).filter(|word| !word.is_empty())
    }

    /// Reads a word of this line as a number. All numbers of an input have one decimal mark.
    pub fn number<C: FromText>(&self, word: &str) -> Result<C> {
        let line = self.text.line() - 1;
        self.numbers.borrow_mut().read(word.as_bytes(), line)
    }
}
