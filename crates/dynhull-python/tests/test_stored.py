"""Pickles and copies keep keys valid, and pickles of earlier releases load."""

import copy
import pickle
from pathlib import Path

import pytest

import dynhull

PAIRS = [(0, 0), (4, 0), (9, 9), (1, 1), (0, 3)]
KINDS = {
    "paper": dynhull.DynamicHull,
    "bridge": lambda **options: dynhull.DynamicHull(engine="bridge", **options),
    "auto": lambda **options: dynhull.DynamicHull(engine="auto", **options),
    "lower": dynhull.LowerEnvelope,
    "upper": dynhull.UpperEnvelope,
    "min": dynhull.KineticHeap,
    "max": dynhull.KineticMaxHeap,
}
CASES = [(kind, dtype) for kind in KINDS for dtype in ("float64", "int64")]


def sample(kind, dtype):
    """A structure of `PAIRS` without the third, and the keys of all five."""
    structure = KINDS[kind](dtype=dtype)
    keys = structure.insert(PAIRS).tolist()
    structure.remove(keys[2])
    if kind in ("min", "max"):
        getattr(structure, kind)(-2)
    return structure, keys


def assert_is_sample(structure, keys, kind, dtype):
    assert repr(structure) == repr(sample(kind, dtype)[0])
    assert [key in structure for key in keys] == [True, True, False, True, True]
    assert structure[keys[:2] + keys[3:]].tolist() == [[0, 0], [4, 0], [1, 1], [0, 3]]
    if kind in ("min", "max"):
        assert structure.time == -2
    if kind in ("paper", "bridge", "auto"):
        assert structure.vertex_keys.tolist() == [keys[0], keys[1], keys[4]]
    elif kind in ("lower", "min"):
        assert structure.min(1).key == keys[0]
    else:
        assert structure.max(1).key == keys[1]
    assert structure.insert((9, 9)) not in keys


@pytest.mark.parametrize(("kind", "dtype"), CASES)
@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda it: pickle.loads(pickle.dumps(it))]
)
def test_a_duplicate_is_independent_and_has_the_same_keys(kind, dtype, duplicate):
    original, keys = sample(kind, dtype)
    original.names = {keys[0]: "origin"}
    twin = duplicate(original)
    assert twin.names == original.names
    assert (twin.names is original.names) == (duplicate is copy.copy)
    assert_is_sample(twin, keys, kind, dtype)
    assert_is_sample(original, keys, kind, dtype)


@pytest.mark.parametrize(("kind", "dtype"), [case for case in CASES if case[0] != "auto"])
def test_the_pickles_of_the_first_release_load(kind, dtype):
    """The file has `sample(*case)` for each case. It is never written again."""
    stored = pickle.loads((Path(__file__).parent / "stored" / "0.1.0.pickle").read_bytes())
    assert_is_sample(*stored[kind, dtype], kind, dtype)


@pytest.mark.parametrize(("kind", "dtype"), CASES)
def test_a_damaged_or_later_form_is_refused(kind, dtype):
    structure, _ = sample(kind, dtype)
    state = structure.__getstate__()
    stored = state["stored"]
    assert stored[0] == 1, "the form begins with its version"
    for bad in (b"\x02" + stored[1:], stored + b"\0", *(stored[:n] for n in range(len(stored)))):
        with pytest.raises(ValueError, match="damaged, or was written by a later release"):
            structure.__setstate__({**state, "stored": bad})
    assert len(structure) == 4
