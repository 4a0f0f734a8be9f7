use dynhull::{DynamicHull, Point, PointKey, Rational};
use dynhull_testkit::{Shape, TestCoordinate, point, seeded};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Written by format version 1, and to be read by every later release.
const VERSION_1: &str = r#"{"version":1,"keys":[{"value":null,"version":0},{"value":null,"version":2},{"value":1,"version":1},{"value":0,"version":1}],"points":[["0","5"],["1/3","-2"]]}"#;

fn round_trip<C: TestCoordinate + Serialize + DeserializeOwned>(shape: Shape) {
    let mut hull: DynamicHull<C> = shape.points(400, &mut seeded(1)).into_iter().collect();
    let keys: Vec<_> = hull.iter().map(|(key, _)| key).collect();
    keys.iter().step_by(3).for_each(|&key| _ = hull.remove(key));
    let mut loaded: DynamicHull<C> =
        serde_json::from_str(&serde_json::to_string(&hull).unwrap()).unwrap();
    loaded.check_invariants().unwrap();
    assert!(loaded.iter().eq(hull.iter()));
    assert!(
        loaded
            .vertices()
            .map(|vertex| vertex.point)
            .eq(hull.vertices().map(|vertex| vertex.point))
    );
    loaded.extend(shape.points(400, &mut seeded(2)));
    assert!(
        keys.into_iter()
            .all(|key| loaded.remove(key) == hull.remove(key))
    );
}

#[test]
fn keys_work_after_loading() {
    round_trip::<f64>(Shape::Magnitudes);
    round_trip::<i64>(Shape::Limits);
    round_trip::<Rational>(Shape::Disk);
}

#[test]
fn version_1_loads() {
    let hull: DynamicHull<Rational> = serde_json::from_str(VERSION_1).unwrap();
    let key = |index| {
        serde_json::from_str::<PointKey>(&format!(r#"{{"idx":{index},"version":1}}"#)).unwrap()
    };
    let found = [1, 2, 3].map(|index| format!("{:?}", hull.get(key(index))));
    assert_eq!(found, ["None", "Some((1/3, -2))", "Some((0, 5))"]);
    assert_eq!(serde_json::to_string(&hull).unwrap(), VERSION_1);
}

#[test]
fn damaged_data_is_an_error() {
    let damage = [
        (r#"{"version":1,"#, r#"{"version":2,"#, "format version 2"),
        (r#""value":0"#, r#""value":1"#, "exactly once"),
        (r#""value":0"#, r#""value":9"#, "exactly once"),
        (r#"["0","5"],"#, "", "exactly once"),
        (r#""version":2}"#, r#""version":3}"#, "inconsistent"),
        ("1/3", "1/0", "denominator"),
        ("1/3", "1e999999999", "expected a number"),
        ("]]}", "]", "EOF"),
    ];
    for (intact, damaged, cause) in damage {
        let error =
            serde_json::from_str::<DynamicHull<Rational>>(&VERSION_1.replace(intact, damaged))
                .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    assert!(serde_json::from_str::<Point<f32>>("[1e300,0]").is_err());
}

#[test]
fn geo_types_and_mint() {
    let points = [(0.0, 0.0), (1.0, 1.0), (0.0, 3.0), (3.0, 0.0)].map(geo_types::Point::from);
    let hull: DynamicHull = points
        .into_iter()
        .map(|point| point.try_into().unwrap())
        .collect();
    let ring = vec![(0.0, 0.0), (3.0, 0.0), (0.0, 3.0), (0.0, 0.0)];
    assert_eq!(
        geo_types::Polygon::from(&hull),
        geo_types::Polygon::new(ring.into(), vec![])
    );
    assert!(Point::try_from(geo_types::Point::new(f64::NAN, 0.0)).is_err());
    assert_eq!(
        geo_types::Point::from(point(1, 2)),
        geo_types::Point::new(1, 2)
    );
    assert_eq!(
        Point::try_from(mint::Point2::from(point(1, 2))),
        Ok(point(1, 2))
    );
}
