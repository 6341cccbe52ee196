//! Regular expressions compiled to minimal DFAs and fast lexers while your crate builds.
//!
//! Nothing here allocates or needs `std`, and your program links no regex engine.
//!
//! ```
//! use automata::{Dfa, Tokens, dfa};
//!
//! static ABB: Dfa = dfa!("(a|b)*abb");
//! assert!(ABB.matches("aabb"));
//!
//! #[derive(Tokens, Debug, PartialEq)]
//! #[tokens(skip r"[ \t\n]+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex("[a-z]+")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Int(i64),
//! }
//!
//! let tokens: Result<Vec<Token>, ()> = Token::lexer("let x 1").collect();
//! assert_eq!(tokens, Ok(vec![Token::Let, Token::Name("x"), Token::Int(1)]));
//! ```
//!
//! | Feature | Gives |
//! |---|---|
//! | `macros` (default) | [`dfa!`], [`nfa!`], [`search!`], [`groups!`], [`machine!`], `#[derive(Tokens)]` and `#[derive(Pattern)]` |
//! | `std` | a [`Stream`] that reads from `io::Read`, and whose buffer is a `Vec` that grows |
#![no_std]

pub use automata_core::runtime::*;
#[cfg(feature = "macros")]
#[doc(hidden)]
pub use automata_macros as __macros;
#[cfg(feature = "macros")]
pub use automata_macros::{Pattern, Tokens};

/// Compiles a pattern to a [`Dfa`].
///
/// The pattern has the `regex` crate's syntax and must match the whole input. A byte string is in
/// bytes mode. Limits may follow it, such as `max_dfa_states = 1_000_000`.
///
/// `dfa!(file = "src/frame.fsm")` compiles the machine in an `.fsm` file instead. The path starts at
/// the folder of the crate's `Cargo.toml`, and the crate is rebuilt when the file changes.
///
/// ```
/// use automata::{Dfa, dfa};
///
/// static DATE: Dfa = dfa!("[0-9]{4}-[0-9]{2}-[0-9]{2}");
/// assert!(DATE.matches("2026-12-20"));
/// assert_eq!(DATE.longest_prefix(b"2026-12-20T09:00"), Some(10));
/// const { assert!(dfa!(b"\xFF.").const_matches(&[255, 128])) };
///
/// let mut state = DATE.start();
/// state.feed("2026-1");
/// assert!(!state.is_accepting() && !state.is_dead());
/// state.feed("2-20");
/// assert!(state.is_accepting());
/// ```
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! dfa {
    ($($input:tt)*) => { $crate::__macros::dfa!($crate $($input)*) };
}

/// Compiles a pattern to an [`Nfa`], for patterns whose DFA would be too large. It takes what
/// [`dfa!`] takes.
///
/// ```
/// use automata::{Nfa, nfa};
///
/// static BIT_24: Nfa = nfa!("[01]*1[01]{24}");
/// assert!(BIT_24.matches(format!("{:032b}", 1 << 24)));
/// assert!(!BIT_24.matches(format!("{:032b}", 1 << 23)));
/// ```
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! nfa {
    ($($input:tt)*) => { $crate::__macros::nfa!($crate $($input)*) };
}

/// Compiles a pattern to a [`Search`], which finds it inside text or bytes. It takes the patterns
/// and arguments that [`dfa!`] takes, or a set of patterns in brackets.
///
/// ```
/// use automata::{Search, search};
///
/// static NUMBER: Search = search!("[0-9]+");
/// assert_eq!(NUMBER.find("a 12 b 3"), Some(2..4));
/// assert_eq!(NUMBER.find_iter(b"a 12 b 3").count(), 2);
///
/// static PETS: Search = search!(["cat", "dog"]);
/// assert_eq!(PETS.which("hotdog").map(|found| found.pattern), Some(1));
/// ```
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! search {
    ($($input:tt)*) => { $crate::__macros::search!($crate $($input)*) };
}

/// Compiles a pattern to [`Groups`], which takes the groups out of a whole input or of each match. It
/// takes the patterns and arguments that [`dfa!`] takes.
///
/// ```
/// use automata::{Groups, groups};
///
/// static SETTING: Groups<3> = groups!(r"(?<key>\w+)=(\d+)?");
/// let found = SETTING.parse("width=80").unwrap();
/// assert_eq!((&found["key"], found.get(2), found.span(2)), ("width", Some("80"), Some(6..8)));
/// assert_eq!(SETTING.find("set on=").unwrap().get(2), None);
/// ```
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! groups {
    ($($input:tt)*) => { $crate::__macros::groups!($crate $($input)*) };
}

/// Defines the items that `automata gen --lang rust` makes of an `.fsm` file. Give it a module of
/// its own.
///
/// | The file holds | The items |
/// |---|---|
/// | a Moore or a Mealy machine | the enums `State`, `Input` and `Output`, with `State::START` and `State::step` |
/// | an acceptor of text | `static MACHINE`, a [`Dfa`] |
/// | an acceptor of words | also `enum Input` and `fn accepts` |
///
/// The path starts at the folder of the crate's `Cargo.toml`, and the crate is rebuilt when the file
/// changes. With `engine = "nfa"`, `MACHINE` is an [`Nfa`], and each state `q` has a constant
/// `MACHINE_S_q` for [`NfaState::contains`]. Limits may follow, as in [`dfa!`].
///
/// ```
/// mod vending {
///     automata::machine!(file = "tests/machines/vending.fsm");
/// }
/// use vending::{Input, Output, State};
///
/// let mut state = State::START;
/// assert_eq!(state.step(Input::coin1), None);
/// assert_eq!(state.step(Input::coin5), Some(Output::change3));
/// assert_eq!(state, State::s3);
/// ```
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! machine {
    ($($input:tt)*) => { $crate::__macros::machine! { $crate $($input)* } };
}

/// Has rustc parse a callback on its own, so that one with a syntax error causes no other errors.
#[doc(hidden)]
#[macro_export]
macro_rules! __expression {
    ($callback:expr) => {
        $callback
    };
}

/// The manual's Rust examples. `codegen-cli/tests/cli/docs.rs` runs the shell examples, and
/// `compat/logos` those of `docs/logos.md`.
#[cfg(doctest)]
#[allow(rustdoc::invalid_codeblock_attributes)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/exchange.md")]
    struct Exchange;
    #[doc = include_str!("../docs/groups.md")]
    struct Groups;
    #[doc = include_str!("../docs/limits.md")]
    struct Limits;
    #[doc = include_str!("../docs/machines.md")]
    struct Machines;
    #[doc = include_str!("../docs/rust.md")]
    struct Rust;
    #[doc = include_str!("../docs/search.md")]
    struct Search;
    #[doc = include_str!("../docs/walkthrough.md")]
    struct Walkthrough;
}
