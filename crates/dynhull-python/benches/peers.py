"""Times dynhull beside its peers, on the same input, and fails if their answers differ."""

import argparse
import importlib.metadata
import math
import time
from collections.abc import Callable, Iterator
from typing import Any, Literal, NamedTuple

import geopandas
import movingpandas
import numpy as np
import pandas as pd
import shapely
from scipy.spatial import ConvexHull

import dynhull

SEED = 1
MILLION = 1_000_000
WINDOW = 500
Engine = Literal["auto", "paper", "bridge"]


class Row(NamedTuple):
    job: str
    peer: str
    seconds: float
    peer_seconds: float
    target: float | None


class Timer(NamedTuple):
    repeats: int
    clock: Callable[[], float]

    def once(self, work: Callable[[], Any]) -> tuple[float, Any]:
        start = self.clock()
        answer = work()
        return self.clock() - start, answer

    def race(self, *contenders: Callable[[], Any]) -> list[tuple[float, Any]]:
        """The best time of each, and its answer. They take turns, so that noise hits all alike."""
        rounds = [[self.once(work) for work in contenders] for _ in range(self.repeats)]
        return [min(runs, key=lambda run: run[0]) for runs in zip(*rounds, strict=True)]


def require(condition: Any, job: str) -> None:
    if not condition:
        raise SystemExit(f"error: the peer's answer to `{job}` differs from ours")


def static_hull(timer: Timer, _: Engine) -> Iterator[Row]:
    points = np.random.default_rng(SEED).random((MILLION, 2))
    line = shapely.linestrings(points)
    (ours, rows), (theirs, polygon), (summing, _) = timer.race(
        lambda: dynhull.convex_hull(points), lambda: shapely.convex_hull(line), points.sum
    )
    require(shapely.Polygon(points[rows]).equals(polygon), "convex_hull")
    peer = "shapely, of a line string that is already made"
    yield Row("`convex_hull` of a million points", "one pass, `points.sum()`", ours, summing, 0.25)
    yield Row("the same", peer, ours, theirs, 5)


def rolling(timer: Timer, engine: Engine) -> Iterator[Row]:
    walk = np.random.default_rng(SEED).normal(size=(20_000, 2)).cumsum(axis=0)
    windows = np.lib.stride_tricks.sliding_window_view(walk, WINDOW, axis=0).transpose(0, 2, 1)
    (ours, measures), (theirs, areas) = timer.race(
        lambda: dynhull.rolling(walk, WINDOW, engine=engine),
        lambda: shapely.area(shapely.convex_hull(shapely.linestrings(windows))),
    )
    require(np.allclose(measures.area[WINDOW - 1 :], areas, rtol=1e-9), "rolling")
    peer = "shapely, vectorised over the windows"
    yield Row(f"`rolling`, size {WINDOW}, a row", peer, ours / len(walk), theirs / len(areas), 150)


def queries(timer: Timer, engine: Engine) -> Iterator[Row]:
    random = np.random.default_rng(SEED)
    hull = dynhull.DynamicHull(random.normal(size=(100_000, 2)), engine=engine)
    queries = random.uniform(-5, 5, (MILLION, 2))
    polygon, (x, y) = shapely.geometry.shape(hull), queries.T.copy()
    shapely.prepare(polygon)
    (ours, signs), (theirs, is_inside) = timer.race(
        lambda: hull.locate(queries), lambda: shapely.contains_xy(polygon, x, y)
    )
    require(np.array_equal(signs == 1, is_inside), "locate")
    yield Row("`locate` of a million points", "prepared `shapely.contains_xy`", ours, theirs, 5)

    few = queries[:200_000]
    geometries = shapely.points(few)
    (ours, lengths), (theirs, expected) = timer.race(
        lambda: hull.distance(few), lambda: shapely.distance(polygon, geometries)
    )
    require(np.allclose(lengths, expected, rtol=1e-9), "distance")
    peer = "`shapely.distance`, of points that are already made"
    yield Row("`distance` of 200,000 points", peer, ours, theirs, 3)


def frames(timer: Timer, _: Engine) -> Iterator[Row]:
    points = np.random.default_rng(SEED).random((100_000, 10, 2))
    (ours, table), (theirs, areas) = timer.race(
        lambda: dynhull.hulls(points, measures=["area"]),
        lambda: shapely.area(shapely.convex_hull(shapely.linestrings(points))),
    )
    require(np.allclose(table["area"], areas, rtol=1e-9), "hulls")
    yield Row("The areas of 100,000 frames of ten points", "shapely, vectorised", ours, theirs, 3)


def stops(timer: Timer, _: Engine) -> Iterator[Row]:
    """A vehicle rests and drives in turn. The peer's definition of a stop is not quite ours, so the
    rests are tight and the drives fast, and both definitions find the same."""
    random = np.random.default_rng(SEED)
    is_driving = np.arange(4000) % 200 >= 100
    track = (is_driving[:, np.newaxis] * (150.0, 90.0)).cumsum(axis=0)
    track += random.uniform(-5, 5, track.shape)
    times = pd.date_range("2026-05-01", periods=len(track), freq="10s")
    frame = geopandas.GeoDataFrame(geometry=shapely.points(track), index=times, crs=32632)
    detector = movingpandas.TrajectoryStopDetector(movingpandas.Trajectory(frame, 1))
    (ours, table), (theirs, ranges) = timer.race(
        lambda: dynhull.stops(track, times, diameter=50, duration="5min"),
        lambda: detector.get_stop_time_ranges(50, pd.Timedelta("5min")),
    )
    found = list(zip(times[table["first"]], times[table["last"]], strict=True))
    require(found and found == [(it.t_0, it.t_n) for it in ranges], "stops")
    peer = "movingpandas, of a trajectory that is already made"
    yield Row("`stops`, a row", peer, ours / len(track), theirs / len(track), None)


def single_calls(timer: Timer, engine: Engine) -> Iterator[Row]:
    """What one call costs is mostly that of crossing into the library, so we are our own peer."""
    random = np.random.default_rng(SEED)
    first = random.random((10_000, 2))
    hull, envelope = dynhull.DynamicHull(first, engine=engine), dynhull.LowerEnvelope(first)
    pairs = [(x, y) for x, y in random.random((10_000, 2)).tolist()]
    directions = [(x - 0.5, y - 0.5) for x, y in pairs]
    *ours, (theirs, _) = timer.race(
        lambda: [hull.locate(pair) for pair in pairs],
        lambda: [hull.extreme(direction) for direction in directions],
        lambda: [envelope.min(time) for time, _ in directions],
        lambda: [hull.remove(hull.insert(pair)) for pair in pairs],  # type: ignore[func-returns-value]
    )
    for name, (seconds, _) in zip(["locate", "extreme", "min"], ours, strict=True):
        peer = "one `insert` and one `remove`"
        yield Row(f"One `{name}`", peer, seconds / len(pairs), theirs / len(pairs), 0.5)


def updates(timer: Timer, engine: Engine) -> Iterator[Row]:
    """scipy's time grows with the number of points, so the hull is kept small."""
    random = np.random.default_rng(SEED)
    first, added = random.random((10_000, 2)), random.random((1000, 2))
    pairs = [tuple(pair) for pair in added.tolist()]

    def one_round() -> list[float]:
        hull, peer = dynhull.DynamicHull(first, engine=engine), ConvexHull(first, incremental=True)
        inserting, keys = timer.once(lambda: [hull.insert(pair) for pair in pairs])
        adding, _ = timer.once(lambda: [peer.add_points([pair]) for pair in pairs])
        require(math.isclose(hull.area, peer.volume), "insert")
        removing, _ = timer.once(lambda: list(map(hull.remove, keys)))
        inserting_rows, _ = timer.once(lambda: [hull.insert(row) for row in added])
        return [inserting, inserting_rows, removing, adding]

    *ours, theirs = np.min([one_round() for _ in range(timer.repeats)], axis=0) / len(added)
    jobs = ["`insert` of one tuple", "`insert` of one row of an array", "`remove` of one key"]
    for job, seconds in zip(jobs, ours, strict=True):
        yield Row(job, "scipy's `add_points`", seconds, theirs, 200)


def duration(seconds: float) -> str:
    return f"{seconds * 1e3:.3g} ms" if seconds >= 1e-3 else f"{seconds * 1e6:.3g} µs"


def main() -> None:
    parser = argparse.ArgumentParser(prog="cargo xtask bench python", description=__doc__)
    parser.add_argument("--engine", choices=["auto", "paper", "bridge"], default="auto")
    parser.add_argument("--repeats", type=int, default=7, help="take the best of so many runs")
    parser.add_argument("--cpu", action="store_true", help="count CPU time, for a busy machine")
    options = parser.parse_args()
    timer = Timer(max(options.repeats, 1), time.process_time if options.cpu else time.perf_counter)

    names = ["dynhull", "movingpandas", "numpy", "scipy", "shapely"]
    print(", ".join(f"{name} {importlib.metadata.version(name)}" for name in names), end="\n\n")
    print("| Job | dynhull | Peer | Its time | Times as fast | Target |\n|---|--:|---|--:|--:|--:|")
    for section in (static_hull, queries, rolling, frames, stops, single_calls, updates):
        for row in section(timer, options.engine):
            ratio = row.peer_seconds / row.seconds
            verdict = f"{row.target or ''}" + (", missed" if ratio < (row.target or 0) else "")
            times = f"{duration(row.seconds)} | {row.peer} | {duration(row.peer_seconds)}"
            print(f"| {row.job} | {times} | {float(f'{ratio:.3g}'):,g} | {verdict} |", flush=True)


if __name__ == "__main__":
    main()
