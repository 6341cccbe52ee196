//! `match`, `lex`, `find` and `stats`, and the `main` that `gen` adds.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use automata_test_support::c::{SANITIZE, STRICT};
use automata_test_support::rust;

use crate::{AUTOMATA, Ran, Scratch};

const INPUT: &[u8] = b"let \xC3\xA9 \"a\\\t\r\n\0\x7F'\" \xFF";
const TOKENS: &str = "Let\t0\t3\t\"let\"\nName\t4\t6\t\"é\"\nText\t7\t17\t\"\\\"a\\\\\\t\\r\\n\\x00\\x7F'\\\"\"\nerror\t18\t19\t\"\\xFF\"\n";

/// Checks a program that should behave as `automata match -e '(a|b)*abb|é\r?x'`.
fn check_matcher(scratch: &Scratch, program: &str) {
    assert_eq!(scratch.run(&format!("{program} aabb éx")), Ran::quietly(0, "accept\naccept\n"));
    assert_eq!(
        scratch.feed(program, "abb\r\n\né\rx\nabb\r\r\nabb"),
        Ran::quietly(1, "accept\nreject\naccept\nreject\naccept\n")
    );
    assert_eq!(scratch.run(program), Ran::quietly(0, ""));
}

/// Checks a program that should behave as `automata lex t.rules`.
fn check_lexer(scratch: &Scratch, program: &str) {
    scratch.write("input", INPUT);
    assert_eq!(scratch.feed(program, INPUT), Ran::quietly(1, TOKENS));
    assert_eq!(scratch.run(&format!("{program} input")), Ran::quietly(1, TOKENS));
    assert_eq!(scratch.run(&format!("{program} missing")).status, 2);
    let long = format!("{}{} let", "x ".repeat(40_000), "y".repeat(300_000));
    assert_eq!(
        scratch.feed(&format!("{program} | cut -f1-3 | tail -2"), long),
        Ran::quietly(0, "Name\t80000\t380000\nLet\t380001\t380004\n")
    );
}

/// Checks a program that should behave as `automata find -e 'é.|x*$'`.
fn check_search(scratch: &Scratch, program: &str) {
    assert_eq!(
        scratch.feed(program, "aé\"éé\n"),
        Ran::quietly(0, "1\t4\t\"é\\\"\"\n4\t8\t\"éé\"\n9\t9\t\"\"\n")
    );
    assert_eq!(
        scratch.feed(&format!("{program} - | cut -f1,2"), "x".repeat(200_000)),
        Ran::quietly(0, "0\t200000\n")
    );
    assert_eq!(scratch.run(&format!("{program} missing")).status, 2);
}

const SEARCH: &str = "-e 'é.|x*$'";
const PATTERN: &str = r"-e '(a|b)*abb|é\r?x'";

#[test]
fn match_lex_and_find() {
    let scratch = Scratch::new();
    check_matcher(&scratch, &format!("automata match {PATTERN}"));
    check_matcher(&scratch, &format!("automata match --engine nfa {PATTERN}"));
    check_lexer(&scratch, "automata lex t.rules");
    check_search(&scratch, &format!("automata find {SEARCH}"));
    assert_eq!(scratch.feed("automata find -e b", "a"), Ran::quietly(1, ""));
    assert_eq!(
        scratch.run("automata match --bytes -e '..' é -- -a"),
        Ran::quietly(0, "accept\naccept\n")
    );
}

#[test]
fn main_in_c() {
    let scratch = Scratch::new();
    let build = |arguments: &str| {
        let script = format!(
            "automata gen {arguments} --main --lang c | cc -std=c99 {STRICT} {SANITIZE} -x c - -o program"
        );
        assert_eq!(scratch.run(&script), Ran::quietly(0, ""));
    };
    for engine in ["table", "nfa", "nfa --keep-epsilon"] {
        build(&format!("{PATTERN} --engine {engine}"));
        check_matcher(&scratch, "./program");
    }
    build(&format!("--search {SEARCH}"));
    check_search(&scratch, "./program");
    for options in ["--engine table", "--engine direct", "--optimize size"] {
        build(&format!("t.rules {options}"));
        check_lexer(&scratch, "./program");
    }
}

#[test]
fn main_in_rust() {
    let scratch = Scratch::new();
    let build = |source: &str| {
        rust::build(
            scratch.0.path(),
            &scratch.run(&format!("automata gen {source} --main --lang rust")).stdout,
            "",
        )
    };
    build(PATTERN);
    check_matcher(&scratch, "./program");
    build(&format!("--search {SEARCH}"));
    check_search(&scratch, "./program");
    build("t.rules");
    check_lexer(&scratch, "./program");
}

#[test]
fn lex_prints_json() {
    let expected = r#"{"name":"Text","start":0,"end":3,"text":"\"\u0000\""}
{"name":"error","start":3,"end":4,"text":"�","bytes":[255]}
"#;
    assert_eq!(
        Scratch::new().feed("automata lex --json t.rules", b"\"\0\"\xFF"),
        Ran::quietly(1, expected)
    );
}

#[test]
fn lex_answers_before_its_pipe_closes() {
    let scratch = Scratch::new();
    let mut lex = Command::new(AUTOMATA);
    let mut child = lex
        .arg("lex")
        .arg(scratch.path("t.rules"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.as_mut().unwrap().write_all(b"let x").unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "Let\t0\t3\t\"let\"");
    assert!(child.wait().unwrap().success());
}

#[test]
fn lex_streams_more_than_its_memory() {
    let script = "ulimit -v 100000; yes '                    ' | head -c 150000000 | tr '\\n' ' ' | fold -w 50000 | automata lex t.rules";
    let scratch = Scratch::new();
    scratch.write("t.rules", "skip / +/\nskip /\\n/");
    assert_eq!(scratch.run(script), Ran::quietly(0, ""));
}

#[test]
fn stats_counts_states_and_names_costly_rules() {
    let scratch = Scratch::new();
    let words =
        |script: &str| scratch.run(script).stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(
        words("automata stats -e '(a|b)*abb'").contains("minimal DFA states 4 byte classes 3 ")
    );
    scratch.write("w.rules", "A = /[a-z]+!/\nB = /\\d+/");
    let stats = words("automata stats w.rules --optimize size");
    for expected in [
        "range lists (chosen)",
        "overlapped rows",
        "dense rows",
        "fast rows",
        "`B` takes",
        "the cause is `\\d`",
        "write `[0-9]`",
    ] {
        assert!(stats.contains(expected), "{stats}");
    }
}

#[test]
fn the_words_of_statements_still_name_tokens_definitions_and_modes() {
    let scratch = Scratch::new();
    let rules = r#"
        let more = "m"
        let include = "i"
        let end = "e"
        let other = "o"
        more = /(?&more)/ goto more
        mode more
        include = /(?&include)/ push include
        mode include
        end = /(?&end)/ goto end
        mode end
        include other
        end = end
        mode other
        other = /(?&other)/
        other = other
    "#;
    scratch.write("words.rules", rules);
    let tokens = "more\t0\t1\t\"m\"\ninclude\t1\t2\t\"i\"\nend\t2\t3\t\"e\"\n\
        other\t3\t4\t\"o\"\nother\t4\t6\t\"??\"\nend\t6\t6\t\"\"\n";
    let script =
        format!("automata gen words.rules --main -o words.c && cc {STRICT} words.c && ./a.out");
    for program in ["automata lex words.rules", &script] {
        assert_eq!(scratch.feed(program, "mieo??"), Ran::quietly(0, tokens));
    }
}
