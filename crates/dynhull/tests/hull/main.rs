//! `DynamicHull` and `BridgeHull` through their public interface.

mod collection;
mod engines;
mod interop;
mod model;
