"""Times and spans, and how they become plain numbers without rounding."""

import datetime
import math
import numbers
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from ._convert import FLOAT, INTEGER, NUMBER, Array, refuse_first, require_finite, rows, shaped

Span: TypeAlias = float | Fraction | np.number[Any] | np.timedelta64 | datetime.timedelta

# No two int64 times are this far apart.
LONGEST_SPAN = 2**64

_WHOLE_SECONDS_IN = {"W": 604800, "D": 86400, "h": 3600, "m": 60, "s": 1}
_DIGITS_OF = {"ms": 3, "us": 6, "ns": 9, "ps": 12, "fs": 15, "as": 18}
_SECONDS_IN = {
    **{unit: Fraction(seconds) for unit, seconds in _WHOLE_SECONDS_IN.items()},
    **{unit: Fraction(1, 10**digits) for unit, digits in _DIGITS_OF.items()},
}


def times_of(values: Any) -> Array:
    """An array of int64, finite float64, datetime64 or timedelta64. Zoned times are put in UTC."""
    if getattr(getattr(values, "dtype", None), "tz", None) is not None:
        # pandas would otherwise make an object of each.
        values = values.to_numpy(values.dtype.base)
    times = shaped(values, NUMBER)[0]
    if times.dtype == object and len(times) > 0 and _as_numpy_time(times[0]) is not None:
        times = _from_objects(times)
    if len(times) > 0 and isinstance(times[0], str):
        raise ValueError("row 0: the times are text; convert them to datetime64 first")
    if times.dtype.kind not in "mM":
        times = rows(times, NUMBER)[0]
        require_finite(times)
        return times
    refuse_first(np.isnat(times), times, "{} is not a time")
    is_calendar = times.dtype.kind == "M" and np.datetime_data(times.dtype)[0] in ("Y", "M")
    return times.astype("datetime64[D]") if is_calendar else times


def _from_objects(objects: Array) -> Array:
    times = [_as_numpy_time(value) for value in objects]
    is_unlike = np.array([type(time) is not type(times[0]) for time in times])
    refuse_first(is_unlike, objects, "{} is not a time like that of the first row")
    return np.array(times)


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


def _seconds_in(dtype: np.dtype[Any]) -> Fraction:
    unit, count = np.datetime_data(dtype)
    if unit not in _SECONDS_IN:
        raise ValueError(f"{dtype} has no fixed length; use weeks or a smaller unit")
    return _SECONDS_IN[unit] * count


def is_duration(span: Span) -> bool:
    return isinstance(span, np.timedelta64 | datetime.timedelta)


def length_of(span: Any) -> Fraction | float:
    """The exact length of a span, in seconds if it is a duration. A float only for infinity."""
    length: Fraction | float
    if isinstance(span, datetime.timedelta):
        nanoseconds = 1000 * span.microseconds + getattr(span, "nanoseconds", 0)
        length = 86400 * span.days + span.seconds + Fraction(nanoseconds, 10**9)
    elif isinstance(span, np.timedelta64):
        length = 0 if np.isnat(span) else int(span.astype(INTEGER)) * _seconds_in(span.dtype)
    elif isinstance(span, numbers.Integral):
        length = Fraction(int(span))
    elif isinstance(span, float | np.floating):
        length = Fraction(*span.as_integer_ratio()) if np.isfinite(span) else float(span)
    elif isinstance(span, Fraction):
        length = span
    else:
        raise TypeError(f"span must be a number or a timedelta, not {span!r}")
    if not length > 0:
        raise ValueError(f"span must be greater than zero, not {span}")
    return length


def as_numbers(times: Array, span: Span) -> tuple[Array, float]:
    """The times and the span in one unit: both as integers, or both as floats."""
    length = length_of(span)
    if (times.dtype.kind in "mM") != is_duration(span):
        wanted = "a number" if is_duration(span) else "a timedelta"
        raise TypeError(f"for times of dtype {times.dtype}, span must be {wanted}, not {span!r}")
    if times.dtype == FLOAT:
        if length != math.inf and (length > np.finfo(FLOAT).max.item() or float(length) != length):
            raise ValueError(f"the times are float64, which cannot hold the span {span} exactly")
        return times, float(length)
    if is_duration(span):
        length /= _seconds_in(times.dtype)
    # A whole number is less than the span exactly if it is less than the span rounded up.
    return times.astype(INTEGER, copy=False), math.ceil(min(length, LONGEST_SPAN))
