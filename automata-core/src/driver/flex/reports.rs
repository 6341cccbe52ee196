//! What `-b`, `-p`, `-s` and `-v` have to say.

use crate::alphabet::Alphabet;
use crate::dfa::Dfa;
use crate::dfa::subset::Matches;
use crate::emit::flex::CompiledScanner;
use crate::report::diagnostic::{Diagnostic, quoted};
use crate::spec::{Lookahead, Spec};

/// The most bytes of an example.
const LONGEST: usize = 60;

/// The states from which a scan may have to go back to an earlier match, each with an input that
/// leads to it. Builds count on there being one line if there are none.
pub(super) fn backup(spec: &Spec, dfa: &Dfa<Matches>) -> String {
    let mut examples: Vec<Option<(usize, Vec<u8>)>> = vec![None; dfa.states.len()];
    for (mode, starts) in dfa.starts[..spec.modes.len()].iter().enumerate() {
        examples[starts[0] as usize] = Some((mode, Vec::new()));
    }
    let mut lines = Vec::new();
    // States are numbered breadth first, so each has its example before its turn.
    for (id, state) in dfa.states.iter().enumerate() {
        let Some((mode, text)) = examples[id].clone() else { continue };
        if state.label.best.is_none() && !text.is_empty() {
            let (name, more) = (&spec.modes[mode], if text.len() < LONGEST { "" } else { "…" });
            lines.push(format!(
                "In {name}, no rule matches {}{more}, but one may with more.\n",
                quoted(&text)
            ));
        }
        for &(bytes, target) in &state.edges {
            let longer =
                text.iter().copied().chain(Alphabet::Bytes.example(&[bytes])).take(LONGEST);
            examples[target as usize].get_or_insert_with(|| (mode, longer.collect()));
        }
    }
    match lines.len() {
        0 => "No backing up.\n".into(),
        count => format!("{}{count} backing up (non-accepting) states.\n", lines.concat()),
    }
}

/// A warning if some byte is matched by the default rule alone.
pub(super) fn unmatched(spec: &Spec, dfa: &Dfa<Matches>) -> Option<Diagnostic> {
    let is_default = |state: u32| {
        dfa.state(state).label.best.is_some_and(|best| best.rule as usize + 1 == spec.kinds.len())
    };
    spec.modes.iter().zip(&dfa.starts).find_map(|(name, starts)| {
        let &(bytes, _) = dfa.state(starts[0]).edges.iter().find(|edge| is_default(edge.1))?;
        let example = quoted(&Alphabet::Bytes.example(&[bytes]));
        let message = format!("there is no default rule, and in {name} no rule matches {example}");
        Some(
            Diagnostic::whole(message)
                .help("the scanner stops there: add a rule such as `<*>.|\\n`"),
        )
    })
}

/// What makes the scanner slower than it could be. At `level` 2, small costs count too.
pub(super) fn performance(whole: &CompiledScanner, level: usize) -> Vec<Diagnostic> {
    let rules = whole.compiled.spec.iter().flat_map(|spec| &spec.rules);
    let splits = rules.filter(|rule| level > 0 && matches!(rule.ahead, Lookahead::Split { .. }));
    let message = "both the token and its trailing context vary in length, so they are read twice";
    let mut notes: Vec<Diagnostic> =
        splits.map(|rule| Diagnostic::new(rule.span.clone(), message)).collect();
    let costs = [
        (1, whole.facts.rejects, "a token whose action has `REJECT` is read twice"),
        (2, whole.facts.has_more, "`yymore` adds a little work to every token"),
        (2, whole.facts.has_anchors, "`^` adds a little work to every token"),
        (2, whole.scanner.settings.array, "`%array` copies every token"),
    ];
    let applying = costs.into_iter().filter(|&(least, applies, _)| applies && level >= least);
    notes.extend(applying.map(|(_, _, message)| Diagnostic::whole(message)));
    notes
}

/// The figures of `automata stats`.
pub(super) fn statistics(whole: &CompiledScanner) -> String {
    let counts = [
        ("rules", whole.scanner.rules.len()),
        ("start conditions", whole.scanner.conditions.len()),
    ];
    let figures = counts.map(|(name, count)| (name.into(), count)).into_iter();
    figures
        .chain(whole.compiled.stats(None))
        .map(|(name, value)| format!("{name}: {value}\n"))
        .collect()
}
