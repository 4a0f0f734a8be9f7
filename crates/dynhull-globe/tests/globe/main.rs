//! The globe against an oracle that shares no code with it, nor with GeographicLib.

mod geometry;
mod hulls;
mod measures;
mod oracle;
mod places;
mod tracks;
