//! Times that can be read, but not as the clock that they are.

use super::{advised, at_times, sizes};
use crate::run;

#[test]
fn digits_that_look_like_a_clock_or_a_date_earn_a_warning() {
    for (span, times) in [
        ("10s", ["120058", "120059", "120100"]),
        ("10", ["95958", "95959", "100000"]),
        ("10s", ["120059.00", "120059.50", "120100.00"]),
        ("10", ["20210403235958", "20210403235959", "20210404000000"]),
        ("200000", ["20211230", "20211231", "20220101"]),
    ] {
        let unasked = at_times(span, &times);
        let told = at_times(&format!("{span} {}", advised(&unasked)), &times);
        assert_eq!(sizes(told.quiet()), "123", "{times:?}");
        unasked.warns(&["line 2", times[0]]);
    }
    at_times("10s", &["235959", "000000"]).fails(&["HHMMSS", "before"]);
}

#[test]
fn seconds_that_only_begin_like_a_clock_earn_none() {
    let count = Vec::from_iter((120_000..120_300).map(|second| second.to_string()));
    at_times("10s", &Vec::from_iter(count.iter().map(String::as_str))).quiet();
    at_times("10s", &["120058", "120059"]).quiet();
    at_times("10s", &["120058", "120075", "120100"]).quiet();
}

#[test]
fn a_date_without_the_clock_beside_it_earns_a_warning() {
    let table = "day,pace,clock,x,y\n2021/04/03,5:10,10:00,0,0\n2021/04/03,5:20,12:00,1,1\n";
    run("window --time day --span 1h", table).warns(&["column 3", "--time"]);
    run("window --time day --span 1d", table).quiet();
    assert_eq!(
        sizes(run("window --time day --time clock --span 1h", table).quiet()),
        "11"
    );
    for input in [
        "day,UTC TIME,x,y\n2021-04-03,100000,0,0\n",
        r#"{"day":"2021-04-03","time":"10:00:00","x":0,"y":0}"#,
        r#"{"type":"Feature","properties":{"day":"2021-04-03","time":"10:00"},
            "geometry":{"type":"Point","coordinates":[0,0]}}"#,
    ] {
        run("window --time day --span 1h", input).warns(&["whole days", "column 2"]);
    }
    run("window --time day --span 1h", "day,x,y\n2021-04-03,0,0\n").quiet();
}

#[test]
fn a_clock_without_the_date_beside_it_earns_a_warning_once_that_changes() {
    let rows = "date,time,x,y\n2021/04/01,10:00,0,0\n2021/04/01,10:30,1,1\n";
    run("window --time time --span 1h", rows).quiet();
    let next_day = format!("{rows}2021/04/02,9:00,2,4\n");
    run("window --time time --span 1h", &next_day).fails(&["line 4", "\"date\"", "another --time"]);
    run("window --time time --span 1h --sort", &next_day).warns(&["line 4", "\"date\""]);
}

#[test]
fn one_time_for_a_line_that_has_many_earns_a_warning() {
    let feature = |more: &str| {
        format!(
            r#"{{"type":"Feature","properties":{{"time":0,{more}}},
                "geometry":{{"type":"LineString","coordinates":[[0,0],[1,1],[2,4]]}}}}"#
        )
    };
    for (name, more) in [
        ("coordTimes", r#""coordTimes":[0,60,120]"#),
        (
            "coordinateProperties.times",
            r#""coordinateProperties":{"times":[0,60,120]}"#,
        ),
        (
            "when",
            r#""when":["2021-04-03T10:00Z","2021-04-03T10:01Z","2021-04-03T10:02Z"]"#,
        ),
    ] {
        run("window --time time --span 2m", feature(more)).warns(&[name]);
        let each = run(&format!("window --time {name} --span 2m"), feature(more));
        assert_eq!(sizes(each.quiet()), "122");
    }
    for more in [r#""heights":[0,60,120]"#, r#""timeRange":[0,120]"#] {
        run("window --time time --span 2m", feature(more)).quiet();
    }
}

#[test]
fn a_clock_that_passes_midnight_is_not_sorted_in_silence() {
    at_times("1h --sort", &["23:59", "00:01"]).warns(&["line 3", "midnight"]);
    let two_tracks = "id,t,x,y\na,23:59,0,0\nb,00:01,0,0\n";
    run("window --by id --time t --span 1h", two_tracks).quiet();
}
