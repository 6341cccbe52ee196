//! A rough guess at how often each byte comes in the text that a pattern is meant for.
//!
//! That is prose, code or data in ASCII, unless the pattern names other characters. Then it is text in
//! their script, where the few bytes that start a character are the commonest of all, and only its last
//! byte is rare.

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::spec::byte_set::ByteSet;

/// The lower-case letters of Russian, the commonest first.
const RUSSIAN: &str = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";

pub(super) struct Odds {
    /// Per byte, the chance of a lesser one. One more ends the last.
    below: [f64; 257],
}

fn per_thousand(byte: u8) -> f64 {
    match byte {
        b' ' => 150.0,
        b'e' | b't' => 65.0,
        b'a' | b'i' | b'n' | b'o' | b'r' | b's' => 45.0,
        b'c' | b'd' | b'h' | b'l' | b'\n' => 25.0,
        b'f' | b'm' | b'p' | b'u' | b',' | b'"' | b'0' | b'_' => 16.0,
        b'b' | b'g' | b'v' | b'w' | b'y' | b'.' | b'1' | b'(' | b')' | b':' | b';' | b'/'
        | b'*' | b'\t' => 8.0,
        b'k' | b'x' | b'2'..=b'9' | b'-' | b'=' | b'A' | b'E' | b'I' | b'S' | b'T' => 4.0,
        b'B'..=b'P' | b'R' | b'U' | b'\'' | b'<' | b'>' | b'[' | b']' | b'{' | b'}' | b'\r' => 2.0,
        b'!'..=b'~' => 1.0,
        _ => 0.1,
    }
}

/// Calls `visit` with characters beyond ASCII that the pattern cannot do without where it has them.
fn foreign(hir: &Hir, visit: &mut impl FnMut(char)) {
    match hir.kind() {
        HirKind::Literal(literal) if !literal.0.is_ascii() => literal
            .0
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars())
            .filter(|c| !c.is_ascii())
            .for_each(visit),
        HirKind::Class(Class::Unicode(class))
            if class.iter().next().is_some_and(|range| !range.start().is_ascii()) =>
        {
            // Of the planes beyond the first, most are rare even in their own languages.
            let ranges = class.iter().filter(|range| range.start() <= '\u{FFFF}');
            let widest = ranges.max_by_key(|range| range.len());
            widest.into_iter().flat_map(|range| [range.start(), range.end()]).for_each(visit)
        }
        kind => kind.subs().iter().for_each(|part| foreign(part, visit)),
    }
}

impl Odds {
    pub(super) fn for_pattern(hir: &Hir) -> Self {
        let mut weights: [f64; 256] = std::array::from_fn(|byte| per_thousand(byte as u8));
        let mut blocks = std::collections::BTreeSet::new();
        foreign(hir, &mut |c| blocks.extend([u32::from(c) & !63]));
        let mut raise = |bytes: std::ops::RangeInclusive<u8>, weight: f64| {
            bytes.for_each(|byte| {
                weights[usize::from(byte)] = weights[usize::from(byte)].max(weight)
            });
        };
        for c in blocks.into_iter().filter_map(char::from_u32) {
            match *c.encode_utf8(&mut [0; 4]).as_bytes() {
                [0xD0 | 0xD1, _] => {
                    raise(0xD0..=0xD1, 400.0);
                    raise(0x80..=0xBF, 2.0);
                    for (rank, letter) in (0..).zip(RUSSIAN.as_bytes().chunks(2)) {
                        raise(letter[1]..=letter[1], 90.0 * 0.9f64.powi(rank));
                    }
                    continue;
                }
                [lead @ ..0xCE, _] | [lead @ (0xE2 | 0xEF..), ..] => raise(lead..=lead, 30.0),
                [0xE4..=0xED, ..] => raise(0xE3..=0xED, 70.0),
                [lead, _] => raise(lead..=lead, 400.0),
                [lead, second, ..] => {
                    [lead, second].into_iter().for_each(|byte| raise(byte..=byte, 300.0))
                }
                _ => {}
            }
            raise(0x80..=0xBF, if c < '\u{380}' { 3.0 } else { 20.0 });
        }
        let (total, mut below): (f64, _) = (weights.iter().sum(), [0.0; 257]);
        (0..256).for_each(|byte| below[byte + 1] = below[byte] + weights[byte] / total);
        Self { below }
    }

    /// The chance that a byte is in `set`.
    pub(super) fn of(&self, set: ByteSet) -> f64 {
        let range = |(first, last): (u8, u8)| {
            self.below[usize::from(last) + 1] - self.below[usize::from(first)]
        };
        set.ranges().into_iter().map(range).sum()
    }

    /// The chance that the rarest few of some bytes in a row are in their sets.
    pub(super) fn of_row(&self, sets: &[ByteSet]) -> f64 {
        /// Bytes of one word go together this much more often than chance would have it.
        const KINSHIP: f64 = 3.0;
        let mut chances: Vec<f64> = sets.iter().map(|&set| self.of(set)).collect();
        chances.sort_by(f64::total_cmp);
        let others: f64 =
            chances.iter().take(5).skip(1).map(|chance| (chance * KINSHIP).min(1.0)).product();
        chances.first().map_or(1.0, |rarest| rarest * others)
    }
}
