//! Fills the table that `runtime/search/grams.rs` describes.

use std::collections::BTreeMap;

use super::LandmarksPlan;
use super::beginnings::Beginning;
use super::odds::Odds;
use crate::runtime::search::grams::{HASHES, KEPT_BITS, PLACES, TABLE_BYTES, hash};
use crate::spec::byte_set::ByteSet;

const BUCKETS: usize = 8;
/// The cycles that the scan costs for a byte.
const SCAN_COST: f64 = 2.0;

/// The tests of one bucket overlap, so each counts for less than it would alone.
const INDEPENDENCE: f64 = 0.7;

/// A beginning as the scan sees it.
struct Member {
    sets: [ByteSet; PLACES + 2],
    /// How often it is expected in text.
    chance: f64,
}

/// Some members, and a bit for each place at which all of them allow few enough grams to list.
type Bucket = (u8, Vec<Member>);

/// The table, the cycles that it costs for a byte, and how often it stops.
pub(super) fn build(beginnings: &[Beginning], odds: &Odds) -> (LandmarksPlan, f64, f64) {
    let (mut words, mut stops) = (vec![!0u64; HASHES + 256], 0.0);
    let buckets = buckets(beginnings, odds);
    for (bucket, (places, members)) in buckets.iter().enumerate() {
        // How often other text passes, since its grams hash as those of some member do.
        let mut accidents = 1.0;
        for place in 0..PLACES {
            let (bit, mut allowed) = (1 << (8 * place + bucket), 0);
            let bytes = members.iter().fold(ByteSet::EMPTY, |all, member| all | member.sets[place]);
            bytes.bytes().for_each(|byte| words[HASHES + usize::from(byte)] &= !bit);
            accidents *= odds.of(bytes).powf(INDEPENDENCE);
            if places >> place & 1 == 0 {
                words[..HASHES].iter_mut().for_each(|word| *word &= !bit);
                continue;
            }
            for gram in members.iter().flat_map(|member| member.grams(place)) {
                allowed += usize::from(words[gram] & bit != 0);
                words[gram] &= !bit;
            }
            accidents *= (allowed as f64 / HASHES as f64).powf(INDEPENDENCE);
        }
        stops += accidents + members.iter().map(|member| member.chance).sum::<f64>();
    }
    let mut table = Box::new([0; TABLE_BYTES]);
    table
        .as_chunks_mut()
        .0
        .iter_mut()
        .zip(words)
        .for_each(|(bytes, word)| *bytes = word.to_le_bytes());
    (LandmarksPlan::Grams(table), SCAN_COST, stops)
}

impl Member {
    fn gram_count(&self, place: usize) -> usize {
        self.sets[place..][..3].iter().map(|&set| kept_values(set).count_ones() as usize).product()
    }

    /// The hashes of the grams that it allows at a place.
    fn grams(&self, place: usize) -> impl Iterator<Item = usize> {
        let each = move |offset: usize| {
            let rest = |&values: &u32| Some(values & values.wrapping_sub(1));
            std::iter::successors(Some(kept_values(self.sets[place + offset])), rest)
                .take_while(|&values| values != 0)
                .map(|values| values.trailing_zeros() as u8)
        };
        each(0)
            .flat_map(move |a| each(1).flat_map(move |b| each(2).map(move |c| hash([a, b, c, 0]))))
    }
}

/// A bit for each value that the kept bits of a set's bytes have.
fn kept_values(set: ByteSet) -> u32 {
    const _: () = assert!(KEPT_BITS == 31);
    set.words().into_iter().fold(0, |all, word| all | word as u32 | (word >> 32) as u32)
}

/// A place is of use to a bucket only if it is to all members. So those that have the same places go
/// together, which for literals means those of one length.
fn buckets(beginnings: &[Beginning], odds: &Odds) -> Vec<Bucket> {
    let most_grams = (4 * HASHES / beginnings.len()).clamp(1, HASHES / 16);
    let mut by_places: BTreeMap<u8, Vec<Member>> = BTreeMap::new();
    for beginning in beginnings {
        let sets = std::array::from_fn(|offset| beginning.at(offset));
        let member = Member { sets, chance: odds.of_row(beginning.nearest()) };
        let places = (0..PLACES).filter(|&place| {
            member.gram_count(place) <= if place == 0 { most_grams.max(32) } else { most_grams }
        });
        by_places.entry(places.fold(0, |all, place| all | 1 << place)).or_default().push(member);
    }
    let mut buckets: Vec<Bucket> = by_places.into_iter().collect();
    while buckets.len() > BUCKETS {
        let pairs =
            (0..buckets.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
        let weakness = |places: u8| 0.25f64.powi(places.count_ones() as i32);
        let loss = |&(a, b): &(usize, usize)| {
            let both = weakness(buckets[a].0 & buckets[b].0);
            [a, b]
                .iter()
                .map(|&one| (both - weakness(buckets[one].0)) * buckets[one].1.len() as f64)
                .sum::<f64>()
        };
        let Some((earlier, later)) = pairs.min_by(|a, b| loss(a).total_cmp(&loss(b))) else {
            break;
        };
        let (places, members) = buckets.remove(later);
        buckets[earlier].0 &= places;
        buckets[earlier].1.extend(members);
    }
    while buckets.len() < BUCKETS
        && let Some((places, members)) = buckets.iter_mut().max_by_key(|bucket| bucket.1.len())
    {
        let half = (*places, members.split_off(members.len() / 2));
        buckets.push(half);
    }
    buckets.retain(|bucket| !bucket.1.is_empty());
    buckets
}
