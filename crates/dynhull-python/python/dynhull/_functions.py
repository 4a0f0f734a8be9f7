"""What is computed once from a whole array, as float64 or int64, whichever holds it exactly."""

from __future__ import annotations

import operator
from typing import SupportsIndex

from . import _native
from ._convert import PAIR, rows
from ._pieces import Piece, pieces_of
from ._types import Integers, Values


def convex_hull(points: Values) -> Integers:
    """The row numbers of the hull's strict corners, counter-clockwise from the least by x and
    then y. Of rows at one position, the first is named.

    >>> dynhull.convex_hull([(1, 3), (2, 0), (4, 0), (0, 0), (1, 3)]).tolist()
    [3, 2, 0]
    """
    return _native.convex_hull(rows(points, PAIR)[0])


def convex_layers(points: Values) -> Integers:
    """Each point's layer: 1 on the hull's boundary, 2 on that of the rest, and so on.

    >>> dynhull.convex_layers([(0, 0), (4, 0), (2, 0), (1, 1), (0, 4)]).tolist()
    [1, 1, 1, 2, 1]
    """
    return _native.convex_layers(rows(points, PAIR)[0])


def k_level(lines: Values, k: SupportsIndex) -> list[Piece]:
    """The maximal pieces of the k-th lowest of some lines (slope, intercept), in order of time.

    The first level is the lower envelope, and each copy of a line counts.

    >>> median = dynhull.k_level([(1, 0), (-1, 0), (0, 1)], 2)
    >>> [piece.line for piece in median]
    [(0, 1), (-1, 0), (1, 0), (0, 1)]
    >>> median[0].end.time
    Fraction(-1, 1)
    """
    array, level = rows(lines, PAIR)[0], operator.index(k)
    if not 1 <= level <= len(array):
        raise ValueError(f"k must be from 1 to the number of lines, {len(array)}, not {level}")
    return pieces_of(_native.k_level(array, level))
