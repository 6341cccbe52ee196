//! Every engine that runs in the library, against the oracles.
//!
//! The data is a byte of flags, then an input and up to four patterns, each after a `;`.
#![no_main]

use automata_core::RuleSet;
use automata_fuzz::small;
use automata_test_support::case::{Case, Kind};
use automata_test_support::library;
use automata_test_support::oracle::{self, Rule};
use regex_syntax::hir::{Hir, HirKind};

fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repeat) if !repeat.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}

fn run(flags: u8, input: &[u8], patterns: &[&str]) -> Option<()> {
    let bytes = flags & 1 != 0;
    let parse = |pattern: &&str| {
        regex_syntax::ParserBuilder::new()
            .unicode(!bytes)
            .utf8(!bytes)
            .nest_limit(20)
            .build()
            .parse(pattern)
            .ok()
    };
    let trees: Vec<Hir> = patterns.iter().map(parse).collect::<Option<_>>()?;
    let mut inputs = [input.to_vec(), input.repeat(1 + usize::from(flags >> 5))];
    if trees.iter().any(|tree| tree.properties().look_set().contains_word_unicode()) {
        inputs = inputs.map(|input| oracle::without_strays(&input));
    }

    let text = *patterns.first()?;
    let options = small().bytes(bytes);
    if automata_core::Searcher::with_options(text, &options).is_ok()
        && (bytes || std::str::from_utf8(input).is_ok())
    {
        library::check(&oracle::search("fuzz", text, bytes, &inputs));
    }
    if automata_core::Matcher::with_options(text, &options).is_ok() {
        let oracle = oracle::Matcher::new(text, bytes);
        let runs = inputs.iter().map(|input| (input.clone(), oracle.answer(input))).collect();
        library::check(&Case {
            about: "fuzz".into(),
            text: text.into(),
            kind: Kind::Matcher,
            bytes,
            runs,
        });
    }

    // The oracle for lexers tells a lazy rule by its text, which holds only for generated ones.
    let looks_lazy = |pattern: &&str| pattern.contains("*?") || pattern.contains("+?");
    if trees.iter().any(is_lazy) || patterns.iter().any(looks_lazy) {
        return None;
    }
    let mut rules: Vec<Rule> = (0..)
        .zip(patterns)
        .map(|(index, pattern)| Rule::new(&format!("T{index}"), pattern))
        .collect();
    let last = rules.pop_if(|_| flags & 6 != 0 && patterns.len() > 1).map(|rule| rule.text);
    *if flags & 2 != 0 { &mut rules[0].followed_by } else { &mut rules[0].not_followed_by } = last;
    rules[0].sort = if flags & 8 != 0 { oracle::Sort::Literal } else { oracle::Sort::Pattern };
    rules[0].flag = if flags & 16 != 0 { "i" } else { "" };
    let lexer = oracle::Lexer::new(rules, bytes);
    RuleSet::with_options(&lexer.text(), &small()).ok()?;
    library::check(&lexer.case("fuzz", &inputs));
    Some(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&flags, rest)) = data.split_first() else { return };
    let mut parts = rest.split(|&byte| byte == b';');
    let input = parts.next().unwrap_or_default();
    // These would end a pattern in a `.rules` file, or a group that the oracle puts around it.
    let patterns = parts
        .take(4)
        .filter_map(|part| std::str::from_utf8(part).ok())
        .filter(|text| !text.contains(['/', '#', '\n', '\r', '<']));
    run(flags, &input[..input.len().min(24)], &patterns.collect::<Vec<&str>>());
});
