//! Standard output and the input, with errors that say which one failed.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, Stdin, StdoutLock, Write};
use std::path::Path;

use crate::progress;

fn named(error: &io::Error, verb: &str, name: &str) -> io::Error {
    io::Error::new(error.kind(), format!("cannot {verb} {name}: {error}"))
}

/// Buffered standard output.
pub struct Output(RefCell<BufWriter<Stdout>>);

/// Standard output, which on a terminal takes the place of the progress line.
struct Stdout {
    lock: StdoutLock<'static>,
    is_terminal: bool,
    has_failed: bool,
}

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.is_terminal {
            progress::stop();
        }
        self.lock.write(bytes).inspect_err(|_| self.has_failed = true)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.lock.flush().inspect_err(|_| self.has_failed = true)
    }
}

/// Standard input. Someone who is typing it is not waiting for us.
pub fn stdin() -> Stdin {
    if io::stdin().is_terminal() {
        progress::stop();
    }
    io::stdin()
}

impl Output {
    pub fn new() -> Self {
        let stdout = Stdout {
            lock: io::stdout().lock(),
            is_terminal: io::stdout().is_terminal(),
            has_failed: false,
        };
        Self(RefCell::new(BufWriter::with_capacity(1 << 16, stdout)))
    }

    pub fn write(&self, bytes: impl AsRef<[u8]>) -> io::Result<()> {
        self.0
            .borrow_mut()
            .write_all(bytes.as_ref())
            .map_err(|error| named(&error, "write", "standard output"))
    }

    pub fn has_failed(&self) -> bool {
        self.0.borrow().get_ref().has_failed
    }

    pub fn flush(&self) -> io::Result<()> {
        self.0.borrow_mut().flush().map_err(|error| named(&error, "write", "standard output"))
    }
}

/// A file, or standard input for `-`. It flushes the output before each read, so that results never
/// wait for input that they do not need.
pub struct Input<'a> {
    reader: Box<dyn Read>,
    name: String,
    output: &'a Output,
}

impl<'a> Input<'a> {
    pub fn open(path: &Path, output: &'a Output) -> io::Result<Self> {
        if is_stdin(path) {
            return Ok(Self { reader: Box::new(stdin()), name: "standard input".into(), output });
        }
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| named(&error, "read", &name))?;
        Ok(Self { reader: Box::new(file), name, output })
    }

    pub fn name(&self) -> &str {
        &self.name
    }
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.output.flush()?;
        let count = self.reader.read(buffer).map_err(|error| named(&error, "read", &self.name))?;
        progress::count_input(count);
        Ok(count)
    }
}

/// Writes the whole of a result to standard output.
pub fn print(bytes: impl AsRef<[u8]>) -> io::Result<()> {
    let out = Output::new();
    out.write(bytes)?;
    out.flush()
}

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// Ends a line with `text` in quotes, with escapes for control bytes and for invalid UTF-8.
pub fn write_quoted(line: &mut Vec<u8>, text: &[u8]) -> io::Result<()> {
    line.push(b'"');
    for chunk in text.utf8_chunks() {
        for byte in chunk.valid().bytes() {
            match byte {
                b'"' | b'\\' | b'\n' | b'\r' | b'\t' => line.extend(byte.escape_ascii()),
                _ if byte.is_ascii_control() => write!(line, "\\x{byte:02X}")?,
                _ => line.push(byte),
            }
        }
        chunk.invalid().iter().try_for_each(|byte| write!(line, "\\x{byte:02X}"))?;
    }
    line.write_all(b"\"\n")
}
