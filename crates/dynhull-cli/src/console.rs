//! The program's three streams, kept in step with each other.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, StdoutLock, Write};
use std::path::Path;

use crate::progress::Progress;

/// Writing to `&Console` writes to standard output, through a buffer that is
/// emptied before every read of the input. So a program at the other end of
/// two pipes has each answer before this one waits for the next question.
pub struct Console {
    out: RefCell<BufWriter<Screen>>,
}

/// Standard output, and the progress bar that must give way to it.
struct Screen {
    stdout: StdoutLock<'static>,
    /// Whether what is written may show on the terminal, directly or through a pipe.
    may_show: bool,
    progress: Progress,
}

impl Console {
    pub fn new() -> Self {
        let stdout = io::stdout().lock();
        let screen = Screen {
            may_show: !is_file(&stdout),
            stdout,
            progress: Progress::default(),
        };
        Console {
            out: RefCell::new(BufWriter::with_capacity(64 * 1024, screen)),
        }
    }

    /// Opens the file, or standard input for `None`.
    pub fn open(&self, path: Option<&Path>) -> io::Result<impl Read + '_> {
        let name = path.map_or("standard input".into(), |path| format!("{path:?}"));
        let (reader, length): (Box<dyn Read>, _) = match path {
            Some(path) => {
                let file = File::open(path).map_err(|error| read_failed(&name, error))?;
                let metadata = file.metadata().ok().filter(|metadata| metadata.is_file());
                (Box::new(file), metadata.map(|metadata| metadata.len()))
            }
            None => (Box::new(io::stdin().lock()), None),
        };
        let is_typed = path.is_none() && io::stdin().is_terminal();
        if !is_typed {
            self.out.borrow_mut().get_mut().progress = Progress::start(length);
        }
        Ok(Watched {
            reader,
            name,
            console: self,
        })
    }

    pub fn warn(&self, warning: &str) {
        self.out.borrow().get_ref().progress.make_room(|| {
            let _ = writeln!(io::stderr(), "dynhull: warning: {warning}");
        });
    }

    pub fn finish(self) -> io::Result<()> {
        self.out.into_inner().flush()
    }
}

impl Write for &Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.borrow_mut().write(bytes)
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.out.borrow_mut().write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.borrow_mut().flush()
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.may_show {
            self.progress.stop();
        }
        self.stdout.write(bytes).map_err(write_failed)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush().map_err(write_failed)
    }
}

/// Whether the stream leads to a regular file. Where that cannot be told, it is taken not to.
fn is_file(stdout: &StdoutLock) -> bool {
    #[cfg(unix)]
    let handle = std::os::fd::AsFd::as_fd(stdout).try_clone_to_owned();
    #[cfg(windows)]
    let handle = std::os::windows::io::AsHandle::as_handle(stdout).try_clone_to_owned();
    #[cfg(not(any(unix, windows)))]
    let handle = Err::<File, _>(io::Error::from(io::ErrorKind::Unsupported));
    let metadata = handle.and_then(|handle| File::from(handle).metadata());
    metadata.is_ok_and(|metadata| metadata.is_file())
}

struct Watched<'a> {
    reader: Box<dyn Read>,
    name: String,
    console: &'a Console,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut out = self.console.out.borrow_mut();
        out.flush()?;
        let length = self
            .reader
            .read(buffer)
            .map_err(|error| read_failed(&self.name, error))?;
        out.get_ref().progress.count_read(length);
        Ok(length)
    }
}

fn read_failed(name: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot read {name}: {error}"))
}

pub fn write_failed(error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write the output: {error}"))
}
