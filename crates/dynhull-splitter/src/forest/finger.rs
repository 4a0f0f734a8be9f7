//! Fingers, and the error for one that has gone stale.

use core::{error::Error, fmt};

slotmap::new_key_type! {
    /// Points to one element, from its insertion to its removal; after that it is *stale*.
    ///
    /// It is a `slotmap` key, so a `SecondaryMap` can attach data to elements. Its `Ord` says
    /// nothing about the order of the elements. The default finger is stale.
    pub struct Finger;
}

/// The finger's element has been removed. Holds the value that was to be inserted, if any.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct StaleFinger<T = ()>(pub T);

impl<T> fmt::Debug for StaleFinger<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("StaleFinger").finish_non_exhaustive()
    }
}

impl<T> fmt::Display for StaleFinger<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the finger's element has been removed")
    }
}

impl<T> Error for StaleFinger<T> {}
