//! What assertions ask of the letters on either side of a position.

use regex_syntax::hir::{Look, LookSet};

use super::{Kind, Nfa};
use crate::alphabet::{Alphabet, HIGH, Sides};
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;

pub(crate) const CONTEXTS: [Context; Context::COUNT] = [
    Context::Edge,
    Context::LineFeed,
    Context::Return,
    Context::AsciiWord,
    Context::Other,
    Context::UnicodeWord,
    Context::Invalid,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Assertion {
    pub(crate) look: Look,
    /// Whether the machine reads the input from its end.
    pub(crate) backward: bool,
}

/// Whether an assertion holds between what has just been read and what is read next.
pub(crate) fn holds(assertion: Assertion, read: Context, next: Context) -> bool {
    if assertion.backward {
        holds_between(assertion.look, next, read)
    } else {
        holds_between(assertion.look, read, next)
    }
}

/// A bit for each context that can be read next where an assertion holds.
pub(crate) fn holds_after(assertion: Assertion, read: Context) -> u8 {
    CONTEXTS.iter().rev().fold(0, |bits, &next| bits << 1 | u8::from(holds(assertion, read, next)))
}

fn holds_between(look: Look, before: Context, after: Context) -> bool {
    use Context::{AsciiWord, Edge, Invalid, LineFeed, Return, UnicodeWord};
    let is_unicode = LookSet::singleton(look).contains_word_unicode();
    let is_word = |context: Context| context == AsciiWord || is_unicode && context == UnicodeWord;
    let (word_before, word_after) = (is_word(before), is_word(after));
    // As in the `regex` crate, what holds for want of a word does not hold beside invalid UTF-8.
    let is_other = |context: Context| !(is_word(context) || is_unicode && context == Invalid);
    let (other_before, other_after) = (is_other(before), is_other(after));
    let inside_crlf = before == Return && after == LineFeed;
    match look {
        Look::Start => before == Edge,
        Look::End => after == Edge,
        Look::StartLF => matches!(before, Edge | LineFeed),
        Look::EndLF => matches!(after, Edge | LineFeed),
        Look::StartCRLF => matches!(before, Edge | LineFeed | Return) && !inside_crlf,
        Look::EndCRLF => matches!(after, Edge | LineFeed | Return) && !inside_crlf,
        Look::WordAscii | Look::WordUnicode => word_before != word_after,
        Look::WordAsciiNegate | Look::WordUnicodeNegate => {
            word_before && word_after || other_before && other_after
        }
        Look::WordStartAscii | Look::WordStartUnicode => !word_before && word_after,
        Look::WordEndAscii | Look::WordEndUnicode => word_before && !word_after,
        Look::WordStartHalfAscii | Look::WordStartHalfUnicode => other_before,
        Look::WordEndHalfAscii | Look::WordEndHalfUnicode => other_after,
    }
}

/// The contexts that an NFA's assertions can tell apart. Without assertions there is one.
pub(crate) struct Contexts {
    /// Where an automaton starts after each context.
    pub(crate) starts: [Place; Context::COUNT],
    ways: Vec<Way>,
    /// Per context, the way through the second symbol of a letter.
    seconds: [Way; Context::COUNT],
}

/// A set of next symbols on which all assertions agree.
#[derive(Clone, Copy)]
pub(crate) struct Way {
    pub(crate) symbols: ByteSet,
    /// What assertions see ahead.
    pub(crate) context: Context,
    /// Where an automaton stands once it has read one of them.
    pub(crate) to: Place,
    pub(crate) at_end: bool,
}

/// All that assertions need to know of what has been read.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub(crate) before: Context,
    /// Whether this is between the two symbols of a letter, where nothing matches or is asserted.
    pub(crate) is_inside: bool,
}

impl Contexts {
    pub(crate) fn of(nfa: &Nfa, alphabet: &Alphabet) -> Self {
        let mut looks: Vec<Assertion> = Vec::new();
        for state in &nfa.states {
            if let Kind::Look(look, _) = state.kind
                && !looks.contains(&look)
            {
                looks.push(look);
            }
        }
        let are_alike = |a: Context, b: Context| {
            looks.iter().all(|&look| {
                CONTEXTS.iter().all(|&other| {
                    holds(look, a, other) == holds(look, b, other)
                        && holds(look, other, a) == holds(look, other, b)
                })
            })
        };
        let standing_for = CONTEXTS.map(|context| {
            [Context::Other]
                .into_iter()
                .chain(CONTEXTS)
                .find(|&other| are_alike(context, other))
                .unwrap_or(context)
        });
        let place = |context: Context, is_inside: bool| Place {
            before: standing_for[context as usize],
            is_inside,
        };

        let to = place(Context::Edge, false);
        let mut ways = vec![Way { symbols: ByteSet::EMPTY, context: to.before, to, at_end: true }];
        for Sides { symbols, near, far } in alphabet.sides(looks.iter().any(|look| look.backward)) {
            let context = standing_for[near as usize];
            let to = place(far, alphabet.has_pairs() && !(symbols & HIGH).is_empty());
            match ways.iter_mut().find(|way| (way.context, way.to) == (context, to)) {
                Some(way) => way.symbols |= symbols,
                None => ways.push(Way { symbols, context, to, at_end: false }),
            }
        }
        let seconds = CONTEXTS.map(|before| Way {
            symbols: HIGH,
            context: before,
            to: Place { before, is_inside: false },
            at_end: false,
        });
        Self { starts: CONTEXTS.map(|context| place(context, false)), ways, seconds }
    }

    /// The ways to go on from a place. Between letters, one stands for the end of the input too.
    pub(crate) fn ways(&self, place: Place) -> &[Way] {
        if place.is_inside {
            std::slice::from_ref(&self.seconds[place.before as usize])
        } else {
            &self.ways
        }
    }
}
