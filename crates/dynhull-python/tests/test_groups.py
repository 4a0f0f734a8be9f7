"""Labels, the hull of each group, and the stops of each group's track."""

from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

import dynhull
import oracle
from oracle import close, pairs_and_queries

BOX = [(0, 0), (4, 0), (0, 3), (4, 3)]
IDS = [2**60 + 1, 2**60 + 2, 2**60 + 1, None]
WORDS = ["a", "b", "a", None]
DAYS = pd.to_datetime(["2026-01-02", "2026-01-01", "2026-01-02", None])


@pytest.mark.parametrize(
    "by",
    [
        *[IDS, iter(IDS), pl.Series(IDS), pl.Series(IDS, dtype=pl.Int128), pa.array(IDS)],
        *[pd.Series(IDS, dtype=it) for it in ("Int64", "UInt64", "int64[pyarrow]")],
        *[pd.Series(IDS, dtype="Int64").astype("category"), pd.Index(IDS, dtype="Int64")],
        *[np.ma.masked_equal([*IDS[:3], 0], 0), list(np.ma.masked_equal([*IDS[:3], 0], 0))],
        *[pd.Series(WORDS, dtype=it) for it in ("string", "category", object)],
        *[pl.Series(WORDS), pl.Series(WORDS, dtype=pl.Categorical), pa.array(WORDS)],
        pa.chunked_array([pa.array(WORDS).dictionary_encode()]),
        pa.array(WORDS).dictionary_encode("encode"),
        *[DAYS, DAYS.tz_localize("UTC"), pl.from_pandas(DAYS), DAYS.to_numpy("M8[s]")],
        [pl.Series(IDS), np.zeros(4)],
        pl.DataFrame({"id": IDS, "share": [0.5] * 4}).to_struct(),
        pd.DataFrame({"word": ["a", "a", "a", "b"], "share": [np.nan, 1, np.nan, 1]}),
    ],
)
def test_labels_stay_apart_beside_a_missing_one(by):
    table = dynhull.hulls(BOX, by=by, measures=["rows"])
    assert [rows.tolist() for rows in table["rows"]] == [[0, 2], [1], [3]]
    assert len(pd.DataFrame(table)) == len(pl.DataFrame(table)) == 3


@pytest.mark.parametrize(
    "by",
    [
        [None, np.nan, pd.NA, pd.NaT],
        [np.datetime64("NaT", "s"), np.float32("nan"), float("nan"), np.ma.masked],
        *[np.full(4, np.nan), np.full(4, "NaT", "M8[s]"), pl.Series([None, np.nan, None, np.nan])],
    ],
)
def test_missing_labels_are_one_group(by):
    assert dynhull.rolling(BOX, 4, by=by).vertices.tolist() == [1, 2, 3, 4]


def test_rows_under_another_index_earn_a_warning():
    frame = pd.DataFrame(BOX).assign(group=list("aaab"), time=range(4))
    dynhull.hulls(frame[[0, 1]], by=frame["group"])
    with pytest.warns(UserWarning, match="index of `by`") as said:
        table = dynhull.hulls(frame[[0, 1]], by=frame["group"][::-1])
    assert (table["group"].tolist(), said[0].filename) == (["b", "a"], __file__)
    with pytest.warns(UserWarning, match="index of `by` is not that of `times`"):
        dynhull.rolling(BOX, times=frame["time"], span=1, by=frame["group"][::-1])


def groups_of(labels):
    return {it: [row for row, own in enumerate(labels) if own == it] for it in labels}


@given(pairs_and_queries(), st.sampled_from([100, 95, 50, 1]), st.data())
def test_the_hull_of_each_group(case, percent, data):
    points = case[1] + case[2]
    labels = data.draw(st.lists(st.integers(0, 2), min_size=len(points), max_size=len(points)))
    measures, groups = [*oracle.MEASURES, "rows"], groups_of(labels)
    table = dynhull.hulls(points, np.array(labels), measures=measures, percent=percent)
    assert table.pop("group").tolist() == list(groups)
    members = [[points[row] for row in rows] for rows in groups.values()]
    kept = [oracle.nearest_share(group, percent) for group in members]
    for found, rows, group, share in zip(
        table.pop("rows"), groups.values(), members, kept, strict=True
    ):
        assert found.tolist() == [rows[group.index(vertex)] for vertex in oracle.hull(share)]
    oracle.assert_table(table, list(map(oracle.measures, members, kept)))


def test_frames_are_groups_of_one_size():
    frames = np.random.default_rng(8).normal(size=(600, 10, 2))
    table = dynhull.hulls(frames)
    expected = dynhull.hulls(frames.reshape(-1, 2), by=np.arange(6000) // 10)
    assert list(table) == ["vertices", "area", "perimeter", "diameter", "width"]
    assert all(np.array_equal(column, expected[name]) for name, column in table.items())
    rows = dynhull.hulls(frames.tolist(), measures="rows")["rows"]
    assert all(map(np.array_equal, rows, map(dynhull.convex_hull, frames)))
    frames[3, 4, 1] = np.nan
    with pytest.raises(ValueError, match=r"row 34: nan .* groups of 10"):
        dynhull.hulls(frames)


def test_no_rows():
    assert dynhull.hulls([])["area"].tolist() == [0]
    assert dynhull.hulls(np.empty((2, 0, 2)), percent=50)["vertices"].tolist() == [0, 0]
    assert np.isnan(dynhull.hulls([], measures="fit")["fit"]).all()
    stops = dynhull.stops([], [], diameter=1, duration="1h", by=[])
    for table in (dynhull.hulls([], by=[]), dynhull.hulls(np.empty((0, 5, 2))), stops):
        assert {len(column) for column in table.values()} == {0}


STEPS = st.tuples(st.integers(-3, 3), st.integers(-3, 3), st.integers(0, 2), st.integers(0, 1))


@given(
    st.lists(STEPS, min_size=1, max_size=40),
    st.sampled_from([0, 2.5, 5]),
    st.integers(0, 4),
    st.sampled_from([1, 0.1]),
)
def test_the_stops_of_each_group(steps, limit, duration, scale):
    sums, labels = np.cumsum(steps, axis=0), [step[3] for step in steps]
    track, times = sums[:, :2] * scale, sums[:, 2] * scale
    limit, duration = limit * scale, duration * scale
    table = dynhull.stops(track, times, diameter=limit, duration=duration, by=labels)
    expected = sorted(
        (rows[first : last + 1], label)
        for label, rows in groups_of(labels).items()
        for first, last in oracle.stops(track[rows].tolist(), times[rows].tolist(), limit, duration)
    )
    assert list(table) == ["group", "first", "last", "duration", "diameter", "x", "y"]
    for found, (rows, label) in zip(zip(*table.values(), strict=True), expected, strict=True):
        held = oracle.tuples(track[rows])
        mean = [close(sum(map(Fraction, axis)) / len(held)) for axis in zip(*held, strict=True)]
        span = times[rows[-1]] - times[rows[0]]
        assert found == (label, rows[0], rows[-1], span, close(oracle.diameter(held)), *mean)


def test_a_stop_lasts_a_timedelta():
    times = np.datetime64("2026-05-01T08:00") + np.array([0, 5, 6, 10])
    table = dynhull.stops(BOX, times, diameter=4, duration="5min")
    assert pl.DataFrame(table)["duration"].to_list() == [pd.Timedelta("5min")]
    assert len(dynhull.stops(BOX, times, diameter=4, duration="5min 1ns")["first"]) == 0


def test_a_duration_that_its_dtype_cannot_hold_is_refused():
    ticks = np.array([-(2**62), 0, 1, 2**62 + 5])
    for times, duration in ((ticks, 1), (ticks.astype("datetime64[ns]"), "1s")):
        with pytest.raises(ValueError, match="row 0: this stop lasts longer"):
            dynhull.stops(BOX, times, diameter=5, duration=duration)


@pytest.mark.parametrize("bad", [-1, np.nan, np.inf, None, "far"])
@pytest.mark.parametrize("name", ["diameter", "duration"])
def test_a_bad_limit_is_named(name, bad):
    with pytest.raises((ValueError, TypeError), match=name):
        dynhull.stops(BOX, range(4), **{"diameter": 1, "duration": 1, name: bad})


@pytest.mark.parametrize("percent", [0, -5, 100.5, np.nan])
def test_a_bad_percent(percent):
    with pytest.raises(ValueError, match="percent must be"):
        dynhull.hulls(BOX, percent=percent)
