"""Slow and plain answers in fractions, and inputs that are hard to get right."""

import itertools
import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import strategies as st

SMALL = st.integers(-3, 3)
NUMBERS = [
    ("float64", SMALL.map(float)),
    ("float64", SMALL.map(lambda step: 0.1 * step)),
    ("float64", SMALL.map(lambda step: 1e15 + step / 8)),
    ("float64", st.floats(-1e100, 1e100).filter(lambda it: it == 0 or abs(it) > 1e-100)),
    ("int64", SMALL),
    ("int64", SMALL.map(lambda step: 2**62 + step)),
    ("int64", st.integers(-(2**63), 2**63 - 1)),
]


@st.composite
def pairs_and_queries(draw):
    """A dtype, and two lists of pairs that it holds."""
    dtype, number = draw(st.sampled_from(NUMBERS))
    pair = st.tuples(number, number)
    return dtype, draw(st.lists(pair, max_size=14)), draw(st.lists(pair, min_size=2, max_size=5))


def close(value):
    return pytest.approx(float(value), rel=1e-12, abs=0)


def tuples(array):
    return None if array is None else [tuple(row) for row in array.tolist()]


def offset(a, b):
    return Fraction(b[0]) - Fraction(a[0]), Fraction(b[1]) - Fraction(a[1])


def cross(a, b, c):
    (x, y), (u, v) = offset(a, b), offset(a, c)
    return x * v - y * u


def dot(a, b, c):
    (x, y), (u, v) = offset(a, b), offset(a, c)
    return x * u + y * v


def root(square):
    return float((Decimal(square.numerator) / square.denominator).sqrt())


def hull(points):
    """By gift wrapping: the next corner has no point to its right, and none beyond it in line."""
    positions = sorted(set(points))
    ring = positions[:1]
    while len(positions) > 1:
        last, best = ring[-1], ring[-1]
        for point in positions:
            turn = cross(last, best, point)
            if turn < 0 or (turn == 0 and dot(last, point, point) > dot(last, best, best)):
                best = point
        if best == ring[0]:
            break
        ring.append(best)
    return ring


def edges(ring):
    return list(zip(ring, ring[1:] + ring[:1], strict=True))


def area(ring):
    return sum(cross(ring[0], a, b) for a, b in edges(ring)) / 2


def perimeter(ring):
    return math.fsum(root(dot(a, b, b)) for a, b in edges(ring))


def diameter(ring):
    return max((root(dot(a, b, b)) for a, b in itertools.combinations(ring, 2)), default=0)


def width(ring):
    if len(ring) < 3:
        return 0
    return root(min(cross(a, b, c) ** 2 / dot(a, b, b) for a, b, c in _with_farthest(ring)))


def _with_farthest(ring):
    return [(a, b, max(ring, key=lambda c, a=a, b=b: cross(a, b, c))) for a, b in edges(ring)]


def squared_distance(a, b, point):
    if dot(a, b, point) > 0 and dot(b, a, point) > 0:
        return cross(a, b, point) ** 2 / dot(a, b, b)
    return min(dot(a, point, point), dot(b, point, point))


def locate(ring, point):
    if any(squared_distance(a, b, point) == 0 for a, b in edges(ring)):
        return 0
    return 1 if ring and all(cross(a, b, point) > 0 for a, b in edges(ring)) else -1


def distance(ring, point):
    if locate(ring, point) >= 0:
        return 0
    return root(min(squared_distance(a, b, point) for a, b in edges(ring)))


def extreme(ring, direction):
    return max(ring, key=lambda vertex: (dot((0, 0), vertex, direction), vertex))


def neighbors(ring, vertex):
    if vertex not in ring:
        return None
    index = ring.index(vertex)
    return [ring[index - 1], ring[(index + 1) % len(ring)]]


def tangents(ring, point):
    return neighbors(hull([*ring, point]), point) if ring and locate(ring, point) < 0 else None


def crossing(ring, start, end):
    is_left = {vertex: cross(start, end, vertex) > 0 for vertex in ring}
    entries = [[a, b] for a, b in edges(ring) if is_left[a] and not is_left[b]]
    exits = [[a, b] for a, b in edges(ring) if is_left[b] and not is_left[a]]
    return entries + exits or None


def layers(points):
    found, layer = {}, 0
    while rest := [point for point in points if point not in found]:
        ring, layer = hull(rest), layer + 1
        found |= {point: layer for point in rest if locate(ring, point) == 0}
    return [found[point] for point in points]


def edge_over(ring, x, is_upper):
    """The slope and the intercept of a chain's edge over x, the right one at a vertex."""
    ends = [sorted(edge) for edge in edges(ring) if (edge[0][0] > edge[1][0]) == is_upper]
    over = [(a, b) for a, b in ends if a[0] <= x <= b[0] and a[0] < b[0]]
    if not over:
        return 0, Fraction((max if is_upper else min)(y for _, y in ring))
    run, rise = offset(*max(over))
    return rise / run, Fraction(max(over)[0][1]) - rise / run * Fraction(max(over)[0][0])


def trend(ring, is_upper):
    return edge_over(ring, (Fraction(min(ring)[0]) + Fraction(max(ring)[0])) / 2, is_upper)


def fit(ring):
    def with_slope(slope):
        heights = [Fraction(y) - slope * Fraction(x) for x, y in ring]
        return slope, (max(heights) + min(heights)) / 2, (max(heights) - min(heights)) / 2

    slopes = [0, *(rise / run for run, rise in itertools.starmap(offset, edges(ring)) if run)]
    return min(map(with_slope, slopes), key=lambda line: (line[2], abs(line[0])))


MEASURES = ["vertices", "area", "perimeter", "diameter", "width", "support", "resistance", "fit"]


def measures(points, kept=None):
    """A row of the columns of `MEASURES`, for the hull of `kept` or else of all points."""
    ring = hull(kept or points)
    row = {
        "vertices": len(ring),
        **{it.__name__: it(ring) for it in (area, perimeter, diameter, width)},
    }
    lines = {"support": trend(ring, False), "resistance": trend(ring, True), "fit": fit(ring)}
    for name, line in lines.items():
        row |= {name: value_at(line, points[-1][0]), f"{name}_slope": line[0]}
    return row | {"fit_error": lines["fit"][2]}


def assert_table(table, rows):
    assert len(table) == 12
    for name, column in table.items():
        assert column.tolist() == [close(row[name]) for row in rows], name


def nearest_share(points, percent):
    mean = [sum(map(Fraction, axis)) / len(points) for axis in zip(*points, strict=True)]
    reach = sorted(dot(mean, it, it) for it in points)[(len(points) - 1) * percent // 100]
    return [it for it in points if dot(mean, it, it) <= reach]


def stops(points, times, limit, duration):
    """The first and the last row of each."""
    found, first = [], 0
    while first < len(points):
        end = first + 1
        while end < len(points) and all(
            dot(points[end], it, it) <= Fraction(limit) ** 2 for it in points[first:end]
        ):
            end += 1
        is_stop = Fraction(times[end - 1]) - Fraction(times[first]) >= duration
        found += [(first, end - 1)] * is_stop
        first = end if is_stop else first + 1
    return found


def value_at(line, time):
    return Fraction(line[0]) * Fraction(time) + Fraction(line[1])


def ranked(lines, time):
    """From the lowest to the highest just after a time."""
    return sorted(lines, key=lambda line: (value_at(line, time), line[0]))


def level(lines, k):
    """The k-th lowest line, as a list of (start, line) in which the first start is None."""
    offsets = (offset(a, b) for a, b in itertools.combinations(lines, 2))
    times = sorted({-rise / run for run, rise in offsets if run})
    pieces = [(None, ranked(lines, min(times, default=0) - 1)[k - 1])]
    for time in times:
        if (line := ranked(lines, time)[k - 1]) != pieces[-1][1]:
            pieces.append((time, line))
    return pieces
