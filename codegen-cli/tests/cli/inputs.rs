//! The encodings and line ends that people save, as input to `match`, `run`, `find` and `lex`.

use crate::{Ran, Scratch};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn scratch() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("m.fsm", "start p\np -> p : é / x\np -> p : a / y\n");
    scratch
}

const COMMANDS: [&str; 5] = [
    "match -e '[aé𐐀]+'",
    "run m.fsm",
    "find -ne '(?m)^é.+$'",
    "find -e a --replace b",
    "lex t.rules",
];

#[test]
fn utf16_gives_the_results_of_utf8() {
    let (scratch, text) = (scratch(), "éa\n".to_owned() + &"a𐐀\n".repeat(9000));
    for command in COMMANDS {
        let clean = scratch.feed(&format!("automata {command}"), &text);
        assert!(clean.stderr.is_empty() && !clean.stdout.is_empty(), "{command}");
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            let input = utf16(&format!("\u{FEFF}{text}"), unit);
            let ran = scratch.feed(&format!("dd bs=4093 status=none | automata {command}"), &input);
            assert!((&ran.stdout, ran.status) == (&clean.stdout, clean.status), "{command}");
            assert_eq!(ran.stderr.contains("UTF-16"), command.starts_with(['f', 'l']), "{command}");
        }
    }
}

#[test]
fn what_is_left_as_it_is_gets_a_note_if_it_matters() {
    let scratch = scratch();
    let says = |command: &str, input: &[u8], words: &str| {
        let ran = scratch.feed(&format!("automata {command}"), input);
        assert!(
            ran.stderr.contains(words) && ran.stderr.is_empty() == words.is_empty(),
            "{command}: {ran:?}"
        );
        let silenced =
            scratch.feed(&format!("automata {command} --allow input_encoding,line_ends"), input);
        assert_eq!(silenced, Ran::quietly(ran.status, &ran.stdout));
        ran.status
    };
    for command in [COMMANDS[0], COMMANDS[1], COMMANDS[2], COMMANDS[4]] {
        says(command, b"\xE9a\n", "Windows-1252");
        says(command, &utf16("aaéa\n", u16::to_le_bytes), "UTF-16");
        says(command, b"\xFF\xFE\0\0a\0\0\0", "UTF-32");
        says(command, "a\réa\r".as_bytes(), "a return alone");
    }
    let (marked, crlf) = ("\u{FEFF}éa\n".as_bytes(), "éa\r\na\r\n".as_bytes());
    for command in [COMMANDS[0], COMMANDS[1], "find -e éa", "find -e '(?mR)a$'"] {
        assert_eq!([says(command, marked, ""), says(command, crlf, "")], [0, 0]);
    }
    says(COMMANDS[2], marked, "byte-order mark");
    says(COMMANDS[4], marked, "byte-order mark");
    says("find -e '(?m)^[aé]+$'", crlf, "(?R)");
    says(COMMANDS[4], crlf, "CRLF");
}

#[test]
fn bytes_mode_leaves_input_untouched() {
    let scratch = Scratch::new();
    scratch.write("b.rules", "option bytes\nAny = /(?s).+/\n");
    let input = b"\xFF\xFEa\0";
    assert_eq!(
        scratch.feed("automata lex b.rules", input),
        Ran::quietly(0, "Any\t0\t4\t\"\\xFF\\xFEa\\x00\"\n")
    );
    assert_eq!(scratch.feed("automata find --bytes -e a", input), Ran::quietly(0, "2\t3\t\"a\"\n"));
    assert_eq!(
        scratch.feed("automata match --bytes -e a", "\u{FEFF}a"),
        Ran::quietly(1, "reject\n")
    );
}
