//! Prints Rust that runs on the `automata` crate's runtime.
//!
//! Macros print the same text and parse it. Everything goes in a block of its own, in which the
//! runtime's table format is called `rt`, so no name can meet one of the user's.

mod decoder;
mod direct;
mod direct_groups;
#[cfg(feature = "build")]
pub(crate) mod file;
mod groups;
mod guess;
mod lexer;
mod machine;
mod matcher;
mod search;
mod tables;

use super::writer::Writer;
use crate::plan::Plan;
use crate::plan::compiled::Compiled;

/// The lints that generated code is not written for.
const ALLOW: &str = "#[allow(clippy::all, clippy::pedantic, non_upper_case_globals, unused)]";

impl Compiled {
    /// For a pattern, an expression of type `Dfa`, `Nfa` or `Search`. For a lexer, an item that implements
    /// `CompiledLexer` for a type called `__Machine`. For a machine with output, its items. `root` is
    /// the path of the `automata` crate.
    pub fn rust(&self, root: &str) -> String {
        let (mut out, decoder) = (Writer::default(), self.decoder.as_ref());
        match &self.plan {
            Plan::Matcher(plan) => matcher::dfa(&mut out, plan, decoder, root),
            Plan::Bitmap(plan) => matcher::nfa(&mut out, plan, decoder, root),
            Plan::Lexer(plan) => lexer::machine(
                &mut out,
                plan,
                decoder,
                self.grouped.as_ref().map(|grouped| &grouped.plan),
                root,
            ),
            Plan::Search(plan) => search::search(&mut out, plan, decoder, root),
            Plan::Transducer(_) => return self.rust_items("machine", root),
        }
        out.finish()
    }

    /// For a lexer that has modes, a constant for each, to go in an `impl` of its tokens.
    pub fn rust_modes(&self, root: &str) -> String {
        if let Plan::Lexer(plan) = &self.plan { lexer::modes(plan, root) } else { String::new() }
    }
}
