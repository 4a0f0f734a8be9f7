//! The kinetic heap beside a list of lines that is searched by brute force.

use dynhull_kinetic::{
    HeapTuning, KineticHeap, KineticMaxHeap, Line, LineKey, Rational, TimeError,
};
use dynhull_predicates::counters;
use dynhull_testkit::{Shape, TestCoordinate, curves, line, oracle, seeded};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::Rng;
use rand::seq::SliceRandom;

/// Has a buffer, and blocks too at a few dozen lines.
const SMALL: HeapTuning = {
    let mut tuning = HeapTuning::MINIMAL;
    (tuning.blocks.leaf_size, tuning.lazy_slack) = (4, 2);
    tuning
};

struct Model<C: TestCoordinate> {
    lowest: KineticHeap<C>,
    highest: KineticMaxHeap<C>,
    lines: Vec<([LineKey; 2], Line<C>)>,
}

impl<C: TestCoordinate> Model<C> {
    fn insert(&mut self, line: Line<C>) {
        let keys = [
            self.lowest.insert(line.clone()),
            self.highest.insert(line.clone()),
        ];
        self.lines.push((keys, line));
    }

    fn remove(&mut self, index: usize) {
        let (keys, line) = self.lines.swap_remove(index);
        for expected in [Some(line), None] {
            assert_eq!(self.lowest.remove(keys[0]), expected);
            assert_eq!(self.highest.remove(keys[1]), expected);
        }
    }

    /// Returns the indices of the lowest line and of the highest.
    fn query(&mut self, time: &C) -> Option<[usize; 2]> {
        let found = [self.lowest.min(time), self.highest.max(time)].map(Result::unwrap);
        let exact = time.exact();
        let lines = self
            .lines
            .iter()
            .map(|(_, line)| (oracle::value_at(line, &exact), line));
        let ranked: Vec<_> = lines.collect();
        let expected = [ranked.iter().min(), ranked.iter().max()];
        let [low, high] = [0, 1].map(|end| {
            let entry = found[end].as_ref();
            assert_eq!(entry.map(|it| &it.line), expected[end].map(|it| it.1));
            entry.map(|entry| {
                let is_entry =
                    |it: &([LineKey; 2], _)| it.0[end] == entry.key && it.1 == entry.line;
                self.lines.iter().position(is_entry).unwrap()
            })
        });
        Some([low?, high?])
    }
}

/// Grows to `size` lines, churns and shrinks, and often removes the last answer.
fn follow<C: TestCoordinate>(shape: Shape, size: usize, tuning: HeapTuning, seed: u64) {
    let rng = &mut seeded(seed);
    let mut times: Vec<C> = (0..4 * size)
        .map(|_| match rng.random_range(0..8) {
            0 => C::any_magnitude(rng),
            1..=3 => C::from_integer(rng.random_range(-4..=4)),
            _ => shape.point::<C>(2 * size, rng).x().clone(),
        })
        .collect();
    times.sort_by(|a, b| a.partial_cmp(b).unwrap());
    let mut model = Model {
        lowest: KineticHeap::with_tuning(tuning),
        highest: KineticMaxHeap::with_tuning(tuning),
        lines: Vec::new(),
    };
    let query_chance = [0.1, 0.6, 1.0][rng.random_range(..3usize)];
    for (step, time) in times.iter().enumerate() {
        let answers = rng.random_bool(query_chance).then(|| model.query(time));
        if model.lines.is_empty() || rng.random_bool([1.0, 0.5, 0.5, 0.05][step / size]) {
            model.insert(Line::from_dual(shape.point(size, rng)));
        } else if let Some(answers) = answers.flatten().filter(|_| rng.random()) {
            model.remove(answers[step % 2]);
        } else {
            model.remove(rng.random_range(..model.lines.len()));
        }
        assert_eq!(model.lowest.len(), model.lines.len());
        model.lowest.check_invariants().unwrap();
        model.highest.check_invariants().unwrap();
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 120,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn answers_are_those_of_brute_force(
        shape in prop::sample::select(&Shape::ALL[..]),
        tuning in prop::sample::select(&[HeapTuning::MINIMAL, HeapTuning::MINIMAL, SMALL][..]),
        size in 1..48_usize,
        seed: u64,
    ) {
        match seed % 8 {
            0 => follow::<Rational>(shape, size.div_ceil(4), tuning, seed),
            1..=4 => follow::<i64>(shape, size, tuning, seed),
            _ => follow::<f64>(shape, size, tuning, seed),
        }
    }
}

#[test]
fn default_parameters_agree_with_brute_force() {
    for (seed, shape) in (0..).zip([Shape::Grid, Shape::RoughParabolas]) {
        follow::<i64>(shape, 400, HeapTuning::DEFAULT, seed);
    }
}

#[test]
fn every_rare_path_runs() {
    (0..4).for_each(|seed| follow::<i64>(Shape::RoughParabolas, 80, HeapTuning::MINIMAL, seed));
    for event in [
        "expiry",
        "blocks joined",
        "cursor deleted",
        "forced deletion",
        "lazy deletion undone",
        "lazy deletions carried out",
        "global rebuild",
        "kinetic base insertion",
        "kinetic base removal",
    ] {
        assert!(counters::events(event) > 0, "{event}");
    }
}

#[test]
fn a_refused_time_changes_nothing() {
    let mut heap = KineticHeap::from_iter([line(1.0, 0.0), line(-1.0, 4.0)]);
    assert_eq!(heap.min(&f64::INFINITY), Err(TimeError::NotFinite));
    assert_eq!(heap.time(), None);
    let first = heap.min(&1.0).unwrap();
    assert_eq!(heap.min(&0.5), Err(TimeError::Earlier));
    assert_eq!(heap.min(&f64::NAN), Err(TimeError::NotFinite));
    assert_eq!(heap.time(), Some(&1.0));
    assert_eq!(heap.min(&1.0), Ok(first));
}

#[test]
fn it_is_a_collection() {
    fn is_shareable(_: &(impl Send + Sync)) {}
    let mut heap = KineticHeap::<i64>::default();
    let keys: Vec<_> = (0..500).map(|it| heap.insert(line(it, -it))).collect();
    is_shareable(&heap);
    assert_eq!(heap.min(&2).unwrap().unwrap().key, keys[0]);

    let mut copy = heap.clone();
    heap.retain(|_, line| line.slope() % 100 == 7);
    let mut kept: Vec<_> = heap.iter().collect();
    kept.sort();
    assert_eq!(
        kept,
        [7, 107, 207, 307, 407].map(|it| (keys[it as usize], line(it, -it)))
    );
    assert_eq!(
        [heap.get(keys[0]), heap.get(keys[7])],
        [None, Some(line(7, -7))]
    );
    assert_eq!(heap.min(&2).unwrap().unwrap().key, keys[7]);
    assert_eq!(copy.min(&2).unwrap().unwrap().key, keys[0]);
    assert!(format!("{heap:?}").contains("(107, -107)"));

    heap.clear();
    assert!(heap.is_empty());
    assert_eq!(heap.min(&1), Err(TimeError::Earlier));
    assert_eq!(heap.min(&2), Ok(None));
    heap.extend((0..500).map(|it| line(it, 0)));
    assert!(keys.iter().all(|&key| heap.remove(key).is_none()));
}

#[test]
fn sweeping_costs_a_constant_for_each_line_passed() {
    let [small, large] = [1 << 9, 1 << 14].map(|count: i32| {
        let mut lines = curves::parabola_tangents(count as usize);
        lines.shuffle(&mut seeded(1));
        let mut heap = KineticHeap::from_iter(lines);
        heap.min(&f64::from(-2 * count)).unwrap();
        let before = counters::work_done();
        for slope in (1 - count / 2..=count / 2).rev() {
            let lowest = heap.min(&f64::from(-2 * slope)).unwrap().unwrap();
            assert_eq!(*lowest.line.slope(), f64::from(slope));
        }
        (counters::work_done() - before) as f64 / f64::from(count)
    });
    assert!(large < 1.1 * small, "{small} {large}");
}

#[test]
fn keys_and_the_time_survive_compaction() {
    let mut heap = KineticHeap::new();
    let lines = curves::parabola_tangents(2000);
    let mut live: Vec<_> = lines.into_iter().map(|it| (heap.insert(it), it)).collect();
    live.shuffle(&mut seeded(1));
    let compactions = counters::events("heap compacted");
    while let Some((key, removed)) = live.pop() {
        let time = -(live.len() as f64);
        assert_eq!([heap.remove(key), heap.remove(key)], [Some(removed), None]);
        assert!(heap.time().is_none_or(|&last| last == time - 1.0));
        let lowest = heap.min(&time).unwrap();
        let value = |line: &Line<f64>| (line.slope() * time + line.intercept(), *line.slope());
        let expected = live
            .iter()
            .min_by(|a, b| value(&a.1).partial_cmp(&value(&b.1)).unwrap());
        assert_eq!(lowest.map(|it| (it.key, it.line)), expected.copied());
    }
    assert!(counters::events("heap compacted") >= compactions + 3);
}

/// Written by format version 1, and to be read by every later release.
const VERSION_1: &str = r#"{"version":1,"time":"3/2","lines":{"version":1,"keys":[{"value":null,"version":0},{"value":null,"version":2},{"value":1,"version":1},{"value":0,"version":1}],"points":[["-1","4"],["1","0"]]}}"#;

#[test]
fn a_stored_heap_keeps_its_keys_and_its_time() {
    let whole = Rational::from;
    let mut heap = KineticHeap::new();
    let [gone, rising, falling] =
        [(0, -9), (1, 0), (-1, 4)].map(|(a, b)| heap.insert(line(whole(a), whole(b))));
    heap.remove(gone);
    heap.min(&Rational::new(3, 2).unwrap()).unwrap();
    assert_eq!(serde_json::to_string(&heap).unwrap(), VERSION_1);

    let mut loaded: KineticHeap<Rational> = serde_json::from_str(VERSION_1).unwrap();
    loaded.check_invariants().unwrap();
    assert_eq!(serde_json::to_string(&loaded).unwrap(), VERSION_1);
    assert_eq!(loaded.min(&whole(1)), Err(TimeError::Earlier));
    assert_eq!(loaded.min(&whole(2)).unwrap().unwrap().key, falling);
    assert_ne!(loaded.insert(line(whole(0), whole(7))), gone);
    assert_eq!(
        [gone, rising].map(|key| loaded.remove(key)),
        [None, heap.get(rising)]
    );

    let mut highest: KineticMaxHeap<Rational> = serde_json::from_str(VERSION_1).unwrap();
    assert_eq!(highest.max(&whole(3)).unwrap().unwrap().key, rising);
}

#[test]
fn a_loaded_heap_goes_on_as_the_stored_one_does() {
    let mut heap = KineticHeap::from_iter(curves::parabola_tangents(1500));
    for time in (-1500..1500).map(f64::from) {
        let stored = (time % 500.0 == 0.0).then(|| serde_json::to_string(&heap).unwrap());
        if let Some(stored) = stored {
            let mut loaded: KineticHeap = serde_json::from_str(&stored).unwrap();
            assert_eq!(loaded.time(), heap.time());
            assert_eq!(loaded.min(&time), heap.min(&time));
            loaded.check_invariants().unwrap();
            assert!(loaded.iter().eq(heap.iter()));
        }
        let lowest = heap.min(&time).unwrap().unwrap();
        if time % 3.0 == 0.0 {
            heap.remove(lowest.key);
        }
    }
}

#[test]
fn a_damaged_heap_is_an_error() {
    let damage = [
        (
            r#"{"version":1,"time""#,
            r#"{"version":2,"time""#,
            "version 2",
        ),
        (r#""time":"3/2","#, "", "missing field `time`"),
        ("3/2", "3/0", "denominator"),
        (r#""value":0"#, r#""value":1"#, "exactly once"),
    ];
    for (intact, damaged, cause) in damage {
        let loaded =
            serde_json::from_str::<KineticHeap<Rational>>(&VERSION_1.replace(intact, damaged));
        let error = loaded.unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    let mut endless = serde_json::to_value(KineticHeap::<f32>::new()).unwrap();
    endless["time"] = 1e300.into();
    let error = serde_json::from_value::<KineticHeap<f32>>(endless).unwrap_err();
    assert!(error.to_string().contains("finite"), "{error}");
}
