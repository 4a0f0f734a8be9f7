//! A window's measures after each row.

use std::num::NonZeroUsize;
use std::ops::Range;

use dynhull::{Bridge, Engine, Paper, Point, SlidingHull, Window, globe};
use dynhull_window::Timeline;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arrays::{self, Array, Object, invalid};
use crate::background::{self, Interrupt};
use crate::groups::{self, invalid_at};
use crate::measures::{Measure, Measured, Table};
use crate::number::{Number, Typed};
use crate::time::{Time, Times};

/// A hull whose oldest point is the first to leave.
trait Queue<C>: Measured<C> {
    /// Lets so many points leave, and adds one. False only if the hull is as it was.
    fn slide(&mut self, leaving: usize, point: Point<C>) -> Result<bool, globe::GlobeError>;
}

impl<C: Number> Queue<C> for SlidingHull<C> {
    fn slide(&mut self, leaving: usize, point: Point<C>) -> Result<bool, globe::GlobeError> {
        let revision = self.revision();
        (0..leaving).for_each(|_| _ = self.pop());
        self.push(point);
        Ok(self.revision() != revision)
    }
}

impl<C: Number, E: Engine> Queue<C> for Window<C, E> {
    fn slide(&mut self, leaving: usize, point: Point<C>) -> Result<bool, globe::GlobeError> {
        (0..leaving).for_each(|_| _ = self.pop());
        self.push(point);
        Ok(true)
    }
}

impl Queue<f64> for globe::SlidingHull {
    fn slide(&mut self, leaving: usize, point: Point<f64>) -> Result<bool, globe::GlobeError> {
        let revision = self.revision();
        globe::SlidingHull::slide(self, leaving, point.try_into()?)?;
        Ok(self.revision() != revision)
    }
}

type NewQueue<C> = fn() -> Box<dyn Queue<C>>;

fn planar_queue<C: Number>(engine: &str) -> NewQueue<C> {
    match engine {
        "paper" => || Box::new(Window::<C, Paper>::new(NonZeroUsize::MAX)),
        "bridge" => || Box::new(Window::<C, Bridge>::new(NonZeroUsize::MAX)),
        _ => || Box::new(SlidingHull::<C>::new()),
    }
}

/// When a row leaves the window.
enum Extent {
    Size(usize),
    Span(Times, Time),
}

struct Job {
    extent: Extent,
    groups: Vec<Range<usize>>,
    measures: Vec<Measure>,
}

impl Job {
    fn start<C: Number>(self, points: &Object<'_>, new_queue: NewQueue<C>) -> PyResult<Table> {
        let (py, points) = (points.py(), arrays::points(points)?);
        background::run(py, points.len(), move |interrupt| {
            let mut table = Table::new(&self.measures, points.len());
            for group in self.groups.iter().filter(|group| !group.is_empty()) {
                self.slide(&mut *new_queue(), &points, group, &mut table, interrupt)?;
            }
            Ok(table)
        })
    }

    fn slide<C: Number>(
        &self,
        queue: &mut dyn Queue<C>,
        points: &[Point<C>],
        group: &Range<usize>,
        table: &mut Table,
        interrupt: &Interrupt,
    ) -> PyResult<()> {
        let mut leaving_at: Box<dyn FnMut(usize) -> PyResult<usize>> = match &self.extent {
            Extent::Size(size) => Box::new(|row| Ok(usize::from(row - group.start >= *size))),
            Extent::Span(times, span) => {
                let mut timeline = Timeline::new(*span).map_err(invalid)?;
                Box::new(move |row| timeline.push(times.at(row)).map_err(invalid))
            }
        };
        let mut readings = Vec::new();
        for row in group.clone() {
            interrupt.check()?;
            let has_changed = queue.slide(leaving_at(row)?, points[row]);
            if has_changed.map_err(|cause| invalid_at(row, cause))? {
                readings.clear();
                readings.extend(self.measures.iter().map(|&it| queue.read(it)));
            }
            table.push(&readings, points[row].x());
        }
        Ok(())
    }
}

/// The rows of each group are together, and in order of time. `extent` is the span if there are
/// times, and otherwise the size. Longitudes and latitudes have the engine "globe".
#[pyfunction]
pub fn rolling<'py>(
    points: Array<'py>,
    times: Option<Array<'py>>,
    extent: &Object<'py>,
    group_sizes: &Object<'py>,
    engine: &str,
    measures: Vec<String>,
) -> PyResult<Bound<'py, PyDict>> {
    let job = Job {
        extent: match times {
            Some(times) => Extent::Span(Times::new(&times, 1)?, extent.extract()?),
            None => Extent::Size(extent.extract()?),
        },
        groups: groups::ranges(group_sizes)?,
        measures: Result::from_iter(measures.iter().map(|name| Measure::named(name)))?,
    };
    let table = match (points, engine) {
        (Typed::Float(points), "globe") => {
            job.start(&points, || Box::new(globe::SlidingHull::new()))
        }
        (Typed::Float(points), _) => job.start(&points, planar_queue::<f64>(engine)),
        (Typed::Integer(points), _) => job.start(&points, planar_queue::<i64>(engine)),
    };
    table?.into_dict(extent.py())
}
