//! A matcher compiled at run time.

use crate::front::source::SourceText;
use crate::plan::Plan;
use crate::report::error::Error;
use crate::runtime::nfa::{DEFAULT_WORDS, NfaTables};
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
        let compiled = source.compile(&options.keep_epsilon(false).search(false))?;
        if compiled.has_output() {
            let message = format!("{} has outputs, and neither accepts nor rejects", source.name);
            return Err(Error::plain(message, Some("run it with `automata run`")));
        }
        let warnings = source.warnings(&compiled);
        let alphabet = compiled.interface.map(|interface| interface.alphabet);
        Ok((Self { plan: compiled.plan, alphabet }, warnings))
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
        match &self.plan {
            Plan::Matcher(plan) => plan.tables().matches(input.as_ref()),
            _ => self.simulate(|tables, set, spare| tables.matches(set, spare, input.as_ref())),
        }
    }

    /// The length in bytes of the longest prefix of `input` that the pattern matches.
    pub fn longest_prefix(&self, input: impl AsRef<[u8]>) -> Option<usize> {
        match &self.plan {
            Plan::Matcher(plan) => plan.tables().longest_prefix(input.as_ref()),
            _ => self
                .simulate(|tables, set, spare| tables.longest_prefix(set, spare, input.as_ref())),
        }
    }

    /// Runs `job` with two scratch sets, which come from the heap only beyond 4,096 states.
    fn simulate<R>(&self, job: impl FnOnce(&NfaTables<'_>, &mut [u64], &mut [u64]) -> R) -> R {
        let Plan::Bitmap(plan) = &self.plan else { unreachable!("lexers are refused") };
        let tables = plan.tables().expect("ε-edges are not kept");
        match tables.start.len() {
            ..=DEFAULT_WORDS => {
                tables.with_sets::<DEFAULT_WORDS, R>(|set, spare| job(&tables, set, spare))
            }
            words => job(&tables, &mut vec![0; words], &mut vec![0; words]),
        }
    }
}
