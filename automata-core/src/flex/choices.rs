//! The DFA that `REJECT` reads: its states list every rule that matches, not only the best.
//!
//! It is separate from the one that finds tokens, so that one keeps its keyword hash and its runs.

use std::collections::HashMap;

use crate::dfa::subset::Matches;
use crate::dfa::{Dfa, State, hopcroft};
use crate::plan::compact::{CompactPlan, Row};
use crate::spec::{RuleId, Spec};

/// States and rules count from 1.
pub(super) struct Choices {
    pub(super) transitions: CompactPlan,
    /// Per mode.
    pub(super) starts: Vec<usize>,
    /// Lists of rules, the best first, each ended by 0.
    pub(super) lists: Vec<usize>,
    /// Per state, where its list starts.
    pub(super) firsts: Vec<usize>,
    /// Per rule, its outcome in the lexer's plan.
    pub(super) outcomes: Vec<usize>,
}

/// The minimal DFA of the visible modes that keeps all the rules that match.
pub(super) fn all_matches(spec: &Spec, dfa: &Dfa<Matches>) -> Dfa<Vec<RuleId>> {
    let mut labelled = dfa.clone().relabel(|matches| {
        let mut rules = matches.runners_up;
        rules.extend(matches.best.map(|best| best.rule));
        rules.sort_unstable();
        rules
    });
    labelled.starts.truncate(spec.modes.len());
    hopcroft::minimize(&labelled)
}

impl Choices {
    pub(super) fn new(dfa: &Dfa<Vec<RuleId>>, outcomes: Vec<usize>) -> Self {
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
            outcomes,
        }
    }
}
