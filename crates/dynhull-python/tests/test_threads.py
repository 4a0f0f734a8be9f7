"""Several threads, the GIL and Ctrl-C."""

import _thread
import contextlib
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import dynhull

ANGLES = np.random.default_rng(4).uniform(0, 2 * np.pi, 100_000)
CIRCLE = np.c_[np.cos(ANGLES), np.sin(ANGLES)]


def test_other_threads_see_a_batch_whole_or_not_at_all(engine):
    hull = dynhull.DynamicHull([(0, 0)], engine=engine)
    batch = np.random.default_rng(5).normal(size=(5000, 2))

    def batches():
        for _ in range(2):
            hull.remove(hull.insert(batch))

    def singles():
        for point in batch[:300]:
            key = hull.insert(point)
            assert hull.locate(point) >= 0
            assert len(hull.keys) % len(batch) in (2, 3)
            hull.remove(key)

    with ThreadPoolExecutor(4) as pool:
        for job in [pool.submit(work) for work in (batches, singles, batches, singles)]:
            job.result()
    assert hull.points.tolist() == [[0, 0]]


@contextlib.contextmanager
def ctrl_c_inside(name, handler=signal.default_int_handler):
    """Has another thread press Ctrl-C during a compiled function, and checks that it was cut short.

    That thread is woken as the function is called, and runs only when the function lets go of the
    GIL. So nothing here depends on how long anything takes, beyond the work being long.
    """
    entered, endings = threading.Event(), []

    def watch(frame, event, function):
        if event.startswith("c_") and function.__name__ == name:
            entered.set() if event == "c_call" else endings.append(event)

    presser = threading.Thread(target=lambda: entered.wait(60) and _thread.interrupt_main())
    old_handler, old_interval = signal.signal(signal.SIGINT, handler), sys.getswitchinterval()
    presser.start()
    sys.setswitchinterval(1000)
    sys.setprofile(watch)
    try:
        with pytest.raises(KeyboardInterrupt):
            yield
    finally:
        sys.setprofile(None)
        sys.setswitchinterval(old_interval)
        presser.join()
        signal.signal(signal.SIGINT, old_handler)
    assert endings == ["c_exception"]


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("convex_hull", lambda: dynhull.convex_hull(np.tile(CIRCLE, (3, 1)))),
        ("convex_layers", lambda: dynhull.convex_layers(CIRCLE)),
        ("rolling", lambda: dynhull.rolling(CIRCLE, size=500)),
        ("k_level", lambda: dynhull.k_level(CIRCLE[:20_000], 10_000)),
        (
            "distance",
            lambda: dynhull.DynamicHull(CIRCLE[:999]).distance(np.tile(CIRCLE * 2, (9, 1))),
        ),
    ],
)
def test_ctrl_c_ends_a_long_call(name, call):
    with ctrl_c_inside(name):
        call()


@pytest.mark.parametrize("count", [0, 3])
def test_an_interrupted_batch_is_taken_back(engine, count):
    hull = dynhull.DynamicHull(CIRCLE[:count], engine=engine)
    batch = np.tile(CIRCLE, (3, 1))
    with ctrl_c_inside("insert"):
        hull.insert(batch)
    assert np.array_equal(hull.points, CIRCLE[:count])


def test_a_signal_handler_may_use_the_hull_that_is_busy():
    hull, sizes = dynhull.DynamicHull(CIRCLE[:3]), []

    def handler(*_):
        sizes.append(len(hull))
        raise KeyboardInterrupt

    with ctrl_c_inside("insert", handler):
        hull.insert(CIRCLE[:40_000])
    assert {*sizes, len(hull)} <= {3, 40_003}
    assert len(sizes) == 1


@pytest.mark.parametrize("dtype", [np.float64, np.int64])
def test_compiled_functions_run_no_python_code_that_could_swallow_ctrl_c(dtype):
    """Python raises a pending Ctrl-C in the next code it runs, even to word a dropped error."""
    points = np.array([(0, 0), (4, 0), (0, 4)], dtype)
    depth, compiled, interpreted = 0, set(), []

    def calls():
        dynhull.convex_hull(points)
        dynhull.convex_layers(points)
        dynhull.rolling(points, size=2)

    def watch(frame, event, function):
        nonlocal depth
        if event == "call" and depth:
            interpreted.append(frame.f_code.co_name)
        elif event.startswith("c_") and function.__module__ == "dynhull._native":
            compiled.add(function.__name__)
            depth += 1 if event == "c_call" else -1

    # The first call loads NumPy's C interface.
    calls()
    sys.setprofile(watch)
    try:
        calls()
    finally:
        sys.setprofile(None)
    assert compiled == {"convex_hull", "convex_layers", "rolling"}
    assert interpreted == []
