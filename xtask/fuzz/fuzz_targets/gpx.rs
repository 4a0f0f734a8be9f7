//! GPX and TSPLIB, the formats that are made of keywords.

#![no_main]

const PHRASES: &[&str] = &[
    r#"<?xml version="1.0"?>"#,
    "<gpx>",
    "</gpx>",
    "<trk>",
    "</trk>",
    "<trkpt",
    "</trkpt>",
    r#"<wpt lat="1.5" lon="2"/>"#,
    r#" lat="1""#,
    r#" lon="2""#,
    "<!DOCTYPE gpx [",
    "<!--",
    "<![CDATA[",
    "&amp;",
    r#"<?xml version="1.0" encoding="shift_jis"?>"#,
    r#" xmlns="http://www.topografix.com/GPX/1/1""#,
    r#" xmlns:o="urn:o""#,
    "<gpx",
    r#"<o:wpt lat="1" lon="91"/>"#,
    "<extensions>",
    "</extensions>",
    "NAME : a\n",
    "DIMENSION : 2\n",
    "EDGE_WEIGHT_TYPE : ",
    "EUC_3D",
    "GEO",
    "NODE_COORD_SECTION\n",
    "DEMAND_SECTION\n",
    "1 2.5 3\n",
    "EOF\n",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| readers::check(bytes, PHRASES));
