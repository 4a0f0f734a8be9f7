//! What `--help` prints below the flags.

pub const EXAMPLES: &str = r"Examples:
  dynhull hull airports.csv
  dynhull window --size 5000 track.csv
  dynhull stops --lonlat --time time --diameter 50 --duration 5m track.csv
  dynhull layers --format svg quakes.geojson > layers.svg
  printf 'insert 0 0\ninsert 4 0\ninsert 0 3\nlocate 1 1\n' | dynhull run
  printf 'insert 1 0\ninsert -1 4\nmin 3\n' | dynhull lines
  printf '1 0\n-1 0\n0 1\n' | dynhull level -k 2";

pub const HULL: &str = r"Reads tables, JSON, GeoJSON, WKT, GPX and TSPLIB, also in gzip, and tells which by itself.

Examples:
  printf '0 0\n4 0\n1 1\n0 3\n' | dynhull hull
  dynhull hull --x east --y north --format geojson survey.csv
  dynhull hull --lonlat --by animal --percent 95 --measures tracks.csv";

pub const WINDOW: &str = r"Reads what `hull` reads, and prints CSV under the header row,vertices,area,perimeter.

Examples:
  printf '0 0\n4 0\n0 3\n4 3\n' | dynhull window --size 3
  tail -n +1 -f track.csv | dynhull window --size 5000
  dynhull window --lonlat --by animal --time time --span 1d tracks.csv
  dynhull window --size 50 --x date --y close --with support,resistance prices.csv";

pub const STOPS: &str = r"Reads what `hull` reads, and prints CSV under the header first,last,duration,diameter,x,y:
the first and the last row of each stop, how long it lasted, how wide it was, and its mean position.
The other formats give each stop's hull too.

Examples:
  printf 'x y t\n0 0 0\n3 4 60\n90 0 70\n' | dynhull stops --time t --diameter 5 --duration 1m
  dynhull stops --lonlat --by ship --time time --diameter 200 --duration 1h --format geojson ais.csv";

pub const LAYERS: &str = r"Reads what `hull` reads. A point on an edge belongs to that edge's layer.

Examples:
  printf '0 0\n4 0\n1 1\n0 3\n' | dynhull layers
  dynhull layers --format svg quakes.geojson > layers.svg";

pub const RUN: &str = r"Commands, one a line. An empty answer is `none`.
  insert X Y            add a point
  delete X Y            remove one copy of a point
  hull                  the vertices, counter-clockwise
  extreme DX DY         the vertex farthest in a direction
  locate X Y            inside, boundary or outside
  neighbors X Y         the vertices before and after a vertex
  tangents X Y          the vertices that tangents from an outside point touch
  meets X1 Y1 X2 Y2     yes if the line through two points touches the hull, or no
  crossing X1 Y1 X2 Y2  the two edges that this line crosses
  area, perimeter       of the hull
  diameter              the greatest distance between two points
  width                 the least distance between two parallel lines around the hull
  rectangle             the corners of the smallest enclosing rectangle, at any angle
  distance X Y          from a point to the hull; 0 unless it is outside
  heights X             the least and the greatest y of the hull at an x
  fit                   slope, intercept and greatest vertical error of the best line

Example:
  printf 'insert 0 0\ninsert 4 0\ninsert 0 3\nlocate 1 1\nhull\n' | dynhull run";

pub const LINES: &str = r"Commands, one a line:
  insert A B  add the line y = A t + B
  delete A B  remove one copy of a line
  min T       A and B of the line that is lowest at time T, or `none`

Example:
  printf 'insert 1 0\ninsert -1 4\nmin 1\nmin 3\n' | dynhull lines --kinetic";

pub const LEVEL: &str = r"Reads a table with A and B of one line y = A t + B in each row.
--x names the column of slopes, and --y the column of intercepts.

Examples:
  printf '1 0\n-1 0\n0 1\n' | dynhull level -k 2
  dynhull level -k 10 --format svg lines.csv > level.svg";
