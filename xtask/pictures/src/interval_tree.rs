//! An interval tree over three blocks, and the path of one query.

use std::f64::consts::PI;

use anyhow::{Result, anyhow};
use dynhull_interval_tree::{DynamicUpperHull, LineSketch, NodeSketch, TreeTuning};

use crate::canvas::{Canvas, Mark, point};

const COLORS: [&str; 3] = ["blue", "red", "green"];
const QUERY_SLOPE: f64 = -0.7;

const LEFT: f64 = 90.0;
const WIDTH: f64 = 750.0;
const BLOCKS_TOP: f64 = 68.0;
const TREE_TOP: f64 = 172.0;
/// The height of one block's bars, within a node.
const TRACK: f64 = 16.0;
const NODE_HEIGHT: f64 = 3.0 * TRACK + 8.0;
const ROW: f64 = NODE_HEIGHT + 26.0;

pub fn draw() -> Result<Canvas> {
    let mut tuning = TreeTuning::DEFAULT;
    (tuning.blocks.leaf_size, tuning.buffer_leaves) = (1, 1);
    (tuning.blocks.degree_eighths, tuning.chunk_eighths) = (64, 24);
    (tuning.degree_eighths, tuning.leaf_eighths) = (0, 0);
    let mut hull = DynamicUpperHull::with_tuning(tuning);
    for (count, skew) in [(24, 0.3), (18, 0.55), (15, 0.7)] {
        let angles = (0..count).map(|step| PI * (f64::from(step) + skew) / f64::from(count));
        hull.insert_all(angles.map(|angle| (point([angle.cos(), angle.sin()]), ())));
    }
    hull.check_invariants().map_err(|fault| anyhow!(fault))?;

    let root = hull.sketch();
    let below = |nodes: &Vec<&'_ NodeSketch>| nodes.iter().any(|it| !it.children.is_empty());
    let mut levels = vec![vec![&root]];
    while let Some(last) = levels.last().filter(|it| below(it)) {
        levels.push(last.iter().flat_map(|node| &node.children).collect());
    }
    let bottom = TREE_TOP + ROW * levels.len() as f64;
    let mut canvas = Canvas::new("The interval tree", [860.0, bottom + 56.0]);
    canvas.text(
        [20.0, 26.0],
        "The hulls of three blocks, by slope",
        "heading",
    );
    canvas.text([LEFT, 50.0], "steep rise", "grey small");
    canvas.text([x_of(0.0), 50.0], "level", "grey small centered");
    canvas.text([LEFT + WIDTH, 50.0], "steep fall", "grey small ending");
    canvas.text(
        [20.0, TREE_TOP - 16.0],
        "The same lines, in the tree",
        "heading",
    );
    for (block, color) in COLORS.into_iter().enumerate() {
        let at = [20.0, BLOCKS_TOP + 20.0 * block as f64 + 4.0];
        canvas.text(at, &format!("block {}", block + 1), color);
    }
    for (depth, nodes) in levels.iter().enumerate() {
        let top = TREE_TOP + ROW * depth as f64;
        nodes.iter().for_each(|it| draw_node(&mut canvas, it, top));
    }
    canvas.text([20.0, TREE_TOP + 32.0], "root", "");
    canvas.text([20.0, bottom - ROW + 32.0], "leaves", "");
    let query = [BLOCKS_TOP - 14.0, bottom - 16.0].map(|y| [x_of(QUERY_SLOPE), y]);
    canvas.line(query, "dashed");
    canvas.text([x_of(QUERY_SLOPE), 48.0], "a query", "centered");
    let legend = [
        (
            Mark::Line("grey wide"),
            "a chunk, cut into its lines' activity intervals",
        ),
        (Mark::Line("yellow wide"), "a node that the query asks"),
    ];
    canvas.legend([LEFT, bottom + 20.0], 2, WIDTH + 90.0, &legend);
    Ok(canvas)
}

/// Slopes are spread across the page by their angle.
fn x_of(slope: f64) -> f64 {
    LEFT + WIDTH * (0.5 - slope.atan() / PI)
}

fn draw_node(canvas: &mut Canvas, node: &NodeSketch, top: f64) {
    let middle = |node: &NodeSketch| x_of(node.span[0]).midpoint(x_of(node.span[1]));
    for child in &node.children {
        let ends = [top + NODE_HEIGHT, top + ROW].map(|y| [middle(child), y]);
        canvas.line(ends, "grey");
    }
    let [start, end] = node.span.map(x_of);
    let (corner, size) = ([start + 2.0, top], [end - start - 4.0, NODE_HEIGHT]);
    if (start..end).contains(&x_of(QUERY_SLOPE)) {
        canvas.rectangle(corner, size, "yellow");
    }
    canvas.rectangle(corner, size, "grey ring thin");
    for line in &node.lines {
        let block = line.block as f64;
        draw_line(canvas, line, top + 4.0 + TRACK * (block + 0.5));
        draw_line(canvas, line, BLOCKS_TOP + 20.0 * block);
    }
}

/// Draws an activity interval. A wide gap ends a chunk, and a narrow one parts two of its lines.
fn draw_line(canvas: &mut Canvas, line: &LineSketch, y: f64) {
    let ends = [(0, 1.0), (1, -1.0)].map(|(end, inwards)| {
        let ends_chunk = line.activity[end] == line.chunk[end];
        let gap = if ends_chunk { 4.0 } else { 0.7 };
        [x_of(line.activity[end]) + inwards * gap, y]
    });
    canvas.line(ends, &format!("{} wide", COLORS[line.block]));
}
