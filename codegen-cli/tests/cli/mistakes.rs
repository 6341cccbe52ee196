//! What people write when they mean something else, and the files that they could lose.

use crate::{Ran, Scratch};

fn check(scratch: &Scratch, rules: &str) -> Ran {
    scratch.write("x.rules", rules);
    scratch.run("automata check x.rules")
}

#[test]
fn a_misreading_gets_a_warning_that_its_name_silences() {
    let scratch = Scratch::new();
    for (rules, name, words) in [
        (r"skip = /\s+/", "statement_name", "leave out the `=`"),
        ("more = \"(*\"", "statement_name", "called `more`"),
        (r"Sync = /\xAA\x55/", "high_escape", "U+00AA"),
        (r"High = /[\x80-\xFF]+/", "high_escape", "U+00FF"),
        ("D = /[:digit:]+/", "posix_class", "`[[:digit:]]`"),
        ("D = /[^:space:]+/", "posix_class", "`[[:^space:]]`"),
        ("let d = /[[:Alpha:]_]/\nD = /(?&d)(?&d)/", "posix_class", "`[[:alpha:]]`"),
        ("D = /[[:digits:]]/", "posix_class", "`xdigit`"),
        ("D = /[[=e=]]/", "posix_class", "list the characters"),
        (r"Remark = /;[^\n]*?\n?/", "idle_repeat", "never takes a character"),
        ("let rest = /.+?/\nR = /#((?&rest)|x)(a|)/", "idle_repeat", "least count"),
        ("R = /(?U)#.*/", "idle_repeat", "never takes"),
        ("let sep = /,/\nW = /[^(?&spe)]+/", "reference_in_class", "`spe` is not defined"),
    ] {
        let ran = check(&scratch, rules);
        assert!(ran.status == 0 && ran.stderr.contains(words), "{rules}: {ran:#?}");
        assert_eq!(ran.stderr.matches("warning:").count(), 1, "{rules}: {ran:#?}");
        assert_eq!(
            scratch.run(&format!("automata check x.rules --allow {name}")),
            Ran::quietly(0, "")
        );
        assert_eq!(check(&scratch, &format!("option allow {name}\n{rules}")), Ran::quietly(0, ""));
    }
    for (command, words) in [
        ("match -e '(a|ε)b' b", "--syntax textbook"),
        ("convert --to min -e 'λ|a'", "--syntax textbook"),
        ("find -e '[:upper:]' t.rules", "[[:upper:]]"),
        ("find -e a -e 'L.*?' t.rules", "lazy repeat"),
    ] {
        assert!(scratch.run(&format!("automata {command}")).stderr.contains(words), "{command}");
    }
}

#[test]
fn what_is_meant_gets_none() {
    let scratch = Scratch::new();
    for rules in [
        "skip = \"skip\"i\nmore = /more\\b/",
        r"E = /\u{E9}|\x{E9}x|(?-u:\x7F)|[\x80-\u{10FFFF}]y/",
        "option bytes\nSync = /\\xAA\\x55/",
        "D = /[[:digit:]:]+|[::]|[:;:]/",
        "A = /<.*?>/\nB = /#.*?$/\nC = /%.*?/ followed_by /;/\nD = /(a.*?){2}b/",
        "Lambda = /λ|\\\\/\nOperator = /[(?&|)]/",
    ] {
        assert_eq!(check(&scratch, rules), Ran::quietly(0, ""), "{rules}");
    }
    assert_eq!(scratch.run("automata match -e 'α|λ|.*?' λ"), Ran::quietly(0, "accept\n"));
    let root = automata_test_support::tools::root();
    let own = format!(
        "for f in $(find '{}'/benches/rules '{0}'/examples '{0}'/tests/machines -name '*.rules' -o -name '*.fsm'); do automata check $f; echo $?; done | sort -u",
        root.display()
    );
    assert_eq!(scratch.run(&own), Ran::quietly(0, "0\n"));
}

#[test]
fn a_definition_that_is_a_class_works_in_a_class() {
    let scratch = Scratch::new();
    scratch.write(
        "x.rules",
        "let sep = /[,;]|é/\nlet end = \"]\"\nWord = /[^(?&sep)(?&end)]+/\nskip /[(?&sep)-]/",
    );
    let expected = "Word\t0\t3\t\"sep\"\nWord\t4\t6\t\"(&\"\nerror\t8\t9\t\"]\"\n";
    assert_eq!(scratch.feed("automata lex x.rules", "sep,(&é]"), Ran::quietly(1, expected));
    scratch.write(
        "x.rules",
        "option bytes\nlet high = /[\\x80-\\xFF]/\nLow = /[^(?&high)]+/\nHigh = /[(?&high)]/",
    );
    assert_eq!(
        scratch.feed("automata lex x.rules", b"h\xFF"),
        Ran::quietly(0, "Low\t0\t1\t\"h\"\nHigh\t1\t2\t\"\\xFF\"\n")
    );
    check(&scratch, "let two = /ab/\nA = /[^(?&two)]/").fails_with("it is not one class");
}

#[test]
fn an_error_says_what_to_write() {
    let scratch = Scratch::new();
    for (rules, words) in [
        (r"A = /\0/", r"write `\x00`"),
        (r"A = /\033\[/", r"write `\x1B`"),
        (r"A = /[\177]/", r"write `\x7F`"),
        (r"A = /(a)\1/", "back-references"),
        (r"A = /\e/", r"`\x1B`"),
        (r#"A = "\e""#, r"`\x1B`"),
        (r"A = /\cA/", r"`\x01`"),
        (r"A = /a\Z/", r"`\z`"),
        ("left-paren = \"(\"", "no hyphen"),
        ("let hex-digit = /a/", "no hyphen"),
        ("A = /https?://x/", r"write `\/`"),
        ("A = /1/-2/", r"write `\/`"),
        ("// comment", "starts with `#`"),
        ("A = /a/ /* comment */", "starts with `#`"),
        ("A = /a{,3}/", "`{0,3}`"),
        ("A = /{digit}+/", "`(?&digit)`"),
        ("A = /é{digit}/", "`(?&digit)`"),
        ("A = /$/", "write `end`"),
        ("option allow idle_repaet", "did you mean `idle_repeat`"),
    ] {
        let ran = check(&scratch, rules);
        ran.fails_with(words);
        assert!(!ran.stderr.contains("did you mean `let`"), "{ran:#?}");
    }
    scratch.run("automata find -e '(?<=a)b'").fails_with("in a search");
}

#[test]
fn a_limit_blames_the_whole_lexer_unless_one_rule_is_the_cause() {
    let scratch = Scratch::new();
    let keywords: String =
        (0..400).map(|word| format!("K{word} = \"k{:x}\"\n", word * 7919)).collect();
    for limit in ["nfa", "dfa"] {
        let command = format!("automata check x.rules --max-{limit}-states 900");
        scratch.write("x.rules", &keywords);
        scratch.run(&command).fails_with("error: this lexer needs more than 900");
        scratch.write("x.rules", "A = \"a\"\nLong = /b{999}/\nC = \"c\"");
        scratch.run(&command).fails_with("error: `Long` needs more than 900");
    }
}

#[test]
fn a_search_for_size_warns_of_a_stack_that_a_microcontroller_lacks() {
    let generate = |flags: &str| {
        Scratch::new().run(&format!(
            "automata gen --lang c --search --engine nfa -e '(a|ab)+.{{0,90}}b' {flags}"
        ))
    };
    assert!(generate("--optimize size").stderr.contains("--allow large_stack"));
    assert_eq!(generate("").stderr, "");
}

#[test]
fn a_header_and_an_implementation_never_replace_each_other() {
    let scratch = Scratch::new();
    for (first, second, words) in
        [("g.c", "g.h", "would become a whole"), ("h.h", "h.c", "would become only")]
    {
        for _ in 0..2 {
            assert_eq!(
                scratch.run(&format!("automata gen t.rules -o {first}")),
                Ran::quietly(0, "")
            );
        }
        let header = first.replace(".c", ".h");
        let before = scratch.read(&header);
        scratch.run(&format!("automata gen t.rules -o {second}")).fails_with(words);
        assert_eq!(scratch.read(&header), before);
    }
}

#[test]
fn a_build_script_overwrites_only_what_it_generated() {
    use automata_core::{Build, Language};

    for (language, name) in [(Language::Rust, "t.rs"), (Language::C, "t.c"), (Language::C, "t.h")] {
        let scratch = Scratch::new();
        let generate = || {
            Build::new()
                .file(scratch.path("t.rules"))
                .language(language)
                .out_dir(scratch.path(""))
                .generate()
        };
        generate().unwrap();
        scratch.write("t.rules", "A = /a/");
        generate().unwrap();
        scratch.write(name, "// Mine.\n");
        assert!(generate().unwrap_err().to_string().contains("was not generated by automata"));
        assert_eq!(scratch.read(name), "// Mine.\n");
    }
}
