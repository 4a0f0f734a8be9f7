//! What is computed once from a whole array.

use dynhull::Point;
use pyo3::prelude::*;

use crate::arrays::{self, Array, Object, array, invalid_row};
use crate::background::{self, detach_if_long};
use crate::number::{Number, on_dtype};

/// So many points stay in the cache from their conversion until their hull is known.
const BLOCK: usize = 1 << 15;

/// The number of rows between two looks for Ctrl-C.
const STRETCH: usize = 32 * BLOCK;

/// Copying a large array would take as long as finding its hull. So it is converted block by
/// block, and only each block's vertices are kept.
fn hull_rows<C: Number>(py: Python<'_>, rows: &[[C; 2]]) -> PyResult<Vec<i64>> {
    let (mut kept, mut kept_rows) = (Vec::new(), Vec::new());
    let mut block = Vec::with_capacity(BLOCK.min(rows.len()));
    let mut start = 0;
    for stretch in rows.chunks(STRETCH) {
        detach_if_long(py, stretch.len(), || {
            for rows in stretch.chunks(BLOCK) {
                block.clear();
                for (row, &[x, y]) in (start..).zip(rows) {
                    block.push(Point::new(x, y).map_err(|cause| invalid_row(row, cause))?);
                }
                for index in dynhull::convex_hull(&block) {
                    kept.push(block[index]);
                    kept_rows.push((start + index) as i64);
                }
                start += rows.len();
            }
            PyResult::Ok(())
        })?;
        py.check_signals()?;
    }
    if rows.len() <= BLOCK {
        return Ok(kept_rows);
    }
    background::run(py, kept.len(), move |_| {
        let ring = dynhull::convex_hull(&kept);
        Ok(ring.into_iter().map(|index| kept_rows[index]).collect())
    })
}

#[pyfunction]
pub fn convex_hull<'py>(py: Python<'py>, points: Array<'py>) -> PyResult<Object<'py>> {
    let rows = on_dtype!(points, points => hull_rows(py, points.as_slice()?.as_chunks().0)?);
    Ok(array(py, rows))
}

#[pyfunction]
pub fn convex_layers<'py>(py: Python<'py>, points: Array<'py>) -> PyResult<Object<'py>> {
    let layers = on_dtype!(points, points => {
        let points = arrays::points_of(&points)?;
        background::run(py, points.len(), move |_| Ok(dynhull::convex_layers(&points)))?
    });
    Ok(array(py, layers.into_iter().map(|it| it as i64).collect()))
}
