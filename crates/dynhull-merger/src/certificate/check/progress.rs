//! Checks the conditions of the amortized bound that only show when a certificate is compared
//! with the one before it.

use std::collections::BTreeSet;

use dynhull_predicates::{Coordinate, Side};

use super::super::post::{Kind, Post};
use super::super::{Certificate, hulls};
use super::{Check, shades};
use crate::check::ensure;
use crate::separate::Lists;
use crate::vertex::{Locator, Vertices};

/// How far the inner vertices have come in their life cycle.
#[derive(Default)]
pub(crate) struct Progress {
    selected: BTreeSet<Locator>,
    in_gaps: BTreeSet<Locator>,
    /// A selected point, and a vertex in its shadow that is in a gap next to it.
    shadows: BTreeSet<[Locator; 2]>,
}

impl<C: Coordinate> Certificate<C> {
    pub fn progress<T>(
        &self,
        vertices: &Vertices<C, T>,
        lists: &Lists,
    ) -> Result<Progress, String> {
        let hulls = hulls(vertices, lists);
        let mut events = self.listed_posts()?;
        events.retain(|post| post.kind != Kind::Corner);
        let mut progress = Progress::default();
        for (index, post) in events.iter().enumerate() {
            if let Kind::Hit(Side::Right, selected) = post.kind {
                progress.selected.insert(selected);
            }
            let bounds: Vec<&Post<C>> = events[index..].iter().take(2).copied().collect();
            for vertex in self.vertices_in(&post.gap) {
                progress.in_gaps.insert(vertex);
                for &bound in &bounds {
                    let (outer, inner) = (&hulls[bound.outer], &hulls[bound.outer.other()]);
                    if let Kind::Hit(_, selected) = bound.kind
                        && shades(outer, inner, bound, vertex)
                    {
                        progress.shadows.insert([selected, vertex]);
                    }
                }
            }
        }
        Ok(progress)
    }
}

impl Progress {
    /// Checks that no vertex that `is_old` has moved back since `earlier`, or gained a colour. A
    /// splitter would still answer rightly if one had, only not within its bound.
    pub fn check_since(&self, earlier: &Self, is_old: impl Fn(Locator) -> bool) -> Check {
        let mut entered = self.in_gaps.difference(&earlier.in_gaps);
        ensure(!entered.any(|&it| is_old(it)), "a vertex re-entered a gap")?;
        let mut selected = self.selected.difference(&earlier.selected);
        let was_outer = |&it: &Locator| is_old(it) && !earlier.in_gaps.contains(&it);
        ensure(!selected.any(was_outer), "an outer vertex became inner")?;
        // This covers a join too: before it, neither gap was next to the other's bound.
        let mut gained = self.shadows.difference(&earlier.shadows);
        let has_grown = |&[by, of]: &[Locator; 2]| earlier.selected.contains(&by) && is_old(of);
        ensure(!gained.any(has_grown), "a shadow has grown")
    }
}
