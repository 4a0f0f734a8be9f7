//! The two dtypes, and how a single Python number becomes one.

use dynhull::{Coordinate, Line, Point};
use numpy::Element;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyList, PyTuple};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// `f64` or `i64`.
pub trait Number: Coordinate + Element + Copy + Default + Serialize + DeserializeOwned {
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

/// A tuple or a list of two plain, finite numbers. Anything else is left to the Python code,
/// which is slower, and explains what it refuses.
pub fn plain_point<C: Number>(pair: &Bound<'_, PyAny>) -> Option<Point<C>> {
    let [x, y] = if let Ok(tuple) = pair.cast::<PyTuple>() {
        (tuple.len() == 2).then(|| [0, 1].map(|index| tuple.get_item(index)))?
    } else {
        let list = pair.cast::<PyList>().ok()?;
        (list.len() == 2).then(|| [0, 1].map(|index| list.get_item(index)))?
    };
    Point::new(C::from_plain(&x.ok()?)?, C::from_plain(&y.ok()?)?).ok()
}

/// Something that exists for each dtype.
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
