//! From NumPy arrays to the library's values, and back.

use std::fmt::Display;

use dynhull::{DirectedLine, Point, Vertex};
use numpy::{Element, IntoPyArray, PyArrayDyn, PyArrayMethods, PyReadonlyArrayDyn};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use slotmap::{Key, KeyData};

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

/// Stands in a row that has no answer. No key has these bits.
const NO_KEY: Bits = 0;

pub fn bits_of(key: impl Key) -> Bits {
    key.data().as_ffi().cast_signed()
}

/// slotmap would repair bits that no key has, and so might name somebody else's point.
pub fn key_of<K: Key>(bits: Bits) -> Option<K> {
    let key = K::from(KeyData::from_ffi(bits.cast_unsigned()));
    (bits_of(key) == bits).then_some(key)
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

    /// Adds the vertices of one answer, or as many places if there is none.
    pub fn push_answer<const N: usize>(&mut self, answer: Option<[Vertex<C>; N]>) {
        match answer {
            Some(vertices) => self.extend(vertices),
            None => {
                self.keys.extend([NO_KEY; N]);
                self.numbers.extend([[C::default(); 2]; N].as_flattened());
            }
        }
    }

    pub fn into_arrays(self, py: Python<'_>) -> KeyedArrays<'_> {
        (array(py, self.keys), array(py, self.numbers))
    }
}

impl<C: Number> Extend<Vertex<C>> for Keyed<C> {
    fn extend<I: IntoIterator<Item = Vertex<C>>>(&mut self, vertices: I) {
        for vertex in vertices {
            self.push(bits_of(vertex.key), &vertex.point);
        }
    }
}
