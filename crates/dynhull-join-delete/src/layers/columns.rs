//! Peeling with one pass over all columns for each layer.
//!
//! A *column* is the points that share an x. The two outer columns lie wholly on the layer. Of any
//! other only the top and the bottom can, so a pass looks at nothing else.

use std::cmp::Ordering;
use std::ops::Range;

use dynhull_predicates::{Coordinate, Orientation, Point, counters};

use super::boundary::{HALVES, Numbered, join, trace};
use super::budget::Budget;

/// One column in this many is in the sample that guides a pass. It is a prime, so that regular
/// input seldom repeats in step with it.
const SAMPLE_STRIDE: usize = 37;

/// A point and its place in the input.
type Indexed<C> = (Point<C>, usize);

/// Peels layers while the budget lasts, and returns their number. Leaves the rest, in order.
pub fn sort_and_peel<C: Coordinate>(
    points: &mut Vec<Indexed<C>>,
    layers: &mut [usize],
    mut budget: Budget,
) -> usize {
    let mut columns = sort_into_columns(points);
    let (mut depth, mut boundary) = (0, Vec::new());
    while !columns.is_empty() && !budget.is_spent() {
        counters::event("layer peeled by columns");
        budget.spend(columns.len());
        depth += 1;
        let mut peel = |leaving: Range<usize>| {
            budget.earn(leaving.len());
            for &(_, index) in &points[leaving] {
                layers[index] = depth;
            }
        };
        // The lower half is traced after the upper has left. That changes nothing, as the outer
        // columns still stand, and an inner column loses its bottom only if it has nothing else.
        for outward in HALVES {
            trace_tips(points, &columns, outward, &mut boundary);
            for &(_, number) in boundary.iter().skip(1).rev().skip(1) {
                peel(take_tip(points, &mut columns[number], outward));
            }
        }
        for outer in [0, columns.len() - 1] {
            peel(std::mem::take(&mut columns[outer]));
        }
        columns.retain(|column| !column.is_empty());
    }

    let mut kept = 0;
    for place in columns.into_iter().flatten() {
        points.swap(kept, place);
        kept += 1;
    }
    points.truncate(kept);
    depth
}

/// Fills `boundary` with one half of the layer, by the numbers of its columns. The outer columns
/// are not empty.
///
/// The boundary of a sample lies close under the true one, so the pass goes from each of its
/// points to the next, and finds nearly every column under the chord between them.
fn trace_tips<C: Coordinate>(
    points: &[Indexed<C>],
    columns: &[Range<usize>],
    outward: Orientation,
    boundary: &mut Vec<Numbered<C>>,
) {
    let tip_of = |number: usize| {
        let column = &columns[number];
        (!column.is_empty()).then(|| (&points[tip(column, outward)].0, number))
    };
    let (last, mut guide, mut piece) = (columns.len() - 1, Vec::new(), Vec::new());
    let sample = (0..last).step_by(SAMPLE_STRIDE).chain([last]);
    trace(sample.filter_map(tip_of), outward, &mut guide);
    boundary.clear();
    boundary.push(guide[0].clone());
    for [(_, from), (_, to)] in guide.array_windows() {
        trace((*from..to + 1).filter_map(tip_of), outward, &mut piece);
        join(boundary, &piece, outward);
    }
}

/// Sorting by one coordinate at a time has a cheaper comparison, and gains from ties in x.
fn sort_into_columns<C: Coordinate>(points: &mut [Indexed<C>]) -> Vec<Range<usize>> {
    let compare = |a: &C, b: &C| {
        counters::work(1);
        if a < b {
            Ordering::Less
        } else if b < a {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    };
    points.sort_unstable_by(|a, b| compare(a.0.x(), b.0.x()));
    let mut end = 0;
    let columns = points.chunk_by_mut(|a, b| a.0.x() == b.0.x());
    let columns = columns.map(|column| {
        column.sort_unstable_by(|a, b| compare(a.0.y(), b.0.y()));
        end += column.len();
        end - column.len()..end
    });
    columns.collect()
}

/// The place of a column's top or bottom.
#[inline]
fn tip(column: &Range<usize>, outward: Orientation) -> usize {
    match outward {
        Orientation::CounterClockwise => column.end - 1,
        _ => column.start,
    }
}

/// Cuts a column's top or bottom off it, with all copies of that point.
#[inline]
fn take_tip<C: Coordinate>(
    points: &[Indexed<C>],
    column: &mut Range<usize>,
    outward: Orientation,
) -> Range<usize> {
    let height = points[tip(column, outward)].0.y();
    let is_copy = |it: &&Indexed<C>| it.0.y() == height;
    let (Range { start, end }, members) = (column.clone(), points[column.clone()].iter());
    if outward == Orientation::CounterClockwise {
        column.end -= members.rev().take_while(is_copy).count();
        column.end..end
    } else {
        column.start += members.take_while(is_copy).count();
        start..column.start
    }
}
