//! The command line's readers, on any bytes. They never panic, and what they
//! read does not depend on how the bytes are cut into reads.

#![no_main]

// The program has no library to link to.
#[allow(dead_code, unused_imports)]
#[path = "../../../crates/dynhull-cli/src/input/mod.rs"]
mod input;

use std::cell::RefCell;
use std::io::{self, Read};
use std::sync::LazyLock;

use clap::Parser;
use dynhull::Rational;
use input::{Axes, FromText, Input, Result, TableOptions, TextOptions};
use libfuzzer_sys::fuzz_target;

#[derive(Parser)]
struct Flags {
    #[arg(long)]
    script: bool,
    #[command(flatten)]
    text: TextOptions,
    #[command(flatten)]
    table: TableOptions,
}

const FLAGS: [&str; 12] = [
    "",
    "--skip-invalid",
    "--script",
    "--script --decimal comma",
    "--decimal point",
    "--x 2 --y 1 --skip-invalid",
    "--x east",
    "--header 0",
    "--header 2 --skip-invalid",
    "--delimiter comma",
    "--delimiter space --decimal comma",
    "--encoding shift_jis",
];

static PARSED_FLAGS: LazyLock<[Flags; FLAGS.len()]> = LazyLock::new(|| {
    FLAGS.map(|flags| Flags::parse_from(["dynhull"].into_iter().chain(flags.split_whitespace())))
});

/// One byte stands for each of these, so that the fuzzer soon gets past the keywords.
const PHRASES: [&str; 20] = [
    r#"{"type":"FeatureCollection","features":["#,
    r#"{"type":"Feature","geometry":"#,
    r#"{"type":"GeometryCollection","geometries":["#,
    r#"{"type":"Point","coordinates":"#,
    r#"{"type":"LineString","coordinates":["#,
    r#"{"type":"MultiPolygon","coordinates":[[["#,
    "[1,-2.5]",
    "]}",
    "POINT",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
    " EMPTY",
    "SRID=4326;",
    "(1 2)",
    "x,y\n",
    "latitude",
    "1,234",
    "9007199254740993",
    "insert ",
    "hull\n",
];

fn expanded(bytes: &[u8]) -> Vec<u8> {
    let expand = |byte| match PHRASES.get(usize::from(u8::wrapping_sub(byte, 0x80))) {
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
fn transcript<C: FromText>(source: impl Read, flags: &Flags) -> Vec<String> {
    let events = RefCell::new(Vec::new());
    let record = |event: &str| events.borrow_mut().push(event.to_owned());
    let read = || -> Result<()> {
        let input = Input::new(source, &flags.text, &record)?;
        if !flags.script {
            return input.points::<C>(&flags.table, Axes::Plane, |point| {
                record(&format!("{point:?}"));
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

fn check<C: FromText>(text: &[u8], flags: &Flags, read_length: usize) {
    let whole = transcript::<C>(text, flags);
    assert_eq!(transcript::<C>(Trickle(text, read_length), flags), whole);
    for event in whole {
        assert!(!event.contains(char::is_control), "{event:?}");
    }
}

fuzz_target!(|bytes: &[u8]| {
    let &[flags, choice, ref text @ ..] = bytes else {
        return;
    };
    let flags = &PARSED_FLAGS[usize::from(flags) % FLAGS.len()];
    let check = [check::<f64>, check::<i64>, check::<Rational>][usize::from(choice % 3)];
    check(&expanded(text), flags, usize::from(choice / 3) + 1);
});
