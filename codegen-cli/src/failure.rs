//! How a command ends when it cannot do its job.

use std::io::{self, Write};
use std::process::ExitCode;

use automata_core::Error;
use automata_core::internal::Caller;

/// `Ok(false)` is a job done with the answer no: rejected, error tokens, different or stale.
pub type Outcome = Result<bool, Failure>;

pub enum Failure {
    Error(Error),
    /// Whoever was reading standard output has had enough.
    ClosedPipe,
    /// The errors have been printed.
    Reported,
}

impl Failure {
    pub fn usage(message: &str, help: &str) -> Self {
        Self::Error(Error::plain(message, Some(help)))
    }

    pub fn report(self) -> ExitCode {
        match self {
            Self::Error(error) => print(&error),
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::Reported => {}
        }
        ExitCode::from(2)
    }
}

/// Draws errors or warnings on standard error.
pub fn print(error: &Error) {
    crate::progress::stop();
    // `anstream` removes the colours where they are not wanted. If this fails, nothing can say so.
    let _ = writeln!(anstream::stderr(), "{}", error.render(true, Caller::CommandLine));
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

/// The streams of `streams.rs` put their names in their errors.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Error(Error::plain(error.to_string(), None)),
        }
    }
}
