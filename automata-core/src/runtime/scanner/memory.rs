//! The part of a lexer's state whose size depends on its rules.

use super::guard::Slot;
use super::split::Thread;
use crate::runtime::vector::HAS_VECTORS;
use crate::runtime::vector::index::{Bitmap, Coverage, Index};

/// A lexer's arrays. The compiler works out how long each must be.
pub struct Arrays<'a> {
    /// For the guard.
    pub(crate) ghosts: &'a mut [Slot],
    /// The modes to return to.
    pub(crate) stack: &'a mut [u16],
    pub(crate) index: Index<'a>,
}

/// Holds a lexer's arrays.
pub trait Memory {
    /// Lends them.
    fn arrays(&mut self) -> Arrays<'_>;

    /// Calls `job` with scratch space for finding where a token ends and its `followed_by` begins.
    fn with_threads(&mut self, job: impl FnOnce(&mut [Thread]) -> Option<usize>) -> Option<usize>;
}

/// Arrays whose lengths are constants.
pub trait FixedMemory: Memory + Clone + Default {
    /// How many ghosts it has room for.
    const GHOSTS: usize;
    /// How many runs it has bitmaps for.
    const INDEXED: usize;
    /// An array as long as the stack of modes.
    type Stack: AsRef<[u16]> + AsMut<[u16]> + Copy;

    /// The stack of modes.
    fn stack(&self) -> &Self::Stack;
}

/// Arrays inside the lexer itself.
#[derive(Clone, Debug)]
pub struct InlineMemory<
    const GHOSTS: usize,
    const TAILS: usize,
    const DEPTH: usize,
    const INDEXED: usize,
> {
    ghosts: [Slot; GHOSTS],
    stack: [u16; DEPTH],
    coverage: Coverage,
    bitmaps: [[Bitmap; INDEXED]; HAS_VECTORS as usize],
}

impl<const G: usize, const T: usize, const D: usize, const I: usize> Default
    for InlineMemory<G, T, D, I>
{
    #[inline]
    fn default() -> Self {
        Self {
            ghosts: [Slot::default(); G],
            stack: [0; D],
            coverage: Coverage::default(),
            bitmaps: [[[0; size_of::<Bitmap>()]; I]; HAS_VECTORS as usize],
        }
    }
}

impl<const G: usize, const T: usize, const D: usize, const I: usize> Memory
    for InlineMemory<G, T, D, I>
{
    #[inline(always)]
    fn arrays(&mut self) -> Arrays<'_> {
        let index =
            Index { coverage: &mut self.coverage, bitmaps: self.bitmaps.as_flattened_mut() };
        Arrays { ghosts: &mut self.ghosts, stack: &mut self.stack, index }
    }

    #[inline(never)]
    fn with_threads(&mut self, job: impl FnOnce(&mut [Thread]) -> Option<usize>) -> Option<usize> {
        job(&mut [Thread::default(); T])
    }
}

impl<const G: usize, const T: usize, const D: usize, const I: usize> FixedMemory
    for InlineMemory<G, T, D, I>
{
    const GHOSTS: usize = G;
    const INDEXED: usize = I;
    type Stack = [u16; D];

    #[inline(always)]
    fn stack(&self) -> &[u16; D] {
        &self.stack
    }
}
