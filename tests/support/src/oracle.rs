//! The right answers, from the `regex` crates and by brute force. Nothing here uses our code.

use regex::bytes::{Regex, RegexBuilder};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

use crate::case::{Answer, Case, Kind, Token};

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

pub fn search(about: &str, pattern: &str, bytes: bool, inputs: &[Vec<u8>]) -> Case {
    // The PikeVM is the simplest of the `regex` crate's engines, and the one the others answer to.
    let mut builder = PikeVM::builder();
    builder
        .thompson(thompson::Config::new().utf8(!bytes))
        .syntax(syntax::Config::new().unicode(!bytes).utf8(!bytes));
    let vm = builder.build(pattern).unwrap();
    let find = |input: &[u8]| {
        vm.find_iter(&mut vm.create_cache(), input).map(|found| found.range()).collect()
    };
    let runs = inputs.iter().map(|input| (input.clone(), Answer::Found(find(input)))).collect();
    Case { about: about.into(), text: pattern.into(), kind: Kind::Search, bytes, runs }
}

#[derive(Clone, Debug, Default)]
pub struct Rule {
    /// `skip` for a skip.
    pub name: String,
    pub text: String,
    pub is_literal: bool,
    pub fold: bool,
    pub followed_by: Option<String>,
    pub not_followed_by: Option<String>,
    pub mode: usize,
    /// `push`, `goto` or `pop`, and the mode for the first two.
    pub change: Option<(&'static str, usize)>,
}

impl Rule {
    pub fn new(name: &str, pattern: &str) -> Self {
        Self { name: name.into(), text: pattern.into(), ..Self::default() }
    }

    fn pattern(&self) -> String {
        let pattern = if self.is_literal { regex::escape(&self.text) } else { self.text.clone() };
        format!("(?{}:{pattern})", if self.fold { "i" } else { "" })
    }

    /// The rule as a line of a `.rules` file.
    pub fn line(&self) -> String {
        let mut line =
            if self.name == "skip" { "skip ".into() } else { format!("{} = ", self.name) };
        line +=
            &if self.is_literal { format!("{:?}", self.text) } else { format!("/{}/", self.text) };
        line += if self.fold { "i" } else { "" };
        line.extend(self.followed_by.iter().map(|tail| format!(" followed_by /{tail}/")));
        line.extend(self.not_followed_by.iter().map(|class| format!(" not_followed_by /{class}/")));
        line.extend(self.change.map(|(verb, mode)| {
            if verb == "pop" { " pop".into() } else { format!(" {verb} {}", mode_name(mode)) }
        }));
        line
    }
}

fn mode_name(mode: usize) -> String {
    if mode == 0 { "main".into() } else { format!("m{mode}") }
}

/// A pattern that is tried at one place of an input, where its assertions see the rest.
struct AnchoredPattern(PikeVM, std::cell::RefCell<thompson::pikevm::Cache>);

impl AnchoredPattern {
    fn new(pattern: &str, bytes: bool, kind: MatchKind) -> Self {
        let mut builder = PikeVM::builder();
        builder
            .configure(PikeVM::config().match_kind(kind))
            .thompson(thompson::Config::new().utf8(false));
        let vm = builder
            .syntax(syntax::Config::new().unicode(!bytes).utf8(false))
            .build(pattern)
            .unwrap();
        let cache = vm.create_cache().into();
        Self(vm, cache)
    }

    fn end(&self, input: &[u8], start: usize, limit: usize) -> Option<usize> {
        let input = Input::new(input).range(start..limit).anchored(Anchored::Yes);
        self.0.find(&mut self.1.borrow_mut(), input).map(|found| found.end())
    }

    /// Every end of a match, the longest first.
    fn ends(&self, input: &[u8], start: usize) -> impl Iterator<Item = usize> {
        let shorter =
            move |&end: &usize| if end > start { self.end(input, start, end - 1) } else { None };
        std::iter::successors(self.end(input, start, input.len()), shorter)
    }
}

struct Compiled {
    head: AnchoredPattern,
    tail: Option<AnchoredPattern>,
    not: Option<AnchoredPattern>,
    /// For a rule with a lazy repeat, the whole match as the `regex` crate finds it.
    lazy: Option<AnchoredPattern>,
}

impl Compiled {
    fn new(rule: &Rule, bytes: bool) -> Self {
        let all = |pattern: &String| AnchoredPattern::new(pattern, bytes, MatchKind::All);
        let whole = format!("{}(?:{})", rule.pattern(), rule.followed_by.as_deref().unwrap_or(""));
        let is_lazy = !rule.is_literal && ["*?", "+?"].iter().any(|lazy| rule.text.contains(lazy));
        Self {
            head: all(&rule.pattern()),
            tail: rule.followed_by.as_ref().map(all),
            not: rule.not_followed_by.as_ref().map(all),
            lazy: is_lazy.then(|| AnchoredPattern::new(&whole, bytes, MatchKind::LeftmostFirst)),
        }
    }

    /// The end of the match and the end of the token.
    fn find(&self, input: &[u8], start: usize) -> Option<(usize, usize)> {
        let mut ends = self.head.ends(input, start);
        match (&self.lazy, &self.tail, &self.not) {
            (Some(lazy), None, _) => lazy.end(input, start, input.len()).map(|end| (end, end)),
            (Some(lazy), Some(tail), _) => {
                let end = lazy.end(input, start, input.len())?;
                Some((
                    end,
                    ends.filter(|&split| tail.ends(input, split).any(|found| found == end))
                        .last()?,
                ))
            }
            (None, Some(tail), _) => {
                ends.filter_map(|split| Some((tail.end(input, split, input.len())?, split))).max()
            }
            (None, None, Some(not)) => {
                ends.find(|&end| not.end(input, end, input.len()).is_none()).map(|end| (end, end))
            }
            (None, None, None) => ends.next().map(|end| (end, end)),
        }
    }
}

/// Tries every rule at every token.
#[derive(Clone, Debug)]
pub struct Lexer {
    /// Sorted by mode.
    pub rules: Vec<Rule>,
    pub bytes: bool,
    pub depth: usize,
}

impl Lexer {
    pub fn text(&self) -> String {
        let mut text = format!(
            "option depth {}\n{}",
            self.depth,
            if self.bytes { "option bytes\n" } else { "" }
        );
        for rules in self.rules.chunk_by(|a, b| a.mode == b.mode) {
            text += &format!("mode {}\n", mode_name(rules[0].mode));
            text.extend(rules.iter().map(|rule| rule.line() + "\n"));
        }
        text
    }

    pub fn case(&self, about: &str, inputs: &[Vec<u8>]) -> Case {
        let compiled: Vec<Compiled> =
            self.rules.iter().map(|rule| Compiled::new(rule, self.bytes)).collect();
        let runs = inputs
            .iter()
            .map(|input| (input.clone(), Answer::Tokens(self.lex(&compiled, input))))
            .collect();
        Case { about: about.into(), text: self.text(), kind: Kind::Lexer, bytes: self.bytes, runs }
    }

    fn lex(&self, compiled: &[Compiled], input: &[u8]) -> Vec<Token> {
        let (mut tokens, mut start, mut mode, mut stack) = (Vec::new(), 0, 0, Vec::new());
        while start < input.len() {
            let candidates = self.rules.iter().zip(compiled).filter(|(rule, _)| rule.mode == mode);
            let matches = candidates
                .filter_map(|(rule, compiled)| Some((rule, compiled.find(input, start)?)));
            // `max_by_key` takes the last of equals.
            let best = matches.rev().max_by_key(|(rule, (end, _))| (*end, rule.is_literal));
            let character = input[start..].utf8_chunks().next().unwrap().valid().chars().next();
            let (mut name, mut end) =
                ("error", start + character.filter(|_| !self.bytes).map_or(1, char::len_utf8));
            if let Some((rule, (_, token_end))) = best {
                (name, end) = (&rule.name, token_end);
                match rule.change {
                    Some(("push", _)) if stack.len() == self.depth => name = "error",
                    Some(("push", next)) => stack.push(std::mem::replace(&mut mode, next)),
                    Some(("goto", next)) => mode = next,
                    Some(_) if stack.is_empty() => name = "error",
                    Some(_) => mode = stack.pop().unwrap(),
                    None => {}
                }
            }
            if name != "skip" {
                tokens.push((name.into(), start, end));
            }
            start = end;
        }
        tokens
    }
}
