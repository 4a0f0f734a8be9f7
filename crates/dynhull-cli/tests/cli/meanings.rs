//! Whatever says what the numbers mean is heeded.

use crate::{all_quiet, all_refused, all_warned, read};

#[test]
fn a_comment_may_be_the_header() {
    all_quiet(
        "",
        &[
            "# lat lon\n-2 1.5\n4.25 3\n",
            "#y,x\n-2,1.5\n4.25,3\n",
            "# Latitude, Longitude\n-2 1.5\n4.25 3\n",
            "## lat\tlon\n-2,1.5\n4.25,3\n",
            "# columns: lat lon\n-2 1.5\n4.25 3\n",
            "# lat (deg) lon (deg)\n-2 1.5\n4.25 3\n",
            "# Survey\n# lat lon\n# -------\n\n-2 1.5\n4.25 3\n",
            "% lat lon\n-2 1.5\n4.25 3\n",
            "// y x z\n-2 1.5 0\n4.25 3 0\n",
            "# id lat, lon\na -2 1.5\nb 4.25 3\n",
            "# x y z\n1.5 -2 0\n3 4.25 0\n",
            "# x y\n1.5 -2\n# y x\n4.25 3\n",
            "# x and y\n1.5,-2,a\n3,4.25,b\n",
            "# made by hand\n1.5 -2\n3 4.25\n",
        ],
    );
    all_warned(
        "",
        &[
            (
                "# latitude and longitude in degrees\n1.5 -2\n3 4.25\n",
                "other order",
            ),
            ("# x and y\n1.5 0 -2\n3 0 4.25\n", "as the header"),
        ],
    );
}

#[test]
fn a_hemisphere_gives_the_sign_and_the_axis() {
    all_quiet(
        "",
        &[
            "2° S, 1.5° E\n4.25° N, 3° E\n",
            "2°S 1.5°E\n4.25°N 3°E\n",
            "2° S 1.5° E\n4.25° N 3° E\n",
            "2 S, 1.5 E\n4.25 N, 3 E\n",
            "2S,1.5E\n4.25N,3E\n",
            "S2 E1.5\nN4.25 E3\n",
            "S 2 E 1.5\nN 4.25 E 3\n",
            "1,5º E;2º S\n3º E;4,25º N\n",
            "2,S,1.5,E\n4.25,N,3,E\n",
            "7,2°S,1.5°E\n8,4.25°N,3°E\n",
            "lat,lon\n2.0s,1.5e\n4.25 North,3 East\n",
            "lat lon\n2 S 1.5 E\n4.25 N 3 E\n",
            "lat,lon\n2°0'0\"S,1°30'0\"E\n4° 15′ N,3°E\n",
            "lat,ns,lon,ew\n2,S,1.5,E\n4.25,N,3,E\n",
            "lat,ns,lon,ew\n-2,S,1.5,E\n4.25,N,3,E\n",
            "lat,lon,N/S,E/W\n2,1.5,s,e\n4.25,3,n,e\n",
            "lat,lat_dir,lon,lon_dir\n2,South,1.5,East\n4.25,North,3,East\n",
            "GPSLatitudeRef,GPSLatitude,GPSLongitude\nS,2,1.5\nN,4.25,3\n",
            "lat,lon,hemisphere\n2,1.5,S\n4.25,3,N\n",
            r#"[{"lat":2,"ns":"S","lon":1.5,"ew":"E"},{"lat":4.25,"ns":"N","lon":3,"ew":"E"}]"#,
        ],
    );
    assert_eq!(read("", "lat,ns,lon,ew\n2,N,1.5,W\n").quiet(), "-1.5,2");
    assert_eq!(
        read("--coords rational", "0°20'N 0°0'1.5\"W\n").quiet(),
        "-1/2400,1/3"
    );
    all_refused(
        "",
        &[
            ("2° N, 1.5° S\n", "line 1"),
            ("lat,lon\n-2 N,1.5 E\n", "disagree"),
            ("lat,ns,lon,ew\n2,N,1.5,W\n2,N,1.5,\n", "line 3"),
            ("lat,ns,lon,ew\n2,N,1.5,O\n", "no hemisphere"),
            ("x,y\n1.5E,2\n", "\"1.5E\""),
        ],
    );
}

#[test]
fn a_letter_that_is_no_hemisphere_changes_nothing() {
    all_quiet(
        "",
        &[
            "easting,northing,hemisphere\n1.5,-2,S\n3,4.25,S\n",
            "name,x,y,size\nS1,1.5,-2,M\nW2,3,4.25,S\n",
        ],
    );
    all_warned(
        "",
        &[
            ("S1,1.5,-2\nW2,3,4.25\n", "column 2 as x"),
            ("lat,lon,wind\n-2,1.5,W\n4.25,3,W\n", "hemisphere"),
            ("lat,lon (°W)\n-2,1.5\n4.25,3\n", "hemisphere"),
        ],
    );
}

#[test]
fn dashes_and_exponents_are_read_as_they_are_meant() {
    all_quiet(
        "",
        &[
            "１．５,－２\n３,４.２５\n",
            "1.5,–2\n3,4.25\n",
            "1.5 —2\n3 4.25\n",
            "1.5D+00 -2.D0\n0.3d1 425D-2\n",
            "1.5° -2°\n3˚ 4.25˚\n",
        ],
    );
    assert_eq!(read("", "–20,1\n2,3\n").quiet(), "-20,1 2,3");
}

#[test]
fn a_point_that_may_separate_thousands_is_announced() {
    assert_eq!(
        read("", "x;y\n4;5\n1.200;3\n").warns(&["line 3", "--decimal"]),
        "4,5 1.2,3"
    );
    read("", "x;y\n1.200;3\n4.5;5\n").quiet();
    read("", "x\ty\n1.200\t3\n4\t5\n").warns(&["line 2", "--decimal"]);
    read("", "x\ty\n1.200\t3.000\n").quiet();
    read("", "x,y\n1.200,3\n4,5\n").quiet();
    read("--decimal point", "x;y\n1.200;3\n").quiet();
}
