//! What the targets for the command line's readers check. On any bytes the readers never
//! panic, and what they read does not depend on how the bytes are cut into reads, or on gzip.

// The program has no library to link to.
#[allow(dead_code, unused_imports)]
#[path = "../../crates/dynhull-cli/src/input/mod.rs"]
mod input;

use std::cell::RefCell;
use std::io::{self, Read, Write};
use std::sync::LazyLock;

use clap::Parser;
use dynhull::Rational;
use flate2::{Compression, write::GzEncoder};
use input::{Axes, FromText, Input, Result, TableOptions, TagNames, TextOptions};

#[derive(Parser)]
struct Flags {
    #[arg(long)]
    script: bool,
    #[command(flatten)]
    text: TextOptions,
    #[command(flatten)]
    table: TableOptions,
}

const FLAGS: [&str; 14] = [
    "",
    "--skip-invalid",
    "--script",
    "--script --decimal comma",
    "--decimal point",
    "--x 2 --y 1 --skip-invalid",
    "--x east",
    "--x lat --y lon",
    "--geometry wkt --skip-invalid",
    "--header 0",
    "--header 2 --skip-invalid",
    "--delimiter comma",
    "--delimiter space --decimal comma",
    "--encoding shift_jis",
];

static PARSED_FLAGS: LazyLock<[Flags; FLAGS.len()]> = LazyLock::new(|| {
    FLAGS.map(|flags| Flags::parse_from(["dynhull"].into_iter().chain(flags.split_whitespace())))
});

/// One byte from 0x80 on stands for each phrase, so that the fuzzer soon gets past the keywords.
fn expanded(bytes: &[u8], phrases: &[&str]) -> Vec<u8> {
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
fn transcript<C: FromText>(source: impl Read, flags: &Flags, names: TagNames) -> Vec<String> {
    let events = RefCell::new(Vec::new());
    let record = |event: &str| events.borrow_mut().push(event.to_owned());
    let read = || -> Result<()> {
        let input = Input::new(source, &flags.text, &record)?;
        if !flags.script {
            return input.tagged_points::<C>(&flags.table, Axes::Plane, names, |point, tags| {
                let time = tags.time.map(|(time, _)| time);
                record(&format!("{point:?} {:?} {time:?}", tags.group));
                Ok(())
            });
        }
        let mut script = input.script();
        while let Some(command) =
            script.next::<_, C>(&[("insert", &["X", "Y"], ()), ("hull", &[], ())])?
        {
            record(&format!("{} {:?}", command.line, command.numbers));
        }
        Ok(())
    };
    if let Err(error) = read() {
        record(&error.to_string());
    }
    events.into_inner()
}

fn compare<C: FromText>(text: &[u8], flags: &Flags, names: TagNames, read_length: usize) {
    let whole = transcript::<C>(text, flags, names);
    for event in &whole {
        assert!(!event.contains(char::is_control), "{event:?}");
    }
    // How much comes out before a fault in gzip data is up to the decoder.
    if text.starts_with(b"\x1f\x8b") {
        return;
    }
    assert_eq!(
        transcript::<C>(Trickle(text, read_length), flags, names),
        whole
    );
    // Packing is slow, so only some inputs have it.
    if read_length.is_multiple_of(16) {
        let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
        packer.write_all(text).unwrap();
        let mut packed = packer.finish().unwrap();
        assert_eq!(transcript::<C>(&packed[..], flags, names), whole);
        let middle = (10 + packed.len()) / 2;
        packed[middle] ^= read_length as u8;
        transcript::<C>(&packed[..], flags, names);
    }
}

pub fn check(bytes: &[u8], phrases: &[&str]) {
    check_with(bytes, phrases, TagNames::default());
}

/// The same with the columns that `--by` and `--time` would name.
pub fn check_tagged(bytes: &[u8], phrases: &[&str], group: &str, time: &str) {
    let (group, time) = (Some(group), Some(time));
    check_with(bytes, phrases, TagNames { group, time });
}

/// The first two bytes choose the flags, the coordinate type and the length of a read.
fn check_with(bytes: &[u8], phrases: &[&str], names: TagNames) {
    let &[flags, choice, ref text @ ..] = bytes else {
        return;
    };
    let flags = &PARSED_FLAGS[usize::from(flags) % FLAGS.len()];
    let compare = [compare::<f64>, compare::<i64>, compare::<Rational>][usize::from(choice % 3)];
    compare(
        &expanded(text, phrases),
        flags,
        names,
        usize::from(choice / 3) + 1,
    );
}
