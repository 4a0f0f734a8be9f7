//! The queries on a hull.

use dynhull::{Location, Nearest, Vertex};
use pyo3::prelude::*;

use crate::arrays::{self, Keyed, KeyedArrays, Object, array, invalid};
use crate::background::LONG;
use crate::number::{Number, on_dtype};
use crate::shared::Shared;
use crate::store::Store;
use crate::structure::Structure;

/// Evaluates one expression on a hull of either engine.
macro_rules! on_hull {
    ($structure:expr, $hull:ident => $answer:expr) => {
        match $structure {
            Structure::Paper($hull) => $answer,
            Structure::Bridge($hull) => $answer,
            _ => unreachable!("only the class of hulls asks this"),
        }
    };
}

type Answer<C, const N: usize> = Option<[Vertex<C>; N]>;

impl<C: Number> Shared<C> {
    /// Work that goes round the hull is long if the vertices are many, whatever lies inside.
    fn read_ring<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Structure<C>) -> T + Send + 'static,
    ) -> PyResult<T> {
        let rows = self.read(py, 1, |it, _| match it.len() {
            few @ ..LONG => Ok(few),
            _ => Ok(on_hull!(it, hull => hull.vertices().take(LONG).count())),
        })?;
        self.read(py, rows, |it, _| Ok(work(it)))
    }

    /// `N` vertices, or as many empty places, for each query.
    fn find<Q: Send + 'static, const N: usize>(
        &self,
        py: Python<'_>,
        queries: Vec<Q>,
        answer: fn(&Structure<C>, &Q) -> Answer<C, N>,
    ) -> PyResult<Keyed<C>> {
        self.read(py, queries.len(), move |it, interrupt| {
            let mut found = Keyed::default();
            interrupt.map(&queries, |query| found.push_answer(answer(it, query)))?;
            Ok(found)
        })
    }
}

/// The vertices, from the least or from a given one. There are none from a point that is no vertex.
#[pyfunction]
pub fn ring<'py>(
    py: Python<'py>,
    store: &Store,
    start: Option<&Object<'py>>,
) -> PyResult<KeyedArrays<'py>> {
    on_dtype!(&store.0, shared => {
        let start = start.map(arrays::points).transpose()?.and_then(|mut it| it.pop());
        let ring = shared.read_ring(py, move |it| {
            let mut ring = Keyed::default();
            on_hull!(it, hull => match &start {
                None => ring.extend(hull.vertices()),
                Some(start) => ring.extend(hull.vertices_from(start).into_iter().flatten()),
            });
            ring
        });
        Ok(ring?.into_arrays(py))
    })
}

#[pyfunction]
pub fn measure(py: Python<'_>, store: &Store, name: String) -> PyResult<f64> {
    on_dtype!(&store.0, shared => shared.read_ring(py, move |it| on_hull!(it, hull => match &*name {
        "area" => Ok(hull.area()),
        "perimeter" => Ok(hull.perimeter()),
        "diameter" => Ok(hull.diameter().length),
        "width" => Ok(hull.width()),
        _ => Err(invalid(format_args!("there is no measure {name:?}"))),
    }))?)
}

#[pyfunction]
pub fn diameter_ends<'py>(py: Python<'py>, store: &Store) -> PyResult<KeyedArrays<'py>> {
    on_dtype!(&store.0, shared => {
        let mut ends = Keyed::default();
        ends.push_answer(shared.read_ring(py, |it| on_hull!(it, hull => hull.diameter().ends))?);
        Ok(ends.into_arrays(py))
    })
}

#[pyfunction]
pub fn rectangle(py: Python<'_>, store: &Store) -> PyResult<Option<[[f64; 2]; 4]>> {
    on_dtype!(&store.0, shared => shared.read_ring(py, |it| {
        on_hull!(it, hull => hull.rectangle()).map(|rectangle| rectangle.corners())
    }))
}

#[pyfunction]
pub fn locate<'py>(py: Python<'py>, store: &Store, points: &Object<'py>) -> PyResult<Object<'py>> {
    let signs = on_dtype!(&store.0, shared => {
        shared.ask_each(py, arrays::points(points)?, |it, point| {
            match on_hull!(it, hull => hull.locate(point)) {
                Location::Inside => 1_i8,
                Location::Boundary => 0,
                Location::Outside => -1,
            }
        })
    });
    Ok(array(py, signs?))
}

#[pyfunction]
pub fn distance<'py>(
    py: Python<'py>,
    store: &Store,
    points: &Object<'py>,
) -> PyResult<Object<'py>> {
    let lengths = on_dtype!(&store.0, shared => {
        shared.ask_each(py, arrays::points(points)?, |it, point| {
            on_hull!(it, hull => hull.distance(point)).map_or(f64::NAN, |found| found.length)
        })
    });
    Ok(array(py, lengths?))
}

#[pyfunction]
pub fn meets<'py>(py: Python<'py>, store: &Store, lines: &Object<'py>) -> PyResult<Object<'py>> {
    let answers = on_dtype!(&store.0, shared => {
        let lines = arrays::directed_lines(lines)?;
        shared.ask_each(py, lines, |it, line| on_hull!(it, hull => hull.meets(line)))
    });
    Ok(array(py, answers?))
}

/// The queries whose answer is a fixed number of vertices.
#[pyfunction]
pub fn find_vertices<'py>(
    py: Python<'py>,
    store: &Store,
    query: &str,
    rows: &Object<'py>,
) -> PyResult<KeyedArrays<'py>> {
    on_dtype!(&store.0, shared => Ok(find_by_name(shared, query, rows)?.into_arrays(py)))
}

fn find_by_name<C: Number>(
    shared: &Shared<C>,
    query: &str,
    rows: &Object<'_>,
) -> PyResult<Keyed<C>> {
    let py = rows.py();
    match query {
        "extreme" => shared.find(py, arrays::points(rows)?, |it, direction| {
            Some([on_hull!(it, hull => hull.extreme(direction))?])
        }),
        "neighbors" => shared.find(
            py,
            arrays::points(rows)?,
            |it, vertex| on_hull!(it, hull => hull.neighbors(vertex)),
        ),
        "tangents" => shared.find(
            py,
            arrays::points(rows)?,
            |it, from| on_hull!(it, hull => hull.tangents(from)),
        ),
        "nearest" => shared.find(py, arrays::points(rows)?, |it, from| {
            match on_hull!(it, hull => hull.distance(from))?.nearest? {
                Nearest::Vertex(vertex) => Some([vertex; 2]),
                Nearest::Edge(ends) => Some(ends),
            }
        }),
        "crossing" => shared.find(py, arrays::directed_lines(rows)?, |it, line| {
            let [entry, exit] = on_hull!(it, hull => hull.crossing(line))?;
            Some([entry[0], entry[1], exit[0], exit[1]])
        }),
        _ => Err(invalid(format_args!("there is no query {query:?}"))),
    }
}
