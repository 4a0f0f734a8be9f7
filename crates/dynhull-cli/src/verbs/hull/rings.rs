//! Reads the points of each group, and finds their ring.

use dynhull::Point;

use crate::args::HullOptions;
use crate::input::{Error, Input, Result};
use crate::output::{Number, svg};
use crate::surface::{Stream, too_wide};
use crate::verbs::groups::{Groups, Label};

/// How many rows are dealt to their groups at once.
const BATCH: usize = 256;

/// The hull of one group, or of the whole input.
pub struct Ring<C, T> {
    /// `None` without `--by`.
    pub label: Option<String>,
    pub points: Vec<Point<C>>,
    /// What was kept of each point's row.
    pub rows: Vec<T>,
}

struct Row<C> {
    point: Point<C>,
    number: u64,
    line: u64,
}

/// Memory follows the hulls, and only for `--percent` the input.
pub fn read_rings<C: Number, T: Clone + 'static>(
    input: Input,
    options: &HullOptions,
    keep: impl Fn(u64) -> T,
) -> Result<Box<dyn Iterator<Item = Ring<C, T>>>> {
    let is_grouped = options.by.is_some();
    let ring = move |(label, stream): (String, Stream<C, T>)| {
        let (points, rows) = stream.finish();
        Ring {
            label: is_grouped.then_some(label),
            points,
            rows,
        }
    };
    if options.percent.is_some() {
        let groups = read_whole(input, options, keep)?.into_labelled();
        let rings = groups.map(|(label, (points, rows))| {
            let stream = stream_of_share(&points, &rows, &label, options)?;
            Ok(ring((label, stream)))
        });
        return Ok(Box::new(rings.collect::<Result<Vec<_>>>()?.into_iter()));
    }
    let new = || Stream::new(options.surface.chosen(), options.boundary);
    let groups = read_groups(input, options, new, |stream, label, row| {
        let fault = |error| Error::fatal(row.line, too_wide(error, is_grouped.then_some(label)));
        stream.push(row.point, keep(row.number)).map_err(fault)
    })?;
    Ok(Box::new(groups.into_labelled().map(ring)))
}

/// Each group's ring, beside all its points.
pub fn read_pictures<C: Number>(input: Input, options: &HullOptions) -> Result<Vec<svg::Group<C>>> {
    let groups = read_whole(input, options, |_| ())?.into_labelled();
    groups
        .map(|(label, (points, rows))| {
            let (ring, _) = stream_of_share(&points, &rows, &label, options)?.finish();
            Ok(svg::Group {
                label,
                points,
                ring,
            })
        })
        .collect()
}

/// The points of a group, and what was kept of their rows.
type Whole<C, T> = (Vec<Point<C>>, Vec<T>);

fn read_whole<C: Number, T>(
    input: Input,
    options: &HullOptions,
    keep: impl Fn(u64) -> T,
) -> Result<Groups<Whole<C, T>>> {
    read_groups(input, options, Whole::default, |(points, rows), _, row| {
        points.push(row.point);
        rows.push(keep(row.number));
        Ok(())
    })
}

/// The hull of the points that `--percent` selects, or of all.
fn stream_of_share<C: Number, T: Clone>(
    points: &[Point<C>],
    rows: &[T],
    label: &str,
    options: &HullOptions,
) -> Result<Stream<C, T>> {
    let surface = options.surface.chosen();
    let fault = |error| {
        Error::Request(too_wide(
            error,
            options.by.as_ref().and(Some(label.as_bytes())),
        ))
    };
    let share = match options.percent {
        Some(percent) => surface.nearest_to_mean(points, percent).map_err(fault)?,
        None => (0..points.len()).collect(),
    };
    let mut stream = Stream::new(surface, options.boundary);
    for index in share {
        stream
            .push(points[index].clone(), rows[index].clone())
            .map_err(fault)?;
    }
    Ok(stream)
}

/// Hands each row, with its label, to what `new` made for its group.
/// Without `--by` there is one group, even if there are no points.
fn read_groups<C: Number, V>(
    input: Input,
    options: &HullOptions,
    new: impl Fn() -> V,
    add: impl Fn(&mut V, &[u8], Row<C>) -> Result<()>,
) -> Result<Groups<V>> {
    let by = options.by.as_deref();
    let reading = options
        .outlines
        .table
        .reading(options.surface.chosen().axes(), by);
    let (mut groups, mut only, mut batch) = (Groups::new(), by.is_none().then(&new), Vec::new());
    input.points(reading, |record| {
        let row = Row {
            point: record.point,
            number: record.row,
            line: record.line,
        };
        if let Some(only) = &mut only {
            return add(only, b"", row);
        }
        batch.push((Label::from_slice(record.group), row));
        // A long label is on the heap, and may be very long.
        if batch.len() == BATCH || record.group.len() > BATCH {
            groups.add_all(&mut batch, &new, &add)?;
        }
        Ok(())
    })?;
    groups.add_all(&mut batch, &new, &add)?;
    if let Some(only) = only {
        groups.entry(b"", || only);
    }
    Ok(groups)
}
