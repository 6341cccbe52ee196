//! Finds the rules that make a machine large, by compiling each on its own.

use std::collections::HashSet;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};

use super::passes::Automata;
use crate::alphabet::Alphabet;
use crate::alphabet::survey::{Survey, is_intricate};
use crate::dfa::{Dfa, hopcroft};
use crate::plan::compiled::Compiled;
use crate::plan::lexer::guard::keep_endless;
use crate::report::limits::Limits;
use crate::spec::symbols::Symbols;
use crate::spec::{FixedLength, Lookahead, Rule, Spec};

/// How many rules are named.
const COSTLIEST: usize = 3;

/// What one rule would cost on its own.
pub(super) struct Cost<'a> {
    pub(super) rule: &'a Rule,
    pub(super) states: usize,
    /// The bytes of the decoder, if they are put down to this rule.
    decoder: Option<usize>,
    /// What to write, if a Unicode class accounts for much of the tables.
    pub(super) advice: Option<String>,
}

impl Cost<'_> {
    pub(super) fn summary(&self) -> String {
        let decoder =
            self.decoder.map_or(String::new(), |bytes| format!(", and a decoder of {bytes} bytes"));
        format!("{} takes {} states on its own{decoder}", self.rule.mention(), self.states)
    }
}

/// The minimal DFA of `hir`, which stands for `rule`. A label says whether a state matches, before
/// the end of the input and at it.
fn alone(
    spec: &Spec,
    alphabet: &Alphabet,
    rule: &Rule,
    hir: Hir,
    limits: &Limits,
) -> Option<Dfa<(bool, bool)>> {
    let spec = Spec::matcher(
        Rule { lazy: rule.lazy, ..Rule::only(String::new(), 0..0, hir, 0) },
        spec.encoding,
    );
    let dfa = Automata::over(alphabet.clone(), &spec, limits).ok()?.subsets.dfa;
    Some(hopcroft::minimize(
        &dfa.relabel(|matches| (matches.best.is_some(), matches.at_end.is_some())),
    ))
}

fn patterns(spec: &Spec) -> impl Iterator<Item = &Rule> {
    let mut places = HashSet::new();
    spec.rules.iter().filter(move |rule| {
        places.insert(rule.span.clone())
            && !(spec.is_hidden(rule)
                || rule.rank.literal && matches!(rule.ahead, Lookahead::Anything))
    })
}

/// A rule's pattern and its `followed_by`.
fn whole(rule: &Rule) -> Hir {
    match &rule.ahead {
        Lookahead::Fixed { tail, .. } | Lookahead::Split { tail, .. } => {
            Hir::concat(vec![rule.hir.clone(), tail.clone()])
        }
        _ => rule.hir.clone(),
    }
}

/// The rules that cost most, the worst first.
pub(super) fn costliest<'a>(compiled: &'a Compiled, limits: &Limits) -> Vec<Cost<'a>> {
    let Some(spec) = &compiled.spec else { return Vec::new() };
    let decoder = compiled.decoder.as_ref().map(|decoder| decoder.size());
    limits.with_stack(|| {
        let Ok(alphabet) = Alphabet::new(&Survey::of(spec), limits) else { return Vec::new() };
        let states =
            |rule: &Rule, hir: Hir| Some(alone(spec, &alphabet, rule, hir, limits)?.states.len());
        let cost = |rule: &'a Rule| {
            Some(Cost { states: states(rule, whole(rule))?, rule, decoder: None, advice: None })
        };
        let mut costs: Vec<Cost<'_>> = patterns(spec).filter_map(cost).collect();
        costs.sort_by_key(|cost| std::cmp::Reverse(cost.states));
        for cost in costs.iter_mut().take(COSTLIEST) {
            let (ascii, class) = without_unicode(cost.rule);
            let fewer = class
                .and_then(|_| states(cost.rule, ascii))
                .filter(|&fewer| 2 * fewer < cost.states);
            cost.advice = class.zip(fewer).map(|(class, fewer)| {
                format!("the cause is {}: that takes {fewer}", instead_of(class))
            });
        }
        // All rules share the classes of characters, so only the simplest with a large one is told so.
        if alphabet.characters().is_some()
            && decoder.is_none_or(|bytes| 3 * bytes > compiled.size())
        {
            let is_large = |class: &&ClassUnicode| {
                is_intricate(&Symbols::of_class(&Class::Unicode((*class).clone())))
            };
            let large = |cost: &Cost<'a>| without_unicode(cost.rule).1.filter(is_large);
            if let Some((class, cost)) =
                costs.iter_mut().rev().find_map(|cost| Some((large(cost)?, cost)))
            {
                (cost.decoder, cost.advice) =
                    (decoder, Some(format!("the cause is {}", instead_of(class))));
            }
        }
        let named = costs
            .into_iter()
            .enumerate()
            .filter(|(place, cost)| *place < COSTLIEST || cost.advice.is_some());
        named.map(|(_, cost)| cost).collect()
    })
}

/// The rule with the most states in which a scan can go on without bound and then give up its text.
pub(super) fn most_overshooting<'a>(spec: &'a Spec, limits: &Limits) -> Option<&'a Rule> {
    let alphabet = limits.with_stack(|| Alphabet::new(&Survey::of(spec), limits)).ok()?;
    let count = |rule: &Rule| {
        let Some(dfa) = alone(spec, &alphabet, rule, whole(rule), limits) else { return 0 };
        let gives_back = matches!(
            rule.ahead,
            Lookahead::Split { .. } | Lookahead::Fixed { length: FixedLength::Token(_), .. }
        );
        let mut open: Vec<bool> =
            dfa.states.iter().map(|state| gives_back || !state.label.0).collect();
        keep_endless(&dfa, &dfa.incoming(), &mut open);
        open.into_iter().filter(|&is_open| is_open).count()
    };
    limits.with_stack(|| patterns(spec).min_by_key(|rule| std::cmp::Reverse(count(rule))))
}

/// A rule's pattern with its large Unicode classes cut down to ASCII, and the largest of those.
fn without_unicode(rule: &Rule) -> (Hir, Option<&ClassUnicode>) {
    let mut found = Vec::new();
    let ascii = ascii_only(&rule.hir, &mut found);
    (ascii, found.into_iter().max_by_key(|class| class.ranges().len()))
}

/// `hir` with its large Unicode classes, which are added to `found`, cut down to ASCII.
fn ascii_only<'a>(hir: &'a Hir, found: &mut Vec<&'a ClassUnicode>) -> Hir {
    let mut parts =
        || hir.kind().subs().iter().map(|part| ascii_only(part, found)).collect::<Vec<Hir>>();
    match hir.kind() {
        HirKind::Class(Class::Unicode(class))
            if class.iter().filter(|range| !range.end().is_ascii()).count() > 2 =>
        {
            found.push(class);
            let mut ascii = ClassUnicode::new([ClassUnicodeRange::new('\0', '\x7F')]);
            ascii.intersect(class);
            Hir::class(Class::Unicode(ascii))
        }
        HirKind::Repetition(repeat) => {
            Hir::repetition(Repetition { sub: Box::new(Hir::concat(parts())), ..*repeat })
        }
        HirKind::Capture(_) | HirKind::Concat(_) => Hir::concat(parts()),
        HirKind::Alternation(_) => Hir::alternation(parts()),
        _ => hir.clone(),
    }
}

fn instead_of(class: &ClassUnicode) -> String {
    let is = |name: &str| {
        regex_syntax::parse(name)
            .is_ok_and(|hir| *hir.kind() == HirKind::Class(Class::Unicode(class.clone())))
    };
    match [(r"\w", "[0-9A-Za-z_]"), (r"\d", "[0-9]"), (r"\s", r"[ \t-\r]")].into_iter().find(|(name, _)| is(name)) {
        Some((name, ascii)) => format!("`{name}`, which covers all of Unicode; if ASCII will do, write `{ascii}` or `(?-u:{name})`"),
        None => r"a Unicode class; if ASCII will do, write `[A-Za-z]` for `\p{L}`, `[0-9A-Za-z_]` for `\w`, and so on".into(),
    }
}
