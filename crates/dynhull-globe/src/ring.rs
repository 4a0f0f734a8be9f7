//! Takes out of a ring what depends on the chart that it was found on.
//!
//! Rounding on a chart can make a corner of a position in the middle of an edge. Real data has
//! such positions along meridians and the equator, where the coordinates themselves show that they
//! are no corners.

use crate::LonLat;
use crate::lonlat::wrapped;

/// The way of an edge along a meridian or the equator. A hull has at most one side of each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Course {
    North,
    South,
    East,
    West,
}

impl Course {
    #[inline]
    pub fn of(from: LonLat, to: LonLat) -> Option<Course> {
        let east = wrapped(to.meridian() - from.meridian());
        if east == 0.0 || from.is_pole() || to.is_pole() {
            Some(if from.lat < to.lat {
                Course::North
            } else {
                Course::South
            })
        } else if from.lat == 0.0 && to.lat == 0.0 {
            Some(if east > 0.0 {
                Course::East
            } else {
                Course::West
            })
        } else {
            None
        }
    }
}

/// Drops the vertices between two edges of one course, and starts the ring at its least position.
pub(crate) fn tidy<V>(ring: &mut Vec<V>, position: impl Fn(&V) -> LonLat) {
    let (Some(first), Some(last)) = (ring.first(), ring.last()) else {
        return;
    };
    let mut arriving = Course::of(position(last), position(first));
    if ring.len() > 2 {
        let next: Vec<_> = ring[1..].iter().chain([first]).map(&position).collect();
        let mut next = next.into_iter();
        ring.retain(|vertex| {
            let leaving = next
                .next()
                .and_then(|next| Course::of(position(vertex), next));
            std::mem::replace(&mut arriving, leaving) != leaving || leaving.is_none()
        });
    }
    let is_less = |a: usize, b: usize| position(&ring[a]) < position(&ring[b]);
    let least =
        (0..ring.len()).reduce(|least, next| if is_less(next, least) { next } else { least });
    ring.rotate_left(least.unwrap_or(0));
}
