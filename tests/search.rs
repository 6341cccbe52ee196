//! `search!` on patterns whose DFAs are too large, on sets, and on streams with small buffers.

use automata::{Next, Search, search};
use automata_core::Searcher;
use automata_test_support::case::Variant;
use automata_test_support::{c, library, oracle, rust, sweep};
use regex::Regex;

#[test]
fn patterns_with_large_dfas_compile() {
    static GAP: Search = search!(".{0,40}error.{0,40}");
    let line = format!("{}error{}", "é".repeat(50), "z".repeat(50));
    assert_eq!(GAP.find(&line), Some(20..145));
    assert_eq!(search!("[01]*1[01]{24}").find(format!("x{:032b}", 1 << 25)), Some(1..32));
}

/// Each is near the `regex` crate's limit on size, in a way of its own.
#[test]
fn what_the_regex_crate_takes_compiles() {
    let words: Vec<String> =
        (0..30_000u32).map(|word| format!("{:x}", word.wrapping_mul(2_654_435_761))).collect();
    let nested: Vec<String> = (1..400).rev().map(|length| "a".repeat(length)).collect();
    let chinese: Vec<String> = ('一'..).take(4000).map(|c| format!("{c}{c}")).collect();
    let input = format!("{} 丁丁 {} b", words[29_999], "a".repeat(900));
    let patterns = [
        words.join("|"),
        nested.join("|"),
        chinese.join("|"),
        format!("(?i)\\b(?:{})\\b", words[27_000..].join("|")),
        "(?:a{300}){300}|b".into(),
        r"\w{200}".into(),
        "[a-z]{0,20000} b".into(),
        "(?:(?:a|bc?){0,60} ?){0,60}b".into(),
    ];
    for pattern in sweep::sample(patterns.into_iter().rev(), 8) {
        let expected: Vec<_> =
            Regex::new(&pattern).unwrap().find_iter(&input).map(|found| found.range()).collect();
        let searcher = Searcher::new(&pattern).unwrap();
        assert_eq!(searcher.find_iter(&input).collect::<Vec<_>>(), expected, "{pattern:.40}");
        assert!(!expected.is_empty());
    }
}

/// Backtracking alone would take time exponential in these inputs, or forget choices that it needs.
#[test]
fn the_simulation_takes_over_from_backtracking() {
    let inputs = [
        "a".repeat(300),
        "a".repeat(300) + "b ab",
        "éa".repeat(90) + "c aab",
        "ab".repeat(60) + "c",
    ];
    let cases = [
        "(a|aa)+b",
        "(a+)+b",
        "(.{1,9}){3,30}?b",
        "(é?a|.)*c",
        "^(a|ab|b)*abc$",
        "(a?)*b|(|é|a)+c",
    ]
    .map(|pattern| {
        oracle::search("ambiguous", pattern, false, &inputs.clone().map(String::into_bytes))
    });
    let cases = sweep::sample(cases, 6);
    cases.iter().for_each(library::check);
    c::check(&cases, Variant::Nfa, &format!("cc -std=c99 {}", c::SANITIZE), "");
    rust::check(&cases, Variant::Nfa, "");
}

#[test]
fn a_set_prefers_the_leftmost_match_and_then_the_first_pattern() {
    static SET: Search = search!(["if", "[a-z]+", r"\d+$", r"\d",]);
    let found: Vec<_> =
        SET.which_iter("a iffy 12 34").map(|found| (found.pattern, found.span)).collect();
    assert_eq!(found, [(1, 0..1), (0, 2..4), (1, 4..6), (3, 7..8), (3, 8..9), (2, 10..12)]);
    assert_eq!(
        search!([b"\xFF", b"a.{0,99}z"]).which(b"a\xFFz").map(|found| found.pattern),
        Some(1)
    );
    assert!(!search!([]).is_match("a"));
}

/// What a stream with a buffer of 32 bytes gives, where `None` is `TooLong`.
fn in_a_small_buffer(search: Search, mut input: &[u8]) -> Vec<Option<std::ops::Range<usize>>> {
    let (mut stream, mut all) = (search.stream([0; 32]), Vec::new());
    loop {
        match stream.next_match() {
            Next::Token(found) => all.push(Some(found.span)),
            Next::TooLong => all.push(None),
            Next::NeedMore if input.is_empty() => stream.finish(),
            Next::NeedMore => input = &input[stream.feed(input)..],
            Next::End => return all,
        }
    }
}

#[test]
fn a_stream_keeps_only_what_may_be_a_match() {
    let input = "one two ".repeat(1000) + "<é> x!" + &" ".repeat(100);
    for (search, span) in [
        (search!(r"\w+\s+\w+\s+<"), 7992..8001),
        (search!("(?s)<.*?>"), 8000..8004),
        (search!(r"o.{0,16}!"), 7990..8007),
    ] {
        assert_eq!(in_a_small_buffer(search, input.as_bytes()), [Some(span)]);
    }
    let input = format!("<a> <{}> <b>", "c".repeat(60));
    assert_eq!(
        in_a_small_buffer(search!("<[^>]*>"), input.as_bytes()),
        [Some(0..3), None, Some(67..70)]
    );
}
