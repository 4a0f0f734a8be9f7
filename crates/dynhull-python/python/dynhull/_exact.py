"""From an array of any dtype to a contiguous float64 or int64 one, without rounding."""

import contextlib
import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from ._refusals import refuse_first, require_finite
from ._types import Array, DType

FLOAT: DType = np.dtype(np.float64)
INTEGER: DType = np.dtype(np.int64)


def in_either_dtype(array: Array) -> Array:
    """In whichever of the two dtypes holds all values."""
    first, second = (INTEGER, FLOAT) if array.dtype.kind in "iu" else (FLOAT, INTEGER)
    try:
        return exactly(array, first)
    except ValueError:
        with contextlib.suppress(ValueError):
            return exactly(array, second)
        raise


def joined(*parts: Array) -> Array:
    """Concatenates without rounding, also where one part holds integers and another floats."""
    is_alike = len({part.dtype.kind for part in parts}) == 1
    return np.concatenate(parts, dtype=None if is_alike else object)


def joined_numbers(*parts: Array) -> Array:
    """Numbers or times in one dtype. A part without rows has no say in which."""
    whole = joined(*([part for part in parts if len(part) > 0] or parts[:1]))
    return in_either_dtype(whole) if whole.dtype == object else whole


def exactly(array: Array, dtype: DType) -> Array:
    if array.dtype == dtype and array.flags.c_contiguous and array.flags.aligned:
        return array
    inexact = f"{dtype} cannot hold {{}} exactly"
    if array.dtype.kind not in "biuf":
        numbers = np.array([as_number(value) for value in array.flat], object)
        numbers = numbers.reshape(array.shape)
        refuse_first(numbers == None, array, "{} is not a finite number")  # noqa: E711
        fits = _fits_float if dtype == FLOAT else fits_integer
        refuse_first(~np.vectorize(fits, [bool])(numbers), array, inexact)
        return numbers.astype(dtype)
    with np.errstate(invalid="ignore", over="ignore"):
        converted = array.astype(dtype, order="C")
        is_same_or_wider = array.dtype.kind == dtype.kind and array.itemsize <= dtype.itemsize
        is_narrow = array.itemsize < 8 and (dtype == FLOAT or array.dtype.kind != "f")
        if not (is_same_or_wider or is_narrow):
            require_finite(array)
            is_changed = converted.astype(array.dtype) != array
            refuse_first(is_changed | _overflows(array, converted), array, inexact)
    return converted


def _overflows(array: Array, converted: Array) -> Array:
    """Where a cast there or back leaves an integer type's range, so that a match proves nothing."""
    overflows: Array
    if converted.dtype == INTEGER and array.dtype.kind == "u":
        overflows = converted < 0
    elif converted.dtype == INTEGER:
        overflows = array.astype(np.promote_types(array.dtype, FLOAT)) >= 2.0**63
    elif array.dtype.kind in "iu":
        overflows = converted >= float(np.iinfo(array.dtype).max)
    else:
        overflows = np.zeros(array.shape, bool)
    return overflows


def as_number(value: Any) -> int | float | Fraction | None:
    """The same value in a type whose comparisons are exact. None unless it is a finite number."""
    if isinstance(value, np.timedelta64):
        return None
    if isinstance(value, int | np.integer | np.bool_):
        return int(value)
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, np.floating | Decimal | Fraction):
        with contextlib.suppress(ValueError, OverflowError):
            return Fraction(*value.as_integer_ratio())
    return None


def _fits_float(number: int | float | Fraction) -> bool:
    try:
        return float(number) == number
    except OverflowError:
        return False


def fits_integer(number: int | float | Fraction) -> bool:
    return -(2**63) <= number < 2**63 and int(number) == number
