"""From whatever holds numbers to a contiguous float64 or int64 array, without rounding."""

import contextlib
import math
import reprlib
from collections.abc import Collection, Iterable, Sized
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]
DType: TypeAlias = np.dtype[Any]
Shape: TypeAlias = tuple[int, ...]
Engine: TypeAlias = Literal["paper", "bridge"]
Values: TypeAlias = ArrayLike | Iterable[Any]

FLOAT: DType = np.dtype(np.float64)
INTEGER: DType = np.dtype(np.int64)

# The shape of one row.
NUMBER: Shape = ()
PAIR: Shape = (2,)
TWO_POINTS: Shape = (2, 2)
_ROW_NAMES = {NUMBER: "one value", PAIR: "two numbers", TWO_POINTS: "two points"}

# A float64 holds every integer up to here.
_GAPLESS = 2.0**53


def check_engine(engine: Engine) -> None:
    if engine not in ("paper", "bridge"):
        raise ValueError(f"engine must be 'paper' or 'bridge', not {engine!r}")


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
    refuse_first(~np.isfinite(values), values, "{} is not a finite number")


def rows(values: Values, shape: Shape, dtype: DType | None = None) -> tuple[Array, bool]:
    """An array of rows of this shape, and whether `values` was a single row.

    Without a dtype, it is whichever of the two holds all values. NaN and the infinities may be
    left in a float64 array, since the compiled code refuses them as it reads.
    """
    array, is_single = shaped(values, shape)
    if dtype is not None:
        return _exactly(array, dtype), is_single
    first, second = (INTEGER, FLOAT) if array.dtype.kind in "iu" else (FLOAT, INTEGER)
    try:
        return _exactly(array, first), is_single
    except ValueError:
        with contextlib.suppress(ValueError):
            return _exactly(array, second), is_single
        raise


def one_row(values: Values, shape: Shape, dtype: DType | None = None) -> Array:
    array, is_single = rows(values, shape, dtype)
    if not is_single:
        raise ValueError(f"expected {_ROW_NAMES[shape]}, not an array of shape {array.shape}")
    return array


def shaped(values: Values, shape: Shape) -> tuple[Array, bool]:
    """As `rows`, but in a dtype of the values' own."""
    array = _as_array(values, shape)
    is_single = array.shape == shape
    if is_single:
        array = array[np.newaxis]
    elif array.shape == (0,):
        array = np.empty((0, *shape), FLOAT)
    elif array.ndim == 0 or array.shape[1:] != shape:
        raise ValueError(
            f"row 0: each row must be {_ROW_NAMES[shape]}, but the input has shape {array.shape}"
        )
    if isinstance(values, np.ma.MaskedArray):
        refuse_first(np.ma.getmaskarray(values).reshape(array.shape), array, "a value is masked")
    return array, is_single


def _as_array(values: Any, shape: Shape) -> Array:
    if isinstance(values, np.ndarray):
        return np.asarray(values)
    if hasattr(values, "columns") and len(values.columns) > 0:
        return _from_frame(values)
    if hasattr(values, "__array__"):
        return np.asarray(values)
    if isinstance(values, Iterable) and not isinstance(values, list | tuple | str | bytes | dict):
        values = list(values)
    try:
        array = np.asarray(values)
    except ValueError:
        raise _ragged(values, shape) from None
    # To find one dtype for a list, NumPy rounds large integers, and turns numbers into text.
    kind = array.dtype.kind
    if kind in "USc" or (kind == "f" and array.itemsize >= 8 and (abs(array) >= _GAPLESS).any()):
        return np.asarray(values, dtype=object)
    return array


def _ragged(values: Collection[Any], shape: Shape) -> ValueError:
    def fits(row: Any) -> bool:
        try:
            return bool(np.shape(row) == shape)
        except ValueError:
            return False

    index, row = next(((i, row) for i, row in enumerate(values) if not fits(row)), (0, values))
    return ValueError(f"row {index}: expected {_ROW_NAMES[shape]}, not {reprlib.repr(row)}")


def _from_frame(frame: Any) -> Array:
    """Reads column by column, since a frame's own conversion rounds integers beside floats."""
    if hasattr(frame, "iloc"):
        columns = [frame.iloc[:, index] for index in range(len(frame.columns))]
    else:
        columns = frame.get_columns() if hasattr(frame, "get_columns") else frame.columns
    arrays = [np.asarray(column) for column in columns]
    if len({array.dtype for array in arrays}) == 1:
        return np.column_stack(arrays)
    for dtype in (FLOAT, INTEGER):
        with contextlib.suppress(ValueError):
            return np.column_stack([_exactly(array, dtype) for array in arrays])
    # Times are kept as they are, since `astype` would make integers of some.
    objects = [np.fromiter(array, object, len(array)) for array in arrays]
    return np.column_stack(objects)


def _exactly(array: Array, dtype: DType) -> Array:
    if array.dtype == dtype and array.flags.c_contiguous and array.flags.aligned:
        return array
    inexact = f"{dtype} cannot hold {{}} exactly"
    if array.dtype.kind not in "biuf":
        numbers = np.array([_as_number(value) for value in array.flat], object)
        numbers = numbers.reshape(array.shape)
        refuse_first(numbers == None, array, "{} is not a finite number")  # noqa: E711
        fits = _fits_float if dtype == FLOAT else _fits_integer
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


def _as_number(value: Any) -> int | float | Fraction | None:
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


def _fits_integer(number: int | float | Fraction) -> bool:
    return -(2**63) <= number < 2**63 and int(number) == number


def keys_of(keys: Values) -> tuple[Array, bool]:
    """Keys as an int64 array, and whether there was a single one."""
    array, is_single = shaped(keys, NUMBER)
    if array.dtype.kind != "i":
        for key in array:
            if isinstance(key, bool | np.timedelta64) or not isinstance(key, int | np.integer):
                raise TypeError(f"a key is an integer that `insert` returned, not {key!r}")
            if not _fits_integer(int(key)):
                raise KeyError(int(key))
    return array.astype(INTEGER), is_single


def require_one_each(name: str, values: Sized, points: Sized) -> None:
    if len(values) != len(points):
        raise ValueError(f"`{name}` has {len(values)} rows, but there are {len(points)} points")
