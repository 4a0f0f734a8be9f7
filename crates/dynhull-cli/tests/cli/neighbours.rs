//! What neighbouring tools print.

mod standards;

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use crate::{POINTS, all_quiet, all_refused, all_warned, read, run};

#[test]
fn a_count_line_is_checked() {
    all_quiet(
        "",
        &[
            "2\n1.5 -2\n3 4.25\n",
            "2\n1.5,-2\n3,4.25\n",
            "2\n2\n1.5 -2\n3 4.25\n",
            "2 two points\n2\n1.5 -2\n3 4.25\n",
            "2 rbox 2 D2\n2\n  1.5 -2 \n  3 4.25 \n",
            "2024\nx,y\n1.5,-2\n3,4.25\n",
        ],
    );
    all_quiet("--x 1 --y 2", &["3 rbox 2\n2\n1.5 -2 0\n3 4.25 0\n"]);
    all_refused(
        "",
        &[("3\n1.5 -2\n3 4.25\n", "3 is a count of rows and 2 follow")],
    );
}

#[test]
fn data_frames_have_row_names() {
    all_quiet(
        "",
        &[
            "\"x\" \"y\"\n\"1\" 1.5 -2\n\"2\" 3 4.25\n",
            "\"y\",\"x\"\n\"7\",-2,1.5\n\"3\",4.25,3\n",
            "\"name\"\t\"x\"\t\"y\"\n\"1\"\t\"a\"\t1.5\t-2\n\"2\"\t\"b\"\t3\t4.25\n",
            "\"x\" \"y\" \"note\"\n\"Mazda RX4\" 1.5 -2 \"a \\\"b c\"\n\"Fiat\" 3 4.25 \"d\"\n",
            "   geometry\n0  POINT (1.5 -2)\n1  POINT (3 4.25)\n",
            ",x,y\n0,1.5,-2\n1,3,4.25\n",
        ],
    );
    all_warned(
        "",
        &[
            (
                "    x     y\n0  1.5 -2.00\n1  3.0  4.25\n\n[2 rows x 2 columns]\n",
                "row names",
            ),
            ("x y\na 1.5 -2\nb 3 4.25\n", "row names"),
            (
                "\"V1\" \"V2\"\n\"1\" 1.5 -2\n\"2\" 3 4.25\n",
                "(\"V1\") as x",
            ),
            (
                "     [,1]  [,2]\n[1,]  1.5 -2.00\n[2,]  3.0  4.25\n",
                "as x",
            ),
        ],
    );
    all_refused(
        "",
        &[("x y\n0 1.5 -2\n1 1 1\n.. ... ...\n9 3 4.25\n", "line ")],
    );
}

#[test]
fn a_table_may_be_drawn() {
    all_quiet(
        "",
        &[
            "```csv\nx,y\n1.5,-2\n3,4.25\n```\n",
            "x | y\n-----+------\n 1.5 |   -2\n   3 | 4.25\n(2 rows)\n\nTime: 0.3 ms\n",
            "+-----+------+\n| x   | y    |\n+-----+------+\n| 1.5 |   -2 |\n|   3 | 4.25 |\n+-----+------+\n2 rows in set (0.00 sec)\n",
            "| y | name | x |\n|:-:|---|--:|\n| -2 | Route 6 6 | 1.5 |\n| 4.25 | b | 3 |\n",
            "x | y\n--|--\n1.5 | -2\n3 | 4.25\n",
            "x|y\n1.5|-2\n3|4.25\n(2 rows)\n",
            "x    y\n---  ----\n1.5  -2\n3    4.25\n\n(2 rows affected)\n",
            "┌────────┬────────┐\n│   x    │   y    │\n│ double │ double │\n├────────┼────────┤\n│    1.5 │   -2.0 │\n│    3.0 │   4.25 │\n├────────┴────────┤\n│ 2 rows  2 columns │\n└─────────────────┘\n",
            "shape: (2, 2)\n┌─────┬──────┐\n│ x   ┆ y    │\n│ --- ┆ ---  │\n│ f64 ┆ f64  │\n╞═════╪══════╡\n│ 1.5 ┆ -2.0 │\n│ 3.0 ┆ 4.25 │\n└─────┴──────┘\n",
            "x y\n<dbl> <dbl>\n1.5 -2\n3 4.25\n",
            "   st_astext\n---------------\n POINT(1.5 -2)\n POINT(3 4.25)\n(2 rows)\n",
            " id |           geom\n----+---------------------------\n  1 | LINESTRING(1.5 -2,3 4.25)\n(1 row)\n",
        ],
    );
    all_refused("", &[("x y\n1.5 -2\n--- ---\n3 4.25\n", "line 3")]);
}

#[test]
fn lists_and_tuples_are_read_as_python_prints_them() {
    all_quiet(
        "",
        &[
            "[(1.5, -2), (3, 4.25)]",
            "((1.5, -2), (3, 4.25),)",
            "{(1.5, -2), (3, 4.25)}",
            "{{1.5, -2}, {3, 4.25}}",
            "(1.5, -2)\n(3, 4.25)\n",
            "(1.5,-2), (3,4.25)",
            "# lat, lon\n(-2, 1.5)\n(4.25, 3)\n",
            "(y, x)\n(-2, 1.5)\n(4.25, 3)\n",
            "// exported 2024\n[[1.5, -2],\n// more\n[3, 4.25]]\n",
            "```json\n[[1.5, -2], [3, 4.25]]\n```\n",
            "[1.5, -2]\n[3, 4.25]\n",
            "[\n [\n  1.5,\n  -2\n ],\n [\n  3,\n  4.25\n ]\n]",
            "[[ 1.5  -2.  ]\n [ 3.    4.25]]\n",
            "array([[ 1.5 , -2.  ],\n       [ 3.  ,  4.25]], dtype=float32)\n",
            "tensor([[ 1.5000, -2.0000],\n        [ 3.0000,  4.2500]], device='cuda:0')",
            "[array([ 1.5, -2. ]), array([3.  , 4.25])]",
            "[(np.float64(1.5), np.float64(-2.0)), (np.int64(3), Decimal('4.25'))]",
            "[Point(x=1.5, y=-2), Point(x=3, y=4.25)]",
            "[<POINT (1.5 -2)>, <POINT (3 4.25)>]",
            "[[\"y\",\"x\"],[-2,1.5],[4.25,3]]",
            "[[\"1.5\",\"-2\"],[\"3\",\"4.25\"]]",
        ],
    );
    all_quiet("--x 2 --y 3", &["[[7, 1.5, -2], [8, 3, 4.25]]"]);
    assert_eq!(
        read("--coords rational", "[(Fraction(1, 3), 2)]").quiet(),
        "1/3,2"
    );
    all_warned(
        "",
        &[
            ("[('a', 1.5, -2), ('b', 3, 4.25)]", "column 2 as x"),
            ("(1) 1.5 -2\n(2) 3 4.25\n", "column 2 as x"),
            ("{3F25-4F89},1.5,-2\n{4F25-4F89},3,4.25\n", "column 2 as x"),
            ("Points:\n\n[(1.5, -2), (3, 4.25)]\n", "title"),
            ("[Stations]\n1.5 -2\n3 4.25\n", "title"),
            ("(2024 field survey)\n1.5 -2\n3 4.25\n", "title"),
        ],
    );
    all_refused(
        "",
        &[
            ("[[1, 2, 3], [4, 5, 6]]", "--x"),
            ("[1, 2, 3, 4]", "--x"),
            ("[[1, 2],\n[3]]", "line 2"),
            ("[[1, 2], [3, 4, 5]]", "3 items"),
            ("[[1, 2], [3,, 4]]", "unexpected"),
            ("[[1, 2], [3, None]]", "\"None\""),
            ("[[1, 2], [3, 4]", "ends"),
        ],
    );
    all_refused(
        "--skip-invalid",
        &[("[[1. 2.]\n ...\n [3. 4.]]", "left out")],
    );
}

#[test]
fn json_records_are_read_as_rows_are() {
    all_quiet(
        "",
        &[
            r#"[{"y": -2, "x": 1.5}, {"x": 3, "note": "a ] b", "y": 4.25}]"#,
            "{\"id\": 1, \"lat\": -2, \"lon\": 1.5}\n{\"id\": 2, \"lat\": 4.25, \"lon\": 3}\n",
            "[{'x': 1.5, 'y': -2, 'ok': True}, {'x': 3, 'y': 4.25, 'ok': None}]",
            r#"[{"type":"bus","at":{"lat":"-2","lng":"1.5"}},{"type":"bus","at":{"lat":"4.25","lng":"3"}}]"#,
            r#"{"x":1.5,"y":-2,"features":[7,8,9]} {"x":3,"y":4.25,"features":[7,8,9]}"#,
            r#"{"count":2,"points":[{"x":1.5,"y":-2},{"x":3,"y":4.25}]}"#,
            r#"{"result":{"points":[[1.5,-2],[3,4.25]]}}"#,
            r#"{"y":[-2,4.25],"x":[1.5,3]}"#,
            r#"{"x":{"0":1.5,"1":3},"y":{"0":-2,"1":4.25}}"#,
            r#"{"0":{"x":1.5,"y":-2},"1":{"x":3,"y":4.25}}"#,
            r#"{"columns":["y","x"],"index":[0,1],"data":[[-2,1.5],[4.25,3]]}"#,
            r#"[{"id":1,"wkt":"POINT (1.5 -2)"},{"id":2,"wkt":"POINT (3 4.25)"}]"#,
            r#"{"id":1,"geom":{"type":"LineString","coordinates":[[1.5,-2],[3,4.25]]}}"#,
            r#"{"features":[{"attributes":{},"geometry":{"x":1.5,"y":-2}},{"geometry":{"x":3,"y":4.25}}]}"#,
        ],
    );
    all_quiet(
        "--x a --y b",
        &[
            r#"[{"a":1.5,"b":-2},{"a":3,"b":4.25}]"#,
            r#"{"type":"Feature","properties":{"a":1.5,"b":-2},"geometry":null}{"a":3,"b":4.25}"#,
        ],
    );
    all_refused(
        "",
        &[
            (r#"[{"a":1,"b":2}]"#, "--x"),
            (r#"[{"x":1,"y":2,"lon":3,"lat":4}]"#, "--x"),
            ("{\"x\":1,\"y\":2}\n{\"x\":3}\n", "line 2"),
            ("{\"x\":1,\"y\":2}\n{\"pop_x\":3,\"pop_y\":4}\n", "line 2"),
            (r#"{"x":[1,2],"y":[3]}"#, "differ in length"),
            (r#"{"centre":{"x":0,"y":0},"points":[[1,2]]}"#, "\"points\""),
            (r#"{"a":[[1,2]],"b":[[3,4]]}"#, "\"b\""),
        ],
    );
}

#[test]
fn geometries_are_read_as_databases_and_scripts_write_them() {
    let line = r#"{"type":"LineString","coordinates":[[1.5,-2],[3,4.25]]}"#;
    let feature =
        |properties| format!(r#"{{"type":"Feature","properties":{properties},"geometry":{line}}}"#);
    all_quiet(
        "",
        &[
            &feature(r#"{"depth":NaN,"most":-Infinity}"#),
            &feature("[]"),
            &format!(r#"{{"type":"Feature","id":null,"geometry":{line:?}}}"#),
            &format!("id,geojson\n1,\"{}\"\n", line.replace('"', "\"\"")),
            &format!("st_asgeojson\n------------\n {line}\n(1 row)\n"),
            "{'type': 'LineString', 'coordinates': ((1.5, -2.0), (3.0, 4.25))}",
            r#"{"type":"multipoint","coordinates":[["1.5","-2"],["3","4.25"],],}"#,
            "SRID=4326;POINT(1.5 -2 7 8)\nSRID=4326;POINT(3 4.25 7 8)\n",
            "LINESTRING(1.5 -2 7 8,3 4.25 7 8)",
            "GEOMETRYCOLLECTION (POINT EMPTY, MULTIPOINT (EMPTY, (1.5 -2)), POINT (3 4.25))",
            "LINESTRING\n(1.5 -2, 3 4.25)\n",
            "SRID=4326;\nPOINT Z\n\n(\n1.5 -2 0\n)\nPOINT\n(3 4.25)\n",
            "TRIANGLE ((1.5 -2, 3 4.25))",
            "TIN Z (((1.5 -2 0)), ((3 4.25 0)))",
            "POLYHEDRALSURFACE (((1.5 -2, 3 4.25)))",
            "LINEARRING (1.5 -2, 3 4.25)",
            "MULTISURFACE (((1.5 -2)), CURVEPOLYGON (COMPOUNDCURVE ((3 4.25))))",
            "\"POINT (1.5 -2)\"\n\"POINT (3 4.25)\"\n",
            "'POINT (1.5 -2)'\n'POINT (3 4.25)'\n",
            "POINT (1.5 -2),a\nPOINT (3 4.25),b\n",
            "1|POINT(1.5 -2)\n2|POINT(3 4.25)\n",
            "id,wkt,note\n1,LINESTRING (1.5 -2, 3 4.25),a\n",
            "id,geom_4326\n1,POINT(1.5 -2)\n2,POINT(3 4.25)\n",
        ],
    );
    all_refused("", &[("LINESTRING (1 2, 3 4 5 6, 7 8)", "comma")]);
}

#[test]
fn gpx_gives_every_kind_of_point() {
    let gpx =
        |body: &str| format!("<?xml version=\"1.0\"?>\n<gpx version=\"1.1\">\n{body}\n</gpx>\n");
    let both = r#"<wpt lat="-2" lon="1.5"/><rte><rtept lon='3' lat=' 4.25'></rtept></rte>"#;
    all_quiet(
        "",
        &[
            &gpx(both),
            &gpx(&format!(
                r#"<metadata><bounds minlat="7" minlon="8"/></metadata><!-- <wpt lat="7" lon="8"/> -->
            <desc><![CDATA[<wpt lat="7" lon="8"/>]]> &amp;</desc>{both}"#
            )),
            r#"<g:gpx xmlns:g="urn:g"><g:trkpt lat="-2" lon="1.5"/><g:trkpt lat="4.25" lon="3"/></g:gpx>"#,
            &(gpx(r#"<wpt lat="-2" lon="1.5"/>"#) + &gpx(r#"<wpt lat="4.25" lon="3"/>"#)),
            "<x> <y>\n1.5 -2\n3 4.25\n",
        ],
    );
    all_warned(
        "--skip-invalid",
        &[(&gpx(&format!("<wpt lat=\"1\"/>{both}")), "line 3")],
    );
    all_refused(
        "",
        &[
            (gpx(both).strip_suffix("</gpx>\n").unwrap(), "cut short"),
            (&gpx("<trk></rte>"), "line 3"),
            (
                r#"<!DOCTYPE gpx [<!ENTITY n "5">]><gpx><wpt lat="&n;" lon="1"/></gpx>"#,
                "\"&n;\"",
            ),
        ],
    );
}

#[test]
fn tsplib_gives_its_nodes() {
    let nodes = "NODE_COORD_SECTION\n1 1.5 -2\n 2  3.0e+00  4.25\n";
    all_quiet(
        "",
        &[
            &format!(
                "NAME : two\nCOMMENT : 7 8\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\n{nodes}EOF\n"
            ),
            &format!(
                "NAME: two\nTYPE: CVRP\n{nodes}DEMAND_SECTION\n1 0\n2 7\nDEPOT_SECTION\n1\n-1\n"
            ),
            "TYPE: TSP\nEDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 1.5 -2 0\n2 3 4.25 0\n",
            "Name: survey\nx y\n1.5 -2\n3 4.25\n",
        ],
    );
    all_warned(
        "",
        &[
            (&format!("DIMENSION: 3\n{nodes}"), "DIMENSION is 3"),
            (&format!("EDGE_WEIGHT_TYPE: GEO\n{nodes}"), "latitude"),
        ],
    );
    all_refused(
        "",
        &[
            (
                "NAME: a\nEDGE_WEIGHT_SECTION\n1 2\n3 4\nEOF\n",
                "no NODE_COORD_SECTION",
            ),
            (&format!("{nodes}3 4\n"), "line 4"),
        ],
    );
}

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::default());
    packer.write_all(bytes.as_ref()).unwrap();
    packer.finish().unwrap()
}

#[test]
fn gzip_is_unpacked() {
    for packed in [
        gzip("x,y\n1.5,-2\n3,4.25\n"),
        gzip("\u{feff}[[1.5,-2],[3,4.25]]"),
        [gzip("x,y\n1.5,-2\n"), gzip("x,y\n3,4.25\n")].concat(),
    ] {
        assert_eq!(read("", &packed).quiet(), POINTS);
        read("--skip-invalid", &packed[..packed.len() - 3]).fails(&["gzip", "cut short"]);
    }
    assert_eq!(run("run", gzip("insert 1 2\nhull\n")).quiet(), "1 2\n");
    read("", gzip(vec![b'7'; 5 << 20])).fails(&["limit of 4 MiB"]);
    read("", gzip(b"X\n\0\0\0\x03")).fails(&["R data"]);
}
