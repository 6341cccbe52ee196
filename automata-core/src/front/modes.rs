//! Works out which modes a lexer has, and which rules each of them.

use std::collections::HashMap;

use super::lexicon::{Change, Dialect, Lexicon, Name};
use crate::report::diagnostic::Diagnostic;

/// A line of a mode.
#[derive(Clone, Copy)]
enum Entry<'a> {
    /// An index into [`Lexicon::rules`].
    Rule(usize),
    Include(usize, &'a Name),
}

/// Modes go by their numbers in the lexicon.
pub(super) struct Modes<'a> {
    lexicon: &'a Lexicon,
    by_name: HashMap<&'a str, usize>,
    entries: Vec<Vec<Entry<'a>>>,
    is_included: Vec<bool>,
    is_entered: Vec<bool>,
    /// Per mode, its number in the spec. One that is only included has none.
    pub(super) numbers: Vec<Option<usize>>,
    /// Whether a name is misspelt, which may have been meant for any mode.
    has_unknown: bool,
}

impl<'a> Modes<'a> {
    pub(super) fn new(lexicon: &'a Lexicon, errors: &mut Vec<Diagnostic>) -> Self {
        let count = lexicon.modes.len() + 1;
        let mut modes = Self {
            lexicon,
            by_name: lexicon.mode_names().zip(0..).collect(),
            entries: vec![Vec::new(); count],
            is_included: vec![false; count],
            is_entered: vec![false; count],
            numbers: Vec::new(),
            has_unknown: false,
        };
        let mut includes = lexicon.includes.iter().peekable();
        for index in 0..=lexicon.rules.len() {
            while let Some(include) = includes.next_if(|include| include.place <= Some(index)) {
                match modes.find(&include.from) {
                    Ok(from) => {
                        modes.entries[include.mode].push(Entry::Include(from, &include.from));
                        modes.is_included[from] = true;
                    }
                    Err(error) => {
                        errors.push(error);
                        modes.has_unknown = true;
                    }
                }
            }
            if let Some(rule) = lexicon.rules.get(index) {
                modes.entries[rule.mode].push(Entry::Rule(index));
            }
        }
        for rule in &lexicon.rules {
            for change in &rule.changes {
                let (Change::Push(name) | Change::Goto(name)) = change else { continue };
                match modes.by_name.get(name.text.as_str()) {
                    Some(&mode) => {
                        modes.is_entered[mode] |= mode != rule.mode || modes.is_included[mode]
                    }
                    None => modes.has_unknown = true,
                }
            }
        }
        let is_real = |mode: usize| {
            mode == 0 || lexicon.is_steered || modes.is_entered[mode] || !modes.is_included[mode]
        };
        let mut next = 0..;
        modes.numbers =
            (0..count).map(|mode| if is_real(mode) { next.next() } else { None }).collect();
        errors.extend(modes.cycles());
        // A rule that did not parse may be the one that a mode lacks.
        if !lexicon.is_partial && !modes.has_unknown {
            errors.extend(modes.useless());
        }
        modes
    }

    pub(super) fn find(&self, name: &Name) -> Result<usize, Diagnostic> {
        self.by_name.get(name.text.as_str()).copied().ok_or_else(|| {
            let error =
                Diagnostic::new(name.span.clone(), format!("there is no mode `{}`", name.text));
            error.suggest(&name.text, self.lexicon.mode_names())
        })
    }

    /// A mode's own rules and those that it includes, in order. One that comes again is left out.
    pub(super) fn rules_of(&self, mode: usize) -> Vec<usize> {
        let (mut rules, mut seen) = (Vec::new(), std::collections::HashSet::from([mode]));
        let mut open = vec![self.entries[mode].iter()];
        while let Some(entries) = open.last_mut() {
            match entries.next() {
                Some(&Entry::Rule(index)) => rules.push(index),
                Some(&Entry::Include(from, _)) => {
                    open.extend(seen.insert(from).then(|| self.entries[from].iter()))
                }
                None => drop(open.pop()),
            }
        }
        if self.lexicon.includes.first().is_some_and(|include| include.place.is_none()) {
            rules.sort_unstable();
        }
        rules
    }

    /// Finds the includes that lead back to themselves.
    fn cycles(&self) -> Vec<Diagnostic> {
        let (mut is_seen, mut is_open) =
            (vec![false; self.entries.len()], vec![false; self.entries.len()]);
        let (mut errors, mut open) = (Vec::new(), Vec::new());
        for root in 0..self.entries.len() {
            let mut next = Some(root);
            loop {
                if let Some(mode) =
                    next.take().filter(|&mode| !std::mem::replace(&mut is_seen[mode], true))
                {
                    is_open[mode] = true;
                    open.push((mode, self.entries[mode].iter()));
                }
                let Some((mode, entries)) = open.last_mut() else { break };
                match entries.next() {
                    Some(&Entry::Include(from, name)) if is_open[from] => {
                        let error = Diagnostic::new(
                            name.span.clone(),
                            format!("mode `{}` includes itself", name.text),
                        );
                        errors.push(error.help(
                            "put the rules that these modes share in another, and include that",
                        ));
                    }
                    Some(&Entry::Include(from, _)) => next = Some(from),
                    Some(Entry::Rule(_)) => {}
                    None => {
                        is_open[*mode] = false;
                        open.pop();
                    }
                }
            }
        }
        errors
    }

    /// Finds modes that have no rules, or that nothing enters or includes.
    fn useless(&self) -> Vec<Diagnostic> {
        let (mut errors, has_main) = (Vec::new(), !self.entries[0].is_empty());
        if !has_main && self.lexicon.dialect == Dialect::Native {
            errors.push(match self.lexicon.modes.first() {
                Some(name) => {
                    Diagnostic::new(name.span.clone(), "the first mode, `main`, has no rules")
                }
                None => Diagnostic::whole("a lexer needs at least one rule"),
            });
        }
        for (mode, Name { text, span }) in (1..).zip(&self.lexicon.modes) {
            if self.entries[mode].is_empty() {
                errors.push(Diagnostic::new(span.clone(), format!("mode `{text}` has no rules")));
            } else if has_main
                && !(self.is_entered[mode] || self.is_included[mode] || self.lexicon.is_steered)
            {
                errors.push(
                    Diagnostic::new(span.clone(), format!("no rule enters mode `{text}`"))
                        .help("give a rule of another mode a `push` or a `goto`")
                        .help("if the caller enters it, say so with `option steered` or `#[tokens(steered)]`"),
                );
            }
        }
        errors
    }
}
