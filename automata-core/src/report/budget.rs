//! Keeps a step within the limit on memory.

use super::limit::Limit;
use super::limits::Limits;

/// Counts the bytes that a step fills. Work that stores nothing is counted as if it did, which
/// bounds the time too.
pub(crate) struct Budget<'a> {
    limits: &'a Limits,
    used: usize,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(limits: &'a Limits) -> Self {
        Self { limits, used: 0 }
    }

    pub(crate) fn spend(&mut self, bytes: usize) -> Result<(), Limit> {
        self.used = self.used.saturating_add(bytes);
        self.limits.check(Limit::Memory, self.used)
    }
}
