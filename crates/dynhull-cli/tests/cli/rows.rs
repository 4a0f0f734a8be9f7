//! No row is lost, shifted or made up in silence.

mod advice;

use crate::{all_quiet, all_refused, all_warned, read};

#[test]
fn a_short_row_shifts_no_number_into_place() {
    all_refused(
        "",
        &[
            ("id,elev,x,y,pop\n1,30,9,1,700\n2,1.5,2,900\n", "line 3"),
            (
                "id;elev;x;y;pop\n2;1.5;2;900\n1;30;9;1;700\n3;31;8;7;800\n",
                "line 2",
            ),
            ("name\tlat\tlon\tpop\na\t1\t2\t700\n3\t4\t800\n", "line 3"),
            ("id,x,y\n1,1.5,2,99\n2,9,1,98\n", "4 fields"),
        ],
    );
    all_warned(
        "",
        &[
            (
                "id,a,b\n1,POINT (1.5 -2),POINT (7 8)\nPOINT (7 8),POINT (3 4.25)\n",
                "line 3",
            ),
            ("id,x,y,pop\n1,1.5,-2,700\n2,3,4.25\n", "line 3"),
            ("id,x,y,z,note\n1,1.5,-2,4,a\n2,3,4.25,4\n", "line 3"),
            ("x,y,z\n1.5,-2,0\n3,4.25\n", "2 fields and not 3"),
        ],
    );
    all_quiet("", &["id,x,y,note\n1,1.5,-2,fine\n2,3,4.25\n"]);
}

#[test]
fn quotes_that_swallow_rows_are_announced() {
    all_warned(
        "",
        &[
            ("name,x,y\n\"a,7,8\nb,9,1\nc\",1.5,-2\nd,3,4.25\n", "quote"),
            ("x;y;name\n1.5;-2;\"a\n7;8;b\"\n3;4.25;c\n", "quote"),
            (
                "wkt,name\nPOINT (1.5 -2),\"a\nPOINT (7 8),b\"\nPOINT (3 4.25),c\n",
                "quote",
            ),
        ],
    );
}

#[test]
fn a_row_that_starts_with_a_hash_is_announced() {
    all_warned(
        "",
        &[
            (
                "#ff0001,7,8\nred,1.5,-2\nred,3,4.25\n",
                "line 1: skipping this row as a comment",
            ),
            (
                "#1 7 8\n# note\nb 1.5 -2\nc 3 4.25\n",
                "line 1: skipping this row as a comment",
            ),
            (
                "sign,x,y\n#,7,8\n+,1.5,-2\n-,3,4.25\n",
                "line 2: skipping this row as a comment",
            ),
            (
                "colour,wkt\n#ff0000,POINT (7 8)\nred,\"LINESTRING (1.5 -2, 3 4.25)\"\n",
                "comment",
            ),
        ],
    );
    for table in ["#ff0001,7,8\n#ff0002,9,1\n", "colour,x,y\n#ff0001,7,8\n"] {
        assert_eq!(read("", table).warns(&["comment"]), "");
    }
    all_quiet("", &["#7,8\n1.5,-2\n# 9,1\n3,4.25\n"]);
}

#[test]
fn a_total_is_announced_under_any_column() {
    all_warned(
        "",
        &[
            (
                "id,name,x,y\n1,a,1.5,-2\n,Total:,3,4.25\n",
                "line 3 looks like a row of totals",
            ),
            ("x,y,name\n1.5,-2,a\n3,4.25,SUM\n\n# end\n", "totals"),
            ("x,y,name\n1.5,-2,Subtotal\n3,4.25,b\n", "totals"),
            ("name;x;y\na;1.5;-2\nGrand Total (2);3;4.25\n", "totals"),
            ("name x y\na 1.5 -2\nmean 3 4.25\n", "totals"),
            (
                "|name|x|y|\n|-|-|-|\n|a|1.5|-2|\n|**Total**|3|4.25|\n",
                "totals",
            ),
        ],
    );
    all_quiet("", &["code,x,y\nSUM,1.5,-2\nTotnes,3,4.25\n"]);
}

#[test]
fn a_first_row_that_may_be_no_point_is_announced() {
    for (table, warning) in [
        ("0,1\n1.5,-2\n3,4.25\n", "header"),
        ("0\t1\n1.5\t-2\n3\t4.25\n", "header"),
        ("2 2\n1.5 -2\n3 4.25\n", "count"),
    ] {
        assert_eq!(read("", table).warns(&[warning]).split(' ').count(), 3);
        all_warned("--header 1", &[(table, "taking")]);
        read("--header 0", table).quiet();
    }
    read("", "0,1\n5,7\n").warns(&["header"]);
    read("", "0 1\n5 7\n").quiet();
    all_warned(
        "",
        &[
            (",0,1\n0,1.5,-2\n1,3,4.25\n", "column 2 (\"0\") as x"),
            (
                "\"\",\"V1\",\"V2\"\n\"1\",1.5,-2\n\"2\",3,4.25\n",
                "(\"V1\") as x",
            ),
        ],
    );
}

#[test]
fn a_null_feature_costs_only_itself() {
    let feature = |geometry| format!(r#"{{"type":"Feature","geometry":{geometry}}}"#);
    let line = feature(r#"{"type":"LineString","coordinates":[[1.5,-2],[3,4.25]]}"#);
    for null in [feature("null"), "null".into()] {
        let collection = format!(r#"{{"type":"FeatureCollection","features":[{null},{line}]}}"#);
        let wrapped = [
            format!("[{collection}]"),
            format!(r#"{{"data":{collection}}}"#),
        ];
        for document in wrapped.iter().chain([&collection]) {
            all_refused("", &[(document, "no geometry")]);
            all_warned("--skip-invalid", &[(document, "skipped 1 invalid")]);
        }
    }
}

#[test]
fn files_may_be_joined() {
    all_warned("", &[("1\n1.5 -2\n1\n3 4.25\n", "another count")]);
    for flags in ["", "--skip-invalid"] {
        all_quiet(
            flags,
            &[
                "\u{feff}x,y\n1.5,-2\n\u{feff}x,y\n3,4.25\n",
                "\u{feff}\"x\",\"y\"\n1.5,-2\n\u{feff}\"x\",\"y\"\n3,4.25\n",
                "x,y\n1.5,-2\ny,x\n4.25,3\n",
                "x,y\n1.5,-2\nid,Y,X\n7,4.25,3\n",
                "1.5,-2\ny,x\n4.25,3\n",
                "x y\n1.5 -2\n\u{feff}# note\nx y\n3 4.25\n",
                "id,wkt\n1,POINT (1.5 -2)\nwkt,id\nPOINT (3 4.25),2\n",
                "POINT (1.5 -2)\n\u{feff}POINT (3 4.25)\n",
                "[[1.5,-2]]\u{feff}[[3,4.25]]",
            ],
        );
    }
}
