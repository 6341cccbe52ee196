//! Files as people save them, and streams that fail.

use crate::{Ran, Scratch};

/// The ways in which editors save the same text.
pub fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let crlf = text.replace('\n', "\r\n");
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
        format!("{mark}{crlf}").encode_utf16().flat_map(unit).collect()
    };
    vec![
        format!("\u{FEFF}{text}").into(),
        utf16("\u{FEFF}", u16::to_le_bytes),
        utf16("\u{FEFF}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        crlf.clone().into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', " \t\n").replace(" = ", "\t=\t").into(),
        text.replace(" = ", "\u{A0}=\u{A0}").into(),
        text.trim_end().into(),
    ]
}

#[test]
fn every_saved_form_gives_the_same_result_and_line_numbers() {
    let scratch = Scratch::new();
    for form in saved_forms("# é\n\nA = \"é\"\nB = /b+/\n") {
        scratch.write("form.rules", form);
        assert_eq!(
            scratch.feed("automata lex form.rules", "ébb"),
            Ran::quietly(0, "A\t0\t2\t\"é\"\nB\t2\t4\t\"bb\"\n")
        );
    }
    for form in saved_forms("# é\n\nA = \"é\"\nB = /b(/\n") {
        scratch.feed("automata check -", form).fails_with("<stdin>:4:7");
    }
}

#[test]
fn a_legacy_code_page_is_named() {
    let ran = Scratch::new().feed("automata check -", b"A = \"a\"\nB = \"\xE9\"\n");
    ran.fails_with("<stdin>:2:6");
    ran.fails_with("Windows-1252");
}

#[test]
fn streams_that_fail_end_cleanly() {
    let scratch = Scratch::new();
    assert_eq!(
        scratch.run("yes x | automata lex t.rules | head -1"),
        Ran::quietly(0, "Name\t0\t1\t\"x\"\n")
    );
    assert_eq!(scratch.run("yes x | automata match -e x | head -1"), Ran::quietly(0, "accept\n"));
    if cfg!(target_os = "linux") {
        // Even root cannot make a file here.
        scratch.run("automata gen t.rules -o /proc/t.c").fails_with("cannot write /proc/t.c");
        for command in
            ["gen t.rules --lang c", "stats t.rules", "match -e a a", "lex t.rules t.rules"]
        {
            scratch
                .run(&format!("automata {command} > /dev/full"))
                .fails_with("cannot write standard output");
        }
    }
    scratch.run("automata lex t.rules .").fails_with("cannot read .");
    scratch.run("automata check missing.rules").fails_with("cannot read missing.rules");
    scratch.run("automata lex -").fails_with("cannot both be standard input");
}
