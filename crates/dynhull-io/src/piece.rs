//! Cutting one geometry or record from the input, within the limits of size and depth.

use crate::text::Text;
use crate::{Error, Result, limits};

/// The text of one geometry or record, as it is being cut from the input.
pub struct Piece {
    pub line: u64,
    pub bytes: Vec<u8>,
    /// The brackets that are open.
    pub depth: usize,
}

/// What a byte is to the search for the end of a [`Piece`].
pub enum Token {
    Open,
    /// Opens a bracket, and hands control back to the caller.
    Pause,
    Close,
    /// Ends the piece if no bracket is open.
    Break,
    Other,
}

impl Piece {
    pub fn at(line: u64) -> Self {
        Piece {
            line,
            bytes: Vec::new(),
            depth: 0,
        }
    }

    /// Takes bytes until the piece is complete or a token pauses it. A bracket that closes around
    /// the piece is left unread, unless the piece would be empty. `token_of` is told the depth.
    pub fn extend(
        &mut self,
        text: &mut Text,
        mut token_of: impl FnMut(u8, usize) -> Token,
    ) -> Result<()> {
        loop {
            let chunk = text.chunk()?;
            if chunk.is_empty() {
                return Err(Error::fatal(
                    self.line,
                    "a bracket or quote that opens here is never closed",
                ));
            }
            let (mut taken, mut stop) = (0, false);
            while taken < chunk.len() && !stop {
                match token_of(chunk[taken], self.depth) {
                    Token::Open | Token::Pause if self.depth == limits::NESTING => {
                        return Err(limits::too_deep(self.line));
                    }
                    Token::Open => self.depth += 1,
                    Token::Pause => (self.depth, stop) = (self.depth + 1, true),
                    Token::Close if self.depth == 0 && self.bytes.len() + taken > 0 => {
                        stop = true;
                        break;
                    }
                    Token::Close => {
                        self.depth = self.depth.saturating_sub(1);
                        stop = self.depth == 0;
                    }
                    Token::Break => stop = self.depth == 0,
                    Token::Other => {}
                }
                taken += 1;
            }
            if self.bytes.len() + taken > limits::GEOMETRY {
                return Err(limits::too_long(
                    self.line,
                    "this geometry",
                    limits::GEOMETRY,
                ));
            }
            self.bytes.extend_from_slice(&chunk[..taken]);
            text.consume(taken);
            if stop {
                return Ok(());
            }
        }
    }
}
