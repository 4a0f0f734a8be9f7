//! A short convex chain, and the proof that the core's hull covers it.

use dynhull_chain::{Search, partition};
use dynhull_interval_tree::{DynamicUpperHull, UpperKey};
use dynhull_predicates::chain::{self, is_corner};
use dynhull_predicates::{Coordinate, Orientation, Point, Side, counters, ensure, orientation};

/// The most corners of a roof.
const MOST_CORNERS: usize = 16;

/// The most queries spent on new witnesses for a corner before it counts as exposed.
const MOST_STEPS: usize = 16;

/// A point of the core.
pub(crate) type Witness<C> = (UpperKey, Point<C>);

/// The core may no longer cover the roof.
pub(crate) struct Exposed;

#[derive(Clone, Debug)]
pub(crate) struct Roof<C> {
    pub(crate) corners: Vec<Point<C>>,
    /// The corners' x, the last repeated to fill the array. A search of fixed length unrolls.
    columns: Option<[C; MOST_CORNERS]>,
    /// For each corner, two points of the core whose segment passes through or above it.
    witnesses: Vec<[UpperKey; 2]>,
}

/// An upright box that is open at the bottom, and lies under a roof.
pub(crate) struct Shelter<C> {
    left: C,
    right: C,
    top: C,
}

impl<C: Coordinate> Shelter<C> {
    #[inline(always)]
    pub(crate) fn holds(&self, point: &Point<C>) -> bool {
        (self.left < *point.x()) & (*point.x() < self.right) & (*point.y() <= self.top)
    }
}

impl<C> Default for Roof<C> {
    fn default() -> Self {
        Roof {
            corners: Vec::new(),
            columns: None,
            witnesses: Vec::new(),
        }
    }
}

impl<C: Coordinate> Roof<C> {
    /// A roof that covers most of an ascending sample, and its corners' labels.
    /// It still needs [`rest_on`](Self::rest_on).
    pub(crate) fn over<L: Copy>(sample: &[(Point<C>, L)]) -> (Self, Vec<L>) {
        // The sample's own hull may touch the true one, where any removal exposes it.
        // The layer below does not, unless there is nothing else.
        let outer = chain::upper_hull(sample.iter().map(|item| item.0.clone()).zip(0..));
        let mut skipped = outer.iter().map(|corner| corner.1).peekable();
        let inner = sample
            .iter()
            .zip(0_usize..)
            .filter(|(_, index)| skipped.next_if_eq(index).is_none());
        let layer = chain::upper_hull(inner.map(|(item, _)| item.clone()));
        let count = layer.len().min(MOST_CORNERS);
        let spaced =
            (0..count).map(|corner| layer[corner * (layer.len() - 1) / (count - 1).max(1)].clone());
        let (corners, labels): (Vec<_>, _) = spaced.unzip();
        let columns = corners.last().map(|last| {
            std::array::from_fn(|index| corners.get(index).unwrap_or(last).x().clone())
        });
        (
            Roof {
                corners,
                columns,
                witnesses: Vec::new(),
            },
            labels,
        )
    }

    /// Makes each corner, now that it is in the core, its own witness.
    pub(crate) fn rest_on(&mut self, corners: impl Iterator<Item = UpperKey>) {
        self.witnesses = corners.map(|corner| [corner; 2]).collect();
    }

    /// Whether this is no roof at all, which covers nothing and cannot be exposed.
    pub(crate) fn is_empty(&self) -> bool {
        self.corners.is_empty()
    }

    /// The keys of all witnesses, for a core whose keys change.
    pub(crate) fn witnesses_mut(&mut self) -> &mut [UpperKey] {
        self.witnesses.as_flattened_mut()
    }

    /// A box under the chord between two corners, which on most roofs takes in most points.
    pub(crate) fn shelter(&self) -> Option<Shelter<C>> {
        let margin = self.corners.len() / 5;
        let (left, right) = (
            self.corners.get(margin)?,
            self.corners.iter().nth_back(margin)?,
        );
        let lower = if left.y() < right.y() { left } else { right };
        Some(Shelter {
            left: left.x().clone(),
            right: right.x().clone(),
            top: lower.y().clone(),
        })
    }

    /// Whether the point is on or under the roof.
    #[inline(always)]
    pub(crate) fn covers(&self, point: &Point<C>) -> bool {
        match self.edge_over(point) {
            Some([left, right]) => orientation(left, right, point) != Orientation::CounterClockwise,
            None => self.has_on_first_column(point),
        }
    }

    /// Whether the point is strictly under the roof, and right of its first column.
    #[inline]
    pub(crate) fn hides(&self, point: &Point<C>) -> bool {
        self.edge_over(point)
            .is_some_and(|[left, right]| is_corner(left, right, point))
    }

    #[inline(always)]
    fn edge_over(&self, point: &Point<C>) -> Option<&[Point<C>; 2]> {
        let columns = self.columns.as_ref()?;
        let before = partition::<4>(MOST_CORNERS, |index| columns[index] < *point.x());
        self.corners.get(before.checked_sub(1)?..)?.first_chunk()
    }

    /// Whether the point is the first corner, or on a vertical edge from it.
    fn has_on_first_column(&self, point: &Point<C>) -> bool {
        let mut column = self
            .corners
            .iter()
            .take(2)
            .filter(|corner| corner.x() == point.x());
        self.corners
            .first()
            .is_some_and(|first| first.x() == point.x() && first <= point)
            && column.any(|top| point <= top)
    }

    /// Finds new witnesses for the corners that rested on a removed point.
    #[inline]
    pub(crate) fn replace_witness<T>(
        &mut self,
        removed: UpperKey,
        core: &DynamicUpperHull<C, T>,
        ends: Option<&[Witness<C>; 2]>,
    ) -> Result<(), Exposed> {
        while let Some(corner) = self
            .witnesses
            .iter()
            .position(|pair| pair.contains(&removed))
        {
            counters::event("witness replaced");
            self.witnesses[corner] = self
                .find_witnesses(corner, core, ends.ok_or(Exposed)?)
                .ok_or(Exposed)?;
        }
        Ok(())
    }

    /// Starts from the nearest known points, and lifts their segment by one extreme query at a time.
    fn find_witnesses<T>(
        &self,
        index: usize,
        core: &DynamicUpperHull<C, T>,
        ends: &[Witness<C>; 2],
    ) -> Option<[UpperKey; 2]> {
        let corner = &self.corners[index];
        let nearby = &self.witnesses[index.saturating_sub(1)..self.witnesses.len().min(index + 2)];
        let live = nearby
            .iter()
            .flatten()
            .filter_map(|&key| Some((key, core.get(key)?.0)));
        let known = live.chain(ends.iter().map(|end| (end.0, &end.1)));
        let mut left = known
            .clone()
            .filter(|known| known.1 <= corner)
            .max_by_key(|known| known.1)?;
        let mut right = known
            .filter(|known| known.1 >= corner)
            .min_by_key(|known| known.1)?;
        for _ in 0..MOST_STEPS {
            if !is_corner(left.1, corner, right.1) {
                return Some([left.0, right.0]);
            }
            let higher = core.support([left.1, right.1], Side::Left)?;
            if orientation(left.1, right.1, higher.1) != Orientation::CounterClockwise {
                return None;
            }
            *(if higher.1 < corner {
                &mut left
            } else {
                &mut right
            }) = higher;
        }
        None
    }

    pub(crate) fn check<T>(&self, core: &DynamicUpperHull<C, T>) -> Result<(), String> {
        ensure!(self.corners.len() == self.witnesses.len());
        for (corner, pair) in self.corners.iter().zip(&self.witnesses) {
            let (left, right) = core
                .get(pair[0])
                .zip(core.get(pair[1]))
                .ok_or("a witness is gone")?;
            ensure!(left.0 <= corner && corner <= right.0 && !is_corner(left.0, corner, right.0));
        }
        Ok(())
    }
}
