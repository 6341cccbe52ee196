//! Has Graphviz lay out a drawing.

use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use super::drawing::Drawing;
use crate::report::diagnostic::Diagnostic;
use crate::report::error::Error;

/// The most nodes and arrows that are worth trying in the default time.
const LARGEST: usize = 5000;
/// How long `dot` may take by default. A few hundred states with tangled edges can keep it busy for minutes.
const PATIENCE: Duration = Duration::from_secs(8);
/// The default bound on a PNG's sides, in inches of 96 pixels. Painting a larger one takes many
/// times as long as its layout.
const LARGEST_PNG: &str = "-Gsize=120,120";
/// How to get `dot`.
pub(crate) const INSTALL: &str = "install it with `apt install graphviz`, `brew install graphviz` or `winget install graphviz`, \
                       or from https://graphviz.org/download/";

pub(crate) fn render(
    drawing: &Drawing,
    format: &str,
    time: Option<Duration>,
) -> Result<Vec<u8>, Error> {
    let too_large = |message: String| {
        let error = Diagnostic::whole(message)
            .help("give it more time with `--max-layout-seconds N` or `Picture::layout_time`")
            .help("or draw it as DOT, which has no such limit, and run Graphviz's `sfdp` on that");
        Error::in_source("", "", vec![error])
    };
    if drawing.size() > LARGEST && time.is_none() {
        let size = drawing.size();
        return Err(too_large(format!(
            "this picture has {size} states and arrows, and at most {LARGEST} are laid out"
        )));
    }
    let failed = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => {
            let message = format!(
                "{} pictures need Graphviz, and its `dot` program is not on the PATH",
                format.to_uppercase()
            );
            let error = Diagnostic::whole(message)
                .help(INSTALL)
                .help("or draw as DOT, Mermaid or TikZ, which need nothing");
            Error::in_source("", "", vec![error])
        }
        _ => Error::plain(format!("cannot run Graphviz's `dot`: {error}"), None),
    };
    let mut command = Command::new("dot");
    command
        .arg(format!("-T{format}"))
        .args((format == "png" && time.is_none()).then_some(LARGEST_PNG))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().map_err(failed)?;
    let (input, image, errors) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
    let dot = drawing.dot();
    // If this fails, `dot` has ended early, and its status says why.
    std::thread::spawn(move || input.map(|mut input| input.write_all(dot.as_bytes())));
    let (image, errors) = (collect(image), collect(errors));
    let time = time.unwrap_or(PATIENCE);
    let Ok(image) = image.recv_timeout(time) else {
        child.kill().and_then(|()| child.wait()).map_err(failed)?;
        return Err(too_large(format!(
            "Graphviz needs more than {} s to lay out this picture",
            time.as_secs_f64()
        )));
    };
    let status = child.wait().map_err(failed)?;
    if !status.success() {
        let reason = errors.recv_timeout(PATIENCE).ok().and_then(Result::ok).unwrap_or_default();
        let reason = String::from_utf8_lossy(&reason);
        return Err(Error::plain(
            format!("Graphviz's `dot` failed ({status}): {}", reason.trim()),
            None,
        ));
    }
    image.map_err(failed)
}

/// Whether there is a `dot` to run.
pub(crate) fn is_installed() -> bool {
    Command::new("dot").arg("-V").output().is_ok()
}

/// Reads a pipe to its end, on a thread of its own.
fn collect(pipe: Option<impl Read + Send + 'static>) -> mpsc::Receiver<io::Result<Vec<u8>>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut bytes = Vec::new();
        sender.send(pipe.map_or(Ok(0), |mut pipe| pipe.read_to_end(&mut bytes)).map(|_| bytes))
    });
    receiver
}
