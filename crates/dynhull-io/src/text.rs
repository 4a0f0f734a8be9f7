//! A buffer over the input that counts lines and can look ahead.

use std::collections::VecDeque;
use std::io::{ErrorKind, Read};

use memchr::{memchr, memchr_iter, memrchr};

use crate::decode::BYTE_ORDER_MARK;
use crate::{Error, Result, decode, limits, spelling};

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

/// A comment, or a title that is treated as one.
pub struct Comment {
    pub line: u64,
    pub text: Vec<u8>,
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

    /// Steps back over the line that [`Self::next_line`] has just given.
    pub fn unread_line(&mut self) {
        let before = &self.buffer[..self.start - 1];
        self.start = memrchr(b'\n', before).map_or(0, |at| at + 1);
        self.line -= 1;
    }

    /// The line that begins `ahead` bytes from here, with its `\n`.
    pub fn peek_line(&mut self, ahead: usize) -> Result<Option<&[u8]>> {
        let end = self.end_of_line(ahead)?;
        Ok(end.map(|end| &self.buffered()[ahead..end]))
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
        self.peek_start_at(0)
    }

    /// The same for the line that begins `ahead` bytes from here, which must be buffered.
    pub fn peek_start_at(&mut self, ahead: usize) -> Result<&[u8]> {
        const ENOUGH: usize = 512;
        let is_enough = |bytes: &[u8]| bytes.len() >= ENOUGH || bytes.contains(&b'\n');
        while !is_enough(&self.buffered()[ahead..]) && self.fill()? {}
        let bytes = &self.buffered()[ahead..];
        let bytes = &bytes[..bytes.len().min(ENOUGH)];
        Ok(&bytes[..memchr(b'\n', bytes).unwrap_or(bytes.len())])
    }

    /// Passes blank lines and comments, and returns the last of the comments.
    pub fn skip_comments(&mut self) -> Result<Vec<Comment>> {
        const MOST_KEPT: usize = 1000;
        let (mut comments, mut held) = (VecDeque::new(), 0);
        loop {
            let start = self.peek_start()?;
            if !is_comment(start) && !decode::all_blank(start) {
                break;
            }
            let line = self.line;
            let Some(text) = self.peek_line(0)? else {
                break;
            };
            if is_comment(text) {
                while (held > limits::SAMPLE || comments.len() == MOST_KEPT)
                    && let Some(Comment { text, .. }) = comments.pop_front()
                {
                    held -= text.len();
                }
                held += text.len();
                let text = text.to_vec();
                comments.push_back(Comment { line, text });
            } else if !decode::all_blank(text) {
                break;
            }
            self.next_line()?;
        }
        Ok(comments.into())
    }

    /// Passes white space, comments and `separators`, and shows the byte after them.
    pub fn skip_between(&mut self, separators: &[u8]) -> Result<Option<u8>> {
        let mut on_this_line = 0;
        while let Some(&byte) = self.chunk()?.first() {
            let is_remark = |start: &[u8]| start.starts_with(b"//") || is_comment(start);
            if matches!(byte, b'#' | b'\n')
                || (matches!(byte, b'/' | b'`') && is_remark(self.peek_start()?))
            {
                self.next_line()?;
                on_this_line = 0;
            } else if on_this_line > limits::LINE {
                return Err(line_too_long(self.line));
            } else if matches!(byte, b' ' | b'\t' | 0x1a) || separators.contains(&byte) {
                self.start += 1;
                on_this_line += 1;
            } else if byte == BYTE_ORDER_MARK[0] && self.peek_start()?.starts_with(BYTE_ORDER_MARK)
            {
                self.start += BYTE_ORDER_MARK.len();
                on_this_line += BYTE_ORDER_MARK.len();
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

/// The fence around a block of code in Markdown counts as a comment.
pub fn is_comment(line: &[u8]) -> bool {
    let line = line.trim_ascii_start();
    (line.starts_with(b"#") && !spelling::starts_with_formula_error(line))
        || line
            .strip_prefix(b"```")
            .is_some_and(|language| language.trim_ascii().iter().all(u8::is_ascii_alphanumeric))
}

pub fn count_lines(bytes: &[u8]) -> u64 {
    memchr_iter(b'\n', bytes).count() as u64
}

fn line_too_long(line: u64) -> Error {
    limits::too_long(line, "the line", limits::LINE)
}
