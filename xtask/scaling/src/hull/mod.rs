//! `DynamicHull` through its public interface: its bounds, attempts to break them, its memory.

mod adversaries;
mod bounds;
mod memory;
mod metered;

use crate::study::Study;

pub fn studies() -> Vec<Study> {
    vec![
        bounds::core(),
        adversaries::study(),
        memory::steady(),
        memory::shrunk(),
        bounds::ten_million(),
    ]
}
