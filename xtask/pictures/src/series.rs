//! The lines along the hull of a series, and the stops of a track.

use anyhow::{Context, Result};
use dynhull_window::SlidingHull;
use dynhull_window::stops::Stops;
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use crate::canvas::{Canvas, Mark, View, point};

/// The worked example of `docs/series.md`.
const SERIES: [u8; 13] = [5, 8, 3, 6, 4, 8, 10, 6, 5, 10, 9, 11, 10];

pub fn draw_lines() -> Result<Canvas> {
    let rows = (0_u8..).zip(SERIES).map(|(x, y)| [x, y].map(f64::from));
    let hull: SlidingHull = rows.clone().map(point).collect();
    let mut canvas = Canvas::new("A series and the lines along its hull", [760.0, 480.0]);
    let at = |[x, y]: [f64; 2]| [60.0 + 44.0 * x, 440.0 - 32.0 * y];

    for tick in (0..=12).step_by(2).map(f64::from) {
        canvas.text(
            [at([tick, 0.0])[0], 462.0],
            &tick.to_string(),
            "small grey centered",
        );
        canvas.text(
            [28.0, at([0.0, tick])[1] + 4.0],
            &tick.to_string(),
            "small grey ending",
        );
    }
    canvas.line(
        [[-0.5, 13.0], [-0.5, 0.0], [12.5, 0.0]].map(at),
        "grey thin",
    );
    let ring = hull.vertices().chain(hull.vertices().take(2));
    canvas.line(
        ring.map(|it| at([*it.point.x(), *it.point.y()])),
        "yellow wide",
    );
    canvas.line(rows.clone().map(at), "pale");

    let fit = hull.fit().context("there are points")?;
    let support = hull.support().context("there are points")?;
    let resistance = hull.resistance().context("there are points")?;
    for (name, line, color) in [
        ("resistance", &resistance.line, "red"),
        ("fit", &fit.line, "green"),
        ("support", &support.line, "blue"),
    ] {
        let ends = [-0.5, 12.5].map(|x| at([x, line.height_at(&x)]));
        canvas.line(ends, &format!("{color} bold"));
        canvas.text([ends[1][0] + 8.0, ends[1][1] + 4.0], name, color);
    }
    for [x, y] in rows.clone() {
        if (fit.line.residual(&point([x, y])).abs() - fit.error).abs() < 1e-9 {
            canvas.line(
                [y, fit.line.height_at(&x)].map(|y| at([x, y])),
                "green dashed",
            );
        }
    }
    let heights = hull.heights(&9.5).context("that is within the series")?;
    canvas.line(
        [heights.low, heights.high].map(|y| at([9.5, y])),
        "purple bold",
    );
    rows.for_each(|row| canvas.dot(at(row), 3.5, ""));

    let legend = [
        (Mark::Line("yellow wide"), "the hull"),
        (Mark::Line("green dashed"), "the fit's error"),
        (Mark::Line("purple bold"), "heights at x = 9.5"),
    ];
    canvas.legend([460.0, 360.0], 1, 200.0, &legend);
    Ok(canvas)
}

pub fn draw_stops() -> Result<Canvas> {
    // Each leg is a number of rows and a step. The second pause is too brief for a stop.
    let legs = [
        (7, [2.4, 1.2]),
        (30, [0.0, 0.0]),
        (8, [2.4, -0.7]),
        (6, [0.0, 0.0]),
        (8, [2.4, 0.5]),
        (40, [0.05, 0.0]),
        (6, [2.4, -1.2]),
    ];
    let (mut rng, mut place, mut track) = (SmallRng::seed_from_u64(1), [0.0; 2], Vec::new());
    for (rows, [x, y]) in legs {
        for _ in 0..rows {
            place = [place[0] + x, place[1] + y];
            track.push(place.map(|it: f64| it + rng.random_range(-1.1..1.1)));
        }
    }
    let (mut search, mut stops) = (Stops::<f64, usize>::new(6, 20)?, Vec::new());
    for (time, &position) in track.iter().enumerate() {
        stops.extend(search.push(time, point(position))?);
    }
    stops.extend(search.finish());

    let mut canvas = Canvas::new("A track and its stops", [760.0, 230.0]);
    let view = View {
        origin: [10.0, 170.0],
        scale: 10.0,
    };
    canvas.line(track.iter().map(|&it| view.at(it)), "pale");
    track
        .iter()
        .for_each(|&it| canvas.dot(view.at(it), 1.8, "grey"));
    for stop in &stops {
        let (hull, [x, y]) = (&stop.place.hull, view.at(stop.place.mean));
        canvas.line(
            hull.iter().chain(&hull[..1]).map(|it| view.of(it)),
            "red bold",
        );
        canvas.dot([x, y], 4.0, "red");
        canvas.text(
            [x, y - 36.0],
            &format!("a stop of {} s", stop.duration),
            "red centered",
        );
    }
    canvas.text(view.at([36.0, -1.2]), "too brief", "grey centered");
    canvas.line([[2.0, -4.0], [8.0, -4.0]].map(|it| view.at(it)), "bold");
    canvas.text(
        view.at([9.0, -4.5]),
        "the greatest diameter; the least duration is 20 s",
        "",
    );
    Ok(canvas)
}
