//! Unpacking gzip: any number of members, each perhaps padded with zeros, as on a tape.

use std::io::{self, BufRead, BufReader, ErrorKind, Read};

use flate2::bufread::GzDecoder;

/// `None` once the input has ended.
pub struct Unpacked<R>(Option<GzDecoder<BufReader<R>>>);

impl<R: Read> Unpacked<R> {
    pub fn new(packed: R) -> Self {
        let buffered = BufReader::with_capacity(32 * 1024, packed);
        Unpacked(Some(GzDecoder::new(buffered)))
    }
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let length = member.read(buffer).map_err(blame_gzip)?;
            if length > 0 || buffer.is_empty() {
                return Ok(length);
            }
            let has_more = pass_zeros(member.get_mut())?;
            let rest = self.0.take().filter(|_| has_more);
            self.0 = rest.map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

/// Whether anything follows the zeros.
fn pass_zeros(source: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let chunk = source.fill_buf()?;
        match chunk.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!chunk.is_empty()),
            zeros => source.consume(zeros),
        }
    }
}

/// Says that it is the gzip data that is at fault, which the decoder's own errors do not.
fn blame_gzip(error: io::Error) -> io::Error {
    match error.kind() {
        ErrorKind::InvalidInput | ErrorKind::InvalidData | ErrorKind::UnexpectedEof => {
            io::Error::other(format!(
                "the input is compressed with gzip, but damaged or cut short: {error}"
            ))
        }
        _ => error,
    }
}
