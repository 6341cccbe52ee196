//! Finds a lexer's operators, and sorts the pairs of signs in them into buckets.

use super::proof::{NARROW, Prover, letters};
use crate::dfa::DfaId;
use crate::plan::lexer::keywords::Key;
use crate::runtime::vector::Pairs;
use crate::spec::byte_set::ByteSet;

const BUCKETS: usize = 8;
const MAX_PAIRS: usize = 64;

/// A few short tokens that start with `first`, which has led to `state`, and go on with bytes of `body`.
pub(super) fn short_tokens(prover: Prover<'_>, first: u8, state: DfaId, body: ByteSet) -> Vec<Key> {
    /// Longer ones would take a second word for every key.
    const LONGEST: usize = 8;
    const MAX_TEXTS: usize = 24;
    const MAX_CHOICES: usize = 4;
    let mut texts = vec![(Key::of(first), vec![state])];
    let mut next = 0;
    while let Some((key, path)) = texts.get(next).filter(|text| text.1.len() < LONGEST).cloned() {
        for (bytes, target) in prover.edges(path[path.len() - 1], body) {
            let is_narrow = bytes.len() <= MAX_CHOICES
                && (prover.live(target) & ByteSet::ASCII).len() <= NARROW;
            if is_narrow && !path.contains(&target) && texts.len() < MAX_TEXTS {
                let longer = |letter: Key| {
                    (key.clone().followed_by(&letter), [&path[..], &[target]].concat())
                };
                texts.extend(letters(bytes).map(longer));
            }
        }
        next += 1;
    }
    let is_token =
        |(_, path): &(Key, Vec<DfaId>)| prover.is_whole(prover.outcome(path[path.len() - 1]));
    texts.into_iter().filter(is_token).map(|text| text.0).collect()
}

/// The low and the high nibbles of a pair's first byte, and then those of its second.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Bucket([u16; 4]);

impl Bucket {
    fn of(first: u8, second: u8) -> Self {
        Self([first & 15, first >> 4, second & 15, second >> 4].map(|nibble| 1 << nibble))
    }

    fn with(self, Self([a, b, c, d]): Self) -> Self {
        Self([self.0[0] | a, self.0[1] | b, self.0[2] | c, self.0[3] | d])
    }
}

/// Buckets that glue the bytes of each of `keys`, and few other pairs of `signs`.
pub(super) fn buckets<'a>(keys: impl Iterator<Item = &'a Key>, signs: ByteSet) -> Option<Pairs> {
    let mut buckets: Vec<Bucket> = Vec::new();
    for key in keys {
        let spelled = |flip: u8| move |at: usize| key.bytes[at] ^ !key.cares[at] & flip;
        for at in 1..key.bytes.len() {
            let [one, other] =
                [0, 0xFF].map(spelled).map(|byte| Bucket::of(byte(at - 1), byte(at)));
            let bucket = one.with(other);
            buckets.extend(
                (!buckets.contains(&bucket) && buckets.len() < MAX_PAIRS).then_some(bucket),
            );
        }
    }
    // These often stand next to another token, with no space between.
    let close =
        b"()[]{},;.\n".iter().fold(ByteSet::EMPTY, |all, &byte| all | ByteSet::single(byte))
            & signs;
    let weight = |bytes: ByteSet| ((bytes & signs).len() + 8 * (bytes & close).len()) as isize;
    let cost = |Bucket([a, b, c, d]): Bucket| match ByteSet::of_nibbles(c, d) {
        // Zeros pad a key. Of nine buckets, some two can always merge without that byte.
        second if second.contains(0) => isize::MAX / 2,
        second => weight(ByteSet::of_nibbles(a, b)) * weight(second),
    };
    let waste = |one: Bucket, other: Bucket| cost(one.with(other)) - cost(one) - cost(other);
    let mut wastes: Vec<Vec<isize>> = Vec::new();
    if buckets.len() > BUCKETS {
        wastes.extend(
            (0..buckets.len()).map(|one| {
                buckets[..one].iter().map(|&other| waste(buckets[one], other)).collect()
            }),
        );
    }
    while buckets.len() > BUCKETS {
        let mut best = (1, 0);
        for (one, row) in wastes.iter().enumerate() {
            for (other, &waste) in row.iter().enumerate() {
                best = if waste < wastes[best.0][best.1] { (one, other) } else { best };
            }
        }
        let merged = buckets[best.0].with(buckets[best.1]);
        for gone in [best.0, best.1] {
            buckets.remove(gone);
            wastes.remove(gone);
            wastes[gone..].iter_mut().for_each(|row| _ = row.remove(gone));
        }
        wastes.push(buckets.iter().map(|&other| waste(merged, other)).collect());
        buckets.push(merged);
    }
    let allowing = |part: usize, nibble: usize| {
        buckets
            .iter()
            .rev()
            .fold(0, |bits, bucket| bits << 1 | (bucket.0[part] >> nibble & 1) as u8)
    };
    (!buckets.is_empty())
        .then(|| std::array::from_fn(|part| std::array::from_fn(|nibble| allowing(part, nibble))))
}

/// The bytes that the buckets glue to `first`.
pub(super) fn glued_to([a, b, c, d]: &Pairs, first: u8) -> ByteSet {
    let buckets = a[usize::from(first & 15)] & b[usize::from(first >> 4)];
    let nibbles = |table: &[u8; 16], bit: u8| {
        table.iter().rev().fold(0, |all, bits| all << 1 | u16::from(bits >> bit & 1))
    };
    let seconds = (0..8)
        .filter(|bit| buckets >> bit & 1 != 0)
        .map(|bit| ByteSet::of_nibbles(nibbles(c, bit), nibbles(d, bit)));
    seconds.fold(ByteSet::EMPTY, |all, bytes| all | bytes)
}
