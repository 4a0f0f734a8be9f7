//! WKT, alone and in a column.

#![no_main]

const PHRASES: &[&str] = &[
    "POINT",
    "LINESTRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
    "CURVEPOLYGON",
    "CIRCULARSTRING",
    "TIN",
    " ZM",
    " EMPTY",
    "SRID=4326;",
    "(1 2)",
    "1 2 3 4",
    "id,wkt\n",
    "9007199254740993",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| readers::check(bytes, PHRASES));
