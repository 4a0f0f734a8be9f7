//! The two dtypes, and how a single Python number becomes one.

use dynhull::{Coordinate, Line, Point};
use numpy::{Element, PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyList, PyTuple};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::time::Time;

/// `f64` or `i64`.
pub trait Number: Coordinate + Element + Copy + Default + Serialize + DeserializeOwned
where
    Self: for<'py> IntoPyObject<'py>,
{
    /// The value of a Python number, where it is plain to see that nothing is rounded.
    fn from_plain(number: &Bound<'_, PyAny>) -> Option<Self>;

    /// The `f64` nearest to a line's value at this time.
    fn value_of(self, line: &Line<Self>) -> f64;
}

impl Number for f64 {
    fn from_plain(number: &Bound<'_, PyAny>) -> Option<f64> {
        if let Ok(float) = number.cast::<PyFloat>() {
            return Some(float.value());
        }
        let integer = i64::from_plain(number)?;
        (integer.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS).then_some(integer as f64)
    }

    fn value_of(self, line: &Line<f64>) -> f64 {
        self.mul_add(*line.slope(), *line.intercept())
    }
}

impl Number for i64 {
    fn from_plain(number: &Bound<'_, PyAny>) -> Option<i64> {
        number.cast_exact::<PyInt>().ok()?.extract().ok()
    }

    fn value_of(self, line: &Line<i64>) -> f64 {
        (i128::from(self) * i128::from(*line.slope()) + i128::from(*line.intercept())) as f64
    }
}

/// A tuple, a list or an array of two plain, finite numbers. Anything else is left to the Python
/// code, which is slower, and explains what it refuses.
pub fn plain_point<C: Number>(pair: &Bound<'_, PyAny>) -> Option<Point<C>> {
    let [x, y] = if let Ok(tuple) = pair.cast::<PyTuple>() {
        (tuple.len() == 2).then(|| [0, 1].map(|index| tuple.get_item(index)))?
    } else if let Ok(list) = pair.cast::<PyList>() {
        (list.len() == 2).then(|| [0, 1].map(|index| list.get_item(index)))?
    } else {
        // A subclass may have a mask, and `tolist` makes integers of some times.
        let array = pair.cast_exact::<PyUntypedArray>().ok()?;
        (array.shape() == [2] && b"fiu".contains(&array.dtype().kind())).then_some(())?;
        return plain_point(&array.call_method0(intern!(pair.py(), "tolist")).ok()?);
    };
    Point::new(C::from_plain(&x.ok()?)?, C::from_plain(&y.ok()?)?).ok()
}

pub fn plain_time(time: &Bound<'_, PyAny>) -> Option<Time> {
    let integer = i64::from_plain(time).map(|it| Time::Integer(it.into()));
    integer.or_else(|| f64::from_plain(time).map(Time::Float))
}

/// Something that exists for each dtype.
#[derive(Clone, Copy)]
pub enum Typed<F, I> {
    Float(F),
    Integer(I),
}

/// Evaluates one expression for whichever dtype a [`Typed`] has.
macro_rules! on_dtype {
    ($typed:expr, $it:pat => $answer:expr) => {
        match $typed {
            $crate::number::Typed::Float($it) => $answer,
            $crate::number::Typed::Integer($it) => $answer,
        }
    };
}
pub(crate) use on_dtype;
