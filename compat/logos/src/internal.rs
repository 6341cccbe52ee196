//! What the derive expands to, and what a handwritten `Logos::lex` moves its lexer with.

use core::ops::ControlFlow::{Break, Continue};

use automata_core::runtime::__logos::{self, HasScanner, Scanner};
pub use automata_core::runtime::__v2;
pub use automata_core::runtime::__v2::Made;

use crate::lexer::part;
pub use crate::outcome::{Outcome, SkipOutcome};
use crate::source::Chunk;
use crate::{Lexer, Logos, Source, Span};

/// The steps of which a handwritten lexer is made.
pub trait LexerInternal<'source> {
    /// Its type of token.
    type Token: Logos<'source>;

    /// Where the present token starts.
    fn offset(&self) -> usize;
    /// The bytes at an offset in the source, if there are enough.
    fn read<T: Chunk<'source>>(&self, offset: usize) -> Option<T>;
    /// Drops the text of the present token.
    fn trivia(&mut self);
    /// Ends the token at the first boundary from `offset` on.
    fn end_to_boundary(&mut self, offset: usize);
    /// Ends the token at `offset`.
    fn end(&mut self, offset: usize);
    /// Whether more input may follow the source.
    fn is_prefix(&self) -> bool;
}

impl<'source, Token: Logos<'source>> LexerInternal<'source> for Lexer<'source, Token> {
    type Token = Token;

    #[inline]
    fn offset(&self) -> usize {
        self.span().start
    }

    #[inline]
    fn read<T: Chunk<'source>>(&self, offset: usize) -> Option<T> {
        self.source().read(offset)
    }

    #[inline]
    fn trivia(&mut self) {
        self.scanner.pass();
    }

    #[inline]
    fn end_to_boundary(&mut self, offset: usize) {
        self.end(self.source().find_boundary(offset));
    }

    #[inline]
    fn end(&mut self, offset: usize) {
        self.scanner.end_at(offset);
    }

    #[inline]
    fn is_prefix(&self) -> bool {
        self.scanner.is_partial()
    }
}

/// Goes back to the start of the present token, which is empty unless `lex` is called directly.
#[inline(always)]
pub fn rewind<'s, T: Logos<'s>>(lexer: &mut Lexer<'s, T>) {
    lexer.scanner.rewind();
}

/// Moves to the next match of the machine `M`, and returns its kind. Kind 0 is an error.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn scan<'s, M, T>(lexer: &mut Lexer<'s, T>) -> Option<usize>
where
    M: __v2::CompiledLexer,
    T: Logos<'s>,
    <T::Source as Source>::Slice<'s>: AsRef<[u8]>,
{
    let source = lexer.source();
    let kind = lexer.scanner.scan::<M>(part(source, 0..source.len()).as_ref())?;
    if kind == 0 {
        lexer.end_to_boundary(lexer.span().end);
    }
    Some(kind)
}

impl<'s, T: Logos<'s>> HasScanner for Lexer<'s, T> {
    #[inline(always)]
    fn scanner(&mut self) -> &mut Scanner {
        &mut self.scanner
    }
}

/// Folds the next tokens of the machine `M`, as far as they can be guessed.
#[inline(always)]
pub fn sweep<'s, M, T, B>(
    lexer: &mut Lexer<'s, T>,
    sum: B,
    add: &mut impl FnMut(B, Result<T, T::Error>, Span) -> B,
) -> B
where
    M: __v2::CompiledLexer,
    T: Logos<'s>,
    <T::Source as Source>::Slice<'s>: AsRef<[u8]>,
{
    let source = lexer.source();
    __logos::sweep::<M, _, _>(
        part(source, 0..source.len()).as_ref(),
        lexer,
        sum,
        #[inline(always)]
        move |mut sum, lexer, kind| {
            let (before, span) = (lexer.source(), lexer.span());
            let token = T::__build(kind, lexer);
            // Without a barrier, the span joins the arms of that `match`, which then cannot become a table.
            core::hint::black_box(());
            // A callback can put another lexer in place of its own.
            let is_same = core::ptr::eq(lexer.source(), before);
            if let Some(token) = token {
                sum = add(sum, token, lexer.scanner.span_since(span));
            }
            if is_same { Continue(sum) } else { Break(sum) }
        },
    )
}

/// Calls a closure. Going through this gives its parameter its type.
#[inline(always)]
pub fn call<'a, 's, T: Logos<'s>, R>(
    lexer: &'a mut Lexer<'s, T>,
    closure: impl FnOnce(&'a mut Lexer<'s, T>) -> R,
) -> R {
    closure(lexer)
}
