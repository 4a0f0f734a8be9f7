"""Labels, and the groups of rows that they make. All missing labels are one more group."""

from collections.abc import Sized
from typing import Any, NamedTuple

import numpy as np

from ._columns import array_of, columns_of
from ._convert import NUMBER, shaped
from ._dates import portable
from ._types import Array, Integers


def labels_of(by: Any) -> Array:
    """One label for each row. That of a row of several columns is a tuple."""
    is_list_of_columns = isinstance(by, list) and all(map(_is_column, by))
    if columns := (by if is_list_of_columns else columns_of(by)):
        arrays = [array_of(column) for column in columns]
        if len(arrays) == 1:
            return arrays[0]
        if len(set(map(len, arrays))) > 1:
            raise ValueError("the columns of `by` have different numbers of rows")
        # `tolist` would make integers of some times.
        values = (it if it.dtype.kind in "mM" else it.tolist() for it in arrays)
        return np.fromiter(zip(*values, strict=True), object)
    if hasattr(by, "__array__"):
        by = array_of(by)
    elif np.iterable(by) and not isinstance(by, str | bytes | dict):
        # NumPy would make text of every label in a list that has some text.
        by = np.fromiter((None if it is np.ma.masked else it for it in by), object)
    return shaped(by, NUMBER)[0]


def _is_column(values: object) -> bool:
    has_length = hasattr(values, "to_numpy") and isinstance(values, Sized)
    return has_length or (type(values) is np.ndarray and values.ndim == 1)


def narrowed(labels: Array) -> Array:
    """Labels from a list are objects, which polars does not take for numbers."""
    if labels.dtype == object and set(map(type, labels)) in ({int}, {float}, {bool}):
        narrow = np.array(labels.tolist())
        return narrow if type(narrow.item(0)) is type(labels[0]) else labels
    return portable(labels)


class Groups(NamedTuple):
    order: Integers
    """The row numbers, group by group and ascending in each."""
    sizes: Integers

    @staticmethod
    def of(labels: Array) -> "Groups":
        if labels.dtype == object:
            labels = _codes_of(labels)
        order = np.argsort(labels, kind="stable")
        labels = labels[order]
        # NaN and NaT equal nothing, and are sorted last.
        is_last = (labels[:-1] != labels[1:]) & (labels[:-1] == labels[:-1])
        ends = np.flatnonzero(np.append(is_last, True)[: len(labels)]) + 1
        return Groups(order.astype(np.int64, copy=False), np.diff(ends, prepend=0).astype(np.int64))

    @property
    def first_rows(self) -> Integers:
        return np.asarray(self.order[self.sizes.cumsum() - self.sizes])

    @property
    def last_rows(self) -> Integers:
        return np.asarray(self.order[self.sizes.cumsum() - 1])


def _codes_of(labels: Array) -> Array:
    """A number for each distinct label, in the narrowest dtype, which sorts fastest."""
    objects = labels.tolist()
    numbers: dict[object, int] = {}
    codes = {it: numbers.setdefault(_canonical(it), len(numbers)) for it in dict.fromkeys(objects)}
    return np.fromiter(map(codes.get, objects), np.min_scalar_type(len(numbers)), len(objects))


def _canonical(label: object) -> object:
    """None for NaN, NaT and pandas' NA, none of which is equal to itself."""
    if isinstance(label, tuple):
        return tuple(map(_canonical, label))
    is_equal: object = label == label
    return label if is_equal is True or is_equal is np.True_ else None
