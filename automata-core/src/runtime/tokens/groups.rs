//! The groups of a lexer's last token.

use super::Tokens;
use super::lexer::Lexer;
use crate::runtime::groups::captures::Captures;
use crate::runtime::groups::fields::{Fields, ParseError};
use crate::runtime::groups::subject::{ABSENT, Subject, span_of};
use crate::runtime::scanner::CompiledLexer;

/// The groups of an entry.
///
/// # Errors
/// If it does not match the token.
#[inline(always)]
pub fn token_fields<'s, T: Tokens<'s>, const N: usize>(
    lexer: &Lexer<'s, T>,
    entry: usize,
) -> Result<Fields<'s, T::Source, N>, ParseError> {
    let ((source, base, edges), mut spans) = (lexer.matched(), [[ABSENT; 2]; N]);
    let is_match = T::Machine::groups(
        entry,
        &Subject::between(source.as_ref(), edges),
        spans.as_flattened_mut(),
    );
    is_match.then_some(Fields { source, base, spans }).ok_or(ParseError::NoMatch)
}

/// The token as group 0, and the groups of its kind's entry, if it has one.
pub fn token_captures<'s, T: Tokens<'s>, const N: usize>(
    lexer: &Lexer<'s, T>,
    entry: Option<usize>,
    names: &'static [&'static str],
) -> Captures<'s, N, T::Source> {
    let mut spans = [[ABSENT; 2]; N];
    spans[0] = [lexer.span().start, lexer.span().end];
    if let Some(found) = entry.and_then(|entry| token_fields::<T, N>(lexer, entry).ok()) {
        for (span, pair) in spans[1..].iter_mut().zip(found.spans) {
            *span = span_of(pair).map_or(pair, |_| pair.map(|offset| found.base + offset));
        }
    }
    Captures { input: lexer.source(), names, spans }
}
