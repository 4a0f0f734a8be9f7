//! Large jobs on arrays of rows, on all cores.
//!
//! A row is an x and a y, as arrays from NumPy, Arrow or a file hold them. Rows are neither copied
//! nor checked beforehand: one that is not finite is found on the way. The answers are those of
//! the calls for single points, to the last bit, on every processor and with any [`Threads`].
//!
//! ```
//! use dynhull_measures::batch::{self, Threads};
//! use dynhull_measures::{Location, Point, Polygon};
//!
//! let rows = [[4.0, 0.0], [1.0, 1.0], [0.0, 3.0], [0.0, 0.0]];
//! let corners = batch::convex_hull(&rows, Threads::all())?;
//! assert_eq!(corners, [3, 0, 2]);
//!
//! let ring = corners.iter().map(|&row| Point::new(rows[row][0], rows[row][1]));
//! let polygon = Polygon::new(ring.collect::<Result<_, _>>()?)?;
//! let queries = [[1.0, 1.0], [4.0, 3.0]];
//! let locations = batch::locate(&polygon, &queries, Threads::all())?;
//! assert_eq!(locations, [Location::Inside, Location::Outside]);
//! assert_eq!(batch::distance(&polygon, &queries, Threads::all())?, [0.0, 2.4]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod nearest;
mod threads;

use dynhull_chain::{Location, Outline, Polygon};
use dynhull_predicates::{Coordinate, Point};

use self::nearest::{Guide, LANES};
pub use self::threads::Threads;
use crate::hull::{self, large, tiny};
pub use crate::row::InvalidRow;
use crate::row::{Cause, Row};
use crate::screen::{BLOCK, Bits, Screen, Verdicts, indices};

/// The rows that one thread takes at a time. Each is several times the work of starting a thread.
const ROWS_TO_LOCATE: usize = 1 << 17;
const ROWS_TO_MEASURE: usize = 1 << 14;

/// As [`convex_hull`](crate::convex_hull), for rows.
pub fn convex_hull<C: Coordinate>(
    rows: &[[C; 2]],
    threads: Threads,
) -> Result<Vec<usize>, InvalidRow> {
    if let Some(screen) = large::screen_of_sample(rows) {
        return large::screened_ring(rows, threads, hull::sieved_corners, &screen);
    }
    let mut points = Vec::new();
    append_points(&mut points, rows, 0)?;
    Ok(hull::sieved_corners(&points))
}

/// Where each row is, relative to a polygon.
///
/// It takes O(h) for h vertices, and then O(1) for a row that is not near the boundary, and
/// O(log h) for one that is.
pub fn locate<C: Coordinate>(
    polygon: &Polygon<C>,
    rows: &[[C; 2]],
    threads: Threads,
) -> Result<Vec<Location>, InvalidRow> {
    let screen = Screen::new(polygon.ring(), rows.len());
    let mut locations = vec![Location::Inside; rows.len()];
    for_blocks(
        rows,
        &mut locations,
        ROWS_TO_LOCATE,
        threads,
        |block, start, locations| {
            let [outside, boundary] = locate_block(polygon, &screen, block, start)?;
            indices(outside).for_each(|index| locations[index] = Location::Outside);
            indices(boundary).for_each(|index| locations[index] = Location::Boundary);
            Ok(())
        },
    )?;
    Ok(locations)
}

/// How far each row is from a polygon: 0 unless it is outside, and NaN if the polygon has no
/// vertices. It takes O(h) for h vertices, and then O(log h) for a row but for near ties.
pub fn distance<C: Coordinate>(
    polygon: &Polygon<C>,
    rows: &[[C; 2]],
    threads: Threads,
) -> Result<Vec<f64>, InvalidRow> {
    let (screen, guide) = (Screen::new(polygon.ring(), rows.len()), Guide::new(polygon));
    let mut lengths = vec![0.0; rows.len()];
    for_blocks(
        rows,
        &mut lengths,
        ROWS_TO_MEASURE,
        threads,
        |block, start, lengths| {
            let [mut outside, _] = locate_block(polygon, &screen, block, start)?;
            let Some(guide) = &guide else {
                lengths.fill(f64::NAN);
                return Ok(());
            };
            while outside != 0 {
                let mut points = [[0.0; 2]; LANES];
                for (point, index) in points.iter_mut().zip(indices(outside)) {
                    *point = block[index].floats();
                }
                for (guess, index) in guide.guess(points).into_iter().zip(indices(outside)) {
                    lengths[index] = guide.distance(&block[index].point(start + index)?, guess);
                    outside ^= 1 << index;
                }
            }
            Ok(())
        },
    )?;
    Ok(lengths)
}

/// What `measure` makes of the hull of each of many sets, in order.
///
/// The sets follow each other in `rows`, and each stops before the row that `ends` has for it.
/// `measure` is given the strict corners, counter-clockwise from the least, and their indices in
/// `rows`. Nothing is allocated for a set of a few points.
///
/// ```
/// use dynhull_measures::batch::{self, Threads};
///
/// let rows = [[0, 0], [4, 0], [1, 1], [0, 3], [7, 7], [7, 7]];
/// let corners = batch::map_hulls(&rows, &[4, 6], Threads::all(), |_, rows| rows.to_vec())?;
/// assert_eq!(corners, [vec![0, 1, 3], vec![4]]);
/// # Ok::<(), batch::InvalidRow>(())
/// ```
///
/// An end that is less than the one before it, or is beyond the rows, is an error too.
pub fn map_hulls<C: Coordinate, T: Send>(
    rows: &[[C; 2]],
    ends: &[usize],
    threads: Threads,
    measure: impl Fn(&[Point<C>], &[usize]) -> T + Sync,
) -> Result<Vec<T>, InvalidRow> {
    let mut sets = [0].iter().chain(ends).zip(ends);
    if let Some((_, &row)) = sets.find(|&(&start, end)| !(start..=rows.len()).contains(end)) {
        return Err(InvalidRow {
            row,
            cause: Cause::End,
        });
    }
    let (mut pieces, mut start, mut rest) = (Vec::new(), 0, ends);
    while !rest.is_empty() {
        let sets = rest.partition_point(|&end| end < start + ROWS_TO_MEASURE) + 1;
        let (piece, later) = rest.split_at(sets.min(rest.len()));
        pieces.push((start, piece));
        (start, rest) = (piece[piece.len() - 1], later);
    }
    // A lone set may use the threads itself.
    let within_set = if pieces.len() == 1 {
        threads
    } else {
        Threads::ONE
    };
    let pieces = threads.map(pieces, |(mut start, ends)| {
        let (mut points, mut corners, mut ring) = (Vec::new(), Vec::new(), Vec::new());
        let mut results = Vec::with_capacity(ends.len());
        for &end in ends {
            let set = &rows[start..end];
            ring.clear();
            if set.len() <= tiny::MOST {
                points.clear();
                corners.clear();
                append_points(&mut points, set, start)?;
                tiny::append_ring(&points, &mut corners);
            } else {
                let shifted = |it: InvalidRow| InvalidRow {
                    row: start + it.row,
                    ..it
                };
                corners = convex_hull(set, within_set).map_err(shifted)?;
            }
            for corner in &mut corners {
                *corner += start;
                ring.push(rows[*corner].point(*corner)?);
            }
            results.push(measure(&ring, &corners));
            start = end;
        }
        Ok(results)
    });
    let mut results = Vec::with_capacity(ends.len());
    for piece in pieces {
        results.append(&mut piece?);
    }
    Ok(results)
}

/// `start` is the index of the first row, as in all that follows.
fn append_points<C: Coordinate>(
    points: &mut Vec<Point<C>>,
    rows: &[[C; 2]],
    start: usize,
) -> Result<(), InvalidRow> {
    points.reserve(rows.len());
    for (row, index) in rows.iter().zip(start..) {
        points.push(row.point(index)?);
    }
    Ok(())
}

/// Calls `work` for each block of rows, with its start and the places of its answers.
fn for_blocks<R: Row, T: Send>(
    rows: &[R],
    answers: &mut [T],
    piece: usize,
    threads: Threads,
    work: impl Fn(&[R], usize, &mut [T]) -> Result<(), InvalidRow> + Sync,
) -> Result<(), InvalidRow> {
    let pieces = answers.chunks_mut(piece).zip((0..).step_by(piece));
    let results = threads.map(pieces.collect(), |(answers, start)| {
        let mut blocks = answers.chunks_mut(BLOCK).zip((start..).step_by(BLOCK));
        blocks
            .try_for_each(|(answers, start)| work(&rows[start..][..answers.len()], start, answers))
    });
    results.into_iter().collect()
}

/// The rows of a block that are outside, and those that are on the boundary.
#[inline]
fn locate_block<C: Coordinate>(
    polygon: &Polygon<C>,
    screen: &Screen,
    block: &[[C; 2]],
    start: usize,
) -> Result<[Bits; 2], InvalidRow> {
    let Verdicts {
        mut outside,
        doubtful,
    } = screen.judge(block);
    let mut boundary = 0;
    for index in indices(doubtful) {
        let location = polygon.locate(&block[index].point(start + index)?);
        outside |= Bits::from(location == Location::Outside) << index;
        boundary |= Bits::from(location == Location::Boundary) << index;
    }
    Ok([outside, boundary])
}
