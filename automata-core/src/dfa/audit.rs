//! Finds rules that can never win.

use std::collections::HashSet;

use super::subset::{Loss, Matches, Subsets};
use super::{Dfa, DfaId};
use crate::alphabet::Alphabet;
use crate::report::diagnostic::{Diagnostic, Span, quoted};
use crate::spec::byte_set::ByteSet;
use crate::spec::{Rule, Spec};

pub(crate) fn never_winners(
    spec: &Spec,
    alphabet: &Alphabet,
    subsets: &Subsets,
    is_derived: bool,
) -> Vec<Diagnostic> {
    // An included rule has a copy for each mode, of which one must win.
    let winners = subsets
        .dfa
        .states
        .iter()
        .flat_map(|state| [state.label.best, state.label.at_end])
        .flatten();
    let mut wins = vec![false; spec.rules.len()];
    winners.for_each(|winner| wins[winner.rule as usize] = true);
    let rules = spec.rules.iter().enumerate().filter(|(_, rule)| !spec.is_hidden(rule));
    let mut settled: HashSet<&Span> =
        rules.clone().filter(|&(id, _)| wins[id]).map(|(_, rule)| &rule.span).collect();
    let losers = rules.filter(|(_, rule)| settled.insert(&rule.span));
    let mut parents = None;
    let explain = |(id, rule): (usize, &Rule)| match subsets.losses[id] {
        Some(loss) => beaten(
            spec,
            alphabet,
            rule,
            loss,
            is_derived,
            parents.get_or_insert_with(|| find_parents(&subsets.dfa)),
        ),
        None => Diagnostic::new(
            rule.span.clone(),
            format!("{} can never win: it matches nothing", rule.label),
        )
        .help("look for an empty class, or an assertion that cannot hold"),
    };
    losers.map(explain).collect()
}

fn beaten(
    spec: &Spec,
    alphabet: &Alphabet,
    rule: &Rule,
    loss: Loss,
    is_derived: bool,
    parents: &[Option<(DfaId, ByteSet)>],
) -> Diagnostic {
    let path =
        std::iter::successors(parents[loss.state as usize], |&(state, _)| parents[state as usize]);
    let mut path: Vec<ByteSet> = path.map(|(_, symbols)| symbols).collect();
    path.reverse();
    let example = alphabet.example(&path);
    let winner = spec.rule(loss.to.rule);
    let is_namesake = winner.label == rule.label && rule.label.starts_with('`');
    let name = if is_namesake { "another rule of that name".into() } else { winner.mention() };
    let message = format!("{} can never win: {name} beats it on {}", rule.label, quoted(&example));
    let help = if winner.rank.explicit || rule.rank.explicit {
        "give this rule a higher `priority`, or remove it"
    } else if is_derived && winner.label.starts_with("this ") && !rule.label.starts_with("this ") {
        "the rules of `#[tokens(…)]` come before all variants: give this rule a higher `priority`, or remove it"
    } else if winner.rank.literal && !rule.rank.literal {
        "at equal length a literal beats a pattern: make this rule an earlier literal, or remove it"
    } else {
        "at equal length the earlier rule wins: move this rule up, or remove it"
    };
    Diagnostic::new(rule.span.clone(), message)
        .related(winner.span.clone(), "this rule wins")
        .help(help)
}

/// Per state, the state and the edge before it on a shortest path from a start.
fn find_parents(dfa: &Dfa<Matches>) -> Vec<Option<(DfaId, ByteSet)>> {
    let mut parents = vec![None; dfa.states.len()];
    let last_start = dfa.starts.iter().flatten().copied().max().unwrap_or(0);
    for (source, state) in (0..).zip(&dfa.states) {
        for &(bytes, target) in state.edges.iter().filter(|edge| edge.1 > last_start) {
            parents[target as usize].get_or_insert((source, bytes));
        }
    }
    parents
}
