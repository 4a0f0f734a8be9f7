//! The invariants of the rooms, verified from scratch.

use dynhull_predicates::{Coordinate, ensure};

use super::{Front, Room};
use crate::tree::Home;

impl<C: Coordinate, T> Front<C, T> {
    pub(crate) fn check(&self) -> Result<(), String> {
        let (tree, buffer, drain) = (&self.tree, &self.buffer.lines, &self.drain);
        tree.check()?;
        buffer.check_invariants()?;
        drain.check_invariants()?;
        self.pages.check(tree)?;

        let is_in = |line, room| tree.line(line).1.home == Home::Waiting(room);
        ensure!(buffer.iter().all(|entry| is_in(entry.1, Room::Buffer)));
        ensure!(drain.seats().all(|(seat, it)| is_in(it, Room::Drain(seat))));
        ensure!(buffer.len().max(drain.len()) <= tree.tuning.buffer_size());
        let waiting = buffer.len() + drain.len() + self.pages.lines().count();
        ensure!(waiting + tree.in_blocks == tree.lines.len());
        Ok(())
    }
}
