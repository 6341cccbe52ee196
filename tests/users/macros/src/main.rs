//! Every macro, under strict lints, with the crate renamed and the prelude's names taken.
#![forbid(unsafe_code)]
#![deny(warnings, clippy::pedantic)]

mod hostile {
    #![allow(dead_code, non_camel_case_types)]

    pub struct Option;
    pub struct Result;
    pub struct Some;
    pub struct None;
    pub struct Ok;
    pub struct Err;
    pub struct Default;
    pub struct Iterator;
    pub struct Into;
    pub struct Self_;
    pub struct str;
    pub struct Machine;
    pub const TABLES: u8 = 0;
    pub mod core {}
    pub mod automata {}
    pub mod rt {}

    pub static ABB: renamed::Dfa = renamed::dfa!("(a|b)*abb");
    pub static BITS: renamed::Nfa = renamed::nfa!("[01]*1[01]{70}");
    pub static DATE: renamed::Search = renamed::search!("[0-9]+-[0-9]+");

    #[derive(renamed::Tokens, Debug, PartialEq)]
    #[tokens(crate = renamed, skip " +", skip("#", |_| ()), extras = u8, error(u8, |lex| lex.extras))]
    pub enum Token<'s> {
        #[token("if")]
        Error,
        #[regex("[a-z]+")]
        Source(&'s ::core::primitive::str),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok(), push = main)]
        Number(u8),
        #[token("!", |_| true, followed_by = " *x")]
        None,
    }

    #[derive(renamed::Tokens)]
    #[tokens(crate = renamed, optimize = "size")]
    pub enum Small {
        #[token("a")]
        A,
    }

    pub mod door {
        pub use super::{None, Option, Some};
        pub const HIDDEN: (Option, Some, None) = (Option, Some, None);
        renamed::machine!(file = "door.fsm");
    }
}

use hostile::{ABB, BITS, DATE, Small, Token, door};
use renamed::Tokens;

fn main() {
    let tokens: Vec<_> = Token::lexer("if #7! x?").collect();
    let mut state = door::State::START;
    let output = state.step(door::Input::push);
    println!("{} {} {:?} {}", ABB.matches("abb"), BITS.matches("1"), DATE.find("a 1-2"), Small::lexer("aa").count());
    println!("{tokens:?} {output:?}");
}
