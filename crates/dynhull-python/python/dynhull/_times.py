"""Times and spans, and how they become plain numbers without rounding."""

import datetime
import math
import numbers
import re
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ._convert import NUMBER, shaped
from ._dates import SECONDS_IN, dates_of, seconds_in
from ._exact import FLOAT, INTEGER, in_either_dtype
from ._refusals import NOT_A_NAME, require_finite
from ._types import Array, DType, Span

# No two int64 times are this far apart.
LONGEST_SPAN = 2**64

_WORDS_FOR = {
    "ns": "ns nanosecond nanoseconds",
    "us": "us µs microsecond microseconds",
    "ms": "ms millisecond milliseconds",
    "s": "s S sec second seconds",
    "m": "m min minute minutes",
    "h": "h H hr hour hours",
    "D": "d D day days",
    "W": "w W week weeks",
}
_UNITS = {word: SECONDS_IN[unit] for unit, words in _WORDS_FOR.items() for word in words.split()}
_TERM = re.compile(r"\s*(\d+(?:\.\d*)?|\.\d+)\s*([^\W\d]+)\s*")


def times_of(values: object) -> Array:
    """An array of int64, finite float64, datetime64 or timedelta64. Zoned times are put in UTC."""
    times, is_single = shaped(values, NUMBER)
    if (dates := dates_of(times)) is not None:
        return dates
    if len(times) > 0 and isinstance(times[0], str):
        hint = f", or {NOT_A_NAME}" if is_single else ""
        raise ValueError(f"row 0: the times are text; convert them to datetime64 first{hint}")
    times = in_either_dtype(times)
    require_finite(times)
    return times


class Length(NamedTuple):
    """An exact length of time, and the argument that it came from."""

    name: str
    given: Span
    value: Fraction | float
    """In seconds if it has a unit. A float only for infinity."""
    has_unit: bool

    @staticmethod
    def read(name: str, given: Span, *, may_be_zero: bool = False) -> "Length":
        value = _value_of(name, given)
        if may_be_zero and not 0 <= value < math.inf:
            raise ValueError(f"{name} must be finite and not negative, not {given}")
        if not may_be_zero and not value > 0:
            raise ValueError(f"{name} must be greater than zero, not {given}")
        has_unit = isinstance(given, np.timedelta64 | datetime.timedelta | str)
        return Length(name, given, value, has_unit)

    def check_fits(self, dtype: DType) -> None:
        """Dates go with a unit, and numbers without."""
        if (dtype.kind in "mM") != self.has_unit:
            wanted = "a number" if self.has_unit else 'a timedelta, or text such as "5min"'
            raise TypeError(
                f"for times of dtype {dtype}, {self.name} must be {wanted}, not {self.given!r}"
            )

    def in_unit_of(self, dtype: DType) -> float:
        """A float for float64 times, and else an integer."""
        self.check_fits(dtype)
        value = self.value
        if dtype == FLOAT:
            if value != math.inf and (value > np.finfo(FLOAT).max.item() or float(value) != value):
                raise ValueError(
                    f"the times are float64, which cannot hold the {self.name} {self.given} exactly"
                )
            return float(value)
        if self.has_unit:
            value /= seconds_in(dtype)
        # A whole number is less than the length exactly if it is less than the length rounded up.
        return math.ceil(min(value, LONGEST_SPAN))


def _value_of(name: str, given: object) -> Fraction | float:
    if isinstance(given, str):
        return _parsed(name, given)
    if isinstance(given, datetime.timedelta):
        nanoseconds: int = 1000 * given.microseconds + getattr(given, "nanoseconds", 0)
        return 86400 * given.days + given.seconds + Fraction(nanoseconds, 10**9)
    if isinstance(given, np.timedelta64):
        return math.nan if np.isnat(given) else int(given.astype(INTEGER)) * seconds_in(given.dtype)
    if isinstance(given, numbers.Integral):
        return Fraction(int(given))
    if isinstance(given, float | np.floating):
        return Fraction(*given.as_integer_ratio()) if np.isfinite(given) else float(given)
    if isinstance(given, Fraction):
        return given
    raise TypeError(f"{name} must be a number or a timedelta, not {given!r}")


def _parsed(name: str, text: str) -> Fraction:
    terms = _TERM.findall(text)
    if not terms or _TERM.sub("", text) or any(word not in _UNITS for _, word in terms):
        raise ValueError(
            f'cannot read the {name} {text!r}; write it as "90s" or "1h30min", '
            "with the units ns, us, ms, s, min, h, d and w"
        )
    return sum((Fraction(count) * _UNITS[word] for count, word in terms), Fraction(0))


def ticks_of(times: Array) -> Array:
    """Times as the plain numbers that they hold."""
    return times if times.dtype == FLOAT else times.astype(INTEGER, copy=False)
