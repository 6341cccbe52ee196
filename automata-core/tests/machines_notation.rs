//! The notation of courses and the scripts of the world, in machines, grammars and patterns.

use automata_core::internal::SourceText;
use automata_core::{Machine, Options, Picture, Syntax, Warning};

/// Each warning with its help, having checked that its name silences it.
fn warnings(text: &str, syntax: Syntax) -> Vec<String> {
    let source = match syntax {
        Syntax::Textbook => SourceText::textbook(text),
        Syntax::Fsm => SourceText::decode("m.fsm", text.as_bytes()).unwrap(),
        _ => SourceText::decode("m.grammar", text.as_bytes()).unwrap(),
    };
    let read = |options: Options| Machine::from_source(&source, &options).expect(text).1;
    assert!(read(Options::new().allow(Warning::Notation)).is_none(), "{text}");
    let found = read(Options::new());
    let all = found.iter().flat_map(|found| found.diagnostics());
    all.map(|warning| format!("{warning}; {}", warning.help.join("; "))).collect()
}

/// The source gets one warning, and no form that it is printed in gets any.
#[track_caller]
fn assert_warns(text: &str, syntax: Syntax, part: &str) {
    let found = warnings(text, syntax);
    assert!(found.len() == 1 && found[0].contains(part), "{text}: {found:#?}");
    let machine = Machine::parse(text, syntax).unwrap();
    for form in [Syntax::Fsm, Syntax::Grammar] {
        let Ok(printed) = machine.to_text(form) else { continue };
        assert_eq!(warnings(&printed, form), [""; 0], "{printed}");
    }
}

fn edge(label: &str) -> String {
    format!("start p\naccept q\np -> p : a b\np -> q : {label}\n")
}

#[test]
fn spellings_of_the_empty_string() {
    let spellings = r"λ Λ ɛ 𝜀 є epsilon Epsilon EPS lambda \epsilon \varepsilon \lambda $\epsilon$ <eps> %empty '' () e E & $ _ empty null";
    for spelling in spellings.split(' ') {
        assert_warns(&edge(spelling), Syntax::Fsm, "not the empty string");
        for rule in ["S -> a S | ", "S -> aS | "] {
            let text = format!("{rule}{spelling}");
            match Machine::parse(&text, Syntax::Grammar) {
                Ok(_) => {
                    assert!(warnings(&text, Syntax::Grammar).concat().contains("`eps`"), "{text}")
                }
                Err(error) => assert!(error.to_string().contains("`eps`"), "{error}"),
            }
        }
    }
    assert!(Machine::parse(&edge("λ"), Syntax::Fsm).unwrap().accepts("aλ"));
    assert_warns("start p\np -> p : a / λ", Syntax::Fsm, "for no output");
}

#[test]
fn patterns_on_edges() {
    for (label, help) in [
        ("a|b", "write `a b`"),
        ("a+b", "write `a b`"),
        ("(a|b)", "write `a b`"),
        ("coin|push", "write `coin push`"),
        ("{a}", "write `a`"),
        ("c + d", "spaces alone"),
        ("0 - 9", "a range"),
        ("a..z", "`[a-z]`"),
        ("a-zA-Z", "`[a-zA-Z]`"),
        ("[a,b]", "`[ab]`"),
        ("a*", "lead back"),
        ("ab", "states in a sequence"),
        (r"\d", r"`[\d]`"),
        ("Σ", "not the alphabet"),
        ("∅", "leave the edge out"),
    ] {
        assert_warns(&edge(label), Syntax::Fsm, help);
    }
}

#[test]
fn terminals_that_look_like_nonterminals() {
    for (grammar, part) in [
        ("S -> aSb | ε", "`aSb` is one terminal"),
        ("S -> (S) | a", "`(S)` is one terminal"),
        ("S -> aA | b", "no rule for `A`"),
        ("S -> B S | c", "no rule for `B`"),
        ("S -> aS | bAc", "no rule for `A`"),
        ("<s> ::= a <rest>", "no rule for `<rest>`"),
        ("q0 -> a q1\nq1 -> b q2", "no rule for `q2`"),
        ("S -> a* S | b", "takes no pattern"),
    ] {
        assert_warns(grammar, Syntax::Grammar, part);
    }
}

#[test]
fn textbook_patterns() {
    let cases: [(&[&str], &str); 8] = [
        (&["(a+λ)b", "(a+eps)b", "Λ+a", "a+epsilon", "(a+e)b", "0+$"], "the empty string"),
        (&["(a U b)*", "(aUb)*", "0 u 1", "if U do", "a ∨ b", "a or b", "(a,b)*"], "union"),
        (&["a.b", "a⋅b", "a•b"], "concatenation"),
        (&["a^*", "a^+b", "a^3", "a⁺", "(ab)²"], "a power"),
        (&["a⋆"], "a star"),
        (&["Σ*abΣ*"], "the alphabet"),
        (&["a+Ø", "φ*", "a+phi"], "the empty set"),
        (&["a*∩b*", "a*-b", "~a"], "an operator"),
    ];
    for (patterns, meaning) in cases {
        for pattern in patterns {
            assert_warns(pattern, Syntax::Textbook, &format!("not {meaning}"));
        }
    }
    let printed = Machine::new(r"λa\^").unwrap().to_text(Syntax::Textbook).unwrap();
    assert_eq!(printed, r#""λ"a"^""#);
    for (wrong, help) in [("a^+", "`aa*` for `a^+`"), ("a?", "(a + ε)"), (r"a+\epsilon", "`ε`")] {
        let error = Machine::parse(wrong, Syntax::Textbook).unwrap_err().to_string();
        assert!(error.contains(help), "{error}");
    }
}

#[test]
fn symbols_that_are_meant_get_no_warning() {
    for label in
        ["\"λ\"", "α β λ", "e E", "c d e", "+ -", "[a-z_]", "ctrl+c", "log-in", "c++", "<="]
    {
        assert_eq!(warnings(&edge(label), Syntax::Fsm), [""; 0], "{label}");
    }
    for (text, syntax) in [
        ("alphabet a λ\nstart p\np -> p : a\np -> p : λ", Syntax::Fsm),
        ("start p\np -> q : fill\nq -> p : empty", Syntax::Fsm),
        ("S -> keyUp S | setSize S | \"B\"", Syntax::Grammar),
        ("S -> true | false | null", Syntax::Grammar),
        ("S -> aS | be", Syntax::Grammar),
        ("(a+b+c+d+e)* ∪ a·ε", Syntax::Textbook),
        ("steps + for + (U+D)*", Syntax::Textbook),
        ("(α+λ)*", Syntax::Textbook),
    ] {
        assert_eq!(warnings(text, syntax), [""; 0], "{text}");
    }
}

#[test]
fn combining_marks_come_out_as_typed() {
    let mealy = "start s0\ns0 -> น้ำ : กดปุ่ม / น้ำแดง\nน้ำ -> s0 : กดปุ่ม / हिन्दी\n";
    let machine = Machine::parse(mealy, Syntax::Fsm).unwrap();
    assert_eq!(machine.to_string(), mealy);
    let explained = machine.explain(Some("กดปุ่ม")).unwrap().to_string();
    for text in [explained, Picture::of_machine(&machine).to_dot()] {
        assert!(text.contains("กดปุ่ม") && !text.contains(r"\u{"), "{text}");
    }
    let word = Machine::new("ปุ่ม").unwrap();
    for syntax in [Syntax::Regex, Syntax::Textbook] {
        assert_eq!(word.to_text(syntax).unwrap(), "ปุ่ม");
    }
    for syntax in [Syntax::Fsm, Syntax::Grammar] {
        let text = word.to_text(syntax).unwrap();
        assert!(
            !text.contains('\\') && Machine::parse(&text, syntax).unwrap().accepts("ปุ่ม"),
            "{text}"
        );
    }
}

#[test]
fn a_tangled_machine_blames_the_length_of_its_pattern() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut text = String::from("start 0\naccept 0 1 2 3\n");
    for (state, symbol) in (0..100).flat_map(|state| [(state, 'a'), (state, 'b')]) {
        text += &format!("{state} -> {} : {symbol}\n", random.usize(..100));
    }
    let error = Machine::parse(&text, Syntax::Fsm).unwrap().to_text(Syntax::Regex).unwrap_err();
    assert!(error.diagnostics()[0].message.starts_with("the pattern is too long"), "{error}");
}
