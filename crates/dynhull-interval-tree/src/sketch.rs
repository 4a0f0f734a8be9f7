//! A small tree in plain numbers, from which the picture in the docs is drawn.

use dynhull_predicates::Coordinate;

use crate::node::NodeKey;
use crate::slope::{Interval, Slope};
use crate::tree::IntervalTree;

/// The slopes at the two ends of an interval, the steepest rise first.
type Slopes = [f64; 2];

#[doc(hidden)]
pub struct NodeSketch {
    pub span: Slopes,
    /// The stored lines that are not superfluous.
    pub lines: Vec<LineSketch>,
    pub children: Vec<NodeSketch>,
}

#[doc(hidden)]
pub struct LineSketch {
    pub block: usize,
    pub activity: Slopes,
    pub chunk: Slopes,
}

fn slopes<C: Coordinate>(Interval([start, end]): &Interval<C>) -> Slopes {
    let plain = |Slope([left, right]): &Slope<C>| {
        (right.y().to_f64() - left.y().to_f64()) / (right.x().to_f64() - left.x().to_f64())
    };
    [
        start.as_ref().map_or(f64::INFINITY, plain),
        end.as_ref().map_or(f64::NEG_INFINITY, plain),
    ]
}

impl<C: Coordinate, T> IntervalTree<C, T> {
    pub(crate) fn sketch(&self, key: NodeKey) -> NodeSketch {
        let node = &self.nodes.arena[key];
        let lines = node.store.lines().into_iter().filter_map(|line| {
            let block = self.lines.hull_of(line)?;
            Some(LineSketch {
                block: self.blocks.iter().position(|it| it == block)?,
                activity: slopes(&self.activity(line)),
                chunk: slopes(&self.chunks[self.line(line).1.chunk?].interval),
            })
        });
        NodeSketch {
            span: slopes(&node.span),
            lines: lines.collect(),
            children: node.children.iter().map(|&it| self.sketch(it)).collect(),
        }
    }
}
