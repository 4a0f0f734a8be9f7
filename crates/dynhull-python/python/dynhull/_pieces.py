"""The answers about lines. A line is the pair (slope, intercept)."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._convert import PAIR, rows
from ._types import Array

Line: TypeAlias = tuple[float, float]


class Entry(NamedTuple):
    """The lowest or highest line at a time. For many times, each field is an array."""

    key: Any
    """The key that `insert` returned."""
    line: Any
    """The slope and the intercept."""
    value: Any
    """The float nearest to the line's value at that time."""


@dataclass(frozen=True, repr=False)
class Meeting:
    """Where two lines of different slopes meet. Its numbers are exact, and computed on request.

    >>> dynhull.Meeting(((3, 0), (0, 1)))
    <Meeting of (3, 0) and (0, 1) at time 1/3>
    """

    lines: tuple[Line, Line]
    """The line that ends here, and the one that takes over."""

    @cached_property
    def _numbers(self) -> tuple[str, str]:
        return _native.meeting(rows(self.lines, PAIR)[0])

    @property
    def time(self) -> Fraction:
        """The time at which they meet."""
        return Fraction(self._numbers[0])

    @property
    def value(self) -> Fraction:
        """The value of both at that time."""
        return Fraction(self._numbers[1])

    def __repr__(self) -> str:
        return f"<Meeting of {self.lines[0]} and {self.lines[1]} at time {self.time}>"


class Piece(NamedTuple):
    """A maximal stretch of an envelope or a level that lies on one line."""

    line: Line
    """The slope and the intercept."""
    start: Meeting | None
    """Where it begins; None if it reaches back for ever."""
    end: Meeting | None
    """Where it ends; None if it goes on for ever."""


def meeting_of(first: Line, second: Line) -> Meeting | None:
    return None if first[0] == second[0] else Meeting((first, second))


def pieces_of(numbers: Array) -> list[Piece]:
    """Reads three lines for each piece: the one before it, its own and the one after it."""
    triples = (map(tuple, lines) for lines in numbers.reshape(-1, 3, 2).tolist())
    return [
        Piece(own, meeting_of(before, own), meeting_of(own, after))
        for before, own, after in triples
    ]
