//! A lexer compiled at run time.

use std::io::{self, Read};
use std::ops::Range;

use crate::driver::warnings::Purpose;
use crate::front::source::SourceText;
use crate::plan::Plan;
use crate::plan::decoder::DecoderPlan;
use crate::plan::lexer::LexerPlan;
use crate::report::error::Error;
use crate::runtime::scanner::buffered::BufferedScanner;
use crate::runtime::scanner::guard::Slot;
use crate::runtime::scanner::memory::{Arrays, Memory};
use crate::runtime::scanner::split::Thread;
use crate::runtime::scanner::tables::LexerTables;
use crate::runtime::scanner::{Cursor, Scanned};
use crate::runtime::vector::Run;
use crate::runtime::vector::index::{Bitmap, Coverage, Index};
use crate::spec::options::{Engine, Options};

/// A lexer compiled at run time from the text of a `.rules` file.
///
/// ```
/// let rules = automata_core::RuleSet::new("skip / +/\nLet = \"let\"\nName = /[a-z]+/")?;
/// let names: Vec<_> = rules.lex("let x ?").map(|token| token.name).collect();
/// assert_eq!(names, [Some("Let"), Some("Name"), None]);
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RuleSet {
    plan: Box<LexerPlan>,
    decoder: Option<DecoderPlan>,
    runs: Vec<Run>,
}

/// A token found by a [`RuleSet`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token<'r> {
    /// The rule's name, or `None` for an error token.
    pub name: Option<&'r str>,
    /// Its byte offsets in the input.
    pub span: Range<usize>,
}

impl RuleSet {
    /// Compiles `rules`.
    ///
    /// # Errors
    /// If the rules are wrong or pass a limit.
    pub fn new(rules: &str) -> Result<Self, Error> {
        Self::with_options(rules, &Options::new())
    }

    /// Compiles `rules` with these options. At run time, `direct` is the same as `table`.
    ///
    /// # Errors
    /// If the rules are wrong or pass a limit.
    pub fn with_options(rules: &str, options: &Options) -> Result<Self, Error> {
        Ok(Self::from_source(&SourceText::rules("<rules>", rules), options)?.0)
    }

    /// The lexer, and any warnings.
    #[doc(hidden)]
    pub fn from_source(
        source: &SourceText,
        options: &Options,
    ) -> Result<(Self, Option<Error>), Error> {
        #[cfg(feature = "flex")]
        source.refuse_flex()?;
        let engine = if options.engine == Engine::Direct { Engine::Table } else { options.engine };
        let compiled = source.compile(&options.engine(engine))?;
        let warnings = source.warnings(&compiled, Purpose::Run, options);
        match compiled.plan {
            Plan::Lexer(plan) => Ok((
                Self { runs: plan.fast.runs.compile(), plan, decoder: compiled.decoder },
                warnings,
            )),
            _ => Err(Error::plain(format!("{} is a matcher, not a lexer", source.name), None)),
        }
    }

    /// The tokens of `input`, which may be text or bytes. The iterator allocates its own state, and
    /// nothing after that.
    pub fn lex<'r, I: AsRef<[u8]> + ?Sized>(
        &'r self,
        input: &I,
    ) -> impl Iterator<Item = Token<'r>> {
        let (tables, input) = (self.tables(), input.as_ref());
        let (mut cursor, mut memory) = (Cursor::default(), self.memory());
        std::iter::from_fn(move || {
            match cursor.next(&tables, &mut memory, input, true, &mut None, None) {
                Scanned::Token(kind) => Some(self.token(kind, cursor.start..cursor.end)),
                _ => None,
            }
        })
    }

    /// Calls `visit` with each token of `reader` and its text, as soon as the token is certain.
    /// Memory is bounded by the longest token and its lookahead.
    ///
    /// # Errors
    /// The first one from `reader` or from `visit`.
    pub fn lex_reader(
        &self,
        mut reader: impl Read,
        mut visit: impl FnMut(Token<'_>, &[u8]) -> io::Result<()>,
    ) -> io::Result<()> {
        let tables = self.tables();
        let (mut scanner, mut buffer) = (BufferedScanner::new(self.memory()), vec![0; 1 << 16]);
        loop {
            match scanner.next(&tables, &buffer) {
                Some(Scanned::Token(kind)) => {
                    visit(self.token(kind, scanner.span()), scanner.text(&buffer))?
                }
                Some(Scanned::End) => return Ok(()),
                _ => scanner.read_from(&tables, &mut buffer, &mut reader)?,
            }
        }
    }

    fn tables(&self) -> LexerTables<'_> {
        self.plan.tables(&self.runs, self.decoder.as_ref().map(DecoderPlan::tables))
    }

    fn token(&self, kind: usize, span: Range<usize>) -> Token<'_> {
        Token { name: kind.checked_sub(1).map(|index| self.plan.kinds[index].as_str()), span }
    }

    fn memory(&self) -> Heap {
        Heap {
            ghosts: vec![Slot::default(); self.plan.ghosts],
            tails: vec![Thread::default(); self.plan.tails],
            stack: vec![0; self.plan.depth],
            coverage: Coverage::default(),
            bitmaps: vec![[0; size_of::<Bitmap>()]; self.plan.fast.runs.indexed],
        }
    }
}

#[derive(Clone)]
struct Heap {
    ghosts: Vec<Slot>,
    tails: Vec<Thread>,
    stack: Vec<u16>,
    coverage: Coverage,
    bitmaps: Vec<Bitmap>,
}

impl Memory for Heap {
    fn arrays(&mut self) -> Arrays<'_> {
        let index = Index { coverage: &mut self.coverage, bitmaps: &mut self.bitmaps };
        Arrays { index, ghosts: &mut self.ghosts, stack: &mut self.stack }
    }

    fn with_threads(&mut self, job: impl FnOnce(&mut [Thread]) -> Option<usize>) -> Option<usize> {
        job(&mut self.tails)
    }
}
