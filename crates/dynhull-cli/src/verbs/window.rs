use std::collections::VecDeque;
use std::io::{self, Write};
use std::num::NonZeroUsize;

use dynhull::{Coordinate, Engine, Hull, Location, Point, PointKey};

use crate::input::{Axes, Input, Result, TableOptions};
use crate::output::{Number, write_count};

pub fn window<C: Number, E: Engine>(
    input: Input,
    table: &TableOptions,
    size: NonZeroUsize,
    out: &mut impl Write,
) -> Result<()> {
    let mut window = Window {
        hull: Hull::<C, E>::new(),
        keys: VecDeque::new(),
        size,
    };
    let (mut row, mut measures) = (0_u64, Vec::new());
    out.write_all(b"row,vertices,area,perimeter\n")?;
    input.points(table, Axes::Plane, |point| {
        if window.slide(point) == Outline::Changed {
            measures.clear();
            write_measures(&mut measures, &window.hull)?;
        }
        row += 1;
        write_count(out, row)?;
        Ok(out.write_all(&measures)?)
    })
}

struct Window<C: Coordinate, E: Engine> {
    hull: Hull<C, E>,
    /// Oldest first.
    keys: VecDeque<PointKey>,
    size: NonZeroUsize,
}

/// Measuring takes time for each vertex, and most points leave the vertices as they were.
#[derive(PartialEq)]
enum Outline {
    Same,
    Changed,
}

impl<C: Coordinate, E: Engine> Window<C, E> {
    fn slide(&mut self, point: Point<C>) -> Outline {
        let grew = self.is_outside(&point);
        self.keys.push_back(self.hull.insert(point));
        let is_over = self.keys.len() > self.size.get();
        let oldest = self
            .keys
            .pop_front_if(|_| is_over)
            .and_then(|key| self.hull.remove(key));
        if grew || oldest.is_some_and(|oldest| self.is_outside(&oldest)) {
            Outline::Changed
        } else {
            Outline::Same
        }
    }

    fn is_outside(&self, point: &Point<C>) -> bool {
        self.hull.locate(point) == Location::Outside
    }
}

fn write_measures<C: Coordinate, E: Engine>(
    out: &mut impl Write,
    hull: &Hull<C, E>,
) -> io::Result<()> {
    out.write_all(b",")?;
    write_count(out, hull.vertices().count())?;
    for measure in [hull.area(), hull.perimeter()] {
        out.write_all(b",")?;
        measure.write(out)?;
    }
    out.write_all(b"\n")
}
