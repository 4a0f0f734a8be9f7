"""What hulls, envelopes and heaps have in common: pairs of numbers under keys."""

import copy
from collections.abc import Iterator
from typing import Any, Self

import numpy as np
from numpy.typing import DTypeLike

from . import _native
from ._convert import FLOAT, INTEGER, PAIR, Array, DType, Values, keys_of, rows


class Collection:
    """A multiset of points, or of lines as (slope, intercept), each under a key."""

    def __init__(self, kind: str, pairs: Values | None, dtype: DTypeLike) -> None:
        self._kind = kind
        self._store = _native.Store(kind, np.dtype(dtype).name)
        self._dtype: DType = FLOAT if np.dtype(dtype).kind == "f" else INTEGER
        if pairs is not None:
            self.insert(pairs)

    @property
    def dtype(self) -> DType:
        """The type of the numbers: float64 or int64."""
        return self._dtype

    @property
    def keys(self) -> Array:
        """All live keys. In a hull or an envelope, they are in order of insertion until the
        first removal.

        >>> hull = dynhull.DynamicHull([(5, 1), (2, 3)])
        >>> hull[hull.keys].tolist()
        [[5.0, 1.0], [2.0, 3.0]]
        """
        return self._store.items()[0]

    def insert(self, pairs: Values, /) -> Any:
        """Adds one pair and returns its key, an int; or many, and returns an array of keys.

        A batch goes in whole or not at all. A value that `dtype` cannot hold exactly, NaN, an
        infinity or a wrong shape is a ValueError that names the row.

        >>> hull = dynhull.DynamicHull(dtype="int64")
        >>> hull[hull.insert((1, 2))].tolist()
        [1, 2]
        >>> hull.insert([(3, 4), (5, 6.5)])
        Traceback (most recent call last):
        ValueError: row 1: int64 cannot hold 6.5 exactly
        >>> len(hull)
        1
        """
        if type(pairs) is np.ndarray and pairs.shape == PAIR and pairs.dtype.kind in "fiu":
            key = self._store.insert_plain(pairs.tolist())
        else:
            key = self._store.insert_plain(pairs)
        if key is not None:
            return key
        array, is_single = rows(pairs, PAIR, self._dtype)
        keys = self._store.insert(array)
        return int(keys[0]) if is_single else keys

    def remove(self, keys: Values, /) -> None:
        """Removes one key or many: all of them, or none.

        A key that is not live, or that is given twice, is a KeyError.

        >>> hull = dynhull.DynamicHull()
        >>> keys = hull.insert([(0, 0), (1, 0), (0, 1)])
        >>> hull.remove(keys[:2])
        >>> [key in hull for key in keys]
        [False, False, True]
        """
        is_plain = type(keys) is int or type(keys) is np.int64
        if not (is_plain and self._store.remove_plain(keys)):  # type: ignore[arg-type]
            self._store.remove(keys_of(keys)[0])

    def clear(self) -> None:
        """Removes everything. The old keys stay invalid."""
        self._store.clear()

    def copy(self) -> Self:
        """An independent copy, in which the same keys are valid.

        >>> hull = dynhull.DynamicHull([(0, 0)])
        >>> other = hull.copy()
        >>> other.remove(hull.keys)
        >>> len(hull), len(other)
        (1, 0)
        """
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), _store=self._store.copy())
        return twin

    def __copy__(self) -> Self:
        return self.copy()

    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        twin = memo[id(self)] = self.copy()
        vars(twin).update(copy.deepcopy(self._user_attributes(), memo))
        return twin

    def __len__(self) -> int:
        return len(self._store)

    def __iter__(self) -> Iterator[int]:
        """The keys that are live now."""
        keys: list[int] = self.keys.tolist()
        return iter(keys)

    def __contains__(self, key: int | np.integer[Any]) -> bool:
        """Whether a key is live."""
        if not isinstance(key, int | np.integer):
            raise TypeError("`in` takes a key; to ask where a point is, use a hull's `locate`")
        try:
            self[key]
        except KeyError:
            return False
        return True

    def __getitem__(self, keys: Values) -> Array:
        """The pair of one key, or those of many. KeyError for a key that is not live."""
        array, is_single = keys_of(keys)
        numbers = self._store.get(array)[1]
        return numbers if is_single else numbers.reshape(-1, 2)

    def __getstate__(self) -> dict[str, Any]:
        # This is stored data: every later release must read these entries.
        return {
            "kind": self._kind,
            "dtype": self._dtype.name,
            "stored": self._store.stored(),
            "attributes": self._user_attributes(),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._store = _native.Store(state["kind"], state["dtype"], state["stored"])
        self._kind, self._dtype = state["kind"], np.dtype(state["dtype"])
        vars(self).update(state["attributes"])

    def _user_attributes(self) -> dict[str, Any]:
        own = ("_kind", "_dtype", "_store")
        return {name: value for name, value in vars(self).items() if name not in own}

    def _pairs(self) -> Array:
        return self._store.items()[1].reshape(-1, 2)


def counted(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"
