"""From whatever holds numbers to an array of rows."""

import contextlib
import reprlib
from collections.abc import Collection, Iterable
from typing import Any

import numpy as np

from ._columns import array_of, columns_of, coordinates_of, geometry_column, in_memory
from ._dates import as_abscissas
from ._exact import FLOAT, INTEGER, exactly, fits_integer, in_either_dtype
from ._refusals import NOT_A_NAME, looks_like_names
from ._types import Array, DType, Shape

# The shape of one row.
NUMBER: Shape = ()
PAIR: Shape = (2,)
TWO_POINTS: Shape = (2, 2)
_ROW_NAMES = {NUMBER: "one value", PAIR: "two numbers", TWO_POINTS: "two points"}

# A float64 holds every integer up to here.
_GAPLESS = 2.0**53

# A key has its version, which is never zero, above so many bits.
_INDEX_BITS = 32


def rows(values: object, shape: Shape, dtype: DType | None = None) -> tuple[Array, bool]:
    """A contiguous array of rows of this shape, and whether `values` was a single row.

    Without a dtype, it is whichever of float64 and int64 holds all values. NaN and the infinities
    may be left in a float64 array, since the compiled code refuses them as it reads.
    """
    array, is_single = shaped(values, shape)
    if array.dtype == object and shape != NUMBER:
        array = array.copy()
        for abscissas in array.reshape(len(array), array[:1].size // 2, 2)[..., 0].T:
            abscissas[:] = as_abscissas(abscissas)
    return in_either_dtype(array) if dtype is None else exactly(array, dtype), is_single


def one_row(values: object, shape: Shape, dtype: DType | None = None) -> Array:
    array, is_single = rows(values, shape, dtype)
    if not is_single:
        raise ValueError(f"expected {_ROW_NAMES[shape]}, not an array of shape {array.shape}")
    return array


def shaped(values: object, shape: Shape) -> tuple[Array, bool]:
    """As `rows`, but in a dtype of the values' own."""
    if shape != NUMBER and looks_like_names(values):
        raise ValueError(f"row 0: expected {_ROW_NAMES[shape]}, not {values!r}; {NOT_A_NAME}")
    array = as_array(values, shape)
    if array.shape == shape:
        return array[np.newaxis], True
    if array.shape == (0,):
        return np.empty((0, *shape), array.dtype if array.dtype.kind in "mM" else FLOAT), False
    if array.ndim == 0 or array.shape[1:] != shape:
        raise ValueError(
            f"row 0: each row must be {_ROW_NAMES[shape]}, but the input has shape {array.shape}"
        )
    return array, False


def as_array(values: Any, shape: Shape) -> Array:
    """An array of any shape. That of a row serves to read geometries, and to word errors."""
    if type(values) is np.ndarray and values.dtype.kind in "fiu":
        return values
    if isinstance(values, list | tuple):
        array = _from_list(values, shape)
    else:
        values = geometry_column(in_memory(values)[0])
        if columns := columns_of(values):
            return _from_columns(columns)
        if isinstance(values, np.ndarray):
            array = np.asarray(values)
        elif hasattr(values, "__array__"):
            array = array_of(values)
        elif isinstance(values, Iterable) and not isinstance(values, str | bytes | dict):
            return as_array(list(values), shape)
        else:
            array = np.asarray(values)
        _refuse_masks(values, array.ndim, shape)
    if array.dtype != object or shape == NUMBER:
        return array
    if array.ndim == 1 and len(array) > 0 and isinstance(array[0], list | tuple | np.ndarray):
        return _from_list(list(array), shape)
    coordinates = coordinates_of(array)
    return array if coordinates is None else coordinates


def _from_list(values: list[Any] | tuple[Any, ...], shape: Shape) -> Array:
    try:
        array = np.asarray(values)
    except np.ma.MaskError:
        raise ValueError("row 0: a value is masked") from None
    except ValueError:
        raise _ragged(values, shape) from None
    _refuse_masks(values, array.ndim, shape)
    # To find one dtype for a list, NumPy rounds large integers, and turns numbers into text.
    kind = array.dtype.kind
    if kind in "USc" or (kind == "f" and array.itemsize >= 8 and (abs(array) >= _GAPLESS).any()):
        return np.asarray(values, dtype=object)
    return array


def _refuse_masks(values: Any, depth: int, shape: Shape) -> None:
    if _has_mask(values, depth):
        is_single = depth <= len(shape)
        row = 0 if is_single else next(i for i, it in enumerate(values) if _has_mask(it, depth))
        raise ValueError(f"row {row}: a value is masked")


def _has_mask(values: Any, depth: int) -> bool:
    """NumPy drops the masks of arrays in a list. It makes NaN of a masked number, though, so the
    last of so many levels of lists need not be searched."""
    if isinstance(values, np.ma.MaskedArray):
        return bool(np.ma.getmaskarray(values).any())
    if depth < 2 or not isinstance(values, list | tuple):
        return False
    if depth == 2 and not any(issubclass(it, np.ma.MaskedArray) for it in set(map(type, values))):
        return False
    return any(_has_mask(row, depth - 1) for row in values)


def _ragged(values: Collection[Any], shape: Shape) -> ValueError:
    def fits(row: Any) -> bool:
        try:
            return bool(np.shape(row) == shape)
        except ValueError:
            return False

    index, row = next(((i, row) for i, row in enumerate(values) if not fits(row)), (0, values))
    return ValueError(f"row {index}: expected {_ROW_NAMES[shape]}, not {reprlib.repr(row)}")


def _from_columns(columns: list[Any]) -> Array:
    """A frame's own conversion would round integers that stand beside floats."""
    arrays = [array_of(column) for column in columns]
    if len(arrays) > 1:
        arrays[0] = as_abscissas(arrays[0])
    if len({array.dtype for array in arrays}) == 1:
        return np.column_stack(arrays)
    for dtype in (FLOAT, INTEGER):
        with contextlib.suppress(ValueError):
            return np.column_stack([exactly(array, dtype) for array in arrays])
    # Times are kept as they are, since `astype` would make integers of some.
    objects = [np.fromiter(array, object, len(array)) for array in arrays]
    return np.column_stack(objects)


def keys_of(keys: object) -> tuple[Array, bool]:
    """Keys as an int64 array, and whether there was a single one."""
    hint = "a point is named by the key that `insert` returned, and not by its coordinates"
    try:
        array, is_single = shaped(keys, NUMBER)
    except ValueError as error:
        raise ValueError(f"{error}; {hint}") from None
    if array.dtype.kind != "i":
        for key in array:
            if isinstance(key, bool | np.timedelta64) or not isinstance(key, int | np.integer):
                raise TypeError(f"a key is an integer, not {key!s:.40}; {hint}")
            if not fits_integer(int(key)):
                raise KeyError(int(key))
    array = array.astype(INTEGER)
    if len(array) == 2 and all(abs(key) < 2**_INDEX_BITS for key in array.tolist()):
        raise KeyError(f"{tuple(array.tolist())} are no keys; {hint}")
    return array, is_single
