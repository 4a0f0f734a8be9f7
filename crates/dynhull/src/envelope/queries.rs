//! The envelope's queries. Its lines are the vertices of an upper hull, in order
//! of time, except that a vertical first edge starts at a line that never shows.

use dynhull_chain::{Found, Search, Side, UpperHull};

use super::{Envelope, LowerEnvelope, UpperEnvelope};
use crate::{
    Coordinate, Entry, Line, LineKey, Meeting, NotFinite, Piece, Point, Polarity, Rational,
};

impl<C: Coordinate> LowerEnvelope<C> {
    /// The line that is lowest at `time`; on a tie the one of least slope. O(log n).
    ///
    /// # Errors
    ///
    /// If `time` is NaN or infinite.
    pub fn min(&self, time: &C) -> Result<Option<Entry<C>>, NotFinite> {
        Ok(self.vertex_at(time)?.map(Self::entry))
    }
}

impl<C: Coordinate> UpperEnvelope<C> {
    /// The line that is highest at `time`; on a tie the one of greatest slope. O(log n).
    ///
    /// # Errors
    ///
    /// If `time` is NaN or infinite.
    pub fn max(&self, time: &C) -> Result<Option<Entry<C>>, NotFinite> {
        Ok(self.vertex_at(time)?.map(Self::entry))
    }
}

impl<C: Coordinate, P: Polarity> Envelope<C, P> {
    /// The first breakpoint strictly after `time`, with the line that ends there and
    /// then the one that takes over. `None` if the answer never changes again. O(log n).
    ///
    /// # Errors
    ///
    /// If `time` is NaN or infinite.
    pub fn next_change(&self, time: &C) -> Result<Option<Meeting<C>>, NotFinite> {
        Ok(self.vertex_at(time)?.and_then(|(_, current)| {
            let (_, next) = self.points.touch(current, Side::Right)?;
            P::line_of(current).meet(&P::line_of(next))
        }))
    }

    /// Where a line meets the envelope: the piece that it would have if it were
    /// inserted. `None` if it would have none. O(log n).
    ///
    /// The piece is the closed interval in which the line is on or below a lower
    /// envelope, or on or above an upper one. For a line that only touches a
    /// breakpoint, it starts and ends at the same time.
    ///
    /// ```
    /// # use dynhull::{Line, LowerEnvelope};
    /// let roof = LowerEnvelope::from_iter([Line::new(1, 0)?, Line::new(-1, 8)?]);
    /// let cut = roof.meet(&Line::new(0, 3)?).unwrap();
    /// assert_eq!([cut.start(), cut.end()].map(|end| end.unwrap().time_f64()), [3.0, 5.0]);
    /// assert!(roof.meet(&Line::new(0, 5)?).is_none());
    /// assert!(roof.meet(&Line::new(2, 0)?).unwrap().start().is_none());
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn meet(&self, line: &Line<C>) -> Option<Piece<C>> {
        let tangents = self.points.tangents(&P::point_of(line))?;
        let [previous, next] = tangents.map(|found| found.map(|(_, point)| P::line_of(point)));
        let is_hidden_by_parallel = next.as_ref().is_some_and(|it| it.slope() == line.slope());
        (!is_hidden_by_parallel)
            .then(|| Piece::between(previous.as_ref(), line.clone(), next.as_ref()))
    }

    /// The envelope's maximal pieces with their lines' keys, in order of time. O(log n) each.
    ///
    /// ```
    /// # use dynhull::{Line, LowerEnvelope};
    /// let [rising, high, falling] = [Line::new(1, 0)?, Line::new(0, 4)?, Line::new(-1, 8)?];
    /// let roof = LowerEnvelope::from_iter([falling, high, rising]);
    /// assert!(roof.pieces().map(|(_, piece)| *piece.line()).eq([rising, falling]));
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn pieces(&self) -> impl Iterator<Item = (LineKey, Piece<C>)> {
        let hull = &self.points;
        let first = hull.summit(&|left, right| left.x() == right.x());
        let vertices = std::iter::successors(first, |(_, point)| hull.touch(point, Side::Right));
        let entries = vertices.map(Self::entry);
        Piece::chain(entries.map(|entry| (entry.key, entry.line)))
    }

    /// The piece that holds `time`, with its line's key; at a breakpoint, the one that starts
    /// there. It takes the times that `C` cannot hold, as those of most breakpoints. O(log n).
    ///
    /// ```
    /// # use dynhull::{Line, LowerEnvelope};
    /// let lines = [Line::new(3, 0)?, Line::new(0, 1)?, Line::new(-1, 20)?];
    /// let roof = LowerEnvelope::from_iter(lines);
    /// let third = roof.next_change(&0)?.unwrap().time();
    /// let (_, piece) = roof.piece_at(&third).unwrap();
    /// assert_eq!((*piece.line(), piece.end().unwrap().time_f64()), (lines[1], 19.0));
    /// # Ok::<(), dynhull::NotFinite>(())
    /// ```
    pub fn piece_at(&self, time: &Rational) -> Option<(LineKey, Piece<C>)> {
        let (key, point) = self.points.summit(&|left, right| {
            let meeting = P::line_of(left).meet(&P::line_of(right));
            meeting.is_none_or(|meeting| meeting.time() <= *time)
        })?;
        let [previous, next] = [Side::Left, Side::Right]
            .map(|side| Some(P::line_of(self.points.touch(point, side)?.1)));
        let piece = Piece::between(previous.as_ref(), P::line_of(point), next.as_ref());
        Some((key, piece))
    }

    #[inline]
    fn vertex_at(&self, time: &C) -> Result<Found<'_, C, LineKey>, NotFinite> {
        let direction = Point::direction_of_time(time.clone())?;
        Ok(self.points.extreme(&direction))
    }

    #[inline]
    fn entry((key, point): (LineKey, &Point<C>)) -> Entry<C> {
        let line = P::line_of(point);
        Entry { key, line }
    }
}
