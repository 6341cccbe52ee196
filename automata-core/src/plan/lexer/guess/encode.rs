//! Packs entries into words.

use super::proof::GuessEntry;
use crate::spec::byte_set::ByteSet;

/// The tables of entries and of follows. The last bit serves all sets of follows that get none of their own.
pub(super) fn encode(entries: &[Option<GuessEntry>]) -> (Vec<u32>, [u16; 256]) {
    const VOID: u32 = 1;
    let mut groups = vec![!ByteSet::EMPTY];
    let mut encoded = |GuessEntry { outcome, follows }: GuessEntry| {
        let outcome = u32::from(u16::try_from(outcome).ok()?) << 16;
        if follows.is_empty() {
            return Some(outcome);
        }
        let bit = groups.iter().position(|&group| group == follows).unwrap_or(groups.len()).min(15);
        groups.resize(groups.len().max(bit + 1), ByteSet::EMPTY);
        groups[bit] |= follows;
        Some(outcome | 1 << bit)
    };
    // Those of first bytes are the commonest, and come last.
    let mut entries: Vec<u32> =
        entries.iter().rev().map(|entry| entry.and_then(&mut encoded).unwrap_or(VOID)).collect();
    entries.reverse();
    let bits = |byte: usize| {
        groups.iter().rev().fold(0, |bits, group| bits << 1 | u16::from(group.contains(byte as u8)))
    };
    (entries, std::array::from_fn(bits))
}
