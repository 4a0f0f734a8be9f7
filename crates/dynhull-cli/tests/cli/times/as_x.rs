//! Dates as x.

use super::{seconds, shell};
use crate::{read, run};

const TWO_DAYS: &str = "1618185600,10.5 1618272000,12";

#[test]
fn a_date_as_x_counts_seconds_since_1970() {
    let named = "--x Date --y Close";
    for (flags, input) in [
        (named, "Date,Close\n2021-04-12,10.5\n2021-04-13,12\n"),
        (
            named,
            "Prices\nDate;Close\n12.04.2021;10,5\n13.04.2021;12\n",
        ),
        (
            named,
            "Open,Close,Date\n1,10.5,\"Apr 12, 2021\"\n2,12,\"Apr 13, 2021\"\n",
        ),
        (named, "Date,Close\n04/12/2021,10.5\n04/13/2021,12\n"),
        (named, "Date Close\n12/04/2021 10.5\n13/04/2021 12\n"),
        (
            named,
            "Date,Close\n2021-04-11 20:00:00-04:00,10.5\n2021-04-12 20:00:00-04:00,12\n",
        ),
        (
            named,
            r#"[{"Date":"2021-04-12","Close":10.5},{"Date":"2021-04-13","Close":12}]"#,
        ),
        (
            named,
            r#"{"Date":["4/12/2021","4/13/2021"],"Close":[10.5,12]}"#,
        ),
        (
            "--x 1 --y 2",
            "Date,Close\n2021-04-12,10.5\n2021-04-13,12\n",
        ),
        (
            "--x 1 --y 2",
            "2021-04-12 00:00,10.5\n2021-04-13 00:00,12\n",
        ),
        ("--x 1 --y 2", r#"[["2021-04-12",10.5],["2021-04-13",12]]"#),
        (
            "--x 1 --y 2 --time-format %Y%m%d",
            "20210412,10.5\n20210413,12\n",
        ),
        (
            "--x 1 --y 2 --time-format %d-%b-%y",
            "Date,Close\n12-Apr-21,10.5\n13-Apr-21,12\n",
        ),
    ] {
        assert_eq!(read(flags, input).quiet(), TWO_DAYS, "{input}");
    }
}

#[test]
fn a_date_is_exact_where_the_coordinates_are() {
    let time = ["1970-01-01T00:00:01.000000001"];
    assert_eq!(
        seconds("--coords rational", &time).quiet(),
        "1000000001/1000000000"
    );
    seconds("--coords i64", &time).fails(&["not an integer"]);
    assert_eq!(seconds("--coords i64", &["1969-12-31"]).quiet(), "-86400");
}

#[test]
fn the_format_is_for_x_only_if_the_times_are_not_elsewhere() {
    let last = |flags: &str, table| {
        let output = shell(&format!("window --span 1w --y y {flags}"), table).quiet();
        output.lines().last().unwrap().to_owned()
    };
    let table = "t,x,y\n120059,120059,0\n120100,120100,0\n";
    let dated = "t,day,y\n12.04.21,2021-04-12,0\n13.04.21,2021-04-13,0\n";
    assert_eq!(
        last("--time t --time-format %H%M%S --x x", table),
        "2,2,0,82"
    );
    assert_eq!(
        last("--time t --time-format %H%M%S --x 1", table),
        "2,2,0,2"
    );
    assert_eq!(
        last("--time t --time-format %d.%m.%y --x day", dated),
        "2,2,0,172800"
    );
}

#[test]
fn a_column_of_dates_has_nothing_else() {
    let day = "2021-04-12";
    seconds("--skip-invalid", &[day, day, "7"]).fails(&["line 4", "a date on line 2"]);
    let mangled = seconds("--skip-invalid", &["03.04.2021", "7", "8"]);
    assert_eq!(mangled.warns(&["skipped 1", "line 2"]), "7 8");
    seconds("", &["7", "2021-04-12"]).fails(&["line 3", "not a finite number"]);
    seconds("", &["2021-04-12", "soon"]).fails(&["line 3", "is no time", "--skip-invalid"]);
    seconds("", &["01/04/2021", "02/04/2021"]).fails(&["line 2", "--time-format '%d/%m/%Y'"]);
    read("--x Date --y y", "Date,y\n20210430,1\n").warns(&["--time-format '%Y%m%d'"]);
    read("--x Date --y y", "Date,y\n44297,1\n").warns(&["spreadsheet"]);
    read("--x Date --y y", "Date,y\nJan 1 2000,1\n").fails(&["--time-format '%b %d %Y'"]);
    run("hull", "x,y\n2021-04-12,1\n").fails(&["line 2", "if --x names its column"]);
}
