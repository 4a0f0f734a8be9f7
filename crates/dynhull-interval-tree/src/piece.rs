use dynhull_predicates::{Coordinate, Line, Meeting};

/// A maximal stretch of an envelope or a level that lies on one line.
#[derive(Clone, Debug)]
pub struct Piece<C> {
    line: Line<C>,
    start: Option<Meeting<C>>,
    end: Option<Meeting<C>>,
}

impl<C: Coordinate> Piece<C> {
    /// The piece between two other lines. An absent or parallel one leaves that end open.
    #[doc(hidden)]
    pub fn between(previous: Option<&Line<C>>, line: Line<C>, next: Option<&Line<C>>) -> Self {
        Piece {
            start: previous.and_then(|previous| previous.meet(&line)),
            end: next.and_then(|next| line.meet(next)),
            line,
        }
    }

    /// The pieces of a continuous chain of labelled lines, no two in a row parallel.
    #[doc(hidden)]
    pub fn chain<L>(lines: impl Iterator<Item = (L, Line<C>)>) -> impl Iterator<Item = (L, Self)> {
        let (mut lines, mut previous) = (lines.peekable(), None);
        std::iter::from_fn(move || {
            let (label, line) = lines.next()?;
            let previous = previous.replace(line.clone());
            let next = lines.peek().map(|(_, next)| next);
            Some((label, Piece::between(previous.as_ref(), line, next)))
        })
    }

    /// The line that it lies on. O(1).
    pub fn line(&self) -> &Line<C> {
        &self.line
    }

    /// Where the previous piece's line meets this one; `None` if it reaches back for ever. O(1).
    pub fn start(&self) -> Option<&Meeting<C>> {
        self.start.as_ref()
    }

    /// Where this line meets the next piece's; `None` if it goes on for ever. O(1).
    pub fn end(&self) -> Option<&Meeting<C>> {
        self.end.as_ref()
    }
}
