//! `dynhull._native`, the compiled part of the Python package.
//!
//! The package's Python code checks shapes, converts dtypes and gives results their form. What
//! arrives here is a contiguous `float64` or `int64` array, and what goes back is flat.

mod arrays;
mod background;
mod hull;
mod lines;
mod number;
mod rolling;
mod shared;
mod slices;
mod store;
mod structure;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::hull::{
        diameter_ends, distance, find_vertices, locate, measure, meets, rectangle, ring,
    };
    #[pymodule_export]
    use crate::lines::{best_lines, heap_time, k_level, meet, meeting, next_change, pieces};
    #[pymodule_export]
    use crate::rolling::rolling;
    #[pymodule_export]
    use crate::slices::{convex_hull, convex_layers};
    #[pymodule_export]
    use crate::store::Store;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
