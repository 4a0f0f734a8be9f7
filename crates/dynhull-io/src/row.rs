//! The fields of one row of a table or one JSON record, or the names of those fields.

use crate::angle::Angle;
use crate::error::quoted;
use crate::spelling::is_number;

#[derive(Clone, Default)]
pub struct Row {
    pub line: u64,
    /// The fields end to end.
    bytes: Vec<u8>,
    /// Where each field starts and ends.
    spans: Vec<(usize, usize)>,
}

impl Row {
    pub fn of<'a>(line: u64, fields: impl IntoIterator<Item = &'a [u8]>) -> Row {
        let mut row = Row {
            line,
            ..Row::default()
        };
        fields.into_iter().for_each(|field| row.push(field));
        row
    }

    #[inline]
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.spans.clear();
    }

    #[inline]
    pub fn push(&mut self, field: &[u8]) {
        self.spans
            .push((self.bytes.len(), self.bytes.len() + field.len()));
        self.bytes.extend_from_slice(field);
    }

    /// Becomes the line, with no field yet.
    pub fn hold(&mut self, line: &[u8]) {
        self.clear();
        self.bytes.extend_from_slice(line);
    }

    /// Adds the field between two offsets of the line that is held.
    pub fn mark(&mut self, start: usize, end: usize) {
        self.spans.push((start, end));
    }

    /// Becomes the line cut at every delimiter, whatever its quotes.
    pub fn split(&mut self, line: &[u8], delimiter: u8) {
        self.hold(line);
        let mut start = 0;
        for end in memchr::memchr_iter(delimiter, line).take(crate::limits::COLUMNS) {
            self.spans.push((start, end));
            start = end + 1;
        }
        self.spans.push((start, line.len()));
    }

    pub fn width(&self) -> usize {
        self.spans.len()
    }

    /// Empty past the last column.
    #[inline]
    pub fn field(&self, column: usize) -> &[u8] {
        match self.spans.get(column) {
            Some(&(start, end)) => self.bytes[start..end].trim_ascii(),
            None => &[],
        }
    }

    pub fn fields(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.width()).map(|column| self.field(column))
    }

    #[inline]
    pub fn has_fields_of(&self, other: &Row) -> bool {
        let is_same = |column| self.field(column) == other.field(column);
        self.width() == other.width() && (0..self.width()).all(is_same)
    }

    /// The fields with spaces between them.
    pub fn joined(&self) -> Vec<u8> {
        let fields: Vec<_> = self.fields().collect();
        fields.join(&b' ').trim_ascii().to_vec()
    }

    /// The row as a message shows it.
    pub fn quoted(&self) -> String {
        quoted(&self.joined())
    }

    /// The columns that hold numbers, in order. `S1` and `2E` are labels too, so such
    /// fields count only as a longitude and a latitude together.
    pub fn numeric(&self) -> Vec<usize> {
        let (mut columns, others): (Vec<_>, Vec<_>) =
            (0..self.width()).partition(|&column| is_number(self.field(column)));
        let angle_at = |column| Some((column, Angle::of(self.field(column))?));
        let angles: Vec<_> = others.into_iter().filter_map(angle_at).collect();
        let is_sure = |(_, angle): &(usize, Angle)| angle.is_unmistakable;
        let axis = |at: usize| angles[at].1.hemisphere.map(|side| side.axis());
        let is_pair = angles.len() == 2 && axis(0) != axis(1);
        let starts_with_digit =
            |&(column, _): &(usize, Angle)| self.field(column)[0].is_ascii_digit();
        if is_pair
            && (angles.iter().any(is_sure)
                || columns.len() < 2 && angles.iter().all(starts_with_digit))
        {
            columns.extend(angles.iter().map(|(column, _)| column));
        } else {
            // A degree sign is not ASCII.
            let has_sign = |&&(column, _): &&(usize, Angle)| !self.field(column).is_ascii();
            columns.extend(angles.iter().filter(has_sign).map(|(column, _)| column));
        }
        columns.sort_unstable();
        columns
    }
}
