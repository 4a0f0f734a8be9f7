//! A merger's separation certificate, before and after a Replace.

use anyhow::{Context, Result, anyhow};
use dynhull_merger::{Input, Locator, Merger, Side};

use crate::canvas::{Canvas, Mark, View, Xy, crossing, plain, point};

const APEX: Xy = [50.0, 37.0];
const FIRST: [Xy; 5] = [[16.0, 2.0], [24.0, 16.0], APEX, [80.0, 13.0], [85.0, 2.0]];
const REPLACEMENT: [Xy; 2] = [[35.0, 20.5], [60.0, 28.5]];

const COLORS: [&str; 2] = ["blue", "red"];
const SCALE: f64 = 8.0;

pub fn draw() -> Result<Canvas> {
    let entry = |at| (point(at), ());
    let arc = (0..=16).map(|step| f64::from(step) * 6.25);
    let second = arc.map(|x| [x, 26.0 - (x - 50.0) * (x - 50.0) / 100.0]);
    let mut merger = Merger::with_scan_limit(FIRST.map(entry), second.map(entry), 0)?;

    let mut canvas = Canvas::new("The separation certificate", [860.0, 800.0]);
    let [before, after] = [340.0, 660.0].map(|bottom| View {
        origin: [30.0, bottom],
        scale: SCALE,
    });
    canvas.text([20.0, 30.0], "Before", "heading");
    draw_merger(&mut canvas, before, &mut merger)?;
    let label = before.at([APEX[0] + 2.0, APEX[1]]);
    canvas.text(label, "the vertex to be replaced", "blue");

    let is_apex = |&it: &Locator| coordinates(&merger, it) == APEX;
    let apex = merger.hull().find(is_apex).context("the apex is hidden")?;
    merger.replace(apex, REPLACEMENT.map(entry))?;
    canvas.text([20.0, 426.0], "After it is replaced by two", "heading");
    draw_merger(&mut canvas, after, &mut merger)?;

    let legend = [
        (Mark::Line("blue"), "input A"),
        (Mark::Dot(6.0, "ring"), "equality point"),
        (Mark::Line("green thin"), "ray, up to its hit"),
        (Mark::Line("red"), "input B"),
        (Mark::Dot(5.0, "green"), "selected point"),
        (Mark::Line("purple bold"), "shortcut"),
        (Mark::Line("yellow wide"), "merged hull"),
        (Mark::Dot(3.0, "grey hollow"), "inner vertex in a shadow"),
        (Mark::Dot(3.0, "grey"), "outer vertex"),
    ];
    canvas.legend([30.0, 736.0], 3, 800.0, &legend);
    Ok(canvas)
}

fn coordinates(merger: &Merger<f64, ()>, vertex: Locator) -> Xy {
    plain(merger.get(vertex).expect("the merger listed it").0)
}

fn draw_merger(canvas: &mut Canvas, view: View, merger: &mut Merger<f64, ()>) -> Result<()> {
    let posts = merger.sketch().context("there is no certificate")?;
    merger.check_invariants().map_err(|fault| anyhow!(fault))?;
    let at = |vertex| coordinates(merger, vertex);
    canvas.line(merger.hull().map(|it| view.at(at(it))), "yellow wide");
    for input in Input::BOTH {
        let hull: Vec<_> = merger.input(input).map(at).collect();
        let [left, right] = [hull[0], hull[hull.len() - 1]].map(|[x, _]| [x, -5.0]);
        let with_walls = [left].into_iter().chain(hull).chain([right]);
        canvas.line(with_walls.map(|it| view.at(it)), COLORS[input]);
    }

    // Each streak begins at an equality point, and has one outer input.
    let mut streaks = vec![(f64::NEG_INFINITY, posts[0].outer)];
    let mut selected = Vec::new();
    for (index, post) in posts.iter().enumerate().skip(1) {
        let start = crossing(posts[index - 1].line, post.line);
        if post.is_equality {
            streaks.push((start[0], post.outer));
            canvas.dot(view.at(start), 6.0, "ring");
        } else if let Some((vertex, side)) = post.hit_of {
            let inner: Vec<_> = merger.input(post.outer.other()).collect();
            let hit = crossing(ray(&inner, vertex, side, at), post.line);
            canvas.line([at(vertex), hit].map(|it| view.at(it)), "green thin");
            selected.push(vertex);
        } else if post.is_shortcut {
            let next = posts[index..].iter().find(|it| !it.is_shortcut);
            let end = crossing(post.line, next.context("a shortcut ends")?.line);
            canvas.line([start, end].map(|it| view.at(it)), "purple bold");
        }
    }
    for input in Input::BOTH {
        for vertex in merger.input(input) {
            let streak = streaks.iter().rfind(|it| it.0 < at(vertex)[0]);
            let (radius, class) = match streak {
                _ if selected.contains(&vertex) => (5.0, "green".to_owned()),
                Some(&(_, outer)) if outer == input => (3.0, COLORS[input].to_owned()),
                _ => (3.0, format!("{} hollow", COLORS[input])),
            };
            canvas.dot(view.at(at(vertex)), radius, &class);
        }
    }
    Ok(())
}

/// The line of the ray that leaves a vertex towards `side`: that of its edge or wall on the other side.
fn ray(hull: &[Locator], vertex: Locator, side: Side, at: impl Fn(Locator) -> Xy) -> [Xy; 2] {
    let edge = hull.windows(2).find(|edge| edge[side as usize] == vertex);
    let [x, y] = at(vertex);
    edge.map_or([[x, y - 1.0], [x, y]], |edge| [at(edge[0]), at(edge[1])])
}
