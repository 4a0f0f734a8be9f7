//! The tree of one set of Join-Delete, with each node's points and hull.

use anyhow::{Result, anyhow};
use dynhull_join_delete::{BlockTuning, JoinDelete, NodeSketch, Point};

use crate::canvas::{Canvas, Mark, View, Xy, point};

type Node = NodeSketch<f64>;

const PANEL: Xy = [190.0, 96.0];
const COLUMN: f64 = 210.0;
const ROW: f64 = 122.0;

pub fn draw() -> Result<Canvas> {
    let mut tuning = BlockTuning::MINIMAL;
    (tuning.leaf_size, tuning.extraction_slack) = (8, 4);
    let mut sets = JoinDelete::with_tuning(tuning);

    // The points lie on four nested arches, and are dealt out to four sets in turn.
    let arches = [(8, 1.0), (7, 0.78), (8, 0.55), (5, 0.3)];
    let on_arch = |(count, size): (u32, f64)| {
        let across = (0..count).map(move |step| 2.0 * f64::from(step) / f64::from(count - 1) - 1.0);
        across.map(move |x| point([size * x, size * 0.8 * (1.0 - x * x)]))
    };
    let points: Vec<_> = arches.into_iter().flat_map(on_arch).collect();
    let [a, b, c, d] = [0, 1, 2, 3].map(|first| {
        let share = points[first..].iter().step_by(4);
        sets.make_set_of(share.map(|&point| (point, ()))).0
    });
    let (left, right) = (sets.join(a, b)?, sets.join(c, d)?);
    let whole = sets.join(left, right)?;
    sets.check_invariants().map_err(|fault| anyhow!(fault))?;

    let root = sets.sketch(whole);
    let size = [width(&root) + 20.0, ROW * depth(&root) + 50.0];
    let mut canvas = Canvas::new("Join-Delete", size);
    draw_node(&mut canvas, &root, [10.0, 14.0]);
    let legend = [
        (Mark::Dot(3.5, "red"), "extracted set"),
        (Mark::Dot(3.5, "blue"), "stored in this leaf"),
        (Mark::Dot(2.5, "grey hollow"), "stored further down"),
        (Mark::Line("thin"), "the node's hull"),
    ];
    canvas.legend([20.0, size[1] - 26.0], 4, size[0] - 20.0, &legend);
    Ok(canvas)
}

fn width(node: &Node) -> f64 {
    COLUMN.max(node.children.iter().map(width).sum())
}

fn depth(node: &Node) -> f64 {
    1.0 + node.children.iter().map(depth).fold(0.0, f64::max)
}

fn points_below(node: &Node) -> Vec<Point<f64>> {
    let with_own = |child: &Node| [child.stored.clone(), points_below(child)].concat();
    node.children.iter().flat_map(with_own).collect()
}

/// Draws a subtree, whose room on the page has this top left corner.
fn draw_node(canvas: &mut Canvas, node: &Node, [mut left, top]: Xy) {
    let middle = left + width(node) / 2.0;
    for child in &node.children {
        let below = [left + width(child) / 2.0, top + ROW];
        canvas.line([[middle, top + PANEL[1]], below], "grey");
        draw_node(canvas, child, [left, top + ROW]);
        left += width(child);
    }
    let (name, color) = match node {
        _ if node.is_extractor => ("extractor", "red"),
        _ if node.children.is_empty() => ("leaf", "blue"),
        _ => ("merger", "grey"),
    };
    let corner = [middle - PANEL[0] / 2.0, top];
    canvas.rectangle(corner, PANEL, &format!("{color} hollow"));
    let label = [corner[0] + 5.0, top + 15.0];
    canvas.text(label, name, &format!("{color} small"));
    let view = View {
        origin: [middle, top + PANEL[1] - 9.0],
        scale: 84.0,
    };
    canvas.line(node.hull.iter().map(|it| view.of(it)), "thin");
    for point in &points_below(node) {
        canvas.dot(view.of(point), 2.5, "grey hollow");
    }
    for point in &node.stored {
        canvas.dot(view.of(point), 3.5, color);
    }
}
