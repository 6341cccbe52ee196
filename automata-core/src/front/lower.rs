//! Checks a lexicon and turns it into a spec.

use regex_syntax::hir::{self, Class, Hir, HirKind};

use super::definitions::Parser;
use super::lexicon::{Ahead, Body, Change, Lexicon, Name, RuleText};
use super::pattern::Parsed;
use crate::report::diagnostic::Diagnostic;
use crate::report::limits::Limits;
use crate::spec::ModeChange;
use crate::spec::{Lookahead, Rank, Rule, Spec, lengths, mode_number};

/// How many modes `push` can remember unless the lexer says otherwise.
const DEFAULT_DEPTH: u16 = 16;

/// The spec of the rules that are sound, and the errors of the others.
pub(crate) fn lower(lexicon: &Lexicon, limits: &Limits) -> (Spec, Vec<Diagnostic>) {
    let parser = Parser::new(&lexicon.definitions, lexicon.encoding, limits);
    let mut lowering = Lowering { lexicon, parser, hidden: Vec::new() };
    let mut rules: Vec<Rule> =
        lexicon.rules.iter().filter_map(|rule| lowering.rule(rule)).collect();
    let pushes = rules.iter().any(|rule| matches!(rule.change, ModeChange::Push(_)));
    rules.append(&mut lowering.hidden);
    let spec = Spec {
        is_matcher: false,
        rules,
        kinds: lexicon.kinds.clone(),
        modes: lexicon.mode_names().map(String::from).collect(),
        depth: if pushes { lexicon.depth.unwrap_or(DEFAULT_DEPTH) } else { 0 },
        encoding: lexicon.encoding,
        can_reject: false,
    };
    let mut errors = lowering.parser.errors;
    // A rule that did not parse may be the one that a mode lacks.
    if !lexicon.is_partial {
        errors.extend(check_modes(lexicon));
    }
    (spec, errors)
}

/// Finds modes that have no rules or that no rule enters.
fn check_modes(lexicon: &Lexicon) -> Vec<Diagnostic> {
    let mut has_rules = vec![false; lexicon.modes.len() + 1];
    let mut entered = has_rules.clone();
    for rule in &lexicon.rules {
        has_rules[rule.mode] = true;
        if let Some(Change::Push(name) | Change::Goto(name)) = &rule.change {
            // A misspelt name has its own error, and may have been meant for any mode.
            let Some(mode) = lexicon.find_mode(&name.text) else { return Vec::new() };
            entered[mode] |= mode != rule.mode;
        }
    }
    let mut errors = Vec::new();
    if !has_rules[0] {
        errors.push(match lexicon.modes.first() {
            Some(name) => {
                Diagnostic::new(name.span.clone(), "the first mode, `main`, has no rules")
            }
            None => Diagnostic::whole("a lexer needs at least one rule"),
        });
    }
    for (mode, Name { text, span }) in (1..).zip(&lexicon.modes) {
        if !has_rules[mode] {
            errors.push(Diagnostic::new(span.clone(), format!("mode `{text}` has no rules")));
        } else if !entered[mode] && has_rules[0] {
            let error = Diagnostic::new(span.clone(), format!("no rule enters mode `{text}`"));
            errors.push(error.help("give a rule of another mode a `push` or a `goto`"));
        }
    }
    errors
}

struct Lowering<'a> {
    lexicon: &'a Lexicon,
    parser: Parser<'a>,
    /// The rules of the hidden modes, one each.
    hidden: Vec<Rule>,
}

impl Lowering<'_> {
    fn fail<T>(&mut self, error: Diagnostic) -> Option<T> {
        self.parser.errors.push(error);
        None
    }

    fn rule(&mut self, written: &RuleText) -> Option<Rule> {
        // Each part is checked before any failure returns, so that all errors come at once.
        let head = self.parser.parse(&written.text);
        let tail = written
            .ahead
            .as_ref()
            .map(|(Ahead::Is(text) | Ahead::IsNot(text))| self.parser.parse(text));
        let change = self.change(written.change.as_ref());
        let Parsed { hir, lazy } = head?;

        let label = written.name.as_ref().map_or("this skip".into(), |name| format!("`{name}`"));
        if matches!(lengths(&hir), Some((0, _))) {
            let error =
                Diagnostic::new(written.span.clone(), format!("{label} matches the empty string"));
            return self
                .fail(error.help(
                    "a token needs at least one character: write `+` for `*`, or drop a `?`",
                ));
        }
        let (literal, default) = match &written.text.body {
            Body::Literal(bytes) => (true, 2 * bytes.len()),
            Body::Pattern(_) => (false, default_priority(&hir)),
        };
        let priority = written.priority.unwrap_or(default);
        let mut rule = Rule {
            lazy,
            rank: Rank { literal, priority, explicit: written.priority.is_some() },
            kind: written.kind,
            change: change?,
            ..Rule::only(label, written.span.clone(), hir, self.mode_number(written.mode, written)?)
        };
        match (&written.ahead, tail) {
            (Some(Ahead::Is(_)), Some(tail)) => {
                let tail = tail?;
                match rule.follow_with(tail.hir, self.lexicon.modes.len() + 1 + self.hidden.len()) {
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

    fn mode_number(&mut self, mode: usize, written: &RuleText) -> Option<u16> {
        mode_number(mode, &written.span).map_or_else(|error| self.fail(error), Some)
    }

    fn change(&mut self, change: Option<&Change>) -> Option<ModeChange> {
        let (make, name): (fn(u16) -> ModeChange, &Name) = match change {
            None => return Some(ModeChange::Stay),
            Some(Change::Pop) => return Some(ModeChange::Pop),
            Some(Change::Push(name)) => (ModeChange::Push, name),
            Some(Change::Goto(name)) => (ModeChange::Goto, name),
        };
        let Some(mode) = self.lexicon.find_mode(&name.text) else {
            let error =
                Diagnostic::new(name.span.clone(), format!("there is no mode `{}`", name.text));
            return self.fail(error.suggest(&name.text, self.lexicon.mode_names()));
        };
        u16::try_from(mode).ok().map(make)
    }
}

/// The characters that `hir` matches, if it matches one character at a time.
fn as_class(hir: &Hir) -> Option<Class> {
    match hir.kind() {
        HirKind::Class(class) => Some(class.clone()),
        HirKind::Capture(capture) => as_class(&capture.sub),
        HirKind::Literal(literal) => match *literal.0 {
            [byte] => {
                Some(Class::Bytes(hir::ClassBytes::new([hir::ClassBytesRange::new(byte, byte)])))
            }
            _ => {
                let c: char = std::str::from_utf8(&literal.0).ok()?.parse().ok()?;
                Some(Class::Unicode(hir::ClassUnicode::new([hir::ClassUnicodeRange::new(c, c)])))
            }
        },
        HirKind::Alternation(parts) => {
            let mut union = hir::ClassUnicode::empty();
            for part in parts {
                union.union(&match as_class(part)? {
                    Class::Unicode(class) => class,
                    Class::Bytes(class) => class.to_unicode_class()?,
                });
            }
            Some(Class::Unicode(union))
        }
        _ => None,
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
