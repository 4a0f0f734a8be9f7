//! Lazy moves, judged by what they are there to save: removals from secondary structures.
//!
//! Such a removal is the one step that may cost more than O(log log n). At sizes that fit it is
//! hardly dearer than an insertion, so the total work would not show how many there are.

use dynhull_predicates::counters;

use super::inputs::{self, Input};
use super::metered::Metered;
use super::subject::engine;
use crate::control::Control;
use crate::cut_offs::FLAT;
use crate::study::{Measure, Scenario, Sizes, Study};

const REMOVALS: Measure = "secondary removals per update";

fn scenario(name: &'static str, input: Input) -> Scenario {
    Scenario::new(
        name,
        Sizes {
            quick: 8..=14,
            full: 16,
        },
        move |size, control| {
            let before = counters::events("secondary removal");
            let mut hull = Metered::new(size, || engine(FLAT, control));
            input(&mut hull);
            [(counters::events("secondary removal") - before) as f64 / hull.updates.count as f64]
        },
    )
}

pub fn study() -> Study {
    Study {
        name: "moves",
        title: "Lazy moves",
        size_label: "points",
        measures: &[REMOVALS],
        scenarios: vec![
            scenario("circle", inputs::circle)
                .reaching(&["lazy move", "forced move", "clean"])
                .against(Control::NoLazyMoves, REMOVALS),
            scenario("nested-circles", inputs::nested_circles).reaching(&[
                "superfluous line",
                "forced move",
                "clean",
            ]),
        ],
    }
}
