//! A coordinator keeps the hull of several shards, and hears only of changes to their vertices.

use std::collections::{HashMap, VecDeque};

use dynhull::{DynamicHull, NotFinite, Point, PointKey};

type Position = Point<i64>;

/// The vertices strictly between two others, or all of them while the hull is too small for that.
fn arc(shard: &DynamicHull<i64>, ends: Option<[Position; 2]>) -> Vec<Position> {
    match ends.and_then(|[from, to]| shard.vertices_from(&from).zip((from != to).then_some(to))) {
        Some((ring, to)) => ring
            .skip(1)
            .map(|vertex| vertex.point)
            .take_while(|&point| point != to)
            .collect(),
        None => shard.vertices().map(|vertex| vertex.point).collect(),
    }
}

#[derive(Default)]
struct Coordinator {
    hull: DynamicHull<i64>,
    keys: HashMap<(usize, Position), PointKey>,
    messages: usize,
}

impl Coordinator {
    fn replace(&mut self, shard: usize, old: Vec<Position>, new: Vec<Position>) {
        self.messages += 1;
        for key in old
            .into_iter()
            .filter_map(|point| self.keys.remove(&(shard, point)))
        {
            self.hull.remove(key);
        }
        self.keys.extend(
            new.into_iter()
                .map(|point| ((shard, point), self.hull.insert(point))),
        );
    }
}

fn main() -> Result<(), NotFinite> {
    let mut shards: [DynamicHull<i64>; 4] = Default::default();
    let (mut coordinator, mut live) = (Coordinator::default(), VecDeque::new());
    let steps = 100_000;
    for step in 0..steps {
        let point = Point::new(step * step % 10_007, step * step * step % 10_009)?;
        let index = step as usize % shards.len();
        let shard = &mut shards[index];

        let ends = shard
            .tangents(&point)
            .map(|pair| pair.map(|vertex| vertex.point));
        let covered = (ends.is_some() || shard.is_empty()).then(|| arc(shard, ends));
        live.push_back(shard.insert(point));
        if let Some(covered) = covered {
            coordinator.replace(index, covered, arc(shard, ends));
        }

        // The window is a multiple of the number of shards, so the oldest point is in this one.
        if live.len() > 20_000
            && let Some(key) = live.pop_front()
        {
            let ends = shard
                .get(key)
                .and_then(|point| shard.neighbors(point))
                .map(|pair| pair.map(|vertex| vertex.point));
            let withdrawn = ends.map(|_| arc(shard, ends));
            shard.remove(key);
            if let Some(withdrawn) = withdrawn {
                coordinator.replace(index, withdrawn, arc(shard, ends));
            }
        }
    }

    let whole: DynamicHull<i64> = shards
        .iter()
        .flat_map(|shard| shard.iter().map(|(_, &point)| point))
        .collect();
    assert_eq!(arc(&coordinator.hull, None), arc(&whole, None));
    println!(
        "{} messages for {steps} insertions; the coordinator holds {} of {} points",
        coordinator.messages,
        coordinator.hull.len(),
        whole.len()
    );
    Ok(())
}
