//! The settings that the studies run with, and how each control changes them.
//!
//! Below a cut-off a simpler method does the work, so the default cut-offs hide most of the paper
//! at sizes that fit. These are low, and are written out so that new defaults change no verdict.

use dynhull::Tuning;
use dynhull_kinetic::HeapTuning;

use crate::control::Control;

/// Every point is in the paper's structure. Every secondary structure is an interval tree, and each
/// of theirs an insertion-only hull.
pub const CORE: Tuning = {
    let mut tuning = Tuning::MINIMAL;
    tuning.allowance = 1;
    let tree = &mut tuning.parking.core;
    (tree.buffer_leaves, tree.flat_limit) = (1, 0);
    (tree.chunk_eighths, tree.degree_eighths, tree.leaf_eighths) = (10, 3, 20);
    let blocks = &mut tree.blocks;
    (blocks.leaf_size, blocks.scan_limit) = (4, 8);
    (blocks.extraction_slack, blocks.degree_eighths) = (4, 3);
    tuning
};

/// The same, with parking in front of it.
pub const PARKED: Tuning = CORE.with_eager_parking();

/// The same, with a buffer that is long enough to make pages, and with short snapshots.
pub const PAGED: Tuning = {
    let mut tuning = PARKED;
    tuning.parking.core.buffer_leaves = 4;
    tuning.parking.snapshot_limit = 8;
    tuning
};

/// Many blocks and long chunks, so that the root holds enough lines for bootstrapping to matter.
pub const CROWDED: Tuning = {
    let mut tuning = CORE;
    let tree = &mut tuning.parking.core;
    tree.blocks.degree_eighths = 24;
    (tree.flat_limit, tree.chunk_eighths, tree.leaf_eighths) = (16, 48, 8);
    tuning
};

/// One interval tree, whose secondary structures are all arrays.
pub const FLAT: Tuning = {
    let mut tuning = CORE;
    tuning.parking.core.flat_limit = usize::MAX;
    tuning
};

pub const KINETIC: HeapTuning = HeapTuning {
    blocks: CORE.parking.core.blocks.with_degree_eighths(8),
    ..HeapTuning::MINIMAL
};

/// The tuning with the control's mechanism switched off.
pub fn weakened(mut tuning: Tuning, control: Option<Control>) -> Tuning {
    let tree = &mut tuning.parking.core;
    match control {
        Some(Control::NoCertificate) => tree.blocks.scan_limit = usize::MAX,
        Some(Control::NoExtraction) => tree.blocks.extraction_slack = usize::MAX,
        Some(Control::NoBootstrapping) => tree.flat_limit = usize::MAX,
        Some(Control::NoLazyMoves) => tree.moves_lazily = false,
        Some(Control::NoRebuilding) => tree.blocks.rebuilds = false,
        Some(Control::UnpaidScans) => tuning.parking.pays_for_scans = false,
        Some(Control::NoAccount) => tuning.allowance = u32::MAX,
        Some(Control::UnpaidMoves) => tuning.pays_for_moves = false,
        Some(Control::NoTrees | Control::NoTangentSearch | Control::FullyDynamic) => {}
        Some(Control::Bridge | Control::Amortized | Control::Envelope) | None => {}
    }
    tuning
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The studies speak for the defaults only if those differ from their settings by constants.
    #[test]
    fn the_defaults_switch_no_mechanism_off() {
        const LARGEST_CUT_OFF: usize = 4096;
        let Tuning {
            cut_off,
            allowance,
            pays_for_moves,
            parking,
            ..
        } = Tuning::default();
        let tree = parking.core;
        let mut cut_offs = vec![
            cut_off,
            parking.snapshot_limit,
            tree.flat_limit,
            tree.buffer_leaves * usize::from(tree.blocks.leaf_size),
        ];
        for blocks in [tree.blocks, HeapTuning::default().blocks] {
            cut_offs.extend([
                blocks.leaf_size.into(),
                blocks.scan_limit,
                blocks.extraction_slack,
            ]);
            assert!(blocks.rebuilds && blocks.degree_eighths > 0);
        }
        assert!(
            cut_offs.iter().all(|&it| it <= LARGEST_CUT_OFF),
            "{cut_offs:?}"
        );
        assert!(allowance <= 16 && pays_for_moves);
        assert!(tree.moves_lazily && parking.pays_for_scans);
        assert!(![tree.chunk_eighths, tree.degree_eighths, tree.leaf_eighths].contains(&0));
    }
}
