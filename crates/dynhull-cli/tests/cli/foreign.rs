//! What is not read is named, with a way to convert it.

use crate::{all_quiet, all_refused, read};

#[test]
fn a_binary_format_is_named() {
    let zip = |member: &str| [b"PK\x03\x04", &[0; 26][..], member.as_bytes()].concat();
    let tar = [
        &b"points.csv"[..],
        &[0; 247],
        b"ustar",
        &[0; 250],
        b"1,2\n3,4\n",
    ]
    .concat();
    for (start, phrases) in [
        (&b"PAR1\x15\x04\x15\x50"[..], ["Parquet", "duckdb"]),
        (b"ARROW1\0\0", ["Feather", "to_csv"]),
        (b"\xfd7zXZ\0", ["xz", "xz -dc"]),
        (b"BZh91AY&SY", ["bzip2", "bzip2 -dc"]),
        (b"\x28\xb5\x2f\xfd", ["zstd", "zstd -dc"]),
        (b"7z\xbc\xaf\x27\x1c", ["7z", "extract"]),
        (b"\0\0\x27\x0a\0\0", ["shapefile", "ogr2ogr"]),
        (b"\x03\x7c\x01\x01\x05\0\0\0", ["dBASE", "ogr2ogr"]),
        (b"SQLite format 3\0", ["GeoPackage", "ogr2ogr"]),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", ["Excel", "CSV"]),
        (b"\x93NUMPY\x01\0", ["NumPy", "savetxt"]),
        (b"\x7fELF\x02\x01\0\0", ["binary", "CSV"]),
        (&zip("[Content_Types].xml"), ["xlsx", "CSV"]),
        (&zip("roads.shp"), ["shapefile", "ogr2ogr"]),
        (&zip("points.csv"), ["zip", "extract"]),
        (&tar, ["tar", "tar -xO"]),
    ] {
        read("--skip-invalid", start).fails(&phrases);
    }
    all_quiet(
        "",
        &[
            "PAR1,x,y\na,1.5,-2\nb,3,4.25\n",
            "BZh,x,y\na,1.5,-2\nb,3,4.25\n",
        ],
    );
}

#[test]
fn a_text_format_is_named() {
    let wkb = "0101000020E6100000000000000000F83F0000000000000040";
    all_refused(
        "--skip-invalid",
        &[
            (
                "<?xml version=\"1.0\"?>\n<kml><coordinates>\n1,2\n</coordinates></kml>\n",
                "KML",
            ),
            ("<kml xmlns=\"urn:k\">\n1,2\n</kml>\n", "KML"),
            ("<!DOCTYPE html>\n<html>\n1 2\n</html>\n", "HTML"),
            (r#"{"type":"Topology","arcs":[[[1,2],[3,4]]]}"#, "TopoJSON"),
            (&format!("id,pop,geom\n1,2,{wkb}\n"), "WKB"),
            (&format!("\\x{}\n", wkb.to_lowercase()), "WKB"),
        ],
    );
    all_quiet(
        "",
        &[&format!("lon,lat,geom\n1.5,-2,{wkb}\n3,4.25,{wkb}\n")],
    );
    all_refused(
        "",
        &[
            ("CIRCULARSTRING (0 0, 1 1, 2 0)\n", "ST_CurveToLine"),
            (
                "id,wkt\n1,\"CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,0 0))\"\n",
                "curve",
            ),
        ],
    );
}
