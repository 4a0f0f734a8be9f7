//! The lines along a hull, in scripts and in windows.

use super::run;

const SERIES: &str = "0 0\n1 3\n2 2\n3 5\n";

#[test]
fn scripts_ask_for_heights_and_the_best_line() {
    let script = "heights 0\nfit\ninsert 0 0\ninsert 4 0\ninsert 2 4\nheights 1\nheights 5\nfit\n";
    for engine in ["auto", "paper", "bridge"] {
        let answers = run(&format!("run --engine {engine}"), script).quiet();
        assert_eq!(answers, "none\nnone\n0 2\nnone\n0 2 2\n");
    }
}

#[test]
fn further_columns_come_in_the_order_given() {
    for flags in [
        "",
        "--engine paper --coords i64",
        "--engine bridge --coords rational",
    ] {
        let flags = format!("window --size 3 --with fit,support --with resistance {flags}");
        let table = run(&flags, SERIES).quiet();
        let further = |row: &str| row.splitn(5, ',').last().unwrap().to_owned();
        assert_eq!(
            Vec::from_iter(table.lines().map(further)),
            [
                "fit,fit_slope,fit_error,support,support_slope,resistance,resistance_slope",
                "0,0,0,0,0,0,0",
                "3,3,0,3,3,3,3",
                "3,1,1,2,1,2,-1",
                "4,1,1,5,3,5,1",
            ]
        );
    }
}

#[test]
fn a_line_follows_the_rows_x_though_the_hull_stays() {
    let table = run(
        "window --size 9 --with support,diameter",
        "0 0\n8 6\n4 6\n4 4\n2 2\n",
    )
    .quiet();
    let last: Vec<_> = table
        .lines()
        .skip(4)
        .map(|row| row.splitn(5, ',').last())
        .collect();
    assert_eq!(last, [Some("3,0.75,10"), Some("1.5,0.75,10")]);
}

#[test]
fn each_group_keeps_its_own_columns() {
    let rows = "g,x,y\na,0,0\nb,0,0\na,3,4\nb,6,8\na,3,4\nb,6,8\n";
    let table = run("window --size 9 --by g --with diameter", rows).quiet();
    assert!(table.ends_with("a,5,2,0,10,5\nb,6,2,0,20,10\n"), "{table}");
}

#[test]
fn prices_may_be_dated_and_newest_first() {
    let prices = "Date,Close\n2024-01-03,5\n2024-01-02,3\n2024-01-01,4\n";
    let flags = "window --size 2 --x Date --y Close --time Date --sort --with support";
    let table = run(flags, prices).quiet();
    let last = table.lines().last().unwrap();
    assert!(
        last.starts_with("1,2,0,") && last.ends_with(&format!(",5,{}", 2.0 / 86_400.0)),
        "{table}"
    );
}

#[test]
fn lists_that_cannot_be_printed_are_misuses() {
    for (flags, phrase) in [
        ("--with fit,fit", "twice"),
        ("--with volume", "resistance"),
        ("--with width --lonlat", "only diameter"),
    ] {
        run(&format!("window --size 3 {flags}"), SERIES).ends_with_status(2, &[phrase]);
    }
}
