//! `DynamicHull` through its public interface.

mod collection;
mod interop;
mod model;
