//! GeoJSON and WKT.
//!
//! The georust crates know the grammars, but take a whole document, recurse
//! as deep as it nests and round every number to `f64`. So the input is cut
//! here into single geometries of bounded size and depth, and coordinates are
//! read from their own text.

mod geojson;
pub mod wkt;

use super::sink::Sink;
use super::text::Text;
use super::{Error, FromText, Result, limits};

#[derive(Clone, Copy)]
pub enum Format {
    GeoJson,
    Wkt,
}

impl Format {
    /// The format of an input that starts like this, unless it is a table.
    pub fn of(start: &[u8]) -> Option<Format> {
        if geojson::begins(start) {
            Some(Format::GeoJson)
        } else {
            wkt::begins(start).then_some(Format::Wkt)
        }
    }

    pub fn read<C: FromText>(self, text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
        sink.numbers.require_decimal_points();
        match self {
            Format::GeoJson => geojson::read(text, sink),
            Format::Wkt => wkt::read(text, sink),
        }
    }
}

/// The text of one geometry, as it is being cut from the input.
struct Piece {
    line: u64,
    bytes: Vec<u8>,
    nesting: Nesting,
}

/// What a byte is to the search for the end of a [`Piece`].
enum Token {
    Open,
    Close,
    /// Ends the piece if no bracket is open.
    Break,
    Other,
}

#[derive(Default)]
struct Nesting {
    depth: usize,
}

impl Nesting {
    /// Whether the token completes a piece. An error names only the cause.
    fn completes(&mut self, token: Token) -> Result<bool, String> {
        match token {
            Token::Open if self.depth == limits::NESTING => {
                let most = limits::NESTING;
                return Err(format!("brackets are nested over the limit of {most} deep"));
            }
            Token::Open => self.depth += 1,
            Token::Close => self.depth = self.depth.saturating_sub(1),
            Token::Break => {}
            Token::Other => return Ok(false),
        }
        Ok(self.depth == 0)
    }
}

impl Piece {
    fn at(line: u64) -> Self {
        Piece {
            line,
            bytes: Vec::new(),
            nesting: Nesting::default(),
        }
    }

    /// Takes bytes until the piece is complete, or a bracket opens at `pause_depth`.
    fn extend(
        &mut self,
        text: &mut Text,
        pause_depth: Option<usize>,
        mut token_of: impl FnMut(u8) -> Token,
    ) -> Result<()> {
        loop {
            let chunk = text.chunk()?;
            if chunk.is_empty() {
                return Err(Error::fatal(
                    self.line,
                    "a bracket of this geometry is never closed",
                ));
            }
            let (mut taken, mut stop) = (0, false);
            while taken < chunk.len() && !stop {
                let token = token_of(chunk[taken]);
                let pause = matches!(token, Token::Open) && pause_depth == Some(self.nesting.depth);
                let completes = self.nesting.completes(token);
                stop = completes.map_err(|cause| Error::fatal(self.line, cause))? || pause;
                taken += 1;
            }
            if self.bytes.len() + taken > limits::GEOMETRY {
                let most = limits::GEOMETRY / limits::MEBIBYTE;
                let cause = format!("this geometry is over the limit of {most} MiB");
                return Err(Error::fatal(self.line, cause));
            }
            self.bytes.extend_from_slice(&chunk[..taken]);
            text.consume(taken);
            if stop {
                return Ok(());
            }
        }
    }
}
