//! Checks a lexicon and turns it into a spec.

use regex_syntax::hir::{Hir, HirKind, Look};

use super::definitions::Parser;
use super::lexicon::{Ahead, Body, Change, Dialect, Lexicon, Name, RuleText, Text, Trigger};
use super::lints::Role;
use super::modes::Modes;
use super::pattern::{Parsed, as_class};
use super::{other, token_groups};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::groups::Grouping;
use crate::spec::options::Options;
use crate::spec::{Action, Gaps, Lookahead, ModeChange, Rank, Rule, Spec, lengths, mode_number};

/// How many modes `push` can remember unless the lexer says otherwise.
const DEFAULT_DEPTH: u16 = 16;

/// The spec of the rules that are sound, and the errors of the others.
pub(crate) fn lower(lexicon: &Lexicon, options: &Options) -> (Spec, Vec<Diagnostic>) {
    let limits = &options.limits;
    let mut parser = Parser::new(lexicon, limits);
    let modes = Modes::new(lexicon, &mut parser.errors);
    let names = lexicon.mode_names().zip(&modes.numbers).filter(|(_, number)| number.is_some());
    let mut changes = lexicon.rules.iter().flat_map(|rule| &rule.changes);
    let pushes = lexicon.is_steered || changes.any(|change| matches!(change, Change::Push(_)));
    let spec = Spec {
        is_matcher: false,
        rules: Vec::new(),
        kinds: lexicon.kinds.clone(),
        modes: names.map(|(name, _)| name.into()).collect(),
        depth: if pushes { lexicon.depth.unwrap_or(DEFAULT_DEPTH) } else { 0 },
        encoding: lexicon.encoding,
        can_reject: false,
        gaps: Vec::new(),
        starts_after_bom: lexicon.starts_after_bom,
        grouping: Grouping::default(),
    };
    let mut lowering = Lowering { lexicon, modes, parser, spec, hidden: Vec::new() };
    let mut written: Vec<Option<Rule>> =
        lexicon.rules.iter().map(|rule| lowering.rule(rule)).collect();
    lowering.spec.grouping =
        token_groups::gather(lexicon, &mut written, options.groups, &mut lowering.parser.errors);
    if let Err(error) = lowering.place(&written, limits) {
        lowering.parser.errors.push(error);
    }
    lowering.spec.rules.append(&mut lowering.hidden);
    (lowering.spec, lowering.parser.errors)
}

struct Lowering<'a> {
    lexicon: &'a Lexicon,
    modes: Modes<'a>,
    parser: Parser<'a>,
    spec: Spec,
    /// The rules of the hidden modes, one each.
    hidden: Vec<Rule>,
}

impl Lowering<'_> {
    fn fail<T>(&mut self, error: Diagnostic) -> Option<T> {
        self.parser.errors.push(error);
        None
    }

    /// Gives each mode a copy of each of its rules. `lowered` has those of the lexicon that are sound.
    fn place(&mut self, lowered: &[Option<Rule>], limits: &Limits) -> Result<(), Diagnostic> {
        let written = &self.lexicon.rules;
        let gathers = written.iter().any(|rule| {
            rule.is_more || rule.until.is_some() || !matches!(rule.trigger, Trigger::Text(_))
        });
        // Per `end` or `other` rule: whether it is the first in some mode, or else one that it is after.
        let mut beaten_by: Vec<Option<Option<usize>>> = vec![None; written.len()];
        for (index, number) in self.modes.numbers.iter().enumerate() {
            let Some(number) = *number else { continue };
            let place = index
                .checked_sub(1)
                .map_or(Diagnostic::WHOLE, |index| self.lexicon.modes[index].span.clone());
            let (mode, first) = (mode_number(number, &place)?, self.spec.rules.len());
            let (mut end, mut other) = (None, None);
            for index in self.modes.rules_of(index) {
                let Some(rule) = &lowered[index] else { continue };
                let winner = match written[index].trigger {
                    Trigger::Text(_) => {
                        self.spec.rules.push(Rule { mode, ..rule.clone() });
                        continue;
                    }
                    Trigger::End => *end.get_or_insert(index),
                    Trigger::Other => *other.get_or_insert(index),
                };
                let loss = (winner != index).then_some(winner);
                beaten_by[index] = Some(beaten_by[index].map_or(loss, |earlier| earlier.and(loss)));
            }
            let refuse = |limit: Limit| limits.refuse(limit, "this lexer", Diagnostic::WHOLE);
            limits.check(Limit::NfaStates, self.spec.rules.len()).map_err(refuse)?;
            let rule = |index: Option<usize>| lowered[index?].as_ref();
            let mut gaps =
                Gaps { end: rule(end).map(|rule| rule.action.clone()), ..Gaps::default() };
            if let Some(rule) = rule(other) {
                // Text that is dropped or kept anyway need not be known as a whole.
                let is_plain = rule.action.kind.is_none_or(|kind| kind == self.spec.more_kind())
                    && rule.action.changes.is_empty();
                let piece = Action { kind: Some(self.spec.piece_kind()), changes: Vec::new() };
                let action = if is_plain { rule.action.clone() } else { piece };
                (gaps.character, gaps.stretch) =
                    (Some(action.clone()), (!is_plain).then(|| rule.action.clone()));
                let bulk = other::pattern(&self.spec.rules[first..], self.spec.encoding);
                self.spec.rules.extend(bulk.map(|hir| Rule { hir, mode, action, ..rule.clone() }));
            }
            self.spec.gaps.extend(gathers.then_some(gaps));
        }
        for (rule, winner) in written.iter().zip(beaten_by) {
            let Some(Some(winner)) = winner else { continue };
            let word = if matches!(rule.trigger, Trigger::End) { "end" } else { "other" };
            let message = format!(
                "{} can never win: a mode has one `{word}` rule, and this is not its first",
                rule.label()
            );
            let error = Diagnostic::new(rule.span.clone(), message);
            self.parser.errors.push(error.related(written[winner].span.clone(), "this rule wins"));
        }
        Ok(())
    }

    /// A rule that is in no mode yet. One for `end` or `other` has no pattern.
    fn rule(&mut self, written: &RuleText) -> Option<Rule> {
        let action = self.action(written);
        let fault = match &written.trigger {
            Trigger::Text(text) => return self.text_rule(written, text, action),
            _ if written.ahead.is_some() => Some("an `end` or an `other` rule has no lookahead"),
            Trigger::End if written.is_more => {
                Some("no token comes after the end, so there is none to start with `more`")
            }
            Trigger::End if !written.changes.is_empty() => {
                Some("nothing is read after the end, so an `end` rule cannot change the mode")
            }
            _ => None,
        };
        match fault {
            Some(fault) => self.fail(Diagnostic::new(written.span.clone(), fault)),
            None => Some(Rule {
                action: action?,
                ..Rule::only(written.label(), written.span.clone(), Hir::fail(), 0)
            }),
        }
    }

    fn text_rule(
        &mut self,
        written: &RuleText,
        text: &Text,
        action: Option<Action>,
    ) -> Option<Rule> {
        // Each part is checked before any failure returns, so that all errors come at once.
        let head =
            self.parser.parse(text, if written.ahead.is_some() { Role::Part } else { Role::Match });
        let tail = written
            .ahead
            .as_ref()
            .map(|(Ahead::Is(text) | Ahead::IsNot(text))| self.parser.parse(text, Role::Part));
        let Parsed { hir, lazy, .. } = head?;

        let label = written.label();
        let is_logos = self.lexicon.dialect == Dialect::Logos;
        // Before 0.16, logos took `a*` for `a+`. So do the passes, unless an assertion delays the match.
        let may_be_empty = is_logos && hir.properties().look_set().is_empty();
        if !may_be_empty && matches!(lengths(&hir), Some((0, _))) {
            let error =
                Diagnostic::new(written.span.clone(), format!("{label} matches the empty string"));
            return self.fail(error.help(match hir.properties().maximum_len() {
                Some(0) if hir.properties().look_set().contains(Look::End) => {
                    "for a token where the input ends, write `end` in place of the pattern"
                }
                _ => "a token needs at least one character: write `+` for `*`, or drop a `?`",
            }));
        }
        let (literal, default) = match &text.body {
            Body::Literal(bytes) => (true, 2 * bytes.len()),
            Body::Pattern(_) => (false, default_priority(&hir)),
        };
        let priority = written.priority.unwrap_or(default);
        let mut rule = Rule {
            lazy: lazy && !is_logos,
            rank: Rank { literal, priority, explicit: is_logos || written.priority.is_some() },
            action: action?,
            ..Rule::only(label, written.span.clone(), hir, 0)
        };
        match (&written.ahead, tail) {
            (Some(Ahead::Is(_)), Some(tail)) => {
                let tail = tail?;
                match rule.follow_with(tail.hir, self.spec.modes.len() + self.hidden.len()) {
                    Ok(hidden) => self.hidden.extend(hidden),
                    Err(error) => return self.fail(error),
                }
                rule.lazy |= tail.lazy;
            }
            (Some(Ahead::IsNot(text)), Some(tail)) => match as_class(&tail?.hir) {
                Some(class) => rule.ahead = Lookahead::Not(class),
                None => {
                    let error = Diagnostic::new(
                        text.span.clone(),
                        "`not_followed_by` takes one character class",
                    );
                    return self
                        .fail(error.help("write a class such as `[a-z_]`, or a single character"));
                }
            },
            _ => {}
        }
        Some(rule)
    }

    fn action(&mut self, written: &RuleText) -> Option<Action> {
        let mut number = |name: &Name| {
            let mode = self.modes.find(name).map_or_else(|error| self.fail(error), Some)?;
            u16::try_from(self.modes.numbers[mode]?).ok()
        };
        let changes = written.changes.iter().map(|change| match change {
            Change::Pop => Some(ModeChange::Pop),
            Change::Push(name) => number(name).map(ModeChange::Push),
            Change::Goto(name) => number(name).map(ModeChange::Goto),
        });
        let changes: Vec<Option<ModeChange>> = changes.collect();
        let kind = if written.is_more { Some(self.spec.more_kind()) } else { written.kind };
        Some(Action { kind, changes: changes.into_iter().collect::<Option<_>>()? })
    }
}

/// Two for each character of the shortest match, as in logos, so that ported priorities keep their
/// meaning.
fn default_priority(hir: &Hir) -> usize {
    let parts = hir.kind().subs().iter().map(default_priority);
    match hir.kind() {
        HirKind::Class(_) => 2,
        HirKind::Literal(literal) => {
            2 * std::str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Alternation(_) => parts.min().unwrap_or(0),
        HirKind::Repetition(repeat) => parts.sum::<usize>().saturating_mul(repeat.min as usize),
        _ => parts.fold(0, usize::saturating_add),
    }
}
