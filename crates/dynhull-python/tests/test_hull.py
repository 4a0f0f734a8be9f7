"""A hull's answers, against the oracle on hard input and against the peers on plain input."""

import inspect
import math
import typing
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import ConvexHull

import dynhull
import oracle
from oracle import close, pairs_and_queries, tuples

TRIANGLE = [(0, 0), (4, 0), (0, 3)]


@given(pairs_and_queries(), st.data())
def test_the_ring_and_its_measures_follow_updates(engine, case, data):
    dtype, points, more = case
    hull = dynhull.DynamicHull(dtype=dtype, engine=engine)
    live = dict(zip(hull.insert(points).tolist(), points, strict=True))
    live |= {hull.insert(point): point for point in more}
    gone = data.draw(st.lists(st.sampled_from(list(live)), unique=True))
    hull.remove(gone[1:])
    for key in gone[:1]:
        hull.remove(key)
    live = {key: point for key, point in live.items() if key not in gone}

    ring = oracle.hull(live.values())
    assert len(hull) == len(live)
    assert dict(zip(hull, tuples(hull.points), strict=True)) == live
    assert hull.vertices.dtype == dtype
    assert tuples(hull.vertices) == tuples(hull[hull.vertex_keys]) == ring
    for measure in ["area", "perimeter", "diameter", "width"]:
        assert getattr(hull, measure) == close(getattr(oracle, measure)(ring))
    assert oracle.diameter(tuples(hull.diameter_ends) or []) == close(hull.diameter)


@given(pairs_and_queries())
def test_queries_on_points(engine, case):
    dtype, points, queries = case
    hull, ring = dynhull.DynamicHull(points, dtype=dtype, engine=engine), oracle.hull(points)
    assert hull.locate(queries).tolist() == [oracle.locate(ring, query) for query in queries]
    for query in queries + points[:3]:
        assert hull.locate(query) == oracle.locate(ring, query)
        assert tuples(hull.neighbors(query)) == oracle.neighbors(ring, query)
        assert tuples(hull.tangents(query)) == oracle.tangents(ring, query)
        at = ring.index(query) if query in ring else None
        assert tuples(hull.vertices_from(query)) == (None if at is None else ring[at:] + ring[:at])
        if not ring:
            continue
        assert tuple(hull.extreme(query).tolist()) == oracle.extreme(ring, query)
        assert hull.distance(query) == close(oracle.distance(ring, query))
        nearest = tuples(hull.nearest(query)) or [query, query]
        assert oracle.root(oracle.squared_distance(*nearest, query)) == close(hull.distance(query))


@given(pairs_and_queries().filter(lambda case: case[2][0] != case[2][1]))
def test_queries_on_lines(engine, case):
    dtype, points, (start, end, *_) = case
    hull, ring = dynhull.DynamicHull(points, dtype=dtype, engine=engine), oracle.hull(points)
    turns = [oracle.cross(start, end, vertex) for vertex in ring]
    meets = bool(ring) and min(turns) <= 0 <= max(turns)
    assert hull.meets([start, end]) is meets
    assert hull.meets([[start, end], [end, start]]).tolist() == [meets, meets]
    found = hull.crossing([start, end])
    assert (found if found is None else list(map(tuples, found))) == oracle.crossing(
        ring, start, end
    )


@given(pairs_and_queries().filter(lambda case: case[1]))
def test_lines_along_the_hull(engine, case):
    dtype, points, queries = case
    hull, ring = dynhull.DynamicHull(points, dtype=dtype, engine=engine), oracle.hull(points)
    assert hull.support == tuple(map(close, oracle.trend(ring, False)))
    assert hull.resistance == tuple(map(close, oracle.trend(ring, True)))
    assert hull.fit == tuple(map(close, oracle.fit(ring)))
    xs = [x for x, _ in queries + points]
    for x, heights in zip(xs, hull.heights(xs).tolist(), strict=True):
        if min(ring)[0] <= x <= max(ring)[0]:
            expected = [close(oracle.value_at(oracle.edge_over(ring, x, it), x)) for it in (0, 1)]
            assert heights == hull.heights(x).tolist() == expected
        else:
            assert (heights, hull.heights(x)) == ([None, None], None)


@given(pairs_and_queries())
def test_a_batch_is_answered_as_its_points_are(case):
    dtype, points, queries = case
    hull, queries = dynhull.DynamicHull(points, dtype=dtype), queries + points
    batch = np.array(queries * 130, dtype)
    assert hull.locate(batch).tolist() == [hull.locate(query) for query in queries] * 130
    lengths = [hull.distance(query) for query in queries] * 130
    assert np.array_equal(hull.distance(batch), lengths, equal_nan=True)


@given(pairs_and_queries())
def test_the_hull_and_layers_of_an_array(case):
    _, points, _ = case
    assert dynhull.convex_hull(points).tolist() == list(map(points.index, oracle.hull(points)))
    assert dynhull.convex_layers(points).tolist() == oracle.layers(points)


@pytest.mark.parametrize("query", ["extreme", "neighbors", "tangents", "nearest"])
def test_many_queries_answer_as_each_alone(query):
    hull = dynhull.DynamicHull(TRIANGLE)
    ask, queries = getattr(hull, query), [(0, 0), (1, 1), (9, 9)]
    for point, vertices, keys in zip(queries, ask(queries), ask(queries, keys=True), strict=True):
        if ask(point) is None:
            assert vertices.mask.all()
            assert keys.mask.all()
        else:
            assert vertices.tolist() == ask(point).tolist() == hull[keys].tolist()
    assert len(ask([])) == 0


def test_an_empty_hull_has_no_answers():
    hull = dynhull.DynamicHull()
    assert hull.vertices.shape == hull.points.shape == (0, 2)
    assert (hull.extreme((1, 0)), hull.rectangle, hull.diameter_ends) == (None, None, None)
    assert hull.extreme([(1, 0)]).mask.all()
    assert math.isnan(hull.distance((0, 0)))
    assert (hull.support, hull.resistance, hull.fit, hull.heights(0)) == (None,) * 4


def test_capacity(engine):
    assert dynhull.DynamicHull(TRIANGLE, engine=engine, capacity=100_000).area == 6
    for capacity in (-1, 2**32):
        with pytest.raises(ValueError, match="capacity must be from 0"):
            dynhull.DynamicHull(capacity=capacity)


def test_signatures_can_be_read():
    public = [getattr(dynhull, name) for name in dynhull.__all__]
    members = [it for kind in public for name, it in inspect.getmembers(kind) if name[0] != "_"]
    for function in filter(inspect.isfunction, public + members):
        signature = inspect.signature(function)
        assert all(len(str(it)) < 60 for it in signature.parameters.values()), function
        assert signature.return_annotation not in ("Any", typing.Any)
        assert typing.get_type_hints(function)


def test_large_plain_input_agrees_with_scipy_and_shapely(engine):
    random = np.random.default_rng(1)
    points, queries = random.normal(size=(30_000, 2)), random.uniform(-6, 6, (5000, 2))
    hull = dynhull.DynamicHull(engine=engine)
    hull.remove(hull.insert(points[:6000] * 2))
    keys = np.concatenate([hull.insert(points[:20_000]), hull.insert(points[20_000:])])
    assert np.array_equal(hull[keys], points)
    hull.remove(keys[::2])

    peer, polygon = ConvexHull(points[1::2]), shapely.MultiPoint(points[1::2]).convex_hull
    assert set(hull.vertex_keys) == set(keys[1::2][peer.vertices])
    assert (hull.area, hull.perimeter) == pytest.approx((peer.volume, peer.area))
    assert np.array_equal(hull.locate(queries) == 1, shapely.contains_xy(polygon, *queries.T))
    assert hull.distance(queries) == pytest.approx(polygon.distance(shapely.points(queries)))
    assert shapely.Polygon(hull.rectangle).area == pytest.approx(polygon.oriented_envelope.area)


def test_a_long_array_names_the_first_of_equal_rows():
    points = np.random.default_rng(2).normal(size=(600_000, 2))
    expected = ConvexHull(points).vertices
    expected = np.roll(expected, -points[expected, 0].argmin())
    assert np.array_equal(dynhull.convex_hull(np.concatenate([points, points])), expected)
    assert np.array_equal(dynhull.convex_hull(np.vstack([points / 2, points])), expected + 600_000)


@pytest.mark.parametrize("count", range(4))
def test_shapely_reads_a_hull(count):
    shape = shapely.geometry.shape(dynhull.DynamicHull(TRIANGLE[:count]))
    assert shape.geom_type == ["GeometryCollection", "Point", "LineString", "Polygon"][count]
    assert shape.equals(shapely.MultiPoint(TRIANGLE[:count]).convex_hull)


def drawn_corners(hull):
    polygon = ElementTree.fromstring(hull._repr_svg_()).find("{*}polygon")
    return [tuple(map(float, pair.split(","))) for pair in polygon.get("points").split()]


@pytest.mark.parametrize(
    ("low", "high", "dtype"),
    [(0, 1, float), (-1.7e308, 1.7e308, float), (0, 5e-324, float), (2**62, 2**62 + 1, "int64")],
)
def test_the_picture_fills_its_frame_at_any_scale(low, high, dtype):
    hull = dynhull.DynamicHull([(low, low), (high, low), (low, high)], dtype=dtype)
    assert drawn_corners(hull) == [(0, 240), (240, 240), (0, 0)]


def test_pictures_of_few_and_of_many_vertices():
    assert drawn_corners(dynhull.DynamicHull()) == []
    assert drawn_corners(dynhull.DynamicHull([(7, 7)])) == [(120, 120)]
    x = np.linspace(-1, 1, 9000)
    corners = drawn_corners(dynhull.DynamicHull(np.vstack([np.c_[x, x * x], (0, 2)])))
    assert len(corners) < 1100
    assert (120, 0) in corners
