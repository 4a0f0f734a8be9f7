//! From what size each part of the paper does work under the default settings. This judges nothing;
//! it gives the table in `docs/paper.md`.

use dynhull::Tuning;
use dynhull_predicates::counters;
use dynhull_report::Table;

use super::inputs::{self, Input};
use super::metered::Metered;
use super::subject::engine;

const LEAST_EXPONENT: u32 = 8;

const INPUTS: [(&str, Input); 6] = [
    ("disk", inputs::disk),
    ("circle", inputs::circle),
    ("nested-circles", inputs::nested_circles),
    ("sorted-window", inputs::sorted_window),
    ("tower", inputs::tower),
    ("one-line", inputs::one_line),
];

const EVENTS: [&str; 14] = [
    "past the cut-off",
    "roof lowered",
    "blocks joined",
    "global rebuild",
    "extraction at a join",
    "extraction",
    "certificate built",
    "resumed search",
    "node split",
    "lazy move",
    "forced move",
    "clean",
    "secondary interval tree",
    "base structure",
];

/// For each counter, the least power of two at which the input moves it.
fn first_sizes(input: Input, last_exponent: u32) -> [Option<u32>; EVENTS.len()] {
    let mut firsts = [None; EVENTS.len()];
    for exponent in LEAST_EXPONENT..=last_exponent {
        let before = EVENTS.map(counters::events);
        input(&mut Metered::new(1 << exponent, || {
            engine(Tuning::default(), None)
        }));
        for ((first, event), before) in firsts.iter_mut().zip(EVENTS).zip(before) {
            *first = first.or((counters::events(event) > before).then_some(exponent));
        }
    }
    firsts
}

/// The table for the inputs whose names are wanted, or `None` if none is.
pub fn survey(last_exponent: u32, is_wanted: impl Fn(&str) -> bool) -> Option<Table> {
    let wanted = INPUTS.into_iter().filter(|(name, _)| is_wanted(name));
    let (names, columns): (Vec<_>, Vec<_>) = wanted
        .map(|(name, input)| (name, first_sizes(input, last_exponent)))
        .unzip();
    let mut table = Table::new(["Counter"].into_iter().chain(names));
    for (index, event) in EVENTS.into_iter().enumerate() {
        let cell = |firsts: &[Option<u32>; EVENTS.len()]| {
            firsts[index].map_or("none".into(), |it| format!("2^{it}"))
        };
        table.row(
            [event.to_owned()]
                .into_iter()
                .chain(columns.iter().map(cell)),
        );
    }
    (!columns.is_empty()).then_some(table)
}
