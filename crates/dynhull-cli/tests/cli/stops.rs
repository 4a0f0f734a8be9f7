//! `dynhull stops`.

use serde_json::{Value, json};

use super::run;

const STOPS: &str = "stops --time t --diameter 5 --duration 1m";
const TRACK: &str = "x,y,t\n0,0,0\n50,0,10\n53,4,20\n50,2,70\n90,0,80\n";
const TWO: &str = "who,x,y,t\n=a,0,0,0\nb,9,9,0\n=a,3,4,60\nb,9,9,90\nb,70,0,91\n";

#[test]
fn a_stop_may_reach_both_limits() {
    for coords in ["f64", "i64", "rational"] {
        let table = run(&format!("{STOPS} --coords {coords}"), TRACK).quiet();
        assert_eq!(table, "first,last,duration,diameter,x,y\n2,4,60,5,51,2\n");
    }
    for limits in [
        "--diameter 4.99 --duration 60",
        "--diameter 5 --duration 60.01",
    ] {
        let table = run(&format!("stops --time t {limits}"), TRACK).quiet();
        assert_eq!(table.lines().count(), 1);
    }
}

#[test]
fn the_diameter_is_read_as_the_coordinates_are() {
    for (coords, far) in [("f64", "0.1"), ("rational", "0.1"), ("rational", "1/3")] {
        let flags = format!("stops --time t --diameter {far} --duration 1 --coords {coords}");
        let table = run(&flags, format!("x,y,t\n0,0,0\n{far},0,1\n")).quiet();
        assert!(table.contains("\n1,2,1,"), "{table}");
    }
}

#[test]
fn with_no_duration_every_run_is_a_stop() {
    let table = run(
        "stops --time t --diameter 0 --duration 0",
        "x,y,t\n1,1,0\n1,1,2\n2,1,3\n",
    );
    assert!(table.quiet().ends_with("\n1,2,2,0,1,1\n3,3,0,0,2,1\n"));
}

#[test]
fn groups_keep_the_row_numbers_of_the_input() {
    let table = run(&format!("{STOPS} --by who"), TWO).quiet();
    let expected = "group,first,last,duration,diameter,x,y\nb,2,4,90,0,9,9\n'=a,1,3,60,5,1.5,2\n";
    assert_eq!(table, expected);
}

#[test]
fn a_time_that_goes_back_is_an_error_unless_the_rows_are_sorted() {
    let newest_first = "x,y,t\n90,0,80\n50,2,70\n53,4,20\n50,0,10\n";
    run(STOPS, newest_first).fails(&["line 3", "line 2", "--sort"]);
    let table = run(&format!("{STOPS} --sort"), newest_first).quiet();
    assert!(table.ends_with("\n4,2,60,5,51,2\n"), "{table}");
}

#[test]
fn other_formats_give_each_hull() {
    let wkt = run(&format!("{STOPS} --format wkt"), TRACK).quiet();
    assert!(
        wkt.ends_with(",wkt\n2,4,60,5,51,2,\"POLYGON ((50 0, 53 4, 50 2, 50 0))\"\n"),
        "{wkt}"
    );

    let geojson = run(&format!("{STOPS} --by who --format geojson"), TWO).quiet();
    let feature = &serde_json::from_str::<Value>(&geojson).unwrap()["features"][1];
    assert_eq!(
        feature["properties"],
        json!({"group": "=a", "first": 1, "last": 3, "duration": 60, "diameter": 5, "x": 1.5, "y": 2})
    );
    assert_eq!(feature["geometry"]["coordinates"], json!([[0, 0], [3, 4]]));

    let svg = run(
        &format!("{STOPS} --by who --format svg"),
        TWO.replace("=a", "<a>"),
    )
    .quiet();
    assert!(
        svg.contains("5 points, 2 stops") && svg.contains("&lt;a&gt;"),
        "{svg}"
    );
    assert_eq!(svg.matches("<polygon").count(), 2);
}

#[test]
fn no_rows_give_no_stops_in_every_format() {
    for flags in ["", "--lonlat"] {
        let empty = |format| run(&format!("{STOPS} {flags} --format {format}"), "x,y,t\n").quiet();
        assert_eq!(empty("csv"), "first,last,duration,diameter,x,y\n");
        assert_eq!(
            serde_json::from_str::<Value>(&empty("geojson")).unwrap()["features"],
            json!([])
        );
        assert!(empty("svg").contains("0 points, 0 stops"));
    }
}

#[test]
fn limits_are_given_and_finite_and_not_negative() {
    for (flags, phrase) in [
        ("--time t --duration 1", "--diameter"),
        ("--time t --diameter 1", "--duration"),
        ("--diameter 1 --duration 1", "--time"),
        ("--time t --duration 1 --diameter -1", "negative"),
        ("--time t --duration 1 --diameter 1e999", "finite"),
        ("--time t --duration 1 --diameter nan", "expected a number"),
        ("--time t --diameter 1 --duration -1s", "negative"),
        ("--time t --diameter 1 --duration inf", "expected a number"),
    ] {
        run(&format!("stops {flags}"), TRACK).ends_with_status(2, &[phrase]);
    }
}
