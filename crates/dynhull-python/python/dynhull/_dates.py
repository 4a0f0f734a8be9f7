"""Dates and durations of Python, NumPy and pandas, and how many seconds they stand for."""

import datetime
import functools
from fractions import Fraction
from typing import Any

import numpy as np

from ._refusals import refuse_first
from ._types import Array, DType, Floats

_WHOLE_SECONDS_IN = {"W": 604800, "D": 86400, "h": 3600, "m": 60, "s": 1}
_DIGITS_OF = {"ms": 3, "us": 6, "ns": 9, "ps": 12, "fs": 15, "as": 18}
SECONDS_IN = {
    **{unit: Fraction(seconds) for unit, seconds in _WHOLE_SECONDS_IN.items()},
    **{unit: Fraction(1, 10**digits) for unit, digits in _DIGITS_OF.items()},
}


@functools.cache
def seconds_in(dtype: DType) -> Fraction:
    """The length of one tick of a datetime64 or a timedelta64."""
    unit, count = np.datetime_data(dtype)
    if unit not in SECONDS_IN:
        raise ValueError(f"{dtype} has no fixed length; use weeks or a smaller unit")
    return SECONDS_IN[unit] * count


def dates_of(column: Array) -> Array | None:
    """A column as datetime64 in UTC or as timedelta64. None if it holds something else."""
    if column.dtype == object and len(column) > 0 and _as_numpy_time(column[0]) is not None:
        times = [_as_numpy_time(value) for value in column]
        is_unlike = np.array([type(time) is not type(times[0]) for time in times])
        refuse_first(is_unlike, column, "{} is not a time like that of the first row")
        column = np.array(times)
    if column.dtype.kind not in "mM":
        return None
    refuse_first(np.isnat(column), column, "{} is not a time")
    is_calendar = column.dtype.kind == "M" and np.datetime_data(column.dtype)[0] in ("Y", "M")
    return column.astype("datetime64[D]") if is_calendar else column


def _as_numpy_time(value: Any) -> Any:
    """A datetime64 or a timedelta64, or None for what is no time."""
    if isinstance(value, np.datetime64 | np.timedelta64):
        return value
    if not isinstance(value, datetime.date | datetime.timedelta):
        return None
    if hasattr(value, "to_numpy"):
        # The types of pandas have nanoseconds.
        return value.to_numpy()
    if isinstance(value, datetime.timedelta):
        return np.timedelta64(value)
    if isinstance(value, datetime.datetime) and value.utcoffset() is not None:
        value = value.astimezone(datetime.UTC).replace(tzinfo=None)
    return np.datetime64(value)


@functools.cache
def nanoseconds_in(dtype: DType) -> int:
    tick = seconds_in(dtype) / SECONDS_IN["ns"]
    if tick.denominator != 1:
        raise ValueError(f"a window counts whole nanoseconds, which {dtype} does not")
    return int(tick)


def plain_nanoseconds(value: object) -> int | None:
    """The quick way to read one date or duration. None for whatever needs more care."""
    time = _as_numpy_time(value)
    if time is None or np.datetime_data(time.dtype)[0] not in SECONDS_IN or np.isnat(time):
        return None
    return int(time.view(np.int64)) * nanoseconds_in(time.dtype)


def as_abscissas(column: Array) -> Array:
    """A column of x. Dates become the floats nearest to their seconds since 1970."""
    dates = dates_of(column)
    return column if dates is None else _nearest_seconds(dates)


def _nearest_seconds(dates: Array) -> Floats:
    tick, ticks = seconds_in(dates.dtype), dates.astype(np.int64)
    # Where both sides of the division are exact, it is the only rounding.
    seconds: Floats = ticks * float(tick.numerator) / float(tick.denominator)
    is_large = abs(ticks) > 2**53 // tick.numerator
    if tick == SECONDS_IN["ns"]:
        # Beyond 2^53 ns, a time is either half way between two floats, and then the fraction is
        # exact, or more than 2^-51 s from there, which the fraction's rounding cannot bridge.
        whole, part = np.divmod(ticks, 10**9)
        return np.where(is_large, whole + part / 1e9, seconds)
    seconds[is_large] = [float(count * tick) for count in ticks[is_large].tolist()]
    return seconds


def portable(column: Array) -> Array:
    """polars reads no times in units coarser than a millisecond, except dates."""
    if column.dtype.kind in "mM" and column.dtype != "datetime64[D]":
        unit = np.datetime_data(column.dtype)[0]
        return column.astype(f"{column.dtype.kind}8[ms]") if unit in _WHOLE_SECONDS_IN else column
    return column
