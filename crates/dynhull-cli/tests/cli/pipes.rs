use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::{dynhull, feed};

/// Sends each question only once the one before has its answer.
fn converse(arguments: &str, exchanges: &[(&str, &[&str])]) {
    let mut child = dynhull(arguments).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let stdout = BufReader::new(child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    thread::spawn(move || {
        stdout
            .lines()
            .try_for_each(|line| sender.send(line.unwrap()))
    });
    for (question, expected) in exchanges {
        stdin.write_all(question.as_bytes()).unwrap();
        for line in *expected {
            assert_eq!(
                answers.recv_timeout(Duration::from_secs(60)).unwrap(),
                *line
            );
        }
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_script_is_answered_before_more_is_read() {
    converse(
        "run",
        &[
            ("hull\n", &["none"]),
            ("insert 1 2\rhull\r", &["1 2"]),
            ("\nhull\nhu", &["1 2"]),
            ("ll\n", &["1 2"]),
        ],
    );
    converse(
        "lines",
        &[("min 0\n", &["none"]), ("insert 1 2\nmin 0\n", &["1 2"])],
    );
}

#[test]
fn a_window_streams_in_every_format() {
    let collection = r#"{"type":"FeatureCollection","features":["#;
    let feature =
        |at| format!(r#"{{"type":"Feature","geometry":{{"type":"Point","coordinates":{at}}}}}"#);
    for [first, second] in [
        ["0 0\n", "3 4\n"],
        ["name,x,y\na,0,0\n", "b,3,4\n"],
        ["POINT (0 0)\n", "POINT (3 4)\n"],
        [
            &format!("{collection}{}\n", feature("[0,0]")),
            &format!(",{}]}}", feature("[3,4]")),
        ],
    ] {
        let header = "row,vertices,area,perimeter";
        converse(
            "window --size 2",
            &[(first, &[header, "1,1,0,0"]), (second, &["2,2,0,10"])],
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for arguments in [
        "hull",
        "window --size 2",
        "layers --format svg",
        "completions bash",
        "--help",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = dynhull(arguments);
        command.stdout(writer);
        feed(command, b"0 0\n1 1\n").quiet();
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_an_error() {
    for (arguments, input) in [
        ("run", "hull\n"),
        ("lines", "min 0\n"),
        ("hull", "0 0\n"),
        ("window --size 2 --skip-invalid", "0 0\n"),
        ("layers --format svg", "0 0\n"),
        ("level -k 1", "0 0\n"),
        ("completions zsh", ""),
        ("--help", ""),
    ] {
        let mut command = dynhull(arguments);
        command.stdout(
            std::fs::File::options()
                .write(true)
                .open("/dev/full")
                .unwrap(),
        );
        feed(command, input.as_bytes()).fails(&["cannot write the output"]);
    }
}
