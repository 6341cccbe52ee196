//! Divides an alphabet into the classes of symbols that no set tells apart, so that a class such
//! as `\w` costs one column and not one for each character.
//!
//! The ends of all ranges cut the alphabet into intervals. Each set then moves the intervals that
//! it covers out of their class, into a new one.

use std::collections::HashMap;

use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::symbols::Symbols;

pub(crate) struct Partition {
    /// The classes, in the order of their first symbols.
    pub(crate) sets: Vec<Symbols>,
    /// The classes that make up each of the given sets.
    members: HashMap<Symbols, Vec<u32>>,
}

impl Partition {
    /// The classes of `all`, of which each of `sets` is a part.
    pub(crate) fn new(
        all: &Symbols,
        sets: impl Iterator<Item = Symbols>,
        limits: &Limits,
    ) -> Result<Self, Limit> {
        let mut members: HashMap<Symbols, Vec<u32>> = sets.map(|set| (set, Vec::new())).collect();
        let ranges = members.keys().chain([all]).flat_map(Symbols::ranges);
        let mut cuts: Vec<u32> = ranges.flat_map(|&(first, last)| [first, last + 1]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        let intervals = |set: &Symbols| -> Vec<usize> {
            let index = |symbol: u32| cuts.partition_point(|&cut| cut < symbol);
            set.ranges().iter().flat_map(|&(first, last)| index(first)..index(last + 1)).collect()
        };

        // The division that results does not depend on the order of the sets.
        let (mut class_of, mut count) = (vec![0usize; cuts.len()], 1);
        let mut budget = Budget::new(limits);
        for set in members.keys() {
            let (covered, mut moved) = (intervals(set), HashMap::new());
            budget.spend(2 * size_of_val(&covered[..]))?;
            for interval in covered {
                let fresh = count + moved.len();
                class_of[interval] = *moved.entry(class_of[interval]).or_insert(fresh);
            }
            count += moved.len();
        }

        let mut numbers = HashMap::new();
        let mut sets: Vec<Vec<(u32, u32)>> = Vec::new();
        for interval in intervals(all) {
            let number = *numbers.entry(class_of[interval]).or_insert(sets.len());
            sets.resize(numbers.len(), Vec::new());
            sets[number].push((cuts[interval], cuts[interval + 1] - 1));
            class_of[interval] = number;
        }
        for (set, classes) in &mut members {
            classes.extend(intervals(set).into_iter().map(|interval| class_of[interval] as u32));
            classes.sort_unstable();
            classes.dedup();
        }
        Ok(Self { sets: sets.into_iter().map(Symbols::new).collect(), members })
    }

    /// The classes that make up one of the given sets.
    pub(crate) fn within(&self, set: &Symbols) -> &[u32] {
        &self.members[set]
    }
}
