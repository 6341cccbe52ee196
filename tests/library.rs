//! The corpus and seeded random machines, compiled and run at run time.

use automata_core::RuleSet;
use automata_test_support::library::check;
use automata_test_support::{corpus, random};

/// `AUTOMATA_SEEDS` asks for a longer search.
fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("AUTOMATA_SEEDS").map_or(500, |count| count.parse().unwrap())
}

#[test]
fn the_corpus_passes() {
    corpus::all().iter().for_each(check);
}

#[test]
fn bad_rules_are_refused() {
    for (rules, gist) in corpus::refusals() {
        let error = RuleSet::new(&rules).unwrap_err();
        assert_eq!(error.diagnostics()[0].message.replace('`', ""), gist);
    }
}

#[test]
fn random_matchers_agree_with_the_regex_crate() {
    seeds().map(random::matcher).for_each(|case| check(&case));
}

#[test]
fn random_lexers_agree_with_brute_force() {
    seeds().map(random::lexer).for_each(|case| check(&case));
}

#[test]
fn random_searches_agree_with_the_regex_crate() {
    seeds().map(random::search).for_each(|case| check(&case));
}
