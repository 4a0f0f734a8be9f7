//! The command line and its help.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;

use crate::input::{TableOptions, TextOptions};

/// Exact convex hulls of points that come and go, and envelopes of lines
#[derive(Parser)]
#[command(name = "dynhull", bin_name = "dynhull", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub task: Task,
}

#[derive(Subcommand)]
pub enum Task {
    #[command(flatten)]
    Verb(Verb),

    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(dynhull completions bash)")]
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
}

#[derive(Subcommand)]
pub enum Verb {
    /// Print the convex hull of points, counter-clockwise
    #[command(after_help = HULL)]
    Hull(Outlines),

    /// Measure the hull of the last N points, after each point
    #[command(after_help = WINDOW)]
    Window {
        /// How many points the window holds
        #[arg(long, value_name = "N")]
        size: NonZeroUsize,
        /// The structure that keeps the hull; both give the same answers
        #[arg(long, default_value = "paper", ignore_case = true)]
        engine: EngineName,
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        table: TableOptions,
    },

    /// Print each point's convex layer, from 1 for the outermost
    #[command(after_help = LAYERS)]
    Layers(Outlines),

    /// Execute a script of insertions, deletions and hull queries
    #[command(after_help = RUN)]
    Run {
        /// The structure that keeps the hull; both give the same answers
        #[arg(long, default_value = "paper", ignore_case = true)]
        engine: EngineName,
        #[command(flatten)]
        source: Source,
    },

    /// Execute a script that keeps lines and asks for the lowest
    #[command(after_help = LINES)]
    Lines {
        /// Use the kinetic heap, whose time never goes back
        #[arg(long)]
        kinetic: bool,
        #[command(flatten)]
        source: Source,
    },

    /// Print the lines that make up the K-th lowest level, left to right
    #[command(after_help = LEVEL)]
    Level {
        /// Which level, from 1 for the lower envelope
        #[arg(short)]
        k: NonZeroUsize,
        /// How to write the level
        #[arg(long, default_value = "text", ignore_case = true)]
        format: LevelFormat,
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        table: TableOptions,
    },
}

impl Verb {
    pub fn source(&self) -> &Source {
        match self {
            Verb::Hull(Outlines { source, .. })
            | Verb::Window { source, .. }
            | Verb::Layers(Outlines { source, .. })
            | Verb::Run { source, .. }
            | Verb::Lines { source, .. }
            | Verb::Level { source, .. } => source,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum EngineName {
    /// Jacob and Brodal's structure: amortized O(log n), fastest where most points are deep inside
    Paper,
    /// A bridge tree: O(log² n) at worst, no pauses, fastest where most points are vertices
    Bridge,
}

// The arguments of the verbs that make polygons of points.
#[derive(Args)]
pub struct Outlines {
    /// How to write the result
    #[arg(long, default_value = "text", ignore_case = true)]
    pub format: Format,
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    pub table: TableOptions,
}

#[derive(Args)]
pub struct Source {
    /// The input; standard input if it is - or left out
    #[arg(value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,

    /// The type that numbers are read as; rational reads 0.1 and 1/3 exactly
    #[arg(long, value_name = "TYPE", default_value = "f64", ignore_case = true)]
    pub coords: Coords,

    #[command(flatten)]
    pub text: TextOptions,
}

impl Source {
    /// `None` for standard input.
    pub fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| path.as_os_str() != "-")
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Coords {
    F64,
    I64,
    Rational,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Csv,
    Wkt,
    Geojson,
    Svg,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum LevelFormat {
    Text,
    Svg,
}

const EXAMPLES: &str = r"Examples:
  dynhull hull airports.csv
  dynhull window --size 5000 track.csv
  dynhull layers --format svg quakes.geojson > layers.svg
  printf 'insert 0 0\ninsert 4 0\ninsert 0 3\nlocate 1 1\n' | dynhull run
  printf 'insert 1 0\ninsert -1 4\nmin 3\n' | dynhull lines
  printf '1 0\n-1 0\n0 1\n' | dynhull level -k 2";

const HULL: &str = r"Reads tables, JSON, GeoJSON, WKT, GPX and TSPLIB, also in gzip, and tells which by itself.

Examples:
  printf '0 0\n4 0\n1 1\n0 3\n' | dynhull hull
  dynhull hull --x east --y north --format geojson survey.csv";

const WINDOW: &str = r"Reads what `hull` reads, and prints CSV under the header row,vertices,area,perimeter.

Examples:
  printf '0 0\n4 0\n0 3\n4 3\n' | dynhull window --size 3
  tail -n +1 -f track.csv | dynhull window --size 5000";

const LAYERS: &str = r"Reads what `hull` reads. A point on an edge belongs to that edge's layer.

Examples:
  printf '0 0\n4 0\n1 1\n0 3\n' | dynhull layers
  dynhull layers --format svg quakes.geojson > layers.svg";

const RUN: &str = r"Commands, one a line. An empty answer is `none`.
  insert X Y            add a point
  delete X Y            remove one copy of a point
  hull                  the vertices, counter-clockwise
  extreme DX DY         the vertex farthest in a direction
  locate X Y            inside, boundary or outside
  neighbors X Y         the vertices before and after a vertex
  tangents X Y          the vertices that tangents from an outside point touch
  meets X1 Y1 X2 Y2     yes if the line through two points touches the hull, or no
  crossing X1 Y1 X2 Y2  the two edges that this line crosses

Example:
  printf 'insert 0 0\ninsert 4 0\ninsert 0 3\nlocate 1 1\nhull\n' | dynhull run";

const LINES: &str = r"Commands, one a line:
  insert A B  add the line y = A t + B
  delete A B  remove one copy of a line
  min T       A and B of the line that is lowest at time T, or `none`

Example:
  printf 'insert 1 0\ninsert -1 4\nmin 1\nmin 3\n' | dynhull lines --kinetic";

const LEVEL: &str = r"Reads a table with A and B of one line y = A t + B in each row.
--x names the column of slopes, and --y the column of intercepts.

Examples:
  printf '1 0\n-1 0\n0 1\n' | dynhull level -k 2
  dynhull level -k 10 --format svg lines.csv > level.svg";
