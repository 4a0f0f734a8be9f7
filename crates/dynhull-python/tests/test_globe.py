"""Longitudes and latitudes, against the geodesics of PROJ."""

import dask
import dask.dataframe as dd
import geopandas
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyproj
import pytest
import shapely

import dynhull
import dynhull.dask

EARTH = pyproj.Geod(ellps="WGS84")
STEPS = np.random.default_rng(9).normal(size=(120, 2))
# It crosses the antimeridian many times.
TRACK = (STEPS / 10 + (360, 60)) % 360 - (180, 0)


def assert_measures(table, row, ring):
    area, perimeter = EARTH.polygon_area_perimeter(*ring.T)
    diameter = EARTH.inv(*np.repeat(ring, len(ring), 0).T, *np.tile(ring, (len(ring), 1)).T)[
        2
    ].max()
    found = [table[name][row] for name in ("area", "perimeter", "diameter")]
    assert found == pytest.approx([area, perimeter, diameter], rel=1e-6)


@pytest.mark.parametrize("percent", [100, 80])
def test_the_hull_of_each_group(percent):
    measures, by = ["area", "perimeter", "diameter", "rows"], np.arange(120) % 2
    table = dynhull.hulls(TRACK, by, measures=measures, percent=percent, lonlat=True)
    # In so small a place, the hull is nearly that of a plane map.
    flat = dynhull.hulls(STEPS * (0.5, 1), by, measures="rows", percent=percent)["rows"]
    for group, rows in enumerate(table["rows"]):
        assert sorted(rows) == sorted(flat[group])
        assert_measures(table, group, TRACK[rows])


def test_windows():
    table = dynhull.rolling(TRACK, 20, measures=["area", "perimeter", "diameter"], lonlat=True)
    for row in range(19, 120, 10):
        window = TRACK[row - 19 : row + 1]
        rows = dynhull.hulls(window, measures="rows", lonlat=True)["rows"][0]
        assert_measures(table, row, window[rows])


def test_stops_are_in_metres():
    box = np.array([(0, 0), (4, 0), (0, 3), (4, 3)]) * 1e-4
    table = dynhull.stops(box, range(4), diameter=45, duration=1, lonlat=True)
    assert (table["first"].tolist(), table["last"].tolist()) == ([0, 2], [1, 3])
    assert table["diameter"] == pytest.approx(EARTH.inv(0, 0, 4e-4, 0)[2])
    assert (table["x"][1], table["y"][1]) == pytest.approx((2e-4, 3e-4))


def test_errors_name_the_row_in_the_input():
    by, wide = list("babbb"), [(0, -20), (1, 1), (120, -20), (-120, -20), (0, 90)]
    for call in (dynhull.hulls, lambda *given, **options: dynhull.rolling(*given, 9, **options)):
        with pytest.raises(ValueError, match=r"^row 1: .*latitude"):
            call([(0, 0), (0, 91), (0, 0), (0, 0), (0, 0)], by=by, lonlat=True)
        with pytest.raises(ValueError, match=r"^row [0234]: .*hemisphere"):
            call(wide, by=by, lonlat=True)


def test_geopandas_knows_whether_its_points_are_degrees():
    fixes = geopandas.GeoDataFrame(geometry=shapely.points(TRACK), crs=4326)
    assert dynhull.hulls(fixes, lonlat=True) == dynhull.hulls(TRACK, lonlat=True)
    with pytest.warns(UserWarning, match="lonlat=True"):
        dynhull.hulls(fixes)
    with pytest.raises(ValueError, match="takes degrees"):
        dynhull.hulls(fixes.geometry.set_crs(3857, allow_override=True), lonlat=True)


@pytest.mark.parametrize(
    "names", [("lat", "lon"), ("decimalLatitude", "decimalLongitude"), ("GPS_LAT", "GPS_LNG")]
)
def test_columns_named_latitude_and_then_longitude_are_refused(names):
    columns = dict(zip(names, ([50.0, 50.0, 51.0], [1.0, 2.0, 1.0]), strict=True))
    frame = pd.DataFrame(columns)
    structs = pl.DataFrame(columns).to_struct()
    records = frame.to_records(index=False)
    for points in (frame, pl.DataFrame(columns), pa.table(columns), structs, records):
        with pytest.raises(ValueError, match="longitude first"):
            dynhull.rolling(points, 3, lonlat=True)
    with pytest.raises(ValueError, match="longitude first"):
        dask.compute(dynhull.dask.hulls(dd.from_pandas(frame, npartitions=2), lonlat=True))
    assert dynhull.rolling(frame, 3).area[-1] == 0.5
    swapped = frame.iloc[:, ::-1]
    assert dynhull.hulls(swapped, lonlat=True) == dynhull.hulls(swapped.to_numpy(), lonlat=True)


def test_a_name_that_only_holds_those_letters_is_no_latitude():
    frame = pd.DataFrame(TRACK, columns=["platform_x", "along_y"])
    assert dynhull.hulls(frame, lonlat=True) == dynhull.hulls(TRACK, lonlat=True)
