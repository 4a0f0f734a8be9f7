"""Several threads, the GIL, Ctrl-C and forks."""

import _thread
import contextlib
import os
import signal
import subprocess
import sys
import threading
import time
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


LONG_CALLS = {
    "convex_hull": dynhull.convex_hull,
    "convex_layers": dynhull.convex_layers,
    "rolling": lambda points: dynhull.rolling(points, size=500),
    "hulls": lambda points: dynhull.hulls(points, percent=95),
    "stops": lambda points: dynhull.stops(points, np.arange(len(points)), diameter=1, duration=1),
    "k_level": lambda points: dynhull.k_level(points, len(points) // 2),
    "distance": lambda points: dynhull.DynamicHull(CIRCLE[:999]).distance(points * 2),
}


def long_input(call):
    """What is long without optimisation is over at once with it, so the size is found by trial."""
    points = CIRCLE[:5000]
    while True:
        start = time.process_time()
        call(points)
        if time.process_time() - start > 0.1:
            return points
        points = np.resize(CIRCLE, (2 * len(points), 2))


@pytest.mark.parametrize("name", LONG_CALLS)
def test_ctrl_c_ends_a_long_call(name):
    points = long_input(LONG_CALLS[name])
    with ctrl_c_inside(name):
        LONG_CALLS[name](points)


def in_a_child(work):
    """Whether a forked child finds this true. One that hangs is ended by the alarm."""
    if (child := os.fork()) == 0:
        try:
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.alarm(60)
            os._exit(0 if work() else 1)
        finally:
            os._exit(2)
    return os.waitpid(child, 0)[1] == 0


forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
with_threads = pytest.mark.filterwarnings("ignore:.*fork")


@forks
@with_threads
def test_a_child_that_is_forked_just_after_ctrl_c_finds_the_hull_whole():
    hull, batch = dynhull.DynamicHull(), long_input(dynhull.DynamicHull)
    with ctrl_c_inside("insert"):
        hull.insert(batch)
    assert in_a_child(lambda: len(hull) == 0 and len(hull.insert(batch[:5000])) == 5000)
    assert len(hull.insert(batch[:5000])) == len(hull)


@forks
@with_threads
def test_a_child_that_is_forked_beside_a_busy_thread_finds_the_hull_whole():
    hull, batch, is_done = dynhull.DynamicHull(CIRCLE[:3]), CIRCLE[:5000], threading.Event()

    def churn():
        while not is_done.is_set():
            hull.remove(hull.insert(batch))

    with ThreadPoolExecutor(1) as pool:
        job = pool.submit(churn)
        try:
            assert all(in_a_child(lambda: len(hull) in (3, 5003)) for _ in range(4))
        finally:
            is_done.set()
        job.result()


@forks
@with_threads
def test_results_do_not_depend_on_the_threads_and_a_child_has_them_too():
    points = np.random.default_rng(7).normal(size=(600_000, 2))
    hull = dynhull.DynamicHull(points[:100])

    def results():
        areas = dynhull.hulls(points[:200_000].reshape(-1, 50, 2), measures="area")["area"]
        return np.concatenate([dynhull.convex_hull(points), hull.locate(points), areas])

    expected, before = results(), dynhull.set_max_threads(1)
    try:
        assert np.array_equal(results(), expected)
    finally:
        assert dynhull.set_max_threads(before) == 1
    assert in_a_child(lambda: np.array_equal(results(), expected))
    with pytest.raises(ValueError, match="at least 1"):
        dynhull.set_max_threads(0)


def test_the_environment_limits_the_threads():
    command = [sys.executable, "-c", "import dynhull; print(dynhull.set_max_threads(None))"]
    environment = os.environ | {"DYNHULL_MAX_THREADS": "3"}
    assert subprocess.check_output(command, env=environment, text=True).strip() == "3"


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
