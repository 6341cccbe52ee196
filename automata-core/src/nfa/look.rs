//! What assertions ask of the bytes on either side of a position.

use regex_syntax::hir::Look;

use super::{Kind, Nfa};
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;

const CONTEXTS: [Context; Context::COUNT] =
    [Context::Edge, Context::LineFeed, Context::Return, Context::Word, Context::Other];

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

fn holds_between(look: Look, before: Context, after: Context) -> bool {
    use Context::{Edge, LineFeed, Return, Word};
    let (word_before, word_after) = (before == Word, after == Word);
    let inside_crlf = before == Return && after == LineFeed;
    match look {
        Look::Start => before == Edge,
        Look::End => after == Edge,
        Look::StartLF => matches!(before, Edge | LineFeed),
        Look::EndLF => matches!(after, Edge | LineFeed),
        Look::StartCRLF => matches!(before, Edge | LineFeed | Return) && !inside_crlf,
        Look::EndCRLF => matches!(after, Edge | LineFeed | Return) && !inside_crlf,
        // The front ends refuse the Unicode forms.
        Look::WordAscii | Look::WordUnicode => word_before != word_after,
        Look::WordAsciiNegate | Look::WordUnicodeNegate => word_before == word_after,
        Look::WordStartAscii | Look::WordStartUnicode => !word_before && word_after,
        Look::WordEndAscii | Look::WordEndUnicode => word_before && !word_after,
        Look::WordStartHalfAscii | Look::WordStartHalfUnicode => !word_before,
        Look::WordEndHalfAscii | Look::WordEndHalfUnicode => !word_after,
    }
}

/// The contexts that an NFA's assertions can tell apart. Without assertions there is one.
pub(crate) struct Contexts {
    /// For each context, the one that stands for it before a position.
    pub(crate) before: [Context; Context::COUNT],
    /// The ways to go on. One of them stands for the end of the input too.
    pub(crate) after: Vec<After>,
}

/// A set of next bytes on which all assertions agree.
pub(crate) struct After {
    pub(crate) context: Context,
    pub(crate) bytes: ByteSet,
    pub(crate) at_end: bool,
}

impl Contexts {
    pub(crate) fn of(nfa: &Nfa) -> Self {
        let mut looks: Vec<Assertion> = Vec::new();
        for state in &nfa.states {
            if let Kind::Look(look, _) = state.kind
                && !looks.contains(&look)
            {
                looks.push(look);
            }
        }
        let seen = |context: Context| {
            looks.iter().any(|&look| {
                CONTEXTS.iter().any(|&other| {
                    holds(look, context, other) != holds(look, Context::Other, other)
                        || holds(look, other, context) != holds(look, other, Context::Other)
                })
            })
        };
        let before = CONTEXTS.map(|context| if seen(context) { context } else { Context::Other });
        let mut after: Vec<After> = (CONTEXTS
            .into_iter()
            .filter(|context| before.contains(context)))
        .map(|context| After { context, bytes: ByteSet::EMPTY, at_end: context == before[0] })
        .collect();
        for byte in 0..=255 {
            let context = before[Context::of(byte) as usize];
            for way in after.iter_mut().filter(|way| way.context == context) {
                way.bytes |= ByteSet::single(byte);
            }
        }
        Self { before, after }
    }
}
