//! Scripts: one command a line, each a word and some numbers.

use dynhull::Point;
use dynhull_io::{Error, FromText, Lines, Result, quoted};
use smallvec::SmallVec;

pub struct Script<'a> {
    lines: Lines<'a>,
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
    pub(super) fn new(lines: Lines<'a>) -> Self {
        Script { lines }
    }

    pub fn next<Verb: Copy, C: FromText>(
        &mut self,
        language: &[Syntax<Verb>],
    ) -> Result<Option<Command<Verb, C>>> {
        while let Some(line) = self.lines.advance()? {
            let mut words = self.lines.words();
            let Some(word) = words.next() else { continue };
            let &(name, parameters, verb) = language
                .iter()
                .find(|(name, ..)| word.eq_ignore_ascii_case(name))
                .ok_or_else(|| unknown_command(word, language, line))?;
            let arguments: SmallVec<[&str; 5]> = words.take(parameters.len() + 1).collect();
            if arguments.len() != parameters.len() {
                let usage = [&[name], parameters].concat().join(" ");
                let found = quoted(Vec::from_iter(self.lines.words()).join(" ").as_bytes());
                return Err(Error::fatal(
                    line,
                    format!("expected `{usage}`, found {found}"),
                ));
            }
            let mut numbers = SmallVec::new();
            for argument in arguments {
                numbers.push(self.lines.number(argument)?);
            }
            return Ok(Some(Command {
                line,
                verb,
                numbers,
            }));
        }
        Ok(None)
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
