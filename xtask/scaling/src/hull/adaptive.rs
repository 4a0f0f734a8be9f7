//! `AdaptiveHull` on the inputs that cost a bridge tree log² n, and against adversaries who see
//! where its points are and try to make them move back and forth.

use dynhull::{AdaptiveHull, Point, Tuning};
use dynhull_predicates::counters;
use dynhull_testkit::{curves, point};

use super::inputs::{self, Input};
use super::metered::{Metered, UPDATE};
use crate::control::Control;
use crate::cut_offs::{PARKED, weakened};
use crate::study::{Scenario, Sizes, Study};

const SIZES: Sizes = Sizes {
    quick: 9..=14,
    full: 16,
};

/// The adversaries make more updates, and their control is slow.
const ADVERSARY_SIZES: Sizes = Sizes {
    quick: 8..=11,
    full: 16,
};

/// An allowance on which the deep point does not overdraw the account, so only the guess moves.
const GENEROUS: Tuning = {
    let mut tuning = PARKED;
    tuning.allowance = 8;
    tuning
};

const OVERDRAWN: &str = "account overdrawn";
const GUESSED_PAPER: &str = "guess moved to the paper's structure";
const GUESSED_BRIDGE: &str = "guess moved to the bridge tree";

/// An adversary makes this many updates for each point, so that it outlasts the longest stay twice.
const UPDATES_PER_POINT: usize = 10;

fn scenario(name: &'static str, sizes: Sizes, tuning: Tuning, input: Input) -> Scenario {
    Scenario::new(name, sizes, move |size, control| {
        let tuning = weakened(tuning, control);
        let mut hull = Metered::new(size, || Box::new(AdaptiveHull::with_tuning(tuning)));
        input(&mut hull);
        [hull.per_update()]
    })
}

/// Beside the parabola of this size, it ends a bridge at every level, with the other end far away.
fn far_point(size: usize) -> Point<f64> {
    point(-(size as f64), (size as f64).powi(3))
}

fn come_and_go(hull: &mut Metered, point: Point<f64>) {
    let key = hull.insert(point);
    hull.remove(key);
}

fn bridge_end(hull: &mut Metered) {
    hull.load(&curves::parabola(hull.size));
    hull.attack(|hull| come_and_go(hull, far_point(hull.size)));
}

/// One point comes and goes over a parabola: `in_tree` while the points are in the bridge tree, and
/// otherwise one that no roof covers and that a bridge tree would take at little cost.
fn contrary(hull: &mut Metered, in_tree: Point<f64>) {
    let moves =
        || ["moved to the paper's structure", "moved to the bridge tree"].map(counters::events);
    let [earlier_up, earlier_down] = moves();
    hull.load(&curves::parabola(hull.size));
    hull.updates = Default::default();
    while hull.updates.count < UPDATES_PER_POINT * hull.size {
        let [up, down] = moves();
        let is_in_tree = up - earlier_up == down - earlier_down;
        come_and_go(
            hull,
            if is_in_tree {
                in_tree
            } else {
                point(0.5, -0.25)
            },
        );
    }
}

fn fool_the_guess(hull: &mut Metered) {
    let deep = point(0.5, -(hull.size as f64).powi(2) / 8.0);
    contrary(hull, deep);
}

fn overdraw_again(hull: &mut Metered) {
    contrary(hull, far_point(hull.size));
}

pub fn study() -> Study {
    Study {
        name: "adaptive",
        title: "AdaptiveHull",
        size_label: "points",
        measures: &[UPDATE],
        scenarios: vec![
            scenario("bridge-end", SIZES, PARKED, bridge_end)
                .reaching(&[OVERDRAWN])
                .against(Control::NoAccount, UPDATE),
            scenario("apex", SIZES, PARKED, inputs::apex)
                .reaching(&[OVERDRAWN])
                .against(Control::NoAccount, UPDATE),
            scenario("fool-the-guess", ADVERSARY_SIZES, GENEROUS, fool_the_guess)
                .reaching(&[GUESSED_PAPER, GUESSED_BRIDGE]),
            scenario("overdraw-again", ADVERSARY_SIZES, PARKED, overdraw_again)
                .reaching(&[OVERDRAWN, GUESSED_BRIDGE])
                .against(Control::UnpaidMoves, UPDATE),
        ],
    }
}
