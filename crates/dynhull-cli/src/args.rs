//! The command line.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;

use crate::help::{EXAMPLES, HULL, LAYERS, LEVEL, LINES, RUN, WINDOW};
use crate::input::{Span, TableOptions, TextOptions, TimeOptions};

/// Exact convex hulls of points that come and go, and envelopes of lines
#[derive(Parser)]
#[command(name = "dynhull", bin_name = "dynhull", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub task: Task,
}

impl Arguments {
    /// Parses the command line, and refuses flags that do not go together with the reason.
    pub fn read() -> Result<Self, clap::Error> {
        let arguments = Arguments::try_parse()?;
        let (verb, misuse) = match &arguments.task {
            Task::Verb(Verb::Hull(options)) => ("hull", options.misuse()),
            Task::Verb(Verb::Window(options)) => ("window", options.misuse()),
            _ => ("", None),
        };
        let Some(reason) = misuse else {
            return Ok(arguments);
        };
        let mut command = Arguments::command();
        command.build();
        let verb = command
            .find_subcommand_mut(verb)
            .expect("the verb was parsed");
        Err(verb.error(ErrorKind::ArgumentConflict, reason))
    }
}

#[derive(Subcommand)]
#[expect(
    clippy::large_enum_variant,
    reason = "there is one for the whole program"
)]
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
    Hull(HullOptions),

    /// Measure the hull of the latest points, after each point
    #[command(after_help = WINDOW)]
    Window(WindowOptions),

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
            Verb::Hull(HullOptions {
                outlines: Outlines { source, .. },
                ..
            })
            | Verb::Window(WindowOptions { source, .. })
            | Verb::Layers(Outlines { source, .. })
            | Verb::Run { source, .. }
            | Verb::Lines { source, .. }
            | Verb::Level { source, .. } => source,
        }
    }
}

#[derive(Args)]
pub struct HullOptions {
    /// One hull for each value of this column or property
    #[arg(long, value_name = "COLUMN")]
    pub by: Option<String>,
    /// Print CSV of the number of vertices, area, perimeter, diameter and width
    #[arg(long)]
    pub measures: bool,
    /// Print, for each vertex, the number from 1 of the first input point there
    #[arg(long)]
    pub rows: bool,
    /// Include the positions that lie on edges
    #[arg(long)]
    pub boundary: bool,
    #[command(flatten)]
    pub outlines: Outlines,
}

impl HullOptions {
    fn misuse(&self) -> Option<&'static str> {
        let is_table = matches!(self.outlines.format, Format::Text | Format::Csv);
        Some(match (self.measures, self.rows) {
            (true, true) => "--measures and --rows each print a table of their own; choose one",
            (true, _) if self.boundary => {
                "--measures lists no positions, so --boundary has none to add to"
            }
            (true, _) if !is_table => {
                "--measures prints a table and no geometry, so its --format is text or csv"
            }
            (_, true) if !is_table => {
                "--rows prints numbers and no geometry, so its --format is text or csv"
            }
            _ => return None,
        })
    }
}

#[derive(Args)]
pub struct WindowOptions {
    /// How many points the window holds
    #[arg(long, value_name = "N")]
    pub size: Option<NonZeroUsize>,
    #[command(flatten)]
    pub times: TimeOptions,
    /// How long a point stays, in place of --size: a number, or such as 90s, 15m, 2h or 7d
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    pub span: Option<Span>,
    /// One window for each value of this column or property
    #[arg(long, value_name = "COLUMN")]
    pub by: Option<String>,
    /// The structure that keeps the hull; both give the same answers
    #[arg(long, default_value = "paper", ignore_case = true)]
    pub engine: EngineName,
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    pub table: TableOptions,
}

impl WindowOptions {
    fn misuse(&self) -> Option<&'static str> {
        Some(match (self.size, self.times.has_column(), &self.span) {
            (Some(_), false, None) | (None, true, Some(_)) => return None,
            (Some(_), ..) => {
                "a window goes by count or by time, so --size cannot be used with --time or --span"
            }
            (None, false, None) => "a window needs --size N, or else --time COLUMN and --span S",
            (None, true, None) => "--time needs --span, which says how long a point stays",
            (None, false, Some(_)) => "--span needs --time, which names the column of times",
        })
    }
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

#[derive(Clone, Copy, ValueEnum)]
pub enum EngineName {
    /// Jacob and Brodal's structure: amortized O(log n), fastest where most points are deep inside
    Paper,
    /// A bridge tree: O(log² n) at worst, no pauses, fastest where most points are vertices
    Bridge,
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
