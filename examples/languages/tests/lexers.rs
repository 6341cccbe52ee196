//! Errors, layout and slashes. `tests/peers` compares the tokens of real files.

use std::fmt::Debug;
use std::process::Command;

use languages_example::{Error, Spanned, javascript, python, rust};

type Tokenize<T> = fn(&str) -> Result<Spanned<T>, Error>;

/// Checks that each source gives these kinds of token, or this error.
#[track_caller]
fn check<T: Debug>(tokenize: Tokenize<T>, cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        let found = match tokenize(source) {
            Ok(tokens) => {
                tokens.iter().map(|(token, _)| format!("{token:?}")).collect::<Vec<_>>().join(" ")
            }
            Err(error) => error.to_string(),
        };
        assert_eq!(found, *expected, "in {source:?}");
    }
}

#[test]
fn brackets_must_pair() {
    let cases = [
        ("f(a[1]", "1:2: unclosed bracket"),
        ("(\n é{()", "2:3: unclosed bracket"),
        ("(]", "1:2: expected `)`"),
        ("{)", "1:2: expected `}`"),
        ("())", "1:3: no bracket is open"),
        ("}", "1:1: no bracket is open"),
    ];
    check(rust::tokenize, &cases);
    check(python::tokenize, &cases);
    check(javascript::tokenize, &cases);
}

#[test]
fn a_byte_order_mark_may_start_a_file() {
    check(rust::tokenize, &[("\u{FEFF}#!/bin/x\na", "Shebang Ident")]);
    check(rust::tokenize, &[("a\u{FEFF}", "1:2: unexpected character")]);
    check(python::tokenize, &[("\u{FEFF}a\n", "Name Newline EndMarker")]);
    check(python::tokenize, &[("a\u{FEFF}", "1:2: unexpected character")]);
    check(javascript::tokenize, &[("\u{FEFF}#!/bin/x\na", "Comment Name")]);
    assert_eq!(python::tokenize("\u{FEFF} a").unwrap()[0], (python::Token::Indent, 3..4));
}

#[test]
fn an_empty_file_is_valid() {
    check(rust::tokenize, &[("", "")]);
    check(python::tokenize, &[("", "EndMarker")]);
    check(javascript::tokenize, &[("", "")]);
}

#[test]
fn rust_comments_nest() {
    assert_eq!(rust::tokenize(" /* a /* b */ c */ "), Ok(vec![(rust::Token::Comment, 1..18)]));
    let cases = [
        ("/**/ /** a */ /*** a */", "Comment DocComment Comment"),
        ("///\n//// a\n//! a", "DocComment Comment DocComment"),
        ("a /*", "1:3: unclosed comment"),
        ("a /*/", "1:3: unclosed comment"),
        ("a\n/* b /* c */ d", "2:1: unclosed comment"),
        ("a\n/* b /* c", "2:1: unclosed comment"),
        (&("/* ".repeat(64) + &"*/".repeat(64)), "Comment"),
        (&"/* ".repeat(65), "1:1: nested too deeply"),
    ];
    check(rust::tokenize, &cases);
}

#[test]
fn rust_strings_must_close() {
    let cases = [
        (r###"r##"a"#b"## c"###, "Str Ident"),
        (r###"a r##"b"#"###, "1:3: unclosed string"),
        (r#"a b"c\""#, "1:3: unclosed string"),
        ("a '\\n", "1:3: unexpected character"),
    ];
    check(rust::tokenize, &cases);
}

#[test]
fn python_strings_must_close() {
    let cases = [
        ("a = 'b\n'", "1:5: unclosed string"),
        (r#"a = rb"c\""#, "1:5: unclosed string"),
        ("a = '''b\n''", "1:5: unclosed string"),
        ("'''a\n''' ''", "String String Newline EndMarker"),
    ];
    check(python::tokenize, &cases);
}

#[test]
fn python_layout() {
    let cases = [
        ("a\n b\nc\n", "Name Newline Indent Name Newline Dedent Name Newline EndMarker"),
        (
            "a\n b\n  c",
            "Name Newline Indent Name Newline Indent Name Newline Dedent Dedent EndMarker",
        ),
        ("a\r\n\r\n  # b\r\nc # d", "Name Newline Nl Comment Nl Name Comment Newline EndMarker"),
        ("(\n  a\n )\n", "Op Nl Name Nl Op Newline EndMarker"),
        ("a \\\n  b\n", "Name Name Newline EndMarker"),
        ("# a", "Comment Nl EndMarker"),
        ("a\n    b\n  c\n", "3:3: this indentation matches no outer block"),
        ("a\n\tb\n    c\n", "3:5: this indentation matches no outer block"),
        ("a \\\n", "1:3: unexpected character"),
    ];
    check(python::tokenize, &cases);
}

#[test]
fn javascript_openers_must_close() {
    let cases = [
        (
            "`a$${`b`}$`",
            "TemplateStart TemplateText Open TemplateStart TemplateText TemplateEnd Close TemplateText TemplateEnd",
        ),
        ("a `b", "1:3: unclosed template"),
        ("a `b\\`", "1:3: unclosed template"),
        ("a `b\\", "1:5: unexpected character"),
        ("a `${b}", "1:3: unclosed template"),
        ("a `${b", "1:4: unclosed bracket"),
        ("`${(}`", "1:5: expected `)`"),
        ("a /* b *", "1:3: unclosed comment"),
        ("a 'b\n'", "1:3: unclosed string"),
        ("a = /[/]\n/", "1:5: unclosed regular expression"),
        (&"{".repeat(129), "1:129: nested too deeply"),
    ];
    check(javascript::tokenize, &cases);
}

/// What the first slash after `before` is.
fn slash_after(before: &str, closers: &str) -> javascript::Token {
    let tokens = javascript::tokenize(&format!("{before} /a/g {closers}")).unwrap();
    tokens.into_iter().find(|(_, span)| span.start > before.len()).unwrap().0
}

#[test]
fn a_slash_divides_after_an_operand() {
    let operands = [
        "a",
        "1",
        "this",
        "a[0]",
        "f(a)",
        "a++",
        "`a`",
        "/a/",
        "a /* b */",
        "a\n",
        "a.return",
        "a?.if(b)",
        "of",
        "a = {}",
        "a ? b : {}",
        "a = function () {}",
        "a = async function () {}",
        "a = class extends B {}",
        "export default {}",
    ];
    for before in operands {
        assert_eq!(slash_after(before, ""), javascript::Token::Slash, "after {before:?}");
    }
    assert_eq!(slash_after("a = { b: {}", "}"), javascript::Token::Slash);
}

#[test]
fn a_slash_starts_a_regex_elsewhere() {
    let others = [
        "",
        "a =",
        "a;",
        "a /",
        "return",
        "typeof",
        "await",
        "a\n++",
        "if (f(a))",
        "{}",
        "a: {}",
        "for await (a of b)",
        "if (a) {} else {}",
        "function f() {}",
        "async function f() {}",
        "class A {}",
        "a = () => {}\n",
        "return\n{}",
        "export default function () {}",
    ];
    for before in others {
        assert_eq!(slash_after(before, ""), javascript::Token::Regex, "after {before:?}");
    }
    for (before, closers) in [("f(", ")"), ("for (a of", ")"), ("`${", "}`")] {
        assert_eq!(slash_after(before, closers), javascript::Token::Regex, "after {before:?}");
    }
}

#[test]
fn the_program_prints_tokens_or_an_error() {
    let run = |name: &str, source: &str| {
        let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(folder.join(name), source).unwrap();
        let mut program = Command::new(env!("CARGO_BIN_EXE_languages-example"));
        let output = program.arg(name).current_dir(folder).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
    };
    assert_eq!(run("good.rs", " a"), (0, "Ident\t1\t2\t\"a\"\n".into(), "".into()));
    assert_eq!(run("bad.js", "\n `"), (1, "".into(), "bad.js:2:2: unclosed template\n".into()));
    assert_eq!(run("other.txt", "").0, 2);
}
