"""Hulls of Dask arrays and frames. The results are lazy, and equal those of one machine."""

import contextlib
import math
from collections.abc import Iterator
from typing import Any, SupportsIndex

import numpy as np

from . import _native
from ._convert import FLOAT, INTEGER, PAIR, Array, DType, Engine, check_engine, rows
from ._rolling import Rolling, Stream, extent_of
from ._times import Span

try:
    import dask.array as da
    from dask.base import is_dask_collection
    from dask.delayed import delayed
except ImportError as error:
    raise ImportError("dynhull.dask needs Dask: install dynhull with its extra `dask`") from error

__all__ = ["convex_hull", "rolling"]

# The number of hulls that one task of the reduction joins.
_FAN_IN = 8


def convex_hull(points: Any) -> da.Array:
    """The vertices of a Dask array or frame of two columns, as a lazy (h, 2) array.

    They are counter-clockwise from the least by x and then y: int64 if the columns hold integers,
    and otherwise float64. Each chunk is reduced to its hull where it lies, and a tree of tasks
    joins the hulls.

    >>> import dask.array as da
    >>> points = da.from_array(np.array([(0, 0), (1, 1), (4, 0), (0, 4)]), chunks=2)
    >>> dynhull.dask.convex_hull(points).compute().tolist()
    [[0, 0], [4, 0], [0, 4]]
    """
    points = _in_whole_rows(points)
    dtypes = [points.dtype] if isinstance(points, da.Array) else list(points.dtypes)
    dtype = INTEGER if all(dtype.kind in "iu" for dtype in dtypes) else FLOAT
    hulls = [
        _task(_chunk_hull)(chunk, dtype, number) for number, chunk in enumerate(_chunks(points))
    ]
    while len(hulls) > 1:
        starts = range(0, len(hulls), _FAN_IN)
        hulls = [_task(_join_hulls)(*hulls[start : start + _FAN_IN]) for start in starts]
    vertices: da.Array = da.from_delayed(hulls[0], (math.nan, 2), dtype)
    return vertices


def rolling(
    points: Any,
    size: SupportsIndex | None = None,
    *,
    times: Any = None,
    span: Span | None = None,
    by: Any = None,
    engine: Engine = "paper",
) -> Rolling[da.Array]:
    """As `dynhull.rolling`, on a Dask array or frame, with three lazy arrays for a result.

    Each chunk is measured by a task of its own, which also gets the earlier rows that its windows
    reach, from however many chunks. With a frame, `times` and `by` are series in the same
    partitions. Compute the arrays together, with `dask.compute`, so that the work is done once.

    >>> import dask.array as da
    >>> track = da.from_array(np.array([(0, 0), (4, 0), (0, 3), (4, 3)]), chunks=1)
    >>> dynhull.dask.rolling(track, size=3).area.compute()
    array([0., 0., 6., 6.])
    """
    extent = extent_of(size, times, span)
    check_engine(engine)
    points = _in_whole_rows(points)
    chunks = _chunks(points)
    lengths = points.chunks[0] if isinstance(points, da.Array) else (math.nan,) * len(chunks)
    columns = zip(
        chunks, _alongside("times", times, lengths), _alongside("by", by, lengths), strict=True
    )

    # Only the tails pass from chunk to chunk, so the chain of tasks that carries them is light.
    measured, earlier = [], None
    for number, column_chunks in enumerate(columns):
        stream = _task(_read)(*column_chunks, number)
        measured.append(_task(_measure)(earlier, stream, extent, engine, number))
        tail = _task(Stream.tail)(stream, extent)
        earlier = tail if earlier is None else _task(_join_tails)(earlier, tail, extent)

    def gather(field: int, dtype: DType) -> Any:
        parts = zip(measured, lengths, strict=True)
        return da.concatenate([da.from_delayed(it[field], (count,), dtype) for it, count in parts])

    return Rolling(gather(0, INTEGER), gather(1, FLOAT), gather(2, FLOAT))


def _task(function: Any) -> Any:
    return delayed(function, pure=True)


def _in_whole_rows(points: Any) -> Any:
    if not is_dask_collection(points) or not hasattr(points, "ndim"):
        raise TypeError(f"expected a Dask array or frame, not {type(points).__name__}")
    if points.ndim != 2 or points.shape[1] != 2:
        found = f"{points.shape[1]} columns" if points.ndim == 2 else f"{points.ndim} dimensions"
        raise ValueError(f"each row must be two numbers, but the input has {found}")
    return points.rechunk({1: 2}) if isinstance(points, da.Array) else points


def _chunks(collection: Any) -> list[Any]:
    """Optimising may merge a frame's partitions, and not in the same way as those of a column."""
    chunks = collection.to_delayed(optimize_graph=False)
    return list(chunks.flat) if isinstance(collection, da.Array) else list(chunks)


def _alongside(name: str, column: Any, lengths: tuple[float, ...]) -> list[Any]:
    """The chunks of a column that has one value for each point."""
    if column is None:
        return [None] * len(lengths)
    if not is_dask_collection(column):
        if math.isnan(sum(lengths)):
            raise TypeError(f"`{name}` must be a Dask collection in the same chunks as the points")
        if len(column) != sum(lengths):
            raise ValueError(
                f"`{name}` has {len(column)} rows, but there are {sum(lengths)} points"
            )
        # Slices keep the column's own type, and with it a time zone or labels of mixed types.
        by_position, ends = getattr(column, "iloc", column), np.cumsum(lengths).tolist()
        slices = [by_position[start:end] for start, end in zip([0, *ends], ends, strict=False)]
        return [delayed(part, traverse=False) for part in slices]
    if isinstance(column, da.Array) and column.shape == (sum(lengths),):
        column = column.rechunk((lengths,))
    chunks = _chunks(column)
    if column.ndim != 1 or len(chunks) != len(lengths):
        raise ValueError(f"`{name}` must be one column, in the same chunks as the points")
    return chunks


@contextlib.contextmanager
def _naming_chunk(number: int) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"chunk {number}: {error}") from None


def _chunk_hull(chunk: Any, dtype: DType, number: int) -> Array:
    with _naming_chunk(number):
        return _vertices(rows(chunk, PAIR, dtype)[0])


def _join_hulls(*hulls: Array) -> Array:
    return _vertices(np.concatenate(hulls))


def _vertices(points: Array) -> Array:
    return points.take(_native.convex_hull(points), axis=0)


def _read(points: Any, times: Any, by: Any, number: int) -> Stream:
    with _naming_chunk(number):
        return Stream.read(points, times, by)


def _join_tails(earlier: Stream, later: Stream, extent: Span) -> Stream:
    return (earlier + later).tail(extent)


def _measure(
    earlier: Stream | None, stream: Stream, extent: Span, engine: Engine, number: int
) -> Rolling[Array]:
    joined = stream if earlier is None else earlier + stream
    overlap = len(joined) - len(stream)
    with _naming_chunk(number):
        if (step := joined.first_step_back()) is not None:
            row = f"row {step[1] - overlap}: " if step[1] >= overlap else ""
            raise ValueError(f"{row}the time is before that of a row in an earlier chunk")
    return Rolling(*(measure[overlap:] for measure in joined.measure(extent, engine)))
