//! Has Graphviz lay out a drawing.

use std::io::{self, Write};
use std::process::{Command, Stdio};

use super::Drawing;
use crate::error::Error;

/// The most nodes and arrows. Graphviz can take minutes over a few more.
const LARGEST: usize = 1000;

pub(crate) fn render(drawing: &Drawing, format: &str) -> Result<Vec<u8>, Error> {
    if drawing.size() > LARGEST {
        let message = format!(
            "this picture has {} states and arrows, and at most {LARGEST} are laid out",
            drawing.size()
        );
        return Err(Error::plain(
            message,
            Some("draw it as DOT, which has no such limit, and give that to Graphviz's `sfdp`"),
        ));
    }
    let failed = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => Error::plain(
            format!(
                "{} pictures need Graphviz, and its `dot` program is not on the PATH",
                format.to_uppercase()
            ),
            Some(
                "install it from https://graphviz.org/download/, or draw as DOT or Mermaid, which need nothing",
            ),
        ),
        _ => Error::plain(format!("cannot run Graphviz's `dot`: {error}"), None),
    };
    let mut command = Command::new("dot");
    command
        .arg(format!("-T{format}"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().map_err(failed)?;
    let input = child.stdin.take();
    let output = std::thread::scope(|scope| {
        // If this fails, `dot` has ended early, and its status says why.
        scope.spawn(|| input.map(|mut input| input.write_all(drawing.dot().as_bytes())));
        child.wait_with_output().map_err(failed)
    })?;
    if !output.status.success() {
        let reason = String::from_utf8_lossy(&output.stderr);
        return Err(Error::plain(
            format!("Graphviz's `dot` failed ({}): {}", output.status, reason.trim()),
            None,
        ));
    }
    Ok(output.stdout)
}
