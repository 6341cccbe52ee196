//! The path for targets without vector code.

use super::Run;

#[inline]
pub(super) fn skip(run: &Run, _ranges: usize, input: &[u8], at: usize) -> usize {
    run.skip_bytewise(input, at)
}

#[inline(always)]
pub(crate) fn shuffle(_rows: &[u8; 4096], _state: usize, _input: &[u8]) -> Option<usize> {
    None
}
