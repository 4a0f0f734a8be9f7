use dynhull_predicates::{Coordinate, Line, Meeting};

/// A maximal stretch of an envelope or a level that lies on one line.
#[derive(Clone, Debug)]
pub struct Piece<C> {
    line: Line<C>,
    start: Option<Meeting<C>>,
    end: Option<Meeting<C>>,
}

impl<C: Coordinate> Piece<C> {
    /// The pieces of a continuous chain of lines, no two in a row parallel.
    #[doc(hidden)]
    pub fn chain(lines: impl Iterator<Item = Line<C>>) -> impl Iterator<Item = Self> {
        let (mut lines, mut start) = (lines.peekable(), None);
        std::iter::from_fn(move || {
            let line = lines.next()?;
            let end = lines.peek().and_then(|next| line.meet(next));
            let start = std::mem::replace(&mut start, end.clone());
            Some(Piece { line, start, end })
        })
    }

    /// The line that it lies on. O(1).
    pub fn line(&self) -> &Line<C> {
        &self.line
    }

    /// Where the previous piece's line meets this one; `None` for the first piece. O(1).
    pub fn start(&self) -> Option<&Meeting<C>> {
        self.start.as_ref()
    }

    /// Where this line meets the next piece's; `None` for the last piece. O(1).
    pub fn end(&self) -> Option<&Meeting<C>> {
        self.end.as_ref()
    }
}
