//! The upper half of a parked hull: its core, its roof and its ceiling.

use anyhow::{Result, anyhow};
use dynhull_parking::{DefaultKey, ParkedHull, PointStore, UpperHull};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use crate::canvas::{Canvas, Mark, View, Xy, crossing, plain, point};

const POINTS: usize = 700;

pub fn draw() -> Result<Canvas> {
    let mut rng = SmallRng::seed_from_u64(1);
    let draws = std::iter::repeat_with(|| [rng.random_range(-1.0..1.0), rng.random()]);
    let in_half_disk = draws.filter(|[x, y]: &Xy| x * x + y * y < 1.0);
    let mut hull = ParkedHull::<f64, DefaultKey, 1>::new();
    hull.insert_all(in_half_disk.take(POINTS).map(point).collect());
    hull.check_invariants().map_err(|fault| anyhow!(fault))?;
    let sketch = hull.sketch();

    let mut canvas = Canvas::new("The roof and the ceiling", [860.0, 480.0]);
    let view = View {
        origin: [430.0, 400.0],
        scale: 370.0,
    };
    let with_walls = |chain: Vec<Xy>| {
        let [left, right] = [chain[0], chain[chain.len() - 1]].map(|[x, _]| [x, -0.02]);
        let chain = [left].into_iter().chain(chain).chain([right]);
        chain.map(move |it| view.at(it))
    };
    let vertices = hull.vertices().map(|it| plain(it.1)).collect();
    canvas.line(with_walls(vertices), "yellow wide");
    canvas.line(with_walls(sketch.roof.iter().map(plain).collect()), "red");
    for (_, point) in hull.iter() {
        match sketch.core.contains(point) {
            true => canvas.dot(view.of(point), 2.5, "blue"),
            false => canvas.dot(view.of(point), 2.0, "pale"),
        }
    }

    // Each line of the ceiling is drawn between its neighbours, or to the edge of the picture.
    let mut beams = sketch.ceiling;
    beams.sort_by_key(|beam| beam.0);
    let lines = beams.iter().map(|(through, chord)| {
        let (through, [from, to]) = (plain(through), chord.each_ref().map(plain));
        [through, [0, 1].map(|it| through[it] + to[it] - from[it])]
    });
    let [left, right] = [-1.1, 1.1].map(|x| [[x, 0.0], [x, 1.0]]);
    let lines: Vec<_> = [left].into_iter().chain(lines).chain([right]).collect();
    let corners = lines.windows(2).map(|it| view.at(crossing(it[0], it[1])));
    canvas.line(corners, "green dashed");

    let parked = format!("parked: {} points", POINTS - sketch.core.len());
    let core = format!("core: {} points", sketch.core.len());
    let legend = [
        (Mark::Line("green dashed"), "ceiling"),
        (Mark::Line("yellow wide"), "upper hull"),
        (Mark::Line("red"), "roof"),
        (Mark::Dot(2.5, "blue"), &core),
        (Mark::Dot(2.0, "pale"), &parked),
    ];
    canvas.legend([60.0, 432.0], 3, 780.0, &legend);
    Ok(canvas)
}
