//! The one compiled class, which each of the package's collections wraps.

use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;

use crate::arrays::{self, Bits, Keyed, KeyedArrays, Object, array, invalid};
use crate::background;
use crate::number::{Number, Typed, on_dtype, plain_point};
use crate::shared::Shared;
use crate::structure::{Source, Structure};
use crate::time::Time;

/// A hull, a window, an envelope or a heap, of either dtype.
#[pyclass(frozen, module = "dynhull._native")]
pub struct Store(pub Typed<Shared<f64>, Shared<i64>>);

#[pymethods]
impl Store {
    #[new]
    #[pyo3(signature = (kind, dtype, stored=None, *, capacity=0, span=None))]
    fn new(
        py: Python<'_>,
        kind: String,
        dtype: &str,
        stored: Option<&[u8]>,
        capacity: usize,
        span: Option<Time>,
    ) -> PyResult<Self> {
        let stored = stored.map(<[u8]>::to_vec);
        let source = Source {
            stored,
            capacity,
            span,
        };
        Ok(Store(match dtype {
            "float64" => Typed::Float(load(py, kind, source)?),
            "int64" => Typed::Integer(load(py, kind, source)?),
            _ => Err(invalid(format!(
                "dtype must be float64 or int64, not {dtype}"
            )))?,
        }))
    }

    fn __len__(&self, py: Python<'_>) -> PyResult<usize> {
        on_dtype!(&self.0, shared => shared.len(py))
    }

    fn stored(&self, py: Python<'_>) -> PyResult<Vec<u8>> {
        on_dtype!(&self.0, shared => shared.read(py, shared.len(py)?, |it, _| it.stored()))
    }

    fn copy(&self, py: Python<'_>) -> PyResult<Self> {
        Ok(Store(match &self.0 {
            Typed::Float(shared) => Typed::Float(copy(py, shared)?),
            Typed::Integer(shared) => Typed::Integer(copy(py, shared)?),
        }))
    }

    /// The quick way in for one point. `None`, and no change, unless it is a pair of plain numbers.
    fn insert_plain(&self, py: Python<'_>, pair: &Object<'_>) -> PyResult<Option<Bits>> {
        on_dtype!(&self.0, shared => plain_point(pair)
            .map(|point| shared.write(py, 1, move |it, _| Ok(it.insert(point))))
            .transpose())
    }

    fn insert<'py>(&self, py: Python<'py>, pairs: &Object<'py>) -> PyResult<Object<'py>> {
        let keys = on_dtype!(&self.0, shared => {
            let points = arrays::points(pairs)?;
            shared.write(py, points.len(), |it, interrupt| it.insert_all(points, interrupt))?
        });
        Ok(array(py, keys))
    }

    /// The quick way out for one key. False, and no change, unless it is live.
    fn remove_plain(&self, py: Python<'_>, key: &Object<'_>) -> PyResult<bool> {
        let Ok(key) = key.extract() else {
            return Ok(false);
        };
        on_dtype!(&self.0, shared => shared.write(py, 1, move |it, _| Ok(it.remove(key))))
    }

    fn remove(&self, py: Python<'_>, keys: &Object<'_>) -> PyResult<()> {
        let keys = arrays::values(keys)?;
        on_dtype!(&self.0, shared => {
            shared.write(py, keys.len(), move |it, interrupt| it.remove_all(&keys, interrupt))
        })
    }

    fn clear(&self, py: Python<'_>) -> PyResult<()> {
        on_dtype!(&self.0, shared => shared.write(py, shared.len(py)?, |it, _| {
            it.clear();
            Ok(())
        }))
    }

    fn get<'py>(&self, py: Python<'py>, keys: &Object<'py>) -> PyResult<KeyedArrays<'py>> {
        let keys: Vec<Bits> = arrays::values(keys)?;
        on_dtype!(&self.0, shared => {
            let found = shared.read(py, keys.len(), |it, _| {
                let mut found = Keyed::default();
                for key in keys {
                    found.push(key, &it.get(key).ok_or_else(|| PyKeyError::new_err(key))?);
                }
                Ok(found)
            });
            Ok(found?.into_arrays(py))
        })
    }

    fn items<'py>(&self, py: Python<'py>) -> PyResult<KeyedArrays<'py>> {
        on_dtype!(&self.0, shared => {
            Ok(shared.read(py, shared.len(py)?, |it, _| Ok(it.items()))?.into_arrays(py))
        })
    }
}

fn load<C: Number>(py: Python<'_>, kind: String, source: Source) -> PyResult<Shared<C>> {
    let rows = source.stored.as_ref().map_or(0, Vec::len) / size_of::<[C; 2]>();
    background::run(py, rows, move |_| Structure::new(&kind, &source)).map(Shared::new)
}

fn copy<C: Number>(py: Python<'_>, shared: &Shared<C>) -> PyResult<Shared<C>> {
    shared.read(py, shared.len(py)?, |it, _| Ok(Shared::new(it.clone())))
}
