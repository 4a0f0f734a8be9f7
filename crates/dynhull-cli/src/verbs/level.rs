use std::io::Write;
use std::num::NonZeroUsize;

use dynhull::{Line, k_level};

use super::read_all;
use crate::args::LevelFormat;
use crate::input::{Axes, Error, Input, Result, TableOptions};
use crate::output::{Number, svg, write_answer};

pub fn level<C: Number>(
    input: Input,
    table: &TableOptions,
    k: NonZeroUsize,
    format: LevelFormat,
    out: &mut impl Write,
) -> Result<()> {
    let duals = read_all::<C>(input, table, Axes::SlopeAndIntercept)?;
    let lines: Vec<_> = duals.into_iter().map(Line::from_dual).collect();
    let pieces = k_level(lines.iter().cloned(), k.get())
        .map_err(|error| Error::Request(error.to_string()))?;
    let mut level = pieces.map(|piece| piece.line().clone());
    match format {
        LevelFormat::Text => {
            Ok(level.try_for_each(|line| write_answer(out, [line.dual().clone()]))?)
        }
        LevelFormat::Svg => svg::draw_level(out, &lines, k.get(), &level.collect::<Vec<_>>()),
    }
}
