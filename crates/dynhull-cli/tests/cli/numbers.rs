use crate::{read, run};

#[test]
fn spreadsheet_spellings_are_read() {
    for (row, point) in [
        ("+1.50;.5", "1.5,0.5"),
        ("1E+03;−2", "1000,-2"),
        ("1,234.5;-0.0", "1234.5,0"),
        ("1.234,5;1 000,25", "1234.5,1000.25"),
        ("1'234.5;\u{a0}12.5°", "1234.5,12.5"),
        ("1,234;2,5e1", "1.234,25"),
    ] {
        assert_eq!(read("", format!("x;y\n{row}\n")).quiet(), point);
    }
}

#[test]
fn a_doubtful_decimal_mark_is_never_guessed() {
    let doubtful = "1,234\t5\n";
    read("--skip-invalid", doubtful).fails(&["line 1", "\"1,234\"", "--decimal"]);
    assert_eq!(read("--decimal comma", doubtful).quiet(), "1.234,5");
    assert_eq!(read("--decimal point", doubtful).quiet(), "1234,5");
    assert_eq!(read("", "1,234\t5\n0,5\t6\n").quiet(), "1.234,5 0.5,6");

    let mixed = "1,5;2\n1.234;3\n";
    read("", mixed).fails(&["line 2", "--decimal"]);
    read("--decimal point", mixed).fails(&["line 1", "wrong decimal mark"]);
    assert_eq!(read("--decimal comma", mixed).quiet(), "1.5,2 1234,3");
}

#[test]
fn rounding_a_whole_number_earns_a_warning() {
    let large = "0 0\n9007199254740993 1\n";
    assert_eq!(
        read("", large).warns(&["line 2", "--coords"]),
        "0,0 9007199254740992,1"
    );
    assert_eq!(
        read("--coords i64", large).quiet(),
        "0,0 9007199254740993,1"
    );
    read("", "9007199254740994 1e300\n").quiet();
    read("", "1e-999 0\n").warns(&["line 1", "--coords"]);
    run("run", "insert 9007199254740993 0\n").warns(&["line 1", "--coords"]);
}

#[test]
fn a_number_outside_the_type_names_one_that_holds_it() {
    for (coords, number) in [
        ("f64", "1/3"),
        ("f64", "1e999"),
        ("i64", "0.5"),
        ("i64", "9223372036854775808"),
    ] {
        let row = format!("{number} 0\n");
        read(&format!("--coords {coords}"), &row).fails(&["line 1", number, "--coords rational"]);
        read("--coords rational", &row).quiet();
    }
    assert_eq!(read("--coords i64", "12.0 1e3\n").quiet(), "12,1000");
    read("--coords rational", "1/0 0\n").fails(&["line 1", "denominator"]);
}

#[test]
fn printed_numbers_read_back() {
    for (coords, row) in [
        ("f64", "5e-324 1.7976931348623157e308\n"),
        ("f64", "0.30000000000000004 -1.2345678901234568e20\n"),
        ("i64", "-9223372036854775808 9223372036854775807\n"),
        ("rational", "-1/3 123456789012345678901234567890\n"),
    ] {
        assert_eq!(run(&format!("hull --coords {coords}"), row).quiet(), row);
    }
}
