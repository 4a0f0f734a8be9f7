//! Tables of every frame, and scripts.

#![no_main]

const PHRASES: &[&str] = &[
    "x,y\n",
    "lat lon\n",
    "latitude",
    "pickup_lon",
    "east",
    "wkt",
    "ns",
    "ew",
    "# y x\n",
    "1,234",
    "1.200",
    "1.5",
    "9007199254740993",
    "2° N",
    "1.5W",
    "40°26'46",
    "1.5D+00",
    "0,1\n",
    "2 rbox\n",
    "Total",
    "---+---\n",
    "│",
    "double",
    "(2 rows)\n",
    "\u{feff}",
    "POINT (1 2)",
    "0101000000000000000000F03F0000000000000040",
    "$GPGGA,1,2,3",
    "$GPGSA,1,2,3",
    "A\nHFDTE",
    "\nWGS 84\nAltitude is in Feet\n",
    "deg,deg\n",
    "2021-04-03",
    "4/3/2021",
    "insert ",
    "hull\n",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| readers::check(bytes, PHRASES));
