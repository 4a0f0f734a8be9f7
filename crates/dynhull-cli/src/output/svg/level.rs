//! A level among the lines that it runs along.

use std::io::Write;

use dynhull::{Coordinate, Line};

use super::canvas::{Frame, Place, ROOM, dots, stroke};
use super::{BLUE, GREY, MOST_MARKERS, ORANGE, counted, grouped, spread};
use crate::input::Result;

const MOST_LINES: usize = 200;

/// `level` has the line of each piece, left to right, and is not empty.
pub fn draw_level<C: Coordinate>(
    out: &mut impl Write,
    lines: &[Line<C>],
    k: usize,
    level: &[Line<C>],
) -> Result<()> {
    let meetings = level.windows(2).filter_map(|pair| pair[0].meet(&pair[1]));
    let bends: Vec<Place> = meetings
        .map(|meeting| [meeting.time_f64(), meeting.value_f64()])
        .collect();
    let times = times_in_view(&bends);
    let [first, past] = times.map(|end| bends.partition_point(|&[time, _]| time < end));
    let path: Vec<Place> = std::iter::once(on(&level[first], times[0]))
        .chain(bends[first..past].iter().copied())
        .chain([on(&level[past], times[1])])
        .collect();
    let values = path.iter().map(|&[_, value]| value);
    let values = widened(
        [
            values.clone().fold(f64::MAX, f64::min),
            values.fold(f64::MIN, f64::max),
        ],
        0.4,
    );
    let corners = [[times[0], values[0]], [times[1], values[1]]];
    let frame = Frame::stretched(path.iter().copied().chain(corners))?;

    let (lines_count, pieces) = (
        counted(lines.len(), "line", "lines"),
        counted(level.len(), "piece", "pieces"),
    );
    let mut caption = format!("level {k} of {lines_count}, {pieces}");
    if path.len() <= level.len() {
        caption += &format!(" ({} in view)", grouped(path.len() - 1));
    }
    frame.begin(out, &caption)?;
    let crossing: Vec<_> = (lines.iter())
        .filter_map(|line| clipped(times.map(|time| frame.project(on(line, time)))))
        .collect();
    let opacity = (2.5 / (crossing.len() as f64).sqrt()).clamp(0.25, 0.7);
    let style = format!(r#"stroke="{GREY}" stroke-opacity="{opacity:.2}""#);
    for index in spread(crossing.len(), MOST_LINES) {
        stroke(out, "polyline", &crossing[index], &style)?;
    }
    let path: Vec<_> = path.into_iter().map(|place| frame.project(place)).collect();
    stroke(
        out,
        "polyline",
        &path,
        &format!(r#"stroke="{BLUE}" stroke-width="3""#),
    )?;
    if path.len() <= MOST_MARKERS {
        dots(
            out,
            path[1..path.len() - 1].iter().copied(),
            6.0,
            &format!(r#"stroke="{ORANGE}""#),
        )?;
    }
    Ok(frame.end(out)?)
}

fn on<C: Coordinate>(line: &Line<C>, time: f64) -> Place {
    [
        time,
        line.slope()
            .to_f64()
            .mul_add(time, line.intercept().to_f64()),
    ]
}

/// Nearly parallel lines meet far away. Such bends are left out, lest they squeeze the rest into a dot.
fn times_in_view(bends: &[Place]) -> [f64; 2] {
    let time = |index: usize| bends.get(index).map_or(0.0, |&[time, _]| time);
    let last = bends.len().saturating_sub(1);
    let [earliest, latest] = widened([time(last / 4), time(last - last / 4)], 1.5);
    widened([time(0).max(earliest), time(last).min(latest)], 0.15)
}

/// The range with a share of its length added at each end. It is never a single value.
fn widened([least, most]: [f64; 2], share: f64) -> [f64; 2] {
    let margin = match (most - least) * share {
        0.0 => least.abs().max(1.0),
        margin => margin,
    };
    [
        (least - margin).max(f64::MIN),
        (most + margin).min(f64::MAX),
    ]
}

/// The part of a segment across the picture that is neither above nor below it.
fn clipped([[left, from], [right, to]]: [Place; 2]) -> Option<[Place; 2]> {
    let [start, end] = [from, to].map(|y| y.clamp(0.0, ROOM[1]));
    if from == to {
        return (start == from).then_some([[left, from], [right, to]]);
    }
    let at = |y: f64| [left + (right - left) * (y - from) / (to - from), y];
    Some([at(start), at(end)])
        .filter(|ends| start != end && ends.iter().all(|[x, _]| x.is_finite()))
}
