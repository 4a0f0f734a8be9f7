//! Longitudes and latitudes that are nowhere on the globe.

use dynhull_predicates::Point;

use crate::{Axes, Error, FromText, Result, Warn};

pub struct Degrees<'a> {
    /// Whether a point off the globe is an invalid row.
    are_required: bool,
    /// Whether the input calls x a longitude, and whether it calls y a latitude.
    pub are_named: [bool; 2],
    /// Taken by the first warning.
    warn: Option<Warn<'a>>,
}

impl<'a> Degrees<'a> {
    pub fn new(axes: Axes, warn: Warn<'a>) -> Self {
        Degrees {
            are_required: axes == Axes::LonLat,
            are_named: [false; 2],
            warn: Some(warn),
        }
    }

    #[inline]
    pub fn check<C: FromText>(&mut self, point: &Point<C>, line: u64) -> Result<()> {
        if !self.are_required && !self.are_named[1] {
            return Ok(());
        }
        let (longitude, latitude) = (point.x().to_f64(), point.y().to_f64());
        match latitude.abs() <= 90.0 && (-180.0..=360.0).contains(&longitude) {
            true => Ok(()),
            false => self.off_the_globe(longitude, latitude, line),
        }
    }

    #[cold]
    fn off_the_globe(&mut self, longitude: f64, latitude: f64, line: u64) -> Result<()> {
        let is_beyond_a_pole = latitude.abs() > 90.0;
        let cause = || match is_beyond_a_pole {
            true => format!("the latitude {latitude:?} is beyond ±90"),
            false => format!("the longitude {longitude:?} is not from -180 to 360"),
        };
        if self.are_required {
            return Err(Error::invalid(line, cause()));
        }
        if let Some(warn) = self.warn.take_if(|_| is_beyond_a_pole) {
            warn(&format!(
                "line {line}: {}, which may stand for no position, but is read as a point, as are \
                 any more like it; if these are degrees, --lonlat with --skip-invalid skips them",
                cause()
            ));
        }
        Ok(())
    }
}
