//! The size of a machine at each stage, and what makes it large.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};

use super::passes::Automata;
use crate::dfa::hopcroft;
use crate::plan::Plan;
use crate::plan::compiled::Compiled;
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::{Rule, Spec};

/// How many rules are named.
const COSTLIEST: usize = 3;

/// What one rule would cost on its own.
#[derive(Clone, Debug)]
pub(crate) struct Cost {
    rule: Rule,
    states: usize,
    /// What to write, if a Unicode class accounts for most of the states.
    advice: Option<String>,
}

impl Compiled {
    /// Each figure with its name. `other` is the same source, optimized the other way.
    pub fn stats(&self, other: Option<&Self>) -> Vec<(String, usize)> {
        let mut stats: Vec<(String, usize)> = self
            .stages
            .iter()
            .map(|&(stage, states)| (format!("{stage} states"), states))
            .collect();
        let columns = if self.has_output() { "inputs" } else { "byte classes" };
        stats.push((columns.into(), self.plan.classes()));
        if let Plan::Lexer(plan) = &self.plan {
            stats.push(("keywords outside the DFA".into(), plan.outcomes.keywords.len()));
            stats.push(("vector runs".into(), plan.fast.runs.sets.len()));
            stats.push(("guard slots".into(), plan.ghosts));
        }
        let mut sizes = self.plan.sizes();
        let others = other.map(|other| other.plan.sizes()).filter(|others| *others != sizes);
        sizes.extend(others.unwrap_or_default());
        for (index, (layout, bytes)) in sizes.into_iter().enumerate() {
            stats.push((
                format!("table bytes, {layout}{}", if index == 0 { " (chosen)" } else { "" }),
                bytes,
            ));
        }
        stats
    }

    /// A line for each of the rules that cost most, with any advice.
    pub fn costs(&self, limits: &Limits) -> Vec<String> {
        let costs = self.spec.iter().flat_map(|spec| costs(spec, limits));
        let worth_naming =
            costs.filter(|cost| cost.advice.is_some() || matches!(self.plan, Plan::Lexer(_)));
        let lines =
            |cost: Cost| [Some(cost.summary()), cost.advice.map(|advice| format!("  {advice}"))];
        worth_naming.flat_map(lines).flatten().collect()
    }

    /// Fails if the tables are over their budget.
    pub(crate) fn within_budget(self, limits: &Limits) -> Result<Self, Diagnostic> {
        let (layout, bytes) = self.plan.sizes()[0];
        let Err(limit) = limits.check(Limit::TableBytes, bytes) else { return Ok(self) };
        let mut error = limits.refuse(
            limit,
            &format!("the tables take {bytes} bytes as {layout}, which"),
            Diagnostic::WHOLE,
        );
        if let Some(cost) = self.spec.iter().flat_map(|spec| costs(spec, limits)).next() {
            error.span = cost.rule.span.clone();
            error.help.extend([cost.summary()].into_iter().chain(cost.advice));
        }
        Err(error)
    }
}

impl Cost {
    fn summary(&self) -> String {
        format!(
            "{} takes {} states on its own",
            self.rule.label.replace("this skip", "a skip"),
            self.states
        )
    }
}

fn costs(spec: &Spec, limits: &Limits) -> Vec<Cost> {
    limits.with_stack(|| costliest(spec, limits))
}

fn costliest(spec: &Spec, limits: &Limits) -> Vec<Cost> {
    let states = |rule: &Rule, hir: Hir| {
        let alone = Spec::matcher(
            Rule { lazy: rule.lazy, ..Rule::only(String::new(), 0..0, hir, 0) },
            spec.encoding,
        );
        let dfa = Automata::of(&alone, limits).ok()?.subsets.dfa;
        Some(
            hopcroft::minimize(
                &dfa.relabel(|matches| (matches.best.is_some(), matches.at_end.is_some())),
            )
            .states
            .len(),
        )
    };
    let patterns = spec.rules.iter().filter(|rule| !rule.rank.literal && !spec.is_hidden(rule));
    let mut costs: Vec<Cost> = patterns
        .filter_map(|rule| {
            Some(Cost { states: states(rule, rule.hir.clone())?, rule: rule.clone(), advice: None })
        })
        .collect();
    costs.sort_by_key(|cost| std::cmp::Reverse(cost.states));
    costs.truncate(COSTLIEST);
    for cost in &mut costs {
        let mut found = Vec::new();
        let ascii = states(&cost.rule, ascii_only(&cost.rule.hir, &mut found));
        if let Some(ascii) = ascii.filter(|&ascii| 2 * ascii < cost.states) {
            let largest = found.into_iter().max_by_key(|class| class.ranges().len());
            cost.advice = largest.map(|class| format!("{}: that takes {ascii}", instead_of(class)));
        }
    }
    costs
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
        Some((name, ascii)) => format!("the cause is `{name}`, which covers all of Unicode; if ASCII will do, write `{ascii}` or `(?-u:{name})`"),
        None => r"the cause is a Unicode class; if ASCII will do, write `[A-Za-z]` for `\p{L}`, `[0-9A-Za-z_]` for `\w`, and so on".into(),
    }
}
