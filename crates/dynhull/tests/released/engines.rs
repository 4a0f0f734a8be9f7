//! Programs against `Hull` on either engine, with its changes and its measures.

use dynhull::{
    Bridge, BridgeHull, Change, Coordinate, Diameter, DirectedLine, Distance, DynamicHull, Engine,
    Hull, Location, Nearest, Paper, Point, PointKey, Rational, Rectangle, StreamingHull, Vertex,
    convex_boundary, convex_hull, measures,
};
use dynhull_testkit::point;

use crate::{Outcome, is_plain};

/// A triangle with sides 3, 4 and 5, then a point inside it and one on its base.
fn triangle() -> [Point<f64>; 5] {
    [(0.0, 0.0), (4.0, 0.0), (0.0, 3.0), (1.0, 1.0), (2.0, 0.0)].map(|(x, y)| point(x, y))
}

/// Measures are promised to a relative 1e-12, and not to the last bit.
fn is_near(value: f64, truth: f64) -> bool {
    (value - truth).abs() <= 1e-12 * truth
}

fn at(vertex: Vertex<f64>) -> Point<f64> {
    vertex.point
}

#[test]
fn the_names_of_the_hulls_stand_for_hull() {
    same_type!(DynamicHull, DynamicHull<f64>, Hull<f64, Paper>);
    same_type!(BridgeHull, BridgeHull<f64>, Hull<f64, Bridge>);
    is_plain::<(BridgeHull, BridgeHull<Rational>, Paper, Bridge)>();
    is_plain::<(Change<f64>, Rectangle, StreamingHull<f64>)>();
    is_plain::<(Diameter<usize>, Distance<usize>, Nearest<usize>)>();

    let mut from_use = BridgeHull::new();
    from_use.insert(triangle()[0]);
    let hulls: [BridgeHull; 4] = [
        from_use,
        BridgeHull::from_iter(triangle()),
        BridgeHull::with_capacity(9),
        Hull::default(),
    ];
    assert_eq!(hulls.each_ref().map(Hull::len), [1, 5, 0, 0]);
}

/// `Coordinate` and `Engine` are the only bounds that generic code needs.
#[test]
fn users_write_code_for_any_engine() {
    #[derive(Clone, Debug)]
    struct Tracker<C: Coordinate, E: Engine>(Hull<C, E>);

    fn has_auto_traits<C: Coordinate, E: Engine>() {
        fn is_shared<T: Send + Sync + 'static>() {}
        fn is_copied<T: Copy + std::fmt::Debug>() {}
        is_shared::<(Tracker<C, E>, E)>();
        is_copied::<E>();
    }
    has_auto_traits::<f32, Bridge>();
    assert!(Tracker(<BridgeHull>::new()).0.is_empty());
}

/// Returns the keys that the hull handed out.
fn ask<E: Engine>() -> Result<Vec<PointKey>, Box<dyn std::error::Error>> {
    let [a, b, c, inner, on_base] = triangle();
    let far = Point::new(4.0, 3.0)?;
    let mut hull = Hull::<f64, E>::with_capacity(5);
    let mut keys = triangle().map(|point| hull.insert(point)).to_vec();

    assert!(hull.vertices().map(at).eq([a, b, c]));
    assert!(hull.vertices_from(&b).unwrap().map(at).eq([b, c, a]));
    assert_eq!(hull.extreme(&b).map(|it| it.key), Some(keys[1]));
    assert_eq!(
        [inner, on_base, far].map(|point| hull.locate(&point)),
        [Location::Inside, Location::Boundary, Location::Outside]
    );
    assert_eq!(hull.neighbors(&a).unwrap().map(at), [c, b]);
    assert_eq!(hull.tangents(&far).unwrap().map(at), [b, c]);
    let upwards = DirectedLine::new(point(1.0, -1.0), inner)?;
    assert!(hull.meets(&upwards));
    let edges = hull.crossing(&upwards).unwrap();
    assert_eq!(edges.map(|edge| edge.map(at)), [[a, b], [b, c]]);
    assert_eq!((hull.area(), hull.perimeter()), (6.0, 12.0));
    assert_eq!(geo_types::Polygon::from(&hull).exterior().0.len(), 4);

    let Diameter { length, ends, .. } = hull.diameter().map(at);
    assert!(is_near(length, 5.0) && is_near(hull.width(), 2.4));
    assert_eq!(ends, Some([c, b]));
    assert_eq!(hull.rectangle(), measures::rectangle(&[a, b, c]));
    let describe = |from| {
        let Distance {
            length, nearest, ..
        } = hull.distance(&from).unwrap();
        match nearest {
            None => (length, vec![]),
            Some(Nearest::Vertex(vertex)) => (length, vec![vertex.point]),
            Some(Nearest::Edge(edge)) => (length, edge.map(at).to_vec()),
        }
    };
    assert_eq!(describe(inner), (0.0, vec![]));
    assert_eq!(describe(point(6.0, 0.0)), (2.0, vec![b]));
    assert_eq!(describe(point(1.0, -2.0)), (2.0, vec![a, b]));

    let beyond = point(8.0, 0.0);
    let (key, change) = hull.insert_reporting(beyond);
    let points = |vertices: Vec<_>| Vec::from_iter(vertices.into_iter().map(at));
    let Change {
        lost,
        gained,
        between,
        ..
    } = change;
    assert_eq!((points(lost), points(gained)), (vec![b], vec![beyond]));
    assert_eq!(between.unwrap().map(at), [a, c]);
    let (gone, change) = hull.remove_reporting(key).unwrap();
    assert_eq!((gone, points(change.gained)), (beyond, vec![b]));
    assert!(hull.remove_reporting(key).is_none());
    assert!(hull.remove_reporting(keys[3]).unwrap().1.is_empty());

    hull.retain(|_, point| *point != a);
    hull.extend([far]);
    assert_eq!(
        (hull.remove(keys[1]), hull.get(keys[2])),
        (Some(b), Some(&c))
    );
    keys.extend(hull.clone().iter().map(|(key, _)| key));
    hull.clear();
    keys.extend([key, hull.insert(a)]);
    Ok(keys)
}

#[test]
fn both_engines_give_the_same_answers_and_keys() -> Outcome {
    assert_eq!(ask::<Paper>()?, ask::<Bridge>()?);
    Ok(())
}

#[test]
fn hulls_of_points_that_do_not_change() {
    assert_eq!(convex_hull(&triangle()), [0, 1, 2]);
    assert_eq!(convex_boundary(&triangle()), [0, 4, 1, 2]);
    let streams = [
        StreamingHull::new(),
        StreamingHull::default(),
        StreamingHull::with_boundary(),
    ];
    let tags = streams.map(|mut stream| {
        for (point, tag) in triangle().into_iter().zip('a'..) {
            stream.push(point, tag);
        }
        let (ring, tags): (Vec<Point<f64>>, Vec<char>) = stream.finish();
        assert_eq!(measures::area(&ring), 6.0);
        String::from_iter(tags)
    });
    assert_eq!(tags, ["abc", "abc", "aebc"]);
}

#[test]
fn measures_of_a_ring() {
    let ring = &triangle()[..3];
    assert_eq!(measures::perimeter(ring), 12.0);
    assert_eq!(measures::diameter(ring).ends, Some([2, 1]));
    assert!(is_near(measures::width(ring), 2.4));
    let rectangle: Rectangle = measures::rectangle(ring).unwrap();
    assert_eq!((rectangle.area(), rectangle.sides()), (12.0, [4.0, 3.0]));
    assert_eq!(
        rectangle.corners(),
        [[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]]
    );
    let exact: &[Point<Rational>; 4] = rectangle.exact_corners();
    assert_eq!(exact[2].y(), &Rational::from(3));
}
