//! The corpus and seeded random machines, compiled and run at run time.

use automata_core::{Engine, Optimize, Options, RuleSet, Searcher};
use automata_test_support::library::{check, streamed};
use automata_test_support::{corpus, oracle, programs, random, sweep};

fn seeds() -> std::ops::Range<u64> {
    sweep::seeds(500)
}

#[test]
fn the_corpus_passes() {
    sweep::sample(corpus::all(), 7).into_iter().for_each(check);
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
fn lexers_of_programs_agree_with_brute_force() {
    seeds().step_by(4).map(programs::lexer).for_each(|case| check(&case));
}

#[test]
fn random_searches_agree_with_the_regex_crate() {
    seeds().map(random::search).for_each(|case| check(&case));
}

#[test]
fn sprawling_searches_agree_with_the_regex_crate() {
    seeds().step_by(4).map(random::sprawling_search).for_each(|case| check(&case));
}

#[test]
fn random_sets_agree_with_the_regex_crate() {
    for seed in seeds().step_by(4) {
        let (patterns, bytes, inputs) = random::sprawling_set(seed, 5);
        let (vm, options) = (oracle::searcher(&patterns, bytes), Options::new().bytes(bytes));
        let program = options.engine(Engine::Nfa);
        for options in [options, program, program.optimize(Optimize::Size)] {
            let set = Searcher::set(&patterns, &options).unwrap();
            for input in &inputs {
                let mut cache = vm.create_cache();
                let expected = vm
                    .find_iter(&mut cache, input)
                    .map(|found| (found.pattern().as_usize(), found.range()));
                let found: Vec<_> = set.which_iter(input).collect();
                let plain: Vec<_> =
                    found.iter().map(|found| (found.pattern, found.span.clone())).collect();
                assert_eq!(
                    plain,
                    expected.collect::<Vec<_>>(),
                    "seed {seed}: {patterns:?}, {options:?}"
                );
                assert_eq!(streamed(&set, input, 5), found, "seed {seed}");
                assert_eq!(set.which(input).as_ref(), found.first(), "seed {seed}");
            }
        }
    }
}
