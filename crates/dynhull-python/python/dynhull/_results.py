"""The named tuples that hulls and windows answer with."""

from typing import Generic, NamedTuple, TypeVar

Column = TypeVar("Column")


class Rolling(NamedTuple, Generic[Column]):
    """Three arrays with one entry for each row, about the hull of the window that ends there."""

    vertices: Column
    """The number of strict corners."""
    area: Column
    """The area, to a relative 1e-12."""
    perimeter: Column
    """The length of the boundary, so twice that of a segment, to a relative 1e-12."""


class Trend(NamedTuple):
    """The line y = slope * x + intercept. Each number is within a relative 1e-12."""

    slope: float
    intercept: float


class Fit(NamedTuple):
    """A line, and its greatest vertical distance to a point. Each is within a relative 1e-12."""

    slope: float
    intercept: float
    error: float
