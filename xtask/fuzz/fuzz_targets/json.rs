//! JSON, GeoJSON and what Python prints.

#![no_main]

const PHRASES: &[&str] = &[
    r#"{"type":"FeatureCollection","features":["#,
    r#"{"type":"Feature","geometry":"#,
    r#"{"type":"GeometryCollection","geometries":["#,
    r#"{"type":"Point","coordinates":"#,
    r#"{"type":"LineString","coordinates":["#,
    r#"{"type":"MultiPolygon","coordinates":[[["#,
    "[1,-2.5]",
    "]}",
    r#"{"x":1,"y":2}"#,
    r#""x":"#,
    r#""y":"#,
    r#""lat":"#,
    r#""lon":"#,
    r#""wkt":"#,
    r#""0":"#,
    r#""properties":"#,
    r#""columns":"#,
    r#""POINT (1 2)""#,
    "null",
    "NaN",
    "array(",
    "Fraction(1, 3)",
    "Point(x=",
    "\\u00b0",
    "9007199254740993",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| readers::check(bytes, PHRASES));
