//! What the standards of GPX, XML and gzip lay down.

use super::gzip;
use crate::{POINTS, all_quiet, read, run};

fn gpx(body: &str) -> String {
    format!(r#"<gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:o="urn:o">{body}</gpx>"#)
}

#[test]
fn only_its_own_children_name_a_point() {
    let point = gpx(r#"<wpt lat="1" lon="2">
        <link><type>text/html</type><text>more</text></link><o:type>other</o:type>
        <extensions><type>icon</type><name>pin</name><o:a><o:herd>7</o:herd></o:a></extensions>
        <type>Hut</type></wpt>"#);
    assert_eq!(run("hull --by type", &point).quiet(), "Hut 2 1\n");
    run("hull --by name", &point).fails(&["no element"]);
    run("hull --by text", &point).fails(&["no element"]);
    // GPX has no such name, so the extension must be meant.
    assert_eq!(run("hull --by herd", &point).quiet(), "7 2 1\n");

    let track = gpx(r#"<o:trk/><trk><o:name>other</o:name><rtept lat="1" lon="2"/></trk>"#);
    assert_eq!(run("hull --by track", track).quiet(), "\"track 1\" 2 1\n");
}

#[test]
fn other_namespaces_have_no_points() {
    let (first, second) = (
        r#"<wpt lat="-2" lon="1.5"/>"#,
        r#"<wpt lat="4.25" lon="3"/>"#,
    );
    for stranger in [
        r#"<o:wpt lat="9" lon="9"/>"#,
        r#"<wpt xmlns="urn:o" lat="9" lon="9"/>"#,
        r#"<o:list><wpt lat="9" lon="9"/></o:list>"#,
        r#"<extensions><wpt lat="9" lon="9"/></extensions>"#,
    ] {
        all_quiet("", &[&gpx(&[first, stranger, second].concat())]);
    }
    for own in ["", "http://www.topografix.com/GPX/1/0"] {
        all_quiet(
            "",
            &[&gpx(&format!(
                r#"{first}<rte xmlns="{own}"><rtept lat="4.25" lon="3"/></rte>"#
            ))],
        );
    }
    let crowded = format!("<gpx{}/>", r#" xmlns:a="b""#.repeat(101));
    read("", crowded).fails(&["100 namespaces"]);
}

#[test]
fn a_declared_encoding_holds_unless_a_flag_says_otherwise() {
    let file = |encoding: &str, name: &[u8]| {
        let start = format!(
            r#"<?xml version='1.0' encoding='{encoding}'?><gpx><wpt lat="1" lon="2"><name>"#
        );
        [start.as_bytes(), name, b"</name></wpt></gpx>"].concat()
    };
    for (flags, input, name) in [
        ("", file("windows-1251", b"\xc2\xee\xeb\xea"), "Волк"),
        ("", file("Shift_JIS", b"\x8e\x52"), "山"),
        ("", gzip(file("ISO-8859-2", b"\xb3")), "ł"),
        ("", file("UTF-16", "Волк".as_bytes()), "Волк"),
        (
            "--encoding utf-8",
            file("windows-1251", "Волк".as_bytes()),
            "Волк",
        ),
    ] {
        assert_eq!(
            run(&format!("hull --by name {flags}"), input).quiet(),
            format!("{name} 2 1\n")
        );
    }
}

#[test]
fn gzip_may_be_padded_with_zeros() {
    let (first, second) = (gzip("1.5 -2\n"), gzip("3 4.25\n"));
    for zeros in [1, 512, 100_000] {
        let padding = vec![0; zeros];
        let padded = [&first[..], &padding, &second, &padding].concat();
        assert_eq!(read("", &padded).quiet(), POINTS);
        read("", [&padded[..], b"5 6\n"].concat()).fails(&["gzip", "damaged"]);
    }
}
