//! Small runs with criterion's statistics, for comparing one commit with another.

use criterion::{BatchSize, Criterion, SamplingMode, Throughput};
use dynhull::DynamicHull;
use dynhull_benches::contender::Contender;
use dynhull_benches::options::SEED;
use dynhull_benches::sections::queries::Scene;
use dynhull_testkit::Workload;

const POINT_COUNT: usize = 1 << 14;

fn workloads(criterion: &mut Criterion) {
    for workload in Workload::ALL {
        let script = workload.script(POINT_COUNT, SEED);
        let mut group = criterion.benchmark_group(workload.name());
        group.sample_size(10).sampling_mode(SamplingMode::Flat);
        group.throughput(Throughput::Elements(script.steps.len() as u64));
        for contender in [Contender::Paper, Contender::Bridge] {
            group.bench_function(format!("{contender:?}"), |bencher| {
                bencher.iter_batched_ref(
                    || {
                        let mut player = contender.player(&script);
                        player.load(&script);
                        (player, Vec::new())
                    },
                    |(player, answers)| player.play(&script.points, &script.steps, answers),
                    BatchSize::PerIteration,
                );
            });
        }
        group.throughput(Throughput::Elements(POINT_COUNT as u64));
        group.bench_function("collect", |bencher| {
            bencher.iter(|| script.points.iter().copied().collect::<DynamicHull<f64>>());
        });
        group.finish();
    }
}

fn queries(criterion: &mut Criterion) {
    let scene = Scene::new(POINT_COUNT);
    let hull = &scene.paper;
    let mut probes = scene.probes.iter().cycle();
    let mut outside = scene.outside.iter().cycle();
    let mut group = criterion.benchmark_group("queries");
    group.bench_function("extreme", |bencher| {
        bencher.iter(|| probes.next().map(|direction| hull.extreme(direction)));
    });
    group.bench_function("locate", |bencher| {
        bencher.iter(|| probes.next().map(|probe| hull.locate(probe)));
    });
    group.bench_function("tangents", |bencher| {
        bencher.iter(|| outside.next().map(|probe| hull.tangents(probe)));
    });
    group.bench_function("vertices", |bencher| {
        bencher.iter(|| hull.vertices().count())
    });
    group.finish();
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    workloads(&mut criterion);
    queries(&mut criterion);
    criterion.final_summary();
}
