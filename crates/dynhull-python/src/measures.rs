//! The measures that can be asked for by name, and the table of columns that they fill.

use dynhull::globe::{self, LonLat};
use dynhull::{Engine, Outline, Point, Polygon, SlidingHull, Trend, Window, measures};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arrays::{array, invalid};
use crate::number::Number;

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Vertices,
    Area,
    Perimeter,
    Diameter,
    Width,
    Support,
    Resistance,
    Fit,
}

use Measure::*;

impl Measure {
    const ALL: [Measure; 8] = [
        Vertices, Area, Perimeter, Diameter, Width, Support, Resistance, Fit,
    ];

    pub fn named(name: &str) -> PyResult<Self> {
        let found = Self::ALL.into_iter().find(|it| it.columns()[0] == name);
        found.ok_or_else(|| invalid(format_args!("there is no measure {name:?}")))
    }

    /// The names are those of the command line.
    fn columns(self) -> &'static [&'static str] {
        match self {
            Vertices => &["vertices"],
            Area => &["area"],
            Perimeter => &["perimeter"],
            Diameter => &["diameter"],
            Width => &["width"],
            Support => &["support", "support_slope"],
            Resistance => &["resistance", "resistance_slope"],
            Fit => &["fit", "fit_slope", "fit_error"],
        }
    }
}

/// The value of a measure, which holds for as long as the hull stays as it is.
pub enum Reading<C> {
    Number(f64),
    /// With its error, if it is a fit.
    Line(Trend<C>, f64),
    /// A hull without points has no lines.
    Nothing,
}

/// A hull of any kind.
pub trait Measured<C> {
    fn read(&self, measure: Measure) -> Reading<C>;
}

/// The reading of a line, on anything that has the three methods.
macro_rules! line_of {
    ($hull:expr, $measure:expr) => {
        match $measure {
            Support => $hull.support().map(|it| (it.line, f64::NAN)),
            Resistance => $hull.resistance().map(|it| (it.line, f64::NAN)),
            _ => $hull.fit().map(|it| (it.line, it.error)),
        }
        .map_or(Reading::Nothing, |(line, error)| Reading::Line(line, error))
    };
}

/// The reading of any measure, on anything that has the methods of a `Hull`.
macro_rules! reading_of {
    ($hull:expr, $measure:expr) => {
        match $measure {
            Vertices => Reading::Number($hull.vertices().count() as f64),
            Area => Reading::Number($hull.area()),
            Perimeter => Reading::Number($hull.perimeter()),
            Diameter => Reading::Number($hull.diameter().length),
            Width => Reading::Number($hull.width()),
            line => line_of!($hull, line),
        }
    };
}

impl<C: Number, E: Engine> Measured<C> for dynhull::Hull<C, E> {
    fn read(&self, measure: Measure) -> Reading<C> {
        reading_of!(self, measure)
    }
}

impl<C: Number> Measured<C> for SlidingHull<C> {
    #[inline]
    fn read(&self, measure: Measure) -> Reading<C> {
        match measure {
            Vertices => Reading::Number(self.vertex_count() as f64),
            other => reading_of!(self, other),
        }
    }
}

impl<C: Number, E: Engine> Measured<C> for Window<C, E> {
    fn read(&self, measure: Measure) -> Reading<C> {
        match measure {
            Vertices => Reading::Number(self.vertex_count() as f64),
            Area => Reading::Number(self.area()),
            Perimeter => Reading::Number(self.perimeter()),
            other => self.hull().read(other),
        }
    }
}

/// A listed ring.
impl<C: Number> Measured<C> for [Point<C>] {
    fn read(&self, measure: Measure) -> Reading<C> {
        match measure {
            Vertices => Reading::Number(self.len() as f64),
            Area => Reading::Number(measures::area(self)),
            Perimeter => Reading::Number(measures::perimeter(self)),
            Diameter => Reading::Number(measures::diameter(self).length),
            Width => Reading::Number(measures::width(self)),
            line => Polygon::new(self.to_vec()).map_or(Reading::Nothing, |it| line_of!(it, line)),
        }
    }
}

/// A listed ring on the globe.
impl Measured<f64> for [LonLat] {
    fn read(&self, measure: Measure) -> Reading<f64> {
        match measure {
            Vertices => Reading::Number(self.len() as f64),
            Area => Reading::Number(globe::area(self)),
            Perimeter => Reading::Number(globe::perimeter(self)),
            Diameter => Reading::Number(globe::diameter(self)),
            _ => Reading::Nothing,
        }
    }
}

impl Measured<f64> for globe::SlidingHull {
    fn read(&self, measure: Measure) -> Reading<f64> {
        match measure {
            Vertices => Reading::Number(self.vertex_count() as f64),
            Area => Reading::Number(self.area()),
            Perimeter => Reading::Number(self.perimeter()),
            Diameter => Reading::Number(self.diameter()),
            _ => Reading::Nothing,
        }
    }
}

/// For each measure, its columns.
pub struct Table(Vec<(Measure, Vec<Vec<f64>>)>);

impl Table {
    pub fn new(measures: &[Measure], rows: usize) -> Self {
        let columns = |it: Measure| it.columns().iter().map(|_| Vec::with_capacity(rows));
        Table(Vec::from_iter(
            measures.iter().map(|&it| (it, columns(it).collect())),
        ))
    }

    /// Adds a row, from one reading for each measure. A line gives its height at `x`.
    #[inline]
    pub fn push<C: Number>(&mut self, readings: &[Reading<C>], x: &C) {
        for ((_, columns), reading) in self.0.iter_mut().zip(readings) {
            let values = match reading {
                Reading::Number(number) => [*number; 3],
                Reading::Line(line, error) => [line.height_at(x), line.slope(), *error],
                Reading::Nothing => [f64::NAN; 3],
            };
            for (column, value) in columns.iter_mut().zip(values) {
                column.push(value);
            }
        }
    }

    pub fn into_dict(self, py: Python<'_>) -> PyResult<Bound<'_, PyDict>> {
        let dict = PyDict::new(py);
        for (measure, columns) in self.0 {
            for (name, column) in measure.columns().iter().zip(columns) {
                let column = match measure {
                    Vertices => array(py, column.into_iter().map(|it| it as i64).collect()),
                    _ => array(py, column),
                };
                dict.set_item(name, column)?;
            }
        }
        Ok(dict)
    }
}
