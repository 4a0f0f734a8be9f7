//! Something for each value of `--by`, in order of first appearance.

use foldhash::fast::RandomState;
use indexmap::IndexMap;
use smallvec::SmallVec;

use crate::input::{Result, legible};

/// A short label lies beside its group's value, so that finding one fetches both.
pub type Label = SmallVec<[u8; 16]>;

pub struct Groups<V> {
    values: IndexMap<Label, V, RandomState>,
}

impl<V> Groups<V> {
    pub fn new() -> Self {
        Groups {
            values: IndexMap::default(),
        }
    }

    /// The value for a label, which `new` makes when the label first appears.
    #[inline]
    pub fn entry(&mut self, label: &[u8], new: impl FnOnce() -> V) -> &mut V {
        let index = self.index_of(label, new);
        &mut self.values[index]
    }

    /// Moves each item into the value for its label, until `add` fails.
    ///
    /// Among many groups, each search waits for memory several times. With nothing else
    /// between them, the processor overlaps the waits of successive searches.
    pub fn add_all<T>(
        &mut self,
        items: &mut Vec<(Label, T)>,
        new: impl Fn() -> V,
        add: impl Fn(&mut V, &[u8], T) -> Result<()>,
    ) -> Result<()> {
        let indices: Vec<_> = items
            .iter()
            .map(|(label, _)| self.index_of(label, &new))
            .collect();
        for (index, (label, item)) in indices.into_iter().zip(items.drain(..)) {
            add(&mut self.values[index], &label, item)?;
        }
        Ok(())
    }

    #[inline]
    fn index_of(&mut self, label: &[u8], new: impl FnOnce() -> V) -> usize {
        // Without `--by`, every row has the empty label, and needs no search.
        if label.is_empty() && self.values.first().is_some_and(|it| it.0.is_empty()) {
            return 0;
        }
        match self.values.get_index_of(label) {
            Some(index) => index,
            None => self.values.insert_full(Label::from_slice(label), new()).0,
        }
    }

    pub fn into_labelled(self) -> impl Iterator<Item = (String, V)> {
        let values = self.values.into_iter();
        values.map(|(label, value)| (legible(&label).into_owned(), value))
    }
}
