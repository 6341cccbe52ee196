//! The path for targets without vector code. Lexers here use their rows, and make no guesses.

use core::convert::Infallible;

use super::{MAX_PROBES, Pairs, Probe, Run, Set, Test};

pub(crate) const HAS_VECTORS: bool = false;

pub(crate) fn skip(run: &Run, input: &[u8], at: usize) -> usize {
    run.skip_bytewise(input, at)
}

#[inline]
pub(crate) fn skip_short(run: &Run, input: &[u8], at: usize) -> usize {
    run.skip_bytewise(input, at)
}

pub(crate) use skip_short as skip_near;

#[derive(Clone, Copy)]
pub(crate) struct Cpu(Infallible);
pub(crate) struct Block(Infallible);

impl Cpu {
    #[inline(always)]
    pub(crate) fn find() -> Option<Self> {
        None
    }

    pub(crate) fn run<S, R>(self, _state: &mut S, _job: impl FnOnce(&mut S) -> R) -> R {
        match self.0 {}
    }

    pub(crate) fn block(self, _bytes: &[u8; 65]) -> Block {
        match self.0 {}
    }
}

impl Block {
    pub(crate) fn prefix_xor(&self, _bits: u64) -> u64 {
        match self.0 {}
    }

    pub(crate) fn flipped(&self) -> Self {
        match self.0 {}
    }

    pub(crate) fn among(&self, _set: &Set) -> u64 {
        match self.0 {}
    }

    pub(crate) fn equal(&self, _byte: u8) -> u64 {
        match self.0 {}
    }

    pub(crate) fn after(&self, _byte: u8) -> u64 {
        match self.0 {}
    }

    pub(crate) fn ends_pair(&self, _pairs: &Pairs) -> u64 {
        match self.0 {}
    }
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
