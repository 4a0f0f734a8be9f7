//! The hulls through their public interface: their bounds, attempts to break them, their memory.

mod adaptive;
mod adversaries;
mod bounds;
mod bridge;
mod defaults;
mod inputs;
mod memory;
mod metered;
mod moves;
mod queries;
mod subject;

pub use defaults::survey;

use crate::study::Study;

pub fn studies() -> Vec<Study> {
    vec![
        bounds::study(),
        queries::study(),
        moves::study(),
        adversaries::study(),
        bridge::study(),
        adaptive::study(),
        memory::steady(),
        memory::shrunk(),
    ]
}
