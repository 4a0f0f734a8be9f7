//! `dynhull._native`, the compiled part of the Python package.
//!
//! The package's Python code checks shapes, converts dtypes and gives results their form. What
//! arrives here is a contiguous `float64` or `int64` array, and what goes back is flat.

mod arrays;
mod background;
mod batches;
mod fork;
mod groups;
mod hull;
mod hulls;
mod lines;
mod measures;
mod number;
mod rolling;
mod shared;
mod sliding;
mod stops;
mod store;
mod structure;
mod time;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::batches::{convex_hull, convex_layers, swap_thread_limit};
    #[pymodule_export]
    use crate::fork::{after_fork_in_child, after_fork_in_parent, before_fork};
    #[pymodule_export]
    use crate::groups::check_degrees;
    #[pymodule_export]
    use crate::hull::{
        diameter_ends, distance, distance_plain, find_plain, find_vertices, heights, line, locate,
        locate_plain, measure, meets, rectangle, ring,
    };
    #[pymodule_export]
    use crate::hulls::hulls;
    #[pymodule_export]
    use crate::lines::{
        best_lines, best_plain, heap_time, k_level, meet, meeting, next_change, pieces, pieces_at,
    };
    #[pymodule_export]
    use crate::rolling::rolling;
    #[pymodule_export]
    use crate::sliding::{advance, pop, push, push_plain};
    #[pymodule_export]
    use crate::stops::stops;
    #[pymodule_export]
    use crate::store::Store;

    #[pymodule_export]
    const NO_KEY: i64 = crate::arrays::NO_KEY;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
