//! Positions as directions from the centre of a sphere. This decides the shape of a hull.

mod chart;
mod degrees;
mod vector;

pub(crate) use chart::Chart;
pub(crate) use degrees::{polynomial, sin_cos};
pub(crate) use vector::Vector;
