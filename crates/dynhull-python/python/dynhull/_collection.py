"""What hulls, envelopes and heaps have in common: pairs of numbers under keys."""

from __future__ import annotations

from collections.abc import Iterator
from typing import overload

import numpy as np

from ._convert import PAIR, keys_of, rows
from ._stored import Stored
from ._types import Array, Integers, Key, Pair, Values


class Collection(Stored):
    """A multiset of points, or of lines as (slope, intercept), each under a key."""

    @property
    def keys(self) -> Integers:
        """All live keys. In a hull or an envelope, they are in order of insertion until the
        first removal.

        >>> hull = dynhull.DynamicHull([(5, 1), (2, 3)])
        >>> hull[hull.keys].tolist()
        [[5.0, 1.0], [2.0, 3.0]]
        """
        return self._store.items()[0]

    @overload
    def insert(self, pairs: Pair, /) -> int: ...
    @overload
    def insert(self, pairs: Values, /) -> Integers: ...
    def insert(self, pairs: Values, /) -> int | Integers:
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
        if (key := self._store.insert_plain(pairs)) is not None:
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

    def __iter__(self) -> Iterator[int]:
        """The keys that are live now."""
        keys: list[int] = self.keys.tolist()
        return iter(keys)

    def __contains__(self, key: Key) -> bool:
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
