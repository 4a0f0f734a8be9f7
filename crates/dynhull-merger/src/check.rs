//! The invariants that every merger has, whichever path it takes.

use dynhull_predicates::{Coordinate, Side, chain};

use crate::create::check_extension;
use crate::merger::Layout;
use crate::separate::Separation;
use crate::{Input, Merger};

pub(crate) fn ensure(holds: bool, fault: &str) -> Result<(), String> {
    holds.then_some(()).ok_or_else(|| fault.to_owned())
}

impl<C: Coordinate, T> Merger<C, T> {
    /// Verifies the lists, the merged hull and the certificate against the geometry.
    #[doc(hidden)]
    pub fn check_invariants(&self) -> Result<(), String> {
        let mut all = Vec::new();
        for input in Input::BOTH {
            let mut before = [None; 2];
            for locator in self.input(input) {
                let point = &self.vertices[locator].point;
                check_extension(before, point).map_err(|error| error.to_string())?;
                before = [before[1], Some(point)];
                all.push(locator);
            }
        }
        ensure(all.len() == self.len(), "a vertex is in no list")?;
        all.sort_by_key(|&it| self.vertices[it].rank());
        let points = all.iter().map(|&it| (self.vertices[it].point.clone(), it));
        let hull: Vec<_> = chain::upper_hull(points).iter().map(|it| it.1).collect();

        ensure(hull.len() == self.hull_len(), "wrong length of hull")?;
        let flagged = all.iter().filter(|&&it| self.is_on_hull(it));
        ensure(flagged.eq(&hull), "wrong vertices are flagged")?;
        let mut expected = hull;
        for side in Side::BOTH {
            let walk =
                std::iter::successors(self.end(side), |&it| self.neighbor(it, side.opposite()));
            ensure(walk.eq(expected.iter().copied()), "wrong merged hull")?;
            expected.reverse();
        }
        if let Layout::Separate(separate) = &self.layout {
            let overlap = separate.lists.overlap(&self.vertices);
            match &separate.separation {
                Separation::Unknown => {}
                Separation::Apart => ensure(!overlap, "the inputs are not apart")?,
                Separation::Certified(certificate) => {
                    ensure(overlap, "the inputs are apart")?;
                    certificate.check(&self.vertices, &separate.lists)?;
                }
            }
        }
        Ok(())
    }

    /// Verifies that the certificate has only advanced since `earlier`, a clone from before the
    /// last Replace. The amortized bound rests on this, and the answers do not.
    #[doc(hidden)]
    pub fn check_progress(&self, earlier: &Self) -> Result<(), String> {
        let [Some(now), Some(before)] = [self, earlier].map(|merger| {
            if let Layout::Separate(separate) = &merger.layout
                && let Separation::Certified(certificate) = &separate.separation
            {
                return Some(certificate.progress(&merger.vertices, &separate.lists));
            }
            None
        }) else {
            return Ok(());
        };
        now?.check_since(&before?, |vertex| earlier.get(vertex).is_some())
    }
}
