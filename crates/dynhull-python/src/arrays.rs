//! From NumPy arrays to the library's values, and back.

use std::fmt::Display;
use std::iter::repeat_n;

use dynhull::{DirectedLine, Point, SlidingVertex, Vertex};
use dynhull_keys::{Key, bits};
use numpy::{Element, IntoPyArray, PyArrayDyn, PyArrayMethods, PyReadonlyArrayDyn, ToPyArray};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::background::detach_if_long;
use crate::number::{Number, Typed};

pub type Object<'py> = Bound<'py, PyAny>;

/// An array of either dtype.
pub type Array<'py> = Typed<PyReadonlyArrayDyn<'py, f64>, PyReadonlyArrayDyn<'py, i64>>;

/// Asks for the dtype first. Trying each in turn would word an error about the wrong one, which
/// runs Python code, and a Ctrl-C that was raised in that code would be lost with the error.
impl<'py> FromPyObject<'_, 'py> for Array<'py> {
    type Error = PyErr;

    fn extract(array: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        match array.is_instance_of::<PyArrayDyn<f64>>() {
            true => array.extract().map(Typed::Float),
            false => array.extract().map(Typed::Integer),
        }
    }
}

/// A key as Python sees it.
pub type Bits = i64;

/// Stands in a row that has no answer. No key has these bits, and no point this number.
pub const NO_KEY: Bits = -1;

pub const NOT_FINITE: &str = "a coordinate must be a finite number, not NaN or an infinity";

pub fn bits_of(key: impl Key) -> Bits {
    bits::to_bits(key).cast_signed()
}

/// `None` for bits that no key has.
pub fn key_of<K: Key>(bits: Bits) -> Option<K> {
    bits::from_bits(bits.cast_unsigned())
}

pub fn invalid(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

pub fn invalid_row(row: usize, cause: impl Display) -> PyErr {
    invalid(format_args!("row {row}: {cause}"))
}

/// Copies an array in rows of `N` numbers, so that work on it can outlive an interrupted call.
pub fn rows<C: Element + Copy + Sync, T: Send, E: Display, const N: usize>(
    array: &Object<'_>,
    convert: impl Fn([C; N]) -> Result<T, E> + Sync,
) -> PyResult<Vec<T>> {
    let borrowed = array.cast::<PyArrayDyn<C>>()?.try_readonly()?;
    let (rows, _) = borrowed.as_slice()?.as_chunks::<N>();
    detach_if_long(array.py(), rows.len(), || {
        let mut converted = Vec::with_capacity(rows.len());
        for (index, &row) in rows.iter().enumerate() {
            converted.push(convert(row).map_err(|cause| invalid_row(index, cause))?);
        }
        Ok(converted)
    })
}

pub fn values<C: Element + Copy + Sync>(array: &Object<'_>) -> PyResult<Vec<C>> {
    rows(array, |[value]| Ok::<_, std::convert::Infallible>(value))
}

pub fn points<C: Number>(array: &Object<'_>) -> PyResult<Vec<Point<C>>> {
    rows(array, |[x, y]| Point::new(x, y))
}

/// The points of an array that says itself which dtype it has.
pub fn points_of<C: Number>(array: &PyReadonlyArrayDyn<'_, C>) -> PyResult<Vec<Point<C>>> {
    points(array.as_any())
}

pub fn directed_lines<C: Number>(array: &Object<'_>) -> PyResult<Vec<DirectedLine<C>>> {
    rows(array, |[x, y, to_x, to_y]| {
        let line = DirectedLine::new(Point::new(x, y)?, Point::new(to_x, to_y)?)?;
        Ok::<_, Box<dyn std::error::Error>>(line)
    })
}

pub fn array<T: Element>(py: Python<'_>, values: Vec<T>) -> Object<'_> {
    values.into_pyarray(py).into_any()
}

/// Single numbers. One that is not finite is refused with this error.
pub fn finite_values<C: Number>(
    array: &Object<'_>,
    error: impl Display + Sync,
) -> PyResult<Vec<C>> {
    rows(array, |[value]| {
        Point::new(value, value).map(|_| value).map_err(|_| &error)
    })
}

/// A vertex of any kind of hull, under the key that Python sees.
#[derive(Clone, Copy)]
pub struct Named<C>(Bits, Point<C>);

impl<C> From<Vertex<C>> for Named<C> {
    fn from(vertex: Vertex<C>) -> Self {
        Named(bits_of(vertex.key), vertex.point)
    }
}

impl<C> From<SlidingVertex<C>> for Named<C> {
    fn from(vertex: SlidingVertex<C>) -> Self {
        Named(vertex.number.cast_signed(), vertex.point)
    }
}

/// Points or lines with their keys.
#[derive(Default)]
pub struct Keyed<C> {
    keys: Vec<Bits>,
    /// Two for each key.
    numbers: Vec<C>,
}

/// The keys of a [`Keyed`], and its numbers.
pub type KeyedArrays<'py> = (Object<'py>, Object<'py>);

impl<C: Number> Keyed<C> {
    pub fn push(&mut self, key: Bits, point: &Point<C>) {
        self.keys.push(key);
        self.numbers.extend([*point.x(), *point.y()]);
    }

    /// Adds so many places that have no answer.
    pub fn push_blanks(&mut self, count: usize) {
        self.keys.extend(repeat_n(NO_KEY, count));
        self.numbers.extend(repeat_n(C::default(), 2 * count));
    }

    /// For a few of them, a copy is quicker than handing over the allocation.
    pub fn keys_or_numbers<'py>(&self, py: Python<'py>, keys: bool) -> Object<'py> {
        match keys {
            true => self.keys.to_pyarray(py).into_any(),
            false => self.numbers.to_pyarray(py).into_any(),
        }
    }

    pub fn into_arrays(self, py: Python<'_>) -> KeyedArrays<'_> {
        (array(py, self.keys), array(py, self.numbers))
    }
}

impl<C: Number, V: Into<Named<C>>> Extend<V> for Keyed<C> {
    fn extend<I: IntoIterator<Item = V>>(&mut self, vertices: I) {
        for Named(key, point) in vertices.into_iter().map(V::into) {
            self.push(key, &point);
        }
    }
}
