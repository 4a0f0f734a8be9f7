//! Formats that would fit a time that was not read. They are only ever shown, and never used.

use jiff::fmt::strtime::BrokenDownTime;

use super::TimeFormat;

pub const ANY_FORMAT: &str = "--time-format reads any other spelling";

const WEEKDAYS: [&str; 5] = ["", "%a, ", "%a ", "%A, ", "%A "];
const BEFORE_CLOCK: [&str; 7] = [" ", "T", ", ", "_", "-", ":", " at "];
const CLOCKS: [&str; 10] = [
    "%H:%M",
    "%H:%M:%S",
    "%H:%M:%S%.f",
    "%H:%M:%S,%f",
    "%I:%M %p",
    "%I:%M:%S%.f %p",
    "%H%M%S",
    "%H%M%S%.f",
    "%H.%M.%S",
    "%H-%M-%S",
];

const ZONES: [&str; 3] = ["", " %z", "%z"];

/// Formats that are not a date and then a clock.
const OTHERS: [&str; 11] = [
    "%Y-%m",
    "%Y/%m",
    "%m/%Y",
    "%b %Y",
    "%B %Y",
    "%b-%y",
    "%G-W%V",
    "%M:%S%.f",
    "%b %d %H:%M:%S",
    "%a %b %d %H:%M:%S %Y",
    "%a %b %d %H:%M:%S %z %Y",
];

/// A clause that names the flag with each format that reads the text in a way of its own.
pub fn formats_for(text: &str) -> Option<String> {
    const LONGEST_TIME: usize = 64;
    const MOST_SHOWN: usize = 3;
    if text.len() > LONGEST_TIME || !text.contains(|character: char| character.is_ascii_digit()) {
        return None;
    }
    let weekdays = continued(&[String::new()], &WEEKDAYS, text);
    let dates = continued(&weekdays, &dates(), text);
    let clocks = continued(&continued(&dates, &BEFORE_CLOCK, text), &CLOCKS, text);
    let zoned = clocks
        .iter()
        .flat_map(|clock| ZONES.map(|zone| clock.clone() + zone));
    let whole = dates.into_iter().chain(zoned);
    let (mut readings, mut flags) = (Vec::new(), Vec::new());
    for format in whole.chain(OTHERS.map(String::from)) {
        if let Some(stamp) = TimeFormat::unchecked(&format).read(text)
            && !readings.contains(&stamp)
            && flags.len() < MOST_SHOWN
            && has_spaces_of(&format, text)
        {
            readings.push(stamp);
            flags.push(format!("--time-format '{format}'"));
        }
    }
    (!flags.is_empty()).then(|| format!("{} would fit", flags.join(" or ")))
}

/// A space in a format also matches nothing, which would cut a run of digits anywhere.
fn has_spaces_of(format: &str, text: &str) -> bool {
    format.replace(" %p", "%p").split(' ').count() <= text.split_whitespace().count()
}

/// Every order of day, month and year, in every common spelling, the likelier first.
fn dates() -> Vec<String> {
    let mut dates = vec![String::from("%Y%m%d"), "%Y:%m:%d".into()];
    for year in ["%Y", "%y"] {
        for month in ["%m", "%b", "%B"] {
            for order in [
                ["%d", month, year],
                [month, "%d", year],
                [year, month, "%d"],
            ] {
                dates.extend(["/", "-", ".", " ", ""].map(|mark| order.join(mark)));
            }
            dates.push(format!("{month} %d, {year}"));
        }
    }
    dates
}

/// Each start with each ending, where the text begins in that format.
fn continued(starts: &[String], endings: &[impl AsRef<str>], text: &str) -> Vec<String> {
    let with_each =
        |start: &String| Vec::from_iter(endings.iter().map(|end| start.clone() + end.as_ref()));
    let begins_so = |format: &String| BrokenDownTime::parse_prefix(format, text).is_ok();
    starts
        .iter()
        .flat_map(with_each)
        .filter(begins_so)
        .collect()
}
