//! Rows that come group by group, and positions on the globe.

use std::fmt::Display;
use std::ops::Range;

use dynhull::globe::LonLat;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::arrays::{self, Object};

/// The rows of each group, from the groups' sizes.
pub fn ranges(sizes: &Object<'_>) -> PyResult<Vec<Range<usize>>> {
    let mut end = 0;
    let next = |size: i64| {
        let start = end;
        end += size as usize;
        start..end
    };
    Ok(arrays::values(sizes)?.into_iter().map(next).collect())
}

/// A row that is at fault, as the rows were given here. The Python code knows its number in the
/// input, and finds this as the second argument of the error.
pub fn invalid_at(row: usize, cause: impl Display) -> PyErr {
    PyValueError::new_err((cause.to_string(), row))
}

pub fn positions(points: &Object<'_>) -> PyResult<Vec<LonLat>> {
    arrays::rows(points, |[lon, lat]| LonLat::new(lon, lat))
}

/// Refuses the first row that is no longitude and latitude.
#[pyfunction]
pub fn check_degrees(points: &Object<'_>) -> PyResult<()> {
    positions(points).map(drop)
}
