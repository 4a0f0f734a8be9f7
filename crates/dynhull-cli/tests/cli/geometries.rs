use crate::read;

fn feature(geometry: &str) -> String {
    format!(
        r#"{{"type":"Feature","properties":{{"note":"]}} \" 7 [","n":-1e3}},"geometry":{geometry}}}"#
    )
}

fn point(coordinates: &str) -> String {
    format!(r#"{{"type":"Point","coordinates":[{coordinates}]}}"#)
}

fn collection(features: &[String]) -> String {
    let features = features.join(",\n");
    format!("{{\"bbox\":[0,0,9,9],\"features\" : [\n{features}\n],\"type\":\"FeatureCollection\"}}")
}

#[test]
fn any_geojson_gives_its_positions() {
    let points = [point("1,2,99"), point("3.5,-4")];
    let features = points.each_ref().map(|point| feature(point));
    for document in [
        collection(&features),
        features.join("\n"),
        format!("\x1e{}\n\x1e{}\n", features[0], features[1]),
        format!("[{}]", features.join(",")),
        format!(
            r#"{{"type":"GeometryCollection","geometries":[{}]}}"#,
            points.join(",")
        ),
        r#"{"coordinates":[[1,2],[3.5,-4]],"type":"LineString"}"#.into(),
        r#"{"type":"MultiLineString","coordinates":[[[1,2]],[[3.5,-4]]]}"#.into(),
        "\u{feff}\r\n{\"type\":\"MultiPolygon\",\r\n\"coordinates\":[[[[1,2]]],[[[35e-1,-4]]]]}"
            .into(),
    ] {
        assert_eq!(read("", &document).quiet(), "1,2 3.5,-4", "{document}");
    }
    assert_eq!(read("", collection(&[])).quiet(), "");
}

#[test]
fn any_wkt_gives_its_positions() {
    for document in [
        "POINT (1 2)\npoint(3.5 -4)",
        "POINT Z (1 2 9); POINT (3.5 -4 9)",
        "SRID=4326;LINESTRINGZM(1 2 0 NaN,3.5 -4 0 0)",
        "MULTIPOINT ((1 2), (3.5 -4))",
        "# comment\nPOLYGON EMPTY\nMultiPolygon (((1 2)),\r\n ((3.5 -4)))\n",
        "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (MULTIPOINT (3.5 -4)))",
        "id,geometry\n7,\"LINESTRING (1 2, 3.5 -4)\"\n",
        "wkt\nLINESTRING (1 2, 3.5 -4)\n",
    ] {
        assert_eq!(read("", document).quiet(), "1,2 3.5,-4", "{document}");
    }
}

#[test]
fn coordinates_never_pass_through_f64() {
    for document in [
        point("9007199254740993,0.1"),
        "POINT (9007199254740993 0.1)".into(),
    ] {
        assert_eq!(
            read("--coords rational", &document).quiet(),
            "9007199254740993,1/10"
        );
        read("", &document).warns(&["line 1", "--coords"]);
    }
}

#[test]
fn a_bad_geometry_stops_the_program_or_is_counted() {
    let among_features = |bad: &str| collection(&[feature(&point("1,2")), feature(bad)]);
    let among_lines = |bad: &str| format!("POINT (1 2)\n\n{bad}\n");
    for (document, cause) in [
        (among_features("null"), "no geometry"),
        (among_features(&point("5")), "GeoJSON"),
        (among_features(&point("5,null")), "null"),
        (among_features(&point("5,1e999")), "--coords rational"),
        (
            among_features(r#"{"type":"LineString","coordinates":[[5,5],[6]]}"#),
            "fewer than two",
        ),
        (
            among_features(r#"{"type":"Circle","coordinates":[5,5]}"#),
            "Circle",
        ),
        (among_lines("POINT EMPTY"), "empty"),
        (among_lines("POINT (5)"), "one number"),
        (among_lines("POINT (5 NaN)"), "\"NaN\""),
        (among_lines("LINESTRING (5 5 6 6)"), "more than 3"),
        (among_lines("POLYGON (5 5, 6 6)"), "invalid WKT"),
        (among_lines("POLYGON EMPTY POINT (5 5)"), "invalid WKT"),
        (among_lines("5 5"), "unexpected"),
        (among_lines("CIRCLE (5 5)"), "CIRCLE"),
    ] {
        read("", &document).fails(&["line 3", cause, "--skip-invalid"]);
        assert_eq!(
            read("--skip-invalid", &document).warns(&["skipped 1"]),
            "1,2"
        );
    }
}

#[test]
fn a_keyword_before_a_closing_bracket_is_invalid() {
    for bad in ["POINT)", "POLYGON Z\n)", "SRID=4326;)"] {
        let document = format!("POINT (1 2)\n{bad}\nPOINT (3 4)\n");
        read("", &document).fails(&["line 2", "invalid WKT"]);
        assert_eq!(
            read("--skip-invalid", &document).warns(&["skipped 2"]),
            "1,2 3,4"
        );
    }
}

#[test]
fn a_document_that_is_cut_short_is_an_error() {
    for whole in [
        collection(&[feature(&point("1,2"))]),
        "POLYGON ((1 2, 3 4, 5 0, 1 2))".into(),
    ] {
        for length in (10..whole.len()).step_by(5).chain([whole.len() - 1]) {
            read("--skip-invalid", &whole[..length]).fails(&["line "]);
        }
    }
}
