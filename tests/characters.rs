//! What a decoder must not change, and the corpus cannot see: when a state is dead, when a stream
//! gives a token, constants and types.

use std::collections::BTreeSet;
use std::process::Command;

use automata::{Dfa, Next, Nfa, Stream, Tokens, dfa, nfa};
use automata_core::Language;
use automata_test_support::c::{SANITIZE, STRICT};
use automata_test_support::case::{Case, Kind, Variant};
use automata_test_support::tools::{command, run};

/// What a C program prints for `input`. Its `main` comes after the machine `m`.
fn in_c(text: &str, kind: Kind, variant: Variant, main: &str, input: &[u8]) -> String {
    let case =
        Case { about: String::new(), text: text.into(), kind, bytes: false, runs: Vec::new() };
    let source =
        format!("{}#include <stdio.h>\n{main}\n", case.generate(variant, Language::C, "m"));
    assert!(source.contains("m_decode"));
    let folder = tempfile::tempdir().unwrap();
    run(
        command(&format!("cc {STRICT} {SANITIZE} -x c - -o m")).current_dir(&folder),
        source.as_bytes(),
    );
    run(&mut Command::new(folder.path().join("m")), input)
}

#[test]
fn a_state_is_dead_as_soon_as_its_character_cannot_match() {
    let class = regex::Regex::new(r"\p{Lo}").unwrap();
    let (mut prefixes, mut live) = (BTreeSet::new(), BTreeSet::new());
    for c in ('\u{80}'..='\u{FFFF}').chain('\u{10000}'..='\u{13FFF}').chain([
        '\u{20000}',
        '\u{50000}',
        char::MAX,
    ]) {
        let text = c.to_string();
        let cuts = (1..text.len()).map(|length| text.as_bytes()[..length].to_vec());
        if class.is_match(&text) {
            live.extend(cuts.clone());
        }
        prefixes.extend(cuts);
    }
    prefixes.extend([vec![0x80], vec![0xC0], vec![0xE0, 0x80], vec![0xED, 0xA0], vec![0xF4, 0x90]]);
    let expected: String =
        prefixes.iter().map(|prefix| if live.contains(prefix) { '0' } else { '1' }).collect();
    macro_rules! check {
        ($($matcher:expr),*) => {$({
            let matcher = $matcher;
            let is_dead = |prefix: &Vec<u8>| {
                let mut state = matcher.start();
                prefix.chunks(1).for_each(|byte| state.feed(byte));
                assert!(!state.is_accepting());
                if state.is_dead() { '1' } else { '0' }
            };
            assert_eq!(prefixes.iter().map(is_dead).collect::<String>(), expected);
        })*};
    }
    check!(dfa!(r"\p{Lo}+"), dfa!(r"\p{Lo}+", optimize = "size"), nfa!(r"\p{Lo}+"));

    let lines: Vec<u8> = prefixes.iter().flat_map(|prefix| [&prefix[..], b"\n"].concat()).collect();
    let main = "int main(void) { m_state s; int c;
        for (m_init(&s); (c = getchar()) != EOF;) {
            if (c == 10) putchar('0' + m_dead(&s)), m_init(&s); else m_step(&s, (unsigned char)c);
        }
        return 0; }";
    for variant in [Variant::Table, Variant::Size, Variant::Nfa] {
        assert_eq!(in_c(r"\p{Lo}+", Kind::Matcher, variant, main, &lines), expected, "{variant:?}");
    }
}

#[test]
fn constants_decode() {
    const WORD: Dfa = dfa!(r"\w+\b");
    const RESULTS: [bool; 3] = [
        WORD.const_matches("née𐐀".as_bytes()),
        WORD.const_matches("n€".as_bytes()),
        WORD.const_matches(b"n\xC3"),
    ];
    assert_eq!(RESULTS, [true, false, false]);
}

/// Spelled out in UTF-8 this has over 4,096 states, and programs have named the type for that.
#[test]
fn an_nfa_has_the_type_that_is_asked_for() {
    static PLAIN: Nfa = nfa!(r"\w{20}");
    static ROOMY: Nfa<128> = nfa!(r"\w{20}");
    let text = "é".repeat(20);
    assert!(PLAIN.matches(&text) && ROOMY.matches(&text) && nfa!(r"\w{20}").matches(&text));
    let case = Case {
        about: String::new(),
        text: r"\w{20}".into(),
        kind: Kind::Matcher,
        bytes: false,
        runs: Vec::new(),
    };
    assert!(
        case.generate(Variant::Nfa, Language::Rust, "m")
            .contains("static M: ::automata::Nfa<128> =")
    );
}

/// No capital starts with C2, or with F0 9F.
#[test]
fn a_token_does_not_wait_for_a_character_that_cannot_change_it() {
    #[derive(Tokens, Debug, PartialEq)]
    enum Token {
        #[regex(r"\p{Lu}+")]
        Word,
        #[regex("[0-9]+", not_followed_by = r"\p{Lu}")]
        Number,
    }
    let cases: [(&[u8], Option<Token>); 6] = [
        (b"AB\xC2", Some(Token::Word)),
        (b"AB\xC3", None),
        (b"AB\xF0", None),
        (b"AB\xF0\x9F", Some(Token::Word)),
        (b"12\xC2", Some(Token::Number)),
        (b"12\xC3", None),
    ];
    let main = "int main(void) { m_stream s; m_token t; unsigned char in[8], buffer[8];
        m_stream_init(&s, buffer, 8);
        m_stream_feed(&s, in, fread(in, 1, 8, stdin));
        return printf(\"%d\", m_stream_next(&s, &t) > 0 ? (int)t.end : 0) < 0; }";
    let rules = "Word = /\\p{Lu}+/\nNumber = /[0-9]+/ not_followed_by /\\p{Lu}/";
    for (input, token) in cases {
        let end = if token.is_some() { 2 } else { 0 };
        assert_eq!(in_c(rules, Kind::Lexer, Variant::Direct, main, input), end.to_string());
        let mut stream = Stream::<Token, _>::new([0; 8]);
        assert_eq!(stream.feed(input), input.len());
        assert_eq!(
            stream.next_token(),
            token.map_or(Next::NeedMore, |token| Next::Token(Ok(token)))
        );
        assert_eq!(stream.span(), 0..end);
    }
}
