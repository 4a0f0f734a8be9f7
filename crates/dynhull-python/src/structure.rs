//! Hulls, envelopes and heaps as one kind of collection: pairs of numbers under keys.

use dynhull::{
    BridgeHull, DynamicHull, KineticHeap, KineticMaxHeap, Line, LowerEnvelope, Point, UpperEnvelope,
};
use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;
use serde::de::DeserializeOwned;

use crate::arrays::{Bits, Keyed, bits_of, invalid, key_of};
use crate::background::Interrupt;
use crate::number::Number;

#[derive(Clone)]
pub enum Structure<C: Number> {
    Paper(DynamicHull<C>),
    Bridge(BridgeHull<C>),
    LowerEnvelope(LowerEnvelope<C>),
    UpperEnvelope(UpperEnvelope<C>),
    MinHeap(Box<KineticHeap<C>>),
    MaxHeap(Box<KineticMaxHeap<C>>),
}

/// Evaluates one expression on whichever structure there is.
macro_rules! on_any {
    ($structure:expr, $it:ident => $answer:expr) => {
        match $structure {
            Structure::Paper($it) => $answer,
            Structure::Bridge($it) => $answer,
            Structure::LowerEnvelope($it) => $answer,
            Structure::UpperEnvelope($it) => $answer,
            Structure::MinHeap($it) => $answer,
            Structure::MaxHeap($it) => $answer,
        }
    };
}

/// A point, or a line as the point (slope, intercept).
trait Pair<C> {
    fn of(point: Point<C>) -> Self;
    fn point(&self) -> &Point<C>;
}

impl<C> Pair<C> for Point<C> {
    fn of(point: Point<C>) -> Self {
        point
    }

    fn point(&self) -> &Point<C> {
        self
    }
}

impl<C> Pair<C> for Line<C> {
    fn of(point: Point<C>) -> Self {
        Line::from_dual(point)
    }

    fn point(&self) -> &Point<C> {
        self.dual()
    }
}

fn load<T: Default + DeserializeOwned>(stored: Option<&[u8]>) -> PyResult<T> {
    match stored.map(postcard::take_from_bytes) {
        None => Ok(T::default()),
        Some(Ok((structure, []))) => Ok(structure),
        Some(_) => Err(invalid(
            "the stored form is damaged, or was written by a later release of dynhull",
        )),
    }
}

impl<C: Number> Structure<C> {
    /// Empty, or loaded from its stored form. Pickles hold these names, so they cannot change.
    pub fn new(kind: &str, stored: Option<&[u8]>) -> PyResult<Self> {
        match kind {
            "paper" => load(stored).map(Self::Paper),
            "bridge" => load(stored).map(Self::Bridge),
            "lower envelope" => load(stored).map(Self::LowerEnvelope),
            "upper envelope" => load(stored).map(Self::UpperEnvelope),
            "min heap" => load(stored).map(Self::MinHeap),
            "max heap" => load(stored).map(Self::MaxHeap),
            _ => Err(invalid(format_args!("there is no structure {kind:?}"))),
        }
    }

    /// The library's versioned stored form, in postcard's encoding.
    pub fn stored(&self) -> PyResult<Vec<u8>> {
        on_any!(self, it => postcard::to_allocvec(it)).map_err(invalid)
    }

    pub fn len(&self) -> usize {
        on_any!(self, it => it.len())
    }

    pub fn get(&self, key: Bits) -> Option<Point<C>> {
        on_any!(self, it => Some(*it.get(key_of(key)?)?.point()))
    }

    pub fn items(&self) -> Keyed<C> {
        let mut items = Keyed::default();
        on_any!(self, it => it.iter().for_each(|(key, pair)| items.push(bits_of(key), pair.point())));
        items
    }

    pub fn insert(&mut self, point: Point<C>) -> Bits {
        on_any!(self, it => bits_of(it.insert(Pair::of(point))))
    }

    /// Whether the key was live.
    pub fn remove(&mut self, key: Bits) -> bool {
        on_any!(self, it => key_of(key).and_then(|key| it.remove(key)).is_some())
    }

    pub fn clear(&mut self) {
        on_any!(self, it => it.clear());
    }

    /// Inserts all points. If the caller goes first, those that are in are taken out again.
    pub fn insert_all(
        &mut self,
        points: Vec<Point<C>>,
        interrupt: &Interrupt,
    ) -> PyResult<Vec<Bits>> {
        // A batch is faster than its points one by one, but gives no keys. An empty hull or
        // envelope lists them afterwards in the batch's order, which a heap does not.
        if self.len() == 0 && !matches!(self, Self::MinHeap(_) | Self::MaxHeap(_)) {
            let keys = on_any!(self, it => {
                it.extend(points.into_iter().map(Pair::of));
                it.iter().map(|(key, _)| bits_of(key)).collect()
            });
            interrupt.check().inspect_err(|_| self.clear())?;
            return Ok(keys);
        }
        let mut keys = Vec::with_capacity(points.len());
        interrupt
            .map(points, |point| keys.push(self.insert(point)))
            .inspect_err(|_| keys.iter().rev().for_each(|&key| _ = self.remove(key)))?;
        Ok(keys)
    }

    /// Removes all keys or none. A removal cannot be undone, so once begun it goes on to the end.
    pub fn remove_all(&mut self, keys: &[Bits], interrupt: &Interrupt) -> PyResult<()> {
        if let Some(&dead) = keys.iter().find(|&&key| self.get(key).is_none()) {
            return Err(PyKeyError::new_err(dead));
        }
        let mut sorted = keys.to_vec();
        sorted.sort_unstable();
        if let Some(twice) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(PyKeyError::new_err(format!("{} is given twice", twice[0])));
        }
        interrupt.check()?;
        keys.iter().for_each(|&key| _ = self.remove(key));
        Ok(())
    }
}
