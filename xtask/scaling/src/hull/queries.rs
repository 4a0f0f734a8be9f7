//! Queries by themselves, since beside the updates their work would not show.
//!
//! The secondary structures are arrays here. With nested trees in their place, the figure is still
//! rising at every size that fits; `docs/testing.md` says why.

use dynhull_testkit::{Shape, seeded};

use super::metered::{Metered, QUERY};
use super::subject::engine;
use crate::cut_offs::FLAT;
use crate::study::{Scenario, Sizes, Study};

const QUERIES: usize = 2048;

pub fn study() -> Study {
    let sizes = Sizes {
        quick: 12..=17,
        full: 19,
    };
    // The queries are spread over the second half of the insertions, so that they see the
    // logarithmic method with few blocks and with many.
    let circle = Scenario::new("circle", sizes, |size, control| {
        let mut hull = Metered::new(size, || engine(FLAT, control));
        let points = Shape::Circle.points(size, &mut seeded(1));
        let (early, late) = points.split_at(size / 2);
        hull.insert_all(early.iter().copied());
        for batch in late.chunks(late.len() / QUERIES) {
            hull.insert_all(batch.iter().copied());
            hull.query();
        }
        [hull.per_query()]
    });
    Study {
        name: "query",
        title: "Queries",
        size_label: "points",
        measures: &[QUERY],
        scenarios: vec![circle],
    }
}
