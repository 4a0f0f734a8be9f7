//! What only a caller of the library sees. The rules of reading are tested through the command.

use dynhull_io::{Axes, Error, Options, Reader, Record, Result, Span, Time};

fn collect<T>(input: &str, options: &Options, keep: impl Fn(Record<f64>) -> T) -> Result<Vec<T>> {
    let mut kept = Vec::new();
    Reader::new(input.as_bytes(), None, &|_| {})?.points(options, |record| {
        kept.push(keep(record));
        Ok(())
    })?;
    Ok(kept)
}

#[test]
fn a_record_tells_its_row_its_line_and_what_its_axes_are_called() {
    let mut options = Options::default();
    options.skip_invalid = true;
    for (input, lines, is_lonlat) in [
        ("lat,lon\n1,2\n,\n?,?\n3,4\n", [2, 5], true),
        ("GPSLongitude GPSLatitude\n1 2\n3 4\n", [2, 3], true),
        ("easting,northing\n1,2\n3,4\n", [2, 3], false),
        (
            "{\"lng\":1,\"lat\":2}\n\n{\"lng\":3,\"lat\":4}",
            [1, 3],
            true,
        ),
        (
            "<gpx><wpt lat='1' lon='2'/>\n<wpt lat='3' lon='4'/></gpx>",
            [1, 2],
            true,
        ),
        ("POINT (1 2)\nPOINT (3 4)\n", [1, 2], false),
        ("NODE_COORD_SECTION\n1 1 2\n2 3 4\n", [2, 3], false),
    ] {
        let read = collect(input, &options, |it| (it.row, it.line, it.is_lonlat)).unwrap();
        assert_eq!(
            read,
            [(1, lines[0], is_lonlat), (2, lines[1], is_lonlat)],
            "{input}"
        );
    }
}

#[test]
fn a_point_off_the_globe_is_an_invalid_row_in_degrees() {
    let mut options = Options::default();
    options.axes = Axes::LonLat;
    for input in [
        "-180 90\n0 90.5\n360 -90\n",
        "[-180, 90]\n[-180.5, 0]\n[360, -90]",
        "POINT (-180 90)\nLINESTRING (0 0, 361 0)\nPOINT (360 -90)",
    ] {
        options.skip_invalid = false;
        let refusal = collect(input, &options, |_| ());
        assert!(
            matches!(refusal, Err(Error::Fatal { line: 2, .. })),
            "{refusal:?}"
        );
        options.skip_invalid = true;
        assert_eq!(
            collect(input, &options, |it| *it.point.x()).unwrap(),
            [-180.0, 360.0]
        );
    }
}

#[test]
fn an_error_of_the_caller_ends_the_reading() {
    let mut options = Options::default();
    options.skip_invalid = true;
    let mut calls = 0;
    let reader = Reader::new(&b"1 2\n3 4\n"[..], None, &|_| {}).unwrap();
    let outcome = reader.points::<i64>(&options, |record| {
        calls += 1;
        Err(Error::fatal(record.line, "enough"))
    });
    assert_eq!(
        (calls, &*outcome.unwrap_err().to_string()),
        (1, "line 1: enough")
    );
}

#[test]
fn times_are_subtracted_exactly() {
    let mut options = Options::default();
    options.time = vec!["t".into()];
    for (earlier, later, span) in [
        ("0.1", "0.3", "200ms"),
        ("1e30", "1000000000000000000000000000060", "1m"),
        ("-1e20", "1e20", "2e20"),
        ("1e-30", "3e-30", "2e-30"),
        ("2021-04-03 23:00", "2021-04-04T02:30+02", "1.5h"),
        ("5", "5", "0"),
    ] {
        let table = format!("t,x,y\n{earlier},0,0\n{later},0,0\n");
        let times = collect(&table, &options, |it| it.time.unwrap().clone()).unwrap();
        let span: Span = span.parse().unwrap();
        assert_eq!(&(&times[1] - &times[0]), span.length(), "{earlier}");
        assert!(&times[0] - &times[1] <= Time::from(0));
    }
    assert_eq!("0.1".parse::<Span>().unwrap().length().to_f64(), 0.1);
    assert!("-1".parse::<Span>().is_err());
}
