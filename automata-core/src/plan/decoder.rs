//! Lays out the classes of characters. `runtime/decoder/class_map.rs` describes the result.

use super::table::Table;
use crate::alphabet::Alphabet;
use crate::alphabet::interner::Interner;
use crate::runtime::decoder::class_map::{ClassMap, FAN};
use crate::runtime::decoder::{Decoder, Spelling};
use crate::spec::options::Optimize;

const PLANES: u32 = 17;
const PLANE_PAGES: usize = 16;

/// A search among this many ranges is as quick as the trie, which takes 2 kB at the least.
const FEW_RANGES: usize = 4;

/// The owned form of [`Decoder`].
#[derive(Clone, Debug)]
pub(crate) struct DecoderPlan {
    pub(crate) layout: ClassMapPlan,
    pub(crate) spelling: Spelling,
    pub(crate) first_word: Option<usize>,
}

/// The owned form of [`ClassMap`].
#[derive(Clone, Debug)]
pub(crate) enum ClassMapPlan {
    Trie { pages: Table, blocks: Table, leaves: Table, bits: usize, first_mixed: usize },
    Ranges { planes: Table, starts: Table, classes: Table },
}

impl DecoderPlan {
    /// The decoder, if the alphabet needs one.
    pub(crate) fn new(alphabet: &Alphabet, optimize: Optimize) -> Option<Self> {
        let Alphabet::Decoded(spelling, classes) = alphabet else { return None };
        let layout = match optimize == Optimize::Size || classes.ranges.len() <= FEW_RANGES {
            true => sorted(&classes.ranges),
            false => trie(&classes.ranges, classes.members.len()),
        };
        Some(Self { layout, spelling: *spelling, first_word: classes.first_word })
    }

    pub(crate) fn tables(&self) -> Decoder<'_> {
        let classes = match &self.layout {
            &ClassMapPlan::Trie { ref pages, ref blocks, ref leaves, bits, first_mixed } => {
                ClassMap::Trie {
                    pages: pages.cells(),
                    blocks: blocks.cells(),
                    leaves: leaves.cells(),
                    bits,
                    first_mixed,
                }
            }
            ClassMapPlan::Ranges { planes, starts, classes } => ClassMap::Ranges {
                planes: planes.cells(),
                starts: starts.cells(),
                classes: classes.cells(),
            },
        };
        Decoder { classes, spelling: self.spelling, first_word: self.first_word }
    }

    pub(crate) fn size(&self) -> usize {
        let (ClassMapPlan::Trie { pages: a, blocks: b, leaves: c, .. }
        | ClassMapPlan::Ranges { planes: a, starts: b, classes: c }) = &self.layout;
        a.bytes.len() + b.bytes.len() + c.bytes.len()
    }
}

fn sorted(ranges: &[(u32, u32)]) -> ClassMapPlan {
    let before = |plane: u32| ranges.partition_point(|range| range.0 < plane << 16) as u32;
    let (starts, classes): (Vec<u32>, Vec<u32>) =
        ranges.iter().map(|&(start, class)| (start & 0xFFFF, class)).unzip();
    let planes = Table::new(&(0..=PLANES).map(before).collect::<Vec<u32>>());
    ClassMapPlan::Ranges { planes, starts: Table::new(&starts), classes: Table::new(&classes) }
}

fn trie(ranges: &[(u32, u32)], class_count: usize) -> ClassMapPlan {
    let end_of = |range: usize| ranges.get(range + 1).map_or(PLANES << 16, |next| next.0) as usize;
    // A leaf of one class is known by that class alone, and those are numbered first.
    let (mut uniform, mut mixed) = (Interner::default(), Interner::default());
    let (mut blocks, mut range): (Vec<(bool, u32)>, usize) = (Vec::new(), 0);
    while blocks.len() * FAN < (PLANES << 16) as usize {
        let first = blocks.len() * FAN;
        let mut class_of = |code: usize| {
            range += usize::from(code >= end_of(range));
            (ranges[range].1, end_of(range) / FAN)
        };
        let (class, whole) = class_of(first);
        if whole > blocks.len() {
            blocks.resize(whole, (false, uniform.intern(&[class]).0));
        } else {
            let leaf: Vec<u32> = (first..first + FAN).map(|code| class_of(code).0).collect();
            blocks.push((true, mixed.intern(&leaf).0));
        }
    }
    let first_mixed = uniform.len();
    let blocks: Vec<u32> = blocks
        .iter()
        .map(|&(is_mixed, leaf)| leaf + u32::from(is_mixed) * first_mixed as u32)
        .collect();

    let mut classes: Vec<u32> =
        (0..first_mixed as u32).flat_map(|leaf| [uniform.get(leaf)[0]; FAN]).collect();
    (0..mixed.len() as u32).for_each(|leaf| classes.extend_from_slice(mixed.get(leaf)));
    let bits = (class_count.next_power_of_two().ilog2() as usize).next_power_of_two();
    let pack = |cell: &[u32]| cell.iter().rev().fold(0, |packed, class| packed << bits | class);
    let leaves: Vec<u32> = classes.chunks((8 / bits).max(1)).map(pack).collect();

    let (lowest, rest) = blocks.split_at(PLANE_PAGES * FAN);
    let mut shared = Interner::default();
    let pages: Vec<u32> =
        rest.chunks(FAN).map(|page| PLANE_PAGES as u32 + shared.intern(page).0).collect();
    let mut blocks = lowest.to_vec();
    (0..shared.len() as u32).for_each(|page| blocks.extend_from_slice(shared.get(page)));
    ClassMapPlan::Trie {
        pages: Table::new(&pages),
        blocks: Table::new(&blocks),
        leaves: Table::new(&leaves),
        bits,
        first_mixed,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_layouts_give_every_code_its_class() {
        for (seed, class_count) in (0..).zip([1, 2, 3, 16, 17, 300]) {
            let rng = &mut fastrand::Rng::with_seed(seed);
            let mut ranges = vec![(0, 0)];
            loop {
                let longest = [1, 5, 64, 200, 70_000][rng.usize(..41) / 10];
                let start = ranges[ranges.len() - 1].0 + rng.u32(1..=longest);
                if start >= PLANES << 16 {
                    break;
                }
                ranges.push((start, rng.u32(..class_count)));
            }
            for layout in [sorted(&ranges), trie(&ranges, class_count as usize)] {
                let plan = DecoderPlan { layout, spelling: Spelling::Single, first_word: None };
                let ends = ranges.iter().skip(1).map(|range| range.0).chain([PLANES << 16]);
                for (&(start, class), end) in ranges.iter().zip(ends) {
                    for code in (start..end).step_by(61).chain([end - 1]) {
                        let (found, next) =
                            plan.tables().classes.look_up(code as usize / FAN, code as usize % FAN);
                        assert!(
                            found == class as usize && code < next && next <= end,
                            "seed {seed}: {code:#X}"
                        );
                    }
                }
            }
        }
    }
}
