"""Envelopes, kinetic heaps and levels against the oracle."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import dynhull
import oracle
from oracle import pairs_and_queries, tuples

WITH_LINES = pairs_and_queries().filter(lambda case: case[1])


def starts_and_lines(pieces):
    assert [piece.end for piece in pieces] == [piece.start for piece in pieces[1:]] + [None]
    return [(piece.start and piece.start.time, piece.line) for piece in pieces]


@pytest.mark.parametrize(
    ("kind", "query", "rank"),
    [
        (dynhull.LowerEnvelope, "min", 0),
        (dynhull.UpperEnvelope, "max", -1),
        (dynhull.KineticHeap, "min", 0),
        (dynhull.KineticMaxHeap, "max", -1),
    ],
)
@given(WITH_LINES)
def test_the_best_line(kind, query, rank, case):
    dtype, lines, others = case
    times = sorted(time for time, _ in others)
    structure = kind(dtype=dtype)
    assert getattr(structure, query)(times[0]) is None
    keys = structure.insert(others + lines)
    structure.remove(keys[: len(others)])
    assert tuples(structure[keys[len(others) :]]) == lines

    expected = [oracle.ranked(lines, time)[rank] for time in times]
    one, many = getattr(structure, query)(times[0]), getattr(structure, query)(times)
    assert one.line == tuple(structure[one.key].tolist()) == expected[0]
    assert tuples(many.line) == tuples(structure[many.key]) == expected
    assert many.value.tolist() == list(map(float, map(oracle.value_at, expected, times)))


@pytest.mark.parametrize("kind", [dynhull.LowerEnvelope, dynhull.UpperEnvelope])
@given(WITH_LINES)
def test_pieces_and_changes(kind, case):
    dtype, lines, others = case
    envelope = kind(lines[:8], dtype=dtype)
    expected = oracle.level(lines[:8], 1 if kind is dynhull.LowerEnvelope else len(envelope))
    keys, pieces = zip(*envelope.pieces(), strict=True)
    assert starts_and_lines(pieces) == expected
    assert tuples(envelope[keys]) == [line for _, line in expected]
    assert [envelope.meet(piece.line).line for piece in pieces] == [it.line for it in pieces]
    for time, _ in others:
        change = envelope.next_change(time)
        later = [(at, oracle.value_at(line, at)) for at, line in expected[1:] if at > time]
        assert ([(change.time, change.value)] if change else []) == later[:1]


@pytest.mark.parametrize(
    ("kind", "query", "rank"),
    [(dynhull.LowerEnvelope, "min", 0), (dynhull.UpperEnvelope, "max", -1)],
)
@given(WITH_LINES)
def test_an_envelope_takes_the_fractions_that_it_gives(kind, query, rank, case):
    dtype, lines = case[0], case[1][:8]
    envelope, ask = kind(lines, dtype=dtype), getattr(kind, query)
    breakpoints = [time for time, _ in oracle.level(lines, len(lines) if rank else 1)[1:]]
    times = [min(breakpoints, default=0) - Fraction(1, 3)]
    while change := envelope.next_change(times[-1]):
        assert change.time > times[-1]
        times.append(change.time)
    assert times[1:] == breakpoints
    expected = [oracle.ranked(lines, time)[rank] for time in times]
    assert [ask(envelope, time).line for time in times] == expected
    many = ask(envelope, times)
    assert tuples(many.line) == tuples(envelope[many.key]) == expected
    assert many.value.tolist() == list(map(float, map(oracle.value_at, expected, times)))
    assert ask(kind(), times) is ask(kind(), times[0]) is kind().next_change(times[0]) is None


@given(WITH_LINES, st.data())
def test_levels(case, data):
    lines = case[1][:8]
    k = data.draw(st.integers(1, len(lines)))
    assert starts_and_lines(dynhull.k_level(lines, k)) == oracle.level(lines, k)


def test_a_line_that_misses_touches_or_cuts_an_envelope():
    roof = dynhull.LowerEnvelope([(1, 0), (-1, 8)])
    assert roof.meet((0, 5)) is None
    assert [end.time for end in roof.meet((0, 4))[1:]] == [4, 4]
    assert (roof.meet((2, 0)).start, roof.meet((2, 0)).end.time) == (None, 0)


@pytest.mark.parametrize("times", [[3, 1], [1, 3], [3, float("nan")], [4, 3], 1])
def test_a_refused_time_leaves_a_heap_where_it_was(times):
    heap = dynhull.KineticHeap([(1, 0)])
    assert heap.time is None
    heap.min(2)
    with pytest.raises(ValueError, match=r"^row \d: "):
        heap.min(times)
    assert heap.time == 2


@pytest.mark.parametrize("k", [0, -1, 3, 10**30])
def test_there_is_no_such_level(k):
    with pytest.raises(ValueError, match="k must be from 1"):
        dynhull.k_level([(1, 0), (2, 0)], k)
