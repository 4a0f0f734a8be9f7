//! The measures of one hull for each group of rows.

use std::ops::Range;

use dynhull::batch;
use dynhull::globe::{self, LonLat};
use dynhull::{Percent, Point};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arrays::{self, Array, Object, array, invalid};
use crate::background::{self, Interrupt};
use crate::batches::{bad_row, threads};
use crate::groups::{self, invalid_at};
use crate::measures::{Measure, Measured, Reading, Table};
use crate::number::{Number, Typed};

/// The one measure that is no number.
const ROWS: &str = "rows";

/// What was asked of one hull: a reading for each measure, and perhaps its vertices' rows.
type Found<C> = (Vec<Reading<C>>, Vec<usize>);

type Method<C> = fn(&Survey, &[[C; 2]], &Interrupt) -> PyResult<Vec<Found<C>>>;

struct Survey {
    groups: Vec<Range<usize>>,
    measures: Vec<Measure>,
    wants_rows: bool,
    /// `None` if all points count.
    percent: Option<Percent>,
}

struct Results {
    table: Table,
    /// Those of all hulls' vertices.
    rows: Vec<i64>,
    vertex_counts: Vec<i64>,
}

impl Survey {
    fn start<C: Number>(self, points: &Object<'_>, method: Method<C>) -> PyResult<Results> {
        let rows = arrays::rows(points, Ok::<[C; 2], std::convert::Infallible>)?;
        background::run(points.py(), rows.len(), move |interrupt| {
            let mut results = Results {
                table: Table::new(&self.measures, self.groups.len()),
                rows: Vec::new(),
                vertex_counts: Vec::new(),
            };
            let found = method(&self, &rows, interrupt)?;
            for (group, (readings, ring)) in self.groups.iter().zip(found) {
                let [last_x, _] = rows[group.clone()].last().copied().unwrap_or_default();
                results.table.push(&readings, &last_x);
                results.rows.extend(ring.iter().map(|&row| row as i64));
                results.vertex_counts.push(ring.len() as i64);
            }
            Ok(results)
        })
    }

    fn found<C, R: Measured<C> + ?Sized>(
        &self,
        ring: &R,
        rows: impl Iterator<Item = usize>,
    ) -> Found<C> {
        let readings = self.measures.iter().map(|&it| ring.read(it)).collect();
        (readings, rows.take_while(|_| self.wants_rows).collect())
    }

    fn in_the_plane<C: Number>(
        &self,
        rows: &[[C; 2]],
        interrupt: &Interrupt,
    ) -> PyResult<Vec<Found<C>>> {
        let Some(percent) = self.percent else {
            let ends = Vec::from_iter(self.groups.iter().map(|group| group.end));
            return self.of_sets(rows, &ends, None);
        };
        let (mut kept, mut ends) = (Vec::new(), Vec::new());
        for group in &self.groups {
            interrupt.check()?;
            let point_at = |row: usize| {
                Point::new(rows[row][0], rows[row][1]).map_err(|it| arrays::invalid_row(row, it))
            };
            let points: Vec<_> = Result::from_iter(group.clone().map(point_at))?;
            let nearest = dynhull::nearest_to_mean(&points, percent);
            kept.extend(nearest.into_iter().map(|index| group.start + index));
            ends.push(kept.len());
        }
        let rows = Vec::from_iter(kept.iter().map(|&row| rows[row]));
        self.of_sets(&rows, &ends, Some(&kept))
    }

    /// `numbers` are those of the rows, if some were left out.
    fn of_sets<C: Number>(
        &self,
        rows: &[[C; 2]],
        ends: &[usize],
        numbers: Option<&[usize]>,
    ) -> PyResult<Vec<Found<C>>> {
        let number_of = |&row: &usize| numbers.map_or(row, |numbers| numbers[row]);
        let found = batch::map_hulls(rows, ends, threads(), |ring, rows| {
            self.found(ring, rows.iter().map(number_of))
        });
        found.map_err(|error| bad_row(0, error))
    }

    fn on_the_globe(&self, rows: &[[f64; 2]], interrupt: &Interrupt) -> PyResult<Vec<Found<f64>>> {
        let of_group = |group: &Range<usize>| {
            let position_at = |&[lon, lat]: &[f64; 2]| LonLat::new(lon, lat).map_err(invalid);
            let mut positions: Vec<_> =
                Result::from_iter(rows[group.clone()].iter().map(position_at))?;
            let mut numbers = Vec::from_iter(group.clone());
            let too_wide = |cause| invalid_at(group.start, cause);
            if let Some(percent) = self.percent {
                let nearest = globe::nearest_to_mean(&positions, percent).map_err(too_wide)?;
                (positions, numbers) = nearest
                    .iter()
                    .map(|&it| (positions[it], numbers[it]))
                    .unzip();
            }
            let vertices = globe::convex_hull(&positions).map_err(too_wide)?;
            let ring = Vec::from_iter(vertices.iter().map(|&index| positions[index]));
            Ok(self.found(&*ring, vertices.iter().map(|&index| numbers[index])))
        };
        interrupt.map(&self.groups, of_group)?.into_iter().collect()
    }
}

/// The rows of each group are together. Under "rows" the result has those of all hulls' vertices,
/// and how many each hull has.
#[pyfunction]
pub fn hulls<'py>(
    points: Array<'py>,
    group_sizes: &Object<'py>,
    measures: Vec<String>,
    percent: f64,
    lonlat: bool,
) -> PyResult<Bound<'py, PyDict>> {
    let py = group_sizes.py();
    let wants_rows = measures.iter().any(|name| name == ROWS);
    let numeric = measures.iter().filter(|&name| name != ROWS);
    let survey = Survey {
        groups: groups::ranges(group_sizes)?,
        measures: Result::from_iter(numeric.map(|name| Measure::named(name)))?,
        wants_rows,
        percent: Some(Percent::new(percent).map_err(invalid)?).filter(|_| percent < 100.0),
    };
    let results = match points {
        Typed::Float(points) if lonlat => survey.start(&points, Survey::on_the_globe),
        Typed::Float(points) => survey.start::<f64>(&points, Survey::in_the_plane),
        Typed::Integer(points) => survey.start::<i64>(&points, Survey::in_the_plane),
    }?;
    let dict = results.table.into_dict(py)?;
    if wants_rows {
        let rows = (array(py, results.rows), array(py, results.vertex_counts));
        dict.set_item(ROWS, rows)?;
    }
    Ok(dict)
}
