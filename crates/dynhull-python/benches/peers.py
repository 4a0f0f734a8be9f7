"""Times dynhull beside shapely and scipy, on the same input, and fails if their answers differ."""

import argparse
import importlib.metadata
import math
import time
from collections.abc import Callable, Iterator
from typing import Any, Literal, NamedTuple

import numpy as np
import shapely
from scipy.spatial import ConvexHull

import dynhull

SEED = 1
MILLION = 1_000_000
WINDOW = 500
Engine = Literal["paper", "bridge"]


class Row(NamedTuple):
    job: str
    peer: str
    seconds: float
    peer_seconds: float
    target: int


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
    (ours, rows), (theirs, polygon) = timer.race(
        lambda: dynhull.convex_hull(points), lambda: shapely.convex_hull(line)
    )
    require(shapely.Polygon(points[rows]).equals(polygon), "convex_hull")
    peer = "shapely, of a line string that is already made"
    yield Row("`convex_hull` of a million points", peer, ours, theirs, 5)


def rolling(timer: Timer, engine: Engine) -> Iterator[Row]:
    walk = np.random.default_rng(SEED).normal(size=(20_000, 2)).cumsum(axis=0)
    windows = np.lib.stride_tricks.sliding_window_view(walk, WINDOW, axis=0).transpose(0, 2, 1)
    (ours, measures), (theirs, areas) = timer.race(
        lambda: dynhull.rolling(walk, WINDOW, engine=engine),
        lambda: shapely.area(shapely.convex_hull(shapely.linestrings(windows))),
    )
    require(np.allclose(measures.area[WINDOW - 1 :], areas, rtol=1e-9), "rolling")
    peer = "shapely, vectorised over the windows"
    yield Row(f"`rolling`, size {WINDOW}, a row", peer, ours / len(walk), theirs / len(areas), 20)


def locate(timer: Timer, engine: Engine) -> Iterator[Row]:
    random = np.random.default_rng(SEED)
    hull = dynhull.DynamicHull(random.normal(size=(100_000, 2)), engine=engine)
    queries = random.uniform(-5, 5, (MILLION, 2))
    polygon, (x, y) = shapely.geometry.shape(hull), queries.T.copy()
    shapely.prepare(polygon)
    (ours, signs), (theirs, is_inside) = timer.race(
        lambda: hull.locate(queries), lambda: shapely.contains_xy(polygon, x, y)
    )
    require(np.array_equal(signs == 1, is_inside), "locate")
    yield Row("`locate` of a million points", "prepared `shapely.contains_xy`", ours, theirs, 1)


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
    parser.add_argument("--engine", choices=["paper", "bridge"], default="paper")
    parser.add_argument("--repeats", type=int, default=7, help="take the best of so many runs")
    parser.add_argument("--cpu", action="store_true", help="count CPU time, for a busy machine")
    options = parser.parse_args()
    timer = Timer(max(options.repeats, 1), time.process_time if options.cpu else time.perf_counter)

    names = ["dynhull", "numpy", "scipy", "shapely"]
    print(", ".join(f"{name} {importlib.metadata.version(name)}" for name in names), end="\n\n")
    print("| Job | dynhull | Peer | Its time | Times as fast | Target |\n|---|--:|---|--:|--:|--:|")
    for section in (static_hull, rolling, locate, updates):
        for row in section(timer, options.engine):
            ratio = row.peer_seconds / row.seconds
            verdict = f"{row.target}" if ratio >= row.target else f"{row.target}, missed"
            times = f"{duration(row.seconds)} | {row.peer} | {duration(row.peer_seconds)}"
            print(f"| {row.job} | {times} | {ratio:.1f} | {verdict} |", flush=True)


if __name__ == "__main__":
    main()
