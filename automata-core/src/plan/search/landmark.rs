//! Chooses a search's prefilter: the place in the pattern, and the bytes after it, that text is
//! least likely to have by chance.

use regex_syntax::hir::{Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use crate::runtime::search::prefilter::{MAX_PROBES, Prefilter};
use crate::runtime::vector::{MAX_RANGES, Probe, Run};
use crate::spec::byte_set::ByteSet;
use crate::spec::lengths;

/// A probe has a bit for each alternative.
const MAX_ALTERNATIVES: usize = 8;
/// How far past a landmark probes look, and how many places are tried as one.
const MAX_OFFSET: usize = 16;
const MAX_PLACES: usize = 24;
/// Rough costs in cycles: of a byte under an exact probe and under a probe of nibbles, of a stop at a
/// landmark and of stepping back from one, and of a byte in the DFA.
const EXACT_COST: f64 = 0.012;
const NIBBLES_COST: f64 = 0.05;
const STOP_COST: f64 = 40.0;
const LEAD_COST: f64 = 30.0;
const DFA_COST: f64 = 4.0;

const ANY: ByteSet = ByteSet::range(0, 255);

/// A prefilter, and the ranges that its runs are made of.
#[derive(Clone, Debug)]
pub(crate) struct PrefilterPlan {
    pub(crate) tables: Prefilter,
    /// The ranges of bytes that the first probe allows, or a few more.
    pub(crate) first: Vec<(u8, u8)>,
    /// The ranges of bytes that no match has before its landmark, or some of them.
    pub(crate) not_lead: Vec<(u8, u8)>,
}

/// One way for a match to begin: a set for each of its first bytes.
#[derive(Clone, Debug, PartialEq)]
struct Beginning {
    sets: Vec<ByteSet>,
    /// Whether the sets tell all that has been matched so far, so that more can be added.
    is_open: bool,
}

impl Beginning {
    fn at(&self, offset: usize) -> ByteSet {
        self.sets.get(offset).copied().unwrap_or(ANY)
    }
}

/// A landmark after `place` parts of the pattern, and the cycles that a byte costs with it.
struct Candidate {
    cost: f64,
    place: usize,
    beginnings: Vec<Beginning>,
    offsets: Vec<usize>,
    is_exact: bool,
}

impl PrefilterPlan {
    pub(super) fn choose(hir: &Hir) -> Option<Self> {
        let mut parts = Vec::new();
        flatten(hir, &mut parts);
        let mut best: Option<Candidate> = None;
        for place in 0..parts.len().min(MAX_PLACES) {
            let start = vec![Beginning { sets: Vec::new(), is_open: true }];
            let beginnings = parts[place..].iter().fold(start, extend);
            let stop_cost = if place == 0 { STOP_COST } else { STOP_COST + LEAD_COST };
            for is_exact in [true, false] {
                let (offsets, cost) = choose_offsets(&beginnings, is_exact, stop_cost);
                if cost < best.as_ref().map_or(DFA_COST, |best| best.cost) {
                    best = Some(Candidate {
                        cost,
                        place,
                        beginnings: beginnings.clone(),
                        offsets,
                        is_exact,
                    });
                }
            }
        }
        let Candidate { place, beginnings, offsets, is_exact, .. } = best?;

        let union = |offset: usize| union(&beginnings, offset);
        let mut first = union(offsets[0]).circular_ranges();
        if first.len() > MAX_RANGES || union(offsets[0]) == ANY {
            first = vec![(0, 127), (128, 255)];
        }
        let lead = &parts[..place];
        let mut not_lead =
            (!lead.iter().fold(ByteSet::EMPTY, |all, part| all | alphabet(part))).ranges();
        not_lead.truncate(if lead.is_empty() { 0 } else { MAX_RANGES });
        let probes: Vec<Probe> =
            offsets.iter().map(|&offset| probe(&beginnings, offset, union(offset))).collect();
        let longest =
            lead.iter().filter_map(lengths).fold(0, |sum, (_, most)| most.saturating_add(sum));
        let tables = Prefilter::new(&probes, is_exact, Run::until(&first))
            .lead(Run::until(&not_lead), longest);
        Some(Self { tables, first, not_lead })
    }
}

/// Lists the parts that every match has in a row.
fn flatten(hir: &Hir, parts: &mut Vec<Hir>) {
    match hir.kind() {
        HirKind::Capture(_) | HirKind::Concat(_) => {
            hir.kind().subs().iter().for_each(|part| flatten(part, parts))
        }
        // A group that must repeat, like `([0-9]+\.){3}`, may hold the best landmark.
        HirKind::Repetition(repeat)
            if repeat.min > 0
                && !repeat.sub.kind().subs().is_empty()
                && parts.len() < MAX_PLACES =>
        {
            flatten(&repeat.sub, parts);
            let rest = regex_syntax::hir::Repetition {
                min: repeat.min - 1,
                max: repeat.max.map(|max| max - 1),
                ..repeat.clone()
            };
            parts.push(Hir::repetition(rest));
        }
        _ => parts.push(hir.clone()),
    }
}

/// The sets of bytes of each encoding in a class.
fn encodings(class: &Class) -> Vec<Vec<ByteSet>> {
    let class = match class {
        Class::Unicode(class) => class,
        Class::Bytes(class) => {
            return vec![vec![class.iter().fold(ByteSet::EMPTY, |all, range| {
                all | ByteSet::range(range.start(), range.end())
            })]];
        }
    };
    let mut by_length: Vec<Vec<ByteSet>> =
        (1..=4).map(|length| vec![ByteSet::EMPTY; length]).collect();
    for sequence in class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())) {
        for (set, range) in by_length[sequence.len() - 1].iter_mut().zip(sequence.as_slice()) {
            *set |= ByteSet::range(range.start, range.end);
        }
    }
    by_length.retain(|sets| !sets[0].is_empty());
    by_length
}

fn alphabet(hir: &Hir) -> ByteSet {
    let own: Vec<ByteSet> = match hir.kind() {
        HirKind::Literal(literal) => literal.0.iter().map(|&byte| ByteSet::single(byte)).collect(),
        HirKind::Class(class) => encodings(class).concat(),
        kind => kind.subs().iter().map(alphabet).collect(),
    };
    own.into_iter().fold(ByteSet::EMPTY, |all, set| all | set)
}

/// Each of `beginnings` followed by each way that `hir` can match.
fn extend(mut beginnings: Vec<Beginning>, hir: &Hir) -> Vec<Beginning> {
    let open: Vec<Beginning> = beginnings.extract_if(.., |beginning| beginning.is_open).collect();
    if open.is_empty() {
        return beginnings;
    }
    let mut append = |more: &[ByteSet]| {
        beginnings.extend(open.iter().map(|beginning| {
            let sets: Vec<ByteSet> =
                beginning.sets.iter().chain(more).copied().take(MAX_OFFSET).collect();
            Beginning { is_open: sets.len() < MAX_OFFSET, sets }
        }));
    };
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => append(&[]),
        HirKind::Literal(literal) => {
            append(&literal.0.iter().map(|&byte| ByteSet::single(byte)).collect::<Vec<ByteSet>>())
        }
        HirKind::Class(class) => encodings(class).iter().for_each(|sets| append(sets)),
        HirKind::Capture(_) | HirKind::Concat(_) => {
            beginnings.extend(hir.kind().subs().iter().fold(open, extend))
        }
        HirKind::Alternation(parts) => {
            for part in parts {
                beginnings.extend(extend(open.clone(), part));
                beginnings = merge(beginnings);
            }
        }
        HirKind::Repetition(repeat) => {
            // A few copies are followed. Nested repeats multiply them, so a group gets only one.
            let most = if repeat.sub.kind().subs().is_empty() { repeat.min.clamp(3, 8) } else { 1 };
            let (mut reached, copies) = (open, repeat.max.unwrap_or(u32::MAX).min(most));
            for copy in 0..copies {
                if copy >= repeat.min {
                    beginnings.extend(reached.clone());
                }
                reached = extend(reached, &repeat.sub);
            }
            let is_open = |beginning: &Beginning| beginning.is_open && repeat.max == Some(copies);
            beginnings.extend(
                reached
                    .into_iter()
                    .map(|beginning| Beginning { is_open: is_open(&beginning), ..beginning }),
            );
        }
    }
    merge(beginnings)
}

/// Joins the beginnings that are most alike until there are few enough.
fn merge(mut beginnings: Vec<Beginning>) -> Vec<Beginning> {
    beginnings.dedup();
    while beginnings.len() > MAX_ALTERNATIVES
        && let Some(last) = beginnings.pop()
    {
        let joined = |other: &Beginning| Beginning {
            sets: other.sets.iter().zip(&last.sets).map(|(&a, &b)| a | b).collect(),
            is_open: other.is_open && last.is_open && other.sets.len() == last.sets.len(),
        };
        let breadth = |beginning: &Beginning| {
            (0..4).map(|offset| beginning.at(offset).len()).product::<usize>()
        };
        if let Some(nearest) =
            beginnings.iter_mut().min_by_key(|other| breadth(&joined(other)) - breadth(other))
        {
            *nearest = joined(nearest);
        }
    }
    beginnings
}

fn union(beginnings: &[Beginning], offset: usize) -> ByteSet {
    beginnings.iter().fold(ByteSet::EMPTY, |all, beginning| all | beginning.at(offset))
}

/// The offsets to probe, and the cycles that a byte is then expected to cost.
fn choose_offsets(beginnings: &[Beginning], is_exact: bool, stop_cost: f64) -> (Vec<usize>, f64) {
    // Per alternative that the probes tell apart, and per offset, how often a byte passes.
    let per_offset = |set: &dyn Fn(usize) -> ByteSet| {
        (0..MAX_OFFSET).map(|offset| chance(set(offset))).collect()
    };
    let chances: Vec<Vec<f64>> = match is_exact {
        true => vec![per_offset(&|offset| masked(union(beginnings, offset)))],
        false => beginnings
            .iter()
            .map(|beginning| per_offset(&|offset| widened(beginning.at(offset))))
            .collect(),
    };
    let cost = |offsets: &[usize]| -> f64 {
        // Bytes of one word go together more often than chance would have it.
        let factor = |chances: &[f64], index: usize| {
            let distance =
                offsets[..index].iter().map(|other| other.abs_diff(offsets[index])).min();
            (chances[offsets[index]] * distance.map_or(1.0, |distance| 2.0 + 2.0 / distance as f64))
                .min(1.0)
        };
        let odds: f64 = chances
            .iter()
            .map(|chances| (0..offsets.len()).map(|index| factor(chances, index)).product::<f64>())
            .sum();
        odds * stop_cost + offsets.len() as f64 * if is_exact { EXACT_COST } else { NIBBLES_COST }
    };
    let mut chosen: Vec<usize> = Vec::new();
    while chosen.len() < MAX_PROBES {
        let unused = (0..MAX_OFFSET).filter(|offset| !chosen.contains(offset));
        let tries = unused.map(|offset| [&chosen[..], &[offset]].concat());
        match tries.min_by(|a, b| cost(a).total_cmp(&cost(b))) {
            Some(better) if chosen.is_empty() || cost(&better) < cost(&chosen) => chosen = better,
            _ => break,
        }
    }
    let cost = cost(&chosen);
    (chosen, cost)
}

/// The bytes that the test of `mask(set)` lets through.
fn masked(set: ByteSet) -> ByteSet {
    let (mask, value) = mask(set);
    match mask {
        0 => ANY,
        0xFF => set,
        _ => (0..=255)
            .filter(|byte| byte & mask == value)
            .fold(ByteSet::EMPTY, |all, byte| all | ByteSet::single(byte)),
    }
}

/// The bytes that a test of each nibble on its own lets through.
fn widened(set: ByteSet) -> ByteSet {
    if set.len() == 1 || set == ANY {
        return set;
    }
    let (low, high) = set
        .bytes()
        .fold((0u16, 0u16), |(low, high), byte| (low | 1 << (byte & 15), high | 1 << (byte >> 4)));
    (0..=255)
        .filter(|byte| low >> (byte & 15) & high >> (byte >> 4) & 1 != 0)
        .fold(ByteSet::EMPTY, |all, byte| all | ByteSet::single(byte))
}

/// A rough guess at how often a byte of prose, code or data is in `set`.
fn chance(set: ByteSet) -> f64 {
    let per_thousand = |byte: u8| match byte {
        b' ' => 150.0,
        b'e' | b't' => 65.0,
        b'a' | b'i' | b'n' | b'o' | b'r' | b's' => 45.0,
        b'c' | b'd' | b'l' | b'\n' => 25.0,
        b'f' | b'h' | b'm' | b'p' | b'u' | b',' | b'"' | b'0' | b'_' => 16.0,
        b'b' | b'g' | b'v' | b'w' | b'y' | b'.' | b'1' | b'(' | b')' | b':' | b';' | b'/'
        | b'*' | b'\t' => 8.0,
        b'k' | b'x' | b'2'..=b'9' | b'-' | b'=' | b'A' | b'E' | b'I' | b'S' | b'T' => 4.0,
        b'B'..=b'P' | b'R' | b'U' | b'\'' | b'<' | b'>' | b'[' | b']' | b'{' | b'}' | b'\r' => 2.0,
        b'!'..=b'~' | 0xC3 | 0xD0 | 0xE3 => 1.0,
        _ => 0.2,
    };
    if set == ANY { 1.0 } else { (set.bytes().map(per_thousand).sum::<f64>() / 1000.0).min(1.0) }
}

/// The bits that all bytes of `set` share, and their value.
fn mask(set: ByteSet) -> (u8, u8) {
    let first = set.first().unwrap_or(0);
    let free = set.bytes().fold(0, |free, byte| free | byte ^ first);
    (!free, first & !free)
}

fn probe(beginnings: &[Beginning], offset: usize, union: ByteSet) -> Probe {
    let mut nibbles = [[0; 16]; 2];
    for (bit, beginning) in beginnings.iter().enumerate() {
        for byte in beginning.at(offset).bytes() {
            nibbles[0][usize::from(byte & 15)] |= 1 << bit;
            nibbles[1][usize::from(byte >> 4)] |= 1 << bit;
        }
    }
    let (mask, value) = mask(union);
    Probe { offset, nibbles, mask, value }
}
