//! Compiles a case at run time, and runs it.

use std::io::Read;

use automata_core::runtime::{Match, Next};
use automata_core::{Matcher, RuleSet, Searcher, Token};

use crate::case::{Answer, Case, Kind, Variant};

/// Gives its input a few bytes at a time.
pub struct Trickle<'a>(pub &'a [u8], pub usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let size = self.1.min(buffer.len());
        self.0.read(&mut buffer[..size])
    }
}

/// The matches of a stream that is read `size` bytes at a time.
pub fn streamed(searcher: &Searcher, input: &[u8], size: usize) -> Vec<Match> {
    let (mut stream, mut reader, mut all) =
        (searcher.stream(Vec::new()), Trickle(input, size), Vec::new());
    loop {
        match stream.next_match() {
            Next::Token(found) => all.push(found),
            Next::NeedMore => stream.read_from(&mut reader).unwrap(),
            Next::TooLong => panic!("a `Vec` grows"),
            Next::End => return all,
        }
    }
}

pub fn check(case: &Case) {
    for variant in [Variant::Table, Variant::Size, Variant::Nfa, Variant::NfaForSize]
        .into_iter()
        .filter(|variant| variant.takes(case))
    {
        let verify = |input: &[u8], found: Answer, expected: &Answer| {
            assert_eq!(
                &found,
                expected,
                "{variant:?}: {}\n{}\n\"{}\"",
                case.about,
                case.text,
                input.escape_ascii()
            );
        };
        if case.kind == Kind::Search {
            let searcher = Searcher::with_options(&case.text, &variant.options(case)).unwrap();
            for (input, expected) in &case.runs {
                verify(input, Answer::Found(searcher.find_iter(input).collect()), expected);
                assert_eq!(searcher.is_match(input), searcher.find(input).is_some());
                assert_eq!(searcher.find(input), searcher.find_iter(input).next());
                for size in [1, 7] {
                    let spans =
                        streamed(&searcher, input, size).into_iter().map(|found| found.span);
                    verify(input, Answer::Found(spans.collect()), expected);
                }
            }
            continue;
        }
        if case.kind == Kind::Matcher {
            let matcher = Matcher::with_options(&case.text, &variant.options(case)).unwrap();
            for (input, expected) in &case.runs {
                verify(
                    input,
                    Answer::Match {
                        whole: matcher.matches(input),
                        longest_prefix: matcher.longest_prefix(input),
                    },
                    expected,
                );
            }
            continue;
        }
        let rules = RuleSet::with_options(&case.text, &variant.options(case)).unwrap();
        let plain = |token: Token<'_>| {
            (token.name.unwrap_or("error").to_owned(), token.span.start, token.span.end)
        };
        for (input, expected) in &case.runs {
            verify(input, Answer::Tokens(rules.lex(input).map(plain).collect()), expected);
            for size in [1, 3, 300].into_iter().filter(|&size| size < 4 || size < input.len()) {
                let mut tokens = Vec::new();
                let visit = |token: Token<'_>, text: &[u8]| {
                    assert_eq!(text, &input[token.span.clone()]);
                    tokens.push(plain(token));
                    Ok(())
                };
                rules.lex_reader(Trickle(input, size), visit).unwrap();
                verify(input, Answer::Tokens(tokens), expected);
            }
        }
    }
}
