//! `--time-format`, the order of day and month, and times in several columns.

use super::{advised, at_times, seconds, shell, sizes};
use crate::run;

/// 14:30 on 25 April 2021, and the start of that day, as `date -u +%s` gives them.
const AFTERNOON: &str = "1619361000";
const MIDNIGHT: &str = "1619308800";

#[test]
fn a_format_reads_any_spelling() {
    for (format, time, expected) in [
        ("%d/%m/%y %H:%M", "25/04/21 14:30", AFTERNOON),
        ("%m/%d/%Y %I:%M %p", "4/25/2021 2:30 pm", AFTERNOON),
        ("%d-%b-%y", "25-APR-21", MIDNIGHT),
        ("%Y%m%d", "20210425", MIDNIGHT),
        ("%Y%m%d%H%M%S", "20210425143000", AFTERNOON),
        ("%Y-%j %Hh%M", "2021-115 14h30", AFTERNOON),
        ("%G-W%V-%u", "2021-W16-7", MIDNIGHT),
        ("%Y年%m月%d日", "2021年4月25日", MIDNIGHT),
        ("%F %T.%f", "2021-04-25 14:30:00.25", "1619361000.25"),
        ("%F %R%z", "2021-04-25 16:30+02:00", AFTERNOON),
        ("%F %R%z", "2021-04-25 14:30Z", AFTERNOON),
        ("%F %R %Z", "2021-04-25 14:30 GMT", AFTERNOON),
        ("%R %z %F", "09:30 -0500 2021-04-25", AFTERNOON),
        ("%s%.f", "1619361000.5", "1619361000.5"),
        ("%Y-%m", "2021-04", "1617235200"),
        ("%Y", "1969", "-31536000"),
        ("%b %d", "Jan 02", "86400"),
        ("%M:%S%.f", "02:03.5", "123.5"),
        ("%H%M%S", "143000", "52200"),
        // A spreadsheet has dropped the leading zeros.
        ("%H%M%S", "13005", "5405"),
        ("%H%M%S%.f", "7.5", "7.5"),
        ("%d%m%y %H%M", "10170 130", "5400"),
    ] {
        let flag = format!("--time-format '{format}'");
        assert_eq!(seconds(&flag, &[time]).quiet(), expected, "{format}");
    }
}

#[test]
fn a_time_that_does_not_fit_the_format_is_refused() {
    for (format, time) in [
        ("%d/%m/%Y", "25/04/21"),
        ("%d/%m/%Y", "31/04/2021"),
        ("%d/%m/%Y", "25/04/2021 14:30"),
        ("%d/%m/%Y", "1619361000"),
        ("%a %F", "Mon 2021-04-25"),
        ("%F %R %Z", "2021-04-25 14:30 CST"),
        ("%F %R %Q", "2021-04-25 14:30 Europe/Paris"),
        ("%H%M%S", "126100"),
    ] {
        let flags = format!("1d --time-format '{format}'");
        at_times(&flags, &[time]).fails(&["line 2", time, format]);
    }
    for format in ["dd/mm/yyyy", "%d/%m/%", "%K", "%Z %F", "%a", "%z", ""] {
        let outcome = at_times(&format!("1d --time-format '{format}'"), &["1"]);
        outcome.ends_with_status(2, &["--time-format", "strptime"]);
    }
}

#[test]
fn the_format_that_a_message_names_reads_the_time() {
    for (time, expected) in [
        ("25-Apr-21", MIDNIGHT),
        ("4/25/21 14:30", AFTERNOON),
        ("25.04.21 14:30:00", AFTERNOON),
        ("04.25.2021", MIDNIGHT),
        ("25APR2021:14:30:00", AFTERNOON),
        ("25/Apr/2021:16:30:00 +0200", AFTERNOON),
        ("2021:04:25 14:30:00", AFTERNOON),
        ("2021-04-25_14-30-00", AFTERNOON),
        ("Sun, 25 Apr 2021 14:30:00 GMT", AFTERNOON),
        ("Sunday, April 25, 2021 at 2:30 PM", AFTERNOON),
        ("Sun Apr 25 14:30:00 2021", AFTERNOON),
        ("Apr 25 2021", MIDNIGHT),
        ("2021-04", "1617235200"),
    ] {
        for refusal in [at_times("1d", &[time]), seconds("", &[time])] {
            assert_eq!(seconds(advised(&refusal), &[time]).quiet(), expected);
            assert!(!refusal.stderr.contains("--skip-invalid"), "{refusal:?}");
            refusal.fails(&["line 2"]);
        }
    }
}

#[test]
fn the_first_rows_settle_the_order_of_day_and_month() {
    for days in [
        ["11/04/2021", "12/04/2021", "13/04/2021"],
        ["4/11/2021", "4/12/2021", "4/13/2021"],
        ["30-04-2021 9:00", "01-05-2021 9:00", "02-05-2021 9:00"],
        ["4/30/2021 9:00 PM", "5/1/2021 9:00 PM", "5/2/2021 9:00 PM"],
    ] {
        assert_eq!(sizes(at_times("2d", &days).quiet()), "122", "{days:?}");
    }
    // Both orders agree on these.
    assert_eq!(
        sizes(at_times("1h", &["5/5/2021 1:00", "5/5/2021 1:30"]).quiet()),
        "12"
    );

    let long_wait = [vec!["4/12/2021"; 500], vec!["4/13/2021"]].concat();
    assert!(at_times("25h", &long_wait).quiet().contains("\n501,501,"));
    let records = r#"{"t":"4/12/2021","x":0,"y":0} {"t":"4/13/2021","x":3,"y":4}"#;
    assert_eq!(
        sizes(run("window --time t --span 2d", records).quiet()),
        "12"
    );
}

#[test]
fn an_order_that_is_open_or_contradicted_is_refused() {
    let open = ["01/04/2021", "02/04/2021", "03/04/2021"];
    let both = ["line 2", "'%d/%m/%Y'", "'%m/%d/%Y'"];
    assert_eq!(sizes(at_times("2d", &open).fails(&both)), "");
    assert_eq!(
        sizes(at_times("2d --time-format %d/%m/%Y", &open).quiet()),
        "122"
    );
    assert_eq!(
        sizes(at_times("2d --time-format %m/%d/%Y", &open).quiet()),
        "111"
    );

    let too_late = [vec![open[0]; 10_001], vec!["13/04/2021"]].concat();
    at_times("2d", &too_late).fails(&both);

    let mixed = at_times(
        "2d --skip-invalid",
        &["13/04/2021", "14/04/2021", "04/15/2021"],
    );
    assert_eq!(
        sizes(mixed.fails(&["line 4", "month first", "line 2"])),
        "12"
    );
}

#[test]
fn a_leap_second_does_not_turn_time_back() {
    let iso = [
        "2016-12-31T23:59:59.9Z",
        "2016-12-31T23:59:60.1Z",
        "2017-01-01T00:00:00Z",
    ];
    assert_eq!(sizes(at_times("1s", &iso).quiet()), "123");
    let digits = ["235959.9", "235960.0", "235960.5"];
    assert_eq!(
        sizes(at_times("1s --time-format %H%M%S%.f", &digits).quiet()),
        "123"
    );
    // These have 60 elsewhere than in the seconds.
    assert_eq!(
        seconds("", &["1960-01-01 00:00:59.600"]).quiet(),
        "-315619140.4"
    );
}

#[test]
fn a_day_ends_at_24() {
    for time in [
        "2021-04-24 24:00",
        "2021-04-24T24:00:00Z",
        "24.04.2021 24:00",
        "4/24/2021 24:00",
    ] {
        assert_eq!(seconds("", &[time]).quiet(), MIDNIGHT, "{time}");
    }
    assert_eq!(
        seconds("--time-format %Y%m%d%H", &["2021042424"]).quiet(),
        MIDNIGHT
    );
    assert_eq!(seconds("", &["24:00"]).quiet(), "86400");
    for time in ["2021-04-24 24:01", "2021-04-24 25:00", "2021-24-04 00:00"] {
        at_times("1d", &[time]).fails(&["is no time"]);
    }
}

#[test]
fn a_time_of_day_counts_from_midnight() {
    let clocks = ["0:01", "10:00:00.5", "12:00 AM", "2:30 PM", "14:30Z"];
    assert_eq!(seconds("", &clocks).quiet(), "60 36000.5 0 52200 52200");
    assert_eq!(
        sizes(at_times("90m", &["10:00", "11:00", "12:00"]).quiet()),
        "122"
    );
    at_times("1d", &["10:00", "2021-04-25"]).fails(&["line 3", "a time of day on line 2"]);
}

#[test]
fn the_columns_of_a_time_are_joined() {
    let line = r#""geometry":{"type":"LineString","coordinates":[[0,0],[1,1],[2,4]]}"#;
    for (flags, input) in [
        (
            "",
            "a,b,x,y\n2021/04/03,21:00,0,0\n2021/04/03,23:00,1,1\n2021/04/04,1:00,2,4\n",
        ),
        (
            "",
            "b;a;x;y\n21:00;4/12/2021;0;0\n23:00;4/12/2021;1;1\n1:00;4/13/2021;2;4\n",
        ),
        (
            "--time-format '%d%m%y %H%M%S'",
            "a,b,x,y\n030421,210000,0,0\n030421,230000,1,1\n040421,010000,2,4\n",
        ),
        (
            "--time c --time-format '%Y %j %H'",
            "a b c x y\n2021 93 21 0 0\n2021 93 23 1 1\n2021 94 1 2 4\n",
        ),
        (
            "",
            r#"{"a":"2021-04-03","b":["1:00","3:00","5:00"],"x":[0,1,2],"y":[0,1,4]}"#,
        ),
        (
            "",
            &format!(
                r#"{{"type":"Feature","properties":{{"a":"2021-04-03","b":["1:00","3:00","5:00"]}},{line}}}"#
            ),
        ),
    ] {
        let outcome = shell(
            &format!("window --span 3h --time a --time b {flags}"),
            input,
        );
        assert_eq!(sizes(outcome.quiet()), "122", "{input}");
    }
    run(
        "window --span 3h --time a --time b",
        "a,b,x,y\n2021-04-03,,0,0\n",
    )
    .fails(&["line 2", "the time is missing"]);
}
