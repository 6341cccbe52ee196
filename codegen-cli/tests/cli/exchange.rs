//! The commands on other tools' files. `automata-core/tests/exchange` has the formats themselves.

use crate::{Ran, Scratch};

fn with_files() -> Scratch {
    let scratch = Scratch::new();
    let script = "for ending in fsm jff dot gv csv TSV; do automata convert -e 'ab*' --to min -o m.$ending; done";
    assert_eq!(scratch.run(script), Ran::quietly(0, ""));
    scratch
}

#[test]
fn every_command_takes_every_format() {
    let scratch = with_files();
    for command in [
        "match @ abb",
        "check @",
        "stats @",
        "examples @",
        "convert @ --to regex",
        "equiv @ -e 'ab*'",
        "subset @ m.fsm",
        "explain @",
        "draw @ --format mermaid",
        "union @ @ | automata examples -",
        "complement @ | automata examples -",
        "gen @ --main -o m.c && cc m.c && ./a.out ab",
    ] {
        let expected = scratch.run(&format!("automata {}", command.replace('@', "m.fsm")));
        assert_eq!(expected.status, 0, "{expected:?}");
        for file in ["m.jff", "m.gv", "m.TSV"] {
            assert_eq!(
                scratch.run(&format!("automata {}", command.replace('@', file))),
                expected,
                "{command} {file}"
            );
        }
    }
}

#[test]
fn contents_tell_the_format_in_any_encoding() {
    let scratch = with_files();
    for file in ["m.jff", "m.dot", "m.csv", "m.TSV"] {
        let text = scratch.read(file).replace('\u{FEFF}', "").replace('\n', "\r\n");
        let utf16: Vec<u8> =
            format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for input in [text.into(), utf16] {
            assert_eq!(
                scratch.feed("automata equiv - m.fsm", input),
                Ran::quietly(0, "equivalent\n"),
                "{file}"
            );
        }
    }
    assert_eq!(
        scratch.run("automata draw -e '[^a]+' | automata match - bc"),
        Ran::quietly(0, "accept\n")
    );
}

#[test]
fn formats_are_chosen_by_flag_or_by_ending() {
    let scratch = with_files();
    let table = Ran::quietly(0, "state,a,b\n→A,B,∅\n*B,∅,B\n");
    assert_eq!(scratch.run("automata convert m.jff --to csv"), table);
    assert_eq!(scratch.run("automata convert -e 'ab*' --to min --format csv -o -"), table);
    assert_eq!(scratch.read("m.csv"), format!("\u{FEFF}{}", table.stdout));
    assert_eq!(
        scratch.run("automata convert m.csv -o m.grammar && automata equiv m.grammar m.fsm").status,
        0
    );
    scratch.run("automata convert m.csv -o m.xlsx").fails_with("cannot tell which format");
    scratch.run("automata convert m.csv --to regex --format dot").fails_with("only one format");
    scratch.run("automata convert m.csv --to csv --format dot").fails_with("two formats");
    scratch.run("automata convert m.csv --to min -o m.csv").fails_with("is the source");
    scratch.run("automata convert -e . -o m.jff").fails_with("--alphabet");
    assert!(scratch.read("m.jff").contains("<final/>"));
    scratch.run("automata lex m.csv t.rules").fails_with("not a lexer");
}
