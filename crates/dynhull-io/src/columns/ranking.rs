//! Ranking the candidates for the coordinates, and naming the winner's rivals.

use super::lookup::{listed, only};
use super::names::{self, Mention, Rank};
use super::{Choice, Columns, FLAGS, Source, Wanted};
use crate::cell;
use crate::row::Row;

impl Wanted<'_> {
    /// The whole candidates that agree with the flags, the likeliest first.
    pub(super) fn candidates(
        &self,
        asked: [Option<usize>; 2],
        mentions: &[Mention],
        table: &Columns,
    ) -> Vec<(Rank, Source)> {
        let pairs = table
            .names
            .map(|names| names::pairs(mentions, names))
            .unwrap_or_default();
        let agrees = |pair: &[usize; 2]| {
            (0..2).all(|axis| asked[axis].is_none_or(|column| column == pair[axis]))
        };
        let mut candidates: Vec<_> = (pairs.into_iter())
            .filter(|(_, pair)| agrees(pair))
            .map(|(rank, pair)| (rank, Source::Pair(pair)))
            .collect();

        let has_pair = !candidates.is_empty();
        let width = table.width.max(table.names.map_or(0, Row::width));
        for column in (0..width).filter(|_| !self.is_asked()) {
            let is_unread = || table.cells(column).any(cell::is_hex_wkb);
            if table.cells(column).any(cell::begins) {
                // What cannot be read is no rival to what can.
                candidates.push((
                    if is_unread() {
                        Rank::Affixed
                    } else {
                        Rank::Geometry
                    },
                    Source::Geometry(column),
                ));
            } else if has_pair && table.promises_geometry(column) {
                candidates.push((Rank::Faint, Source::Geometry(column)));
            }
        }
        let is_words = |source: &Source| match source {
            Source::Pair(pair) => pair.iter().any(|&column| table.is_text(column)),
            Source::Geometry(_) => false,
        };
        candidates.sort_by_key(|&(rank, _)| rank);
        // Words may settle a tie, but a first row that says "unknown" must not hand the choice down.
        if let Some(&(best, _)) = candidates.first() {
            let keeps_best = candidates
                .iter()
                .all(|(rank, source)| *rank != best || is_words(source));
            candidates.retain(|(rank, source)| !is_words(source) || (keeps_best && *rank == best));
        }
        candidates
    }

    pub(super) fn best(
        &self,
        candidates: Vec<(Rank, Source)>,
        table: &Columns,
    ) -> Result<Option<Choice>, String> {
        let Some((&(rank, source), others)) = candidates.split_first() else {
            return Ok(None);
        };
        let is_tied = |&&(other, _): &&(Rank, Source)| other == rank;
        let mut choice = match source {
            Source::Pair(_)
                if others
                    .iter()
                    .any(|other| is_tied(&other) && matches!(other.1, Source::Pair(_))) =>
            {
                let tied = listed(
                    candidates
                        .iter()
                        .filter(is_tied)
                        .map(|&(_, source)| table.describe(source)),
                );
                return Err(format!(
                    "the coordinates could be any of {tied}; choose with --x and --y"
                ));
            }
            Source::Pair(pair) => self.pair(pair, table, false),
            Source::Geometry(_) => Choice::of(source),
        };
        let is_plausible = |&&(other_rank, other): &&(Rank, Source)| match (source, other) {
            _ if rank == Rank::Usual && other_rank >= Rank::Affixed => false,
            (Source::Pair(pair), Source::Geometry(geometry))
            | (Source::Geometry(geometry), Source::Pair(pair)) => {
                if table.is_vacant(geometry) {
                    rank > Rank::Geometry
                } else {
                    !table.repeats(geometry, pair)
                }
            }
            _ => !other
                .columns()
                .iter()
                .any(|column| source.columns().contains(column)),
        };
        let rivals = listed(
            others
                .iter()
                .filter(is_plausible)
                .map(|&(_, rival)| table.describe(rival)),
        );
        if !rivals.is_empty() {
            let taking = self.taking(source, table);
            choice.warnings.push(format!(
                "{taking}, and not {rivals}; choose with --x and --y, or with --geometry"
            ));
        }
        Ok(Some(choice))
    }

    /// The column whose name fits one axis best.
    pub(super) fn alone(
        &self,
        axis: usize,
        family: Option<usize>,
        mentions: &[Mention],
        table: &Columns,
    ) -> Result<Option<usize>, String> {
        let fitting = || {
            let is_trusted = |found: &&Mention| {
                found.rank != Rank::Faint && family.is_none_or(|family| family == found.family)
            };
            mentions
                .iter()
                .filter(is_trusted)
                .filter(|found| found.axis == axis)
        };
        let has_usual = fitting().any(|found| found.rank == Rank::Usual);
        let best = fitting().filter(|found| !has_usual || found.rank == Rank::Usual);
        let mut columns: Vec<_> = best.map(|found| found.column).collect();
        columns.dedup();
        only(
            &columns,
            self.axes.meanings()[axis],
            FLAGS[axis],
            table.names,
        )
    }
}
