//! Why reading stopped.

use std::fmt::Display;
use std::io;

use crate::decode;

/// A result whose error is, by default, this crate's.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why reading stopped. The message names the cause and, where there is one, the remedy.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A fault of one row or geometry. Reading can go on after it.
    #[error("line {line}: {cause}")]
    Invalid {
        /// The line, from 1.
        line: u64,
        /// What is wrong there.
        cause: String,
    },
    /// A fault that leaves the rest of the input in doubt.
    #[error("line {line}: {cause}")]
    Fatal {
        /// The line, from 1.
        line: u64,
        /// What is wrong there.
        cause: String,
    },
    /// The input is sound, but what was asked of it cannot be done.
    #[error("{0}")]
    Request(String),
    /// A read failed, or gzip data is damaged.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Error {
    pub(crate) fn invalid(line: u64, cause: impl Display) -> Self {
        let cause = cause.to_string();
        Error::Invalid { line, cause }
    }

    /// A fault at a line, such as one that the caller finds in a record.
    pub fn fatal(line: u64, cause: impl Display) -> Self {
        let cause = cause.to_string();
        Error::Fatal { line, cause }
    }
}

/// Input as it is shown in a message: short, and with no control character to reach the terminal.
pub fn quoted(bytes: &[u8]) -> String {
    const MOST_BYTES: usize = 48;
    let text = decode::legible(bytes);
    let shown = &text[..text.floor_char_boundary(MOST_BYTES)];
    let more = if shown.len() < text.len() { "..." } else { "" };
    format!("{shown:?}{more}")
}
