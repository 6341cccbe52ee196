//! The DFA that `REJECT` reads: its states list every rule that matches, not only the best.
//!
//! It is separate from the one that finds tokens, so that one keeps its keyword hash and its runs.

use std::collections::HashMap;

use super::compact::{CompactPlan, Row};
use crate::dfa::subset::Matches;
use crate::dfa::{Dfa, State, hopcroft};
use crate::spec::{RuleId, Spec};

/// States and rules count from 1.
pub(crate) struct Choices {
    pub(crate) transitions: CompactPlan,
    /// Per mode.
    pub(crate) starts: Vec<usize>,
    /// Lists of rules, the best first, each ended by 0.
    pub(crate) lists: Vec<usize>,
    /// Per state, where its list starts.
    pub(crate) firsts: Vec<usize>,
}

/// The minimal DFA of the visible modes that keeps all the rules that match.
pub(crate) fn all_matches(spec: &Spec, dfa: &Dfa<Matches>) -> Dfa<Vec<RuleId>> {
    let mut labelled = dfa.relabel(|matches| {
        let mut rules = matches.runners_up.clone();
        rules.extend(matches.best.map(|best| best.rule));
        rules.sort_unstable();
        rules
    });
    labelled.starts.truncate(spec.modes.len());
    hopcroft::minimize(&labelled)
}

impl Choices {
    pub(crate) fn new(dfa: &Dfa<Vec<RuleId>>) -> Self {
        let row = |state: &State<_>| -> Row {
            state.edges.iter().map(|&(bytes, target)| (bytes, target + 1)).collect()
        };
        let rows: Vec<Row> = dfa.states.iter().map(row).collect();
        let (mut lists, mut known) = (Vec::new(), HashMap::new());
        let firsts = dfa.states.iter().map(|State { label, .. }| {
            *known.entry(label).or_insert_with(|| {
                let first = lists.len();
                lists.extend(label.iter().map(|&rule| rule as usize + 1).chain([0]));
                first
            })
        });
        Self {
            firsts: firsts.collect(),
            transitions: CompactPlan::all(&rows, &dfa.classes()).swap_remove(0),
            starts: dfa.starts.iter().map(|starts| starts[0] as usize + 1).collect(),
            lists,
        }
    }
}
