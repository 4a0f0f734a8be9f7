//! What the library computes from a whole array, straight from NumPy's memory and on all cores.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};

use dynhull::batch::{self, InvalidRow, Threads};
use pyo3::prelude::*;

use crate::arrays::{self, Array, NOT_FINITE, Object, array, invalid_row};
use crate::background::{self, detach_if_long};
use crate::number::{Number, on_dtype};

/// The number of rows between two looks for Ctrl-C.
const STRETCH: usize = 1 << 20;

/// Zero stands for no limit.
static THREAD_LIMIT: AtomicUsize = AtomicUsize::new(0);

#[pyfunction]
pub fn swap_thread_limit(limit: usize) -> usize {
    THREAD_LIMIT.swap(limit, Ordering::Relaxed)
}

pub fn threads() -> Threads {
    let limit = NonZeroUsize::new(THREAD_LIMIT.load(Ordering::Relaxed));
    limit.map_or_else(Threads::all, Threads::at_most)
}

/// The error for a batch that began at the row `start`.
pub fn bad_row(start: usize, error: InvalidRow) -> PyErr {
    invalid_row(start + error.row, NOT_FINITE)
}

/// Joins the answers for each stretch of rows, which `work` gets with the number of the first.
///
/// The rows are borrowed, so the work cannot go on in the background once its caller has gone.
pub fn in_stretches<C: Number, T: Send>(
    py: Python<'_>,
    rows: &[[C; 2]],
    work: impl Fn(usize, &[[C; 2]]) -> Result<Vec<T>, InvalidRow> + Sync,
) -> PyResult<Vec<T>> {
    let mut answers = Vec::new();
    for (start, stretch) in (0..).step_by(STRETCH).zip(rows.chunks(STRETCH)) {
        let found = detach_if_long(py, stretch.len(), || work(start, stretch));
        match found.map_err(|error| bad_row(start, error))? {
            first if start == 0 => answers = first,
            further => answers.extend(further),
        }
        py.check_signals()?;
    }
    Ok(answers)
}

fn hull_rows<C: Number>(py: Python<'_>, rows: &[[C; 2]]) -> PyResult<Vec<usize>> {
    let kept = in_stretches(py, rows, |start, stretch| {
        let ring = batch::convex_hull(stretch, threads())?;
        Ok(ring.into_iter().map(|index| start + index).collect())
    })?;
    if rows.len() <= STRETCH {
        return Ok(kept);
    }
    let vertices = Vec::from_iter(kept.iter().map(|&row| rows[row]));
    background::run(py, kept.len(), move |_| {
        let ring = batch::convex_hull(&vertices, threads()).map_err(|error| bad_row(0, error))?;
        Ok(ring.into_iter().map(|index| kept[index]).collect())
    })
}

fn integers(py: Python<'_>, counts: Vec<usize>) -> Object<'_> {
    array(py, counts.into_iter().map(|it| it as i64).collect())
}

#[pyfunction]
pub fn convex_hull<'py>(py: Python<'py>, points: Array<'py>) -> PyResult<Object<'py>> {
    let rows = on_dtype!(points, points => hull_rows(py, points.as_slice()?.as_chunks().0)?);
    Ok(integers(py, rows))
}

#[pyfunction]
pub fn convex_layers<'py>(py: Python<'py>, points: Array<'py>) -> PyResult<Object<'py>> {
    let layers = on_dtype!(points, points => {
        let points = arrays::points_of(&points)?;
        background::run(py, points.len(), move |_| Ok(dynhull::convex_layers(&points)))?
    });
    Ok(integers(py, layers))
}
