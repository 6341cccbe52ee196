//! Bounds on the compiler's work, so that a pattern that explodes is refused quickly.

use super::diagnostic::{Diagnostic, Span};
use super::limit::Limit;

/// The compiler's limits.
///
/// ```
/// use automata_core::{Limit, Limits};
///
/// let limits = Limits::default().with(Limit::DfaStates, 1_000_000);
/// assert_eq!(limits.get(Limit::DfaStates), 1_000_000);
/// ```
#[derive(Clone, Copy, Debug, Eq)]
pub struct Limits {
    values: [usize; Limit::ALL.len()],
    is_set: [bool; Limit::ALL.len()],
}

impl Default for Limits {
    fn default() -> Self {
        Self { values: [250, 1_000_000, 200_000, 256, usize::MAX], is_set: Default::default() }
    }
}

impl PartialEq for Limits {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl Limits {
    /// The value of a limit.
    pub const fn get(&self, limit: Limit) -> usize {
        self.values[limit as usize]
    }

    /// These limits, with one changed.
    #[must_use]
    pub const fn with(mut self, limit: Limit, value: usize) -> Self {
        self.values[limit as usize] = value;
        self.is_set[limit as usize] = true;
        self
    }

    /// Whether a limit was given, even if as its default.
    pub(crate) const fn is_set(&self, limit: Limit) -> bool {
        self.is_set[limit as usize]
    }

    /// Fails if `used` is past `limit`. Memory is given in bytes.
    pub(crate) fn check(&self, limit: Limit, used: usize) -> Result<(), Limit> {
        let allowed = match limit {
            Limit::Memory => self.get(limit).saturating_mul(1 << 20),
            Limit::TableBytes => self.get(limit),
            // States are numbered with `u32`.
            _ => self.get(limit).min(1 << 31),
        };
        if used <= allowed { Ok(()) } else { Err(limit) }
    }

    /// The error for `what`, at `span`, having passed `limit`.
    pub(crate) fn refuse(&self, limit: Limit, what: &str, span: Span) -> Diagnostic {
        let value = self.get(limit);
        let message = match limit {
            Limit::Nesting => format!("{what} nests more than {value} levels deep"),
            Limit::NfaStates => format!("{what} needs more than {value} NFA states"),
            Limit::DfaStates => format!("{what} needs more than {value} DFA states"),
            Limit::Memory => format!("{what} needs more than {value} MiB of memory"),
            Limit::TableBytes => format!("{what} is over the budget of {value}"),
        };
        Diagnostic { limit: Some(limit), ..Diagnostic::new(span, message) }
    }

    /// Runs `job` on a stack that is deep enough for the nesting that these limits allow.
    pub(crate) fn with_stack<R: Send>(&self, job: impl Fn() -> R + Sync) -> R {
        const BYTES_PER_LEVEL: usize = 4096;
        const MAX_STACK: usize = 1 << 30;
        let nesting = self.get(Limit::Nesting);
        if nesting <= Self::default().get(Limit::Nesting) {
            return job();
        }
        let size = nesting.saturating_mul(BYTES_PER_LEVEL).clamp(1 << 23, MAX_STACK);
        std::thread::scope(|scope| {
            match std::thread::Builder::new().stack_size(size).spawn_scoped(scope, &job) {
                Ok(thread) => {
                    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
                }
                Err(_) => job(),
            }
        })
    }
}
