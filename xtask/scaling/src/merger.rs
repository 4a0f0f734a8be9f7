//! The merger's work for each point given to it, with the certificate forced at every size.

#[path = "../../../crates/dynhull-merger/tests/merger/scenarios.rs"]
mod scenarios;

use crate::control::Control;
use crate::meter;
use crate::study::{Measure, Scenario, Sizes, Study};
use scenarios::SCENARIOS;

const WORK: Measure = "work per point";

pub fn studies() -> Vec<Study> {
    let scenarios = SCENARIOS.map(|(name, run)| {
        let sizes = Sizes {
            quick: 8..=15,
            full: 17,
        };
        let scenario = Scenario::new(name, sizes, move |size, control| {
            let scan_limit = control.map_or(0, |_| usize::MAX);
            let mut given = 0;
            let work = meter::work_of(|| given = run(size as i64, scan_limit));
            [work / given as f64]
        });
        match name {
            "lowered apex" | "sinking edge" => scenario
                .reaching(&["certificate built"])
                .against(Control::NoCertificate, WORK),
            "long bridge" => scenario
                .reaching(&["certificate built", "bypass"])
                .against(Control::NoCertificate, WORK),
            // In the others a scan passes few points, and is the cheaper path.
            _ => scenario.reaching(&["certificate built"]),
        }
    });
    vec![Study {
        name: "merger",
        title: "The merger",
        size_label: "points",
        measures: &[WORK],
        scenarios: scenarios.into(),
    }]
}
