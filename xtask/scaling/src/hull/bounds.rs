//! The paper's structure alone: time and space, on inputs that keep each of its parts busy.

use dynhull::Tuning;

use super::inputs::{self, Input};
use super::metered::{BYTES, Metered, UPDATE};
use super::subject::engine;
use crate::control::Control;
use crate::cut_offs::{CORE, CROWDED, FLAT};
use crate::study::{Scenario, Sizes, Study};

const SIZES: Sizes = Sizes {
    quick: 8..=14,
    full: 16,
};

fn scenario(name: &'static str, tuning: Tuning, input: Input) -> Scenario {
    Scenario::new(name, SIZES, move |size, control| {
        let mut hull = Metered::new(size, || engine(tuning, control));
        input(&mut hull);
        [hull.per_update(), hull.bytes_per_point()]
    })
}

pub fn study() -> Study {
    Study {
        name: "hull",
        title: "DynamicHull with parking off",
        size_label: "points",
        measures: &[UPDATE, BYTES],
        scenarios: vec![
            scenario("circle", CORE, inputs::circle).reaching(&[
                "extraction at a join",
                "base structure",
                "global rebuild",
            ]),
            scenario("circle-in-one-tree", FLAT, inputs::circle)
                .reaching(&["extraction at a join", "node split"])
                .against(Control::NoExtraction, BYTES),
            scenario("nested-circles", CORE, inputs::nested_circles).reaching(&[
                "extraction",
                "superfluous line",
                "forced move",
            ]),
            scenario("column", CORE, inputs::column)
                .reaching(&["bypass"])
                .against(Control::NoCertificate, UPDATE),
            scenario("tower", CORE, inputs::tower)
                .reaching(&["certificate built", "resumed search"])
                .against(Control::NoCertificate, UPDATE),
            scenario("apex", CORE, inputs::apex)
                .reaching(&["blocks joined", "secondary interval tree"])
                .against(Control::Bridge, UPDATE),
            scenario("apex-over-a-full-root", CROWDED, inputs::apex)
                .smoothed()
                .reaching(&["secondary interval tree", "base structure"])
                .against(Control::NoBootstrapping, UPDATE),
        ],
    }
}
