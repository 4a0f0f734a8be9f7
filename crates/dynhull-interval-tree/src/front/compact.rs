//! Moving all lines to a table of keys that is no larger than they need.

use dynhull_predicates::Coordinate;
use slotmap::SecondaryMap;

use super::Front;

impl<C: Coordinate, T> Front<C, T> {
    /// The same lines under new keys. Each page stays as it is, and all other lines become one
    /// block, so no line is sealed a second time.
    pub(crate) fn compacted(mut self) -> Self {
        let mut new = Front::new(self.tree.tuning, self.tree.nesting);
        new.expects_sweep = self.expects_sweep;
        new.tree.lines.reserve(self.tree.lines.len());

        let mut block = self.tree.dissolve();
        block.extend(self.buffer.take());
        block.extend(self.drain.take(self.tree.tuning.leaf_width));
        block.sort_unstable_by(|a, b| a.0.cmp(&b.0));

        let (pages, mut new_keys) = (std::mem::take(&mut self.pages), SecondaryMap::new());
        for line in block.iter().map(|entry| entry.1).chain(pages.lines()) {
            let (point, value) = self.unregister(line);
            new_keys.insert(line, new.register(point, value));
        }
        drop(self);
        new.pages = pages.renamed(|line| new_keys[line], &mut new.tree);
        block
            .iter_mut()
            .for_each(|(_, line)| *line = new_keys[*line]);
        new.tree.insert(block);
        new
    }
}
