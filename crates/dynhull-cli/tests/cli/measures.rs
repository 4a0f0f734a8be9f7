//! Measures, rows and boundaries.

use crate::run;

const POINTS: &str = "4 0\n1 1\n0 3\n2 0\n0 0\n4 0\n";

#[test]
fn a_script_measures_on_either_engine() {
    let ask = "area\nperimeter\ndiameter\nwidth\nrectangle\ndistance 4 3\n";
    let script = format!("{ask}insert 0 0\n{ask}insert 4 0\ninsert 0 3\n{ask}distance 1 1\n");
    let answers = [
        "0\n0\n0\n0\nnone\nnone\n",
        "0\n0\n0\n0\n0 0 0 0 0 0 0 0\n5\n",
        "6\n12\n5\n2.4\n0 0 4 0 4 3 0 3\n2.4\n0\n",
    ];
    for flags in [
        "",
        "--engine bridge --coords i64",
        "--engine paper --coords rational",
    ] {
        assert_eq!(
            run(&format!("run {flags}"), &script).quiet(),
            answers.concat()
        );
    }
}

#[test]
fn hull_prints_measures_rows_or_the_boundary() {
    for (flags, input, expected) in [
        (
            "--measures",
            POINTS,
            "vertices,area,perimeter,diameter,width\n3,6,12,5,2.4\n",
        ),
        (
            "--measures --format csv",
            "",
            "vertices,area,perimeter,diameter,width\n0,0,0,0,0\n",
        ),
        ("--rows", POINTS, "5\n1\n3\n"),
        (
            "--rows --boundary --format csv",
            POINTS,
            "row\n5\n4\n1\n3\n",
        ),
        ("--boundary", POINTS, "0 0\n2 0\n4 0\n0 3\n"),
        (
            "--boundary --format wkt",
            POINTS,
            "POLYGON ((0 0, 2 0, 4 0, 0 3, 0 0))\n",
        ),
        (
            "--boundary --format wkt",
            "2 2\n0 0\n1 1\n",
            "LINESTRING (0 0, 1 1, 2 2)\n",
        ),
        (
            "--format wkt",
            "2 2\n0 0\n1 0\n",
            "POLYGON ((0 0, 1 0, 2 2, 0 0))\n",
        ),
    ] {
        assert_eq!(
            run(&format!("hull {flags}"), input).quiet(),
            expected,
            "{flags}"
        );
    }
    let picture = run("hull --boundary --format svg", POINTS).quiet();
    assert!(picture.contains("6 points, 4 on the boundary"));
}

#[test]
fn flags_that_do_not_go_together_are_refused_with_the_reason() {
    for (arguments, reason) in [
        ("hull --measures --rows", "choose one"),
        ("hull --measures --boundary", "lists no positions"),
        ("hull --measures --format svg", "text or csv"),
        ("hull --rows --format geojson", "text or csv"),
        ("window", "needs --size"),
        ("window --size 3 --time t --span 1", "by count or by time"),
        ("window --time t", "needs --span"),
        ("window --span 1", "needs --time"),
        ("window --time t --span 0s", "greater than zero"),
        ("window --time t --span -1", "negative"),
        ("window --time t --span 3M", "with a unit"),
        ("window --time t --span inf", "with a unit"),
    ] {
        assert_eq!(run(arguments, POINTS).ends_with_status(2, &[reason]), "");
    }
}
