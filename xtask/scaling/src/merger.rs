//! The merger's work for each point given to it: with the certificate at every size, and with
//! the scan at the smaller ones.

#[path = "../../../crates/dynhull-merger/tests/merger/scenarios.rs"]
mod scenarios;

use crate::meter;
use crate::study::{Limit, Scenario, Study, powers};
use scenarios::SCENARIOS;

fn work_per_point(run: scenarios::Scenario, scan_limit: usize) -> impl Fn(usize) -> [f64; 1] {
    move |size| {
        let mut given = 0;
        let work = meter::work_of(|| given = run(size as i64, scan_limit));
        [work / given as f64]
    }
}

pub fn studies() -> Vec<Study> {
    let certified = SCENARIOS.map(|(name, run)| {
        let limit = Limit::GrowthBelow(20.0);
        Scenario::new(name, powers(10..=20), [limit], work_per_point(run, 0))
    });
    let scanned = SCENARIOS.map(|(name, run)| {
        let limit = match name {
            "lowered apex" | "sinking edge" | "long bridge" => Limit::GrowthAbove(500.0),
            // Slabs are short here, and the scan is the cheaper path.
            _ => Limit::ValueBelow(200.0),
        };
        let measure = work_per_point(run, usize::MAX);
        Scenario::new(
            format!("{name}, scanned"),
            powers(10..=14),
            [limit],
            measure,
        )
    });
    vec![Study {
        name: "merger",
        title: "The merger",
        size_label: "points",
        measures: &["work per point"],
        scenarios: certified.into_iter().chain(scanned).collect(),
    }]
}
