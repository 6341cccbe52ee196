//! Skips more of a loop than its run: the stars inside a comment, and characters beyond ASCII.
//!
//! Each such stop would cost a scan a mispredicted branch or two, only to lead back to the same state.

use super::{Block, Cpu, Run, Set, skip};

/// With their top bit inverted: the bytes that continue a character, those that start a valid one with any
/// continuation, and of the latter, those that start one of three bytes.
pub(crate) const UTF8_SETS: [Set; 3] = [
    Set::new(u64::MAX as u128, false),
    Set::new(0xDFFE_FFFF_FFFC << 0x40, false),
    Set::new(0xDFFE << 0x60, false),
];
const HIGH: Set = Set::new(0, true);

/// What a state passes besides its run, which must be uniform.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Leaps {
    /// The first of these two bytes is as good as part of the run, unless the second follows it.
    pub(crate) closer: Option<[u8; 2]>,
    /// Whether the state loops on every character beyond ASCII.
    pub(crate) characters: bool,
}

/// An offset from `at` on where the state is as good as unchanged, and where the run stops. `at` is not 0.
#[inline(always)]
pub(crate) fn leap(run: &Run, input: &[u8], mut at: usize) -> usize {
    let (64.., Some(cpu)) = (input.len() - at, Cpu::find()) else { return skip(run, input, at) };
    cpu.run(
        &mut (),
        #[inline(always)]
        move |()| {
            while let Some(bytes) = input.get(at.wrapping_sub(1)..).and_then(<[u8]>::first_chunk) {
                let count = passed(run, &cpu.block(bytes));
                at += count;
                // What starts in the last two bytes may go on in the next block.
                if count < 62 {
                    return at;
                }
            }
            skip(run, input, at)
        },
    )
}

/// How many of a block's first bytes can be passed.
#[inline(always)]
fn passed(run: &Run, block: &Block) -> usize {
    let mut stays = block.among(&Set { nibbles: run.nibbles, has_high: run.high_stays });
    if let Some([first, second]) = run.leaps.closer {
        stays |= block.equal(first) & !block.equal(second) >> 1;
    }
    if run.leaps.characters && block.among(&HIGH) & !stays & stays.wrapping_add(1) != 0 {
        let (block, [continuations, leads, triple_leads]) = (block.flipped(), &UTF8_SETS);
        let (leads, rest) = (block.among(leads), block.among(continuations));
        let triples = block.among(triple_leads);
        let whole = leads & rest >> 1 & (!triples | rest >> 2);
        stays |= whole | whole << 1 | (whole & triples) << 2;
    }
    stays.trailing_ones() as usize
}
