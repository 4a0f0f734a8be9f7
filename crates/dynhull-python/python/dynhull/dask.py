"""Hulls of Dask arrays and frames. The results are lazy, and equal those of one machine."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, SupportsIndex, overload

import numpy as np

from . import _native
from ._columns import warn_if_indexes_differ
from ._convert import PAIR, as_array, rows
from ._exact import FLOAT, INTEGER, exactly, joined_numbers
from ._hulls import Survey
from ._results import Rolling
from ._rolling import Window
from ._stream import Stream
from ._types import Array, DType, Engine, Integers, Number, Span, Table

try:
    import dask.array as da
    from dask.delayed import delayed
except ImportError as error:
    raise ImportError("dynhull.dask needs Dask: install dynhull with its extra `dask`") from error

from ._chunks import Chunks, chunks_of

__all__ = ["convex_hull", "hulls", "rolling"]

# The number of hulls that one task of the reduction joins.
_FAN_IN = 8

_NO_ROWS = Stream(np.empty((0, 2)))


def convex_hull(points: Any) -> da.Array:
    """The vertices of a Dask array or frame of two columns, as a lazy (h, 2) array.

    They are counter-clockwise from the least by x and then y: int64 if the columns hold integers
    or float64 cannot hold the vertices, and otherwise float64. Each chunk is reduced to its hull
    where it lies, and a tree of tasks joins the hulls.

    >>> import dask.array as da
    >>> points = da.from_array(np.array([(0, 0), (1, 1), (4, 0), (0, 4)]), chunks=2)
    >>> dynhull.dask.convex_hull(points).compute().tolist()
    [[0, 0], [4, 0], [0, 4]]
    """
    chunks = Chunks.of(points).rows
    dtypes = [points.dtype] if isinstance(points, da.Array) else list(points.dtypes)
    dtype = INTEGER if all(dtype.kind in "iu" for dtype in dtypes) else FLOAT
    parts = [_task(_chunk_hull)(chunk[0], number) for number, chunk in enumerate(chunks)]
    ring = _task(_preferring)(_reduced(parts, _join_hulls), dtype)
    vertices: da.Array = da.from_delayed(ring, (math.nan, 2), dtype)
    return vertices


def hulls(
    points: Any,
    by: Any = None,
    *,
    measures: Iterable[str] | None = None,
    percent: Number = 100,
    lonlat: bool = False,
) -> dict[str, da.Array]:
    """As `dynhull.hulls`, on a Dask array or frame, with a dict of lazy arrays for a result.

    Each chunk is reduced to the vertices of its groups, and a tree of tasks joins those. Below
    100, `percent` depends on every row, so then all rows meet in one task. Compute the columns
    together, with `dask.compute`, so that the work is done once.

    >>> import dask.array as da
    >>> points = da.from_array(np.array([(0, 0), (4, 0), (7, 7), (0, 3)]), chunks=2)
    >>> dynhull.dask.hulls(points, by=[5, 5, 2, 5])["area"].compute()
    array([6., 0.])
    """
    survey = Survey.of(measures, percent, lonlat)
    dtypes = _dtypes_of(survey.of_groups(_NO_ROWS))
    if by is None and isinstance(points, da.Array) and points.ndim == 3:
        chunks = enumerate(chunks_of(points.rechunk({1: -1, 2: -1})))
        tables = [_task(_survey_frames)(chunk, survey, number) for number, chunk in chunks]
        return _gathered(tables, points.chunks[0], dtypes)
    parts = [
        _task(_Sample.of)(_task(_read)(*chunk, lonlat, number), survey)
        for number, chunk in enumerate(Chunks.of(points, by=by).rows)
    ]
    table = _task(_Sample.measure)(_reduced(parts, _Sample.join))
    if by is None:
        return _gathered([table], (1,), dtypes)
    label_dtype = getattr(by, "dtype", None)
    is_plain = isinstance(label_dtype, np.dtype) and label_dtype.kind not in "mM"
    return _gathered([table], (math.nan,), {"group": label_dtype if is_plain else object} | dtypes)


@overload
def rolling(
    points: Any,
    size: SupportsIndex | None = None,
    *,
    times: Any = None,
    span: Span | None = None,
    by: Any = None,
    measures: None = None,
    lonlat: bool = False,
    engine: Engine = "auto",
) -> Rolling[da.Array]: ...
@overload
def rolling(
    points: Any,
    size: SupportsIndex | None = None,
    *,
    times: Any = None,
    span: Span | None = None,
    by: Any = None,
    measures: Iterable[str],
    lonlat: bool = False,
    engine: Engine = "auto",
) -> dict[str, da.Array]: ...
def rolling(
    points: Any,
    size: SupportsIndex | None = None,
    *,
    times: Any = None,
    span: Span | None = None,
    by: Any = None,
    measures: Iterable[str] | None = None,
    lonlat: bool = False,
    engine: Engine = "auto",
) -> Rolling[da.Array] | dict[str, da.Array]:
    """As `dynhull.rolling`, on a Dask array or frame, with lazy arrays for a result.

    Each chunk is measured by a task of its own, which also gets the earlier rows that its windows
    reach, from however many chunks. With a frame, `times` and `by` are series in the same
    partitions. Compute the arrays together, with `dask.compute`, so that the work is done once.

    >>> import dask.array as da
    >>> track = da.from_array(np.array([(0, 0), (4, 0), (0, 3), (4, 3)]), chunks=1)
    >>> dynhull.dask.rolling(track, size=3).area.compute()
    array([0., 0., 6., 6.])
    """
    window = Window.of(size, times, span, measures, lonlat, engine)
    chunks = Chunks.of(points, times, by)

    # Only the tails pass from chunk to chunk, so the chain of tasks that carries them is light.
    tables, earlier = [], None
    for number, chunk in enumerate(chunks.rows):
        stream = _task(_read)(*chunk, lonlat, number)
        tables.append(_task(_measure)(earlier, stream, window, number))
        tail = _task(Window.tail)(window, stream)
        earlier = tail if earlier is None else _task(_join_tails)(earlier, tail, window)

    table = _gathered(tables, chunks.lengths, _dtypes_of(window.measure(_NO_ROWS)))
    return Rolling(**table) if measures is None else table


def _task(function: Any) -> Any:
    return delayed(function, pure=True)


def _reduced(parts: list[Any], join: Any) -> Any:
    while len(parts) > 1:
        starts = range(0, len(parts), _FAN_IN)
        parts = [_task(join)(*parts[start : start + _FAN_IN]) for start in starts]
    return parts[0]


def _dtypes_of(table: Table) -> dict[str, Any]:
    return {name: getattr(column, "dtype", object) for name, column in table.items()}


def _gathered(
    tables: list[Any], lengths: tuple[float, ...], dtypes: dict[str, Any]
) -> dict[str, da.Array]:
    """One lazy array for each column of some lazy tables."""
    return {
        name: da.concatenate(
            [
                da.from_delayed(_task(_column)(table, name), (length,), dtype)
                for table, length in zip(tables, lengths, strict=True)
            ]
        )
        for name, dtype in dtypes.items()
    }


def _column(table: Table, name: str) -> Any:
    column = table[name]
    return np.fromiter(column, object, len(column)) if isinstance(column, list) else column


@contextlib.contextmanager
def _naming_chunk(number: int) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"chunk {number}: {error}") from None


def _read(points: Any, times: Any, by: Any, lonlat: bool, number: int) -> Stream:
    with _naming_chunk(number):
        stream = Stream.read(points, times, by, lonlat)
    warn_if_indexes_differ(points, times=times, by=by)
    return stream


def _chunk_hull(chunk: Any, number: int) -> Array:
    with _naming_chunk(number):
        return _vertices(rows(chunk, PAIR)[0])


def _join_hulls(*rings: Array) -> Array:
    return _vertices(joined_numbers(*rings))


def _vertices(points: Array) -> Array:
    return points.take(_native.convex_hull(points), axis=0)


def _preferring(points: Array, dtype: DType) -> Array:
    try:
        return exactly(points, dtype)
    except ValueError:
        return points


def _survey_frames(frames: Array, survey: Survey, number: int) -> Table:
    with _naming_chunk(number):
        return survey.of_frames(as_array(frames, PAIR))


class _Sample(NamedTuple):
    """The rows of some consecutive chunks that bear on a survey."""

    survey: Survey
    stream: Stream
    numbers: Integers
    """Those of the rows, from the start of the first chunk."""
    length: int
    """The number of all rows in the chunks."""

    @staticmethod
    def of(stream: Stream, survey: Survey) -> _Sample:
        kept = survey.rows_that_matter(stream)
        return _Sample(survey, stream.take(kept), kept, len(stream))

    @staticmethod
    def join(*samples: _Sample) -> _Sample:
        starts = np.cumsum([0, *(sample.length for sample in samples)])
        numbers = np.concatenate([it.numbers + at for it, at in zip(samples, starts, strict=False)])
        whole = _Sample.of(Stream.join([it.stream for it in samples]), samples[0].survey)
        return whole._replace(numbers=numbers[whole.numbers], length=int(starts[-1]))

    def measure(self) -> Table:
        return self.survey.of_groups(self.stream, self.numbers)


def _join_tails(earlier: Stream, later: Stream, window: Window) -> Stream:
    return window.tail(Stream.join([earlier, later]))


def _measure(earlier: Stream | None, stream: Stream, window: Window, number: int) -> Table:
    joined = stream if earlier is None else Stream.join([earlier, stream])
    overlap = len(joined) - len(stream)
    with _naming_chunk(number):
        if (step := joined.first_step_back()) is not None:
            row = f"row {step[1] - overlap}: " if step[1] >= overlap else ""
            raise ValueError(f"{row}the time is before that of a row in an earlier chunk")
    return {name: column[overlap:] for name, column in window.measure(joined).items()}
