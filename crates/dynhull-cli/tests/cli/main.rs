//! Runs the program as its users do.

mod choices;
mod foreign;
mod geometries;
mod groups;
mod limits;
mod meanings;
mod measures;
mod neighbours;
mod numbers;
mod outputs;
mod pipes;
mod ranges;
mod rows;
mod series;
mod stops;
mod tables;
mod times;
mod verbs;

use std::io::Write;
use std::process::{Command, Stdio};
use std::thread;

fn dynhull(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dynhull"));
    command.args(arguments.split_whitespace());
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

#[derive(Debug)]
struct Outcome {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

fn run(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    feed(dynhull(arguments), input.as_ref())
}

fn feed(mut command: Command, input: &[u8]) -> Outcome {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        // A program that refuses its input need not read it all.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    Outcome {
        status: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

impl Outcome {
    /// The output of a success with nothing to report.
    #[track_caller]
    fn quiet(self) -> String {
        assert_eq!((self.status, &*self.stderr), (Some(0), ""), "{self:?}");
        self.stdout
    }

    /// The output of a success whose warnings mention all of `phrases`.
    #[track_caller]
    fn warns(self, phrases: &[&str]) -> String {
        self.ends_with_status(0, phrases)
    }

    /// The output before a failure whose message mentions all of `phrases`.
    #[track_caller]
    fn fails(self, phrases: &[&str]) -> String {
        self.ends_with_status(1, phrases)
    }

    #[track_caller]
    fn ends_with_status(self, status: i32, phrases: &[&str]) -> String {
        assert_eq!(self.status, Some(status), "{self:?}");
        for phrase in phrases {
            assert!(self.stderr.contains(phrase), "no {phrase:?} in {self:?}");
        }
        self.stdout
    }
}

/// Every point that the input is read as, in order, as `X,Y X,Y …`.
fn read(flags: &str, input: impl AsRef<[u8]>) -> Outcome {
    let mut outcome = run(&format!("layers --format csv {flags}"), input);
    let rows = outcome.stdout.lines().skip(1);
    let points: Vec<_> = rows.map(|row| row.rsplit_once(',').unwrap().0).collect();
    outcome.stdout = points.join(" ");
    outcome
}

/// The points that the inputs of the functions below hold, as [`read`] gives them.
const POINTS: &str = "1.5,-2 3,4.25";

/// Checks that each input is read as [`POINTS`] without a word.
#[track_caller]
fn all_quiet(flags: &str, inputs: &[&str]) {
    let cases: Vec<_> = inputs.iter().map(|&input| (input, "")).collect();
    all(flags, &cases, |outcome| {
        (outcome.status, &*outcome.stdout, &*outcome.stderr) == (Some(0), POINTS, "")
    });
}

/// Checks that each input is read as [`POINTS`], with a warning that has its phrase.
#[track_caller]
fn all_warned(flags: &str, cases: &[(&str, &str)]) {
    all(flags, cases, |outcome| {
        (outcome.status, &*outcome.stdout) == (Some(0), POINTS)
    });
}

/// Checks that each input is refused, with a message that has its phrase.
#[track_caller]
fn all_refused(flags: &str, cases: &[(&str, &str)]) {
    all(flags, cases, |outcome| outcome.status == Some(1));
}

#[track_caller]
fn all(flags: &str, cases: &[(&str, &str)], is_right: impl Fn(&Outcome) -> bool) {
    let mut faults = String::new();
    for (input, phrase) in cases {
        let outcome = read(flags, input);
        if !is_right(&outcome) || !outcome.stderr.contains(phrase) {
            faults += &format!("\n{input:?} should say {phrase:?}:\n    {outcome:?}");
        }
    }
    assert!(faults.is_empty(), "{faults}");
}
