//! A lexer compiled at run time.

use std::io::{self, Read};
use std::ops::Range;

use crate::driver::warnings::Purpose;
use crate::front::source::SourceText;
use crate::plan::Plan;
use crate::plan::decoder::DecoderPlan;
use crate::plan::groups::GroupsPlan;
use crate::plan::lexer::LexerPlan;
use crate::report::error::Error;
use crate::runtime::context::Context;
use crate::runtime::groups::subject::{ABSENT, Subject, span_of};
use crate::runtime::scanner::buffered::BufferedScanner;
use crate::runtime::scanner::guard::Slot;
use crate::runtime::scanner::memory::Memory;
use crate::runtime::scanner::split::Thread;
use crate::runtime::scanner::tables::LexerTables;
use crate::runtime::scanner::{Cursor, FastScan, Found, Scanned};
use crate::runtime::vector::Run;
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
    groups: Option<GroupsPlan>,
}

/// The name and the byte offsets of each named group that a token has.
pub type NamedSpans<'r> = Vec<(&'r str, Range<usize>)>;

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

    /// Whether it is in bytes mode.
    #[doc(hidden)]
    pub fn is_bytes(&self) -> bool {
        !self.plan.unicode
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
                Self {
                    runs: plan.fast.runs.compile(),
                    plan,
                    decoder: compiled.decoder,
                    groups: compiled.grouped.map(|grouped| grouped.plan),
                },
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
        self.scan(input.as_ref(), |_, _, _| ()).map(|(token, ())| token)
    }

    /// The same with each token's named groups, if the rules were compiled with [`Options::groups`].
    pub fn lex_groups<'r, I: AsRef<[u8]> + ?Sized>(
        &'r self,
        input: &I,
    ) -> impl Iterator<Item = (Token<'r>, NamedSpans<'r>)> {
        let input = input.as_ref();
        self.scan(input, move |tables, cursor, kind| {
            self.named(kind, cursor, 0, input, || cursor.edges(tables, input, cursor.matched()))
        })
    }

    /// The tokens, each with what `more` makes of it.
    fn scan<'r, T>(
        &'r self,
        input: &[u8],
        more: impl Fn(&LexerTables<'_>, &Cursor, usize) -> T,
    ) -> impl Iterator<Item = (Token<'r>, T)> {
        let (lexer, mut cursor, mut memory) = (self.lexer(), Cursor::default(), self.memory());
        std::iter::from_fn(move || {
            match cursor.next::<true>(&lexer, &mut memory, input, true, &mut None, None) {
                Scanned::Token(kind) => Some((
                    self.token(kind, cursor.start..cursor.end),
                    more(&lexer.tables, &cursor, kind),
                )),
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
        reader: impl Read,
        mut visit: impl FnMut(Token<'_>, &[u8]) -> io::Result<()>,
    ) -> io::Result<()> {
        self.lex_reader_groups(reader, |token, text, _| visit(token, text))
    }

    /// The same with each token's named groups, if the rules were compiled with [`Options::groups`].
    ///
    /// # Errors
    /// The first one from `reader` or from `visit`.
    #[doc(hidden)]
    pub fn lex_reader_groups<'r>(
        &'r self,
        mut reader: impl Read,
        mut visit: impl FnMut(Token<'r>, &[u8], NamedSpans<'r>) -> io::Result<()>,
    ) -> io::Result<()> {
        let lexer = self.lexer();
        let (mut scanner, mut buffer) = (BufferedScanner::new(self.memory()), vec![0; 1 << 16]);
        loop {
            match scanner.next(&lexer, &buffer) {
                Some(Scanned::Token(kind)) => {
                    let base = scanner.span().start.wrapping_sub(scanner.cursor.start);
                    let groups = self.named(kind, &scanner.cursor, base, &buffer, || {
                        scanner.edges(&lexer.tables, &buffer)
                    });
                    visit(self.token(kind, scanner.span()), scanner.text(&buffer), groups)?
                }
                Some(Scanned::End) => return Ok(()),
                _ => scanner.read_from(&lexer.tables, &mut buffer, &mut reader)?,
            }
        }
    }

    fn lexer(&self) -> Lexer<'_> {
        let tables = self.plan.tables(&self.runs, self.decoder.as_ref().map(DecoderPlan::tables));
        Lexer { tables, groups: self.groups.as_ref() }
    }

    /// The groups of the cursor's last token, in an input that starts at the offset `base`.
    fn named(
        &self,
        kind: usize,
        cursor: &Cursor,
        base: usize,
        input: &[u8],
        edges: impl FnOnce() -> [Context; 2],
    ) -> NamedSpans<'_> {
        let entry = |plan: &GroupsPlan| plan.of_kinds[kind.checked_sub(1)?];
        let Some((plan, entry)) = self.groups.as_ref().and_then(|plan| Some((plan, entry(plan)?)))
        else {
            return Vec::new();
        };
        let (matched, mut spans) = (cursor.matched(), vec![[ABSENT; 2]; plan.slots / 2]);
        let base = base.wrapping_add(matched.start);
        if !plan.resolve(
            entry,
            &Subject::between(&input[matched], edges()),
            spans.as_flattened_mut(),
        ) {
            return Vec::new();
        }
        let placed =
            |span: Range<usize>| base.wrapping_add(span.start)..base.wrapping_add(span.end);
        plan.names[1..]
            .iter()
            .zip(spans)
            .filter_map(|(name, pair)| Some((name.as_str(), placed(span_of(pair)?))))
            .collect()
    }

    fn token(&self, kind: usize, span: Range<usize>) -> Token<'_> {
        Token { name: kind.checked_sub(1).map(|index| self.plan.kinds[index].as_str()), span }
    }

    fn memory(&self) -> Heap {
        Heap {
            ghosts: vec![Slot::default(); self.plan.ghosts],
            tails: vec![Thread::default(); self.plan.tails],
            stack: vec![0; self.plan.depth],
        }
    }
}

/// A rule set's tables, and what finds its groups.
struct Lexer<'r> {
    tables: LexerTables<'r>,
    groups: Option<&'r GroupsPlan>,
}

impl FastScan for Lexer<'_> {
    #[inline(always)]
    fn tables(&self) -> &LexerTables<'_> {
        &self.tables
    }

    #[inline(always)]
    fn scan(&self, mode: usize, state: usize, input: &[u8], last: bool, start: usize) -> Found {
        self.tables.scan(mode, state, input, last, start)
    }

    fn groups(&self, entry: usize, subject: &Subject<'_>, slots: &mut [usize]) -> bool {
        self.groups.is_some_and(|plan| plan.resolve(entry, subject, slots))
    }
}

#[derive(Clone)]
struct Heap {
    ghosts: Vec<Slot>,
    tails: Vec<Thread>,
    stack: Vec<u16>,
}

impl Memory for Heap {
    fn has_guard(&self) -> bool {
        !self.ghosts.is_empty()
    }

    fn ghosts(&mut self) -> &mut [Slot] {
        &mut self.ghosts
    }

    fn stack_mut(&mut self) -> &mut [u16] {
        &mut self.stack
    }

    fn with_threads(&mut self, job: impl FnOnce(&mut [Thread]) -> Option<usize>) -> Option<usize> {
        job(&mut self.tails)
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::runtime::vector::Cpu;

    struct Counting<'a>(LexerTables<'a>, Cell<usize>);

    impl FastScan for Counting<'_> {
        fn tables(&self) -> &LexerTables<'_> {
            &self.0
        }

        fn scan(&self, mode: usize, state: usize, input: &[u8], last: bool, start: usize) -> Found {
            self.1.set(self.1.get() + 1);
            self.0.scan(mode, state, input, last, start)
        }
    }

    /// A wrong guess changes no token, so no other test would notice if all were wrong.
    #[test]
    fn ordinary_tokens_are_guessed() {
        let sources = [
            (
                include_str!("../../../../benches/rules/c.rules"),
                "for (unsigned i = 0x1F; i <= n->m; i++) f(\"a b\");\n",
            ),
            (
                include_str!("../../../../benches/rules/json.rules"),
                "{\"a\": [-1.5, 0, 0.25, true], \"\": null},\n",
            ),
            (
                include_str!("../../../../benches/rules/sql.rules"),
                "Select DISTINCT a::b, 'c' FROM \"d\" where e <> 1.5;\n",
            ),
            (
                include_str!("../../../../benches/rules/python.rules"),
                "if a:\n    b(c, 'd')[1] **= \"e\"\n",
            ),
            (
                include_str!("../../../../benches/rules/template.rules"),
                "<a b=\"c-d\">{% if none %}  {{ e }}</a>\n\n",
            ),
        ];
        for (source, line) in sources {
            let (rules, input) = (RuleSet::new(source).unwrap(), line.repeat(400));
            let counting = Counting(rules.lexer().tables, Cell::new(0));
            let (mut cursor, mut memory, mut tokens) = (Cursor::default(), rules.memory(), 0);
            while let Scanned::Token(1..) =
                cursor.next::<true>(&counting, &mut memory, input.as_bytes(), true, &mut None, None)
            {
                tokens += 1;
            }
            assert_eq!(cursor.end, input.len());
            assert_eq!(
                counting.1.get() < tokens / 40,
                Cpu::find().is_some(),
                "{line}: {:?} scans",
                counting.1
            );
        }
    }
}
