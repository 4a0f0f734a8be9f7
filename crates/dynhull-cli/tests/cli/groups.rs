//! `--by`, in every format that is read and written.

use dynhull_testkit::oracle::{self, assert_close};
use dynhull_testkit::{Shape, seeded};
use rand::Rng;
use serde_json::Value;

use crate::run;

const TABLE: &str = "who,x,y\nb,0,0\na,5,5\nb,2,0\nb,0,1\n";

#[test]
fn every_output_has_the_group() {
    for (flags, expected) in [
        ("", "b 0 0\nb 2 0\nb 0 1\na 5 5\n"),
        ("--format csv", "group,x,y\nb,0,0\nb,2,0\nb,0,1\na,5,5\n"),
        ("--rows --format csv", "group,row\nb,1\nb,3\nb,4\na,2\n"),
        (
            "--format wkt",
            "group,wkt\nb,\"POLYGON ((0 0, 2 0, 0 1, 0 0))\"\na,\"POINT (5 5)\"\n",
        ),
    ] {
        assert_eq!(
            run(&format!("hull --by who {flags}"), TABLE).quiet(),
            expected
        );
    }
    for format in ["csv", "wkt", "geojson"] {
        let written = run(&format!("hull --by who --format {format}"), TABLE).quiet();
        let again = run(&format!("hull --by group --format {format}"), &written);
        assert_eq!(again.quiet(), written);
    }
    assert_eq!(run("hull --by who --format csv", "").quiet(), "group,x,y\n");
    assert!(
        run("hull --by who --format svg", "")
            .quiet()
            .contains("0 points, 0 groups")
    );
}

#[test]
fn every_input_can_have_groups() {
    let feature = |properties, geometry| {
        format!(r#"{{"type":"Feature",{properties},"geometry":{{{geometry}}}}}"#)
    };
    let features = [
        feature(
            r#""id":7,"properties":{"id":"a"}"#,
            r#""type":"LineString","coordinates":[[1,2],[3,4]]"#,
        ),
        feature(
            r#""id":"b","properties":null"#,
            r#""type":"Point","coordinates":[5,6]"#,
        ),
    ];
    for input in [
        "id;y;x\na;2;1\nb;6;5\na;4;3\n",
        "id,x,y\na,1,2\nx,y,id\n5,6,b\n3,4,a\n",
        "id,wkt\na,\"LINESTRING (1 2, 3 4)\"\nb,POINT (5 6)\n",
        r#"[{"id":"a","x":1,"y":2},{"x":5,"y":6,"id":"b"},{"id":"a","x":3,"y":4}]"#,
        r#"{"id":["a","b","a"],"x":[1,5,3],"y":[2,6,4]}"#,
        r#"{"id":{"0":"a","1":"b","2":"a"},"x":{"0":1,"1":5,"2":3},"y":{"0":2,"1":6,"2":4}}"#,
        r#"{"columns":["id","x","y"],"data":[["a",1,2],["b",5,6],["a",3,4]]}"#,
        r#"[{"id":"a","points":[[1,2],[3,4]]},{"id":"b","points":[[5,6]]}]"#,
        &format!(
            r#"{{"type":"FeatureCollection","features":[{}]}}"#,
            features.join(",")
        ),
    ] {
        assert_eq!(
            run("hull --by id", input).quiet(),
            "a 1 2\na 3 4\nb 5 6\n",
            "{input}"
        );
    }
    let numbered = run("hull --by 1", "7 1 2\n8 5 6\n").warns(&["column 2 as x"]);
    assert_eq!(numbered, "7 1 2\n8 5 6\n");
}

#[test]
fn gpx_has_tracks_and_elements() {
    let gpx = r#"<gpx><metadata><name>file</name></metadata>
        <wpt lat="9" lon="9"><name>den</name></wpt>
        <trk><name>Tom &amp; <![CDATA[J]]>&#233;</name><trkseg>
        <trkpt lat="2" lon="1"><name>start</name></trkpt><trkpt lat="4" lon="3"/></trkseg></trk>
        <rte><rtept lat="6" lon="5"/></rte></gpx>"#;
    assert_eq!(
        run("hull --by track --format csv", gpx).quiet(),
        "group,x,y\nwaypoints,9,9\nTom & Jé,1,2\nTom & Jé,3,4\nroute 2,5,6\n"
    );
    run("hull --by name", gpx).fails(&["line 5", "--by track"]);
    let named = run("hull --by name --skip-invalid --rows --format csv", gpx).warns(&["skipped 1"]);
    assert_eq!(named, "group,row\nden,1\nTom & Jé,2\nTom & Jé,3\n");
}

#[test]
fn a_group_that_is_not_there_is_an_error() {
    for (input, phrase) in [
        (TABLE, "\"who\""),
        ("x,y,id\n1,2,a\n3,4\n", "line 3"),
        ("POINT (1 2)\n", "only positions"),
        (r#"[{"x":1,"y":2,"name":"a"}]"#, "\"name\""),
        (r#"{"type":"Point","coordinates":[1,2]}"#, "no field"),
        (r#"{"id":["a"],"x":[1,5],"y":[2,6]}"#, "differ in length"),
    ] {
        assert_eq!(run("hull --by id", input).fails(&[phrase]), "");
    }
}

#[test]
fn a_label_stays_text() {
    let labels = [
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("@a,\"b\"", "\"'@a,\"\"b\"\"\""),
        ("-1.5", "-1.5"),
        ("-1+A1", "'-1+A1"),
        ("-inf", "'-inf"),
        ("a;=b", "\"a;=b\""),
        ("two\nlines", "\"two\nlines\""),
        ("</text><script>&\\\u{1}", "\"</text><script>&\\\u{1}\""),
    ];
    let records = labels.map(|(label, _)| serde_json::json!({"id": label, "x": 1, "y": 2}));
    let input = Value::from(records.to_vec()).to_string();
    let rows = labels.map(|(_, field)| format!("{field},1,2\n")).concat();
    assert_eq!(
        run("hull --by id --format csv", &input).quiet(),
        format!("group,x,y\n{rows}")
    );
    assert!(
        run("window --by id --size 1", &input)
            .quiet()
            .contains("\n'=1+1,1,1,0,0\n")
    );

    let json: Value = run("hull --by id --format geojson", &input)
        .quiet()
        .parse()
        .unwrap();
    for (index, (label, _)) in labels.into_iter().enumerate() {
        assert_eq!(json["features"][index]["properties"]["group"], label);
    }
    let picture = run("hull --by id --format svg", &input).quiet();
    assert!(picture.contains(">&lt;/text&gt;&lt;script&gt;&amp;\\\u{fffd}</text>"));
}

#[test]
fn a_picture_of_many_groups_stays_small() {
    let rows =
        (0..60_000).map(|row| format!("{},{},{}\n", row % 5000, row * 7 % 1009, row * 13 % 997));
    let picture = run(
        "hull --by id --format svg",
        format!("id,x,y\n{}", String::from_iter(rows)),
    )
    .quiet();
    assert!(picture.contains("5,000 groups (the first 400 drawn)") && picture.len() < 400_000);
}

#[test]
fn groups_and_times_match_the_oracle() {
    for (seed, shape) in (0..).zip(Shape::ALL) {
        let rng = &mut seeded(seed);
        let mut clocks = [0; 3];
        let rows: Vec<_> = (shape.points::<i64>(60, rng).into_iter())
            .map(|point| {
                let group = rng.random_range(0..3);
                clocks[group] += rng.random_range(0..4);
                (group, clocks[group], point)
            })
            .collect();
        // Times are tenths, which no float holds.
        let lines = rows.iter().map(|(group, time, point)| {
            format!(
                "g{group},{}.{},{},{}\n",
                time / 10,
                time % 10,
                point.x(),
                point.y()
            )
        });
        let input = format!("id,t,x,y\n{}", String::from_iter(lines));
        let hull_of = |group, until: usize, after| {
            let members = rows[..until]
                .iter()
                .filter(|row| row.0 == group && row.1 > after);
            oracle::Hull::of(members.map(|row| &row.2))
        };
        let check = |line: &str, start: String, hull: &oracle::Hull<i64>, more: &[f64]| {
            let numbers = line.strip_prefix(&start).unwrap().split(',');
            let expected = [
                &[hull.vertices().len() as f64, hull.area(), hull.perimeter()],
                more,
            ]
            .concat();
            assert_eq!(numbers.clone().count(), expected.len());
            numbers
                .zip(expected)
                .for_each(|(found, expected)| assert_close(found.parse().unwrap(), expected));
        };

        let engine = ["paper", "bridge"][seed as usize % 2];
        let flags = format!("window --coords i64 --by id --time t --span 0.7 --engine {engine}");
        let output = run(&flags, &input).quiet();
        assert_eq!(output.lines().count(), rows.len() + 1);
        for ((row, line), &(group, time, _)) in output.lines().enumerate().skip(1).zip(&rows) {
            check(
                line,
                format!("g{group},{row},"),
                &hull_of(group, row, time - 7),
                &[],
            );
        }

        let output = run("hull --coords i64 --by id --measures", &input).quiet();
        let mut groups = [0, 1, 2];
        groups.sort_by_key(|&group| rows.iter().position(|row| row.0 == group));
        assert_eq!(output.lines().count(), 4);
        for (line, group) in output.lines().skip(1).zip(groups) {
            let hull = hull_of(group, rows.len(), -1);
            check(
                line,
                format!("g{group},"),
                &hull,
                &[hull.diameter().0, hull.width()],
            );
        }
    }
}
