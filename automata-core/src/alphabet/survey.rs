//! Gathers what a source asks of its alphabet.

use std::collections::BTreeSet;

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::spec::machine::alphabet::Unit;
use crate::spec::machine::{Graph, State};
use crate::spec::symbols::Symbols;
use crate::spec::{Encoding, Lookahead, Spec, lengths};

/// A class with more ranges than this beyond ASCII takes dozens of states in UTF-8, or hundreds.
const FEW_RANGES: usize = 32;

#[derive(Default)]
pub(crate) struct Survey {
    /// The sets of characters that have some beyond ASCII.
    pub(super) sets: Vec<Symbols>,
    /// Whether there is a Unicode word boundary.
    pub(super) sees_words: bool,
    /// Whether a match or a token can start or end inside a character.
    pub(super) needs_bytes: bool,
}

/// Whether a set of characters is costly to spell out in UTF-8.
pub(crate) fn is_intricate(set: &Symbols) -> bool {
    set.ranges().iter().filter(|range| range.1 > 127).count() > FEW_RANGES
}

impl Survey {
    pub(crate) fn of(spec: &Spec) -> Self {
        let (mut survey, mut singles) = (Self::default(), BTreeSet::new());
        for rule in &spec.rules {
            survey.pattern(&rule.hir, &mut singles);
            match &rule.ahead {
                Lookahead::Anything => {}
                Lookahead::Fixed { tail, .. } | Lookahead::Split { tail, .. } => {
                    survey.pattern(tail, &mut singles)
                }
                Lookahead::Not(class) => survey.class(class),
            }
        }
        survey.sets.extend(singles.into_iter().map(|c: char| Symbols::single(c.into())));
        // In bytes mode an error token is one byte, and an empty match can be anywhere.
        survey.needs_bytes |= spec.encoding == Encoding::Bytes
            && (!spec.is_matcher || matches!(lengths(&spec.rules[0].hir), Some((0, _))));
        survey
    }

    /// Of only the classes of characters and the assertions in a pattern.
    pub(crate) fn of_classes(hir: &Hir) -> Self {
        let mut survey = Self::default();
        survey.pattern(hir, &mut BTreeSet::new());
        Self { needs_bytes: false, ..survey }
    }

    pub(crate) fn of_machine(graph: &Graph) -> Self {
        let labels = graph.states.iter().flat_map(State::reading).map(|(on, _)| on);
        let needs_bytes = !matches!(graph.alphabet.unit, Unit::Characters);
        let sets = labels.filter(|on| !needs_bytes && !on.is_ascii()).cloned().collect();
        Self { sets, sees_words: false, needs_bytes }
    }

    /// Whether automata over the input's own bytes can do the job at all.
    pub(crate) fn allows_bytes(&self) -> bool {
        !self.sees_words
    }

    /// Whether they might be as small as those over characters.
    pub(crate) fn suits_bytes(&self) -> bool {
        !self.sets.iter().any(is_intricate)
    }

    fn pattern(&mut self, hir: &Hir, singles: &mut BTreeSet<char>) {
        match hir.kind() {
            HirKind::Literal(literal) if literal.0.is_ascii() => {}
            HirKind::Literal(literal) => match str::from_utf8(&literal.0) {
                Ok(text) => singles.extend(text.chars().filter(|c| !c.is_ascii())),
                Err(_) => self.needs_bytes = true,
            },
            HirKind::Class(class) => self.class(class),
            HirKind::Look(_) => {
                self.sees_words |= hir.properties().look_set().contains_word_unicode()
            }
            kind => kind.subs().iter().for_each(|part| self.pattern(part, singles)),
        }
    }

    fn class(&mut self, class: &Class) {
        match class {
            Class::Bytes(bytes) => self.needs_bytes |= !bytes.is_ascii(),
            Class::Unicode(characters) if characters.is_ascii() => {}
            Class::Unicode(_) => self.sets.push(Symbols::of_class(class)),
        }
    }
}
