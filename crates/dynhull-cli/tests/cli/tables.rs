use crate::{POINTS, read, run};

#[test]
fn every_common_shape_of_table_gives_the_same_points() {
    for table in [
        "1.5 -2\n3 4.25",
        "  1.5   -2  # first\n\n# between\n3\t4.25\n",
        "1.5\t-2\n3 4.25\n",
        "1.5,-2\n3,4.25\n",
        "1.5, -2,\n3, 4.25,\n",
        "1,5;-2\n3;4,25\n",
        "1,5 -2\n3 4,25\n",
        "x,y\n\"1,5\",\"-2\"\n\"3\",\"4,25\"\n",
        "#,lat,lon\n1,-2,1.5\n2,4.25,3\n",
        "x y\n1.5 -2\n3 4.25\n",
        "lat,lon,2020,2021\n-2,1.5,7,8\n4.25,3,7,8\n",
        "y|x\n-2|1.5\n4.25|3\n",
        " LATITUDE , Longitude \n-2,1.5\n4.25,3\n",
        "id\tLat (deg)\tLon (deg)\n7\t-2\t1.5\n8\t4.25\t3\n",
        "decimalLatitude,decimalLongitude\n-2,1.5\n4.25,3\n",
        "name,x,y\n\"Smith, \"\"Jo\"\"\",1.5,-2\n\"two\nlines\",3,4.25\n",
        "name x y\n\"New York\" 1.5 -2\nOslo 3 4.25\n",
        "id,\"x\n(m)\",\"y\n(m)\"\n1,1.5,-2\n2,3,4.25\n",
        "x,y,note\n1.5,-2,one, two\n3,4.25\n",
        "Stations by latitude, longitude\n\nx,y\n1.5,-2\n,\n \n3,4.25\n",
        "sep=;\nx;y\n1,5;-2\n;\n3;4,25\n\x1a",
        "x,y\n1.5,-2\nx,y\n3,4.25\n",
        "# a \"stray quote\nx,y\n1.5,-2\n#,\"another\n3,4.25\n",
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            assert_eq!(
                read("", table.replace('\n', line_end)).quiet(),
                POINTS,
                "{table:?}"
            );
        }
    }
}

#[test]
fn every_encoding_gives_the_same_points() {
    let table = "Ort;Höhe;Länge\r\nKöln;-2;1,5\r\nGießen;4,25;3\r\n";
    let marked = format!("\u{feff}{table}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    for bytes in [
        table.as_bytes().to_vec(),
        marked.as_bytes().to_vec(),
        utf16(table, u16::to_le_bytes),
        utf16(table, u16::to_be_bytes),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        table.chars().map(|latin| latin as u8).collect(),
    ] {
        assert_eq!(read("--x länge --y HÖHE", bytes).quiet(), POINTS);
    }
    let cyrillic = b"\xd8,\xc4\n-2,1.5\n4.25,3\n";
    assert_eq!(
        read("--encoding windows-1251 --x Д --y Ш", cyrillic).quiet(),
        POINTS
    );
}

#[test]
fn a_guess_is_announced() {
    for (table, warning) in [
        ("time,value\n1.5,-2\n3,4.25\n", "column 1 (\"time\") as x"),
        (
            "Long Beach,1.5,-2,Y\nb,3,4.25,N\n",
            "column 2 as x and column 3 as y",
        ),
        (
            "a,1.5,-2,N\nLong Beach,3,4.25,Y\n",
            "column 2 as x and column 3 as y",
        ),
        ("2024\na,1.5,-2\nb,3,4.25\n", "line 1: this is a title"),
        ("North East region\n1.5\t-2\n3\t4.25\n", "title"),
        ("a,1.5,-2\nb,3,4.25\n", "column 2 as x and column 3 as y"),
        (
            "Survey of 2024\n1.5 -2\n3 4.25\n",
            "line 1: skipping \"Survey of 2024\"",
        ),
        (
            "Made 12 March 2024\nx y\n1.5 -2\n3 4.25\n",
            "line 1: skipping",
        ),
        (
            "id,x,y\na,1.5,-2\nTotal,3,4.25\n",
            "line 3 looks like a row of totals",
        ),
        (
            "id,x,y\na,1.5,-2\n#b,9,9\nc,3,4.25\n",
            "line 3: skipping this row as a comment",
        ),
    ] {
        assert_eq!(read("", table).warns(&[warning]), POINTS, "{table:?}");
    }
}

#[test]
fn an_ambiguous_table_names_the_flag_that_settles_it() {
    for (table, flags) in [
        ("7 1.5 -2\n8 3 4.25\n", "--x 2 --y 3"),
        ("a,b,c\n7,1.5,-2\n8,3,4.25\n", "--x b --y c"),
        ("x,y,lon,lat\n0,0,1.5,-2\n0,0,3,4.25\n", "--x lon --y lat"),
        ("from_lon,to_lon,lat\n0,1.5,-2\n0,3,4.25\n", "--x to_lon"),
    ] {
        read("", table).fails(&["line 1", "--x"]);
        assert_eq!(read(flags, table).quiet(), POINTS, "{table:?}");
    }
    let years = "2020,2021\n-2,1.5\n4.25,3\n";
    assert_eq!(read("--header 1 --x 2021 --y 2020", years).quiet(), POINTS);
    assert_eq!(
        read("--header 2", "9 9\n# y x\n-2 1.5\n4.25 3\n").quiet(),
        POINTS
    );
    assert_eq!(
        read("--delimiter space", "1.5\t-2\n3\t\t4.25\n").quiet(),
        POINTS
    );
    read("--x east", "x,y\n1,2\n").fails(&["line 1", "\"east\"", "column 2 (\"y\")"]);
}

#[test]
fn a_bad_row_stops_the_program_or_is_counted() {
    for (table, line, cause) in [
        (
            "x,y\n1.5,-2\n5,\n3,4.25\n",
            "line 3",
            "missing from column 2",
        ),
        (
            "x,y\n,5\n1.5,-2\n3,4.25\n",
            "line 2",
            "missing from column 1",
        ),
        ("x,y\n1.5,-2\ndeg,deg\n3,4.25\n", "line 3", "\"deg\""),
        ("5\n1.5 -2\n3 4.25\n", "line 1", "missing"),
        ("5 five\n1.5 -2\n3 4.25\n", "line 1", "\"five\""),
        ("NaN NaN\n1.5 -2\n3 4.25\n", "line 1", "\"NaN\""),
        ("1.5 -2\r\n\r\ninf 0\r\n3 4.25\r\n", "line 3", "\"inf\""),
        ("#DIV/0!,5\n1.5,-2\n3,4.25\n", "line 1", "\"#DIV/0!\""),
        ("1.5 -2\n1 2 3\n3 4.25\n", "line 2", "3 fields"),
        ("x y z\n1.5 -2 0\n1 0\n3 4.25 0\n", "line 3", "2 fields"),
        (
            "n,z,x,y\na,0,1.5,-2\nb,c,0,1,2\nd,0,3,4.25\n",
            "line 3",
            "5 fields",
        ),
        (
            "n,x,y\n\"a\nb\",1.5,-2\nc,?,0\nd,3,4.25\n",
            "line 4",
            "\"?\"",
        ),
    ] {
        read("", table).fails(&[line, cause, "--skip-invalid"]);
        let skipping = read("--skip-invalid", table);
        assert_eq!(
            skipping.warns(&["skipped 1 invalid row", line]),
            POINTS,
            "{table:?}"
        );
    }
}

#[test]
fn a_stray_quote_does_not_swallow_rows() {
    for rest in ["b,3,4\n", "b,3,4\n\"c\",5,6\n"] {
        let table = format!("name,x,y\nz,0,0\n\"a,1,2\n{rest}");
        read("--skip-invalid", table).fails(&["line 3", "quote"]);
    }
}

#[test]
fn no_rows_are_no_points_but_prose_is_an_error() {
    for table in ["", "\n\n", "# nothing\n", "x,y\n", ",,\n", "\u{feff}"] {
        assert_eq!(run("hull", table).quiet(), "", "{table:?}");
    }
    run("hull", "hello there\n").fails(&["line 1", "\"hello there\"", "--x"]);
    run("hull", b"\x1f\x8b\x08\x00").fails(&["compressed"]);
    run("hull no-such-file", "").fails(&["cannot read \"no-such-file\""]);
}

#[test]
fn line_ends_are_counted_across_reads() {
    // Five bytes a row, so that some read ends between a CR and its LF.
    let table = "1 2\r\n".repeat(100_000) + "oops\r\n";
    run("hull", table).fails(&["line 100001:"]);
}

#[test]
fn a_message_carries_no_control_character() {
    run("hull", "1 2\n3 \x1b[2J\n").fails(&[r#""\u{1b}[2J""#]);
}
