//! Following a message's advice gives the right points.

use crate::{Outcome, POINTS, all_quiet, all_refused, read, run};

/// The flags that the message gives after these words.
fn flags_after<'a>(words: &str, outcome: &'a Outcome) -> &'a str {
    let (_, rest) = (outcome.stderr.split_once(words)).unwrap_or_else(|| panic!("{outcome:?}"));
    rest.split(',').next().unwrap()
}

#[test]
fn skipping_is_advised_only_if_a_row_would_be_left() {
    for (flags, input, phrase) in [
        ("hull --x name --y y", "name,y\na,1\nb,2\nc,4\n", "\"name\""),
        (
            "hull --x name --y y",
            "name,y,z\na,1,2\nb,2,3\n",
            "--x and --y",
        ),
        ("hull", "x,y,z,w\n1,,2,3\n4,,5,6\n", "\"y\""),
        (
            "hull --x name --y y",
            r#"{"name":"a","y":1} {"name":"b","y":2}"#,
            "\"name\"",
        ),
        ("hull --by id", r#"{"x":1,"y":1} {"x":2,"y":2}"#, "\"id\""),
        (
            "window --time t --span 1",
            "t,x,y\nam,1,1\npm,2,2\n",
            "is no time",
        ),
        ("hull", &"POINT EMPTY\n".repeat(10_002), "next 10000 rows"),
    ] {
        let outcome = run(flags, input);
        assert!(!outcome.stderr.contains("--skip-invalid"), "{outcome:?}");
        outcome.fails(&[phrase]);
    }
    let late_fix = format!("t,x,y\n{}1,2,3\n", "1,,\n".repeat(500));
    let printed = run("window --size 2", late_fix).fails(&["line 2:", "--skip-invalid"]);
    assert_eq!(printed.lines().count(), 1, "only the header is due");
}

#[test]
fn further_rows_of_a_header_are_named() {
    for (flags, table) in [
        (
            "--x 3 --y 2",
            "Price,Close,Open\nTicker,A,A\nDate,,\nmon,-2,1.5\ntue,4.25,3\n",
        ),
        (
            "--x Open --y Close",
            "Price,Close,Open\nTicker,7203.T,7203.T\nDate,,\nmon,-2,1.5\ntue,4.25,3\n",
        ),
        ("", "latitude,longitude\ndeg,deg\n-2,1.5\n4.25,3\n"),
    ] {
        let outcome = read(flags, table);
        assert!(!outcome.stderr.contains("--skip-invalid"), "{outcome:?}");
        assert_eq!(
            read(flags_after("below with", &outcome), table).quiet(),
            POINTS
        );
        outcome.fails(&["further row of the header"]);
    }
    let grouped = "id,lon,lat\n,degrees_east,degrees_north\na,1,2\n";
    let outcome = run("hull --by id", grouped);
    let flags = flags_after("below with", &outcome);
    assert_eq!(run(&format!("hull {flags}"), grouped).quiet(), "a 1 2\n");
}

#[test]
fn the_settings_of_a_plt_track_are_no_point() {
    let track = "Geolife trajectory\nWGS 84\nAltitude is in Feet\nReserved 3\n\
                 0,2,255,My Track,0,0,2,8421376\n0\n\
                 -2,1.5,0,492,39744.12,2008-10-23,02:53:04\n\
                 4.25,3,0,492,39744.13,2008-10-23,03:07:12\n";
    for flags in ["", "--x 2 --y 1", "--x 2 --y 1 --skip-invalid"] {
        read(flags, track).fails(&[".plt"]);
    }
    let refusal = read("", track);
    let (columns, times) = (
        flags_after("it with", &refusal),
        flags_after("times with", &refusal),
    );
    assert_eq!(read(columns, track).quiet(), POINTS);
    let window = run(&format!("window --span 14m {columns} {times}"), track);
    assert!(window.quiet().ends_with("\n2,1,0,0\n"));
}

#[test]
fn the_logs_of_receivers_are_named() {
    let fix = "$GPGGA,093000,4807.5,N,01131.5,W,1,08,0.9,545.4,M,46.9,M,,*47\n";
    let satellites = "$GPGSA,A,3,07,11,19,24,,,,,,,,,2.5,1.3,2.1*39\n";
    let log = [fix, satellites, fix].concat();
    let flight = "AXCT 12\nHFDTE250421\nB1101355206343N00006198WA0058700558\n";
    let ships = "!AIVDM,1,1,,A,13u?etPv2;0n:dDPwUM1U1Cb069D,0*24\n";
    for flags in ["", "--skip-invalid"] {
        let cut = format!("5.4,M,,*47\n{log}");
        all_refused(flags, &[(&log, "gpsbabel -i nmea"), (&cut, "NMEA")]);
        all_refused(flags, &[(flight, "IGC"), (ships, "AIS")]);
    }
    for flags in ["--x 5 --y 3", "--x 2 --y 8", "--x 5 --y 7 --skip-invalid"] {
        let outcome = read(flags, [satellites, &log].concat());
        assert!(!outcome.stderr.contains("--skip-invalid"), "{outcome:?}");
        outcome.fails(&["NMEA"]);
    }
    // Sentences of one kind are a table like any other.
    assert_eq!(read("--x 5 --y 3", fix).quiet(), "-1131.5,4807.5");
    all_quiet("", &["symbol,x,y\n$GOOGL,1.5,-2\n$GOOGL,3,4.25\n"]);
}

#[test]
fn a_latitude_beyond_a_pole_earns_a_warning() {
    let rows = "10,55\n181,91\n181,91\n";
    let outcome = read("", format!("Longitude,Latitude\n{rows}"));
    assert_eq!(outcome.stderr.lines().count(), 1);
    assert_eq!(outcome.warns(&["line 3", "91"]), "10,55 181,91 181,91");
    read("", r#"{"lon":181,"lat":-91}"#).warns(&["-91"]);
    read("--x t --y lat", "t,lat\n1,91\n").warns(&["91"]);
    read("", format!("x,y\n{rows}")).quiet();
    read("", "lon,lat\n10,90\n10,-90\n").quiet();
}

#[test]
fn a_hemisphere_that_was_applied_earns_no_warning() {
    all_quiet("", &["LATITUDE N/S,LONGITUDE E/W\n2S,1.5E\n4.25N,3E\n"]);
    read("", "LATITUDE N/S,LONGITUDE E/W\n2,1.5\n").warns(&["signs"]);
}
