"""Dask gives the results of one machine, whatever the chunks, and also when a worker dies."""

import os
import subprocess
import sys

import dask
import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from dask.callbacks import Callback
from distributed import Client, LocalCluster
from hypothesis import given, settings
from hypothesis import strategies as st

import dynhull
from oracle import MEASURES, pairs_and_queries

RANDOM = np.random.default_rng(6)
WALK = RANDOM.normal(size=(2000, 2)).cumsum(axis=0)
FRAME = pd.DataFrame(
    {
        "x": WALK[:, 0],
        "y": (10 * WALK[:, 1]).astype(np.int64),
        "time": pd.to_datetime(RANDOM.integers(0, 9, 2000).cumsum(), unit="s", utc=True),
        "bus": RANDOM.choice(["a", "b", "c", "rare"], 2000, p=[0.6, 0.3, 0.095, 0.005]),
    }
)


def here(lazy):
    return dask.compute(lazy, scheduler="synchronous")[0]


def assert_same(found, expected):
    for ours, theirs in zip(found, expected, strict=True):
        assert ours.dtype == theirs.dtype
        assert np.array_equal(ours, theirs)


@settings(max_examples=20)
@given(pairs_and_queries(), st.integers(1, 6), st.data())
def test_any_chunks_give_the_same_results(case, extent, data):
    dtype, points, more = case
    points = np.array(points + more, dtype)
    cuts = sorted(data.draw(st.lists(st.integers(0, len(points)), max_size=12)))
    lazy = da.from_array(points, chunks=(tuple(np.diff([0, *cuts, len(points)]).tolist()), (1, 1)))
    assert_same([here(dynhull.dask.convex_hull(lazy))], [points[dynhull.convex_hull(points)]])

    digits = st.lists(st.integers(0, 2), min_size=len(points), max_size=len(points))
    by = data.draw(st.none() | digits)
    times = np.cumsum(data.draw(digits)) * data.draw(st.sampled_from([1, 0.7]))
    for options in ({"size": extent}, {"times": times, "span": extent}):
        found = here(dynhull.dask.rolling(lazy, by=by, **options))
        assert_same(found, dynhull.rolling(points, by=by, **options))


def test_columns_are_brought_into_the_chunks_of_the_points():
    points, times = da.from_array(WALK, chunks=300), np.arange(2000) // 3
    found = dynhull.dask.rolling(points, times=da.from_array(times, chunks=170), span=150)
    assert found.area.chunks == points.chunks[:1]
    assert_same(here(found), dynhull.rolling(WALK, times=times, span=150))


def test_chunks_of_unknown_size():
    points = da.from_array(WALK, chunks=300)
    found = dynhull.dask.rolling(points[points[:, 0] > WALK[:, 0].mean()], size=400)
    assert_same(here(found), dynhull.rolling(WALK[WALK[:, 0] > WALK[:, 0].mean()], size=400))


def assert_same_table(found, expected):
    found = here(found)
    assert list(found) == list(expected)
    for name, column in expected.items():
        assert len(found[name]) == len(column)
        assert all(map(np.array_equal, found[name], column)), name


@settings(max_examples=20)
@given(pairs_and_queries(), st.integers(1, 5), st.sampled_from([100, 60]), st.data())
def test_any_chunks_give_the_same_tables(case, chunk, percent, data):
    points = np.array(case[1] + case[2], case[0])
    lazy, count = da.from_array(points, chunks=chunk), len(points)
    by = data.draw(
        st.none() | st.lists(st.sampled_from([1, "a", None]), min_size=count, max_size=count)
    )
    options = {"by": by, "measures": [*MEASURES, "rows"], "percent": percent}
    assert_same_table(dynhull.dask.hulls(lazy, **options), dynhull.hulls(points, **options))
    options = {"size": 4, "by": by, "measures": ["diameter", "fit"]}
    assert_same_table(dynhull.dask.rolling(lazy, **options), dynhull.rolling(points, **options))


def test_frames_and_the_globe():
    frames = WALK.reshape(-1, 10, 2)
    options = {"measures": ["area", "rows"]}
    found = dynhull.dask.hulls(da.from_array(frames, chunks=(70, 4, 1)), **options)
    assert_same_table(found, dynhull.hulls(frames, **options))
    track, options = WALK / 100, {"by": FRAME["bus"], "measures": ["area"], "lonlat": True}
    lazy = da.from_array(track, chunks=700)
    assert_same_table(dynhull.dask.hulls(lazy, **options), dynhull.hulls(track, **options))
    assert_same_table(
        dynhull.dask.rolling(lazy, 9, **options), dynhull.rolling(track, 9, **options)
    )


@pytest.mark.parametrize("is_sorted_by_dask", [False, True])
def test_a_slice_of_a_frame(is_sorted_by_dask):
    frame = FRAME.assign(row=np.arange(2000))
    lazy = (
        dd.from_pandas(frame[::-1].reset_index(drop=True), npartitions=6).set_index("row")
        if is_sorted_by_dask
        else dd.from_pandas(frame, npartitions=6)
    )
    lazy, frame = lazy.loc[400:1500], frame.loc[400:1500]
    found = here(dynhull.dask.convex_hull(lazy[["x", "y"]]))
    assert np.array_equal(found, dynhull.DynamicHull(frame[["x", "y"]]).vertices)
    found = dynhull.dask.rolling(lazy[["x", "y"]], 50, by=lazy["bus"])
    assert_same(here(found), dynhull.rolling(frame[["x", "y"]], 50, by=frame["bus"]))


def test_a_shuffled_frame_keeps_its_rows():
    """Each group lies on a line of its own, so a row that is torn apart makes an area."""
    x = np.arange(3000.0)
    frame = pd.DataFrame({"x": x, "y": x * (x % 7), "g": x % 7, "z": x % 11}, index=np.zeros(3000))
    lazy = dd.from_pandas(frame, npartitions=6, sort=False).shuffle("z")
    # A shuffle may give one order twice by luck. This never does.
    lazy = lazy.map_partitions(lambda part: part.sample(frac=1))
    points = lazy[["x", "y"]]
    assert dynhull.DynamicHull(points).area == dynhull.DynamicHull(frame[["x", "y"]]).area
    assert not dynhull.hulls(points, by=lazy["g"])["area"].any()
    assert not dynhull.dask.hulls(points, by=lazy["g"])["area"].compute().any()


def test_integers_that_only_int64_holds():
    frame = pd.DataFrame({"t": [1, 2**60 + 2, 2**60 + 3], "p": [1.0, 5.0, 3.0]})
    found = here(dynhull.dask.convex_hull(dd.from_pandas(frame, npartitions=3)))
    assert found.tolist() == [[1, 1], [2**60 + 3, 3], [2**60 + 2, 5]]


def test_only_the_columns_that_are_used_are_read(tmp_path):
    dd.from_pandas(FRAME.assign(other=1.5), npartitions=4).to_parquet(tmp_path)
    lazy, seen = dd.read_parquet(tmp_path), set()

    class Watch(Callback):
        def _posttask(self, key, result, *_):
            seen.update(getattr(result, "columns", []))

    windows = dynhull.dask.rolling(lazy[["x", "y"]], 50, by=lazy["bus"])
    assert windows.area.npartitions == lazy.npartitions
    with Watch(), dask.config.set({"optimization.fuse.active": False}):
        found = here(windows)
    assert_same(found, dynhull.rolling(FRAME[["x", "y"]], 50, by=FRAME["bus"]))
    assert "x" in seen
    assert not seen & {"time", "other"}


def test_errors_name_the_chunk_and_its_row():
    points = np.zeros((6, 2))
    with pytest.raises(ValueError, match=r"chunk 1: row 0: .* earlier chunk"):
        here(dynhull.dask.rolling(da.from_array(points, 3), times=[0, 1, 5, 4, 6, 7], span=1))
    points[5, 0] = np.nan
    bad = da.from_array(points, 3)
    for lazy in (dynhull.dask.convex_hull(bad), dynhull.dask.rolling(bad, 2)):
        with pytest.raises(ValueError, match="chunk 1: row 2: "):
            here(lazy)
    with pytest.raises(ValueError, match="3 columns"):
        dynhull.dask.convex_hull(da.zeros((4, 3)))
    with pytest.raises(TypeError, match="Dask array or frame"):
        dynhull.dask.convex_hull(points)


def test_dask_is_optional():
    script = "import sys; sys.modules['dask'] = None; import dynhull; print('in'); dynhull.dask"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout.strip() == "in"
    assert "install dynhull with its extra `dask`" in run.stderr


@pytest.fixture(scope="module")
def client():
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    )
    with cluster, Client(cluster, timeout=300, set_as_default=False) as client:
        yield client


def test_a_frame_on_two_workers(client):
    def jobs(module, frame):
        points, span = frame[["x", "y"]], pd.Timedelta("30min")
        return [
            *module.rolling(points, size=300, by=frame["bus"]),
            *module.rolling(points, times=frame["time"], span=span, by=frame["bus"]),
        ]

    lazy = dd.from_pandas(FRAME, npartitions=11)
    found = [*jobs(dynhull.dask, lazy), dynhull.dask.convex_hull(lazy[["x", "y"]])]
    expected = [*jobs(dynhull, FRAME), dynhull.DynamicHull(FRAME[["x", "y"]]).vertices]
    assert_same(dask.compute(*found, scheduler=client), expected)


def test_a_worker_dies_midway(client, tmp_path):
    grave = tmp_path / "process"

    def load_or_die(block, block_id=None):
        if block_id == (10, 0) and not grave.exists():
            grave.write_text(str(os.getpid()))
            os._exit(1)
        return block

    client.wait_for_workers(2)
    workers = client.run(os.getpid).values()
    points = da.from_array(WALK, chunks=100).map_blocks(load_or_die, meta=WALK[:0])
    found = [dynhull.dask.convex_hull(points), *dynhull.dask.rolling(points, size=250)]
    expected = [WALK[dynhull.convex_hull(WALK)], *dynhull.rolling(WALK, size=250)]
    assert_same(dask.compute(*found, scheduler=client), expected)
    assert int(grave.read_text()) in workers
