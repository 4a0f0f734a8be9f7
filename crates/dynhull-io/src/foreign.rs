//! Formats that are not read, each with its name and a way to convert it.

use crate::Error;

const AS_CSV: &str = "save the sheet as CSV";
const BY_GDAL: &str = "convert it with `ogr2ogr -f GeoJSON out.geojson FILE`";
const BY_PANDAS: &str = "load it in pandas and write it with `to_csv`";
const BY_R: &str = "load it in R and write it with `write.csv`";
const EXTRACT: &str = "extract the file of points from it first";
const EXPORT: &str = "export the points as CSV, GeoJSON or WKT";

/// The first bytes of a format, what it is, and the remedy.
#[rustfmt::skip]
const SIGNATURES: &[(&[u8], &str, &str)] = &[
    (b"PAR1\x15", "a Parquet file", "convert it with `duckdb -csv -c \"FROM 'FILE'\"`"),
    (b"PAR1\0", "a Parquet file", "convert it with `duckdb -csv -c \"FROM 'FILE'\"`"),
    (b"ARROW1\0", "an Arrow or Feather file", BY_PANDAS),
    (b"FEA1\0", "a Feather file", BY_PANDAS),
    (b"Obj\x01", "an Avro file", EXPORT),
    (b"\x80\x04\x95", "a Python pickle", BY_PANDAS),
    (b"\x80\x05\x95", "a Python pickle", BY_PANDAS),
    (b"\x93NUMPY", "a NumPy .npy file", "write the array with `numpy.savetxt`"),
    (b"\x89HDF", "an HDF5 or NetCDF file", EXPORT),
    (b"CDF\x01", "a NetCDF file", EXPORT),
    (b"CDF\x02", "a NetCDF file", EXPORT),
    (b"MATLAB 5.0 MAT", "a MATLAB file", "write the points with `writematrix`"),
    (b"X\n\0\0", "an R data file", BY_R),
    (b"RDX2\n", "an R data file", BY_R),
    (b"RDX3\n", "an R data file", BY_R),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook or another Office file", AS_CSV),
    (b"\0\0\x27\x0a", "a shapefile", BY_GDAL),
    (b"SQLite format 3\0", "a GeoPackage or another SQLite database", BY_GDAL),
    (b"fgb\x03", "a FlatGeobuf file", BY_GDAL),
    (b"LASF\0", "a LAS point cloud", "convert it with `las2txt`"),
    (b"\x01\x01\0\0", "binary WKB", "export it as WKT, as `ST_AsText` does"),
    (b"\xfd7zXZ", "compressed with xz", "pipe it through `xz -dc`"),
    (b"\x5d\0\0", "compressed with lzma", "pipe it through `xz -dc`"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd", "pipe it through `zstd -dc`"),
    (b"\x04\x22\x4d\x18", "compressed with lz4", "pipe it through `lz4 -dc`"),
    (b"\x1f\x9d", "compressed with compress", "pipe it through `gzip -dc`"),
    (b"\x1f\x8b", "compressed with gzip twice", "pipe it through `gzip -dc`"),
    (b"7z\xbc\xaf", "a 7z archive", EXTRACT),
    (b"Rar!\x1a", "a RAR archive", EXTRACT),
    (b"%PDF-", "a PDF document", EXPORT),
    (b"\x89PNG", "a PNG image", EXPORT),
    (b"\xff\xd8\xff", "a JPEG image", EXPORT),
    (b"II*\0", "a TIFF image", EXPORT),
    (b"MM\0*", "a TIFF image", EXPORT),
    (b"\xff\xfe\0\0", "UTF-32", "save it as UTF-8 or UTF-16"),
    (b"\0\0\xfe\xff", "UTF-32", "save it as UTF-8 or UTF-16"),
];

const ZIP: &[u8] = b"PK\x03\x04";
const BZIP2: &[u8] = b"BZh";

/// A zip archive is known by the names of its first members.
const ZIP_MEMBERS: &[(&str, &str, &str)] = &[
    ("[Content_Types]", "an Excel workbook (xlsx)", AS_CSV),
    ("docProps/", "an Excel workbook (xlsx)", AS_CSV),
    ("_rels/", "an Excel workbook (xlsx)", AS_CSV),
    ("xl/", "an Excel workbook (xlsx)", AS_CSV),
    ("opendocument", "an OpenDocument spreadsheet (ods)", AS_CSV),
    (".kml", "KML in a zip archive (KMZ)", BY_GDAL),
    (".shp", "a shapefile in a zip archive", BY_GDAL),
    (".dbf", "a shapefile in a zip archive", BY_GDAL),
];

pub fn refusal(line: u64, kind: &str, remedy: &str) -> Error {
    Error::fatal(line, format!("this is {kind}, which is not read; {remedy}"))
}

/// Whether more bytes could show these to be the start of a signature.
pub fn may_be_signed(start: &[u8]) -> bool {
    let signatures = SIGNATURES.iter().map(|&(signature, ..)| signature);
    (signatures.chain([ZIP, BZIP2]))
        .any(|signature| signature.starts_with(start) || start.starts_with(signature))
}

pub fn by_signature(start: &[u8]) -> Option<Error> {
    let (kind, remedy) = if start.starts_with(ZIP) {
        let has = |name: &str| memchr::memmem::find(start, name.as_bytes()).is_some();
        let known = ZIP_MEMBERS.iter().find(|(name, ..)| has(name));
        let unknown = "extract the file of points from it, or save the spreadsheet as CSV";
        known.map_or(
            ("a zip archive or a workbook", unknown),
            |&(_, kind, remedy)| (kind, remedy),
        )
    } else if start.starts_with(BZIP2) && start.get(4..10) == Some(b"1AY&SY") {
        ("compressed with bzip2", "pipe it through `bzip2 -dc`")
    } else {
        let is_its = |(signature, ..): &&(&[u8], _, _)| start.starts_with(signature);
        let &(_, kind, remedy) = SIGNATURES.iter().find(is_its)?;
        (kind, remedy)
    };
    Some(refusal(1, kind, remedy))
}

/// A tar archive starts with a file's name, and would pass for a table with a strange title.
pub fn tar(first_line: &[u8]) -> Option<Error> {
    (first_line.get(257..262) == Some(b"ustar") && first_line.contains(&0))
        .then(|| refusal(1, "a tar archive", "pipe it through `tar -xO`"))
}

/// What to say in place of the table reader's error, if the input was never text.
pub fn binary(first_line: &[u8]) -> Option<Error> {
    let is_binary = first_line.contains(&0) && first_line.iter().any(|&byte| byte != 0);
    is_binary.then(|| match first_line {
        [3, ..] => refusal(1, "a dBASE table, such as a shapefile's", BY_GDAL),
        [b'P', b'A', b'R', b'1', ..] => refusal(1, "a Parquet file", BY_PANDAS),
        _ => refusal(1, "a binary file", EXPORT),
    })
}

/// XML whose outermost element is not GPX's.
pub fn xml(line: u64, root: &[u8]) -> Error {
    let (kind, remedy) = match &root.to_ascii_lowercase()[..] {
        b"kml" => ("KML", BY_GDAL),
        b"osm" => ("OpenStreetMap XML", BY_GDAL),
        b"featurecollection" => ("GML", BY_GDAL),
        b"trainingcenterdatabase" => ("TCX", "convert it to GPX with `gpsbabel`"),
        b"workbook" | b"document" => ("a spreadsheet in XML", AS_CSV),
        b"html" | b"table" => ("HTML", EXPORT),
        b"svg" => ("an SVG picture", EXPORT),
        _ => ("XML other than GPX", EXPORT),
    };
    refusal(line, kind, remedy)
}

/// A format that GPSBabel reads under the name `format`.
pub fn by_gpsbabel(line: u64, kind: &str, format: &str) -> Error {
    let remedy = format!("convert it with `gpsbabel -i {format} -f FILE -o gpx -F out.gpx`");
    refusal(line, kind, &remedy)
}

pub fn topojson(line: u64) -> Error {
    refusal(line, "TopoJSON", BY_GDAL)
}

pub fn hex_wkb(line: u64) -> Error {
    let remedy = "export it as WKT, as `ST_AsText` does, or choose other columns with --x and --y";
    refusal(line, "a geometry in hex WKB", remedy)
}
