//! `LowerEnvelope` beside an ordered map that cannot delete, on insertions and queries alone.

use anyhow::{Result, ensure};
use dynhull::LowerEnvelope;
use dynhull_report::{Table, figure};
use dynhull_testkit::{curves, seeded};
use rand::seq::SliceRandom;

use crate::lines::input::{self, digest};
use crate::lines::ordered_map::OrderedMapEnvelope;
use crate::options::{Options, SEED};
use crate::timing::seconds;

pub fn run(options: &Options) -> Result<()> {
    let count = options.count(18);
    let mut table = Table::new([
        "Lines",
        "`LowerEnvelope`, ns",
        "`LowerEnvelope` ÷ ordered map",
    ]);
    let falling = curves::parabola_tangents(count);
    for (name, lines) in [
        ("random", input::random_lines(count)),
        ("parabola", input::parabola_tangents(count)),
        ("parabola, slopes falling", falling.clone()),
        (
            "parabola, slopes rising",
            falling.into_iter().rev().collect(),
        ),
    ] {
        let mut times = input::times_across(&input::breakpoints(&lines), count);
        times.shuffle(&mut seeded(SEED + 1));
        let (ours, answers) = seconds(|| {
            let mut envelope = LowerEnvelope::new();
            lines.iter().zip(&times).fold(0, |answers, (&line, time)| {
                envelope.insert(line);
                let lowest = envelope.min(time).expect("times are finite");
                digest(answers, lowest.map(|entry| entry.line))
            })
        });
        let (theirs, expected) = seconds(|| {
            let mut envelope = OrderedMapEnvelope::default();
            lines.iter().zip(&times).fold(0, |answers, (&line, &time)| {
                envelope.insert(line);
                digest(answers, envelope.min(time))
            })
        });
        ensure!(
            answers == expected,
            "the answers on {name} lines differ from the ordered map's"
        );
        let each = 1e9 / count as f64;
        let figures = [ours * each, ours / theirs].map(figure);
        table.row([name.to_string()].into_iter().chain(figures));
    }
    println!("### {count} lines; time for one insertion and one query at a random time\n\n{table}");
    Ok(())
}
