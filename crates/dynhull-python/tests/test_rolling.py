"""Windows by size, by time and by group."""

import datetime
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

import dynhull
import oracle
from oracle import close, pairs_and_queries

# Every point is a vertex, so the number of vertices is the number of rows in the window.
PARABOLA = [(x, x * x) for x in range(5)]
MINUTES = np.array([0, 5, 10, 15, 40])
TIMES = np.datetime64("2026-03-29T00:55") + MINUTES


def one_each(points, values):
    return st.lists(values, min_size=len(points), max_size=len(points))


def assert_measures(result, windows):
    rings = [oracle.hull(window) for window in windows]
    assert result.vertices.tolist() == [len(ring) for ring in rings]
    assert result.area.tolist() == [close(oracle.area(ring)) for ring in rings]
    assert result.perimeter.tolist() == [close(oracle.perimeter(ring)) for ring in rings]


@given(pairs_and_queries(), st.sampled_from([1, 2, 3, 6, 10**30]), st.data())
def test_by_size_and_group(engine, case, size, data):
    points = case[1]
    labels = data.draw(one_each(points, st.sampled_from([1, "1", None])))
    for by in (None, labels):
        group = by or [0] * len(points)
        so_far = [[j for j in range(i + 1) if group[j] == group[i]] for i in range(len(points))]
        windows = [[points[j] for j in rows[-size:]] for rows in so_far]
        assert_measures(dynhull.rolling(points, size, by=by, engine=engine), windows)


@given(pairs_and_queries(), st.sampled_from([0.1, 0.25, 1, 2.5, 2**64, np.inf]), st.data())
def test_by_time(engine, case, span, data):
    points = case[1]
    times = sorted(data.draw(one_each(points, data.draw(st.sampled_from(oracle.NUMBERS))[1])))
    windows = [
        [points[j] for j in range(i + 1) if Fraction(now) - Fraction(times[j]) < span]
        for i, now in enumerate(times)
    ]
    assert_measures(dynhull.rolling(points, times=times, span=span, engine=engine), windows)


@given(pairs_and_queries(), st.integers(1, 6))
def test_every_measure(engine, case, size):
    points = case[1]
    table = dynhull.rolling(points, size, measures=oracle.MEASURES, engine=engine)
    windows = [points[: end + 1][-size:] for end in range(len(points))]
    oracle.assert_table(table, list(map(oracle.measures, windows)))


def test_the_engines_give_the_same_digits():
    walk = np.random.default_rng(3).normal(size=(1500, 2)).cumsum(axis=0)
    default = dynhull.rolling(walk, 100)
    for engine in ("paper", "bridge"):
        assert np.array_equal(dynhull.rolling(walk, 100, engine=engine), default)


def test_columns_come_as_they_are_asked_for():
    table = dynhull.rolling(PARABOLA, 3, by=list("ababa"), measures=["fit", "vertices", "fit"])
    assert list(table) == ["fit", "fit_slope", "fit_error", "vertices"]
    assert pl.DataFrame(table)["vertices"].to_list() == [1, 1, 2, 2, 3]
    assert list(dynhull.rolling(PARABOLA, 3, measures="width")) == ["width"]


def test_a_random_walk_agrees_with_shapely(engine):
    walk = np.random.default_rng(3).normal(size=(5000, 2)).cumsum(axis=0)
    windows = np.lib.stride_tricks.sliding_window_view(walk, 50, axis=0).transpose(0, 2, 1)
    hulls = shapely.convex_hull(shapely.linestrings(windows))
    result = dynhull.rolling(walk, size=50, engine=engine)
    assert np.array_equal(result.vertices[49:], shapely.get_num_coordinates(hulls) - 1)
    assert np.allclose(result.area[49:], shapely.area(hulls), rtol=1e-9)
    assert np.allclose(result.perimeter[49:], shapely.length(hulls), rtol=1e-9)


# The clocks of this zone go forward between the first two times.
ZONED = pd.DatetimeIndex(TIMES, tz="UTC").tz_convert("Europe/Paris")


@pytest.mark.parametrize(
    "times",
    [
        *[TIMES, TIMES.astype(">M8[ns]"), TIMES.tolist(), TIMES - TIMES[0], pd.Series(TIMES)],
        *[ZONED, pd.Series(ZONED), list(ZONED), list(ZONED.to_pydatetime())],
        pl.Series(TIMES.astype("M8[us]")).dt.replace_time_zone("UTC"),
    ],
)
def test_times_and_spans_of_every_type(times):
    def counts(span):
        return dynhull.rolling(PARABOLA, times=times, span=span).vertices.tolist()

    for span in (np.timedelta64(10, "m"), datetime.timedelta(minutes=10), pd.Timedelta("10min")):
        assert counts(span) == [1, 2, 2, 2, 1]
    for span in ("10min", "10m", "600 seconds", "9min 60s", "9.5m30000ms"):
        assert counts(span) == [1, 2, 2, 2, 1]
    assert counts("10min1ns") == [1, 2, 3, 3, 1]
    assert counts(pd.Timedelta("10min") + pd.Timedelta(1, "ns")) == [1, 2, 3, 3, 1]
    assert counts(datetime.timedelta.max) == [1, 2, 3, 4, 5]


def test_months_are_their_first_days():
    months = np.arange("2026-01", "2026-06", dtype="datetime64[M]")
    result = dynhull.rolling(PARABOLA, times=months, span=np.timedelta64(31, "D"))
    assert result.vertices.tolist() == [1, 1, 2, 1, 2]


@pytest.mark.parametrize(
    "by",
    [
        np.array([7, 2, 7, 2, 7]),
        np.array([np.nan, 2, np.nan, 2, np.nan]),
        pd.Series(list("babab"), dtype="category"),
        pd.Series([None, "a", None, "a", None]),
        pl.Series(list("babab")),
        [(1, 2), (2, 1), (1, 2), (2, 1), (1, 2)],
    ],
)
def test_each_label_has_its_own_time(by):
    result = dynhull.rolling(PARABOLA, times=[10, 0, 11, 5, 12], span=3, by=by)
    assert result.vertices.tolist() == [1, 1, 2, 1, 3]


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({}, TypeError, "either"),
        ({"size": 2, "span": 1}, TypeError, "either"),
        ({"times": MINUTES}, TypeError, "either"),
        ({"size": 2.5}, TypeError, "integer"),
        ({"size": "24h"}, TypeError, "could be a `span`"),
        ({"size": 0}, ValueError, "at least 1"),
        ({"size": 2, "engine": "other"}, ValueError, "engine"),
        ({"size": 2, "by": [1, 2]}, ValueError, "`by` has 2 rows"),
        ({"size": 2, "by": "column"}, ValueError, "`by` has 1 row.*column itself"),
        ({"times": "time", "span": 1}, ValueError, "column itself"),
        ({"size": 2, "by": pl.col("g")}, TypeError, "column itself"),
        ({"size": 2, "measures": ["rows"]}, ValueError, "no measure 'rows'"),
        ({"size": 2, "measures": ["fit"], "lonlat": True}, ValueError, "with `lonlat`"),
        ({"times": MINUTES[1:], "span": 1}, ValueError, "`times` has 4 rows"),
        ({"times": MINUTES, "span": 0}, ValueError, "greater than zero"),
        ({"times": MINUTES, "span": np.nan}, ValueError, "greater than zero"),
        ({"times": MINUTES / 2, "span": 2**53 + 1}, ValueError, "exactly"),
        ({"times": MINUTES, "span": datetime.timedelta(1)}, TypeError, "must be a number"),
        ({"times": TIMES, "span": 5}, TypeError, "must be a timedelta"),
        ({"times": TIMES, "span": [5]}, TypeError, "a number or a timedelta"),
        ({"times": MINUTES, "span": "5min"}, TypeError, "must be a number"),
        ({"times": TIMES, "span": "0s"}, ValueError, "greater than zero"),
        *[
            ({"times": TIMES, "span": it}, ValueError, "cannot read")
            for it in ("", "5", "1M", "-1h")
        ],
        ({"times": TIMES, "span": np.timedelta64(1, "M")}, ValueError, "no fixed length"),
        ({"times": TIMES.astype(str), "span": 1}, ValueError, "row 0: the times are text"),
        ({"times": [0, 1, np.nan, 3, 4], "span": 1}, ValueError, "row 2: nan"),
        ({"times": [*TIMES[:4], np.datetime64("NaT", "m")], "span": 1}, ValueError, "row 4: NaT"),
        ({"times": [5, 0, 6, 1, 2], "span": 1, "by": list("ababa")}, ValueError, "row 4: .* row 2"),
    ],
)
def test_wrong_arguments(options, error, message):
    with pytest.raises(error, match=message):
        dynhull.rolling(PARABOLA, **options)


def test_a_bad_point_is_named_by_its_row_in_the_input():
    with pytest.raises(ValueError, match=r"^row 1: "):
        dynhull.rolling([(0, 0), (np.nan, 0), (1, 1)], size=2, by=[2, 1, 2])
