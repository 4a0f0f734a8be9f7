//! The queries on envelopes and kinetic heaps, and the k-level.
//!
//! A meeting travels as its two lines, and a piece as three: the line before it, its own and the
//! line after it. Where a piece has no start or no end, its own line stands in.

use dynhull::{Entry, Line, LineKey, Piece, Rational, TimeError};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::arrays::{
    self, Array, Keyed, KeyedArrays, Object, array, bits_of, invalid, invalid_row,
};
use crate::background;
use crate::number::{Number, on_dtype};
use crate::shared::Shared;
use crate::store::Store;
use crate::structure::Structure;

/// Evaluates one expression on a lower or an upper envelope.
macro_rules! on_envelope {
    ($structure:expr, $envelope:ident => $answer:expr) => {
        match $structure {
            Structure::LowerEnvelope($envelope) => $answer,
            Structure::UpperEnvelope($envelope) => $answer,
            _ => unreachable!("only the classes of envelopes ask this"),
        }
    };
}

fn numbers_of<C: Number, const N: usize>(lines: [&Line<C>; N]) -> [[C; 2]; N] {
    lines.map(|line| [*line.slope(), *line.intercept()])
}

fn lines_of<C: Number>(piece: &Piece<C>) -> [[C; 2]; 3] {
    let own = piece.line();
    let before = piece.start().map_or(own, |start| &start.lines()[0]);
    let after = piece.end().map_or(own, |end| &end.lines()[1]);
    numbers_of([before, own, after])
}

fn flat_array<C: Number, const N: usize>(py: Python<'_>, rows: Vec<[[C; 2]; N]>) -> Object<'_> {
    array(py, rows.into_flattened().into_flattened())
}

fn times_of<C: Number>(times: &Object<'_>) -> PyResult<Vec<C>> {
    arrays::finite_values(times, TimeError::NotFinite)
}

/// The best lines with their keys, and their values. Both are empty if there are no lines.
type Best<C> = (Keyed<C>, Vec<f64>);

fn collect_best<C: Number>(
    times: Vec<C>,
    mut best_at: impl FnMut(&C) -> PyResult<Option<Entry<C>>>,
) -> PyResult<Best<C>> {
    let (mut lines, mut values) = Best::default();
    for time in times {
        if let Some(Entry { key, line }) = best_at(&time)? {
            lines.push(bits_of(key), line.dual());
            values.push(time.value_of(&line));
        }
    }
    Ok((lines, values))
}

impl<C: Number> Structure<C> {
    fn heap_time(&self) -> Option<C> {
        match self {
            Self::MinHeap(heap) => heap.time().copied(),
            Self::MaxHeap(heap) => heap.time().copied(),
            _ => None,
        }
    }

    fn ask_envelope(&self, time: &C) -> PyResult<Option<Entry<C>>> {
        match self {
            Self::LowerEnvelope(envelope) => envelope.min(time).map_err(invalid),
            Self::UpperEnvelope(envelope) => envelope.max(time).map_err(invalid),
            _ => unreachable!("only the classes of envelopes ask this"),
        }
    }

    fn advance_heap(&mut self, time: &C) -> PyResult<Option<Entry<C>>> {
        match self {
            Self::MinHeap(heap) => heap.min(time).map_err(invalid),
            Self::MaxHeap(heap) => heap.max(time).map_err(invalid),
            _ => unreachable!("only the classes of heaps ask this"),
        }
    }

    /// A heap cannot go back, so all times are checked first, and then all are visited.
    fn advance_heap_through(&mut self, times: Vec<C>) -> PyResult<Best<C>> {
        let mut latest = self.heap_time();
        for (row, &time) in times.iter().enumerate() {
            if latest.replace(time).is_some_and(|latest| time < latest) {
                return Err(invalid_row(row, TimeError::Earlier));
            }
        }
        collect_best(times, |time| self.advance_heap(time))
    }
}

/// The lowest or highest line at each time, of a heap if `advance` and otherwise of an envelope.
#[pyfunction]
pub fn best_lines<'py>(
    py: Python<'py>,
    store: &Store,
    times: &Object<'py>,
    advance: bool,
) -> PyResult<(KeyedArrays<'py>, Object<'py>)> {
    on_dtype!(&store.0, shared => {
        let times = times_of(times)?;
        let (lines, values) = if advance {
            shared.write(py, times.len(), |it, _| it.advance_heap_through(times))?
        } else {
            shared.read(py, times.len(), |it, interrupt| {
                collect_best(times, |time| interrupt.check().and_then(|()| it.ask_envelope(time)))
            })?
        };
        Ok((lines.into_arrays(py), array(py, values)))
    })
}

/// The quick way to the key, the line and the value for one time. `None`, and no change, unless
/// the time is a plain number that has an answer.
#[pyfunction]
pub fn best_plain<'py>(
    store: &Store,
    time: &Object<'py>,
    advance: bool,
) -> PyResult<Option<Object<'py>>> {
    on_dtype!(&store.0, shared => best_at_one(shared, time, advance))
}

fn best_at_one<'py, C: Number>(
    shared: &Shared<C>,
    time: &Object<'py>,
    advance: bool,
) -> PyResult<Option<Object<'py>>> {
    let py = time.py();
    let Some(time) = C::from_plain(time) else {
        return Ok(None);
    };
    let best = match advance {
        true => shared.write(py, 1, move |it, _| {
            Ok(it.advance_heap(&time).ok().flatten())
        })?,
        false => shared.read(py, 1, move |it, _| {
            Ok(it.ask_envelope(&time).ok().flatten())
        })?,
    };
    let fields = |Entry { key, line }: Entry<C>| {
        let numbers = (*line.slope(), *line.intercept());
        (bits_of(key), numbers, time.value_of(&line)).into_bound_py_any(py)
    };
    best.map(fields).transpose()
}

/// An array of one time, or of none before the first query.
#[pyfunction]
pub fn heap_time<'py>(py: Python<'py>, store: &Store) -> PyResult<Object<'py>> {
    on_dtype!(&store.0, shared => {
        let time = shared.read(py, 1, |it, _| Ok(it.heap_time()))?;
        Ok(array(py, Vec::from_iter(time)))
    })
}

/// For an array of one time: one meeting, or none.
#[pyfunction]
pub fn next_change<'py>(
    py: Python<'py>,
    store: &Store,
    time: &Object<'py>,
) -> PyResult<Object<'py>> {
    on_dtype!(&store.0, shared => {
        let changes = shared.ask_each(py, times_of(time)?, |it, time| {
            let change = on_envelope!(it, envelope => envelope.next_change(time)).ok()??;
            Some(numbers_of(change.lines().each_ref()))
        })?;
        Ok(flat_array(py, changes.into_iter().flatten().collect()))
    })
}

/// For an array of one line: one piece, or none.
#[pyfunction]
pub fn meet<'py>(py: Python<'py>, store: &Store, line: &Object<'py>) -> PyResult<Object<'py>> {
    on_dtype!(&store.0, shared => {
        let pieces = shared.ask_each(py, arrays::points(line)?, |it, dual| {
            let line = Line::from_dual(*dual);
            on_envelope!(it, envelope => envelope.meet(&line)).as_ref().map(lines_of)
        })?;
        Ok(flat_array(py, pieces.into_iter().flatten().collect()))
    })
}

/// Keys, and the three lines of each key's piece.
type KeyedPieces<'py> = (Object<'py>, Object<'py>);

fn keyed_pieces<C: Number>(py: Python<'_>, pieces: Vec<(LineKey, Piece<C>)>) -> KeyedPieces<'_> {
    let flatten = |(key, piece)| (bits_of(key), lines_of(&piece));
    let (keys, pieces) = pieces.into_iter().map(flatten).unzip();
    (array(py, keys), flat_array(py, pieces))
}

/// All pieces of an envelope.
#[pyfunction]
pub fn pieces<'py>(py: Python<'py>, store: &Store) -> PyResult<KeyedPieces<'py>> {
    on_dtype!(&store.0, shared => {
        let pieces = shared.read(py, shared.len(py)?, |it, interrupt| {
            on_envelope!(it, envelope => interrupt.map(envelope.pieces(), |piece| piece))
        })?;
        Ok(keyed_pieces(py, pieces))
    })
}

/// The piece at each of some fractions, which come as text. None if there are no lines.
#[pyfunction]
pub fn pieces_at<'py>(
    py: Python<'py>,
    store: &Store,
    times: Vec<String>,
) -> PyResult<KeyedPieces<'py>> {
    let times = times.iter().map(|time| time.parse().map_err(invalid));
    let times: Vec<Rational> = times.collect::<PyResult<_>>()?;
    on_dtype!(&store.0, shared => {
        let pieces = shared.ask_each(py, times, |it, time| {
            on_envelope!(it, envelope => envelope.piece_at(time))
        })?;
        Ok(keyed_pieces(py, pieces.into_iter().flatten().collect()))
    })
}

#[pyfunction]
pub fn k_level<'py>(py: Python<'py>, lines: Array<'py>, k: usize) -> PyResult<Object<'py>> {
    on_dtype!(lines, lines => {
        let duals = arrays::points_of(&lines)?;
        let pieces = background::run(py, duals.len(), move |interrupt| {
            let level = dynhull::k_level(duals.into_iter().map(Line::from_dual), k);
            interrupt.map(level.map_err(invalid)?, |piece| lines_of(&piece))
        })?;
        Ok(flat_array(py, pieces))
    })
}

/// The exact time and value at which two lines meet, as text that `Fraction` reads.
#[pyfunction]
pub fn meeting(lines: Array<'_>) -> PyResult<(String, String)> {
    on_dtype!(lines, lines => {
        let meeting = match arrays::points_of(&lines)?[..] {
            [first, second] => Line::from_dual(first).meet(&Line::from_dual(second)),
            _ => None,
        };
        let meeting = meeting.ok_or_else(|| invalid("only two lines of different slopes meet"))?;
        Ok((meeting.time().to_string(), meeting.value().to_string()))
    })
}
