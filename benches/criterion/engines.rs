//! The engines of `Hull`, with updates on every workload and queries of a large hull, and the hull of
//! a sliding window.

use std::hint::black_box;

use criterion::Criterion;
use dynhull::{DynamicHull, Engine, Hull, SlidingHull};
use dynhull_benches::contender::Contender;
use dynhull_benches::options::SEED;
use dynhull_benches::sections::queries::Scene;
use dynhull_testkit::Workload;

use crate::{COUNT, Group};

pub fn run(criterion: &mut Criterion) {
    for workload in Workload::ALL {
        updates(criterion, workload);
    }
    sliding(criterion);
    let scene = Scene::new(COUNT);
    queries(criterion, "Paper", &scene.paper, &scene);
    queries(criterion, "Bridge", &scene.bridge, &scene);
}

fn updates(criterion: &mut Criterion, workload: Workload) {
    let script = workload.script(COUNT, SEED);
    let name = format!("engines/{}", workload.name());
    let mut group = Group::new(criterion, &name, script.steps.len());
    for contender in Contender::ENGINES {
        let loaded = || {
            let mut player = contender.player(&script);
            player.load(&script);
            (player, Vec::new())
        };
        group.time_on(&format!("{contender:?}"), loaded, |(player, answers)| {
            player.play(&script.points, &script.steps, answers);
        });
    }
    drop(group);

    Group::new(criterion, "engines/collect", script.points.len()).time(&workload.name(), || {
        DynamicHull::from_iter(script.points.iter().copied())
    });
}

/// Keeps the last eighth of the points, and reads the area after each.
fn sliding(criterion: &mut Criterion) {
    let mut group = Group::new(criterion, "engines/sliding", COUNT);
    for workload in [
        Workload::WalkLarge,
        Workload::SeriesLarge,
        Workload::CircleLarge,
    ] {
        let points = workload.points(COUNT, SEED);
        group.time_on(&workload.name(), SlidingHull::new, |hull| {
            for &point in &points {
                hull.push(point);
                if hull.len() > COUNT / 8 {
                    hull.pop();
                }
                black_box(hull.area());
            }
        });
    }
}

fn queries<E: Engine>(criterion: &mut Criterion, engine: &str, hull: &Hull<f64, E>, scene: &Scene) {
    let name = format!("engines/queries/{engine}");
    let (probes, outside) = (&scene.probes[..COUNT], &scene.outside[..COUNT]);
    let mut group = Group::new(criterion, &name, COUNT);
    group.time("extreme", || {
        use_each(probes.iter().map(|it| hull.extreme(it)))
    });
    group.time("locate", || {
        use_each(probes.iter().map(|it| hull.locate(it)))
    });
    group.time("tangents", || {
        use_each(outside.iter().map(|it| hull.tangents(it)))
    });
    group.time("vertices", || use_each(hull.vertices()));
}

fn use_each<T>(answers: impl Iterator<Item = T>) {
    answers.for_each(|answer| _ = black_box(answer));
}
