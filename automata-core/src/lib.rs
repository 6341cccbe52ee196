//! The compiler behind the `automata` macros and command line, and the runtime of generated Rust.
//!
//! - [`Build`] generates Rust or C from a build script.
//! - [`Matcher`], [`Searcher`], [`Capturer`] and [`RuleSet`] compile a pattern or a lexer at run time, and run it.
//! - [`Machine`] converts, combines, compares, explains and draws automata.
//!
//! Programs that only use macros or generated code depend on the `automata` crate instead.
#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(
    not(all(feature = "build", feature = "toolbox")),
    allow(dead_code, reason = "parts serve only the C printer or the toolbox")
)]

pub mod runtime;

#[cfg(feature = "compile")]
mod alphabet;
#[cfg(feature = "compile")]
mod dfa;
#[cfg(feature = "compile")]
mod driver;
#[cfg(feature = "compile")]
mod emit;
#[cfg(feature = "compile")]
mod front;
#[cfg(feature = "compile")]
mod nfa;
#[cfg(feature = "compile")]
mod plan;
#[cfg(feature = "compile")]
mod report;
#[cfg(feature = "compile")]
mod spec;
#[cfg(feature = "toolbox")]
mod toolbox;

#[cfg(feature = "build")]
pub use driver::{build_script::Build, request::Language};
#[cfg(feature = "compile")]
pub use {
    driver::library::capturer::{Capturer, GroupSpans},
    driver::library::matcher::Matcher,
    driver::library::rule_set::{NamedSpans, RuleSet, Token},
    driver::library::searcher::Searcher,
    report::{
        diagnostic::Diagnostic, error::Error, limit::Limit, limits::Limits, warning::Warning,
    },
    spec::options::{Engine, Optimize, Options},
};
#[cfg(feature = "toolbox")]
pub use {
    spec::options::Construction,
    toolbox::machine::{Machine, Syntax},
    toolbox::{draw::lexer::Stage, picture::Picture, report::Explanation},
};

/// What the macros and the command line share with this crate. It may change in any release.
#[cfg(feature = "compile")]
#[doc(hidden)]
pub mod internal {
    pub use crate::driver::compile::{Input, compile};
    pub use crate::driver::groups::compile_variants;
    pub use crate::driver::warnings::Purpose;
    #[cfg(feature = "build")]
    pub use crate::driver::{
        output::{is_current, write_files},
        request::{Request, name_from},
    };
    pub use crate::front::groups::Variant;
    pub use crate::front::lexicon::{
        Ahead, Body, Change, Dialect, Field, Fold, Include, Lexicon, Name, RuleText, Text, Trigger,
    };
    pub use crate::front::lints::{Role, pattern_warnings};
    pub use crate::front::rules::parse as parse_rules;
    pub use crate::front::source::SourceText;
    pub use crate::plan::compiled::{Compiled, Grouped};
    pub use crate::report::caller::Caller;
    pub use crate::report::diagnostic::{closest, quoted};
    pub use crate::runtime::scanner::location::Mark;
    pub use crate::spec::Encoding;
    pub use crate::spec::machine::alphabet::INVALID;
    #[cfg(feature = "toolbox")]
    pub use crate::toolbox::{draw::part::Part, page::Page};
    #[cfg(feature = "flex")]
    pub use crate::{
        driver::flex::{FlexJob, FlexOutput, compile_flex, with_other_actions},
        front::flex::settings::FlexSettings,
    };
}
