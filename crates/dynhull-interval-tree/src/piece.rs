use dynhull_predicates::{Coordinate, Line, Meeting};

/// A maximal stretch of an envelope or a level that lies on one line.
#[derive(Clone, Debug)]
pub struct Piece<C> {
    line: Line<C>,
    start: Option<Meeting<C>>,
    end: Option<Meeting<C>>,
}

impl<C: Coordinate> Piece<C> {
    /// The piece of `line` from where it meets `previous` to where it meets `next`. An absent or
    /// parallel line leaves that end open. O(1).
    pub fn between(previous: Option<&Line<C>>, line: Line<C>, next: Option<&Line<C>>) -> Self {
        Piece {
            start: previous.and_then(|previous| previous.meet(&line)),
            end: next.and_then(|next| line.meet(next)),
            line,
        }
    }

    /// The pieces of an envelope or a level, given its lines from left to right, no two in a row
    /// parallel. Each piece keeps its line's label. O(1) a piece.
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
