//! The vector code, with its input against a page that cannot be read on either side.
#![cfg(unix)]
#![allow(unsafe_code)]

use automata::{dfa, search};
use automata_core::{RuleSet, Searcher};
use automata_test_support::case::{Answer, Kind};
use automata_test_support::corpus;

type Runner = Box<dyn Fn(&[u8]) -> Answer>;

/// A multiple of any page size, and more than the longest input.
const ROOM: usize = 1 << 16;

/// Memory with an unreadable page before it and after it. It is never freed.
fn fenced() -> &'static mut [u8] {
    // SAFETY: the mapping is new and private, and the slice is the part of it that is made usable.
    unsafe {
        let all = libc::mmap(
            std::ptr::null_mut(),
            3 * ROOM,
            libc::PROT_NONE,
            libc::MAP_PRIVATE | libc::MAP_ANON,
            -1,
            0,
        );
        assert_ne!(all, libc::MAP_FAILED);
        assert_eq!(libc::mprotect(all.add(ROOM), ROOM, libc::PROT_READ | libc::PROT_WRITE), 0);
        std::slice::from_raw_parts_mut(all.add(ROOM).cast(), ROOM)
    }
}

/// Calls `check` with `input` at the start of the memory, then at its end.
fn at_both_fences(memory: &mut [u8], input: &[u8], mut check: impl FnMut(&[u8])) {
    for start in [0, ROOM - input.len()] {
        let place = &mut memory[start..][..input.len()];
        place.copy_from_slice(input);
        check(place);
    }
}

#[test]
fn lexers_and_searches_stay_inside_their_input() {
    let memory = fenced();
    for case in [corpus::vector_edges(), corpus::landmarks()].concat() {
        let answer: Runner = if case.kind == Kind::Lexer {
            let rules = RuleSet::new(&case.text).unwrap();
            Box::new(move |input| {
                Answer::Tokens(
                    rules
                        .lex(input)
                        .map(|token| {
                            (token.name.unwrap_or("error").into(), token.span.start, token.span.end)
                        })
                        .collect(),
                )
            })
        } else {
            let searcher = Searcher::new(&case.text).unwrap();
            Box::new(move |input| Answer::Found(searcher.find_iter(input).collect()))
        };
        for (input, expected) in &case.runs {
            at_both_fences(memory, input, |input| assert_eq!(&answer(input), expected));
        }
    }
}

#[test]
fn matchers_and_short_searches_stay_inside_their_input() {
    let memory = fenced();
    for length in 0..1100 {
        at_both_fences(memory, &b"a".repeat(length), |input| {
            assert_eq!(dfa!("(a{13})*").matches(input), length % 13 == 0);
            assert!(!search!("qz").is_match(input) && !search!("jazz|vex|quiz").is_match(input));
        });
    }
}
