//! The bulk path: hands a caller the tokens of window after window, from one loop.
//!
//! It does what [`Cursor::next`] does with windows. But the loop is compiled for the CPU's vectors, with
//! the caller's code in it, and the window stays in registers.

use core::ops::ControlFlow::{self, Break, Continue};
use core::ops::Range;

use super::window::{SWEEP_COST, Window};
use super::{Cursor, FastScan, Scanned};
use crate::runtime::vector::Cpu;

/// A lexer that can be swept.
pub(crate) trait Swept {
    /// Its cursor, and its stack of modes.
    fn parts(&mut self) -> (&mut Cursor, &mut [u16]);
}

impl Cursor {
    /// The span of the last token, which a callback has seldom moved from `before`. A caller that stores a span
    /// would load it as a vector, and that waits until both its halves have reached the cache.
    #[inline(always)]
    pub(crate) fn span_since(&self, before: Range<usize>) -> Range<usize> {
        #[cold]
        #[inline(never)]
        fn moved(start: usize, end: usize) -> Range<usize> {
            core::hint::black_box(start..end)
        }
        if self.start == before.start && self.end == before.end {
            before
        } else {
            moved(self.start, self.end)
        }
    }

    /// What a sweep needs, if one is worth starting here.
    #[inline(always)]
    pub(crate) fn may_sweep(&self, fast_scan: &impl FastScan, input: &[u8]) -> Option<Cpu> {
        let (tables, window) = (fast_scan.tables(), self.window.first()?);
        tables.guesses.as_ref()?;
        if window.ends == 0 && !window.is_due(input, self.end)
            || self.guard.count != 0
            || tables.gathers && self.waiting.is_stretch
        {
            return None;
        }
        tables.modes.read(self.mode_in(tables), |mode| mode.entries).and_then(|_| Cpu::find())
    }
}

/// Folds tokens until one is left to the scan. `add` gets the kind of the cursor's last token, and must
/// break if the lexer then has another input. Mark it `inline(always)`.
#[inline(always)]
pub(crate) fn sweep<L: Swept, B>(
    cpu: Cpu,
    fast_scan: &impl FastScan,
    input: &[u8],
    lexer: &mut L,
    sum: B,
    add: impl FnMut(B, &mut L, usize) -> ControlFlow<B, B>,
) -> B {
    cpu.run(
        lexer,
        #[inline(always)]
        move |lexer| {
            let Some(own) = lexer.parts().0.window.first_mut() else { return sum };
            // A callback may take tokens itself.
            let mut window = *own;
            if !window.is_aligned() {
                window.close();
            }
            own.ends = 0;
            own.blanks_to = 0;
            match through(cpu, fast_scan, input, lexer, &mut window, sum, add) {
                Break(sum) => sum,
                Continue(sum) => {
                    window.close();
                    window.scan_at(lexer.parts().0.end);
                    lexer.parts().0.window.fill(window);
                    sum
                }
            }
        },
    )
}

/// It breaks where the window says nothing of the lexer's place any more.
#[inline(always)]
fn through<L: Swept, B>(
    cpu: Cpu,
    fast_scan: &impl FastScan,
    input: &[u8],
    lexer: &mut L,
    window: &mut Window,
    mut sum: B,
    mut add: impl FnMut(B, &mut L, usize) -> ControlFlow<B, B>,
) -> ControlFlow<B, B> {
    let tables = fast_scan.tables();
    let Some(guesses) = &tables.guesses else { return Continue(sum) };
    let entries = |mode: usize| tables.modes.read(mode, |mode| mode.entries);
    let mut mode = lexer.parts().0.mode_in(tables);
    let Some(mut first) = entries(mode) else { return Continue(sum) };
    while window.ends != 0 || window.is_due(input, lexer.parts().0.end) {
        if window.ends == 0 {
            window.open(cpu, guesses, SWEEP_COST, input, lexer.parts().0.end);
        }
        let (Some(bytes), 1..) = (window.bytes(input), window.ends) else { break };
        while window.ends != 0 {
            let (cursor, stack) = lexer.parts();
            let before = cursor.end;
            let Some(found) = window.take(tables, mode, first, input, bytes) else {
                return Continue(sum);
            };
            let Some(kind) = cursor.accept(tables, stack, input, found) else {
                cursor.end = before;
                return Break(sum);
            };
            let step = if kind == tables.skip() {
                cursor.drop_waiting(tables);
                None
            } else if tables.gathers {
                cursor.margins = Default::default();
                cursor.gather(tables, stack, before, Scanned::Token(kind))
            } else {
                Some(Scanned::Token(kind))
            };
            if let Some(Scanned::Token(kind)) = step {
                sum = add(sum, lexer, kind)?;
            }
            let cursor = lexer.parts().0;
            if cursor.end < found.end {
                return Break(sum);
            } else if cursor.end > found.end {
                window.pass(cursor.end);
                if !window.is_aligned() {
                    return Continue(sum);
                }
            }
            if tables.gathers && cursor.waiting.is_stretch {
                return Continue(sum);
            } else if cursor.mode_in(tables) != mode {
                mode = cursor.mode_in(tables);
                let Some(its_first) = entries(mode) else { return Continue(sum) };
                first = its_first;
            }
        }
    }
    Continue(sum)
}
