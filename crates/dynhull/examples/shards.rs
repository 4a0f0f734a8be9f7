//! A coordinator keeps the hull of several shards, and hears only of changes to their vertices.

use std::collections::{HashMap, VecDeque};

use dynhull::{Change, DynamicHull, NotFinite, Point, PointKey};

#[derive(Default)]
struct Coordinator {
    hull: DynamicHull<i64>,
    keys: HashMap<(usize, Point<i64>), PointKey>,
    messages: usize,
}

impl Coordinator {
    fn hear(&mut self, shard: usize, change: Change<i64>) {
        self.messages += usize::from(!change.is_empty());
        for vertex in change.lost {
            if let Some(key) = self.keys.remove(&(shard, vertex.point)) {
                self.hull.remove(key);
            }
        }
        for vertex in change.gained {
            let key = self.hull.insert(vertex.point);
            self.keys.insert((shard, vertex.point), key);
        }
    }
}

fn main() -> Result<(), NotFinite> {
    let mut shards: [DynamicHull<i64>; 4] = Default::default();
    let (mut coordinator, mut live) = (Coordinator::default(), VecDeque::new());
    let steps = 100_000;
    for step in 0..steps {
        let point = Point::new(step * step % 10_007, step * step * step % 10_009)?;
        let shard = step as usize % shards.len();
        let (key, change) = shards[shard].insert_reporting(point);
        coordinator.hear(shard, change);
        live.push_back((shard, key));

        if live.len() > 20_000
            && let Some((shard, key)) = live.pop_front()
            && let Some((_, change)) = shards[shard].remove_reporting(key)
        {
            coordinator.hear(shard, change);
        }
    }

    let whole: DynamicHull<i64> = shards
        .iter()
        .flat_map(|shard| shard.iter().map(|(_, &point)| point))
        .collect();
    let ring = |hull: &DynamicHull<i64>| Vec::from_iter(hull.vertices().map(|vertex| vertex.point));
    assert_eq!(ring(&coordinator.hull), ring(&whole));
    println!(
        "{} messages for {steps} insertions; the coordinator holds {} of {} points",
        coordinator.messages,
        coordinator.hull.len(),
        whole.len()
    );
    Ok(())
}
