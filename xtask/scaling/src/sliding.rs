//! The sliding hull's work for an update: logarithmic on every input, and constant while x rises.

use std::num::NonZeroUsize;

use dynhull::{Bridge, Point, SlidingHull, Window};
use dynhull_testkit::{Shape, curves, point, seeded};
use rand::Rng;

use crate::control::Control;
use crate::meter;
use crate::study::{Measure, Scenario, Sizes, Study};

/// A change is an update, or a vertex that one hides or uncovers.
const PER_CHANGE: Measure = "work per change ÷ log n";
const PER_UPDATE: Measure = "work per update";

/// Each step pushes a point, or pops if it has none.
type Script = Vec<Option<Point<f64>>>;

/// A window of a size goes over points, of which there should be four times as many.
fn slide(size: usize, points: impl IntoIterator<Item = Point<f64>>) -> Script {
    let steps = |(index, point)| {
        [Some(point), None]
            .into_iter()
            .take(1 + usize::from(index >= size))
    };
    points.into_iter().enumerate().flat_map(steps).collect()
}

/// A walk whose steps in x are given, and whose steps in y are random.
fn wander(size: usize, mut step_in_x: impl FnMut(f64) -> f64) -> Script {
    let (rng, mut x, mut y) = (&mut seeded(1), 0.0, 0.0);
    let step = |_| {
        x += step_in_x(rng.random_range(-1.0..1.0));
        y += rng.random_range(-1.0..1.0);
        point(x, y)
    };
    slide(size, (0..4 * size).map(step))
}

/// Against scanning. The older points are a tall column far to the left, highest first, and one
/// point far to the right. Under the edge between them lies an arch of newer points. Each pop
/// uncovers just the next point of the column, but its gap spans the whole arch.
fn arch_under_a_column(size: usize) -> Script {
    let count = size as f64;
    let (far, high) = (2.0 * count, 8.0 * count * count);
    let column = (0..size).map(|index| Some(point(-far, high - index as f64)));
    let arch =
        (0..size).map(|index| Some(point(index as f64, index as f64 * (count - index as f64))));
    let turn_over = [Some(point(far, high / 2.0)), None];
    column
        .chain(turn_over)
        .chain(arch)
        .chain(vec![None; size])
        .collect()
}

/// Against searching for the bridge. Arches follow each other, each half a window long, so a long
/// newer chain comes into view vertex by vertex.
fn arches(size: usize) -> Script {
    let at = |index: usize| {
        let within = (index % (size / 2)) as f64;
        point(index as f64, within * (size as f64 / 2.0 - within))
    };
    slide(size, (0..4 * size).map(at))
}

/// All work, and how many vertices came and went beside the updates' own points.
fn play(script: &Script, control: Option<Control>) -> (f64, usize) {
    let mut hull = match control {
        Some(Control::NoTrees) => SlidingHull::with_limits(usize::MAX, 6),
        Some(Control::NoTangentSearch) => SlidingHull::with_limits(192, usize::MAX),
        _ => SlidingHull::new(),
    };
    let mut changes = 0;
    let work = meter::work_of(|| {
        for &step in script {
            let before = hull.vertex_count();
            match step {
                Some(point) => _ = hull.push(point),
                None => _ = hull.pop(),
            }
            changes += hull.vertex_count().abs_diff(before).saturating_sub(1);
        }
    });
    (work, changes)
}

fn play_fully_dynamic(script: &Script) -> f64 {
    let mut window = Window::<f64, Bridge>::new(NonZeroUsize::MAX);
    meter::work_of(|| {
        for &step in script {
            match step {
                Some(point) => _ = window.push(point),
                None => _ = window.pop(),
            }
        }
    })
}

fn any_input(name: &'static str, make: fn(usize) -> Script) -> Scenario {
    let sizes = Sizes {
        quick: 10..=14,
        full: 18,
    };
    Scenario::new(name, sizes, move |size, control| {
        let script = make(size);
        let (work, changes) = play(&script, control);
        [work / (script.len() + changes) as f64 / (size as f64).log2()]
    })
    .reaching(&["sliding stacks turn over"])
}

fn rising(name: &'static str, make: fn(usize) -> Script) -> Scenario {
    let sizes = Sizes {
        quick: 7..=13,
        full: 18,
    };
    Scenario::new(name, sizes, move |size, control| {
        let script = make(size);
        let work = match control {
            Some(_) => play_fully_dynamic(&script),
            None => play(&script, None).0,
        };
        [work / script.len() as f64]
    })
    .reaching(&["sliding stacks turn over"])
}

pub fn studies() -> Vec<Study> {
    fn random(shape: Shape, size: usize) -> Script {
        slide(size, shape.points(4 * size, &mut seeded(1)))
    }
    let any_inputs = vec![
        any_input("walk", |size| wander(size, |step| step)),
        any_input("disk", |size| random(Shape::Disk, size)),
        any_input("nested-circles", |size| random(Shape::NestedCircles, size)),
        // Against moves of memory: every update is in the middle of a long chain.
        any_input("circle", |size| random(Shape::Circle, size))
            .reaching(&["sliding chain becomes a tree"])
            .against(Control::NoTrees, PER_CHANGE),
        any_input("arch-under-a-column", arch_under_a_column)
            .against(Control::NoTangentSearch, PER_CHANGE),
    ];
    let rising_inputs = vec![
        rising("series", |size| wander(size, |_| 1.0)),
        rising("repeated-x", |size| wander(size, |step| step.round().abs())),
        rising("arches", arches),
        rising("parabola", |size| slide(size, curves::parabola(4 * size)))
            .against(Control::FullyDynamic, PER_UPDATE),
    ];
    vec![
        Study {
            name: "sliding",
            title: "SlidingHull",
            size_label: "points",
            measures: &[PER_CHANGE],
            scenarios: any_inputs,
        },
        Study {
            name: "rising",
            title: "SlidingHull while x rises",
            size_label: "points",
            measures: &[PER_UPDATE],
            scenarios: rising_inputs,
        },
    ]
}
