//! The protected-intervals search in one tree, as a state that can be put aside and resumed.

use super::Color;
use crate::End::{self, Back, Front};
use crate::nodes::{Anchors, NodeKey, Nodes, Place};

/// What the colour of one element says about the uncoloured ones.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Hint {
    Here,
    Towards(End),
    NoneExists,
}

impl From<Color> for Hint {
    #[inline]
    fn from(color: Color) -> Self {
        match color {
            Color::Uncolored => Self::Here,
            Color::Red => Self::Towards(Back),
            Color::Blue => Self::Towards(Front),
            Color::Both => Self::NoneExists,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    /// An item of the root will tell from which end to climb.
    Starting,
    /// Going up the border at this end, until a node's innermost item points back.
    Climbing(End),
    Descending,
}

/// Everything that is known about where an uncoloured element can appear.
#[derive(Clone, Debug)]
pub(super) struct Search {
    pub tree: Anchors,
    stage: Stage,
    node: NodeKey,
    /// While descending: the first and last gap of `node` that are still possible.
    gaps: [u8; 2],
    /// The items just outside those gaps. Each pointed inwards when it was last inspected.
    fences: [Option<Place>; 2],
}

impl Search {
    pub fn new(tree: Anchors) -> Self {
        Self {
            tree,
            stage: Stage::Starting,
            node: tree.root,
            gaps: [0; 2],
            fences: [None; 2],
        }
    }

    /// Finds an uncoloured element, or proof in the present colours that there is none.
    pub fn resume<T>(
        &mut self,
        nodes: &Nodes<T>,
        inspect: &mut impl FnMut(&T) -> Hint,
    ) -> Option<Place> {
        // A fence points outwards only if an interval has grown. One fresh search settles that;
        // if it fails too, the colours are not a prefix and a suffix.
        for _ in 0..2 {
            match self.advance(nodes, inspect) {
                Ok(found) => return found,
                Err(FenceTurned) => *self = Self::new(self.tree),
            }
        }
        None
    }

    fn advance<T>(
        &mut self,
        nodes: &Nodes<T>,
        inspect: &mut impl FnMut(&T) -> Hint,
    ) -> Result<Option<Place>, FenceTurned> {
        let earlier_fences = self.fences;
        while let Some(probe) = self.next_probe(nodes) {
            match inspect(nodes.item(probe)) {
                Hint::Here => return Ok(Some(probe)),
                Hint::NoneExists => return Ok(None),
                Hint::Towards(end) => self.narrow(nodes, probe, end),
            }
        }
        // The fences are now adjacent. While both keep their colours, every element has one.
        for side in End::BOTH {
            let unconfirmed =
                self.fences[side].filter(|&fence| Some(fence) == earlier_fences[side]);
            let Some(fence) = unconfirmed else { continue };
            match inspect(nodes.item(fence)) {
                Hint::Here => return Ok(Some(fence)),
                Hint::NoneExists => break,
                Hint::Towards(end) if end == side => return Err(FenceTurned),
                Hint::Towards(_) => {}
            }
        }
        Ok(None)
    }

    /// The item to inspect next, unless only one gap of a leaf is left.
    fn next_probe<T>(&mut self, nodes: &Nodes<T>) -> Option<Place> {
        let node = &nodes[self.node];
        let index = match self.stage {
            Stage::Starting => node.items.len() / 2,
            Stage::Climbing(end) => end.opposite().index(node.items.len()),
            Stage::Descending => {
                if self.gaps[Front] == self.gaps[Back] {
                    self.node = *node.children.get(usize::from(self.gaps[Front]))?;
                    self.gaps = [0, nodes[self.node].items.len() as u8];
                }
                usize::from(self.gaps[Front] + self.gaps[Back]) / 2
            }
        };
        Some(Place::new(self.node, index))
    }

    /// Takes in that the search must go on from `probe` towards `end`.
    fn narrow<T>(&mut self, nodes: &Nodes<T>, probe: Place, end: End) {
        let node = &nodes[self.node];
        match self.stage {
            Stage::Starting if !node.is_leaf() => {
                (self.stage, self.node) = (Stage::Climbing(end), self.tree.outer_leaves[end]);
                return;
            }
            Stage::Climbing(border) if border != end => {
                if let Some(parent) = node.parent {
                    self.node = parent;
                    return;
                }
            }
            _ => {}
        }
        if self.stage != Stage::Descending {
            (self.stage, self.gaps) = (Stage::Descending, [0, node.items.len() as u8]);
        }
        self.gaps[end.opposite()] = end.gap_beside(probe.index.into()) as u8;
        self.fences[end.opposite()] = Some(probe);
    }
}

struct FenceTurned;
