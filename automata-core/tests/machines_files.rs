//! `.fsm` and `.grammar` files as people save them, and their mistakes.

mod machines_support;

use automata_core::{Machine, Options, Picture, Syntax};
use machines_support::{Random, sample};

/// Each error as `LINE: message` and its help, all on one line.
fn errors(text: &str, syntax: Syntax) -> Vec<String> {
    let error = Machine::parse(text, syntax).expect_err(text);
    let line = |at: usize| 1 + text[..at].matches('\n').count();
    error
        .diagnostics()
        .iter()
        .map(|error| format!("{}: {error}; {}", line(error.span.start), error.help.join("; ")))
        .collect()
}

#[track_caller]
fn assert_errors(text: &str, syntax: Syntax, expected: &[(&str, &str)]) {
    let errors = errors(text, syntax);
    assert_eq!(errors.len(), expected.len(), "{errors:#?}");
    for (error, (start, part)) in errors.iter().zip(expected) {
        assert!(error.starts_with(start) && error.contains(part), "{error}");
    }
}

#[test]
fn saved_forms_give_the_same_machine() {
    let folder = tempfile::tempdir().unwrap();
    let grammar = "# Even a.\nS -> a A | b S | eps\nA -> a S | b A\n".to_string();
    for (name, clean) in
        [("m.fsm", std::fs::read_to_string(sample("vending.fsm")).unwrap()), ("m.grammar", grammar)]
    {
        let read = |name: &str, bytes: &[u8]| {
            std::fs::write(folder.path().join(name), bytes).unwrap();
            Machine::read(folder.path().join(name), &Options::new()).unwrap().to_string()
        };
        let expected = read(name, clean.as_bytes());
        let changes = [
            ("\n", "\r\n"),
            ("\n", "\r"),
            ("\n", " \t\n\n"),
            (" ", "\t"),
            (" ", "\u{A0}"),
            ("->", "→"),
            ("->", "–>"),
            (" -> ", "->"),
            (" : ", ":"),
        ];
        let texts = changes
            .map(|(from, to)| clean.replace(from, to))
            .into_iter()
            .chain([format!("\u{FEFF}{clean}"), clean.trim_end().into()]);
        let wide = |unit: fn(u16) -> [u8; 2]| {
            format!("\u{FEFF}{clean}").encode_utf16().flat_map(unit).collect()
        };
        for bytes in
            texts.map(String::into_bytes).chain([wide(u16::to_le_bytes), wide(u16::to_be_bytes)])
        {
            assert_eq!(read(name, &bytes), expected);
            assert_eq!(read("unnamed.txt", &bytes), expected);
        }
    }
}

#[test]
fn all_mistakes_come_at_once_with_their_lines() {
    let text = "alphabet coin push\nstrat p\nfinal q\np -> q : coni\np -> q\np -> q : “x”\np -> q : a, b\np -> q : a-z\n\
        p -> q : #\np -> q : \"a\noption byte\np -> q : [z-a]\naccept p, q\n";
    assert_errors(
        text,
        Syntax::Fsm,
        &[
            ("2:", "did you mean `start`?"),
            ("3:", "did you mean `accept`?"),
            ("4: `coni` is not in the alphabet", "did you mean `coin`?"),
            ("5: expected `:`", ""),
            ("6: smart quotes", "straight"),
            ("7: symbols are separated by spaces", ""),
            ("8:", "`[a-z]`"),
            ("9: expected a symbol", "only in quotes"),
            ("10: this quote is never closed", ""),
            ("11:", "did you mean `bytes`?"),
            ("12: invalid character class range", ""),
            ("13: names are separated by spaces", ""),
        ],
    );
    assert_errors("start p\np -> p : e\u{301}", Syntax::Fsm, &[("2:", "combining accent")]);
    assert_errors("\x1B[32mstart p", Syntax::Fsm, &[("1:", "colour code")]);
    assert_errors("p -> q : a", Syntax::Fsm, &[("1: this machine has no start state", "")]);
    assert_errors(
        "start p\np -> p : go \" \"",
        Syntax::Fsm,
        &[("2: a word cannot hold a space", "")],
    );
    assert_errors("start p\np -> p : \"\\xFF\"", Syntax::Fsm, &[("2:", "`option bytes`")]);
}

#[test]
fn a_machine_with_output_must_be_total_and_deterministic() {
    let text = "start idle\nidle -> busy : a b / x\nidle -> idle : b\nbusy -> idel : a\n";
    assert_errors(
        text,
        Syntax::Fsm,
        &[
            ("3: state `idle` has two edges on \"b\"", ""),
            ("4: state `busy` has no edge on \"b\"", ""),
            ("4: state `idel` has no edge on \"a\", \"b\"", "did you mean `idle`?"),
        ],
    );
    let text = "start p q\naccept p\noutput p = 1\noutput p = 2\np -> q : a / x\nq -> p : a eps\n";
    assert_errors(
        text,
        Syntax::Fsm,
        &[
            ("1:", "one start state"),
            ("2:", "no accepting states"),
            ("4: state `p` has two outputs", ""),
            ("5:", "not on both"),
            ("6:", "no ε-edges"),
        ],
    );
}

#[test]
fn grammars() {
    let cases = [
        ("S -> a b S | c", "(ab)*c"),
        ("S → abS | bA | ε\nA → cc", "(ab)*(bcc)?"),
        ("S ::= A\n  | \"B\" S\nA -> [0-9] A | eps", "B*[0-9]*"),
        ("S -> Sa | b", "ba*"),
        ("S -> S a b | A c\nA -> A d | eps", "d*c(ab)*"),
        ("S → A01 | S1\nA → 10 | ε", "(10)?011*"),
        ("S -> Sa", r"[^\s\S]"),
        ("<s> ::= a<s> | b<rest>\n<rest> ::= c", "a*bc"),
        ("<s> ::= <s>a | b", "ba*"),
        ("S := aA\nA = bB\nB : cC\nC ==> dD\nD \\to eE\nE⟹f", "abcdef"),
        ("S -> a end\nend -> b | ∅", "ab"),
    ];
    for (grammar, pattern) in cases {
        let machine = Machine::parse(grammar, Syntax::Grammar).unwrap();
        assert_eq!(
            machine.distinguish(&Machine::new(pattern).unwrap()).unwrap(),
            None,
            "{grammar}"
        );
    }
    assert!(
        Machine::parse("S -> open S | close", Syntax::Grammar).unwrap().accepts("open open close")
    );
    for (grammar, error) in [
        ("S -> aS | Sb | c", "1: `S` is not at the end"),
        ("S -> Sa | Sb | cS", "1: `S` is not at the start"),
        ("<s> ::= a<s>b | c", "1: `<s>` is not at the end"),
        ("S -> Stop | go", "1: there is no rule for `Stop`"),
    ] {
        assert_errors(grammar, Syntax::Grammar, &[(error, "")]);
    }
    assert_errors(
        "Start -> a Rest b\nRest -> a Rset\nRest -> a |\nRest a",
        Syntax::Grammar,
        &[
            ("1: `Rest` is not at the end", "right-linear"),
            ("2: there is no rule for `Rset`", "did you mean `Rest`?"),
            ("3: expected a terminal", "`eps`"),
            ("4: expected `->`", ""),
        ],
    );
}

#[test]
fn any_text_is_refused_or_survives_printing() {
    let pieces = [
        "\n",
        "\nstart p",
        "\naccept ",
        "\nalphabet ",
        "\noutput p = ",
        "\noption bytes",
        "\np -> p : ",
        "\np -> q : ",
        "\nS -> ",
        "S",
        "p",
        "a",
        "b",
        " ",
        " ",
        " ",
        "é",
        "eps",
        "/",
        "|",
        "#",
        "\"",
        "\\",
        "[",
        "]",
        "^",
        "-",
        "→",
        ":",
        "(",
        ")",
        "*",
        "+",
        "∅",
        "\0",
        "\"\\xFF\"",
        "'",
        "\u{301}",
    ];
    let (mut random, mut parsed) = (Random(8), 0);
    for round in 0..30_000 {
        let (start, syntax) = [
            ("start p\np -> p : ", Syntax::Fsm),
            ("S -> ", Syntax::Grammar),
            ("", Syntax::Textbook),
        ][round % 3];
        let text = start.to_string()
            + &(0..random.below(8)).map(|_| pieces[random.below(pieces.len())]).collect::<String>();
        match Machine::parse(&text, syntax) {
            Err(error) => assert!(error.to_string().starts_with("error: "), "{text:?}"),
            Ok(machine) => {
                parsed += 1;
                let printed = Machine::parse(&machine.to_string(), Syntax::Fsm).expect(&text);
                assert_eq!(machine.distinguish(&printed).expect(&text), None, "{text:?}");
                assert!(Picture::of_machine(&machine).to_dot().ends_with("}\n"));
                if !machine.has_output() {
                    let grammar =
                        Machine::parse(&machine.to_text(Syntax::Grammar).unwrap(), Syntax::Grammar)
                            .expect(&text);
                    assert_eq!(machine.distinguish(&grammar).expect(&text), None, "{text:?}");
                }
            }
        }
    }
    assert!(parsed > 1000);
}
