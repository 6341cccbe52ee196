//! The compiler behind the `automata` macros and command line, and the runtime of generated Rust.
//!
//! - [`Build`] generates Rust or C from a build script.
//! - [`Matcher`], [`Searcher`] and [`RuleSet`] compile a pattern or a lexer at run time, and run it.
//! - [`Machine`] converts, combines, compares, explains and draws automata.
//!
//! Programs that only use macros or generated code depend on the `automata` crate instead.
#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
    not(all(feature = "build", feature = "toolbox")),
    allow(dead_code, reason = "parts serve only the C printer or the toolbox")
)]

pub mod runtime;

#[cfg(feature = "build")]
mod build_script;
#[cfg(feature = "compile")]
mod byte_set;
#[cfg(feature = "compile")]
mod compile;
#[cfg(feature = "compile")]
mod dfa;
#[cfg(feature = "compile")]
mod diagnostic;
#[cfg(feature = "compile")]
mod emit;
#[cfg(feature = "compile")]
mod error;
#[cfg(feature = "flex")]
mod flex;
#[cfg(feature = "compile")]
mod interner;
#[cfg(feature = "compile")]
mod library;
#[cfg(feature = "compile")]
mod limits;
#[cfg(feature = "compile")]
mod machine;
#[cfg(feature = "compile")]
mod nfa;
#[cfg(feature = "compile")]
mod options;
#[cfg(feature = "build")]
mod output;
#[cfg(feature = "compile")]
mod plan;
#[cfg(feature = "compile")]
mod source;
#[cfg(feature = "compile")]
mod spec;
#[cfg(feature = "compile")]
mod stats;
#[cfg(feature = "compile")]
mod syntax;
#[cfg(feature = "toolbox")]
mod toolbox;

#[cfg(feature = "build")]
pub use {build_script::Build, emit::file::Language};
#[cfg(feature = "compile")]
pub use {
    diagnostic::Diagnostic,
    error::Error,
    library::matcher::Matcher,
    library::rule_set::{RuleSet, Token},
    library::searcher::Searcher,
    limits::{Limit, Limits},
    options::{Engine, Optimize, Options},
};
#[cfg(feature = "toolbox")]
pub use {
    library::machine::{Machine, Syntax},
    library::picture::{Picture, Stage},
    options::Construction,
    toolbox::report::Explanation,
};

/// What the macros and the command line share with this crate. It may change in any release.
#[cfg(feature = "compile")]
#[doc(hidden)]
pub mod internal {
    pub use crate::compile::{Compiled, Input, compile};
    pub use crate::diagnostic::{closest, quoted};
    #[cfg(feature = "flex")]
    pub use crate::flex::{FlexJob, FlexOutput, FlexSettings, compile_flex};
    pub use crate::machine::alphabet::INVALID;
    pub use crate::source::Source;
    pub use crate::spec::Encoding;
    pub use crate::syntax::lexicon::{Ahead, Body, Change, Lexicon, Name, RuleText, Text};
    pub use crate::syntax::rules::parse as parse_rules;
    #[cfg(feature = "build")]
    pub use crate::{
        emit::file::{Request, name_from},
        output::{is_current, write_files},
    };
}
