//! The command line.

mod hull;
mod stops;
mod window;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;

pub use self::hull::HullOptions;
pub use self::stops::StopOptions;
pub use self::window::{Extra, WindowOptions};
use crate::help::{EXAMPLES, HULL, LAYERS, LEVEL, LINES, RUN, STOPS, WINDOW};
use crate::input::{TableOptions, TextOptions};
use crate::surface::Surface;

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
            Task::Verb(Verb::Stops(options)) => ("stops", options.misuse()),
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

    /// Find where a track stayed in one place
    #[command(after_help = STOPS)]
    Stops(StopOptions),

    /// Print each point's convex layer, from 1 for the outermost
    #[command(after_help = LAYERS)]
    Layers(Outlines),

    /// Execute a script of insertions, deletions and hull queries
    #[command(after_help = RUN)]
    Run {
        /// The structure that keeps the hull; all give the same answers
        #[arg(long, default_value = "auto", ignore_case = true)]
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
            | Verb::Stops(StopOptions {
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
pub struct SurfaceOption {
    /// Take x and y as longitude and latitude in degrees, and measure in metres
    #[arg(long)]
    lonlat: bool,
}

impl SurfaceOption {
    pub fn chosen(&self) -> Surface {
        match self.lonlat {
            true => Surface::Globe,
            false => Surface::Plane,
        }
    }
}

// The arguments of the verbs that make polygons of points.
#[derive(Args)]
pub struct Outlines {
    /// How to write the result
    #[arg(long, default_value = "text", ignore_case = true)]
    pub format: Format,
    #[command(flatten)]
    pub source: Source,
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

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Coords {
    F64,
    I64,
    Rational,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum EngineName {
    /// For a script, whichever of the others is faster, in amortized O(log n); for a window, a hull made for windows
    Auto,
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
