//! `--lonlat` and `--percent`.

use serde_json::Value;

use super::run;

/// Two degrees by one, across the antimeridian, with a fix inside.
const BOX: &str = "lon,lat,t\n179,0,0\n-179,0,1\n180,0.5,2\n181,1,3\n179,1,4\n";

/// The numbers of a table's last row.
fn last_row(table: &str) -> Vec<f64> {
    let fields = table.lines().last().unwrap().split(',');
    fields.map(|field| field.parse().unwrap()).collect()
}

#[test]
fn measures_are_in_metres_and_vertices_are_as_they_were_read() {
    for coords in ["f64", "rational"] {
        let ring = run(&format!("hull --lonlat --coords {coords}"), BOX).quiet();
        assert_eq!(ring, "-179 0\n181 1\n179 1\n179 0\n");
    }
    assert_eq!(run("hull --lonlat --rows", BOX).quiet(), "2\n4\n5\n1\n");
    let table = run("hull --lonlat --measures", BOX).quiet();
    assert!(table.starts_with("vertices,area,perimeter,diameter\n"));
    // A degree is 111.32 km along the equator and 110.57 km across it.
    let (east, north) = (2.0 * 111_320.0, 110_570.0);
    let expected = [
        4.0,
        east * north,
        2.0 * (east + north),
        f64::hypot(east, north),
    ];
    for (found, expected) in last_row(&table).into_iter().zip(expected) {
        assert!((found / expected - 1.0).abs() < 1e-3, "{table}");
    }
    for extent in ["--size 5", "--time t --span 5"] {
        let window = run(&format!("window --lonlat --with diameter {extent}"), BOX).quiet();
        assert_eq!(last_row(&window)[1..], last_row(&table));
    }
}

#[test]
fn a_window_follows_its_ship_round_the_world() {
    let rows = (0..12).map(|step| format!("{},0\n", step * 60 % 360));
    let table = run("window --lonlat --size 2", String::from_iter(rows)).quiet();
    assert_eq!((last_row(&table)[3] / 1000.0).round(), 13_358.0);
}

#[test]
fn stops_are_measured_in_metres() {
    let fixes = "lon,lat,t\n179.9999,0,0\n-179.9999,0,60\n-179,0,70\n";
    let stops = |metres| {
        run(
            &format!("stops --lonlat --time t --duration 1m --diameter {metres}"),
            fixes,
        )
    };
    let stop = last_row(&stops(23).quiet());
    assert_eq!((stop[3].round(), stop[4].abs().round()), (22.0, 180.0));
    assert_eq!(stops(22).quiet().lines().count(), 1);
}

#[test]
fn geometries_are_cut_at_the_antimeridian() {
    let geojson: Value =
        serde_json::from_str(&run("hull --lonlat --format geojson", BOX).quiet()).unwrap();
    assert_eq!(geojson["type"], "MultiPolygon");
    let parts = geojson["coordinates"].as_array().unwrap();
    assert_eq!(parts.len(), 2);
    for ring in parts.iter().map(|part| part[0].as_array().unwrap()) {
        assert_eq!(ring.first(), ring.last());
        let longitudes = || ring.iter().map(|position| position[0].as_f64().unwrap());
        let width = longitudes().fold(f64::MIN, f64::max) - longitudes().fold(f64::MAX, f64::min);
        assert_eq!(width, 1.0);
    }
    let wkt = run("hull --lonlat --format wkt", BOX).quiet();
    assert!(
        wkt.starts_with("MULTIPOLYGON (((") && wkt.contains(")), (("),
        "{wkt}"
    );
    let segment = run("hull --lonlat --format wkt", "179 0\n181 0\n").quiet();
    assert_eq!(
        segment,
        "MULTILINESTRING ((179 0, 180 0), (-180 0, -179 0))\n"
    );
}

#[test]
fn a_picture_is_in_one_piece_and_has_a_scale() {
    let svg = run("hull --lonlat --format svg", BOX).quiet();
    assert_eq!(svg.matches("<polygon").count(), 1);
    // The box is 222.6 km wide and fills 760 pixels.
    assert!(
        svg.contains("v6h68.3v-6") && svg.contains(">20 km<"),
        "{svg}"
    );
    assert!(!run("hull --format svg", BOX).quiet().contains(" km<"));
    assert!(
        run("hull --lonlat --format svg", "1 2\n")
            .quiet()
            .contains("1 vertex")
    );
}

#[test]
fn what_is_not_on_one_side_of_the_globe_is_refused() {
    run("hull --lonlat", "lon,lat\n10,55\n181,91\n").fails(&["line 3", "latitude"]);
    let around = "g,lon,lat\na,0,-20\na,120,-20\na,-120,-20\na,0,90\n";
    for verb in ["hull", "hull --format svg", "window --size 9"] {
        run(&format!("{verb} --lonlat --by g"), around).fails(&["hemisphere", "the group"]);
    }
    run("hull --lonlat --boundary", BOX).ends_with_status(2, &["--boundary"]);
}

#[test]
fn measures_in_degrees_earn_one_line() {
    for verb in [
        "hull --measures",
        "window --size 3",
        "stops --time t --diameter 1 --duration 1",
    ] {
        let outcome = run(verb, BOX);
        assert_eq!(outcome.stderr.lines().count(), 1);
        outcome.warns(&["degrees", "--lonlat"]);
        run(verb, BOX.replace("lon,lat", "x,y")).quiet();
    }
    run("hull", BOX).quiet();
}

#[test]
fn a_latitude_as_x_earns_a_warning_on_the_globe() {
    let fixes = "lat,lon\n50,1\n50,2\n51,1\n";
    run("hull --lonlat --x lat --y lon", fixes).warns(&["x is the longitude", "swap"]);
    run("hull --lonlat --x lon --y lat", fixes).quiet();
    run("hull --x lat --y lon", fixes).quiet();
}

#[test]
fn a_percentage_leaves_out_the_excursions() {
    let fixes = "g,x,y\na,0,0\na,2,0\nb,7,7\na,40,30\na,0,2\na,2,2\n";
    for surface in ["", "--lonlat"] {
        let rows = |percent| {
            run(
                &format!("hull --by g --rows --percent {percent} {surface}"),
                fixes,
            )
            .quiet()
        };
        assert_eq!(rows("95%"), "a 1\na 2\na 6\na 5\nb 3\n");
        assert!(rows("100").contains("a 4\n"));
    }
    let svg = run("hull --percent 95 --format svg", fixes).quiet();
    assert!(svg.contains("6 points, 4 vertices"), "{svg}");
    for percent in ["0", "-5", "100.5", "nan"] {
        run(&format!("hull --percent {percent}"), fixes).ends_with_status(2, &["at most 100"]);
    }
}
