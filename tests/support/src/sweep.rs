//! How much of a long list of cases a test takes.
//!
//! Plain `cargo test` takes a sample, so that it is quick. `AUTOMATA_SWEEP=1`, which `.ci/run` sets, takes all.

use std::ops::Range;

pub fn is_full() -> bool {
    std::env::var_os("AUTOMATA_SWEEP").is_some()
}

/// Every `nth` item, or in a full sweep all.
pub fn sample<T>(items: impl IntoIterator<Item = T>, nth: usize) -> Vec<T> {
    items.into_iter().step_by(if is_full() { 1 } else { nth }).collect()
}

/// A twentieth of `full` seeds, or in a full sweep all. `AUTOMATA_SEEDS` gives another count.
pub fn seeds(full: u64) -> Range<u64> {
    let usual = if is_full() { full } else { full / 20 };
    0..std::env::var("AUTOMATA_SEEDS").map_or(usual, |count| count.parse().unwrap())
}
