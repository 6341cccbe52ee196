//! Errors and limits.

use automata_test_support::sweep;

use crate::{Ran, Scratch};

#[test]
fn all_errors_come_at_once_each_with_its_place() {
    let scratch = Scratch::new();
    scratch.write("bad.rules", include_str!("bad.rules"));
    let ran = scratch.run("automata check bad.rules");
    assert!(ran.status == 2 && ran.stderr == include_str!("bad.stderr"), "{}", ran.stderr);
}

#[test]
fn errors_of_include_end_other_and_more_have_their_places() {
    let scratch = Scratch::new();
    scratch.write("bad_modes.rules", include_str!("bad_modes.rules"));
    let ran = scratch.run("automata check bad_modes.rules");
    assert!(ran.status == 2 && ran.stderr == include_str!("bad_modes.stderr"), "{}", ran.stderr);
}

#[test]
fn a_mode_needs_a_way_in_unless_it_is_included_or_steered() {
    let rules = "A = \"a\"\nmode far\nB = \"b\"\n";
    check(rules, "").fails_with("no rule enters mode `far`");
    check(rules, "").fails_with("say so with `option steered`");
    for line in ["option steered", "include far"] {
        assert_eq!(check(&format!("{line}\n{rules}"), ""), Ran::quietly(0, ""));
    }
}

#[test]
fn colour_is_for_those_who_want_it() {
    let scratch = Scratch::new();
    let is_coloured = |variables: &str| {
        scratch.run(&format!("{variables} automata check -e '('")).stderr.contains('\x1B')
    };
    assert_eq!(
        ["", "CLICOLOR_FORCE=1", "CLICOLOR_FORCE=1 NO_COLOR=1"].map(is_coloured),
        [false, true, false]
    );
}

/// Runs `automata check` in under 1 GB.
fn check(rules: &str, flags: &str) -> Ran {
    Scratch::new().feed(&format!("ulimit -v 1000000; automata check - {flags}"), rules)
}

#[test]
fn an_explosion_names_its_rule_and_the_way_out() {
    let ran = check("Word = /[a-z]+/\nBits = /[01]*1[01]{24}/\nDigits = /[0-9]+/", "");
    for words in ["`Bits` needs more than 200000 DFA states", "NFA engine", "`--max-dfa-states N`"]
    {
        ran.fails_with(words);
    }
    Scratch::new()
        .run("automata check -e '[01]*1[01]{9}' --max-dfa-states 100")
        .fails_with("`--engine nfa`");
}

#[test]
fn each_limit_refuses_by_name() {
    let doubling: String =
        (1..60).map(|level| format!("let d{level} = /(?&d{0})(?&d{0})/\n", level - 1)).collect();
    let chain: String =
        (0..5000).map(|level| format!("let d{level} = /(?&d{})/\n", level + 1)).collect();
    let cases = [
        (format!("A = /{}a{}/", "(".repeat(100_000), ")".repeat(100_000)), "--max-nesting"),
        (format!("A = /{}a{}/", "[".repeat(100_000), "]".repeat(100_000)), "--max-nesting"),
        (format!("{chain}let d5000 = /a/\nA = /(?&d0)/"), "--max-nesting"),
        ("A = /((a{900}){900}){900}/".into(), "--max-nfa-states"),
        (r"A = /\w{2000000}/".into(), "--max-nfa-states"),
        ("A = /b(a?){30000}/".into(), "--max-memory-mb"),
        (format!("let d0 = /a/\n{doubling}A = /(?&d59)/"), "--max-memory-mb"),
        (format!("let d0 = /\\w/\n{doubling}A = /(?&d59)/"), "--max-memory-mb"),
    ];
    for (rules, flag) in sweep::sample(cases, 3) {
        check(&rules, "").fails_with(flag);
    }
}

#[test]
fn a_file_of_the_wrong_kind_shows_only_its_first_errors() {
    let ran = check(&"int x;\n".repeat(50_000), "");
    assert_eq!(ran.stderr.matches("error: expected").count(), 100);
    ran.fails_with("49900 more are not shown");
}

#[test]
fn limits_can_be_raised() {
    let nested = format!("A = /{}a{}/", "(".repeat(3000), ")+b".repeat(3000));
    let ran = check(&nested, "--max-nesting 10000");
    assert!(ran.status == 0 && !ran.stderr.contains("error"), "{ran:?}");
}

#[test]
fn a_budget_fails_the_build_and_names_the_cause() {
    let ran = check("A = /\\w+/", "--optimize size --max-table-bytes 500");
    ran.fails_with("is over the budget of 500");
    ran.fails_with("the cause is `\\w`");
    assert_eq!(
        check("A = /(?-u:\\w)+/", "--optimize size --max-table-bytes 500"),
        Ran::quietly(0, "")
    );
}

#[test]
fn check_says_when_size_leaves_out_a_guard_that_is_needed() {
    let ran = check("A = \"a\"\nB = /a*b/", "--optimize size");
    assert!(
        ran.status == 0
            && ran
                .stderr
                .starts_with("warning: optimized for size, this lexer takes quadratic time"),
        "{ran:?}"
    );
    assert_eq!(check("A = \"a\"\nB = /a*b/", ""), Ran::quietly(0, ""));
    assert_eq!(
        check("A = \"ab\"\nB = /[0-9]+(\\.[0-9]+)?/", "--optimize size"),
        Ran::quietly(0, "")
    );
}

#[test]
fn a_guard_that_outgrows_its_room_is_put_down_to_its_rule() {
    let scratch = Scratch::new();
    scratch.write("g.rules", "Long = /x{900}/\nHex = /[0-9a-f]/\nLine = /([0-9a-f]{512})+;/\n");
    for command in ["check g.rules", "gen g.rules -o g.c", "lex g.rules /dev/null"] {
        let ran = scratch.run(&format!("automata {command}"));
        let warning =
            "warning: `Line` can make lexing take quadratic time on some inputs\n --> g.rules:3:1";
        assert!(ran.status == 0 && ran.stderr.starts_with(warning), "{ran:?}");
    }
}

/// These have many states in which a token can be given up, but few at a time.
#[test]
fn strings_with_long_escapes_fit_the_guard() {
    let string = |(index, quote): (usize, char)| {
        format!(
            "S{index} = /{quote}([^{quote}\\\\]|\\\\(x[0-9a-f]{{2}}|u[0-9a-f]{{4}}|U[0-9a-f]{{8}}))*{quote}/\n"
        )
    };
    let rules: String = "'\"`!%&~".chars().enumerate().map(string).collect();
    assert_eq!(check(&rules, ""), Ran::quietly(0, ""));
    for name in ["c", "json", "python", "rust", "sql", "unicode"] {
        let path = automata_test_support::tools::root().join(format!("benches/rules/{name}.rules"));
        assert_eq!(check(&std::fs::read_to_string(path).unwrap(), ""), Ran::quietly(0, ""));
    }
}

#[test]
fn large_tables_are_put_down_to_their_cause() {
    let keywords: String = (0..9000).map(|index| format!("K = \"k{index}\"\n")).collect();
    for (rules, cause) in [
        ("A = /x+/\nB = /(a|b)*a(a|b){13}c/".into(), "because `B` needs"),
        (keywords + "Name = /[a-z0-9]+/", "because there are 9000 keywords"),
        ("option bytes\nName = /(?u:\\w{4})/".into(), "the cause is `\\w`"),
    ] {
        let ran = check(&rules, "");
        assert!(
            ran.status == 0
                && ran.stderr.contains("warning: the tables take")
                && ran.stderr.contains(cause),
            "{ran:?}"
        );
        assert!(!check(&rules, "--max-table-bytes 9000000").stderr.contains("the tables take"));
    }
}

/// A decoder would take this over the budget that UTF-8 in its states keeps to.
#[test]
fn a_budget_gets_the_smaller_alphabet() {
    assert_eq!(check("A = /\\d+/", "--optimize size --max-table-bytes 409"), Ran::quietly(0, ""));
}

#[test]
fn examples_are_whole_characters() {
    check("A = /\\p{Greek}+/\nB = /\\p{Greek}[α-ω]/", "").fails_with("`A` beats it on \"Ͱα\"");
}
