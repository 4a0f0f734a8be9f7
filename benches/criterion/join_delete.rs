//! Join-Delete: joining small sets into one, and deleting from that.

use std::collections::VecDeque;

use criterion::Criterion;
use dynhull_benches::options::SEED;
use dynhull_join_delete::{JoinDelete, Member, Point, Set, convex_layers};
use dynhull_testkit::{Shape, seeded};
use rand::Rng;

use crate::{COUNT, Group};

/// The number of points in each set before the first join.
const SET_SIZE: usize = 64;

/// Joins the two oldest sets until one is left, so that the joins form a balanced tree.
fn join_all(points: &[Point<f64>]) -> (JoinDelete<f64>, Set) {
    let mut sets = JoinDelete::new();
    let mut queue: VecDeque<Set> = points
        .chunks(SET_SIZE)
        .map(|chunk| sets.make_set_of(chunk.iter().map(|&point| (point, ()))).0)
        .collect();
    loop {
        let first = queue.pop_front().expect("there are points");
        match queue.pop_front() {
            Some(second) => queue.push_back(sets.join(first, second).expect("they differ")),
            None => return (sets, first),
        }
    }
}

/// Deletes a random vertex until there is none, so that every point surfaces first.
fn delete_all((sets, set): &mut (JoinDelete<f64>, Set)) {
    let rng = &mut seeded(SEED);
    let mut vertices: Vec<Member> = sets.hull(*set).map(|(member, _)| member).collect();
    while !vertices.is_empty() {
        let vertex = vertices.swap_remove(rng.random_range(0..vertices.len()));
        let gap = sets.delete(vertex).and_then(|deleted| deleted.gap);
        let surfaced = sets.between(gap.expect("it was a vertex"));
        vertices.extend(surfaced.map(|(member, _)| member));
    }
    assert!(sets.is_empty());
}

pub fn run(criterion: &mut Criterion) {
    let mut group = Group::new(criterion, "join-delete", COUNT);
    for shape in [Shape::Disk, Shape::Circle] {
        let points = &shape.points(COUNT, &mut seeded(SEED));
        let name = |operation| format!("{operation}/{shape:?}");
        group.time(&name("join"), || join_all(points));
        group.time_on(&name("delete"), || join_all(points), delete_all);
        group.time(&name("layers"), || convex_layers(points));
    }
}
