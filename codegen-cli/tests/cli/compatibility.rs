//! Sources and C programs as users have stored them. The files under `v1/` must never change.

use automata_test_support::c::STRICT;
use automata_test_support::tools::root;

use crate::{Ran, Scratch};

fn stored() -> Scratch {
    let scratch = Scratch::new();
    assert_eq!(
        scratch
            .run(&format!("cp '{}'/* .", root().join("tests/compatibility/v1").display()))
            .status,
        0
    );
    scratch
}

#[test]
fn stored_sources_mean_what_they_meant() {
    let scratch = stored();
    for (script, expected) in [
        (
            r#"printf %s 'select f (1. "a\b"' | automata lex lexer.rules | cut -f1 | xargs"#,
            "Select Call Mark Float Quote Text Escape Text Quote\n",
        ),
        (r"printf 'aa\na' | automata lex lines.rules | cut -f1 | xargs", "First Other First\n"),
        (
            "automata match acceptor.fsm 1101 && automata match acceptor.grammar 01",
            "accept\naccept\n",
        ),
        ("automata run mealy.fsm 'coin1 coin5 red'", "change3 red_drink\n"),
        ("automata flex scanner.l && cc lex.yy.c && echo a12 | ./a.out", "a<12>\n"),
    ] {
        assert_eq!(scratch.run(script), Ran::quietly(0, expected), "{script}");
    }
}

#[test]
fn a_stored_c_program_works_with_new_code() {
    let scratch = stored();
    for options in ["--engine table", "--engine direct", "--optimize size"] {
        let sources = [
            "lexer.rules -o lexer.c",
            "-e '(a|b)*abb' -o abb.c",
            "--search -e '[a-z]+@[a-z]+' -o mail.c",
        ];
        let generate: String =
            sources.iter().map(|source| format!("automata gen {source} {options} && ")).collect();
        assert_eq!(
            scratch.run(&format!(
                "{generate}cc -std=c99 {STRICT} user.c lexer.c abb.c mail.c && ./a.out"
            )),
            Ran::quietly(0, "")
        );
    }
}
