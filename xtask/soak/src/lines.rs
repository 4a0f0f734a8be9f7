//! `LowerEnvelope` and `KineticHeap` beside the model's lower hull of the lines' duals.

use std::cmp::Ordering;

use dynhull::{Entry, KineticHeap, Line, LineKey, LowerEnvelope, Orientation, Point, TimeError};
use dynhull_testkit::TestCoordinate;
use dynhull_testkit::oracle::{orientation, value_at};

use crate::episode::{Parameters, Subject, Tally, Verdict, compare};
use crate::model::{Chain, Copies};
use crate::script::Step;

/// The subject for `LowerEnvelope`. A query is a time, the first point's x, and a line. Unless it
/// `ADAPTS`, its lines stay in the paper's structure.
pub struct Envelope<const ADAPTS: bool>;

/// The subject for `KineticHeap`. A query is a time, the first point's x.
pub struct Kinetic;

impl<const ADAPTS: bool> Subject for Envelope<ADAPTS> {
    fn check<C: TestCoordinate>(script: &[Step<C>], parameters: Parameters) -> Verdict {
        let envelope = match ADAPTS {
            true => LowerEnvelope::adaptive_with_tuning(parameters.tuning()),
            false => LowerEnvelope::with_tuning(parameters.tuning()),
        };
        follow(envelope, script)
    }

    fn describe_query(time: &str, line: &str) -> String {
        format!("{}\n# meet {line}", Kinetic::describe_query(time, line))
    }
}

impl Subject for Kinetic {
    fn check<C: TestCoordinate>(script: &[Step<C>], parameters: Parameters) -> Verdict {
        let tuning = match parameters.is_minimal() {
            true => dynhull_kinetic::HeapTuning::MINIMAL,
            false => dynhull_kinetic::HeapTuning::DEFAULT,
        };
        follow(KineticHeap::with_tuning(tuning), script)
    }

    fn adapt<C: TestCoordinate>(script: &mut Vec<Step<C>>) {
        let times = script.iter_mut().filter_map(|step| match step {
            Step::Query(time, _) => Some(time),
            _ => None,
        });
        let times: Vec<_> = times.collect();
        let mut sorted: Vec<_> = times.iter().map(|time| Point::clone(time)).collect();
        sorted.sort();
        times
            .into_iter()
            .zip(sorted)
            .for_each(|(time, sorted)| *time = sorted);
    }

    fn describe_query(time: &str, _: &str) -> String {
        format!("min {}", time.split(' ').next().unwrap_or(time))
    }
}

/// What the two structures have in common. The checks return how many answers they compared.
trait Heap<C> {
    fn add(&mut self, line: Line<C>) -> LineKey;
    fn delete(&mut self, key: LineKey) -> Option<Line<C>>;
    fn query(&mut self, model: &Model<C>, time: &C, line: &Point<C>) -> Result<u64, String>;
    fn audit(&self, model: &Model<C>) -> Result<u64, String>;
}

struct Model<C> {
    copies: Copies<C, LineKey>,
    chain: Chain<C>,
}

fn follow<C: TestCoordinate>(mut heap: impl Heap<C>, script: &[Step<C>]) -> Verdict {
    let copies = Copies::new();
    let chain = Chain::of(&copies, Orientation::CounterClockwise);
    let (mut model, mut tally, mut next_audit) = (Model { copies, chain }, Tally::default(), 0);
    for (index, step) in script.iter().enumerate() {
        match step {
            Step::Insert(dual) => {
                model.copies.insert(dual, heap.add(line_of(dual)));
                model.chain.insert(dual);
                tally.updates += 1;
            }
            Step::Delete(dual) => {
                if let Some(key) = model.copies.remove(dual) {
                    compare("remove", heap.delete(key), Some(line_of(dual)))?;
                    compare("a second remove", heap.delete(key), None)?;
                    model.chain.remove(dual, &model.copies);
                    tally.updates += 1;
                }
            }
            Step::Query(time, line) => tally.queries += heap.query(&model, time.x(), line)?,
        }
        if index >= next_audit || index + 1 == script.len() {
            tally.queries += heap.audit(&model)?;
            next_audit = index + 32 + 2 * model.copies.len();
        }
    }
    Ok(tally)
}

fn line_of<C: Clone>(dual: &Point<C>) -> Line<C> {
    Line::from_dual(dual.clone())
}

impl<C: TestCoordinate> Model<C> {
    /// The envelope's lines by ascending slope, so the last to be lowest comes first.
    fn envelope(&self) -> &[Point<C>] {
        match self.chain.vertices() {
            all @ [.., shown, hidden] if shown.x() == hidden.x() => &all[..all.len() - 1],
            all => all,
        }
    }

    /// Returns the envelope up to the line that is lowest.
    fn check_min(&self, time: &C, found: Option<Entry<C>>) -> Result<&[Point<C>], String> {
        let (envelope, exact) = (self.envelope(), time.exact());
        let value = |index: usize| value_at(&line_of(&envelope[index]), &exact);
        let is_lowest = |&index: &usize| {
            let here = value(index);
            (index == 0 || value(index - 1) > here)
                && (index + 1 == envelope.len() || here <= value(index + 1))
        };
        let Some(Entry { key, line }) = found else {
            return compare("min of no lines", 0, self.copies.len()).map(|()| envelope);
        };
        let index = envelope.binary_search(line.dual()).ok().filter(is_lowest);
        let index = index.filter(|_| self.copies.keys_at(line.dual()).contains(&key));
        let wrong =
            || format!("min {time:?} gave {line:?}, which is not lowest or not that of {key:?}");
        Ok(&envelope[..=index.ok_or_else(wrong)?])
    }

    /// Whether the envelope's vertex where its slope passes the line's is strictly below the line.
    fn misses(&self, line: &Point<C>) -> bool {
        let envelope = self.envelope();
        match envelope.split_at(envelope.partition_point(|it| it.x() < line.x())) {
            (_, [parallel, ..]) if parallel.x() == line.x() => parallel < line,
            ([.., flatter], [steeper, ..]) => {
                orientation(flatter, steeper, line) == Orientation::CounterClockwise
            }
            _ => false,
        }
    }

    /// Whether a line that reaches the envelope leaves it at `other`, on the side
    /// where the envelope's lines are `beyond` in slope; or never, if there is no `other`.
    fn leaves_at(&self, line: &Point<C>, other: Option<&Line<C>>, beyond: Ordering) -> bool {
        let is_beyond = |it: &Point<C>| it.x().partial_cmp(line.x()) == Some(beyond);
        let Some(other) = other.map(Line::dual) else {
            let ends = [self.envelope().first(), self.envelope().last()];
            return !ends.into_iter().flatten().any(is_beyond);
        };
        let is_not_below =
            |it| orientation(line.min(other), line.max(other), it) != Orientation::Clockwise;
        let around = self.chain.around(other);
        is_beyond(other) && around.contains(other) && around.iter().all(is_not_below)
    }
}

impl<C: TestCoordinate> Heap<C> for LowerEnvelope<C> {
    fn add(&mut self, line: Line<C>) -> LineKey {
        self.insert(line)
    }

    fn delete(&mut self, key: LineKey) -> Option<Line<C>> {
        self.remove(key)
    }

    fn query(&mut self, model: &Model<C>, time: &C, line: &Point<C>) -> Result<u64, String> {
        let still_to_come = model.check_min(time, self.min(time).map_err(|it| it.to_string())?)?;
        let change = self
            .next_change(time)
            .map(|it| it.map(|it| it.lines().clone()));
        let expected = still_to_come
            .last_chunk()
            .map(|[next, now]| [now, next].map(line_of));
        compare(format_args!("next_change {time:?}"), change, Ok(expected))?;

        let piece = self.meet(&line_of(line));
        let is_right = piece.as_ref().map_or(model.misses(line), |piece| {
            let before = piece.start().map(|start| &start.lines()[0]);
            let after = piece.end().map(|end| &end.lines()[1]);
            !model.misses(line)
                && model.leaves_at(line, before, Ordering::Greater)
                && model.leaves_at(line, after, Ordering::Less)
        });
        is_right
            .then_some(3)
            .ok_or_else(|| format!("meet {line:?} wrongly gave {piece:?}"))
    }

    fn audit(&self, model: &Model<C>) -> Result<u64, String> {
        self.check_invariants()?;
        compare("len", self.len(), model.copies.len())?;
        let pieces: Vec<_> = self.pieces().map(|(key, _)| self.get(key)).collect();
        let expected = model
            .envelope()
            .iter()
            .rev()
            .map(|dual| Some(line_of(dual)));
        compare("pieces", pieces, expected.collect()).map(|()| 1)
    }
}

impl<C: TestCoordinate> Heap<C> for KineticHeap<C> {
    fn add(&mut self, line: Line<C>) -> LineKey {
        self.insert(line)
    }

    fn delete(&mut self, key: LineKey) -> Option<Line<C>> {
        self.remove(key)
    }

    fn query(&mut self, model: &Model<C>, time: &C, line: &Point<C>) -> Result<u64, String> {
        model.check_min(time, self.min(time).map_err(|it| it.to_string())?)?;
        if line.x() >= time {
            return Ok(1);
        }
        compare(
            "min at an earlier time",
            self.min(line.x()),
            Err(TimeError::Earlier),
        )
        .map(|()| 2)
    }

    fn audit(&self, model: &Model<C>) -> Result<u64, String> {
        self.check_invariants()?;
        compare("len", self.len(), model.copies.len()).map(|()| 0)
    }
}
