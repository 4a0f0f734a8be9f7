//! The measures of a hull whose edges come and go.

use foldhash::HashMap;

use super::queue::{EdgeKey, Ledger};
use crate::ellipsoid::{AreaSum, Exact, Site, metres};
use crate::ring::Course;

/// An edge is measured when it comes, and the very same integers are taken away when it goes.
#[derive(Clone, Debug, Default)]
pub(super) struct Sums {
    edges: HashMap<EdgeKey, Terms>,
    area: AreaSum<EdgeKey>,
    length: Exact,
    /// How many edges have each [`Course`].
    on_course: [usize; 4],
}

#[derive(Clone, Debug)]
struct Terms {
    area: Exact,
    length: Exact,
    course: Option<Course>,
}

impl Sums {
    /// The number of the hull's sides. All edges of one course are one side.
    pub fn sides(&self) -> usize {
        let joints = self.on_course.map(|edges| edges.saturating_sub(1));
        self.edges.len() - joints.iter().sum::<usize>()
    }

    pub fn area(&self) -> f64 {
        if self.sides() < 3 {
            0.0
        } else {
            self.area.square_metres()
        }
    }

    pub fn perimeter(&self) -> f64 {
        metres(self.length)
    }
}

impl Ledger for Sums {
    fn gain(&mut self, edge: EdgeKey, from: &Site, to: &Site) {
        let terms = Terms {
            area: self.area.add(edge, from, to),
            length: from.length_term(to),
            course: Course::of(from.position, to.position),
        };
        self.length += terms.length;
        if let Some(course) = terms.course {
            self.on_course[course as usize] += 1;
        }
        self.edges.insert(edge, terms);
    }

    fn lose(&mut self, edge: EdgeKey) {
        let terms = self
            .edges
            .remove(&edge)
            .expect("an edge is gained before it is lost");
        self.area.remove(edge, terms.area);
        self.length -= terms.length;
        if let Some(course) = terms.course {
            self.on_course[course as usize] -= 1;
        }
    }
}
