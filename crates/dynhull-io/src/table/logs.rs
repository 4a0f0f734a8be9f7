//! The logs of GPS receivers, which would pass for tables and give points that they do not have.

use crate::row::Row;
use crate::{Error, Options, Result, foreign};

/// Refuses the first lines of a table if they are such a log. Otherwise tells whether they are
/// NMEA sentences whose fields the user has chosen, which [`Sentences`] must then watch.
pub fn recognise(sample: &[u8], has_header: bool, options: &Options, line: u64) -> Result<bool> {
    let lines = || sample.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    if options.header.is_none() && lines().nth(2) == Some(b"Altitude is in Feet") {
        return Err(Error::fatal(
            line,
            "this is an OziExplorer or GeoLife track (.plt), whose first six lines are settings; \
             read it with --header 6 --x 2 --y 1, and its times with --time 6 --time 7",
        ));
    }
    if has_header {
        return Ok(false);
    }
    if sample.starts_with(b"A") && lines().any(|line| line.starts_with(b"HFDTE")) {
        return Err(foreign::by_gpsbabel(line, "an IGC flight log", "igc"));
    }
    match lines().find_map(sentence) {
        None => Ok(false),
        Some(_) if options.x.is_some() && options.y.is_some() => Ok(true),
        Some(b"VDM" | b"VDO") => {
            let remedy = "decode it with `gpsdecode`";
            Err(foreign::refusal(line, "AIS in NMEA sentences", remedy))
        }
        Some(_) => Err(nmea(line)),
    }
}

/// Each kind of NMEA sentence has fields of its own, so all points must come from one kind.
#[derive(Default)]
pub struct Sentences {
    kind: Option<Vec<u8>>,
}

impl Sentences {
    /// Takes note of a row that has numbers in the chosen fields.
    pub fn see(&mut self, row: &Row) -> Result<()> {
        let name = row.field(0);
        let kind = &name[name.len().saturating_sub(3)..];
        match self.kind.get_or_insert_with(|| kind.to_vec()) == kind {
            true => Ok(()),
            false => Err(nmea(row.line)),
        }
    }
}

pub fn nmea(line: u64) -> Error {
    foreign::by_gpsbabel(line, "a log of NMEA sentences", "nmea")
}

/// The kind of sentence that a line such as `$GPGGA,…` is. `$GOOGL,…` is a share's symbol.
fn sentence(line: &[u8]) -> Option<&[u8]> {
    const KINDS: [&[u8]; 8] = [
        b"GGA", b"RMC", b"GLL", b"GSA", b"GSV", b"VTG", b"VDM", b"VDO",
    ];
    let [b'$' | b'!', b'A'..=b'Z', b'A'..=b'Z', _, _, _, b',', ..] = line else {
        return None;
    };
    let has_checksum = matches!(line, [.., b'*', _, _]);
    Some(&line[3..6]).filter(|kind| has_checksum || KINDS.contains(kind))
}
