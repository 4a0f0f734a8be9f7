//! A point with what the input says of it, and holding such records back.

use std::ops::Range;

use dynhull_predicates::Point;

use crate::{Result, Time};

/// A point as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Record<'a, C> {
    /// The position.
    pub point: Point<C>,
    /// Which point of the input this is, from 1. Rows that were skipped have no number.
    pub row: u64,
    /// The line, from 1, on which its row, object or element starts.
    pub line: u64,
    /// The label of its group, which [`legible`](crate::legible) makes into text. It is empty
    /// without [`Options::group`](crate::Options::group).
    pub group: &'a [u8],
    /// `None` without [`Options::time`](crate::Options::time).
    pub time: Option<&'a Time>,
    /// Whether the input calls x a longitude and y a latitude, as GPX and names of columns do.
    pub is_lonlat: bool,
}

/// Takes each record.
pub type Records<'a, C> = dyn FnMut(Record<C>) -> Result<()> + 'a;

/// Records that cannot be handed over yet.
pub struct Held<C> {
    /// Each record without what it borrowed, then its time, and where its label is in `labels`.
    records: Vec<(Record<'static, C>, Option<Time>, Range<usize>)>,
    labels: Vec<u8>,
}

impl<C> Held<C> {
    pub fn new() -> Self {
        Held {
            records: Vec::new(),
            labels: Vec::new(),
        }
    }

    pub fn push(&mut self, record: Record<C>) {
        let start = self.labels.len();
        self.labels.extend_from_slice(record.group);
        let time = record.time.cloned();
        let owned = record.tagged(b"", None);
        self.records.push((owned, time, start..self.labels.len()));
    }

    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    pub fn exceeds(&self, records: usize, bytes_of_labels: usize) -> bool {
        self.records.len() > records || self.labels.len() > bytes_of_labels
    }

    /// Records of one time keep their order.
    pub fn sort_by_time(&mut self) {
        (self.records).sort_by(|(_, one, _), (_, other, _)| one.cmp(other));
    }

    /// Hands over all the records.
    pub fn drain(&mut self, each: &mut Records<C>) -> Result<()> {
        (self.records.drain(..)).try_for_each(|(record, time, label)| {
            each(record.tagged(&self.labels[label], time.as_ref()))
        })
    }
}

impl<C> Record<'_, C> {
    fn tagged<'a>(self, group: &'a [u8], time: Option<&'a Time>) -> Record<'a, C> {
        Record {
            point: self.point,
            row: self.row,
            line: self.line,
            group,
            time,
            is_lonlat: self.is_lonlat,
        }
    }
}
