//! The searches for stops in the plane and on the globe, under one interface.

use dynhull::stops::{Stop, StopError, Stops};
use dynhull::{Point, globe};

use crate::input::Moment;
use crate::output::Number;
use crate::surface::lonlat;

pub trait Search<C>: Clone {
    type Place;

    /// The coordinate type of a stop's hull.
    type Corner: Number;

    fn push(&mut self, time: Moment, point: &Point<C>) -> Result<Ended<Self::Place>, StopError>;

    fn finish(self) -> Ended<Self::Place>;

    /// No later stop starts before this row of the track.
    fn oldest_row(&self) -> u64;

    /// A place's diameter, its mean and its hull.
    fn describe(place: Self::Place) -> (f64, [f64; 2], Vec<Point<Self::Corner>>);
}

type Ended<P> = Option<Stop<Moment, P>>;

impl<C: Number> Search<C> for Stops<C, Moment> {
    type Place = dynhull::stops::Place<C>;
    type Corner = C;

    fn push(&mut self, time: Moment, point: &Point<C>) -> Result<Ended<Self::Place>, StopError> {
        self.push(time, point.clone())
    }

    fn finish(self) -> Ended<Self::Place> {
        self.finish()
    }

    fn oldest_row(&self) -> u64 {
        self.oldest_row()
    }

    fn describe(place: Self::Place) -> (f64, [f64; 2], Vec<Point<C>>) {
        (place.diameter, place.mean, place.hull)
    }
}

impl<C: Number> Search<C> for globe::Stops<Moment> {
    type Place = globe::Place;
    type Corner = f64;

    fn push(&mut self, time: Moment, point: &Point<C>) -> Result<Ended<Self::Place>, StopError> {
        self.push(time, lonlat(point))
    }

    fn finish(self) -> Ended<Self::Place> {
        self.finish()
    }

    fn oldest_row(&self) -> u64 {
        self.oldest_row()
    }

    fn describe(place: Self::Place) -> (f64, [f64; 2], Vec<Point<f64>>) {
        let hull = place.hull.into_iter().map(Point::from).collect();
        (place.diameter, [place.mean.lon(), place.mean.lat()], hull)
    }
}
