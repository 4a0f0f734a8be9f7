//! Noticing that removals sweep along the x-axis, as in a window over a time series.
//!
//! No roof lasts through a sweep, since every point becomes an end of the hull before it goes. So a
//! half then stops parking, and its core keeps new points in the way that suits a sweep. Only speed
//! depends on this guess.

/// What a removal at an end adds to the score. Every other update takes one away, so a sweep is on
/// while more than one update in five is such a removal.
const GAIN: u8 = 4;

/// The score counts only recent updates, because it stops here.
const GREATEST: u8 = 128;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SweepDetector {
    score: u8,
}

impl SweepDetector {
    #[inline]
    pub(crate) fn note_removal_at_an_end(&mut self) {
        self.score = (self.score + GAIN).min(GREATEST);
    }

    #[inline]
    pub(crate) fn note_other(&mut self) {
        self.score = self.score.saturating_sub(1);
    }

    #[inline]
    pub(crate) fn is_on(self) -> bool {
        self.score > GREATEST / 2
    }
}
