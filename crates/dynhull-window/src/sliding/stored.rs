//! The stored forms. They hold the points and not the chains, so they outlive any change of method.

use dynhull_predicates::{Coordinate, Point};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{SlidingHull, TimedSlidingHull};
use crate::Timestamp;

#[derive(Serialize, Deserialize)]
#[serde(try_from = "u32")]
struct Version(u32);

const VERSION: u32 = 1;

impl TryFrom<u32> for Version {
    type Error = String;

    fn try_from(found: u32) -> Result<Self, String> {
        let unknown =
            || format!("this release reads sliding hulls of format version {VERSION}, not {found}");
        (found == VERSION)
            .then_some(Version(found))
            .ok_or_else(unknown)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "SlidingHull", deny_unknown_fields)]
struct Stored<Points> {
    version: Version,
    first: u64,
    points: Points,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "TimedSlidingHull", deny_unknown_fields)]
struct StoredWithTimes<Span, Time, Times, Points> {
    version: Version,
    span: Span,
    now: Option<Time>,
    first: u64,
    times: Times,
    points: Points,
}

/// An empty hull whose next point has a stored number.
fn starting_at<C: Coordinate, E: Error>(first: u64) -> Result<SlidingHull<C>, E> {
    // No stream is this long, and the numbers that follow a smaller one cannot overflow.
    if first > u64::MAX / 2 {
        return Err(E::custom("the number of the first point is too large"));
    }
    let mut hull = SlidingHull::new();
    hull.queue.first = first;
    Ok(hull)
}

/// Writes a format version, the number of the oldest point, and the points, oldest first. O(n).
impl<C: Coordinate> Serialize for SlidingHull<C>
where
    Point<C>: Serialize,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let stored = Stored {
            version: Version(VERSION),
            first: self.queue.first,
            points: &self.queue.points,
        };
        stored.serialize(serializer)
    }
}

/// The points keep their numbers. The [`revision`](SlidingHull::revision) is counted anew.
impl<'de, C: Coordinate> Deserialize<'de> for SlidingHull<C>
where
    Point<C>: Deserialize<'de>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Stored::<Vec<_>>::deserialize(deserializer)?;
        let mut hull = starting_at::<C, D::Error>(stored.first)?;
        hull.extend(stored.points);
        Ok(hull)
    }
}

/// Writes what a [`SlidingHull`] does, with the span, the latest time and each point's time. O(n).
impl<C: Coordinate, T: Timestamp<Span: Serialize> + Serialize> Serialize for TimedSlidingHull<C, T>
where
    Point<C>: Serialize,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let stored = StoredWithTimes {
            version: Version(VERSION),
            span: self.span(),
            now: self.now(),
            first: self.queue.first,
            times: self.times.times(),
            points: &self.queue.points,
        };
        stored.serialize(serializer)
    }
}

/// Times that no window could have held are refused.
impl<'de, C, T> Deserialize<'de> for TimedSlidingHull<C, T>
where
    C: Coordinate,
    Point<C>: Deserialize<'de>,
    T: Timestamp<Span: Deserialize<'de>> + Deserialize<'de>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = StoredWithTimes::<_, T, Vec<_>, Vec<_>>::deserialize(deserializer)?;
        let len = stored.points.len();
        if stored.times.len() != len || stored.now.is_none() && len > 0 {
            return Err(Error::custom("a time is missing, or a point is"));
        }
        let mut timed = Self::new(stored.span).map_err(Error::custom)?;
        timed.hull = starting_at::<C, D::Error>(stored.first)?;
        for (time, point) in stored.times.into_iter().zip(stored.points) {
            timed.push(time, point).map_err(Error::custom)?;
        }
        if let Some(now) = stored.now {
            timed.advance(now).map_err(Error::custom)?;
        }
        if timed.len() < len {
            return Err(Error::custom("a point is older than the span"));
        }
        Ok(timed)
    }
}
