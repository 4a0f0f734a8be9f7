//! The seam between the two big-number libraries. Both export the same names.

#[cfg(feature = "rug")]
mod gmp;
#[cfg(feature = "rug")]
pub(crate) use gmp::*;

#[cfg(not(feature = "rug"))]
mod pure;
#[cfg(not(feature = "rug"))]
pub(crate) use pure::*;
