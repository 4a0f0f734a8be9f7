//! The `dynhull` program.

mod args;
mod console;
mod help;
mod input;
mod output;
mod progress;
mod surface;
mod verbs;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::CommandFactory;
use dynhull::{Adaptive, Bridge, Paper, Rational};

use args::{Arguments, Coords, EngineName, Task, Verb};
use console::Console;
use input::{Error, Input, Result};
use output::Number;

fn main() -> ExitCode {
    let console = Console::new();
    let outcome = match Arguments::read() {
        Ok(arguments) => perform(&arguments.task, &console),
        Err(misuse) if misuse.use_stderr() => misuse.exit(),
        Err(help) => help
            .print()
            .map_err(|error| console::write_failed(error).into()),
    };
    // Answers that were due before an error are still printed.
    let flushed = console.finish().map_err(Error::from);
    let mut errors = [outcome, flushed].into_iter().filter_map(Result::err);
    errors.find(is_failure).map_or(ExitCode::SUCCESS, |error| {
        let _ = writeln!(io::stderr(), "dynhull: {error}");
        ExitCode::FAILURE
    })
}

/// A reader that closes the pipe has had all it wants.
fn is_failure(error: &Error) -> bool {
    !matches!(error, Error::Io(error) if error.kind() == ErrorKind::BrokenPipe)
}

fn perform(task: &Task, mut console: &Console) -> Result<()> {
    match task {
        Task::Verb(verb) => match verb.source().coords {
            Coords::F64 => perform_with::<f64>(verb, console),
            Coords::I64 => perform_with::<i64>(verb, console),
            Coords::Rational => perform_with::<Rational>(verb, console),
        },
        Task::Completions { shell } => {
            // The generator panics on a failed write, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "dynhull", &mut script);
            Ok(console.write_all(&script)?)
        }
    }
}

fn perform_with<C: Number>(verb: &Verb, console: &Console) -> Result<()> {
    let source = verb.source();
    let warn = |warning: &str| console.warn(warning);
    let input = Input::new(console.open(source.path())?, &source.text, &warn)?;
    let out = &mut &*console;
    match verb {
        Verb::Run { engine, .. } => match engine {
            EngineName::Auto => verbs::run::<C, Adaptive>(input.script(), out),
            EngineName::Paper => verbs::run::<C, Paper>(input.script(), out),
            EngineName::Bridge => verbs::run::<C, Bridge>(input.script(), out),
        },
        Verb::Hull(arguments) => verbs::hull::<C, _>(input, arguments, &warn, out),
        Verb::Window(options) => verbs::window::<C>(input, options, out),
        Verb::Stops(options) => verbs::stops::<C>(input, options, &warn, out),
        Verb::Layers(arguments) => verbs::layers::<C>(input, arguments, &warn, out),
        Verb::Lines { kinetic: false, .. } => {
            verbs::lines::<C, dynhull::LowerEnvelope<C>>(input.script(), out)
        }
        Verb::Lines { kinetic: true, .. } => {
            verbs::lines::<C, dynhull::KineticHeap<C>>(input.script(), out)
        }
        Verb::Level {
            k, format, table, ..
        } => verbs::level::<C>(input, table, *k, *format, out),
    }
}
