use std::fmt::Display;
use std::io;

use super::decode;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A fault of one row or geometry. Reading can go on after it.
    #[error("line {line}: {cause}")]
    Invalid { line: u64, cause: String },
    /// A fault that leaves the rest of the input in doubt.
    #[error("line {line}: {cause}")]
    Fatal { line: u64, cause: String },
    /// The input is sound, but what was asked of it cannot be done.
    #[error("{0}")]
    Request(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Error {
    pub fn invalid(line: u64, cause: impl Display) -> Self {
        let cause = cause.to_string();
        Error::Invalid { line, cause }
    }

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
