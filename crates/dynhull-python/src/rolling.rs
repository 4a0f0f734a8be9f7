//! A window's measures after each row.

use dynhull::{Bridge, Engine, Paper, Point, TimeWindow, Timestamp};
use numpy::PyUntypedArrayMethods;
use pyo3::prelude::*;

use crate::arrays::{self, Array, Object, array, invalid};
use crate::background::{self, Interrupt};
use crate::number::{Number, Typed, on_dtype};

/// The rows' times, and the span. Integers are widened so that a span can exceed any age.
type Clock = Typed<(Vec<f64>, f64), (Vec<i64>, i128)>;

/// The numbers of vertices, the areas and the perimeters.
type Measures = (Vec<i64>, Vec<f64>, Vec<f64>);

fn slide<C: Number, T: Timestamp, E: Engine>(
    mut rows: impl ExactSizeIterator<Item = (T, Point<C>)>,
    span: T::Span,
    group_sizes: &[i64],
    interrupt: &Interrupt,
) -> PyResult<Measures> {
    let mut measures: Measures = (
        Vec::with_capacity(rows.len()),
        Vec::with_capacity(rows.len()),
        Vec::with_capacity(rows.len()),
    );
    for &size in group_sizes {
        let mut window = TimeWindow::<C, T, E>::new(span.clone()).map_err(invalid)?;
        for (time, point) in rows.by_ref().take(size as usize) {
            interrupt.check()?;
            window.push(time, point).map_err(invalid)?;
            measures.0.push(window.vertex_count() as i64);
            measures.1.push(window.area());
            measures.2.push(window.perimeter());
        }
    }
    Ok(measures)
}

fn slide_by_clock<C: Number, E: Engine>(
    points: Vec<Point<C>>,
    clock: Clock,
    group_sizes: &[i64],
    interrupt: &Interrupt,
) -> PyResult<Measures> {
    match clock {
        Typed::Float((times, span)) => {
            slide::<C, f64, E>(times.into_iter().zip(points), span, group_sizes, interrupt)
        }
        Typed::Integer((times, span)) => {
            let rows = times.into_iter().map(i128::from).zip(points);
            slide::<C, i128, E>(rows, span, group_sizes, interrupt)
        }
    }
}

/// The rows of each group are together, and in order of time. A window of a fixed size has the
/// rows' numbers for times.
#[pyfunction]
pub fn rolling<'py>(
    points: Array<'py>,
    times: Array<'py>,
    span: &Object<'py>,
    group_sizes: &Object<'py>,
    bridge: bool,
) -> PyResult<(Object<'py>, Object<'py>, Object<'py>)> {
    let py = span.py();
    let clock: Clock = match &times {
        Typed::Float(times) => Typed::Float((arrays::values(times)?, span.extract()?)),
        Typed::Integer(times) => Typed::Integer((arrays::values(times)?, span.extract()?)),
    };
    let rows = on_dtype!(times, times => times.len());
    let group_sizes = arrays::values(group_sizes)?;
    let (vertices, areas, perimeters) = on_dtype!(points, points => {
        let points = arrays::points_of(&points)?;
        background::run(py, rows, move |interrupt| match bridge {
            true => slide_by_clock::<_, Bridge>(points, clock, &group_sizes, interrupt),
            false => slide_by_clock::<_, Paper>(points, clock, &group_sizes, interrupt),
        })?
    });
    Ok((array(py, vertices), array(py, areas), array(py, perimeters)))
}
