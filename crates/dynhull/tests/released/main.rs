//! What the releases f89a642 and 26bd879 promised: their programs still compile and give the same
//! answers, and what they stored still loads. A failure here is a break for users, so mend the
//! library and leave these tests and the files in `stored/` as they are.
//!
//! The whole directory passes when it is copied into a checkout of 26bd879.

/// Compiles only if all the paths name one type.
macro_rules! same_type {
    ($first:ty, $($other:ty),+) => { $(let _: fn($first) -> $other = |value| value;)+ };
}

mod chain;
mod engines;
mod facade;
mod features;
mod layers;
mod splitter;
mod stored;
mod stores;
mod windows;

use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// Compiles only for a type that has every auto trait, and can be cloned and shown.
fn is_plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}

/// Compiles only for a type that can be copied, compared and hashed.
fn is_value<T: Copy + Debug + Eq + Hash + Send + Sync + 'static>() {}

/// Compiles only for a type that can be the key of a user's own slot map.
fn is_key<T: slotmap::Key + Send + Sync + 'static>() {}

/// Compiles only for an error that can be copied, compared and sent to another thread.
fn is_error<T: std::error::Error + Copy + Eq + Send + Sync + 'static>() {}
