"""Frames and columns of other libraries, read through their own interfaces.

`np.asarray` would round integers that stand beside a float or a missing value. None of these
libraries is imported here unless the input has come from it.
"""

import re
import sys
import warnings
from typing import Any

import numpy as np

from ._types import Array

_LATITUDE = re.compile("latitude|(?<![a-z])lat(?![a-z])", re.IGNORECASE)
_LONGITUDE = re.compile("longitude|(?<![a-z])(lon|long|lng)(?![a-z])", re.IGNORECASE)


def in_memory(*inputs: Any) -> list[Any]:
    """The inputs, with those of Dask computed. Other lazy ones are refused."""
    for values in inputs:
        if hasattr(type(values), "collect_schema") and hasattr(type(values), "collect"):
            raise TypeError("this is a lazy frame; call its `collect()` first")
        if type(values).__name__ == "Expr" and type(values).__module__.startswith("polars"):
            raise TypeError('this is an expression; give the column itself, as in frame["name"]')
    if "dask" in sys.modules and any(hasattr(type(values), "__dask_graph__") for values in inputs):
        from ._chunks import computed_together

        return computed_together(inputs)
    return list(inputs)


def warn_if_indexes_differ(points: Any, **columns: Any) -> None:
    """pandas would pair rows by their index, and we pair them by their place."""
    named = {"points": points, **columns}
    indexes = [(name, it.index) for name, it in named.items() if hasattr(it, "iloc")]
    for name, index in indexes[1:]:
        if not index.equals(indexes[0][1]):
            message = f"the index of `{name}` is not that of `{indexes[0][0]}`"
            warnings.warn(f"{message}; their rows are paired by position", stacklevel=4)


def columns_of(values: Any) -> list[Any]:
    """The columns of a frame or the fields of a column of structs. Anything else has none."""
    if isinstance(values, np.ndarray):
        return [values[name] for name in values.dtype.names or ()]
    if hasattr(values, "iloc") and values.ndim == 2:
        return [values.iloc[:, index] for index in range(values.shape[1])]
    if hasattr(values, "get_columns"):
        return list(values.get_columns())
    if hasattr(type(values), "columns"):
        if any(isinstance(column, str) for column in values.columns):
            kind = type(values).__name__
            raise TypeError(f"cannot read a {kind}; convert it to pandas, polars or Arrow first")
        return list(values.columns)
    values = _unwrapped(values)
    if hasattr(values, "drop_nulls") and hasattr(values.dtype, "fields"):
        return columns_of(values.struct.unnest())
    if hasattr(values, "drop_null") and str(values.type).startswith("struct"):
        return list(values.flatten())
    return []


def array_of(column: Any) -> Array:
    """A column's exact values. A missing one is NaN or NaT if the dtype has that, and else None."""
    column = _unwrapped(column)
    if isinstance(column, np.ma.MaskedArray) and column.ndim == 1:
        return _with_gaps(column.compressed(), np.ma.getmaskarray(column))
    if getattr(getattr(column, "dtype", None), "tz", None) is not None:
        # pandas would otherwise make an object of each time.
        return np.asarray(column.to_numpy(column.dtype.base))
    if hasattr(column, "isna") and not isinstance(column.dtype, np.dtype):
        return _with_gaps(np.asarray(column.dropna()), np.asarray(column.isna()))
    if hasattr(column, "drop_nulls"):
        if str(column.dtype).endswith("Int128"):
            return np.fromiter(column, object, len(column))
        return _with_gaps(np.asarray(column.drop_nulls()), np.asarray(column.is_null()))
    if hasattr(column, "drop_null"):
        return _with_gaps(np.asarray(column.drop_null()), np.asarray(column.is_null()))
    return np.asarray(column)


def _unwrapped(column: Any) -> Any:
    """The Arrow column inside a pandas one, and the values of one that Arrow has encoded."""
    if hasattr(getattr(column, "dtype", None), "pyarrow_dtype"):
        column = getattr(column, "array", column).__arrow_array__()
    if hasattr(column, "drop_null") and hasattr(column.type, "index_type"):
        return column.cast(column.type.value_type)
    return column


def _with_gaps(present: Array, is_missing: Array) -> Array:
    if len(present) == len(is_missing):
        return present
    has_own_gap = present.dtype.kind in "fmM"
    whole = np.empty(
        (len(is_missing), *present.shape[1:]), present.dtype if has_own_gap else object
    )
    whole[is_missing] = None
    whole[~is_missing] = present
    return whole


def geometry_column(values: Any) -> Any:
    """The active geometry of a GeoDataFrame. Anything else is returned as it is."""
    return getattr(values, "geometry", values) if hasattr(type(values), "set_geometry") else values


def coordinates_of(objects: Array) -> Array | None:
    """The x and y of shapely's points, or of one multipoint. None if there are no geometries."""
    shapely = sys.modules.get("shapely")
    if shapely is None or objects.ndim > 1 or not shapely.is_geometry(objects).any():
        return None
    if objects.ndim == 0 and objects.item().geom_type == "MultiPoint":
        return np.asarray(shapely.get_coordinates(objects))
    geometries = np.where(shapely.is_geometry(objects), objects, np.array(None)).reshape(-1)
    is_point = shapely.get_type_id(geometries) == shapely.GeometryType.POINT
    if not (is_point := is_point & ~shapely.is_empty(geometries)).all():
        row = is_point.argmin()
        raise ValueError(f"row {row}: expected a point, not {objects.reshape(-1)[row]!s:.40}")
    return np.asarray(shapely.get_coordinates(geometries)).reshape(*objects.shape, 2)


def check_reference_system(points: Any, lonlat: bool) -> None:
    """GeoPandas knows whether its points are degrees."""
    system = getattr(getattr(geometry_column(points), "values", None), "crs", None)
    if system is not None and system.is_geographic and not lonlat:
        message = (
            "the points are longitudes and latitudes; without `lonlat=True` lengths are degrees"
        )
        warnings.warn(message, stacklevel=4)
    if system is not None and system.is_projected and lonlat:
        raise ValueError(f"`lonlat=True` takes degrees, but the points are in {system.name}")


def check_longitude_is_first(points: Any) -> None:
    """Most places would still be valid the other way round, and get wrong measures in silence."""
    match [str(name) for name in _column_names(geometry_column(points))]:
        case [first, second] if _LATITUDE.search(first) and _LONGITUDE.search(second):
            raise ValueError(
                f"`lonlat=True` takes the longitude first, but the columns are {first!r} and "
                f"{second!r}; give them in the other order"
            )


def _column_names(values: Any) -> list[Any]:
    if isinstance(values, np.ndarray):
        return list(values.dtype.names or ())
    if hasattr(type(values), "column_names"):
        return list(values.column_names)
    return [getattr(column, "name", "") for column in columns_of(values)]
