//! The queries on a hull.

use dynhull::batch::{self, InvalidRow};
use dynhull::{Location, Nearest, Point, Polygon, SlidingHull};
use numpy::{PyArrayDyn, PyArrayMethods};
use pyo3::prelude::*;

use crate::arrays::{self, Keyed, KeyedArrays, Object, array, invalid};
use crate::background::LONG;
use crate::batches::{in_stretches, threads};
use crate::measures::{Measure, Measured, Reading};
use crate::number::{Number, on_dtype, plain_point};
use crate::shared::Shared;
use crate::store::Store;
use crate::structure::Structure;

/// Fewer points are not worth listing the vertices for.
const BATCH: usize = 256;

/// Evaluates one expression on a hull of any kind.
macro_rules! on_hull {
    ($structure:expr, $hull:ident => $answer:expr) => {
        match $structure {
            Structure::Paper($hull) => $answer,
            Structure::Bridge($hull) => $answer,
            Structure::Adaptive($hull) => $answer,
            other => {
                let $hull = other.window();
                $answer
            }
        }
    };
}

/// Adds the vertices that answer a query, and says whether there are any.
type Finder<C, Q> = fn(&Structure<C>, &Q, &mut Keyed<C>) -> Option<()>;

impl<C: Number> Structure<C> {
    fn window(&self) -> &SlidingHull<C> {
        match self {
            Self::Sliding(window) => window,
            Self::Timed(window) => window,
            _ => unreachable!("only the classes of hulls ask this"),
        }
    }

    fn corners(&self, most: usize) -> Vec<Point<C>> {
        on_hull!(self, hull => hull.vertices().take(most).map(|it| it.point).collect())
    }

    fn sign(&self, point: &Point<C>) -> i8 {
        sign_of(on_hull!(self, hull => hull.locate(point)))
    }

    fn distance(&self, point: &Point<C>) -> f64 {
        on_hull!(self, hull => hull.distance(point).map_or(f64::NAN, |found| found.length))
    }
}

fn sign_of(location: Location) -> i8 {
    match location {
        Location::Inside => 1,
        Location::Boundary => 0,
        Location::Outside => -1,
    }
}

impl<C: Number> Shared<C> {
    /// Work that goes round the hull is long if the vertices are many, whatever lies inside.
    fn read_ring<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Structure<C>) -> T + Send + 'static,
    ) -> PyResult<T> {
        let rows = self.read(py, 1, |it, _| match it.len() {
            few @ ..LONG => Ok(few),
            _ => Ok(it.corners(LONG).len()),
        })?;
        self.read(py, rows, |it, _| Ok(work(it)))
    }

    /// Measures that need no walk round the hull are never long.
    fn reading(&self, py: Python<'_>, measure: Measure) -> PyResult<Reading<C>> {
        let is_quick = move |it: &Structure<C>| match measure {
            Measure::Support | Measure::Resistance | Measure::Fit => true,
            Measure::Area | Measure::Perimeter => {
                matches!(it, Structure::Sliding(_) | Structure::Timed(_))
            }
            _ => false,
        };
        let read = move |it: &Structure<C>| on_hull!(it, hull => hull.read(measure));
        match self.read(py, 1, move |it, _| Ok(is_quick(it).then(|| read(it))))? {
            Some(reading) => Ok(reading),
            None => self.read_ring(py, read),
        }
    }

    /// For each query, the `count` vertices of its answer, or as many blanks.
    fn find<Q: Send + 'static>(
        &self,
        py: Python<'_>,
        queries: Vec<Q>,
        (count, finder): (usize, Finder<C, Q>),
    ) -> PyResult<Keyed<C>> {
        self.read(py, queries.len(), move |it, interrupt| {
            let mut found = Keyed::default();
            interrupt.map(&queries, |query| {
                finder(it, query, &mut found).unwrap_or_else(|| found.push_blanks(count));
            })?;
            Ok(found)
        })
    }

    /// The answer for one point, or `None` unless that is a pair of plain numbers.
    fn ask_plain<T: Send + 'static>(
        &self,
        pair: &Object<'_>,
        answer: impl FnOnce(&Structure<C>, &Point<C>) -> T + Send + 'static,
    ) -> PyResult<Option<T>> {
        let ask = |point| self.read(pair.py(), 1, move |it, _| Ok(answer(it, &point)));
        plain_point(pair).map(ask).transpose()
    }

    /// Where the points outnumber the vertices, they are asked of a copy of the ring. That needs
    /// neither the lock nor a copy of the points, and the library has vector code for it.
    fn ask_points<T: Send + 'static>(
        &self,
        points: &Object<'_>,
        of_one: fn(&Structure<C>, &Point<C>) -> T,
        of_many: impl Fn(&Polygon<C>, &[[C; 2]]) -> Result<Vec<T>, InvalidRow> + Sync,
    ) -> PyResult<Vec<T>> {
        let py = points.py();
        let borrowed = points.cast::<PyArrayDyn<C>>()?.try_readonly()?;
        let (rows, _) = borrowed.as_slice()?.as_chunks();
        let count = rows.len();
        if count >= BATCH {
            let mut ring = self.read(py, 1, move |it, _| Ok(it.corners(count.min(LONG))))?;
            if ring.len() == LONG {
                ring = self.read(py, LONG, move |it, _| Ok(it.corners(count)))?;
            }
            if ring.len() < count {
                let polygon = Polygon::new(ring).map_err(invalid)?;
                return in_stretches(py, rows, |_, stretch| of_many(&polygon, stretch));
            }
        }
        self.ask_each(py, arrays::points(points)?, of_one)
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
pub fn measure(py: Python<'_>, store: &Store, name: &str) -> PyResult<f64> {
    on_dtype!(&store.0, shared => match shared.reading(py, Measure::named(name)?)? {
        Reading::Number(number) => Ok(number),
        _ => Err(invalid(format_args!("{name} is a line"))),
    })
}

/// The slope, the intercept and the error of a line along the hull.
#[pyfunction]
pub fn line(py: Python<'_>, store: &Store, name: &str) -> PyResult<Option<[f64; 3]>> {
    on_dtype!(&store.0, shared => Ok(match shared.reading(py, Measure::named(name)?)? {
        Reading::Line(line, error) => Some([line.slope(), line.intercept(), error]),
        _ => None,
    }))
}

/// Two for each x, which are NaN outside the hull's range.
#[pyfunction]
pub fn heights<'py>(py: Python<'py>, store: &Store, xs: &Object<'py>) -> PyResult<Object<'py>> {
    let heights = on_dtype!(&store.0, shared => {
        shared.ask_each(py, arrays::finite_values(xs, arrays::NOT_FINITE)?, |it, x| {
            on_hull!(it, hull => hull.heights(x).map_or([f64::NAN; 2], |at| [at.low, at.high]))
        })?
    });
    Ok(array(py, heights.into_flattened()))
}

/// Two vertices, or none.
#[pyfunction]
pub fn diameter_ends<'py>(py: Python<'py>, store: &Store) -> PyResult<KeyedArrays<'py>> {
    on_dtype!(&store.0, shared => {
        let ends = shared.read_ring(py, |it| {
            let mut ends = Keyed::default();
            on_hull!(it, hull => ends.extend(hull.diameter().ends.into_iter().flatten()));
            ends
        });
        Ok(ends?.into_arrays(py))
    })
}

#[pyfunction]
pub fn rectangle(py: Python<'_>, store: &Store) -> PyResult<Option<[[f64; 2]; 4]>> {
    on_dtype!(&store.0, shared => shared.read_ring(py, |it| {
        on_hull!(it, hull => hull.rectangle()).map(|rectangle| rectangle.corners())
    }))
}

#[pyfunction]
pub fn locate_plain(store: &Store, pair: &Object<'_>) -> PyResult<Option<i8>> {
    on_dtype!(&store.0, shared => shared.ask_plain(pair, Structure::sign))
}

#[pyfunction]
pub fn locate<'py>(store: &Store, points: &Object<'py>) -> PyResult<Object<'py>> {
    let signs = on_dtype!(&store.0, shared => {
        shared.ask_points(points, Structure::sign, |polygon, rows| {
            Ok(batch::locate(polygon, rows, threads())?.into_iter().map(sign_of).collect())
        })
    });
    Ok(array(points.py(), signs?))
}

#[pyfunction]
pub fn distance_plain(store: &Store, pair: &Object<'_>) -> PyResult<Option<f64>> {
    on_dtype!(&store.0, shared => shared.ask_plain(pair, Structure::distance))
}

#[pyfunction]
pub fn distance<'py>(store: &Store, points: &Object<'py>) -> PyResult<Object<'py>> {
    let lengths = on_dtype!(&store.0, shared => {
        shared.ask_points(points, Structure::distance, |polygon, rows| {
            batch::distance(polygon, rows, threads())
        })
    });
    Ok(array(points.py(), lengths?))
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
    on_dtype!(&store.0, shared => {
        let found = match point_finder(query) {
            Some(finder) => shared.find(py, arrays::points(rows)?, finder),
            None => shared.find(py, arrays::directed_lines(rows)?, (4, |it, line, found| {
                on_hull!(it, hull => found.extend(hull.crossing(line)?.into_iter().flatten()));
                Some(())
            })),
        };
        Ok(found?.into_arrays(py))
    })
}

/// The quick way to the keys or the numbers of one answer, which are none if there is no answer.
/// `None` unless the query is about a pair of plain numbers.
#[pyfunction]
pub fn find_plain<'py>(
    store: &Store,
    query: &str,
    pair: &Object<'py>,
    keys: bool,
) -> PyResult<Option<Object<'py>>> {
    on_dtype!(&store.0, shared => {
        let Some((_, finder)) = point_finder(query) else {
            return Ok(None);
        };
        let found = shared.ask_plain(pair, move |it, point| {
            let mut found = Keyed::default();
            finder(it, point, &mut found);
            found
        })?;
        Ok(found.map(|found| found.keys_or_numbers(pair.py(), keys)))
    })
}

/// A query about a point, and the number of vertices in its answer. Only "crossing" is none.
fn point_finder<C: Number>(query: &str) -> Option<(usize, Finder<C, Point<C>>)> {
    macro_rules! finder {
        (|$hull:ident, $point:ident| $vertices:expr) => {
            |it, $point, found| on_hull!(it, $hull => $vertices.map(|all| found.extend(all)))
        };
    }
    Some(match query {
        "extreme" => (
            1,
            finder!(|hull, direction| hull.extreme(direction).map(|it| [it])),
        ),
        "neighbors" => (2, finder!(|hull, vertex| hull.neighbors(vertex))),
        "tangents" => (2, finder!(|hull, from| hull.tangents(from))),
        "nearest" => (
            2,
            finder!(|hull, from| hull.distance(from)?.nearest.map(ends_of)),
        ),
        _ => return None,
    })
}

fn ends_of<V: Copy>(nearest: Nearest<V>) -> [V; 2] {
    match nearest {
        Nearest::Vertex(vertex) => [vertex; 2],
        Nearest::Edge(ends) => ends,
    }
}
