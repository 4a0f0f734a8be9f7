"""Errors that name the row and the cause."""

import reprlib
from collections.abc import Sized

import numpy as np

from ._types import Array, Engine

NOT_A_NAME = 'give the column itself and not its name, as in frame["name"]'


def check_engine(engine: Engine) -> None:
    if engine not in ("auto", "paper", "bridge"):
        raise ValueError(f"engine must be 'auto', 'paper' or 'bridge', not {engine!r}")


def refuse_first(is_bad: Array, values: Array, cause: str) -> None:
    """Raises for the first bad value, if there is one. `cause` has `{}` in the value's place."""
    if is_bad.any():
        place = np.unravel_index(is_bad.argmax(), is_bad.shape)
        raise ValueError(f"row {place[0]}: " + cause.format(_shown(values[place])))


def _shown(value: object) -> str:
    if isinstance(value, int) and value.bit_length() > 200:
        return f"an integer of {value.bit_length()} bits"
    return reprlib.repr(str(value)) if isinstance(value, str) else str(value)


def require_finite(values: Array) -> None:
    if values.dtype.kind == "f" and not (is_finite := np.isfinite(values)).all():
        refuse_first(~is_finite, values, "{} is not a finite number")


def looks_like_names(values: object) -> bool:
    """Whether this could be the name of a column, or a few names."""
    names = values if isinstance(values, list | tuple) else [values]
    return 0 < len(names) <= 3 and all(isinstance(name, str) for name in names)


def require_one_each(name: str, given: object, values: Sized, points: Sized) -> None:
    """`values` is what was read of the argument that was `given`."""
    if len(values) != len(points):
        hint = f"; {NOT_A_NAME}" if looks_like_names(given) else ""
        counts = f"{counted(len(values), 'row', 'rows')}, but there are {len(points)} points"
        raise ValueError(f"`{name}` has {counts}{hint}")


def counted(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"
