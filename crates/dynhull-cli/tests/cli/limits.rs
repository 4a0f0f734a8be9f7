use std::io::Write;

use crate::{dynhull, run};

/// Feeds the program a line that never ends. Gives its message, and the mebibytes that it took.
fn endless(verb: &str, start: &str, filler: &str) -> (String, usize) {
    let mut child = dynhull(verb).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mebibyte = filler.repeat((1 << 20) / filler.len());
    stdin.write_all(start.as_bytes()).unwrap();
    let taken = (0..1024)
        .take_while(|_| stdin.write_all(mebibyte.as_bytes()).is_ok())
        .count();
    drop(stdin);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    (String::from_utf8(output.stderr).unwrap(), taken)
}

#[test]
fn endless_input_is_refused_at_the_limit() {
    for (verb, start, filler, limit) in [
        ("run", "insert ", "1", 4),
        ("hull", "", "\0", 4),
        ("hull", "", " ", 4),
        ("hull", "x,y\n1,2\n", ",", 4),
        ("hull", "POINT (1 2)", " ", 4),
        ("hull", "LINESTRING (", "1 2,", 64),
        ("hull", "{\"type\":\"", "a", 64),
        ("hull", "<gpx><wpt lat=\"", "1", 64),
    ] {
        let (message, taken) = endless(verb, start, filler);
        assert!(
            message.contains(&format!("limit of {limit} MiB")),
            "{message}"
        );
        assert!(taken <= limit + 1, "{taken} MiB were read after {start:?}");
    }
    let (message, taken) = endless("hull", "x,y\n1,2\n\"", "row\n");
    assert!(
        message.contains("line 3: a quote") && taken <= 5,
        "{message}"
    );
}

#[test]
fn deep_nesting_is_refused() {
    for (start, bracket) in [
        ("{\"coordinates\":", "["),
        ("POINT ", "("),
        ("<gpx>", "<a>"),
        ("", "GEOMETRYCOLLECTION("),
    ] {
        let document = start.to_owned() + &bracket.repeat(100_000);
        run("hull", document).fails(&["line 1", "64 deep"]);
    }
    run("hull", "[".repeat(100_000)).fails(&["line 1"]);
    let nested = |depth| "GEOMETRYCOLLECTION(".repeat(depth) + "POINT(1 2)" + &")".repeat(depth);
    assert_eq!(run("hull", nested(63)).quiet(), "1 2\n");
    run("hull", format!("wkt\n{}\n", nested(64))).fails(&["line 2", "64 deep"]);
}

#[test]
fn huge_numbers_and_rows_are_refused() {
    for number in ["1e999999999", "1e-999999999", &"7".repeat(10_001)] {
        for coords in ["rational", "i64"] {
            let outcome = run(
                &format!("run --coords {coords}"),
                format!("insert {number} 0\n"),
            );
            outcome.fails(&["line 1", "10000 digits"]);
        }
    }
    for delimiter in [",", " "] {
        let table = format!("1{delimiter}2\n") + &format!("1{delimiter}").repeat(100_001);
        run("hull", table).fails(&["line 2", "100000 columns"]);
        let row = format!("1{delimiter}").repeat(100_001) + "\n";
        run("hull", &row).fails(&["line 1", "100000 columns"]);
        run("hull", row.replace('1', "a") + &row).fails(&["line 1", "100000 columns"]);
    }
}

#[test]
fn a_geometry_too_large_to_hold_is_still_read_whole_or_not_at_all() {
    let count = 10_000;
    for (start, position, end) in [
        ("LINESTRING (", "7 8,", "9 LAST)"),
        (
            r#"{"coordinates":["#,
            "[7,8],",
            r#"[9,LAST]],"type":"LineString"}"#,
        ),
    ] {
        let geometry = |last| [start, &position.repeat(count), &end.replace("LAST", last)].concat();
        let rows = run("window --size 1", geometry("1")).quiet();
        assert_eq!(rows.lines().count(), count + 2);
        assert_eq!(
            run("hull --skip-invalid", geometry("NaN")).warns(&["skipped 1"]),
            ""
        );
    }
}
