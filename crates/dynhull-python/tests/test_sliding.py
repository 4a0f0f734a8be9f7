"""A window over a stream answers as a hull of its points does."""

import copy
import datetime
import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import dynhull
from oracle import close, pairs_and_queries

BOX = [(0, 0), (4, 0), (0, 3), (4, 3)]


@given(pairs_and_queries(), st.integers(1, 8), st.integers(0, 14))
def test_every_query_is_that_of_a_hull(case, size, cut):
    dtype, points, queries = case
    window = dynhull.SlidingHull(size, dtype=dtype)
    numbers = [*window.push(points[:cut]), *map(window.push, points[cut:])]
    hull = dynhull.DynamicHull(points[-size:], dtype=dtype)
    assert numbers == list(range(len(points)))
    assert window.keys.tolist() == numbers[-size:]
    assert [points[key] for key in window.vertex_keys] == list(map(tuple, hull.vertices.tolist()))
    for name in ["points", "vertices", "diameter_ends", "rectangle"]:
        assert np.array_equal(getattr(window, name), getattr(hull, name))
    assert (window.area, window.perimeter) == (close(hull.area), close(hull.perimeter))
    for name in ["diameter", "width", "support", "resistance", "fit"]:
        assert getattr(window, name) == getattr(hull, name)
    for name in ["locate", "extreme", "neighbors", "tangents", "nearest"]:
        ours, theirs = getattr(window, name), getattr(hull, name)
        assert ours(queries + points).tolist() == theirs(queries + points).tolist()
        assert np.array_equal(ours(queries[0]), theirs(queries[0]))


def test_the_first_point_is_a_vertex_like_any_other():
    window = dynhull.SlidingHull()
    window.push(BOX)
    assert window.extreme((-1, -1), keys=True) == 0
    assert window.neighbors([(4, 0), (1, 1)], keys=True).tolist() == [[0, 3], [None, None]]


TIMES = st.sampled_from([0, 1, 2.5, 3, 0.1, 0.3, 2**60, 2.0**60, 2**60 + 1, 2**60 + 3, 1e19])


@given(st.lists(TIMES, max_size=10), st.sampled_from([0.2, 1, 2.5, 3, 2**60, np.inf]))
def test_integers_and_floats_are_times_of_one_exact_clock(times, span):
    window, times = dynhull.SlidingHull(span=span), sorted(times)
    for row, now in enumerate(times):
        window.push((row, 0), now)
        ages = [Fraction(now) - Fraction(time) for time in times[: row + 1]]
        assert len(window) == sum(age < span for age in ages)


def test_dates_may_come_in_any_type_and_unit():
    window = dynhull.SlidingHull(span=datetime.timedelta(hours=1))
    window.push(BOX[:2], np.array(["2026-05-01T08:00", "2026-05-01T08:10"], "M8[m]"))
    window.push(BOX[2], pd.Timestamp("2026-05-01 10:59:59.999999999", tz="Europe/Paris"))
    assert window.area == 6
    window.advance(datetime.datetime(2026, 5, 1, 9))
    assert window.keys.tolist() == [1, 2]
    window.push(BOX[3], datetime.datetime(2026, 5, 1, 9, 10))
    assert window.keys.tolist() == [2, 3]
    with pytest.raises(ValueError, match="NaT is not a time"):
        window.push(BOX[3], pd.NaT)
    window.push(BOX[0], np.datetime64("3000"))
    assert window.keys.tolist() == [4]


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        (((1, 1), 4), ValueError, "row 0: .* go back"),
        ((BOX, [6, 99, 98, 99]), ValueError, "row 2: .* go back"),
        (((1, 1), float("nan")), ValueError, "row 0: nan"),
        (([(1, 1), (np.inf, 0)], [99, 99]), ValueError, "row 1: "),
        ((BOX, [99]), ValueError, "`time` has 1 row"),
        (((1, 1),), TypeError, "takes a time"),
        (((1, 1), np.datetime64("2026")), TypeError, "must be a timedelta"),
    ],
)
def test_a_refused_push_changes_nothing(arguments, error, message):
    window = dynhull.SlidingHull(span=10)
    window.push((0, 0), 5)
    with pytest.raises(error, match=message):
        window.push(*arguments)
    assert (window.push((1, 1), 5), len(window)) == (1, 2)


def test_misuse():
    for call, error in [
        (lambda: dynhull.SlidingHull(0), ValueError),
        (lambda: dynhull.SlidingHull(span=0), ValueError),
        (lambda: dynhull.SlidingHull(2, span=2), TypeError),
        (lambda: dynhull.SlidingHull(2).push((0, 0), 5), TypeError),
        (lambda: dynhull.SlidingHull(2).advance(5), TypeError),
        (lambda: dynhull.SlidingHull(2).pop(), IndexError),
        (lambda: dynhull.SlidingHull(span=2).pop(), TypeError),
        (lambda: dynhull.SlidingHull(span="2s").push((0, 0), 5), TypeError),
    ]:
        with pytest.raises(error):
            call()


def samples():
    """Windows of the last three rows of `BOX`, each with the time of a next row."""
    by_size, by_time = dynhull.SlidingHull(3), dynhull.SlidingHull(span=2.5, dtype="int64")
    by_date, dates = dynhull.SlidingHull(span="3s"), np.arange(4).astype("M8[s]")
    by_size.push(BOX)
    by_time.push(BOX, range(4))
    by_date.push(BOX, dates)
    return [(by_size, None), (by_time, 4), (by_date, datetime.datetime(1970, 1, 1, 0, 0, 4))]


def assert_goes_on_alone(twin, original, time):
    assert (repr(twin), twin.push((8, 3), time)) == (repr(original), 4)
    assert (twin.keys.tolist(), twin.area) == ([2, 3, 4], 0)
    assert (original.keys.tolist(), original.area) == ([1, 2, 3], 6)


@pytest.mark.parametrize("duplicate", [copy.copy, lambda it: pickle.loads(pickle.dumps(it))])
def test_a_duplicate_goes_on_alone(duplicate):
    for original, time in samples():
        assert_goes_on_alone(duplicate(original), original, time)


def test_the_first_pickles_of_windows_load():
    """The file is `samples()`. It is never written again."""
    stored = pickle.loads((Path(__file__).parent / "stored" / "windows.pickle").read_bytes())
    for (twin, time), (original, _) in zip(stored, samples(), strict=True):
        assert_goes_on_alone(twin, original, time)
