//! The updates of a sliding hull. Its queries are those of every hull.

use dynhull::{Point, WindowError};
use pyo3::prelude::*;

use crate::arrays::{self, Array, Bits, Object, array, invalid, invalid_row};
use crate::number::{Number, on_dtype, plain_point, plain_time};
use crate::store::Store;
use crate::structure::Structure;
use crate::time::{Time, Times};

impl<C: Number> Structure<C> {
    /// A window with a span takes a time, and any other its size. Returns the point's number.
    fn push(
        &mut self,
        point: Point<C>,
        time: Option<Time>,
        size: usize,
    ) -> Result<Bits, WindowError> {
        let number = match (self, time) {
            (Self::Timed(window), Some(time)) => window.push(time, point)?,
            (Self::Sliding(window), None) => {
                if window.len() >= size {
                    window.pop();
                }
                window.push(point)
            }
            _ => unreachable!("only the class of sliding hulls asks this"),
        };
        Ok(number.cast_signed())
    }

    /// A push cannot be undone, so all times are checked first, and then all rows go in.
    fn push_all(
        &mut self,
        points: Vec<Point<C>>,
        times: Option<Times>,
        size: usize,
    ) -> PyResult<Vec<Bits>> {
        let time_at = |row| times.as_ref().map(|times| times.at(row));
        if let Self::Timed(window) = self {
            let before = |row: usize| row.checked_sub(1).map_or(window.now().copied(), time_at);
            if let Some(row) = (0..points.len()).find(|&row| time_at(row) < before(row)) {
                return Err(invalid_row(row, WindowError::TimeWentBack));
            }
        }
        let rows = points.into_iter().enumerate();
        rows.map(|(row, point)| self.push(point, time_at(row), size).map_err(invalid))
            .collect()
    }
}

/// The quick way in for one point. `None`, and no change, unless all is plain and in order.
#[pyfunction]
pub fn push_plain(
    store: &Store,
    pair: &Object<'_>,
    time: Option<&Object<'_>>,
    size: usize,
) -> PyResult<Option<Bits>> {
    on_dtype!(&store.0, shared => match (plain_point(pair), time.map(plain_time)) {
        (None, _) | (_, Some(None)) => Ok(None),
        (Some(point), time) => {
            shared.write(pair.py(), 1, move |it, _| Ok(it.push(point, time.flatten(), size).ok()))
        }
    })
}

/// Times that are integers are multiplied by `tick`.
#[pyfunction]
pub fn push<'py>(
    store: &Store,
    points: &Object<'py>,
    times: Option<Array<'py>>,
    tick: i64,
    size: usize,
) -> PyResult<Object<'py>> {
    let py = points.py();
    let times = times.map(|times| Times::new(&times, tick)).transpose()?;
    let numbers = on_dtype!(&store.0, shared => {
        let points = arrays::points(points)?;
        shared.write(py, points.len(), move |it, _| it.push_all(points, times, size))?
    });
    Ok(array(py, numbers))
}

#[pyfunction]
pub fn advance(py: Python<'_>, store: &Store, time: Time) -> PyResult<()> {
    on_dtype!(&store.0, shared => shared.write(py, 1, move |it, _| match it {
        Structure::Timed(window) => window.advance(time).map_err(invalid),
        _ => unreachable!("only a window with a span asks this"),
    }))
}

/// The two numbers of the oldest point, or none.
#[pyfunction]
pub fn pop<'py>(py: Python<'py>, store: &Store) -> PyResult<Object<'py>> {
    on_dtype!(&store.0, shared => {
        let oldest = shared.write(py, 1, |it, _| match it {
            Structure::Sliding(window) => Ok(window.pop()),
            _ => unreachable!("only a window without a span asks this"),
        })?;
        Ok(array(py, oldest.iter().flat_map(|it| [*it.x(), *it.y()]).collect()))
    })
}
