//! What the scenarios ask of a structure, whichever it is.

use dynhull::{
    AdaptiveHull, BridgeHull, DynamicHull, GroupedHull, KineticHeap, Line, Point, Tuning,
};
use slotmap::{Key, KeyData};

use crate::control::Control;
use crate::cut_offs::weakened;

pub trait Subject {
    fn insert(&mut self, point: Point<f64>) -> KeyData;
    fn remove(&mut self, key: KeyData) -> Option<Point<f64>>;
    /// Adds many points in one call.
    fn load(&mut self, points: &[Point<f64>]);
    /// The key of the point that is farthest in a direction.
    fn extreme(&mut self, direction: &Point<f64>) -> Option<KeyData>;
    /// Whether the point has tangents to the hull.
    fn is_outside(&self, point: &Point<f64>) -> bool;
}

/// The paper's engine, or what the control puts in its place.
pub fn engine(tuning: Tuning, control: Option<Control>) -> Box<dyn Subject> {
    match control {
        Some(Control::Bridge) => Box::new(BridgeHull::with_tuning(tuning)),
        _ => Box::new(DynamicHull::with_tuning(weakened(tuning, control))),
    }
}

/// The hulls have methods of the same names, but no common trait.
macro_rules! hull_subjects {
    ($($hull:ty),*) => {$(
        impl Subject for $hull {
            fn insert(&mut self, point: Point<f64>) -> KeyData {
                self.insert(point).data()
            }

            fn remove(&mut self, key: KeyData) -> Option<Point<f64>> {
                self.remove(key.into())
            }

            fn load(&mut self, points: &[Point<f64>]) {
                self.extend(points.iter().copied());
            }

            fn extreme(&mut self, direction: &Point<f64>) -> Option<KeyData> {
                Some(<$hull>::extreme(self, direction)?.key.data())
            }

            fn is_outside(&self, point: &Point<f64>) -> bool {
                self.tangents(point).is_some()
            }
        }
    )*};
}

hull_subjects!(AdaptiveHull, DynamicHull, BridgeHull, GroupedHull);

/// A point is the line (slope, intercept), and time stands still.
impl Subject for KineticHeap {
    fn insert(&mut self, point: Point<f64>) -> KeyData {
        self.insert(Line::from_dual(point)).data()
    }

    fn remove(&mut self, key: KeyData) -> Option<Point<f64>> {
        self.remove(key.into()).map(|line| *line.dual())
    }

    fn load(&mut self, points: &[Point<f64>]) {
        self.extend(points.iter().copied().map(Line::from_dual));
    }

    fn extreme(&mut self, _: &Point<f64>) -> Option<KeyData> {
        Some(self.min(&0.0).expect("time stands still")?.key.data())
    }

    fn is_outside(&self, _: &Point<f64>) -> bool {
        unreachable!("no scenario asks a heap for tangents")
    }
}
