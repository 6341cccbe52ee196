//! A matcher compiled at run time.

use crate::driver::warnings::Purpose;
use crate::front::source::SourceText;
use crate::plan::Plan;
use crate::plan::decoder::DecoderPlan;
use crate::report::error::Error;
use crate::runtime::dfa::DfaRunner;
use crate::runtime::nfa::{DEFAULT_WORDS, NfaRunner};
use crate::spec::machine::alphabet::{InputAlphabet, Scope};
use crate::spec::options::Options;

/// A pattern compiled at run time, which decides whole inputs.
///
/// ```
/// let abb = automata_core::Matcher::new("(a|b)*abb")?;
/// assert!(abb.matches("aabb"));
/// assert_eq!(abb.longest_prefix("abbabbx"), Some(6));
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Matcher {
    plan: Plan,
    decoder: Option<DecoderPlan>,
    /// Present if it was compiled from a machine.
    alphabet: Option<InputAlphabet>,
}

impl Matcher {
    /// Compiles `pattern` to a minimal DFA.
    ///
    /// # Errors
    /// If the pattern is wrong or passes a limit.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::with_options(pattern, &Options::new())
    }

    /// Compiles `pattern` with these options.
    ///
    /// # Errors
    /// If the pattern is wrong or passes a limit.
    pub fn with_options(pattern: &str, options: &Options) -> Result<Self, Error> {
        Ok(Self::from_source(&SourceText::pattern(pattern), options)?.0)
    }

    /// The matcher, and any warnings.
    #[doc(hidden)]
    pub fn from_source(
        source: &SourceText,
        options: &Options,
    ) -> Result<(Self, Option<Error>), Error> {
        #[cfg(feature = "flex")]
        source.refuse_flex()?;
        if source.is_lexer() {
            let message = format!("{} is a lexer, not a matcher", source.name);
            return Err(Error::plain(
                message,
                Some("run it with `automata lex`, or give a pattern with `-e`"),
            ));
        }
        let compiled = source.compile(&options.keep_epsilon(false).search(false).groups(false))?;
        if compiled.has_output() {
            let message = format!("{} has outputs, and neither accepts nor rejects", source.name);
            return Err(Error::plain(message, Some("run it with `automata run`")));
        }
        let warnings = source.warnings(&compiled, Purpose::Run, options);
        let alphabet = compiled.interface.map(|interface| interface.alphabet);
        Ok((Self { plan: compiled.plan, decoder: compiled.decoder, alphabet }, warnings))
    }

    /// Whether it is a machine whose symbols are bytes.
    #[doc(hidden)]
    pub fn is_bytes(&self) -> bool {
        self.alphabet.as_ref().is_some_and(InputAlphabet::is_bytes)
    }

    /// Whether a pattern or a machine accepts `input`, unless it has a symbol from outside a
    /// declared alphabet.
    #[doc(hidden)]
    pub fn decide(&self, input: &[u8]) -> Option<bool> {
        let Some(alphabet) = &self.alphabet else { return Some(self.matches(input)) };
        match alphabet.read(input) {
            None => (alphabet.scope != Scope::Declared).then_some(false),
            Some(words) if alphabet.words().is_some() => {
                let bytes = words.into_iter().flat_map(|word| alphabet.word_bytes(word));
                Some(self.matches(bytes.collect::<Vec<u8>>()))
            }
            Some(_) => Some(self.matches(input)),
        }
    }

    /// Whether the pattern matches the whole of `input`, which may be text or bytes.
    pub fn matches(&self, input: impl AsRef<[u8]>) -> bool {
        let input = input.as_ref();
        self.run(
            |dfa| dfa.matches(input),
            |nfa| match nfa.tables.start.len() {
                ..=DEFAULT_WORDS => nfa.matches::<DEFAULT_WORDS>(input),
                words => nfa.start(vec![0; words]).matches(input),
            },
        )
    }

    /// The length in bytes of the longest prefix of `input` that the pattern matches.
    pub fn longest_prefix(&self, input: impl AsRef<[u8]>) -> Option<usize> {
        let input = input.as_ref();
        self.run(
            |dfa| dfa.longest_prefix(input),
            |nfa| match nfa.tables.start.len() {
                ..=DEFAULT_WORDS => nfa.longest_prefix::<DEFAULT_WORDS>(input),
                words => nfa.start(vec![0; words]).longest_prefix(input),
            },
        )
    }

    /// Runs the job for its engine. An NFA's sets come from the heap only beyond 4,096 states.
    fn run<R>(
        &self,
        dfa: impl FnOnce(DfaRunner<'_>) -> R,
        nfa: impl FnOnce(NfaRunner<'_>) -> R,
    ) -> R {
        let decoder = self.decoder.as_ref().map(DecoderPlan::tables);
        let decoder = decoder.as_ref();
        match &self.plan {
            Plan::Matcher(plan) => dfa(DfaRunner { tables: &plan.tables(), decoder }),
            Plan::Bitmap(plan) => {
                nfa(NfaRunner { tables: &plan.tables().expect("ε-edges are not kept"), decoder })
            }
            _ => unreachable!("lexers are refused"),
        }
    }
}
