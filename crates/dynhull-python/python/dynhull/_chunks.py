"""Dask's arrays and frames as lists of chunks, in which points, times and labels stay in step."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from dask.base import compute, is_dask_collection
from dask.delayed import Delayed, delayed
from dask.highlevelgraph import HighLevelGraph

from ._refusals import NOT_A_NAME, require_one_each


class Chunks(NamedTuple):
    rows: list[tuple[Any, Any, Any]]
    """For each chunk, its lazy points, times and labels."""
    lengths: tuple[float, ...]
    """NaN where Dask does not know."""

    @staticmethod
    def of(points: Any, times: Any = None, by: Any = None) -> "Chunks":
        if not is_dask_collection(points) or not hasattr(points, "ndim"):
            raise TypeError(f"expected a Dask array or frame, not {type(points).__name__}")
        if not _is_frame(points):
            points = points.rechunk(dict.fromkeys(range(1, points.ndim), -1))
        if points.ndim != 2 or points.shape[1] != 2:
            found = (
                f"{points.ndim} dimensions" if points.ndim != 2 else f"{points.shape[1]} columns"
            )
            raise ValueError(f"each row must be two numbers, but the input has {found}")
        if (rows := _from_one_frame(points, times, by)) is not None:
            return Chunks(rows, (math.nan,) * len(rows))
        chunks = chunks_of(points)
        lengths = (math.nan,) * len(chunks) if _is_frame(points) else points.chunks[0]
        columns = _alongside("times", times, lengths), _alongside("by", by, lengths)
        return Chunks(list(zip(chunks, *columns, strict=True)), lengths)


def _is_frame(values: Any) -> bool:
    return is_dask_collection(values) and hasattr(values, "expr") and hasattr(values, "divisions")


def _from_one_frame(points: Any, times: Any, by: Any) -> list[tuple[Any, Any, Any]] | None:
    """Lets Dask simplify, so that it reads only the columns that we use. None where it must not.

    A full optimisation would also merge partitions, and a result would not fit its frame.
    """
    columns = {name: it for name, it in (("times", times), ("by", by)) if it is not None}
    if not _is_frame(points) or not all(_is_frame(it) and it.ndim == 1 for it in columns.values()):
        return None
    names = {name: f"dynhull {name}" for name in columns}
    added = {names[name]: column for name, column in columns.items()}
    frame = points.assign(**added) if added else points
    # Dask joins columns of different sources by their index, and we pair them by position.
    is_joined = any("Align" in type(step).__name__ for step in frame.expr.walk())
    if is_joined or (frame := frame.simplify()).npartitions != points.npartitions:
        return None
    return [
        (
            chunk.iloc[:, :2],
            chunk[names["times"]] if "times" in names else None,
            chunk[names["by"]] if "by" in names else None,
        )
        for chunk in chunks_of(frame)
    ]


def chunks_of(collection: Any) -> list[Any]:
    """The chunks as they are, without optimising."""
    chunks = collection.to_delayed(optimize_graph=False)
    if not _is_frame(collection):
        return list(chunks.flat)
    # A `.loc` slice files aliases under keys that are not their own, which breaks Dask's fusion of
    # tasks. A bare key in a graph is an alias that is sure to have the right one.
    graph = {key: getattr(task, "target", task) for key, task in chunks[0].dask.items()}
    layer = f"dynhull-{chunks[0].key[0]}"
    whole = HighLevelGraph.from_collections(layer, graph)
    return [Delayed(chunk.key, whole, layer=layer) for chunk in chunks]


def _alongside(name: str, column: Any, lengths: tuple[float, ...]) -> list[Any]:
    """The chunks of a column that has one value for each point."""
    if column is None:
        return [None] * len(lengths)
    if isinstance(column, str):
        raise TypeError(f"`{name}`: {NOT_A_NAME}")
    if not is_dask_collection(column):
        if math.isnan(sum(lengths)):
            raise TypeError(f"`{name}` must be a Dask collection in the same chunks as the points")
        require_one_each(name, column, column, range(int(sum(lengths))))
        # Slices keep the column's own type, and with it a time zone or labels of mixed types.
        by_position, ends = getattr(column, "iloc", column), np.cumsum(lengths).tolist()
        slices = [by_position[start:end] for start, end in zip([0, *ends], ends, strict=False)]
        return [delayed(part, traverse=False) for part in slices]
    if not _is_frame(column) and column.shape == (sum(lengths),):
        column = column.rechunk((lengths,))
    chunks = chunks_of(column)
    if column.ndim != 1 or len(chunks) != len(lengths):
        raise ValueError(f"`{name}` must be one column, in the same chunks as the points")
    return chunks


def computed_together(inputs: Sequence[Any]) -> list[Any]:
    """Computes the lazy inputs, so that parts of one shuffled frame have one order of rows."""
    if sum(map(_is_frame, inputs)) < 2:
        return list(compute(*inputs, traverse=False))
    from dask.dataframe.dispatch import concat

    # If each were optimised, it would get a shuffle of its own columns.
    whole = [delayed(concat)(chunks_of(it)) if _is_frame(it) else it for it in inputs]
    return list(compute(*whole, traverse=False))
