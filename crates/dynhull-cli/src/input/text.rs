//! A buffer over the input that counts lines and can look ahead.

use std::io::{ErrorKind, Read};

use memchr::{memchr, memchr_iter};

use super::{Error, Result, decode, limits, spelling};

const CHUNK: usize = 64 * 1024;

/// Every line ends in `\n` here, whatever ended it in the source. The source
/// is read only when the buffer cannot answer, so a pipe is never waited on early.
pub struct Text<'a> {
    /// `None` once it has ended.
    source: Option<Box<dyn Read + 'a>>,
    buffer: Vec<u8>,
    start: usize,
    line: u64,
    last_read: u8,
}

impl<'a> Text<'a> {
    pub fn new(source: impl Read + 'a) -> Self {
        Text {
            source: Some(Box::new(source)),
            buffer: Vec::new(),
            start: 0,
            line: 1,
            last_read: b'\n',
        }
    }

    /// A text of its own over the next `length` bytes, which must be buffered.
    pub fn excerpt(&self, length: usize) -> Text<'static> {
        Text {
            source: None,
            buffer: self.buffered()[..length].to_vec(),
            start: 0,
            line: self.line,
            last_read: b'\n',
        }
    }

    /// The number of the line that the next byte is on.
    pub fn line(&self) -> u64 {
        self.line
    }

    pub fn next_line(&mut self) -> Result<Option<&[u8]>> {
        let Some(end) = self.end_of_line(0)? else {
            return Ok(None);
        };
        self.start += end;
        self.line += 1;
        Ok(Some(&self.buffer[self.start - end..self.start]))
    }

    /// Where the line that begins `ahead` bytes from here ends, past its `\n`.
    pub fn end_of_line(&mut self, ahead: usize) -> Result<Option<usize>> {
        let mut searched = ahead;
        loop {
            let found = memchr(b'\n', &self.buffered()[searched..]);
            searched = found.map_or(self.buffered().len(), |at| searched + at);
            if searched - ahead > limits::LINE {
                let passed = count_lines(&self.buffered()[..ahead]);
                return Err(line_too_long(self.line + passed));
            }
            if found.is_some() {
                return Ok(Some(searched + 1));
            }
            if !self.fill()? {
                return Ok(None);
            }
        }
    }

    /// The start of the line, enough to tell its format by.
    pub fn peek_start(&mut self) -> Result<&[u8]> {
        const ENOUGH: usize = 256;
        while self.buffered().len() < ENOUGH && !self.buffered().contains(&b'\n') && self.fill()? {}
        let bytes = &self.buffered()[..self.buffered().len().min(ENOUGH)];
        Ok(&bytes[..memchr(b'\n', bytes).unwrap_or(bytes.len())])
    }

    /// Passes blank lines and comments, and returns the last comment.
    pub fn skip_comments(&mut self) -> Result<Option<Vec<u8>>> {
        let mut comment = None;
        loop {
            let start = self.peek_start()?;
            if !is_comment(start) && !decode::all_blank(start) {
                return Ok(comment);
            }
            let Some(end) = self.end_of_line(0)? else {
                return Ok(comment);
            };
            let line = &self.buffered()[..end];
            if is_comment(line) {
                comment = Some(line.to_vec());
            } else if !decode::all_blank(line) {
                return Ok(comment);
            }
            self.consume(end);
        }
    }

    /// Passes white space, comments and `separators`, and shows the byte after them.
    pub fn skip_between(&mut self, separators: &[u8]) -> Result<Option<u8>> {
        let mut on_this_line = 0;
        while let Some(&byte) = self.chunk()?.first() {
            if byte == b'#' || byte == b'\n' {
                self.next_line()?;
                on_this_line = 0;
            } else if on_this_line > limits::LINE {
                return Err(line_too_long(self.line));
            } else if matches!(byte, b' ' | b'\t' | 0x1a) || separators.contains(&byte) {
                self.start += 1;
                on_this_line += 1;
            } else {
                return Ok(Some(byte));
            }
        }
        Ok(None)
    }

    /// Some of the bytes to come, whatever the lines; empty only at the end.
    pub fn chunk(&mut self) -> Result<&[u8]> {
        while self.buffered().is_empty() && self.fill()? {}
        Ok(self.buffered())
    }

    pub fn consume(&mut self, length: usize) {
        self.line += count_lines(&self.buffered()[..length]);
        self.start += length;
    }

    pub fn buffered(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    /// Reads once more, unless the source has ended.
    fn fill(&mut self) -> Result<bool> {
        let Some(source) = &mut self.source else {
            return Ok(false);
        };
        self.buffer.drain(..std::mem::take(&mut self.start));
        let held = self.buffer.len();
        self.buffer.resize(held + CHUNK, 0);
        let outcome = source.read(&mut self.buffer[held..]);
        self.buffer.truncate(held + outcome.as_ref().unwrap_or(&0));
        match outcome {
            Ok(0) => {
                self.source = None;
                if !matches!(self.last_read, b'\n' | b'\r') {
                    self.buffer.push(b'\n');
                }
            }
            Ok(_) => self.unify_line_ends(held),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
        Ok(true)
    }

    fn unify_line_ends(&mut self, from: usize) {
        let newest = self.buffer[self.buffer.len() - 1];
        let mut previous = std::mem::replace(&mut self.last_read, newest);
        if previous != b'\r' && memchr(b'\r', &self.buffer[from..]).is_none() {
            return;
        }
        let mut kept = from;
        for at in from..self.buffer.len() {
            let byte = self.buffer[at];
            self.buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
            kept += usize::from((previous, byte) != (b'\r', b'\n'));
            previous = byte;
        }
        self.buffer.truncate(kept);
    }
}

pub fn is_comment(line: &[u8]) -> bool {
    let line = line.trim_ascii_start();
    line.starts_with(b"#") && !spelling::starts_with_formula_error(line)
}

pub fn count_lines(bytes: &[u8]) -> u64 {
    memchr_iter(b'\n', bytes).count() as u64
}

fn line_too_long(line: u64) -> Error {
    let most = limits::LINE / limits::MEBIBYTE;
    Error::fatal(line, format!("the line is over the limit of {most} MiB"))
}
