use std::fmt::Display;
use std::io::Write;

use dynhull::{Coordinate, Entry, KineticHeap, Line, LineKey, LowerEnvelope};

use super::copies::Copies;
use crate::input::{Error, Result, Script, Syntax};
use crate::output::{Number, write_answer};

#[derive(Clone, Copy)]
enum Order {
    Insert,
    Delete,
    Min,
}

const LANGUAGE: &[Syntax<Order>] = &[
    ("insert", &["A", "B"], Order::Insert),
    ("delete", &["A", "B"], Order::Delete),
    ("min", &["T"], Order::Min),
];

pub fn lines<C: Number, H: Heap<C>>(mut script: Script, out: &mut impl Write) -> Result<()> {
    let mut heap = H::default();
    let mut copies = Copies::new();
    while let Some(command) = script.next(LANGUAGE)? {
        match command.verb {
            Order::Insert => {
                let dual = command.point(0)?;
                copies.add(dual.clone(), heap.insert(Line::from_dual(dual)));
            }
            Order::Delete => {
                let absent = || Error::fatal(command.line, "there is no such line to delete");
                heap.remove(copies.take(command.point(0)?).ok_or_else(absent)?);
            }
            Order::Min => {
                let lowest = heap
                    .min(&command.numbers[0])
                    .map_err(|error| Error::fatal(command.line, error))?;
                write_answer(out, lowest.map(|entry| entry.line.dual().clone()))?;
            }
        }
    }
    Ok(())
}

/// What the parametric and the kinetic heap have in common.
pub trait Heap<C: Coordinate>: Default {
    fn insert(&mut self, line: Line<C>) -> LineKey;
    fn remove(&mut self, key: LineKey);
    fn min(&mut self, time: &C) -> Result<Option<Entry<C>>, impl Display>;
}

macro_rules! heap {
    ($heap:ident) => {
        impl<C: Coordinate> Heap<C> for $heap<C> {
            fn insert(&mut self, line: Line<C>) -> LineKey {
                $heap::insert(self, line)
            }

            fn remove(&mut self, key: LineKey) {
                $heap::remove(self, key);
            }

            fn min(&mut self, time: &C) -> Result<Option<Entry<C>>, impl Display> {
                $heap::min(self, time)
            }
        }
    };
}

heap!(LowerEnvelope);
heap!(KineticHeap);
