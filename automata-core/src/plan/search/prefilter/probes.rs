//! Chooses which bytes after a landmark vector instructions test, and how.

use super::LandmarksPlan;
use super::beginnings::{Beginning, MAX_LENGTH};
use super::odds::Odds;
use crate::plan::search::measures::ANY;
use crate::runtime::search::prefilter::Probes;
use crate::runtime::vector::{FEW_PROBES, MAX_PROBES, MAX_RANGES, Probe, Run, Test};
use crate::spec::byte_set::ByteSet;

/// A test of nibbles tells this many alternatives apart. Others share their bits.
pub(super) const BUCKETS: usize = 8;
/// With more beginnings than this, each bucket lets too much through.
const MAX_BEGINNINGS: usize = 96;
/// The thorough test is for text in which stops come this much more often than was guessed.
const SURPRISE: f64 = 50.0;

/// Each test, with the cycles that one probe costs for a byte.
const TESTS: [(Test, f64); 5] = [
    (Test::Equal, 0.016),
    (Test::Ascii, 0.02),
    (Test::Masked, 0.024),
    (Test::Low, 0.028),
    (Test::Nibbles, 0.07),
];

/// [`Probes`], and what they were made of.
#[derive(Clone, Debug)]
pub(crate) struct ProbesPlan {
    pub(crate) tables: Probes,
    /// The test, and how many probes it takes.
    pub(crate) quick: (Test, usize),
    pub(crate) thorough: Option<(Test, usize)>,
    /// The ranges of bytes that the first probe allows, or a few more.
    pub(crate) first: Vec<(u8, u8)>,
}

impl ProbesPlan {
    pub(crate) fn probes(&self) -> &[Probe] {
        &self.tables.all[..self.thorough.unwrap_or(self.quick).1]
    }
}

/// A set for each offset.
type Row = [ByteSet; MAX_LENGTH];

/// A test of some offsets.
struct Choice {
    test: Test,
    offsets: Vec<usize>,
    /// The cycles of the scan, and the stops, for a byte.
    scan_cost: f64,
    stops: f64,
}

/// The probes, the cycles that they cost for a byte, and how often they stop.
pub(super) fn choose(
    beginnings: &[Beginning],
    odds: &Odds,
    stop_cost: f64,
) -> Option<(LandmarksPlan, f64, f64)> {
    if beginnings.is_empty() || beginnings.len() > MAX_BEGINNINGS {
        return None;
    }
    let rows = buckets(beginnings, odds);
    let union = rows.iter().fold([ByteSet::EMPTY; MAX_LENGTH], |all, row| joined(&all, row));
    let chances = TESTS.map(|(test, _)| {
        let rows = if matches!(test, Test::Equal | Test::Masked) { &[union] } else { &rows[..] };
        rows.iter()
            .map(|row| row.map(|set| passing(set, test).map(|set| odds.of(set))))
            .collect::<Vec<Chances>>()
    });
    let best = |taken: &[usize], stop_cost: f64| {
        let choices = TESTS
            .iter()
            .zip(&chances)
            .filter_map(|(&test, chances)| extend(taken, test, chances, stop_cost));
        choices.min_by(|a, b| a.cost(stop_cost).total_cmp(&b.cost(stop_cost)))
    };
    let quick = best(&[], stop_cost)?;
    let thorough = best(&quick.offsets, SURPRISE * stop_cost)
        .filter(|thorough| 4.0 * thorough.stops < quick.stops);

    let offsets = &thorough.as_ref().unwrap_or(&quick).offsets;
    let probes: Vec<Probe> =
        offsets.iter().map(|&offset| probe(&rows, offset, union[offset])).collect();
    let mut first = union[offsets[0]].circular_ranges();
    if first.len() > MAX_RANGES || union[offsets[0]] == ANY {
        first = vec![(0, 127), (128, 255)];
    }
    let short = |choice: &Choice| (choice.test, choice.offsets.len());
    let (Choice { scan_cost, stops, .. }, quick, thorough) =
        (&quick, short(&quick), thorough.as_ref().map(short));
    let tables = Probes::new(&probes, quick.0, quick.1, Run::until(&first));
    let tables =
        thorough.into_iter().fold(tables, |tables, (test, count)| tables.thorough(test, count));
    Some((
        LandmarksPlan::Probes(ProbesPlan { tables, quick, thorough, first }.into()),
        *scan_cost,
        *stops,
    ))
}

fn joined(a: &Row, b: &Row) -> Row {
    std::array::from_fn(|offset| a[offset] | b[offset])
}

/// Deals the beginnings into buckets, the likeliest first, each to where it lets least more through.
fn buckets(beginnings: &[Beginning], odds: &Odds) -> Vec<Row> {
    /// Probes mostly fall within this many bytes.
    const NEAR: usize = 12;
    let stops = |row: &Row| odds.of_row(&row[..NEAR]);
    let rows =
        beginnings.iter().map(|beginning| std::array::from_fn(|offset| beginning.at(offset)));
    let mut rows: Vec<(f64, Row)> = rows.map(|row: Row| (stops(&row), row)).collect();
    rows.sort_by(|a, b| b.0.total_cmp(&a.0));
    let others = rows.split_off(rows.len().min(BUCKETS));
    for (_, row) in others {
        let tries =
            rows.iter().map(|(before, bucket)| (stops(&joined(bucket, &row)), before)).enumerate();
        if let Some((best, (after, _))) =
            tries.min_by(|(_, a), (_, b)| (a.0 - a.1).total_cmp(&(b.0 - b.1)))
        {
            rows[best] = (after, joined(&rows[best].1, &row));
        }
    }
    rows.into_iter().map(|(_, row)| row).collect()
}

/// Per offset, how often a byte passes, if the test can be used there.
type Chances = [Option<f64>; MAX_LENGTH];

impl Choice {
    fn new(offsets: Vec<usize>, (test, cost): (Test, f64), chances: &[Chances]) -> Option<Self> {
        // Bytes of one word go together more often than chance would have it, above all near ones.
        let independence = |index: usize| {
            let distance =
                offsets[..index].iter().map(|other| other.abs_diff(offsets[index])).min();
            distance.map_or(1.0, |distance| 0.88 - 0.16 / distance as f64)
        };
        let mut stops = vec![1.0; chances.len()];
        for (index, &offset) in offsets.iter().enumerate() {
            let independence = independence(index);
            for (stops, chances) in stops.iter_mut().zip(chances) {
                // Along a run of common bytes, one stop serves for many offsets.
                let spared = if index == 0 { chances[offset]?.min(0.75) } else { 0.0 };
                *stops *= chances[offset]?.powf(independence) * (1.0 - spared);
            }
        }
        // The last offsets of a short input are left to the engine.
        let reach = offsets.iter().max().map_or(0.0, |&reach| 1e-4 * reach as f64);
        Some(Self {
            test,
            scan_cost: cost * offsets.len() as f64 + reach,
            stops: stops.iter().sum(),
            offsets,
        })
    }

    fn cost(&self, stop_cost: f64) -> f64 {
        self.scan_cost + self.stops * stop_cost
    }
}

/// Adds the best offset to those `taken` for as long as that pays.
fn extend(
    taken: &[usize],
    test: (Test, f64),
    chances: &[Chances],
    stop_cost: f64,
) -> Option<Choice> {
    let mut best = Choice::new(taken.to_vec(), test, chances)?;
    let most = if matches!(test.0, Test::Masked | Test::Nibbles) { MAX_PROBES } else { FEW_PROBES };
    while best.offsets.len() < most {
        let unused = (0..MAX_LENGTH).filter(|offset| !best.offsets.contains(offset));
        let tries = unused.filter_map(|offset| {
            Choice::new([&best.offsets[..], &[offset]].concat(), test, chances)
        });
        match tries.min_by(|a, b| a.cost(stop_cost).total_cmp(&b.cost(stop_cost))) {
            Some(better)
                if best.offsets.is_empty() || better.cost(stop_cost) < best.cost(stop_cost) =>
            {
                best = better
            }
            _ => break,
        }
    }
    (1..=most).contains(&best.offsets.len()).then_some(best)
}

/// The bytes that a test for `set` lets through, unless it would stop some of the set.
fn passing(set: ByteSet, test: Test) -> Option<ByteSet> {
    let (low, high) = if set == ANY { (!0, !0) } else { nibbles(set) };
    match test {
        Test::Equal => (set.len() == 1).then_some(set),
        Test::Ascii => (high < 1 << 8).then(|| ByteSet::of_nibbles(low, 0xFF)),
        Test::Masked => {
            let (mask, value) = mask(set);
            let allowed = |mask: u8, value: u8| {
                (0..16)
                    .filter(|nibble| nibble & mask == value)
                    .fold(0, |all, nibble| all | 1 << nibble)
            };
            Some(ByteSet::of_nibbles(
                allowed(mask & 15, value & 15),
                allowed(mask >> 4, value >> 4),
            ))
        }
        Test::Low => Some(ByteSet::of_nibbles(low, !0)),
        Test::Nibbles => Some(ByteSet::of_nibbles(low, high)),
    }
}

/// A bit for each low nibble in a set, and one for each high nibble.
fn nibbles(set: ByteSet) -> (u16, u16) {
    let words = set.words();
    let row = |high: usize| (words[high / 4] >> (16 * (high % 4))) as u16;
    (0..16).fold((0, 0), |(lows, highs), high| {
        (lows | row(high), highs | u16::from(row(high) != 0) << high)
    })
}

/// The bits that all bytes of `set` share, and their value.
fn mask(set: ByteSet) -> (u8, u8) {
    let (first, (low, high)) = (set.first().unwrap_or(0), nibbles(set));
    let free = |present: u16, first: u8| {
        (0..16)
            .filter(|nibble| present >> nibble & 1 != 0)
            .fold(0, |free, nibble| free | nibble ^ first)
    };
    let free = free(high, first >> 4) << 4 | free(low, first & 15);
    (!free, first & !free)
}

fn probe(rows: &[Row], offset: usize, union: ByteSet) -> Probe {
    let mut tables = [[0; 16]; 2];
    for (bit, row) in rows.iter().enumerate() {
        let (low, high) = nibbles(row[offset]);
        for (table, present) in tables.iter_mut().zip([low, high]) {
            (0..16).for_each(|nibble| table[nibble] |= ((present >> nibble & 1) as u8) << bit);
        }
    }
    let (mask, value) = mask(union);
    Probe { offset, nibbles: tables, mask, value }
}
