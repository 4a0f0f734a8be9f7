//! What the targets for the readers check. On any bytes the readers never panic, and what they
//! read does not depend on how the bytes are cut into reads, or on gzip.

use std::cell::RefCell;
use std::io::{self, Read, Write};

use dynhull_io::{Axes, DecimalMark, Delimiter, Encoding, FromText, Options, Reader, Result};
use dynhull_predicates::Rational;
use flate2::{Compression, write::GzEncoder};

/// How one input is read.
#[derive(Default)]
pub struct Setting {
    pub options: Options,
    encoding: Option<Encoding>,
    as_lines: bool,
}

/// One way to differ from the default setting.
pub type Change = fn(&mut Setting);

const CHANGES: &[Change] = &[
    |_| {},
    |it| it.options.skip_invalid = true,
    |it| it.as_lines = true,
    |it| it.options.axes = Axes::LonLat,
    |it| it.options.decimal = Some(DecimalMark::Comma),
    |it| it.options.decimal = Some(DecimalMark::Point),
    |it| (it.options.x, it.options.y) = (Some("2".into()), Some("1".into())),
    |it| it.options.x = Some("east".into()),
    |it| (it.options.x, it.options.y) = (Some("lat".into()), Some("lon".into())),
    |it| it.options.geometry = Some("wkt".into()),
    |it| it.options.header = Some(0),
    |it| it.options.header = Some(2),
    |it| it.options.delimiter = Some(Delimiter::Comma),
    |it| it.options.delimiter = Some(Delimiter::Space),
    |it| it.encoding = "shift_jis".parse().ok(),
    |_| {},
];

/// One byte from 0x80 on stands for each phrase, so that the fuzzer soon gets past the keywords.
pub fn expanded(bytes: &[u8], phrases: &[&str]) -> Vec<u8> {
    let expand = |byte| match phrases.get(usize::from(u8::wrapping_sub(byte, 0x80))) {
        Some(phrase) => phrase.as_bytes().to_vec(),
        None => vec![byte],
    };
    bytes.iter().copied().flat_map(expand).collect()
}

/// Gives a few bytes at a time.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = buffer.len().min(self.1);
        self.0.read(&mut buffer[..length])
    }
}

/// Every point, warning and error, in order.
fn transcript<C: FromText>(source: impl Read, setting: &Setting) -> Vec<String> {
    let events = RefCell::new(Vec::new());
    let record = |event: &str| events.borrow_mut().push(event.to_owned());
    let read = || -> Result<()> {
        let reader = Reader::new(source, setting.encoding, &record)?;
        if !setting.as_lines {
            let mut last = None;
            return reader.points::<C>(&setting.options, |point| {
                record(&format!("{point:?}"));
                let time = point.time.filter(|_| setting.options.sort).cloned();
                let place = Some((time, point.row));
                assert!(last < place, "{last:?} came before {place:?}");
                last = place;
                Ok(())
            });
        }
        let mut lines = reader.lines(setting.options.decimal);
        while let Some(line) = lines.advance()? {
            for word in lines.words().skip(1) {
                record(&format!("{line} {:?}", lines.number::<C>(word)?));
            }
        }
        Ok(())
    };
    if let Err(error) = read() {
        record(&error.to_string());
    }
    events.into_inner()
}

fn compare<C: FromText>(text: &[u8], setting: &Setting, read_length: usize) {
    let whole = transcript::<C>(text, setting);
    for event in &whole {
        assert!(!event.contains(char::is_control), "{event:?}");
    }
    // How much comes out before a fault in gzip data is up to the decoder.
    if text.starts_with(b"\x1f\x8b") {
        return;
    }
    assert_eq!(transcript::<C>(Trickle(text, read_length), setting), whole);
    // Packing is slow, so only some inputs have it.
    if read_length.is_multiple_of(16) {
        let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
        packer.write_all(text).unwrap();
        let mut packed = packer.finish().unwrap();
        assert_eq!(transcript::<C>(&packed[..], setting), whole);
        let padded = [&packed[..], &[0; 3]].concat();
        assert_eq!(
            transcript::<C>(Trickle(&padded, read_length), setting),
            whole
        );
        let middle = (10 + packed.len()) / 2;
        packed[middle] ^= read_length as u8;
        transcript::<C>(&packed[..], setting);
    }
}

pub fn check(bytes: &[u8], phrases: &[&str]) {
    check_with(bytes, phrases, Setting::default());
}

/// The first byte chooses two changes to the setting, and the second the coordinate type and the
/// length of a read.
pub fn check_with(bytes: &[u8], phrases: &[&str], mut setting: Setting) {
    let &[changes, choice, ref text @ ..] = bytes else {
        return;
    };
    for change in [changes % 16, changes / 16] {
        CHANGES[usize::from(change)](&mut setting);
    }
    let compare = [compare::<f64>, compare::<i64>, compare::<Rational>][usize::from(choice % 3)];
    let read_length = usize::from(choice / 3) + 1;
    compare(&expanded(text, phrases), &setting, read_length);
}
