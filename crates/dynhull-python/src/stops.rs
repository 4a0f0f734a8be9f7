//! The stops of each group's track.

use std::ops::Range;

use dynhull::Point;
use dynhull::globe::{self, LonLat};
use dynhull::stops::{Stop, Stops};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arrays::{self, Array, Object, array, invalid};
use crate::background;
use crate::groups;
use crate::number::{Number, Typed, on_dtype};
use crate::time::{Time, Times};

/// A stop's rows, and its diameter, x and y.
type Found = (Range<usize>, [f64; 3]);

struct Tracks {
    times: Times,
    groups: Vec<Range<usize>>,
}

/// The search of one track, in the plane or on the globe.
trait Search: Sized {
    type Position: Copy + Send + 'static;

    fn push(&mut self, time: Time, position: Self::Position) -> PyResult<Option<Found>>;
    fn finish(self) -> Option<Found>;
}

fn found<P>(stop: Stop<Time, P>, numbers_of: fn(P) -> [f64; 3]) -> Found {
    let rows = stop.rows.start as usize..stop.rows.end as usize;
    (rows, numbers_of(stop.place))
}

/// Both searches have the same methods, but no trait in common.
macro_rules! search {
    (impl$(<$C:ident>)? for $stops:ty, $position:ty, $numbers_of:expr) => {
        impl$(<$C: Number>)? Search for $stops {
            type Position = $position;

            fn push(&mut self, time: Time, position: $position) -> PyResult<Option<Found>> {
                let ended = <$stops>::push(self, time, position).map_err(invalid)?;
                Ok(ended.map(|stop| found(stop, $numbers_of)))
            }

            fn finish(self) -> Option<Found> {
                <$stops>::finish(self).map(|stop| found(stop, $numbers_of))
            }
        }
    };
}

search!(impl<C> for Stops<C, Time>, Point<C>, |it| [it.diameter, it.mean[0], it.mean[1]]);
search!(impl for globe::Stops<Time>, LonLat, |it| [it.diameter, it.mean.lon(), it.mean.lat()]);

impl Tracks {
    fn search<S: Search>(
        self,
        py: Python<'_>,
        positions: Vec<S::Position>,
        new_search: impl Fn() -> PyResult<S> + Send + 'static,
    ) -> PyResult<Vec<Found>> {
        background::run(py, positions.len(), move |interrupt| {
            let mut stops = Vec::new();
            for group in &self.groups {
                let mut search = new_search()?;
                let in_all = |(rows, place): Found| {
                    (group.start + rows.start..group.start + rows.end, place)
                };
                for row in group.clone() {
                    interrupt.check()?;
                    stops.extend(search.push(self.times.at(row), positions[row])?.map(in_all));
                }
                stops.extend(search.finish().map(in_all));
            }
            Ok(stops)
        })
    }

    fn in_the_plane<C: Number>(
        self,
        points: &Object<'_>,
        diameter: Typed<f64, i64>,
        duration: Time,
    ) -> PyResult<Vec<Found>> {
        self.search(points.py(), arrays::points(points)?, move || {
            on_dtype!(diameter, it => Stops::<C, Time>::new(it, duration)).map_err(invalid)
        })
    }

    fn on_the_globe(
        self,
        points: &Object<'_>,
        metres: f64,
        duration: Time,
    ) -> PyResult<Vec<Found>> {
        self.search(points.py(), groups::positions(points)?, move || {
            globe::Stops::<Time>::new(metres, duration).map_err(invalid)
        })
    }
}

/// The rows of each group are together, and in order of time. `diameter` is an array of one number.
#[pyfunction]
pub fn stops<'py>(
    points: Array<'py>,
    times: Array<'py>,
    group_sizes: &Object<'py>,
    diameter: Array<'py>,
    duration: Time,
    lonlat: bool,
) -> PyResult<Bound<'py, PyDict>> {
    let py = group_sizes.py();
    let tracks = Tracks {
        times: Times::new(&times, 1)?,
        groups: groups::ranges(group_sizes)?,
    };
    let (diameter, metres) = match diameter {
        Typed::Float(it) => it.as_slice().map(|it| (Typed::Float(it[0]), it[0]))?,
        Typed::Integer(it) => it
            .as_slice()
            .map(|it| (Typed::Integer(it[0]), it[0] as f64))?,
    };
    let found = match points {
        Typed::Float(points) if lonlat => tracks.on_the_globe(&points, metres, duration),
        Typed::Float(points) => tracks.in_the_plane::<f64>(&points, diameter, duration),
        Typed::Integer(points) => tracks.in_the_plane::<i64>(&points, diameter, duration),
    }?;
    let dict = PyDict::new(py);
    let ends = found
        .iter()
        .map(|(rows, _)| (rows.start as i64, rows.end as i64 - 1));
    let (first, last) = ends.unzip();
    dict.set_item("first", array(py, first))?;
    dict.set_item("last", array(py, last))?;
    for (index, name) in ["diameter", "x", "y"].into_iter().enumerate() {
        let column = found.iter().map(|(_, place)| place[index]);
        dict.set_item(name, array(py, column.collect()))?;
    }
    Ok(dict)
}
