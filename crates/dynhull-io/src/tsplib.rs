//! TSPLIB: lines of `KEY : value`, and sections, of which one lists the nodes' coordinates.

use crate::decode::{BYTE_ORDER_MARK, all_blank};
use crate::error::quoted;
use crate::sink::Sink;
use crate::spelling::{count, is_any_of};
use crate::text::{Text, is_comment};
use crate::{Error, FromText, Result, limits};

const FIRST_KEYS: [&str; 6] = [
    "NAME",
    "TYPE",
    "COMMENT",
    "DIMENSION",
    "EDGE_WEIGHT_TYPE",
    "NODE_COORD_SECTION",
];

/// Whether keys lead up to a section. A table may have a title such as `Name: survey`.
pub fn is_next(text: &mut Text) -> Result<bool> {
    if !is_any_of(entry(text.peek_start()?).0, &FIRST_KEYS) {
        return Ok(false);
    }
    let mut ahead = 0;
    while ahead < limits::SAMPLE
        && let Some(line) = text.peek_line(ahead)?
    {
        if is_section(entry(line).0) {
            return Ok(true);
        }
        if !line.contains(&b':') && !all_blank(line) {
            break;
        }
        ahead += line.len();
    }
    Ok(false)
}

/// One problem. Files that were joined have several.
#[derive(Default)]
struct Problem {
    /// The number of nodes that it announces, and on which line.
    dimension: Option<(u64, u64)>,
    has_third_axis: bool,
    /// The nodes so far, once their section has begun.
    nodes: Option<u64>,
}

pub fn read<C: FromText>(text: &mut Text, sink: &mut Sink<C>) -> Result<()> {
    sink.numbers.require_decimal_points();
    let (mut problem, mut is_in_nodes, mut has_ended) = (Problem::default(), false, false);
    loop {
        let line = text.line();
        let Some(bytes) = text.next_line()? else {
            return problem.finish(line - 1, sink);
        };
        let (key, value) = entry(bytes);
        if all_blank(bytes) || is_comment(bytes) {
            continue;
        }
        let is_end = is_any_of(key, &["EOF"]);
        let is_key = key.first().is_some_and(u8::is_ascii_alphabetic) && bytes.contains(&b':');
        if !(is_end || is_key || is_section(key)) {
            if let Some(nodes) = problem.nodes.as_mut().filter(|_| is_in_nodes) {
                *nodes += 1;
                let point = node(bytes, problem.has_third_axis, line);
                let point = point.and_then(|fields| sink.numbers.point(fields, line));
                sink.tagger.begin(line);
                sink.accept(point)?;
            } else if has_ended {
                sink.reject(Error::invalid(line, "the row comes after EOF"))?;
            }
            continue;
        }
        if is_any_of(key, &FIRST_KEYS) && (has_ended || problem.nodes.is_some()) {
            std::mem::take(&mut problem).finish(line, sink)?;
        }
        has_ended = is_end;
        is_in_nodes = problem.nodes.is_none()
            && is_any_of(key, &["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"]);
        if is_in_nodes {
            problem.nodes = Some(0);
        } else if is_any_of(key, &["DIMENSION"]) {
            problem.dimension = count(value).map(|nodes| (nodes, line));
        } else if value.ends_with(b"_3D") || value == b"THREED_COORDS" {
            problem.has_third_axis = true;
        } else if is_any_of(key, &["EDGE_WEIGHT_TYPE"]) && is_any_of(value, &["GEO", "GEOM"]) {
            (sink.warn)(&format!(
                "line {line}: these nodes are latitude and then longitude, under GEO in degrees \
                 and minutes; they are taken as x and y as they stand"
            ));
        }
    }
}

impl Problem {
    fn finish<C: FromText>(self, line: u64, sink: &mut Sink<C>) -> Result<()> {
        let absent = || Error::fatal(line, "the TSPLIB problem has no NODE_COORD_SECTION");
        let nodes = self.nodes.ok_or_else(absent)?;
        if let Some((announced, line)) = self.dimension.filter(|&(announced, _)| announced != nodes)
        {
            (sink.warn)(&format!(
                "line {line}: DIMENSION is {announced}, but the count of nodes is {nodes}"
            ));
        }
        Ok(())
    }
}

fn node(bytes: &[u8], has_third_axis: bool, line: u64) -> Result<[&[u8]; 2]> {
    let mut words = bytes
        .split(u8::is_ascii_whitespace)
        .filter(|word| !word.is_empty());
    match (words.next().and_then(count), words.next(), words.next()) {
        (Some(_), Some(x), Some(y)) if words.count() == usize::from(has_third_axis) => Ok([x, y]),
        _ => {
            let found = quoted(bytes.trim_ascii());
            Err(Error::invalid(
                line,
                format!("expected a node's number and coordinates, found {found}"),
            ))
        }
    }
}

/// The key and the value of a line.
fn entry(line: &[u8]) -> (&[u8], &[u8]) {
    let line = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line);
    let mut parts = line.splitn(2, |&byte| byte == b':').map(<[u8]>::trim_ascii);
    (
        parts.next().unwrap_or_default(),
        parts.next().unwrap_or_default(),
    )
}

fn is_section(key: &[u8]) -> bool {
    key.last_chunk::<8>()
        .is_some_and(|end| end.eq_ignore_ascii_case(b"_SECTION"))
}
