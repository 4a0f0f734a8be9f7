use std::io::{self, Write};

use dynhull::{DirectedLine, Engine, Fit, Hull, Location, Vertex};

use super::copies::Copies;
use crate::input::{Error, Result, Script, Syntax};
use crate::output::{Number, write_answer, write_numbers};

#[derive(Clone, Copy)]
enum Order {
    Insert,
    Delete,
    Hull,
    Extreme,
    Locate,
    Neighbors,
    Tangents,
    Meets,
    Crossing,
    Area,
    Perimeter,
    Diameter,
    Width,
    Rectangle,
    Distance,
    Heights,
    Fit,
}

const POINT: &[&str] = &["X", "Y"];
const LINE: &[&str] = &["X1", "Y1", "X2", "Y2"];
const LANGUAGE: &[Syntax<Order>] = &[
    ("insert", POINT, Order::Insert),
    ("delete", POINT, Order::Delete),
    ("hull", &[], Order::Hull),
    ("extreme", &["DX", "DY"], Order::Extreme),
    ("locate", POINT, Order::Locate),
    ("neighbors", POINT, Order::Neighbors),
    ("tangents", POINT, Order::Tangents),
    ("meets", LINE, Order::Meets),
    ("crossing", LINE, Order::Crossing),
    ("area", &[], Order::Area),
    ("perimeter", &[], Order::Perimeter),
    ("diameter", &[], Order::Diameter),
    ("width", &[], Order::Width),
    ("rectangle", &[], Order::Rectangle),
    ("distance", POINT, Order::Distance),
    ("heights", &["X"], Order::Heights),
    ("fit", &[], Order::Fit),
];

pub fn run<C: Number, E: Engine>(mut script: Script, out: &mut impl Write) -> Result<()> {
    let mut hull = Hull::<C, E>::new();
    let mut copies = Copies::new();
    while let Some(command) = script.next(LANGUAGE)? {
        let point = || command.point(0);
        let line = || {
            DirectedLine::new(point()?, command.point(1)?)
                .map_err(|error| Error::fatal(command.line, error))
        };
        match command.verb {
            Order::Insert => copies.add(point()?, hull.insert(point()?)),
            Order::Delete => {
                let absent = || Error::fatal(command.line, "there is no such point to delete");
                hull.remove(copies.take(point()?).ok_or_else(absent)?);
            }
            Order::Hull => answer(out, hull.vertices())?,
            Order::Extreme => answer(out, hull.extreme(&point()?))?,
            Order::Locate => out.write_all(match hull.locate(&point()?) {
                Location::Inside => b"inside\n",
                Location::Boundary => b"boundary\n",
                Location::Outside => b"outside\n",
            })?,
            Order::Neighbors => answer(out, hull.neighbors(&point()?).into_iter().flatten())?,
            Order::Tangents => answer(out, hull.tangents(&point()?).into_iter().flatten())?,
            Order::Meets => out.write_all(if hull.meets(&line()?) {
                b"yes\n"
            } else {
                b"no\n"
            })?,
            Order::Crossing => {
                answer(out, hull.crossing(&line()?).into_iter().flatten().flatten())?
            }
            Order::Area => measure(out, [hull.area()])?,
            Order::Perimeter => measure(out, [hull.perimeter()])?,
            Order::Diameter => measure(out, [hull.diameter().length])?,
            Order::Width => measure(out, [hull.width()])?,
            Order::Rectangle => measure(
                out,
                hull.rectangle()
                    .iter()
                    .flat_map(|it| it.corners())
                    .flatten(),
            )?,
            Order::Distance => measure(out, hull.distance(&point()?).map(|it| it.length))?,
            Order::Heights => {
                let heights = hull.heights(&command.numbers[0]);
                measure(out, heights.iter().flat_map(|it| [it.low, it.high]))?
            }
            Order::Fit => {
                let numbers = |fit: Fit<C>| [fit.line.slope(), fit.line.intercept(), fit.error];
                measure(out, hull.fit().into_iter().flat_map(numbers))?
            }
        }
    }
    Ok(())
}

fn answer<C: Number>(
    out: &mut impl Write,
    vertices: impl IntoIterator<Item = Vertex<C>>,
) -> io::Result<()> {
    write_answer(out, vertices.into_iter().map(|vertex| vertex.point))
}

/// Writes a line of numbers, or `none`.
fn measure(out: &mut impl Write, numbers: impl IntoIterator<Item = f64>) -> io::Result<()> {
    match &Vec::from_iter(numbers)[..] {
        [] => out.write_all(b"none")?,
        [first, rest @ ..] => {
            first.write(out)?;
            write_numbers(out, rest, b" ")?;
        }
    }
    out.write_all(b"\n")
}
