//! What `fold` and `for_each` do: sweep over the tokens that can be guessed, and scan the others.

use core::ops::ControlFlow::{Break, Continue};

use super::Tokens;
use super::lexer::{Lexer, Span};
use crate::runtime::scanner::memory::Memory;
use crate::runtime::scanner::sweep::{Swept, sweep};
use crate::runtime::scanner::{Cursor, Generated};

impl<'s, T: Tokens<'s>> Swept for Lexer<'s, T> {
    #[inline(always)]
    fn parts(&mut self) -> (&mut Cursor, &mut [u16]) {
        (&mut self.cursor, self.memory.stack_mut())
    }
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// Folds the tokens that are left, each with its span.
    #[inline]
    pub(super) fn fold_spans<B>(
        mut self,
        mut sum: B,
        mut add: impl FnMut(B, Result<T, T::Error>, Span) -> B,
    ) -> B {
        let fast_scan = &Generated::<T::Machine>::SCAN;
        self.whole();
        loop {
            let source = self.source;
            if let Some(cpu) = self.cursor.may_sweep(fast_scan, source.as_ref()) {
                let add = &mut add;
                sum = sweep(
                    cpu,
                    fast_scan,
                    source.as_ref(),
                    &mut self,
                    sum,
                    #[inline(always)]
                    move |mut sum, lexer, kind| {
                        let (before, span) = (lexer.source, lexer.cursor.start..lexer.cursor.end);
                        let token = T::__build(kind, lexer);
                        // A callback can put another lexer in place of its own.
                        let is_same = core::ptr::eq(lexer.source, before);
                        if let Some(token) = token {
                            sum = add(sum, token, lexer.cursor.span_since(span));
                        }
                        if is_same { Continue(sum) } else { Break(sum) }
                    },
                );
            }
            let Some(token) = self.next_looking::<false>(None) else { return sum };
            sum = add(sum, token, self.cursor.start..self.cursor.end);
        }
    }
}
