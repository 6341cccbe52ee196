//! Seeded lexers that look like those of programming languages, with texts that are long enough for their
//! tokens to be guessed. Each choice is near a condition that a guess relies on.

use automata_core::RuleSet;
use fastrand::Rng;

use crate::case::Case;
use crate::oracle::{self, Rule, Sort};
use crate::random::{pick, without};

const BLANKS: &[&[(&str, &str)]] = &[
    &[("skip", r"[ \t\r\n]+")],
    &[("skip", r"[ \t\r\n]+")],
    &[("skip", r"[ \t\n]")],
    &[("skip", r"\s+")],
    &[("skip", r"([ \n,]|#[^\n]*)+")],
    &[("skip", " +"), ("skip", r"\n"), ("Gap", r"  \n")],
    &[("skip", r"[ \t]+"), ("Line", r"\r?\n")],
    &[("Indent", r"(?m)^[ \t]+"), ("skip", r"[ \t]+"), ("Line", r"\r?\n")],
    &[("Indent", r"(?m)^ +"), ("skip", r"[ \n]+")],
    &[("Space", r"[ \t]+"), ("Line", r"(\r?\n)+")],
    &[("skip", r"[\x00- ]+")],
];

const WORDS: &[&[&str]] = &[
    &[r"[a-zA-Z_][a-zA-Z0-9_]*"],
    &[r"[a-zA-Z_][a-zA-Z0-9_]*"],
    &[r"[a-zA-Zé_][a-zA-Zéя0-9_]*"],
    &[r"[a-zA-Z]+"],
    &[r"[$@]?[a-z][a-z0-9\-]*"],
    &[r"[A-Z][a-zA-Z0-9]*", r"[a-z][a-zA-Z0-9]*", "[a-z]"],
    &[r"ui(:[a-z]+)+", r"[a-zA-Z0-9_]+[?!]?"],
    &[r#"[^ \n(),"]+"#],
    &[r"(?m)^[a-z]+", r"[a-zA-Z_]+"],
    &[r"[a-z]{1,9}"],
    &[r"[a-z][a-z01]*"],
    &[r"[a-zA-Z][a-z]*"],
    &[],
];

const NUMBERS: &[&[&str]] = &[
    &["[0-9]+"],
    &[r"[0-9]+(\.[0-9]+)?"],
    &[r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?"],
    &[r"-?[0-9]+(\.[0-9]+)*"],
    &[r"\.?[0-9]([0-9a-zA-Z_.]|[eE][+-])*"],
    &["[0-9][0-9_]*", r"[0-9]+\.[0-9]*", "0x[0-9a-f]+"],
    &["0[0-7]*", "-?[1-9][0-9]*"],
    &[],
];

const STRINGS: &[&str] = &[
    r#""([^"\\\n]|\\.)*""#,
    r#"b?"[^"]*"[a-z]*"#,
    r"'([^']|'')*'",
    r"'([^'\\\n]|\\.)+'",
    r"'[^'\n]*'",
    r"'[a-z]+",
    r#""""(?s:.*?)""""#,
    r"`[^`$]*`",
    r"\/\*([^*]|\*+[^*\/])*\*+\/",
    r"<!--(?s:.*?)-->",
    r"\/\/[^\n]*",
];

const KEYWORDS: &[&str] = &[
    "a",
    "if",
    "in",
    "IF",
    "not",
    "not in",
    "true",
    "self",
    "Self",
    "select",
    "continue",
    "interface",
    "interfaces",
    "implements",
    "current_date",
    "current_time",
    "current_timestamp",
    "sixteen_byte_key",
    "é",
    "я",
    "éa",
    "\"use\"",
    "0",
    "10",
    "-1",
];

const OPERATORS: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "{{", "[[", ",", ";", ".", "..", "...", "-", "--", "->", "-=",
    "=", "==", "===", "<", "<<", "<<=", "<=", ">", ">>", "/", "*", "**", ":", "::", "!", "!=",
    "&&", "|", "||", "\\", "#", "$", "'", "\"", "%}", "\0", "+\0",
];

const TEXTS: &[&str] = &[
    "x",
    "abc",
    "Abc",
    "b",
    "e",
    "ui",
    "ui:x",
    "$v",
    "a-b",
    "iff",
    "TRUE",
    "SELECT",
    "ſelect",
    "continued",
    "interfacer",
    "xnterface",
    "current_timestamps",
    "sixteen_byte_keys",
    "1",
    "00",
    "07",
    "123",
    "1.5",
    "0.05",
    "1.2.3",
    "1.",
    ".5",
    "-0",
    "-12.5",
    "-01",
    "1e5",
    "0x1f",
    "12px",
    "1_0",
    "a12",
    "Ifx",
    "\"\"",
    "\"a b\"",
    "\"it's\"",
    "\"a\\\"b\"",
    "\"é, я\"",
    "''",
    "'c'",
    "'a\"'",
    "`t`",
    "\"\"\"a \"\" b\"\"\"",
    "/* * ** é */",
    "/***/",
    "<!-- - -- > -->",
    "// é я\n",
    "# note\n",
    "aé",
    "я€",
    "🦀",
    "\u{A0}",
    "\r\n",
    "\n",
    "\n  ",
    "\n\n",
    "\t",
];

fn mode(rng: &mut Rng, mode: usize, modes: usize, choices: [usize; 3]) -> Vec<Rule> {
    let [blanks, words, numbers] = choices;
    let mut rules: Vec<Rule> =
        BLANKS[blanks].iter().map(|(name, text)| Rule::new(name, text)).collect();
    let flags: &[&str] = pick(rng, &[&[""][..], &[""], &["a"], &["", "i", "a"]]);
    let rarity = rng.u8(2..5);
    for text in KEYWORDS.iter().chain(OPERATORS) {
        let name = if rng.u8(..20) == 0 { "skip".into() } else { format!("T{}", rng.u8(..40)) };
        let rule = Rule { flag: pick(rng, flags), ..Rule::literal(&name, text) };
        // The rules' syntax has no `\0`.
        let rule = if text.contains('\0') {
            Rule::new(&name, &regex::escape(text).replace('\0', r"\x00"))
        } else {
            rule
        };
        rules.extend((rng.u8(..rarity) == 0).then_some(rule));
    }
    if rng.u8(..12) == 0 {
        rules.extend(
            (0..270).map(|index| Rule::literal(&format!("T{}", index % 40), &format!("k{index}"))),
        );
    }
    rules.extend(
        NUMBERS[numbers]
            .iter()
            .enumerate()
            .map(|(index, text)| Rule::new(&format!("N{index}"), text)),
    );
    rules.extend(
        WORDS[words].iter().enumerate().map(|(index, text)| Rule::new(&format!("W{index}"), text)),
    );
    for text in STRINGS {
        let name = if rng.u8(..4) == 0 { "skip" } else { "Text" };
        rules.extend((rng.u8(..4) == 0).then(|| Rule::new(name, text)));
    }
    for rule in &mut rules {
        match rng.u8(..60) {
            0 => rule.followed_by = Some(pick(rng, &[r"\(", " *=", "[a-z]"]).into()),
            1 if rule.sort == Sort::Literal => rule.not_followed_by = Some("[a-z=]".into()),
            2 if rule.sort == Sort::Literal => rule.until = Some(";"),
            3 if mode > 0 => rule.name = "more".into(),
            4..12 if modes > 1 => {
                rule.changes = vec![(pick(rng, &["push", "goto", "pop"]), rng.usize(..modes))]
            }
            _ => {}
        }
    }
    if modes > 1 {
        rules.insert(
            0,
            Rule { changes: vec![("goto", (mode + 1) % modes)], ..Rule::literal("Next", "~") },
        );
    }
    match rng.u8(..8) {
        0 => rules.push(Rule::of_sort("Other", Sort::Other)),
        1..5 => rules.push(Rule::new("Any", "(?s).")),
        _ => {}
    }
    rules.into_iter().map(|rule| Rule { mode, ..rule }).collect()
}

/// Mostly what the rules have tokens for, since a lexer that often guesses wrong stops guessing.
fn text(rng: &mut Rng, rules: &[Rule], is_text: bool) -> Vec<u8> {
    let literals =
        rules.iter().filter(|rule| rule.sort == Sort::Literal).map(|rule| rule.text.as_str());
    let mut usual: Vec<&str> = literals.chain(["x", "abc", "1", "b"]).collect();
    rng.shuffle(&mut usual);
    usual.truncate(30);
    let (mut text, length, rarity) = (Vec::new(), rng.usize(200..900), pick(rng, &[3, 6, 12]));
    while text.len() < length {
        let pieces = if rng.u8(..rarity) == 0 {
            pick(rng, &[TEXTS, TEXTS, KEYWORDS, OPERATORS])
        } else {
            &usual
        };
        let piece = pick(rng, pieces);
        match rng.u8(..100) {
            0 if piece.is_char_boundary(1) => {
                let (first, rest) = piece.split_at(1);
                text.extend(
                    [
                        first,
                        &pick(rng, &["a", " ", "*", "1", "é", "a€"]).repeat(rng.usize(..90)),
                        rest,
                    ]
                    .concat()
                    .bytes(),
                );
            }
            1 => text.extend(piece.to_ascii_uppercase().bytes()),
            2 if !is_text => text
                .extend(pick(rng, &[&b"\xFF"[..], b"\xC3", b"\xE2\x82", b"\x80", b"\xED\xA0\x80"])),
            _ => text.extend(piece.bytes()),
        }
        text.extend(pick(rng, &["", "", "", " ", " ", " ", "  ", "\n"]).bytes());
    }
    text
}

pub fn lexer(seed: u64) -> Case {
    let (oracle, text, inputs) = lexer_with_inputs(seed, false);
    Case { text, ..oracle.case(&format!("program {seed}"), &inputs) }
}

/// A lexer's oracle, its rules, and inputs. A `steered` one has three modes.
pub fn lexer_with_inputs(seed: u64, steered: bool) -> (oracle::Lexer, String, Vec<Vec<u8>>) {
    let rng = &mut Rng::with_seed(seed);
    loop {
        let modes = if steered { 3 } else { pick(rng, &[1, 1, 1, 2, 3]) };
        let mut choices = [0; 3];
        let mut rules = Vec::new();
        for number in 0..modes {
            for (choice, count) in
                choices.iter_mut().zip([BLANKS.len(), WORDS.len(), NUMBERS.len()])
            {
                *choice =
                    if number == 0 || rng.u8(..4) == 0 { rng.usize(..count) } else { *choice };
            }
            rules.extend(mode(rng, number, modes, choices));
        }
        let bytes = rng.u8(..3) == 0;
        rules.retain(|rule| {
            !bytes || rule.text.is_ascii() || rule.sort == Sort::Literal && rule.flag != "i"
        });
        let all = oracle::Lexer { steered, depth: 3, ..oracle::Lexer::new(rules, bytes) };
        let source = oracle::Lexer { rules: without(&all, "can never win"), ..all.clone() }.text();
        if RuleSet::new(&source).is_ok() {
            let inputs = (0..6).map(|index| text(rng, &all.rules, steered || index > 1)).collect();
            return (all, source, inputs);
        }
    }
}
