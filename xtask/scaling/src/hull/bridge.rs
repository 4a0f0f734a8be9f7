//! The dearest single update of `BridgeHull`, which is to be O(log² n) with no amortizing.

use dynhull::{BridgeHull, Tuning};
use dynhull_testkit::{Shape, curves, seeded};

use super::inputs::{self, Input};
use super::metered::Metered;
use super::subject::{Subject, engine};
use crate::control::Control;
use crate::cut_offs::CORE;
use crate::study::{Measure, Scenario, Sizes, Study};

const WORST: Measure = "work of the worst update ÷ log² n";

fn scenario(name: &'static str, input: Input) -> Scenario {
    Scenario::new(
        name,
        Sizes {
            quick: 8..=15,
            full: 17,
        },
        move |size, control| {
            let mut hull = Metered::new(size, || -> Box<dyn Subject> {
                match control {
                    Some(_) => engine(CORE, None),
                    None => Box::new(BridgeHull::with_tuning(Tuning::MINIMAL)),
                }
            });
            input(&mut hull);
            [hull.updates.worst / hull.log_size().powi(2)]
        },
    )
}

/// The two children of many branches mirror each other, so their edges' lines cross exactly on the
/// divider. That is the tie which a search for a bridge must settle without searching again.
fn mirrored(hull: &mut Metered) {
    let keys = hull.insert_all(curves::parabola(hull.size));
    let (left, right) = keys.split_at(hull.size / 2);
    for (&left, &right) in left.iter().rev().zip(right) {
        hull.remove(left);
        hull.remove(right);
    }
}

fn grid(hull: &mut Metered) {
    let points = Shape::Grid.points(hull.size, &mut seeded(1));
    inputs::fill_and_drain(hull, &points, hull.size);
}

pub fn study() -> Study {
    let searched = &["bridge search", "rotation"];
    Study {
        name: "bridge",
        title: "BridgeHull",
        size_label: "points",
        measures: &[WORST],
        scenarios: vec![
            scenario("circle", inputs::circle)
                .reaching(searched)
                .against(Control::Amortized, WORST),
            scenario("apex", inputs::apex).reaching(searched),
            scenario("sorted-window", inputs::sorted_window).reaching(searched),
            scenario("mirrored", mirrored).reaching(searched),
            scenario("grid", grid).reaching(&["bridge search", "copy promoted"]),
            scenario("one-line", inputs::one_line).reaching(searched),
            scenario("one-vertical-line", inputs::one_vertical_line).reaching(searched),
        ],
    }
}
