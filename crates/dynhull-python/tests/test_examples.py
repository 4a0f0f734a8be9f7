"""The examples in the docstrings and in the manual give what they show."""

import doctest
import re
from pathlib import Path

import numpy as np
import pytest

import dynhull
import dynhull.dask

ROOT = Path(__file__).parents[3]


def docstring_examples():
    """By object and not by module, since the public classes name `dynhull` as their module."""
    public = [getattr(it, name) for it in (dynhull, dynhull.dask) for name in it.__all__]
    classes = {base for it in public if isinstance(it, type) for base in it.__mro__}
    members = [it for base in classes for it in (base, *vars(base).values())]
    texts = {it.__doc__ for it in (dynhull, *public, *members) if isinstance(it.__doc__, str)}
    return sorted(text for text in texts if ">>>" in text and "dynhull." in text)


def assert_examples_hold(text):
    names = {"dynhull": dynhull, "np": np}
    examples = doctest.DocTestParser().get_doctest(text, names, "example", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted > 0) == (0, True)


@pytest.mark.parametrize("text", docstring_examples(), ids=lambda text: text[:40])
def test_a_docstring(text):
    assert_examples_hold(text)


def test_no_docstring_is_overlooked():
    sources = [path.read_text("utf-8") for path in Path(dynhull.__file__).parent.glob("*.py")]
    assert "".join(docstring_examples()).count(">>>") == "".join(sources).count(">>>")


@pytest.mark.parametrize("page", ["docs/python.md", "docs/shards.md"])
def test_the_manual(page):
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)
    assert_examples_hold("\n".join(blocks))
