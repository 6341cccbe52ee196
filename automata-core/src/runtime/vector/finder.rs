//! Chooses the code that finds a search's landmarks. `x86/` and `lanes/` each have this file as a module.
#![allow(unsafe_code)]

use super::can_find;
use super::landmarks::{ASCII, EQUAL, LOW, MASKED, NIBBLES, find};
use crate::runtime::vector::{FEW_PROBES, MAX_PROBES, Probe, Test};

/// The code for one test of some number of probes. A search links only that which its tables name.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Finder(unsafe fn(&[Probe; MAX_PROBES], &[u8], usize) -> usize);

impl Finder {
    pub(crate) const fn new(test: Test, count: usize) -> Self {
        match test {
            Test::Equal => Self::of_few::<EQUAL>(count),
            Test::Ascii => Self::of_few::<ASCII>(count),
            Test::Masked => Self::of_any::<MASKED>(count),
            Test::Low => Self::of_few::<LOW>(count),
            Test::Nibbles => Self::of_any::<NIBBLES>(count),
        }
    }

    const fn of_few<const TEST: u8>(count: usize) -> Self {
        Self(match count {
            1 => find::<1, TEST>,
            2 => find::<2, TEST>,
            3 => find::<3, TEST>,
            4 => find::<4, TEST>,
            5 => find::<5, TEST>,
            _ => find::<FEW_PROBES, TEST>,
        })
    }

    const fn of_any<const TEST: u8>(count: usize) -> Self {
        Self(match count {
            ..=FEW_PROBES => return Self::of_few::<TEST>(count),
            7 => find::<7, TEST>,
            8 => find::<8, TEST>,
            9 => find::<9, TEST>,
            10 => find::<10, TEST>,
            11 => find::<11, TEST>,
            _ => find::<MAX_PROBES, TEST>,
        })
    }

    /// The first offset from `at` on where every probe passes, or where the input is too short to tell.
    /// It is `None` if the CPU lacks the instructions.
    #[inline(always)]
    pub(crate) fn find(
        self,
        probes: &[Probe; MAX_PROBES],
        input: &[u8],
        at: usize,
    ) -> Option<usize> {
        // SAFETY: the function needs only what `can_find` asks of the CPU.
        can_find().then(|| unsafe { self.0(probes, input, at) })
    }
}
