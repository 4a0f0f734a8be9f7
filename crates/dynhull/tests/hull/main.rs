//! The hulls of every engine, through their public interface.

mod adaptive;
mod collection;
mod engines;
mod interop;
mod measures;
mod model;
mod windows;
