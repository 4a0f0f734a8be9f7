//! `--time` and `--span`.

mod as_x;
mod clocks;
mod order;
mod spellings;

use crate::{Outcome, dynhull, feed, run};

fn at_times(span: &str, times: &[&str]) -> Outcome {
    let rows = (0..)
        .zip(times)
        .map(|(x, time)| format!("{x}\t{}\t{time}\n", x * x));
    shell(
        &format!("window --time t --span {span}"),
        format!("x\ty\tt\n{}", String::from_iter(rows)),
    )
}

/// As [`run`], with words in single quotes kept together as a shell keeps them.
fn shell(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    let mut command = dynhull("");
    for (at, part) in arguments.split('\'').enumerate() {
        match at % 2 {
            0 => command.args(part.split_whitespace()),
            _ => command.arg(part),
        };
    }
    feed(command, input.as_ref())
}

/// The seconds that each time is read as, with spaces between them.
fn seconds(flags: &str, times: &[&str]) -> Outcome {
    let rows = times.iter().map(|time| format!("{time}\t0\n"));
    let mut outcome = shell(
        &format!("layers --format csv --x t --y y {flags}"),
        format!("t\ty\n{}", String::from_iter(rows)),
    );
    let rows = outcome.stdout.lines().skip(1);
    outcome.stdout = Vec::from_iter(rows.map(|row| row.split(',').next().unwrap())).join(" ");
    outcome
}

/// The first `--time-format` that the message names, with its value.
fn advised(outcome: &Outcome) -> &str {
    let start = outcome.stderr.find("--time-format '");
    let flag = &outcome.stderr[start.unwrap_or_else(|| panic!("{outcome:?}"))..];
    &flag[..=flag.match_indices('\'').nth(1).unwrap().0]
}

/// The points are on a parabola, so this is how many each window holds.
fn sizes(output: String) -> String {
    output
        .lines()
        .skip(1)
        .map(|line| line.split(',').nth(1).unwrap())
        .collect()
}

#[test]
fn every_spelling_of_a_moment_is_the_same_moment() {
    let moment = [
        "2021-04-03T14:30:00Z",
        "2021-04-03 14:30",
        "2021-04-03 14:30:00.000000",
        "2021-04-03 16:30:00+02",
        "2021-04-03T09:00:00-05:30",
        "2021-04-03T16:30:00+02:00[Europe/Paris]",
        "20210403T143000Z",
        "2021-04-03 14:30:00 UTC",
        "2021-04-03 16:30:00.000 +02:00",
        "2021-04-03 16:30:00 +0200 CEST",
        "2021/04/03 14:30:00+00",
        "2021/4/3 2:30:00 PM",
        "2021-4-3 14:30",
        "03.04.2021 14:30",
        "03-APR-2021 14:30:00",
        "3 April 2021 14:30",
        "Apr 3, 2021, 2:30 PM",
    ];
    // Any time that was off by a nanosecond would either go back or empty the window.
    let output = at_times("0.000000001", &moment).quiet();
    assert!(
        output.contains(&format!("\n{0},{0},", moment.len())),
        "{output}"
    );
}

#[test]
fn a_point_leaves_when_it_is_a_whole_span_old() {
    let days = [
        "2020-02-28",
        "2020-02-28T23:59:59.999999999",
        "2020-02-29",
        "2020-03-01",
    ];
    for span in [
        "1d",
        "24h",
        "1440m",
        "1440min",
        "86400s",
        "86400",
        "86400000ms",
        "8.64e4",
    ] {
        assert_eq!(sizes(at_times(span, &days).quiet()), "1221", "{span}");
    }
    for (span, times) in [
        ("0.2", ["0.1", "0.2", "0.3", "0.3"]),
        ("0.2", ["0,1", "0,2", "0,3", "0,3"]),
        ("2", ["-1", "0", "1", "1e0"]),
        ("2e-30", ["0", "1e-30", "2e-30", "2e-30"]),
        ("2e30", ["0", "1e30", "2e30", "2e30"]),
        (
            "2",
            [
                "1617460200000000001",
                "1617460200000000002",
                "1617460200000000003",
                "1617460200000000003",
            ],
        ),
    ] {
        assert_eq!(sizes(at_times(span, &times).quiet()), "1223", "{times:?}");
    }
}

#[test]
fn a_doubtful_time_is_refused_with_the_cause() {
    for time in ["03/04/2021", "3/4/21 14:30", "03-04-2021", "03.04.21"] {
        at_times("1d", &[time]).fails(&["line 2", time, "ambiguous", "day first", "--time-format"]);
    }
    for time in [
        "2021-02-30",
        "2021-04-03 14:30 CST",
        "2021-04-03T14:30[Europe/Paris]",
        "noon",
        "1/2",
        "inf",
        ".",
    ] {
        at_times("1d", &[time]).fails(&["line 2", "is no time"]);
    }
    at_times("1", &["1", "NA"]).fails(&["line 3", "the time is missing"]);
    at_times("1", &["1", "2021-04-03"]).fails(&["line 3", "a number on line 2"]);
    at_times("1h", &["1617460200000"]).warns(&["as seconds", "milliseconds"]);
    at_times("1d", &["20210403"]).warns(&["as seconds", "hyphens"]);
    at_times("2d", &["44289.6041666667"]).warns(&["as seconds", "spreadsheet"]);
    at_times("2", &["44289.6041666667"]).quiet();
    at_times("1h", &["1617460200"]).quiet();
}

#[test]
fn time_goes_forward_in_each_group() {
    let input = "id,t,x,y\na,5,0,0\nb,1,0,0\nb,,1,1\na,4,0,0\n";
    let flags = "window --time t --span 9 --skip-invalid";
    run(flags, input).fails(&["line 3", "line 2", "--by"]);
    let due = run(&format!("{flags} --by id"), input).fails(&["line 5", "line 2", "\"a\""]);
    assert_eq!(
        due,
        "group,row,vertices,area,perimeter\na,1,1,0,0\nb,2,1,0,0\n"
    );
}

#[test]
fn gpx_and_json_have_times() {
    let point = |x, minute| {
        format!(
            r#"<trkpt lat="{}" lon="{x}"><time> 2021-04-03T14:0{minute}:00Z </time></trkpt>"#,
            x * x
        )
    };
    let points = [point(0, 0), point(1, 1), point(2, 2)].concat();
    let line = |times| {
        format!(
            r#"{{"type":"Feature","properties":{{"time":{times}}},"geometry":{{"type":"LineString","coordinates":[[0,0],[1,1],[2,4]]}}}}"#
        )
    };
    let gpx = format!("<gpx><time>2030-01-01</time><trk><trkseg>{points}</trkseg></trk></gpx>");
    let in_degrees = run("window --time time --span 2m", gpx).warns(&["--lonlat"]);
    assert_eq!(sizes(in_degrees), "122");
    for input in [
        r#"[{"time":0,"x":0,"y":0},{"time":"60","x":1,"y":1},{"time":120.0,"x":2,"y":4}]"#.into(),
        r#"{"time":[0,60,120],"x":[0,1,2],"y":[0,1,4]}"#.into(),
        line("[0,60,120]"),
    ] {
        assert_eq!(
            sizes(run("window --time time --span 2m", &input).quiet()),
            "122",
            "{input}"
        );
    }
    run("window --time time --span 2m", line("[0,60]")).fails(&["2 values for 3 positions"]);
}
