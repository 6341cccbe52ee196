//! The right answers, from the `regex` crates and by brute force. Nothing here uses our code.

mod lexer;
mod rule;

use regex::bytes::{Regex, RegexBuilder};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;

pub use self::lexer::{Lexer, Run};
pub use self::rule::{Rule, Sort};
use crate::case::{Answer, Case, Kind};

/// `input` with an invalid byte before each stray continuation byte. Looking back for a Unicode word,
/// the `regex` crates pass over those to the character before them, and so are no oracle there.
pub fn without_strays(input: &[u8]) -> Vec<u8> {
    let pieces = input.utf8_chunks().flat_map(|chunk| {
        let is_stray = matches!(chunk.invalid(), [0x80..0xC0]);
        [chunk.valid().as_bytes(), if is_stray { b"\xFF" } else { b"" }, chunk.invalid()]
    });
    pieces.flatten().copied().collect()
}

pub struct Matcher(Regex);

impl Matcher {
    pub fn new(pattern: &str, bytes: bool) -> Self {
        Self(RegexBuilder::new(&format!(r"\A(?:{pattern})\z")).unicode(!bytes).build().unwrap())
    }

    pub fn longest_prefix(&self, input: &[u8]) -> Option<usize> {
        (0..=input.len()).rfind(|&length| self.0.is_match(&input[..length]))
    }

    pub fn answer(&self, input: &[u8]) -> Answer {
        Answer::Match { whole: self.0.is_match(input), longest_prefix: self.longest_prefix(input) }
    }
}

/// The PikeVM is the simplest of the `regex` crate's engines, and the one the others answer to.
pub fn searcher(patterns: &[impl AsRef<str>], bytes: bool) -> PikeVM {
    let mut builder = PikeVM::builder();
    builder
        .thompson(thompson::Config::new().utf8(!bytes))
        .syntax(syntax::Config::new().unicode(!bytes).utf8(!bytes));
    builder.build_many(patterns).unwrap()
}

pub fn search(about: &str, pattern: &str, bytes: bool, inputs: &[Vec<u8>]) -> Case {
    let vm = searcher(&[pattern], bytes);
    let find = |input: &[u8]| {
        vm.find_iter(&mut vm.create_cache(), input).map(|found| found.range()).collect()
    };
    let runs = inputs.iter().map(|input| (input.clone(), Answer::Found(find(input)))).collect();
    Case { about: about.into(), text: pattern.into(), kind: Kind::Search, bytes, runs }
}
