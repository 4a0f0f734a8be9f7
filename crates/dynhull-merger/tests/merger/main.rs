//! The merger against the scanning merger, the exact oracle and its own checker.

mod adversaries;
mod differential;
mod inputs;
mod interface;
mod peel;
mod scenarios;
mod work;
