//! Columns of N, S, E and W, which give the coordinates their signs.

use super::names::{has_word, words};
use super::{Choice, Columns};
use crate::angle::Hemisphere;
use crate::decode::legible;
use crate::spelling::{is_any_of, is_vacant};

const DEGREES: [&str; 6] = ["lat", "latitude", "lon", "long", "lng", "longitude"];

/// Finds the hemispheres of the pair. `may_swap` if no names have fixed which one is x.
pub fn find(choice: &mut Choice, pair: [usize; 2], table: &Columns, may_swap: bool) {
    let letters: Vec<_> = (0..table.width)
        .filter(|column| !pair.contains(column))
        .filter_map(|column| Some((column, axis_of(column, table)?)))
        .collect();
    let axis_at = |column| {
        letters
            .iter()
            .find(|(at, _)| *at == column)
            .map(|&(_, axis)| axis)
    };
    // Letters stand after both numbers, or before both.
    for step in [1, -1] {
        let beside = pair.map(|column| column.wrapping_add_signed(step));
        let axes = beside.map(axis_at);
        if axes == [Some(0), Some(1)] || (may_swap && axes == [Some(1), Some(0)]) {
            choice.hemispheres = beside.map(Some);
            return;
        }
    }
    for axis in [0, 1] {
        let is_degrees = has_word(table.name(pair[axis]), &DEGREES);
        let of_axis = || {
            letters
                .iter()
                .filter(move |(_, own)| *own == axis)
                .map(|&(column, _)| column)
        };
        // The hemisphere of a UTM zone is no sign.
        let named = of_axis().find(|&column| {
            let name = table.name(column);
            named_axis(name).is_some()
                || is_degrees
                    && (has_word(name, &DEGREES) || has_word(name, &["hemisphere", "hem", "hemi"]))
        });
        let is_negative = |column: &usize| {
            table
                .cells(*column)
                .any(|cell| Hemisphere::of(cell).is_some_and(Hemisphere::is_negative))
        };
        let has_both = letters.iter().any(|(_, own)| *own != axis);
        let suspect = of_axis()
            .filter(is_negative)
            .find(|&column| has_both || is_degrees && column == pair[axis] + 1);
        let negative = [["w", "west", "westing"], ["s", "south", "southing"]][axis];
        let suspect = suspect
            .or((is_degrees && has_word(table.name(pair[axis]), &negative)).then_some(pair[axis]));
        choice.hemispheres[axis] = named;
        let is_applied = named.is_some() || table.has_letters(pair[axis]);
        if let Some(column) = suspect.filter(|_| !is_applied) {
            choice.warnings.push(format!(
                "{} may give a hemisphere, but the numbers are read with the signs that they have",
                table.label(column)
            ));
        }
    }
}

/// The axis whose letters fill the column, or that its name promises while it is empty.
fn axis_of(column: usize, table: &Columns) -> Option<usize> {
    let filled = table.cells(column).filter(|cell| !is_vacant(cell));
    let mut axes = filled.map(|cell| Hemisphere::of(cell).map(Hemisphere::axis));
    match axes.next() {
        None => named_axis(table.name(column)),
        // `O` is east in German and west in French, so its rows must be refused.
        Some(None)
            if table
                .cells(column)
                .any(|cell| is_any_of(cell, &["o", "ost", "ouest", "oeste"])) =>
        {
            named_axis(table.name(column))
        }
        Some(first) => first
            .filter(|_| axes.all(|axis| axis == first))
            .or_else(|| first.and(named_axis(table.name(column)))),
    }
}

fn named_axis(name: &[u8]) -> Option<usize> {
    let name = words(&legible(name)).concat();
    let names = [
        ["ew", "we", "eastwest", "eorw"],
        ["ns", "sn", "northsouth", "nors"],
    ];
    names
        .iter()
        .position(|names| names.contains(&name.trim_end_matches("indicator")))
}
