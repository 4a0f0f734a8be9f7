//! Markdown tables and SVG plots for the benchmarks and the scaling checks.

mod plot;
mod table;

pub use plot::{Plot, Scale, Series};
pub use table::{Table, figure};
