"""What all our classes share: a compiled structure, which is copied and pickled with them."""

from __future__ import annotations

import copy
from typing import Any, Self

import numpy as np
from numpy.typing import DTypeLike

from . import _native
from ._exact import FLOAT, INTEGER
from ._types import Array, DType


class Stored:
    def __init__(self, kind: str, dtype: DTypeLike, **options: Any) -> None:
        self._kind = kind
        self._store = _native.Store(kind, np.dtype(dtype).name, **options)
        self._dtype: DType = FLOAT if np.dtype(dtype).kind == "f" else INTEGER

    @property
    def dtype(self) -> DType:
        """The type of the numbers: float64 or int64."""
        return self._dtype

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
