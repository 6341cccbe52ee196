//! The part of a lexer's state whose size depends on its rules.

/// A path through the DFA that is followed beside the present scan.
#[derive(Clone, Copy, Debug, Default)]
pub struct Thread {
    pub(crate) state: usize,
    /// The guard's copy of `state` that moves with a scan.
    pub(crate) ahead: usize,
    pub(crate) outcome: usize,
    pub(crate) end: usize,
}

/// A lexer's arrays. The compiler works out how long each must be.
pub struct Arrays<'a> {
    /// For the guard.
    pub(crate) ghosts: &'a mut [Thread],
    /// For finding where a token ends and its `followed_by` begins.
    pub(crate) tails: &'a mut [Thread],
    /// The modes to return to.
    pub(crate) stack: &'a mut [u16],
}

/// Holds a lexer's arrays.
pub trait Memory: Clone {
    /// Lends them.
    fn arrays(&mut self) -> Arrays<'_>;
}

/// Arrays inside the lexer itself.
#[derive(Clone, Debug)]
pub struct Inline<const GHOSTS: usize, const TAILS: usize, const DEPTH: usize> {
    ghosts: [Thread; GHOSTS],
    tails: [Thread; TAILS],
    stack: [u16; DEPTH],
}

impl<const GHOSTS: usize, const TAILS: usize, const DEPTH: usize> Default
    for Inline<GHOSTS, TAILS, DEPTH>
{
    #[inline]
    fn default() -> Self {
        Self {
            ghosts: [Thread::default(); GHOSTS],
            tails: [Thread::default(); TAILS],
            stack: [0; DEPTH],
        }
    }
}

impl<const GHOSTS: usize, const TAILS: usize, const DEPTH: usize> Memory
    for Inline<GHOSTS, TAILS, DEPTH>
{
    #[inline(always)]
    fn arrays(&mut self) -> Arrays<'_> {
        Arrays { ghosts: &mut self.ghosts, tails: &mut self.tails, stack: &mut self.stack }
    }
}
