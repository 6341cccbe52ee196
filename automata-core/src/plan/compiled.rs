//! All that the passes make of a source.

use super::Plan;
use crate::report::diagnostic::Diagnostic;
use crate::spec::Spec;
use crate::spec::machine::alphabet::InputAlphabet;

/// A plan, and the number of states after each pass that led to it.
#[derive(Clone, Debug)]
pub struct Compiled {
    pub(crate) plan: Plan,
    pub(crate) stages: Vec<(&'static str, usize)>,
    /// The rules, where there are any, for telling what they cost.
    pub(crate) spec: Option<Spec>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// Present if the source is a machine.
    pub(crate) interface: Option<Interface>,
}

/// The names that a machine's source gives to its users.
#[derive(Clone, Debug)]
pub(crate) struct Interface {
    pub(crate) alphabet: InputAlphabet,
    pub(crate) states: Vec<String>,
}

impl Interface {
    pub(crate) fn inputs(&self) -> Vec<String> {
        self.alphabet.symbols.iter().map(|symbol| self.alphabet.name(symbol)).collect()
    }
}

impl Compiled {
    pub(crate) fn new(plan: Plan, stages: Vec<(&'static str, usize)>) -> Self {
        let mut warnings = Vec::new();
        if matches!(&plan, Plan::Lexer(plan) if plan.is_unguarded) {
            let warning = Diagnostic::whole("optimized for size, this lexer takes quadratic time on some inputs")
                .help("a token that never closes, such as a string, is read to its end from each place where one starts")
                .help("bound the input or the stream's buffer, or optimize for speed, which adds a guard");
            warnings.push(warning);
        }
        Self { plan, stages, spec: None, warnings, interface: None }
    }

    /// Whether it is a Moore or a Mealy machine.
    pub fn has_output(&self) -> bool {
        matches!(self.plan, Plan::Transducer(_))
    }

    /// Whether its input is words, not text.
    pub fn reads_words(&self) -> bool {
        self.interface.as_ref().is_some_and(|interface| interface.alphabet.words().is_some())
    }

    /// The names of the first bits of a bitmap NFA.
    pub(crate) fn named_bits(&self) -> &[String] {
        match (&self.plan, &self.interface) {
            (Plan::Bitmap(_), Some(interface)) => &interface.states,
            _ => &[],
        }
    }
}
