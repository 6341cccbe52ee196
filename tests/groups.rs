//! Groups on every engine, against the `regex` crate.

use std::sync::LazyLock;

use automata_core::internal::{Request, SourceText};
use automata_core::{Capturer, Language, Options};
use automata_test_support::case::Variant;
use automata_test_support::groups::{Sample, check_c, check_rust, vector_edges};
use automata_test_support::{random, rust, sweep, tools};

/// The last thirteen letters decide where the first group ends, which no small tagged DFA can follow.
const EXPLOSIVE: &str = "([ab]*)(a[ab]{12}|[ab]*?)";

static SAMPLES: LazyLock<Vec<Sample>> = LazyLock::new(|| {
    let letters = ["", "ab", "bbaaaaaaaaaaaaa", "abababababababababab"].map(Vec::from);
    let written = [
        Sample::pattern(EXPLOSIVE, false, &letters),
        Sample::pattern(r"(?:(a)|(b)|(ab))*(b?){2}", false, &letters),
        Sample::pattern(
            &format!(r"({})+(\w?)\b", random::many_characters()),
            false,
            &["一一丁a".into()],
        ),
    ];
    let all = vector_edges()
        .into_iter()
        .chain(written)
        .chain((0..20).map(Sample::random_pattern))
        .chain((0..8).map(Sample::random_lexer));
    sweep::sample(all, 9)
});

#[test]
fn random_groups_agree_with_the_regex_crate() {
    let seeds = sweep::seeds(300).end;
    SAMPLES.iter().for_each(Sample::check_library);
    (0..seeds)
        .map(Sample::random_pattern)
        .chain((0..seeds / 5).map(Sample::random_lexer))
        .for_each(|sample| sample.check_library());
}

macro_rules! on_each_engine {
    ($($name:ident: $variant:ident),*) => {$(
        mod $name {
            #[test]
            fn c() {
                super::check_c(&super::SAMPLES, super::Variant::$variant);
            }

            #[test]
            fn rust() {
                super::check_rust(&super::SAMPLES, super::Variant::$variant);
            }
        }
    )*};
}

on_each_engine!(code: Groups, size: GroupsForSize, nfa: GroupsByNfa);

#[test]
fn the_main_of_a_rust_search_prints_groups() {
    let (source, folder) = (SourceText::pattern("(a)|(é)"), tempfile::tempdir().unwrap());
    let compiled = source.compile(&Options::new().search(true).groups(true)).unwrap();
    let code = Request { language: Language::Rust, name: "m", main: true }
        .text(&source, &compiled)
        .unwrap();
    let printed = tools::run(
        &mut std::process::Command::new(rust::build(folder.path(), &code, "")),
        b"a\xFF\xC3\xA9",
    );
    assert_eq!(printed, "0\t1\t\"a\"\t0-1\t-\n2\t4\t\"é\"\t-\t2-4\n");
}

#[test]
fn stats_say_which_engine_runs() {
    let has = |pattern: &str, name: &str| {
        let compiled = SourceText::pattern(pattern).compile(&Options::new().groups(true)).unwrap();
        compiled.stats(None).iter().any(|figure| figure.0 == name)
    };
    assert!(
        has("(a*)(b)", "groups: tagged DFA states")
            && has(EXPLOSIVE, "groups: simulated NFA states")
    );
}

#[test]
fn replacing_and_splitting_agree_with_the_regex_crate() {
    static GROUPS: automata::Groups<3> = automata::groups!(r"(?<word>\w*)(=)?");
    let (capturer, regex) = (
        Capturer::new(r"(?<word>\w*)(=)?").unwrap(),
        regex::Regex::new(r"(?<word>\w*)(=)?").unwrap(),
    );
    for input in ["", "é=1, €b", "=="] {
        for template in ["", "$2$1", "${word}s $words", "$$1 $", "${1", "${}$-$9$0", "$é"] {
            let [mut first, mut all, mut at_run_time] = [(); 3].map(|()| String::new());
            GROUPS.replace(input, template, &mut first).unwrap();
            GROUPS.replace_all(input, template, &mut all).unwrap();
            capturer.replace_all(input, template, &mut at_run_time).unwrap();
            assert_eq!(
                (&*first, &*all),
                (&*regex.replace(input, template), &*regex.replace_all(input, template)),
                "{template}"
            );
            assert_eq!(at_run_time, all);
        }
        assert!(GROUPS.split(input).eq(regex.split(input)));
        assert!(capturer.split(input).map(|span| &input[span]).eq(regex.split(input)));
    }
}
