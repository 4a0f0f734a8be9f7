//! Keeping most lines out of the blocks while removals sweep along the x-axis.
//!
//! In a sweep every removed point is an end of the hull, so it would cost a Replace in every merger
//! above it. Instead, a bounded run of neighbouring points is sealed as a *page*. Only the run's own
//! vertices, its *guards*, enter a block. The rest lie under the guards, so no query needs them, and
//! they are only listed until a guard is removed.

use std::collections::BTreeMap;

use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, chain, counters, ensure};
use slotmap::SlotMap;

use super::Room;
use crate::secondary::Entry;
use crate::tree::{Home, IntervalTree};

/// A line's index in its page fits in 16 bits.
const LONGEST_PAGE: usize = 1 << u16::BITS;

slotmap::new_key_type! {
    pub(crate) struct PageKey;
}

/// A page holds the keys of live lines only, so it never has to tell whether a key is dead.
#[derive(Clone, Debug)]
struct Page {
    guards: Vec<Member>,
    /// The other lines in ascending order, with a hole for each that has been removed.
    covered: Vec<Option<Member>>,
    holes: usize,
}

impl Page {
    fn lines(&self) -> impl Iterator<Item = Member> {
        self.covered.iter().flatten().copied()
    }

    /// Tells each covered line where it is.
    fn house<C: Coordinate, T>(&self, key: PageKey, tree: &mut IntervalTree<C, T>) {
        for (line, index) in self.lines().zip(0..=u16::MAX) {
            tree.line_mut(line).home = Home::Waiting(Room::Page(key, index));
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Pages {
    arena: SlotMap<PageKey, Page>,
    by_guard: BTreeMap<Member, PageKey>,
}

impl Pages {
    /// Seals ascending lines in pages, and returns those that must still enter a block.
    pub(super) fn seal<C: Coordinate, T>(
        &mut self,
        sorted: &[Entry<C>],
        tree: &mut IntervalTree<C, T>,
    ) -> Vec<Entry<C>> {
        let mut loose = Vec::new();
        for run in sorted.chunks(tree.tuning.buffer_size().min(LONGEST_PAGE)) {
            let hull = chain::hull_indices(run, |entry| &entry.0);
            // A page that is mostly guards would save nothing.
            if 2 * hull.len() >= run.len() {
                loose.extend_from_slice(run);
                continue;
            }
            counters::event("page sealed");
            loose.extend(hull.iter().map(|&index| run[index].clone()));
            let guards: Vec<_> = hull.iter().map(|&index| run[index].1).collect();
            let (mut ahead, lines) = (guards.iter().peekable(), run.iter().map(|entry| entry.1));
            let covered = lines.filter(|line| ahead.next_if_eq(&line).is_none());
            let covered = covered.map(Some).collect();
            self.add(guards, covered, tree);
        }
        loose
    }

    fn add<C: Coordinate, T>(
        &mut self,
        guards: Vec<Member>,
        covered: Vec<Option<Member>>,
        tree: &mut IntervalTree<C, T>,
    ) {
        let key = self.arena.insert(Page {
            guards,
            covered,
            holes: 0,
        });
        let page = &self.arena[key];
        page.house(key, tree);
        self.by_guard
            .extend(page.guards.iter().map(|&guard| (guard, key)));
    }

    /// Removes a covered line. The holes are closed once they are half of the page.
    #[inline]
    pub(super) fn remove<C: Coordinate, T>(
        &mut self,
        key: PageKey,
        index: u16,
        tree: &mut IntervalTree<C, T>,
    ) {
        let page = &mut self.arena[key];
        page.covered[usize::from(index)] = None;
        page.holes += 1;
        if 2 * page.holes > page.covered.len() {
            page.covered.retain(Option::is_some);
            page.covered.shrink_to_fit();
            page.holes = 0;
            page.house(key, tree);
        }
    }

    #[inline]
    pub(super) fn guarded_by(&self, line: Member) -> Option<PageKey> {
        self.by_guard.get(&line).copied()
    }

    /// Ends a page, and returns the lines that it covered in ascending order.
    pub(super) fn take(&mut self, key: PageKey) -> impl Iterator<Item = Member> + use<> {
        let page = self.arena.remove(key).expect("a guard names a live page");
        for guard in &page.guards {
            self.by_guard.remove(guard);
        }
        page.covered.into_iter().flatten()
    }

    /// The covered lines of all pages.
    pub(super) fn lines(&self) -> impl Iterator<Item = Member> {
        self.arena.values().flat_map(Page::lines)
    }

    /// The same pages, for lines that have moved to another tree under new keys.
    pub(super) fn renamed<C: Coordinate, T>(
        &self,
        rename: impl Fn(Member) -> Member,
        tree: &mut IntervalTree<C, T>,
    ) -> Pages {
        let mut pages = Pages::default();
        for page in self.arena.values() {
            let guards = page.guards.iter().copied().map(&rename).collect();
            pages.add(guards, page.lines().map(&rename).map(Some).collect(), tree);
        }
        pages
    }

    pub(super) fn check<C: Coordinate, T>(&self, tree: &IntervalTree<C, T>) -> Result<(), String> {
        let guards: usize = self.arena.values().map(|page| page.guards.len()).sum();
        ensure!(self.by_guard.len() == guards);
        for (key, page) in &self.arena {
            ensure!(page.holes + page.lines().count() == page.covered.len());
            let mut all = Vec::new();
            for &guard in &page.guards {
                let (point, line) = tree.lines.get(guard).ok_or("a guard is dead")?;
                ensure!(self.guarded_by(guard) == Some(key));
                ensure!(!matches!(line.home, Home::Waiting(_)));
                all.push(point.clone());
            }
            let guards = all.clone();
            for (line, index) in page.covered.iter().zip(0..=u16::MAX) {
                let Some(line) = *line else { continue };
                let (point, line) = tree.lines.get(line).ok_or("a page lists a dead line")?;
                ensure!(line.home == Home::Waiting(Room::Page(key, index)));
                all.push(point.clone());
            }
            all.sort();
            let hull = chain::upper_hull(all.into_iter().map(|point| (point, ())));
            ensure!(
                hull.iter().map(|it| &it.0).eq(&guards),
                "guards cover their page"
            );
        }
        Ok(())
    }
}
