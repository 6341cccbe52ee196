//! The path for targets without vector code. Lexers here use their rows, and no index.

use super::index::Bitmap;
use super::{MAX_PROBES, Probe, Run, Test};

pub(crate) const HAS_VECTORS: bool = false;

pub(crate) fn skip(run: &Run, input: &[u8], at: usize) -> usize {
    run.skip_bytewise(input, at)
}

#[inline]
pub(crate) fn skip_short(run: &Run, input: &[u8], at: usize) -> usize {
    run.skip_bytewise(input, at)
}

pub(super) fn mark(_runs: &[Run], _chunks: &[[u8; 64]], _bitmaps: &mut [Bitmap], _first: usize) {
    unreachable!("there is no index without vectors")
}

#[inline(always)]
pub(crate) fn shuffle(_rows: &[u8; 4096], _state: usize, _input: &[u8]) -> Option<usize> {
    None
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Finder;

impl Finder {
    pub(crate) const fn new(_test: Test, _count: usize) -> Self {
        Self
    }

    #[inline(always)]
    pub(crate) fn find(
        self,
        _probes: &[Probe; MAX_PROBES],
        _input: &[u8],
        _at: usize,
    ) -> Option<usize> {
        None
    }
}

#[inline(always)]
pub(crate) fn lacks_landmark(_probes: &[Probe], _run: &Run, _input: &[u8]) -> bool {
    false
}
