use std::f64::consts::TAU;

use crate::run;

const NESTED: &str = "0 3\n1 1\n4 0\n0 0\n2 0\n";

#[test]
fn a_hull_in_each_format_reads_back() {
    for (format, expected) in [
        ("csv", "x,y\n0,0\n4,0\n0,3\n"),
        ("wkt", "POLYGON ((0 0, 4 0, 0 3, 0 0))\n"),
        (
            "geojson",
            "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[4,0],[0,3],[0,0]]]}\n",
        ),
    ] {
        let arguments = format!("hull --format {format}");
        assert_eq!(run(&arguments, NESTED).quiet(), expected);
        for points in [NESTED, "", "1 2\n", "1 2\n3 4\n"] {
            let written = run(&arguments, points).quiet();
            assert_eq!(run("hull", written).quiet(), run("hull", points).quiet());
        }
    }
}

#[test]
fn a_degenerate_hull_is_a_simpler_geometry() {
    for (points, kind) in [
        ("", "GeometryCollection"),
        ("1 2\n1 2\n", "Point"),
        ("0 0\n1 1\n2 2\n", "LineString"),
    ] {
        assert!(
            run("hull --format wkt", points)
                .quiet()
                .starts_with(&kind.to_uppercase())
        );
        let json: serde_json::Value = run("hull --format geojson", points)
            .quiet()
            .parse()
            .unwrap();
        assert_eq!(json["type"], kind);
    }
}

#[test]
fn layers_in_each_format() {
    let csv = "x,y,layer\n0,3,1\n1,1,2\n4,0,1\n0,0,1\n2,0,1\n";
    assert_eq!(run("layers --format csv", NESTED).quiet(), csv);
    let wkt = "POLYGON ((0 0, 4 0, 0 3, 0 0))\nPOINT (1 1)\n";
    assert_eq!(run("layers --format wkt", NESTED).quiet(), wkt);
    let json: serde_json::Value = run("layers --format geojson", NESTED)
        .quiet()
        .parse()
        .unwrap();
    let inner = serde_json::json!({
        "type": "Feature",
        "properties": {"layer": 2},
        "geometry": {"type": "Point", "coordinates": [1, 1]},
    });
    assert_eq!(json["features"].as_array().unwrap()[1..], [inner]);
}

#[test]
fn a_fraction_becomes_its_exact_decimal_or_earns_a_warning() {
    let arguments = "hull --coords rational --format wkt";
    let exact = run(arguments, "-1/1024 10.00000000000000000000001\n").quiet();
    assert_eq!(exact, "POINT (-0.0009765625 10.00000000000000000000001)\n");
    assert_eq!(
        run(arguments, "1/3 2\n").warns(&["rounded"]),
        "POINT (0.3333333333333333 2)\n"
    );
}

#[test]
fn a_picture_shows_the_hull_upright() {
    let picture = run("hull --format svg", NESTED).quiet();
    assert!(
        picture.contains(r#"points="0.0,560.0 746.7,560.0 0.0,0.0""#),
        "{picture}"
    );
    assert!(picture.contains("<title>5 points, 3 vertices</title>"));
}

#[test]
fn a_picture_of_extreme_input_has_finite_numbers() {
    for points in [
        "1 1\n",
        "1 1\n1 5\n",
        "0 0\n5e-324 0\n0 5e-324\n",
        "0 -1.7e308\n1 0\n0 1.7e308\n",
    ] {
        for verb in ["hull", "layers", "level -k 1"] {
            let picture = run(&format!("{verb} --format svg"), points).quiet();
            assert!(picture.ends_with("</svg>\n"));
            assert!(
                !picture.contains("NaN") && !picture.contains("inf"),
                "{picture}"
            );
        }
    }
    assert!(
        run("layers --format svg", "")
            .quiet()
            .contains("0 points, 0 layers")
    );
    run("hull --format svg --coords rational", "1e400 0\n").fails(&["range of f64"]);
}

#[test]
fn a_picture_of_many_points_stays_small() {
    let rings = (0..40_000).map(|index| {
        let (radius, angle) = (f64::from(1 + index / 1000), f64::from(index) / 1000.0 * TAU);
        format!("{} {}\n", radius * angle.cos(), radius * angle.sin())
    });
    let points: String = rings.collect();
    for verb in ["hull", "layers", "level -k 1"] {
        let picture = run(&format!("{verb} --format svg"), &points).quiet();
        assert!(
            picture.contains("40,000") && picture.len() < 400_000,
            "{verb}: {}",
            picture.len()
        );
    }
}
