//! Whatever is written is read back as the same machine, whatever its names and symbols.

use automata_core::{Machine, Options, Picture, Syntax};
use fastrand::Rng;

use crate::read;

const FORMATS: [Syntax; 4] = [Syntax::Jflap, Syntax::Dot, Syntax::Csv, Syntax::Tsv];

const NAMES: [&str; 40] = [
    "p",
    "0",
    "007",
    "1e3",
    "=1+1",
    "+x",
    "-",
    "@a",
    "->q",
    "→",
    "*",
    "q*",
    "∅",
    "{p,0}",
    "{}",
    "(a,b)",
    "a/b",
    "a b",
    " a",
    "a,b",
    "a;b",
    "a|b",
    "\"",
    "'",
    "\\",
    "\\N",
    "&amp;",
    "</script>",
    "]]>",
    "ε",
    "eps",
    "λ",
    "start",
    "output",
    "#NAME?",
    "é",
    "名",
    "R",
    "…",
    "yes",
];
const CHARACTERS: &str = "abcd01 \t\n\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ελ∅Σ␣…→∪é名🦀";
const WORDS: [&str; 20] = [
    "else", "a", "ab", "b", "any", "eps", "start", "output", "state", "007", "=x", "a,b", "a-z",
    "[a]", "a/b", "->", "\"", ",", "x=1", "λ",
];

fn some<T: Copy>(rng: &mut Rng, all: impl IntoIterator<Item = T>, most: usize) -> Vec<T> {
    let count = rng.usize(1..=most);
    let mut chosen = rng.choose_multiple(all, count);
    rng.shuffle(&mut chosen);
    chosen
}

/// An acceptor, a Moore machine or a Mealy machine.
fn random(seed: u64) -> Machine {
    let rng = &mut Rng::with_seed(seed);
    let (states, outputs) = (some(rng, NAMES, 4), some(rng, NAMES, 3));
    let symbols: Vec<String> = match rng.u8(..4) {
        0 => some(rng, WORDS, 4).into_iter().map(String::from).collect(),
        1 => some(rng, ' '..='@', 30).into_iter().map(String::from).collect(),
        _ => some(rng, CHARACTERS.chars(), 6).into_iter().map(String::from).collect(),
    };
    let pick = |rng: &mut Rng, names: &[&str]| format!("{:?}", names[rng.usize(..names.len())]);
    let output = |rng: &mut Rng| if rng.u8(..4) == 0 { "eps".into() } else { pick(rng, &outputs) };
    let mut text = format!("start {:?}\n", states[0]);
    for state in &states {
        for symbol in symbols
            .iter()
            .map(|symbol| format!("{symbol:?}"))
            .chain((seed.is_multiple_of(3)).then(|| "eps".into()))
        {
            for _ in 0..if seed.is_multiple_of(3) { rng.u8(..3) } else { 1 } {
                let emitted =
                    if seed % 3 == 2 { format!("/ {}", output(rng)) } else { String::new() };
                text += &format!("{state:?} -> {} : {symbol} {emitted}\n", pick(rng, &states));
            }
        }
        match seed % 3 {
            0 if rng.bool() => text += &format!("accept {state:?}\n"),
            1 => text += &format!("output {state:?} = {}\n", output(rng)),
            _ => {}
        }
    }
    Machine::parse(&text, Syntax::Fsm).unwrap()
}

#[track_caller]
fn check(machine: &Machine, syntax: Syntax) {
    let text = machine.to_text(syntax).unwrap();
    let back =
        Machine::parse(&text, syntax).unwrap_or_else(|error| panic!("{machine}\n{text}\n{error}"));
    let same = back.has_output() == machine.has_output()
        && back.states().eq(machine.states())
        && back.distinguish(machine).unwrap().is_none();
    assert!(same, "{machine}\n{text}\n{back}");
}

#[test]
fn random_machines_come_back() {
    for machine in
        (0..std::env::var("AUTOMATA_SEEDS").map_or(600, |count| count.parse().unwrap())).map(random)
    {
        FORMATS.into_iter().for_each(|syntax| check(&machine, syntax));
        // Nor is one of our own files, with any names, taken for a table.
        assert!(read("<stdin>", &machine.to_string()).0.distinguish(&machine).unwrap().is_none());
    }
}

#[test]
fn classes_and_constructed_machines_come_back() {
    let long: String = ('一'..).step_by(2).take(80).collect();
    for pattern in [
        "(a|b)*abb",
        r"[a-z_]\w*",
        r"\d+|\p{Greek}",
        "[!-/]x[:-@]",
        &format!("[{long}]"),
        "[a&&b]",
        "",
    ] {
        let nfa = Machine::new(pattern).unwrap();
        for machine in [nfa.determinize().unwrap(), nfa.minimize().unwrap(), nfa] {
            FORMATS.into_iter().for_each(|syntax| check(&machine, syntax));
            assert_eq!(
                machine.to_text(Syntax::Dot).unwrap(),
                Picture::of_machine(&machine).to_dot()
            );
        }
    }
}

#[test]
fn what_xml_cannot_hold_is_refused_and_the_others_keep() {
    for (pattern, bytes) in [
        ("(?s).", false),
        ("[^\"]\0", false),
        (r"\xFF[\x80-\x8F]a", true),
        ("(?s).", true),
        (r"[\xF0\xF2]", true),
    ] {
        let machine =
            Machine::with_options(pattern, Syntax::Regex, &Options::new().bytes(bytes)).unwrap();
        assert!(
            machine
                .to_text(Syntax::Jflap)
                .unwrap_err()
                .to_string()
                .contains("cannot hold the symbol")
        );
        FORMATS[1..].iter().for_each(|&syntax| check(&machine, syntax));
    }
}

#[test]
fn several_starts_and_a_declared_alphabet_are_kept() {
    let machine =
        Machine::parse("alphabet a b c\nstart p q\naccept r\np -> r : a\nq -> r : b", Syntax::Fsm)
            .unwrap();
    for syntax in FORMATS {
        let (back, warnings) = read("<stdin>", &machine.to_text(syntax).unwrap());
        let rest = back.complement().unwrap();
        assert!(
            back.accepts("a")
                && back.accepts("b")
                && rest.accepts("c")
                && !rest.accepts("d")
                && warnings.is_empty()
        );
    }
}

#[test]
fn no_cell_is_a_formula() {
    for text in (0..300).map(|seed| random(seed).to_text(Syntax::Tsv).unwrap()) {
        let cells = text.split(['\t', '\n']).map(|cell| cell.strip_prefix('"').unwrap_or(cell));
        assert!(!cells.into_iter().any(|cell| cell.starts_with(['=', '+', '-', '@'])), "{text}");
    }
}
