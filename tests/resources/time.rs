//! Ten times the input takes about ten times the steps, where a plain algorithm takes a hundred times.
//!
//! The inputs are so short that quadratic code still ends. Each test also has a control that is known to be
//! quadratic, and must exceed the bound.

use std::sync::LazyLock;

use automata_core::Language;
use automata_test_support::case::Kind::{Lexer, Search};
use automata_test_support::case::Variant::{Direct, Nfa, NfaForSize, Size, Table};

use crate::steps::{Counter, Feed, Machine};

const OVERSHOOTS: &str = r#"skip " "
skip /(?s)\/\*.*?\*\//
A = "a"
B = /a*b/
Operator = /[\/*]/
Early = /c/ followed_by /c*d/
Early = /e{1,2}/ followed_by /e*d/"#;
const OTHER: &str = "Closed = /<[^>]*>/\nText = other";
const CLOSER: &str = "Text = /<(?<tag>a+)>/ until \"{tag}b\"";
const CROWDED: &str = "Hex = /[0-9a-f]/\nLine = /([0-9a-f]{512})+;/";
const AMBIGUOUS: &str = "(a|aa)+b";
const GAP: &str = "[a-z]+.{0,30}X";
/// In a run of `ab`, each match is certain only at the end of the run.
const UNCERTAIN: &str = "(ab)+c|a";

static COUNTERS: LazyLock<[Counter; 2]> = LazyLock::new(|| {
    let mut machines =
        vec![(Lexer, CLOSER, Table), (Lexer, CROWDED, Table), (Lexer, CROWDED, Size)];
    for variant in [Table, Direct, Size] {
        machines.extend([OVERSHOOTS, OTHER].map(|rules| (Lexer, rules, variant)));
    }
    for variant in [Nfa, NfaForSize] {
        machines.extend([AMBIGUOUS, GAP].map(|pattern| (Search, pattern, variant)));
    }
    machines.extend([(Lexer, CLOSER, Size), (Search, AMBIGUOUS, Table), (Search, UNCERTAIN, Nfa)]);
    [Language::C, Language::Rust].map(|language| Counter::build(language, machines.clone()))
});

/// For a size, an input and the number of its tokens or matches.
type Input = fn(usize) -> (String, usize);

/// The most that the steps may grow, for ten times the input.
const BOUND: f64 = 12.0;

fn assert_growth(
    machine: Machine,
    feed: Feed,
    input: Input,
    size: usize,
    is_right: fn(f64) -> bool,
) {
    for counter in &*COUNTERS {
        let [few, many] = [size, 10 * size]
            .map(input)
            .map(|(text, count)| counter.steps(machine, feed, &text, count));
        let growth = many as f64 / few as f64;
        assert!(
            is_right(growth),
            "{:?}, {machine:?}, {feed:?}, on input like {:?}: {few} steps became {many}",
            counter.language,
            input(3).0
        );
    }
}

fn assert_linear(machine: Machine, feed: Feed, input: Input) {
    assert_growth(machine, feed, input, 400, |growth| growth <= BOUND);
}

fn assert_quadratic(machine: Machine, feed: Feed, input: Input) {
    assert_growth(machine, feed, input, 50, |growth| growth > 2.0 * BOUND);
}

/// Code for size has no guard.
fn assert_guarded(rules: &'static str, input: Input) {
    assert_linear((Lexer, rules, Table), Feed::Whole, input);
    assert_linear((Lexer, rules, Direct), Feed::Whole, input);
    assert_linear((Lexer, rules, Table), Feed::ByBytes, input);
    assert_quadratic((Lexer, rules, Size), Feed::Whole, input);
}

#[test]
fn scans_that_fail_far_past_their_tokens() {
    assert_guarded(OVERSHOOTS, |size| ("a".repeat(size), size));
    assert_guarded(OVERSHOOTS, |size| ("/* ".repeat(size), 2 * size));
}

#[test]
fn tokens_that_share_a_long_followed_by() {
    assert_guarded(OVERSHOOTS, |size| ("c".repeat(size) + "d", size + 1));
    assert_guarded(OVERSHOOTS, |size| ("ee".repeat(size) + "d", size + 1));
}

/// Each place in a stretch starts a scan that reads to the end and fails.
#[test]
fn other_text() {
    assert_guarded(OTHER, |size| ("<a".repeat(size), 1));
}

/// At every place in the body, all but the end of the closer matches. A stream that waits for a closer reads
/// the opener again at each feed.
#[test]
fn a_long_closer() {
    let input: Input = |size| (format!("<{}>{}b", "a".repeat(size), "a".repeat(3 * size)), 1);
    assert_linear((Lexer, CLOSER, Table), Feed::Whole, input);
    assert_linear((Lexer, CLOSER, Size), Feed::Whole, input);
    assert_growth((Lexer, CLOSER, Table), Feed::ByBytes, input, 20, |growth| growth > 2.0 * BOUND);
}

/// These scans never meet, and are more than the guard can hold. So it cannot help, and must not do much harm.
/// The short input comes first, so that a costly guard fails soon.
#[test]
fn a_crowded_guard_costs_little() {
    for (counter, size) in
        [1024, 8192].iter().flat_map(|&size| COUNTERS.iter().map(move |counter| (counter, size)))
    {
        let input = "a".repeat(size);
        let [guarded, plain] = [Table, Size].map(|variant| {
            counter.steps((Lexer, CROWDED, variant), Feed::Whole, &input, input.len())
        });
        assert!(guarded < 4 * plain, "{:?}: {guarded} steps against {plain}", counter.language);
    }
}

/// The rare letter is there, so that no prefilter settles the search, but no match reaches it.
#[test]
fn searches_that_would_backtrack() {
    for variant in [Nfa, NfaForSize] {
        assert_linear((Search, AMBIGUOUS, variant), Feed::Whole, |size| {
            ("a".repeat(size) + "-ab", 1)
        });
        assert_linear((Search, GAP, variant), Feed::Whole, |size| {
            ("a".repeat(size) + &"-".repeat(31) + "X\naX", 1)
        });
    }
    assert_quadratic((Search, UNCERTAIN, Nfa), Feed::Whole, |size| ("ab".repeat(size), size));
}

/// A stream searches a short match again at each byte, so these matches are longer than other inputs.
#[test]
fn a_search_that_is_fed_bytes_inside_a_long_match() {
    let input: Input = |size| ("a".repeat(size) + "bX", 1);
    for machine in [(Search, AMBIGUOUS, Table), (Search, GAP, Nfa)] {
        assert_growth(machine, Feed::ByBytes, input, 2500, |growth| growth <= BOUND);
    }
    assert_quadratic((Search, UNCERTAIN, Nfa), Feed::ByBytes, |size| ("ab".repeat(size), size));
}
