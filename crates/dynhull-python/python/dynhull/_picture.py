"""The small picture that a notebook shows for a hull."""

import html
import math
from fractions import Fraction

import numpy as np

from ._types import Array

_SIDE = 240
_MARGIN = 8
_MOST_CORNERS = 1000
_MOST_DOTS = 100


def svg(vertices: Array, title: str) -> str:
    corners = _on_canvas(vertices)
    outline = " ".join(f"{x:.2f},{y:.2f}" for x, y in corners)
    dots = corners if len(corners) <= _MOST_DOTS else []
    side = _SIDE + 2 * _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{side}" height="{side}" '
        f'viewBox="{-_MARGIN} {-_MARGIN} {side} {side}" fill="#2f7ed8">'
        f"<title>{html.escape(title)}</title>"
        f'<polygon points="{outline}" fill-opacity="0.2" stroke="#2f7ed8" stroke-width="1.5"/>'
        + "".join(f'<circle cx="{x:.2f}" cy="{y:.2f}" r="3"/>' for x, y in dots)
        + "</svg>"
    )


def _on_canvas(vertices: Array) -> list[tuple[float, float]]:
    """Centres and scales with fractions, so that a hull shows however large, small or far it is."""
    if len(vertices) == 0:
        return []
    left, bottom = map(Fraction, vertices.min(axis=0).tolist())
    right, top = map(Fraction, vertices.max(axis=0).tolist())
    scale = _SIDE / (max(right - left, top - bottom) or Fraction(1))

    def place(x: float, y: float) -> tuple[float, float]:
        across, up = Fraction(x) - (left + right) / 2, Fraction(y) - (bottom + top) / 2
        return _SIDE / 2 + float(across * scale), _SIDE / 2 - float(up * scale)

    # A long ring is thinned, but keeps the ends of every edge that is longer than a pixel.
    # Halving first keeps the differences finite.
    half_edges = np.diff(vertices / 2, axis=0, append=vertices[:1] / 2)
    starts_long_edge = (abs(half_edges) > float(1 / (2 * scale))).any(axis=1)
    is_drawn = starts_long_edge | np.roll(starts_long_edge, 1)
    is_drawn[:: math.ceil(len(vertices) / _MOST_CORNERS)] = True
    return [place(x, y) for x, y in vertices[is_drawn].tolist()]
