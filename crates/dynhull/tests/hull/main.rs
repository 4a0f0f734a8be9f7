//! `DynamicHull` and `BridgeHull` through their public interface.

mod collection;
mod engines;
mod interop;
mod measures;
mod model;
mod windows;
