use dynhull_window::WindowError;
use dynhull_window::stops::StopError;

/// Why a position or a request was refused. Whatever refused it is as it was before.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum GlobeError {
    /// This longitude was beyond ±360, or NaN.
    #[error("a longitude must be from -360 to 360 degrees, and {0:?} is not")]
    Longitude(f64),
    /// This latitude was beyond ±90, or NaN.
    #[error("a latitude must be from -90 to 90 degrees, and {0:?} is not")]
    Latitude(f64),
    /// No place is within 89° of all the positions. Positions that surround the earth's centre
    /// have the whole globe as their hull, and no ring describes that.
    #[error("the positions do not fit well inside one hemisphere, as a hull on the globe must")]
    Hemisphere,
    /// The diameter of a stop was over 8,800 km, which is nearly 80°.
    #[error("a stop on the globe must fit well inside one hemisphere: 8800000 m across at most")]
    StopDiameter,
    /// A window refused a time.
    #[error(transparent)]
    Window(#[from] WindowError),
    /// A search for stops refused a limit.
    #[error(transparent)]
    Stop(#[from] StopError),
}
