//! Hulls, windows, envelopes and heaps as one kind of collection: pairs of numbers under keys.

use dynhull::{
    AdaptiveHull, BridgeHull, DynamicHull, KineticHeap, KineticMaxHeap, Line, LowerEnvelope, Point,
    SlidingHull, TimedSlidingHull, UpperEnvelope,
};
use pyo3::exceptions::{PyKeyError, PyMemoryError};
use pyo3::prelude::*;
use serde::de::DeserializeOwned;

use crate::arrays::{Bits, Keyed, bits_of, invalid, key_of};
use crate::background::Interrupt;
use crate::number::Number;
use crate::time::Time;

/// More than any engine sets aside for a point.
const RESERVED_BYTES: usize = 128;

#[derive(Clone)]
pub enum Structure<C: Number> {
    Paper(DynamicHull<C>),
    Bridge(BridgeHull<C>),
    Adaptive(AdaptiveHull<C>),
    Sliding(SlidingHull<C>),
    Timed(TimedSlidingHull<C, Time>),
    LowerEnvelope(LowerEnvelope<C>),
    UpperEnvelope(UpperEnvelope<C>),
    MinHeap(Box<KineticHeap<C>>),
    MaxHeap(Box<KineticMaxHeap<C>>),
}

/// Evaluates one expression on whichever structure there is, or a second on a sliding hull.
macro_rules! on_any {
    ($structure:expr, $it:ident => $answer:expr) => {
        on_any!($structure, $it => $answer, _window => unreachable!("a window has no such keys"))
    };
    ($structure:expr, $it:ident => $answer:expr, $window:ident => $of_window:expr) => {
        match $structure {
            Structure::Sliding($window) => $of_window,
            Structure::Timed($window) => $of_window,
            Structure::Adaptive($it) => $answer,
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

fn load<T: DeserializeOwned>(stored: &[u8]) -> PyResult<T> {
    match postcard::take_from_bytes(stored) {
        Ok((structure, [])) => Ok(structure),
        _ => Err(invalid(
            "the stored form is damaged, or was written by a later release of dynhull",
        )),
    }
}

/// What a structure is made from.
pub struct Source {
    /// If there is a stored form, nothing else counts.
    pub stored: Option<Vec<u8>>,
    pub capacity: usize,
    pub span: Option<Time>,
}

impl Source {
    fn or_new<T: DeserializeOwned>(&self, new: impl FnOnce(usize) -> T) -> PyResult<T> {
        if let Some(stored) = &self.stored {
            return load(stored);
        }
        // The library would end the process for want of memory, where Python expects an error.
        let mut trial = Vec::<[u8; RESERVED_BYTES]>::new();
        let reserved = trial.try_reserve_exact(self.capacity);
        drop(std::hint::black_box(trial));
        reserved.map_err(|_| PyMemoryError::new_err("there is no memory for that capacity"))?;
        Ok(new(self.capacity))
    }

    fn or_default<T: DeserializeOwned + Default>(&self) -> PyResult<T> {
        self.or_new(|_| T::default())
    }
}

impl<C: Number> Structure<C> {
    /// Pickles hold these names, so they cannot change.
    pub fn new(kind: &str, source: &Source) -> PyResult<Self> {
        match kind {
            "paper" => source.or_new(DynamicHull::with_capacity).map(Self::Paper),
            "bridge" => source.or_new(BridgeHull::with_capacity).map(Self::Bridge),
            "auto" => source
                .or_new(AdaptiveHull::with_capacity)
                .map(Self::Adaptive),
            "sliding" => source.or_default().map(Self::Sliding),
            "timed sliding" => match source.span {
                Some(span) => TimedSlidingHull::new(span).map_err(invalid),
                None => load(source.stored.as_deref().unwrap_or_default()),
            }
            .map(Self::Timed),
            "lower envelope" => source.or_default().map(Self::LowerEnvelope),
            "upper envelope" => source.or_default().map(Self::UpperEnvelope),
            "min heap" => source.or_default().map(Self::MinHeap),
            "max heap" => source.or_default().map(Self::MaxHeap),
            _ => Err(invalid(format_args!("there is no structure {kind:?}"))),
        }
    }

    /// The library's versioned stored form, in postcard's encoding.
    pub fn stored(&self) -> PyResult<Vec<u8>> {
        on_any!(self, it => postcard::to_allocvec(it), it => postcard::to_allocvec(it))
            .map_err(invalid)
    }

    pub fn len(&self) -> usize {
        on_any!(self, it => it.len(), it => it.len())
    }

    pub fn get(&self, key: Bits) -> Option<Point<C>> {
        on_any!(self, it => Some(*it.get(key_of(key)?)?.point()))
    }

    pub fn items(&self) -> Keyed<C> {
        let mut items = Keyed::default();
        on_any!(
            self,
            it => it.iter().for_each(|(key, pair)| items.push(bits_of(key), pair.point())),
            it => it.iter().for_each(|(number, point)| items.push(number.cast_signed(), point))
        );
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
