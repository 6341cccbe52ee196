//! The part of a lexer's state whose size depends on its rules.

use super::guard::Slot;
use super::split::Thread;

/// Holds a lexer's arrays. The compiler works out how long each must be.
pub trait Memory {
    /// Whether it has slots for the guard.
    fn has_guard(&self) -> bool;

    /// Those slots.
    fn ghosts(&mut self) -> &mut [Slot];

    /// The modes to return to.
    fn stack_mut(&mut self) -> &mut [u16];

    /// Calls `job` with scratch space for finding where a token ends and its `followed_by` begins.
    fn with_threads(&mut self, job: impl FnOnce(&mut [Thread]) -> Option<usize>) -> Option<usize>;
}

/// Arrays whose lengths are constants.
pub trait FixedMemory: Memory + Clone + Default {
    /// How many ghosts it has room for.
    const GHOSTS: usize;
    /// An array as long as the stack of modes.
    type Stack: AsRef<[u16]> + AsMut<[u16]> + Copy;

    /// The stack of modes.
    fn stack(&self) -> &Self::Stack;
}

/// Arrays inside the lexer itself.
#[derive(Debug)]
#[repr(C)]
pub struct InlineMemory<const GHOSTS: usize, const TAILS: usize, const DEPTH: usize> {
    stack: [u16; DEPTH],
    /// Most lexers never need them, and so neither clear nor copy them. The optimizer sees that only if they
    /// come last.
    ghosts: Option<[Slot; GHOSTS]>,
}

impl<const G: usize, const T: usize, const D: usize> InlineMemory<G, T, D> {
    #[inline(always)]
    pub(super) fn forget_ghosts(&mut self) {
        self.ghosts = None;
    }
}

impl<const G: usize, const T: usize, const D: usize> Default for InlineMemory<G, T, D> {
    #[inline]
    fn default() -> Self {
        Self { ghosts: None, stack: [0; D] }
    }
}

impl<const G: usize, const T: usize, const D: usize> Clone for InlineMemory<G, T, D> {
    #[inline]
    fn clone(&self) -> Self {
        match &self.ghosts {
            Some(ghosts) => Self { ghosts: Some(*ghosts), stack: self.stack },
            None => Self { ghosts: None, stack: self.stack },
        }
    }
}

impl<const G: usize, const T: usize, const D: usize> Memory for InlineMemory<G, T, D> {
    #[inline(always)]
    fn has_guard(&self) -> bool {
        G > 0
    }

    #[inline]
    fn ghosts(&mut self) -> &mut [Slot] {
        self.ghosts.get_or_insert_with(|| [Slot::default(); G])
    }

    #[inline(always)]
    fn stack_mut(&mut self) -> &mut [u16] {
        &mut self.stack
    }

    #[inline(never)]
    fn with_threads(&mut self, job: impl FnOnce(&mut [Thread]) -> Option<usize>) -> Option<usize> {
        job(&mut [Thread::default(); T])
    }
}

impl<const G: usize, const T: usize, const D: usize> FixedMemory for InlineMemory<G, T, D> {
    const GHOSTS: usize = G;
    type Stack = [u16; D];

    #[inline(always)]
    fn stack(&self) -> &[u16; D] {
        &self.stack
    }
}
