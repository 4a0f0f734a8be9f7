//! Keeping most lines out of the blocks while removals sweep along the x-axis.
//!
//! In a sweep every removed point is an end of the hull, so it would cost a Replace in every merger
//! above it. Instead, a bounded run of neighbouring points is sealed as a *page*: only the run's own
//! vertices, its *guards*, enter a block, and the rest lie under them and need no structure. When a
//! guard goes, the rest move to a bridge tree, the *drain*, where the sweep removes them cheaply.
//!
//! There is one drain, so what is left in it enters a block when the next page opens. A point is
//! sealed once and drained once at most, which adds a constant to the cost of its insertion.

use std::collections::BTreeMap;

use dynhull_join_delete::Member;
use dynhull_predicates::{Coordinate, chain, counters, ensure};
use slotmap::SlotMap;

use crate::drain::Drain;
use crate::secondary::Entry;
use crate::tree::{Home, IntervalTree};

slotmap::new_key_type! {
    pub(crate) struct PageKey;
}

#[derive(Clone, Debug)]
struct Page {
    guards: Vec<Member>,
    /// In ascending order. Some may have been deleted since.
    covered: Vec<Member>,
    /// How many of those are live.
    live: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Pages {
    arena: SlotMap<PageKey, Page>,
    guarded_by: BTreeMap<Member, PageKey>,
    /// The live lines that all pages cover.
    pub(crate) covered: usize,
}

impl<C: Coordinate, T> IntervalTree<C, T> {
    /// Seals ascending lines in pages, and returns those that must still enter a block.
    pub(crate) fn seal(&mut self, sorted: &[Entry<C>]) -> Vec<Entry<C>> {
        let mut loose = Vec::new();
        for run in sorted.chunks(self.tuning.buffer_size()) {
            let hull = chain::hull_indices(run, |entry| &entry.0);
            if 2 * hull.len() >= run.len() {
                loose.extend_from_slice(run);
                continue;
            }
            counters::event("page sealed");
            loose.extend(hull.iter().map(|&index| run[index].clone()));
            let guards: Vec<_> = hull.iter().map(|&index| run[index].1).collect();
            let (mut ahead, lines) = (guards.iter().peekable(), run.iter().map(|entry| entry.1));
            let covered: Vec<_> = lines
                .filter(|line| ahead.next_if_eq(&line).is_none())
                .collect();
            let key = self.pages.arena.insert(Page {
                live: covered.len(),
                guards,
                covered,
            });
            let page = &self.pages.arena[key];
            self.pages.covered += page.live;
            for &guard in &page.guards {
                self.pages.guarded_by.insert(guard, key);
            }
            for &line in &page.covered {
                self.lines.value_mut(line).expect("the run is live").home = Home::Page(key);
            }
        }
        loose
    }

    /// Notes that a line which a page covered has been deleted.
    pub(crate) fn leave_page(&mut self, key: PageKey) {
        let page = &mut self.pages.arena[key];
        page.live -= 1;
        self.pages.covered -= 1;
        if 2 * page.live < page.covered.len() {
            page.covered.retain(|&line| self.lines.get(line).is_some());
            page.covered.shrink_to_fit();
        }
    }

    /// Opens the page that a deleted line guarded, if there is one.
    #[inline]
    pub(crate) fn relieve(&mut self, deleted: Member) {
        if let Some(&key) = self.pages.guarded_by.get(&deleted) {
            self.open(key);
        }
    }

    #[cold]
    fn open(&mut self, key: PageKey) {
        counters::event("page opened");
        let page = self
            .pages
            .arena
            .remove(key)
            .expect("a guard names a sealed page");
        for guard in &page.guards {
            self.pages.guarded_by.remove(guard);
        }
        self.pages.covered -= page.live;

        let left_over = self.drain.take(self.tuning.leaf_width);
        if !left_over.is_empty() {
            counters::event("drain spilled");
            self.forget_places(&left_over);
            self.add_block(left_over);
        }
        let entry = |line| Some((self.lines.get(line)?.0.clone(), line));
        let entries = page.covered.into_iter().filter_map(entry).collect();
        self.drain = Drain::new(entries, self.tuning.leaf_width);
        for (seat, line) in self.drain.seats() {
            self.lines.value_mut(line).expect("it was just found").home = Home::Drain(seat);
        }
    }

    pub(crate) fn check_pages(&self) -> Result<(), String> {
        let Pages {
            arena,
            guarded_by,
            covered,
        } = &self.pages;
        ensure!(*covered == arena.values().map(|page| page.live).sum::<usize>());
        ensure!(guarded_by.len() == arena.values().map(|page| page.guards.len()).sum::<usize>());
        for (key, page) in arena {
            ensure!(
                page.guards
                    .iter()
                    .all(|guard| guarded_by.get(guard) == Some(&key))
            );
            let live = || page.covered.iter().filter_map(|&line| self.lines.get(line));
            ensure!(
                live()
                    .filter(|(_, line)| line.home == Home::Page(key))
                    .count()
                    == page.live
            );
            let guards = page.guards.iter().filter_map(|&line| self.lines.get(line));
            let guards: Vec<_> = guards.map(|(point, _)| point).collect();
            let mut all: Vec<_> = live()
                .map(|(point, _)| point)
                .chain(guards.clone())
                .collect();
            all.sort();
            let hull = chain::upper_hull(all.into_iter().map(|point| (point.clone(), ())));
            ensure!(guards.len() == page.guards.len(), "guards are live");
            ensure!(
                hull.iter().map(|it| &it.0).eq(guards),
                "guards cover their page"
            );
        }
        Ok(())
    }
}
