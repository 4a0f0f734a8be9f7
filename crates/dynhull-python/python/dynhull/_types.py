"""The names of what goes in and comes out, as signatures show them."""

import datetime
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]
Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]
Signs: TypeAlias = NDArray[np.int8]
Flags: TypeAlias = NDArray[np.bool_]
Masked: TypeAlias = np.ma.MaskedArray[Any, np.dtype[Any]]
DType: TypeAlias = np.dtype[Any]
Shape: TypeAlias = tuple[int, ...]

Number: TypeAlias = float | Fraction | np.number[Any]
Key: TypeAlias = int | np.integer[Any]
Date: TypeAlias = datetime.date | np.datetime64
Span: TypeAlias = Number | np.timedelta64 | datetime.timedelta | str
Time: TypeAlias = Number | Date | np.timedelta64 | datetime.timedelta

# A type checker cannot see an array's shape, so it takes every array for many rows.
Pair: TypeAlias = Sequence[Number] | tuple[Date, Number]
TwoPoints: TypeAlias = Sequence[Pair]
Values: TypeAlias = ArrayLike | Iterable[Any]

Engine: TypeAlias = Literal["auto", "paper", "bridge"]
Table: TypeAlias = dict[str, Any]
