//! `JoinDelete` beside the model. Each inserted point is a new set; sets of like size are
//! joined as in a binary counter, and queries join any two.

use dynhull::{Orientation, Point};
use dynhull_join_delete::{BlockTuning, JoinDelete, Member, Set, Side};
use dynhull_testkit::TestCoordinate;

use crate::episode::{Parameters, Subject, Tally, Verdict, compare};
use crate::model::{Chain, Copies};
use crate::script::{Step, fingerprint, one_in};

/// The subject for `JoinDelete`.
pub struct Sets;

impl Subject for Sets {
    fn check<C: TestCoordinate>(script: &[Step<C>], parameters: Parameters) -> Verdict {
        let mut pair = Pair {
            sets: if parameters.is_minimal() {
                JoinDelete::with_tuning(BlockTuning::MINIMAL)
            } else {
                JoinDelete::new()
            },
            models: Vec::new(),
            tally: Tally::default(),
        };
        let mut next_audit = 0;
        for (index, step) in script.iter().enumerate() {
            match step {
                Step::Insert(point) => pair.insert(point)?,
                Step::Delete(point) => pair.delete(point)?,
                Step::Query(a, b) => pair.join_any(a, b)?,
            }
            if index >= next_audit || index + 1 == script.len() {
                pair.sets.check_invariants()?;
                (0..pair.models.len()).try_for_each(|index| pair.check_hull(index))?;
                next_audit = index + 16 + pair.sets.len();
            }
        }
        Ok(pair.tally)
    }

    fn describe_query(a: &str, b: &str) -> String {
        format!("# perhaps join the sets that {a} and {b} pick")
    }
}

struct Model<C> {
    set: Set,
    copies: Copies<C, Member>,
    chain: Chain<C>,
}

struct Pair<C: TestCoordinate> {
    sets: JoinDelete<C>,
    models: Vec<Model<C>>,
    tally: Tally,
}

impl<C: TestCoordinate> Model<C> {
    fn new(set: Set, copies: Copies<C, Member>) -> Self {
        let chain = Chain::of(&copies, Orientation::Clockwise);
        Self { set, copies, chain }
    }

    /// Checks a stretch of the hull: its points, and that each member is a live copy there.
    fn compare<'a>(
        &self,
        query: &str,
        found: impl IntoIterator<Item = (Member, &'a Point<C>)>,
        expected: &[Point<C>],
    ) -> Result<(), String> {
        let mut points = Vec::new();
        for (member, point) in found {
            if !self.copies.keys_at(point).contains(&member) {
                return Err(format!(
                    "{query} gave a member that the set lacks at {point:?}"
                ));
            }
            points.push(point);
        }
        compare(query, points, expected.iter().collect())
    }
}

impl<C: TestCoordinate> Pair<C> {
    fn insert(&mut self, point: &Point<C>) -> Result<(), String> {
        let (set, member) = self.sets.make_set(point.clone(), ());
        let mut copies = Copies::new();
        copies.insert(point, member);
        self.models.push(Model::new(set, copies));
        self.tally.updates += 1;
        while let [.., older, newer] = &self.models[..]
            && older.copies.len() <= newer.copies.len()
        {
            self.join(self.models.len() - 2, self.models.len() - 1)?;
        }
        Ok(())
    }

    /// A join takes linear time, so large ones are made rarely.
    fn join_any(&mut self, a: &Point<C>, b: &Point<C>) -> Result<(), String> {
        let count = self.models.len().max(1);
        let [first, second] = [a, b].map(|point| fingerprint(point) % count);
        if first != second {
            let size = self.models[first].copies.len() + self.models[second].copies.len();
            if one_in(1 + size / 16, (a, b)) {
                return self.join(first, second);
            }
        }
        Ok(())
    }

    fn join(&mut self, first: usize, second: usize) -> Result<(), String> {
        let joined = self
            .sets
            .join(self.models[first].set, self.models[second].set);
        let set = joined.map_err(|error| format!("join failed: {error}"))?;
        let (kept, dropped) = (first.min(second), first.max(second));
        let other = self.models.remove(dropped).copies;
        let mut copies = self.models.remove(kept).copies;
        copies.append(other);
        self.models.insert(kept, Model::new(set, copies));
        self.tally.updates += 1;
        self.check_hull(kept)
    }

    fn delete(&mut self, point: &Point<C>) -> Result<(), String> {
        let mut models = self.models.iter_mut();
        let Some((member, model)) = models.find_map(|it| Some((it.copies.remove(point)?, it)))
        else {
            return Ok(());
        };
        let was_vertex = self.sets.hull_of(member).is_some();
        let deleted = self.sets.delete(member).ok_or("delete lost a member")?;
        compare("delete", &deleted.point, point)?;
        compare("a second delete", self.sets.delete(member).is_some(), false)?;
        compare("whether there is a gap", deleted.gap.is_some(), was_vertex)?;

        let surfaced = model.chain.remove(point, &model.copies);
        let vertices = model.chain.vertices();
        match (deleted.gap, surfaced) {
            (Some(gap), Some(surfaced)) => {
                compare("the set of a gap", gap.set, model.set)?;
                model.compare("between", self.sets.between(gap), &vertices[surfaced])?;
            }
            (Some(_), None) => return Err(format!("{point:?} left a gap but was no vertex")),
            // Another copy may stand for the vertex.
            (None, Some(_)) if model.copies.keys_at(point).is_empty() => {
                return Err(format!("the vertex {point:?} left no gap"));
            }
            (None, _) => {}
        }
        compare("hull_len", self.sets.hull_len(model.set), vertices.len())?;
        self.tally.updates += 1;
        self.tally.queries += 1;
        Ok(())
    }

    fn check_hull(&mut self, index: usize) -> Result<(), String> {
        let model = &self.models[index];
        let vertices = model.chain.vertices();
        model.compare("hull", self.sets.hull(model.set), vertices)?;
        let last = self.sets.end(model.set, Side::Right);
        let leftwards = std::iter::successors(last, |it| self.sets.neighbor(it.0, Side::Left));
        let walk: Vec<_> = leftwards.take(vertices.len() + 1).collect();
        model.compare("neighbor", walk.into_iter().rev(), vertices)?;
        self.tally.queries += 2;
        Ok(())
    }
}
