//! The engines of `Hull`: updates on every workload, and queries of a large hull.

use std::hint::black_box;

use criterion::Criterion;
use dynhull::{DynamicHull, Engine, Hull};
use dynhull_benches::contender::Contender;
use dynhull_benches::options::SEED;
use dynhull_benches::sections::queries::Scene;
use dynhull_testkit::Workload;

use crate::{COUNT, Group};

pub fn run(criterion: &mut Criterion) {
    for workload in Workload::ALL {
        updates(criterion, workload);
    }
    let scene = Scene::new(COUNT);
    queries(criterion, "Paper", &scene.paper, &scene);
    queries(criterion, "Bridge", &scene.bridge, &scene);
}

fn updates(criterion: &mut Criterion, workload: Workload) {
    let script = workload.script(COUNT, SEED);
    let name = format!("engines/{}", workload.name());
    let mut group = Group::new(criterion, &name, script.steps.len());
    for contender in Contender::ALL {
        if contender == Contender::Spade {
            continue;
        }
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
