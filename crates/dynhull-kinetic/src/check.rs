//! The invariants of one bootstrapping step, checked by brute force.

use std::collections::BTreeSet;

use dynhull_join_delete::Set;
use dynhull_predicates::{Coordinate, Side, ensure};

use crate::answer::{Expiry, Now, has_overtaken};
use crate::bootstrap::{Bootstrapped, Home};
use crate::secondary::Secondary;

impl<C: Coordinate, T, S: Secondary<C>> Bootstrapped<C, T, S> {
    /// `now` is the latest time asked about, if any.
    pub(crate) fn check(&self, now: Option<&Now<C>>) -> Result<(), String> {
        self.lines.check_invariants()?;
        self.buffer.check_invariants()?;
        self.cursors.events.check_invariants()?;
        self.cursors.secondary.check_invariants(now)?;
        self.check_homes()?;
        self.check_secondary()?;
        self.check_events()?;
        let is_filled = |&block: &Set| self.lines.hull_len(block) > 0;
        let mut filled = self
            .blocks
            .iter()
            .filter(is_filled)
            .collect::<Vec<_>>()
            .into_iter();
        ensure!(filled.len() == self.cursors.of_block.len());
        filled.try_for_each(|block| self.check_cursor(block, now))
    }

    fn check_homes(&self) -> Result<(), String> {
        let living_in = |home| -> BTreeSet<_> {
            let lines = self.lines.iter().filter(|line| line.2.home == home);
            lines.map(|line| line.0).collect()
        };
        let arrivals = self.arrivals.iter().copied();
        let arrivals = arrivals.filter(|&line| self.lines.get(line).is_some());
        ensure!(living_in(Home::Arrivals) == arrivals.collect());
        ensure!(living_in(Home::Buffer) == self.buffer.iter().map(|line| line.1).collect());
        ensure!(living_in(Home::Block).len() == self.lines_in_blocks);
        ensure!(self.arrivals.len() <= 2 * self.lines.len());
        ensure!(self.buffer.len() < self.buffer_size());
        Ok(())
    }

    fn check_secondary(&self) -> Result<(), String> {
        let secondary = &self.cursors.secondary;
        let mut stored = 0;
        for (line, _, record) in self.lines.iter() {
            if let Some(key) = record.stored_as {
                ensure!(secondary.line(key) == Some(line));
                stored += 1;
            }
        }
        ensure!(
            stored == secondary.len(),
            "only live lines are stored, each once"
        );
        ensure!(stored <= self.cursors.most_stored());
        Ok(())
    }

    fn check_events(&self) -> Result<(), String> {
        let events = self.cursors.events.iter();
        ensure!(events.is_sorted_by(|first, second| !second.expiry.is_before(&first.expiry)));
        for (finger, event) in self.cursors.events.iter().with_fingers() {
            let cursor = self.cursors.of_block.get(event.block);
            ensure!(cursor.and_then(|cursor| cursor.event) == Some(finger));
        }
        Ok(())
    }

    fn check_cursor(&self, block: Set, now: Option<&Now<C>>) -> Result<(), String> {
        let cursor = self.cursors.of_block.get(block);
        let cursor = cursor.ok_or("a block has no cursor")?;
        let (point, record) = self.lines.get(cursor.line).ok_or("a cursor is dead")?;
        ensure!(self.lines.hull_of(cursor.line) == Some(block));
        ensure!(record.stored_as.is_some());
        if let Some((_, previous)) = self.lines.neighbor(cursor.line, Side::Left) {
            ensure!(
                now.is_some_and(|now| has_overtaken(previous, point, now)),
                "a cursor is not ahead of its time"
            );
        }
        if let Some((_, next)) = self.lines.neighbor(cursor.line, Side::Right) {
            let event = cursor.event.and_then(|it| self.cursors.events.get(it));
            ensure!(
                event.is_some_and(|event| !Expiry::new(point, next).is_before(&event.expiry)),
                "a cursor's event is due no later than its expiry"
            );
        }
        Ok(())
    }
}
