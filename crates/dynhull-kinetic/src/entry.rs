use dynhull_predicates::{Coordinate, Line};

slotmap::new_key_type! {
    /// Names a line until it is removed, through every rebuild. It is a
    /// `slotmap` key, so your own data can live in a `SecondaryMap`.
    pub struct LineKey;
}

/// A stored line with its key.
#[derive(Clone, Copy, Debug)]
pub struct Entry<C> {
    /// The key that inserting the line returned.
    pub key: LineKey,
    /// The line.
    pub line: Line<C>,
}

impl<C: Coordinate> PartialEq for Entry<C> {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key && self.line == other.line
    }
}

impl<C: Coordinate> Eq for Entry<C> {}
