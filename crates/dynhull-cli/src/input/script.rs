//! Scripts: one command a line, each a word and some numbers.

use dynhull::Point;
use smallvec::SmallVec;

use super::decode::{is_blank, legible};
use super::error::quoted;
use super::number::Numbers;
use super::text::Text;
use super::{Error, FromText, Result};

pub struct Script<'a> {
    text: Text<'a>,
    numbers: Numbers<'a>,
}

/// A command's name in lower case, the names of its numbers, and what it stands for.
pub type Syntax<Verb> = (&'static str, &'static [&'static str], Verb);

/// A command with as many numbers as its syntax asks for.
pub struct Command<Verb, C> {
    pub line: u64,
    pub verb: Verb,
    pub numbers: SmallVec<[C; 4]>,
}

impl<Verb, C: FromText> Command<Verb, C> {
    /// The pair of numbers at this index, counting in pairs.
    pub fn point(&self, index: usize) -> Result<Point<C>> {
        let [x, y] = [0, 1].map(|axis| self.numbers[2 * index + axis].clone());
        Point::new(x, y).map_err(|error| Error::fatal(self.line, error))
    }
}

impl<'a> Script<'a> {
    pub(super) fn new(text: Text<'a>, numbers: Numbers<'a>) -> Self {
        Script { text, numbers }
    }

    pub fn next<Verb: Copy, C: FromText>(
        &mut self,
        language: &[Syntax<Verb>],
    ) -> Result<Option<Command<Verb, C>>> {
        loop {
            let line = self.text.line();
            let Some(bytes) = self.text.next_line()? else {
                return Ok(None);
            };
            let uncommented = legible(&bytes[..memchr::memchr(b'#', bytes).unwrap_or(bytes.len())]);
            let mut words = uncommented.split(is_blank).filter(|word| !word.is_empty());
            let Some(word) = words.next() else { continue };
            let &(name, parameters, verb) = language
                .iter()
                .find(|(name, ..)| word.eq_ignore_ascii_case(name))
                .ok_or_else(|| unknown_command(word, language, line))?;
            let arguments: SmallVec<[&str; 5]> = words.take(parameters.len() + 1).collect();
            if arguments.len() != parameters.len() {
                let usage = [&[name], parameters].concat().join(" ");
                let found = quoted(uncommented.trim().as_bytes());
                return Err(Error::fatal(
                    line,
                    format!("expected `{usage}`, found {found}"),
                ));
            }
            let mut numbers = SmallVec::new();
            for argument in arguments {
                numbers.push(self.numbers.read(argument.as_bytes(), line)?);
            }
            return Ok(Some(Command {
                line,
                verb,
                numbers,
            }));
        }
    }
}

fn unknown_command<Verb>(word: &str, language: &[Syntax<Verb>], line: u64) -> Error {
    let names: Vec<_> = language.iter().map(|(name, ..)| *name).collect();
    let (word, names) = (quoted(word.as_bytes()), names.join(", "));
    Error::fatal(
        line,
        format!("unknown command {word}; the commands are {names}"),
    )
}
