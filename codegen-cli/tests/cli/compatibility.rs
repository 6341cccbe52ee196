//! Sources and C programs as users have stored them. The files under `v1/` and `v2/` must never change.

use automata_test_support::c::STRICT;
use automata_test_support::tools::root;

use crate::{Ran, Scratch};

fn stored(version: &str) -> Scratch {
    let scratch = Scratch::new();
    assert_eq!(
        scratch
            .run(&format!(
                "cp '{}'/* .",
                root().join("tests/compatibility").join(version).display()
            ))
            .status,
        0
    );
    scratch
}

#[test]
fn stored_sources_mean_what_they_meant() {
    let scratch = stored("v1");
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
    let scratch = stored("v1");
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

#[test]
fn the_sources_of_the_second_release_mean_what_they_meant() {
    let scratch = stored("v2");
    for (script, expected) in [
        (
            r##"printf '\357\273\277! SeLeCt été /* c */ r#"a"b"# k=12 F (* n *) -1 [a 2]x{y{{ [' | automata lex language.rules | cut -f1 | xargs"##,
            "Top Select Name Raw Setting Call Note Minus Number Open Name Number Close Text Code Open Unclosed\n",
        ),
        (
            "for file in acceptor.*; do automata equiv $file -e '[01]*01'; done | xargs",
            "equivalent equivalent equivalent\n",
        ),
        (
            "for file in mealy.*; do automata run $file 'coin5 red'; done | xargs",
            "change2 red_drink change2 red_drink change2 red_drink\n",
        ),
        ("for file in moore.*; do automata run $file 10; done | xargs", "0 1 2 0 1 2 0 1 2\n"),
        (
            "automata flex --class-header > FlexLexer.h && automata flex class.l && g++ -I. lex.yy.cc && echo a12 | ./a.out",
            "12\n",
        ),
    ] {
        assert_eq!(scratch.run(script), Ran::quietly(0, expected), "{script}");
    }
}

#[test]
fn a_c_program_of_the_second_release_works_with_new_code() {
    let scratch = stored("v2");
    for options in ["--engine table", "--engine direct", "--optimize size"] {
        let sources = [
            "language.rules --groups -o language.c",
            "--groups -e '(.*),(.*)' -o pair.c",
            "--search -e cat -e dog -o pets.c",
            "--search --groups -e '(?<key>[a-z])=.' -o setting.c",
        ];
        let generate: String =
            sources.iter().map(|source| format!("automata gen {source} {options} && ")).collect();
        assert_eq!(
            scratch.run(&format!("{generate}cc -std=c99 {STRICT} *.c && ./a.out")),
            Ran::quietly(0, ""),
            "{options}"
        );
    }
}
