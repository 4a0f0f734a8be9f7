"""Every kind of input is read exactly, or refused with its row and without a change."""

from decimal import Decimal
from fractions import Fraction

import geopandas
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

import dynhull

POINTS = np.array([(0, 0), (4, 0), (1, 1), (0, 3)])
FLOATS = POINTS.astype(float)
ODD = 2**53 + 1

FORMS = {
    "lists": POINTS.tolist,
    "iterator": lambda: zip(*POINTS.T, strict=True),
    "list of rows": lambda: list(FLOATS),
    "fractions": lambda: [(Fraction(x), Decimal(y)) for x, y in POINTS.tolist()],
    "objects": lambda: POINTS.astype(object),
    "columns first": lambda: np.asfortranarray(FLOATS),
    "strided": lambda: FLOATS.repeat(3, axis=1)[:, ::3],
    "backwards": lambda: FLOATS[::-1].copy()[::-1],
    "unaligned": lambda: np.frombuffer(b"." + FLOATS.tobytes(), offset=1).reshape(-1, 2),
    "read only": lambda: np.frombuffer(FLOATS.tobytes()).reshape(-1, 2),
    "nothing masked": lambda: np.ma.array(FLOATS),
    "pandas": lambda: pd.DataFrame({"x": POINTS[:, 0], "y": FLOATS[:, 1]}),
    "pandas, nullable": lambda: pd.DataFrame(POINTS).astype("Int64"),
    "polars, structs": lambda: pl.DataFrame(POINTS).to_struct(),
    "polars, lists": lambda: pl.Series(POINTS.tolist()),
    "polars, arrays": lambda: pl.Series(POINTS),
    "arrow": lambda: pa.table({"x": POINTS[:, 0], "y": FLOATS[:, 1]}),
    "arrow, structs": lambda: pa.array([{"x": x, "y": y} for x, y in POINTS.tolist()]),
    "pandas, arrow": lambda: pd.DataFrame(POINTS).astype("int64[pyarrow]"),
    "pandas, tuples": lambda: pd.Series(map(tuple, POINTS.tolist())),
    "records": lambda: np.rec.fromarrays(POINTS.T),
    "shapely": lambda: shapely.points(POINTS),
    "shapely, list": lambda: list(shapely.points(POINTS)),
    "shapely, multipoint": lambda: shapely.MultiPoint(POINTS),
    "geopandas, series": lambda: geopandas.GeoSeries(shapely.points(POINTS)),
    "geopandas": lambda: geopandas.GeoDataFrame({"z": range(4)}, geometry=shapely.points(POINTS)),
    "polars": lambda: pl.DataFrame({"x": POINTS[:, 0], "y": FLOATS[:, 1]}),
    **{
        dtype: lambda dtype=dtype: POINTS.astype(dtype)
        for dtype in [">f8", ">i8", ">f4", "f2", "f4", "longdouble", "i1", "u2", "i4", "u8"]
    },
}


@pytest.mark.parametrize("dtype", ["float64", "int64"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_is_read(form, dtype):
    assert np.array_equal(dynhull.DynamicHull(FORMS[form](), dtype=dtype).points, POINTS)
    assert dynhull.convex_hull(FORMS[form]()).tolist() == [0, 1, 3]


@pytest.mark.parametrize("dtype", ["float64", "int64"])
@pytest.mark.parametrize(
    "point",
    [
        (1, 2),
        [1.0, 2.0],
        np.array([1, 2], ">f4"),
        (np.int8(1), Fraction(2)),
        pd.Series([1, 2]),
        shapely.Point(1, 2),
    ],
)
def test_one_point_gives_an_int(point, dtype):
    hull = dynhull.DynamicHull(dtype=dtype)
    key = hull.insert(point)
    assert type(key) is int
    assert hull[key].tolist() == [1, 2]


@pytest.mark.parametrize(
    ("dtype", "points"),
    [
        ("float64", [(0, 0), (1, float("nan"))]),
        ("float64", np.array([(0, 0), (np.inf, 1)], "f4")),
        ("float64", [(0, 0.5), (ODD, 0)]),
        ("float64", np.array([(0, 0), (ODD, 0)])),
        ("float64", np.array([(0, 0), (2**63 - 1, 0)])),
        ("float64", np.array([(0, 0), (2**64 - 1, 0)], "u8")),
        ("float64", [(0, 0), (10**400, 0)]),
        ("float64", [(0, 0), (10**5000, 0)]),
        ("float64", [(0, 0), (Decimal("0.1"), 0)]),
        ("float64", [(0, 0), (None, 0)]),
        ("float64", [(0, 0), ("1", 0)]),
        ("float64", [(0, 0), (1j, 0)]),
        ("float64", [(0, 0), (1, 2, 3)]),
        ("float64", [(0, 0), 1]),
        ("float64", np.ma.masked_equal([(0, 0), (1, 0)], 1)),
        ("float64", pd.DataFrame({"x": [0, ODD], "y": [0.5, 0.5]})),
        ("float64", pd.DataFrame({"x": pd.array([0, None], "Int64"), "y": [0, 0]})),
        ("float64", pl.DataFrame({"x": [0, ODD], "y": [0.5, 0.5]})),
        ("float64", pl.DataFrame({"x": [0, None], "y": [0, 0]})),
        ("float64", pl.DataFrame({"x": [0, ODD], "y": [0.5, 0.5]}).to_struct()),
        ("float64", pa.array([{"x": 0, "y": 0.5}, {"x": ODD, "y": 0.5}])),
        ("float64", pa.array([{"x": 0, "y": 0}, None])),
        ("float64", list(np.ma.masked_equal([(0, 0), (1, 0)], 1))),
        ("float64", [shapely.Point(0, 0), None]),
        ("float64", [shapely.Point(0, 0), shapely.Point()]),
        ("float64", [shapely.Point(0, 0), shapely.box(0, 0, 1, 1)]),
        ("float64", pd.DataFrame({"x": pd.to_datetime(["2026", None]), "y": [0, 0]})),
        ("int64", [(0, 0), (0.5, 0)]),
        ("int64", np.array([(0, 0), (np.nan, 0)], "f2")),
        ("int64", np.array([(0, 0), (2.0**63, 0)])),
        ("int64", np.array([(0, 0), (2**63, 0)], "u8")),
        ("int64", [(0, -1), (2**63, 0)]),
    ],
)
def test_a_bad_row_is_named_and_nothing_goes_in(dtype, points):
    hull = dynhull.DynamicHull(POINTS, dtype=dtype)
    for method in (hull.insert, hull.locate, hull.extreme):
        with pytest.raises(ValueError, match=r"^row 1: "):
            method(points)
    assert np.array_equal(hull.points, POINTS)


@pytest.mark.parametrize(
    "points",
    [
        *[1.5, "ab", None, {0: 1, 1: 2}, (1, 2, 3), np.zeros((2, 3)), np.zeros((2, 2, 2))],
        *[(ODD, 0), (np.nan, 0), np.array([ODD, 0]), np.array([1, 2], "datetime64[ns]")],
        pd.DataFrame({"x": [0.5], "y": np.array([1], "datetime64[ns]")}),
    ],
)
def test_a_wrong_shape_or_a_bad_single_point_is_refused(points):
    with pytest.raises(ValueError, match=r"^row 0: "):
        dynhull.DynamicHull().insert(points)


def test_large_integers_beside_floats_are_not_rounded():
    columns = {"x": [ODD, ODD - 1, ODD + 1], "y": [0.0, 1.0, 1.0]}
    pairs = list(zip(*columns.values(), strict=True))
    frames = pd.DataFrame(columns), pl.DataFrame(columns), pa.table(columns)
    for points in (*frames, pairs, frames[1].to_struct(), frames[2].to_struct_array()):
        assert dynhull.DynamicHull(points, dtype="int64").points[:, 0].tolist() == columns["x"]
        assert dynhull.convex_hull(points).tolist() == [1, 0, 2]


def test_a_long_array_names_its_bad_row():
    points = np.zeros((70_000, 2))
    points[69_999, 1] = np.nan
    hull = dynhull.DynamicHull(POINTS)
    functions = dynhull.convex_hull, dynhull.convex_layers, dynhull.DynamicHull, dynhull.hulls
    for function in (*functions, hull.locate, hull.distance):
        with pytest.raises(ValueError, match=r"^row 69999: "):
            function(points)


@given(
    arrays.arrays(arrays.scalar_dtypes(), st.sampled_from([(2,), (1, 2), (3, 2)])),
    st.sampled_from(["float64", "int64"]),
)
def test_any_array_goes_in_exactly_or_not_at_all(values, dtype):
    hull = dynhull.DynamicHull(dtype=dtype)
    numbers = values.ravel().tolist()

    def fits(number):
        if dtype == "float64":
            return np.isfinite(number) and float(number) == number
        return -(2**63) <= number < 2**63 and int(number) == number

    if values.dtype.kind in "biuf" and all(map(fits, numbers)):
        hull.insert(values)
        assert hull.points.ravel().tolist() == numbers
    else:
        with pytest.raises(ValueError, match=r"^row \d: "):
            hull.insert(values)
        assert len(hull) == 0


def test_masks_in_nested_lists_are_seen():
    hull = dynhull.DynamicHull(POINTS)
    found = hull.tangents([(9, 9), (1, 1)])
    with pytest.raises(ValueError, match="row 1: a value is masked"):
        hull.meets([list(pair) for pair in found])
    with pytest.raises(ValueError, match="row 0: a value is masked"):
        hull.locate(found[1, 0])


@given(
    st.integers(-(2**63) + 1, 2**63 - 1) | st.integers(2**53 - 9, 2**55) | st.integers(-999, 999),
    st.sampled_from([("ns", Fraction(1, 10**9)), ("us", Fraction(1, 10**6)), ("h", 3600)]),
)
def test_a_date_as_x_is_the_nearest_float(ticks, unit):
    records = np.rec.fromarrays([np.array([ticks], f"M8[{unit[0]}]"), [7]])
    assert dynhull.DynamicHull(records).points.tolist() == [[float(ticks * unit[1]), 7]]


def test_dates_as_x_in_every_form():
    dates = pd.date_range("1970-01-01 01:00", periods=2, freq="1500ms", tz="Europe/Paris")
    frame = pd.DataFrame({"t": dates, "y": [5, 8]})
    for points in (frame, pl.from_pandas(frame), pa.table(frame), frame.itertuples(index=False)):
        assert dynhull.DynamicHull(points).points.tolist() == [[0, 5], [1.5, 8]]
    hull = dynhull.DynamicHull(frame)
    assert hull.locate((dates[1], 8)) == 0
    assert hull.heights(dates).tolist() == [[5, 5], [8, 8]]


def test_messages_name_the_cause():
    hull = dynhull.DynamicHull(POINTS)
    for point, error in [((4, 0), KeyError), ((4.0, 0.0), TypeError), ([(4, 0)], ValueError)]:
        for method in (hull.remove, hull.__getitem__):
            with pytest.raises(error, match="not by its coordinates"):
                method(point)
    with pytest.raises(TypeError, match="lazy frame"):
        dynhull.convex_hull(pl.DataFrame(POINTS).lazy())
    with pytest.raises(ValueError, match="column itself"):
        dynhull.convex_hull(["x", "y"])


def test_removal_is_all_or_nothing():
    hull = dynhull.DynamicHull()
    first, second, third, gone = hull.insert(POINTS).tolist()
    hull.remove(gone)
    # The last differs from a live key in the one bit that slotmap would repair.
    for bad in (gone, 0, -1, 2**63, 10**30, second - 2**32):
        assert bad not in hull
        for keys in (bad, [first, bad]):
            with pytest.raises(KeyError):
                hull.remove(keys)
    with pytest.raises(KeyError, match="twice"):
        hull.remove([first, second, first])
    for keys in (float(first), [True, False, True], "key", None):
        with pytest.raises(TypeError):
            hull.remove(keys)
    assert list(hull) == [first, second, third]
    hull.clear()
    assert hull.insert((0, 0)) not in (first, second, third, gone)


def test_wrong_options_and_lines():
    for dtype in ("float32", "U3"):
        with pytest.raises(ValueError, match="float64 or int64"):
            dynhull.DynamicHull(dtype=dtype)
    with pytest.raises(ValueError, match="'paper' or 'bridge'"):
        dynhull.DynamicHull(engine="min heap")
    with pytest.raises(ValueError, match="row 1: a line needs two different points"):
        dynhull.DynamicHull().meets([[(0, 0), (1, 1)], [(2, 2), (2, 2)]])
    with pytest.raises(TypeError, match="locate"):
        _ = (0, 0) in dynhull.DynamicHull()
