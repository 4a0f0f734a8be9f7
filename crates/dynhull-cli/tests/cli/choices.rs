//! x and y are one choice.

use crate::{all_quiet, all_refused, all_warned, read};

#[test]
fn a_whole_pair_beats_a_lone_name() {
    all_quiet(
        "",
        &[
            "\"X\",\"decimalLongitude\",\"decimalLatitude\"\n1,1.5,-2\n2,3,4.25\n",
            "pickup_longitude,pickup_latitude,y\n1.5,-2,7\n3,4.25,8\n",
            "X,x,y\n1,1.5,-2\n2,3,4.25\n",
            "x,lat,lng\n7,-2,1.5\n8,4.25,3\n",
            "from_lon,to_lon,to_lat\n7,1.5,-2\n8,3,4.25\n",
            "id,North,East\n7,-2,1.5\n8,4.25,3\n",
            "id,Latitud,Longitud\n7,-2,1.5\n8,4.25,3\n",
            "id,YCOORD,XCOORD\n7,-2,1.5\n8,4.25,3\n",
            "id,GPSLatitude,GPSLongitude\n7,-2,1.5\n8,4.25,3\n",
            "Y_Latitude,X_Longitude\n-2,1.5\n4.25,3\n",
            "Coord (y),Coord (x)\n-2,1.5\n4.25,3\n",
            "x_coord,y_pos,geometry\n1.5,-2,\n3,4.25,\n",
            "y1,x1\n-2,1.5\n4.25,3\n",
            "x,y,vel_x,vel_y\n1.5,-2,7,8\n3,4.25,7,8\n",
            "lon,lat,lon_err,lat_err\n1.5,-2,7,8\n3,4.25,7,8\n",
            "x,y,lon,lat\nred,blue,1.5,-2\ntan,pink,3,4.25\n",
            "lon,lat,geometry\n1.5,-2,POINT (1.5 -2)\n3,4.25,POINT (3 4.25)\n",
        ],
    );
    all_quiet(
        "--x to_lon",
        &["y,from_lon,from_lat,to_lon,to_lat\n0,0,0,1.5,-2\n0,0,0,3,4.25\n"],
    );
}

#[test]
fn a_plausible_rival_is_named() {
    all_warned(
        "",
        &[
            (
                "east,north,count_x,count_y\n1.5,-2,7,8\n3,4.25,7,8\n",
                "count_x",
            ),
            (
                "geometry,pop_x,pop_y\nPOINT (1.5 -2),7,8\nPOINT (3 4.25),7,8\n",
                "pop_x",
            ),
            (
                "pop.x;pop.y;WKT\n7;8;POINT (1.5 -2)\n7;8;POINT (3 4.25)\n",
                "pop.x",
            ),
            (
                "x,y,shape\n1.5,-2,POINT (7 8)\n3,4.25,POINT (7 8)\n",
                "--geometry",
            ),
            (
                "X,pickup_lon,pickup_lat,y\n1,1.5,-2,7\n2,3,4.25,8\n",
                "(\"X\")",
            ),
            (
                "lon,lat,home_lon,home_lat\n1.5,-2,7,8\n3,4.25,7,8\n",
                "home_lon",
            ),
            (
                "start,end\nPOINT (1.5 -2),POINT (7 8)\nPOINT (3 4.25),POINT (7 8)\n",
                "--geometry",
            ),
            (
                "start,end\nPOINT (1.5 -2),\nPOINT (3 4.25),POINT (7 8)\n",
                "--geometry",
            ),
            ("id,x_pos,northing\n7,1.5,-2\n8,3,4.25\n", "no pair"),
        ],
    );
    all_refused(
        "",
        &[
            ("from_lon,from_lat,to_lon,to_lat\n1,2,3,4\n", "to_lon"),
            ("lon_x,lat_x,lon_y,lat_y\n1,2,3,4\n", "lon_y"),
            ("x1,y1,x2,y2\n1,2,3,4\n", "--x"),
        ],
    );
}

#[test]
fn a_flag_chooses_the_geometry() {
    let table = "start,end\nPOINT (7 8),POINT (1.5 -2)\nPOINT (7 8),POINT (3 4.25)\n";
    all_quiet(
        "--geometry end",
        &[
            table,
            "x\ty\tEnd\n7\t8\tLINESTRING (1.5 -2, 3 4.25)\n",
            r#"{"start":"POINT (7 8)","end":"LINESTRING (1.5 -2, 3 4.25)"}"#,
        ],
    );
    all_quiet("--geometry 2", &[table, table.split_once('\n').unwrap().1]);
    all_refused(
        "--geometry middle",
        &[(table, "no column is named \"middle\"")],
    );
    assert_eq!(read("--geometry end --x 1", table).status, Some(2));
}

#[test]
fn an_empty_cell_does_not_change_the_choice() {
    let cases = [
        "id,pop,wkt\n0,5,\n1,6,POINT (1.5 -2)\n2,7,POINT (3 4.25)\n",
        "id,pop,shape\n0,5,NULL\n1,6,POINT (1.5 -2)\n2,7,POINT (3 4.25)\n",
        "pop_x,pop_y,shape\n0,5,\n1,6,POINT (1.5 -2)\n2,7,POINT (3 4.25)\n",
        "pop_x,pop_y,lon,lat\n0,5,unknown,unknown\n1,6,1.5,-2\n2,7,3,4.25\n",
        "id,pop,lon,lat\n0,5,,\n1,6,1.5,-2\n2,7,3,4.25\n",
    ];
    all_refused("", &cases.map(|table| (table, "line 2")));
    all_warned("--skip-invalid", &cases.map(|table| (table, "skipped 1")));
    let late = format!(
        "id,pop,geom\n{}1,6,LINESTRING (1 2)\n",
        "0,5,\n".repeat(300)
    );
    all_refused("", &[(&late, "line 2"), ("a,b,c\n1,2,\n3,4,5\n", "--x")]);
}
