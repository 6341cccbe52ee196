//! Seeded random patterns, lexers and inputs, over an alphabet small enough for things to collide.

use automata_core::RuleSet;
use fastrand::Rng;

use crate::case::{Case, Kind};
use crate::oracle::{self, Rule, Sort};

const CLASSES: [&str; 12] =
    ["a", "b", "c", " ", r"\n", "[ab]", "[a-c]", "[^a]", ".", "[b-z0]", "[^ b]", "(?i:A)"];
const WIDE_CLASSES: [&str; 4] = ["é", "[aé€]", "[à-ü]", "[^€a]"];
/// These take a decoder.
const LARGE_CLASSES: [&str; 5] = [r"\w", r"\W", r"\p{Ll}", r"[\d€🦀]", r"[^\p{Lo}a]"];
const WORD_ASSERTIONS: [&str; 6] = [r"\b", r"\B", r"\<", r"\>", r"\b{start-half}", r"\b{end-half}"];
const HIGH_BYTES: [&str; 3] = [r"\xC3", r"[a\x80-\xFF]", r"[^\xA9]"];
const ASSERTIONS: [&str; 9] = [
    "^",
    "$",
    "(?m:^)",
    "(?m:$)",
    r"(?-u:\b)",
    r"(?-u:\B)",
    "(?mR:^)",
    "(?mR:$)",
    r"(?-u:\b{end})",
];

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// What a pattern may hold.
#[derive(Clone, Copy, Default)]
pub struct Features {
    pub bytes: bool,
    pub assertions: bool,
    pub lazy: bool,
    /// Large Unicode classes and, with `assertions`, the Unicode word boundaries.
    pub unicode: bool,
    /// For a lexer: `more`, `end` and `other`.
    pub gathering: bool,
}

impl Features {
    pub fn sound(self, inputs: Vec<Vec<u8>>) -> Vec<Vec<u8>> {
        if self.unicode && self.assertions {
            inputs.iter().map(|input| oracle::without_strays(input)).collect()
        } else {
            inputs
        }
    }
}

/// A pattern for any one of more characters than can have a symbol each.
pub fn many_characters() -> String {
    let pairs: Vec<String> = ('一'..).take(150).map(|c| format!("{c}{c}?")).collect();
    format!("(?u:{})", pairs.join("|"))
}

fn assertion(rng: &mut Rng, features: Features) -> String {
    match features.unicode && rng.u8(..4) > 0 {
        true => format!("(?u:{})", pick(rng, &WORD_ASSERTIONS)),
        false => pick(rng, &ASSERTIONS).into(),
    }
}

fn class(rng: &mut Rng, features: Features) -> String {
    match rng.u8(..6) {
        0 if features.bytes => pick(rng, &HIGH_BYTES).into(),
        0 => pick(rng, &WIDE_CLASSES).into(),
        // Bytes mode spells classes out, and the large ones would take most of the tests' time.
        1 if features.unicode && features.bytes => format!("(?u:{})", pick(rng, &WIDE_CLASSES)),
        1 | 2 if features.unicode && !features.bytes => {
            format!("(?u:{})", pick(rng, &LARGE_CLASSES))
        }
        _ => pick(rng, &CLASSES).into(),
    }
}

pub fn pattern(rng: &mut Rng, features: Features, depth: usize) -> String {
    let part = |rng: &mut Rng| pattern(rng, features, depth - 1);
    match if depth == 0 { 0 } else { rng.u8(..10) } {
        0 | 1 => class(rng, features),
        2 if features.assertions && rng.bool() => {
            format!("{}{}", assertion(rng, features), part(rng))
        }
        2 if features.assertions => format!("{}{}", part(rng), assertion(rng, features)),
        3 if features.unicode && rng.u8(..24) == 0 => {
            format!("({}|{})", many_characters(), part(rng))
        }
        2..=5 => part(rng) + &part(rng),
        6 => format!("({}|{})", part(rng), part(rng)),
        // A repeat of something that consumes nothing would be simplified away, laziness and all.
        7 if features.lazy => {
            format!("{}{}{}", class(rng, features), pick(rng, &["*?", "+?"]), part(rng))
        }
        _ => format!("({}){}", part(rng), pick(rng, &["*", "+", "+", "?", "{2}", "{1,3}", "{2,}"])),
    }
}

/// Text in which pieces often repeat, so that runs and overshoots get long.
pub fn input(rng: &mut Rng, longest: usize) -> Vec<u8> {
    let pieces = [
        "a", "a", "a", "b", "b", "c", " ", "\n", "\r", "A", "0", "é", "€", "ab", "abc", "z", "s",
        "ſ", "k", "🦀", "一", "亅", "𐐀",
    ];
    let (mut input, length) = (Vec::new(), rng.usize(..=longest));
    while input.len() < length {
        let piece = if rng.u8(..40) == 0 {
            pick(
                rng,
                &[
                    &b"\xC3"[..],
                    b"\xFF",
                    b"\x82",
                    b"\0",
                    b"\xE4\xB8",
                    b"\xED\xA0\x80",
                    b"\xF0\x9F\xA6",
                ],
            )
        } else {
            pick(rng, &pieces).as_bytes()
        };
        input.extend(piece.repeat(if rng.u8(..8) == 0 { rng.usize(..=longest / 2) } else { 1 }));
    }
    input
}

pub fn inputs(rng: &mut Rng) -> Vec<Vec<u8>> {
    [3, 5, 8, 8, 12, 12, 20, 40, 90, 90].map(|longest| input(rng, longest)).into()
}

pub fn matcher(seed: u64) -> Case {
    let rng = &mut Rng::with_seed(seed);
    let bytes = rng.bool();
    let features = Features {
        bytes,
        assertions: seed.is_multiple_of(3),
        lazy: true,
        unicode: rng.u8(..3) == 0,
        gathering: false,
    };
    let text = pattern(rng, features, 4);
    let oracle = oracle::Matcher::new(&text, bytes);
    let runs = features
        .sound(inputs(rng))
        .into_iter()
        .map(|input| (input.clone(), oracle.answer(&input)))
        .collect();
    Case { about: format!("seed {seed}"), text, kind: Kind::Matcher, bytes, runs }
}

fn search_features(rng: &mut Rng) -> Features {
    Features {
        bytes: rng.bool(),
        assertions: rng.bool(),
        lazy: true,
        unicode: rng.u8(..3) == 0,
        gathering: false,
    }
}

pub fn search(seed: u64) -> Case {
    let rng = &mut Rng::with_seed(seed);
    let features = search_features(rng);
    // Rare bytes give it a prefilter.
    let rare = ["", "", "z", "A0", "(z|0A|€)", "(?i:z)", "(a0){2}"];
    let parts = [pattern(rng, features, 2), pick(rng, &rare).into(), pattern(rng, features, 3)];
    let text = match rng.u8(..8) {
        0 => parts.join("|"),
        1 => format!("({}|{})*{}", parts[1], parts[0], parts[2]),
        2 => parts[1..].concat(),
        _ => parts.concat(),
    };
    let mut inputs = inputs(rng);
    inputs
        .extend([150, 400].map(|longest| (0..longest / 10).flat_map(|_| input(rng, 16)).collect()));
    // On invalid UTF-8, the oracle would let an empty match split the characters around it.
    if !features.bytes && regex::Regex::new(&text).unwrap().is_match("") | features.assertions {
        inputs
            .iter_mut()
            .for_each(|input| *input = String::from_utf8_lossy(input).as_bytes().into());
    }
    oracle::search(&format!("seed {seed}"), &text, features.bytes, &features.sound(inputs))
}

/// A pattern of the sorts whose DFAs are large: gaps, counts, lists of words, and ambiguous loops.
pub fn sprawling_pattern(rng: &mut Rng, features: Features) -> String {
    let word = |rng: &mut Rng| -> String {
        (0..rng.usize(1..6))
            .map(|_| pick(rng, &["a", "a", "b", "c", "z", "s", "k", "0", "é", "一", " "]))
            .collect()
    };
    let part = |rng: &mut Rng| match rng.u8(..9) {
        0..3 => {
            let count = pick(
                rng,
                &["{0,30}", "{0,9}?", "{3}", "{2,12}", "{1,20}?", "*", "+", "*?", "{3,}"],
            );
            format!("(?:{}){count}", class(rng, features))
        }
        3 | 4 => {
            let count = pick(rng, &[2, 5, 12, 120]);
            let words: Vec<String> = (0..count).map(|_| word(rng) + &word(rng)).collect();
            format!("({}:{})", pick(rng, &["?", "?", "?i"]), words.join("|"))
        }
        5 => word(rng),
        6 => format!(
            "({}|{}|{}){}",
            word(rng),
            class(rng, features),
            word(rng),
            pick(rng, &["*", "+?", "{1,25}"])
        ),
        _ => pattern(rng, features, 2),
    };
    (0..rng.usize(1..5)).map(|_| part(rng)).collect()
}

/// Some such patterns, whether they are in bytes mode, and inputs on which the oracle is sound.
pub fn sprawling_set(seed: u64, most: usize) -> (Vec<String>, bool, Vec<Vec<u8>>) {
    let rng = &mut Rng::with_seed(seed);
    let features = search_features(rng);
    let patterns = (0..rng.usize(1..=most)).map(|_| sprawling_pattern(rng, features)).collect();
    let mut inputs = vec![input(rng, 12), input(rng, 90), input(rng, 500)];
    inputs.push((0..60).flat_map(|_| input(rng, 16)).collect());
    if !features.bytes {
        inputs
            .iter_mut()
            .for_each(|input| *input = String::from_utf8_lossy(input).as_bytes().into());
    }
    (patterns, features.bytes, features.sound(inputs))
}

pub fn sprawling_search(seed: u64) -> Case {
    let (patterns, bytes, inputs) = sprawling_set(seed, 2);
    oracle::search(&format!("sprawling, seed {seed}"), &patterns.join("|"), bytes, &inputs)
}

fn name(rng: &mut Rng, features: Features) -> String {
    match rng.u8(..6) {
        0 => "skip".into(),
        1 if features.gathering => "more".into(),
        _ => format!("T{}", rng.u8(..9)),
    }
}

fn changes(rng: &mut Rng, modes: usize) -> Vec<(&'static str, usize)> {
    (0..pick(rng, &[1, 1, 2, 3]))
        .map(|_| (pick(rng, &["push", "goto", "pop"]), rng.usize(..modes)))
        .collect()
}

/// Perhaps an `end` and an `other` rule.
fn gaps(rng: &mut Rng, features: Features, mode: usize, modes: usize) -> Vec<Rule> {
    let end = Rule::of_sort(&name(rng, Features::default()), Sort::End);
    let changes = if modes > 1 && rng.u8(..3) == 0 { changes(rng, modes) } else { Vec::new() };
    let other = Rule { changes, ..Rule::of_sort(&name(rng, features), Sort::Other) };
    [end, other].into_iter().filter(|_| rng.bool()).map(|rule| Rule { mode, ..rule }).collect()
}

fn rule(rng: &mut Rng, features: Features, mode: usize, modes: usize) -> Rule {
    let name = name(rng, features);
    let mut rule = Rule { mode, ..Rule::new(&name, "") };
    match rng.u8(..10) {
        0..=2 => {
            rule.text = pick(
                rng,
                &[
                    "a", "ab", "abc", "aa", "b", "ba", "Ab", "é", " ", "aab", "a0", "as", "Ask",
                    "sa",
                ],
            )
            .into();
            (rule.sort, rule.flag) = (Sort::Literal, pick(rng, &["", "", "", "i", "a"]));
        }
        3 => {
            rule.text = pick(
                rng,
                &["[a-z]+", "[a-zA-Z]([a-z0]|é)*", r"[ \n]+", "[^ ]+", "[a-zA-Z][a-zA-Z0]*"],
            )
            .into()
        }
        _ => rule.text = pattern(rng, features, 3),
    }
    if features.unicode && !features.bytes && rng.u8(..8) == 0 {
        rule = Rule { mode, ..Rule::new(&name, pick(rng, &[r"\w+", r"\p{Ll}\w*", r"\W\w*\W"])) };
    }
    match rng.u8(..12) {
        0 | 1 => rule.followed_by = Some(pattern(rng, Features { lazy: false, ..features }, 2)),
        2 if !features.lazy => rule.not_followed_by = Some(class(rng, features)),
        5 if features.gathering && rule.sort == Sort::Pattern => {
            rule.text = format!("(?<g>{}){}", rule.text, pattern(rng, features, 1));
            rule.until = Some(pick(rng, &["{g}", "a{g}", "{g} {g}"]));
        }
        6 if features.gathering => rule.until = Some(pick(rng, &["a", "ab", "aab", "é", "\n"])),
        3 | 4 if modes > 1 => rule.changes = changes(rng, modes),
        _ => {}
    }
    rule
}

pub fn lexer(seed: u64) -> Case {
    let (oracle, text, inputs) = lexer_with_inputs(seed, false);
    Case { text, ..oracle.case(&format!("seed {seed}"), &inputs) }
}

/// A sound lexer's oracle, its rules, and inputs. The oracle keeps the rules that we say can never win,
/// which tests that claim. A `steered` one has three modes.
pub fn lexer_with_inputs(seed: u64, steered: bool) -> (oracle::Lexer, String, Vec<Vec<u8>>) {
    let rng = &mut Rng::with_seed(seed);
    loop {
        let features = Features {
            bytes: rng.u8(..3) == 0,
            assertions: rng.u8(..3) == 0,
            lazy: rng.u8(..3) == 0,
            unicode: rng.u8(..3) == 0,
            gathering: rng.bool(),
        };
        let modes = if steered { 3 } else { pick(rng, &[1, 1, 1, 2, 3]) };
        // Nothing enters the mode after those.
        let all_modes = modes + usize::from(!steered && rng.u8(..4) == 0);
        let mut rules = Vec::new();
        for mode in 0..all_modes {
            if modes > 1 && mode < modes && !steered {
                let changes = vec![(pick(rng, &["push", "goto"]), (mode + 1) % modes)];
                rules.push(Rule { mode, changes, ..Rule::literal("Next", "c") });
            }
            let first = rules.len();
            rules.extend((0..rng.usize(1..7)).map(|_| rule(rng, features, mode, modes)));
            if features.gathering {
                rules.extend(gaps(rng, features, mode, modes));
            }
            if mode + 1 < all_modes && (mode + 1 == modes || rng.u8(..3) == 0) {
                let include = Rule::of_sort("", Sort::Include(rng.usize(mode + 1..all_modes)));
                rules.insert(rng.usize(first..=rules.len()), Rule { mode, ..include });
            }
        }
        let bom = features.assertions && rng.bool();
        let mut all =
            oracle::Lexer { rules, bytes: features.bytes, bom, steered, depth: rng.usize(..4) };
        all.rules = without(&all, "matches the empty string");
        let text = oracle::Lexer { rules: without(&all, "can never win"), ..all.clone() }.text();
        if RuleSet::new(&text).is_ok() && (!steered || text.matches("\nmode ").count() == 3) {
            let mut inputs = inputs(rng);
            for input in inputs.iter_mut().step_by(2).filter(|_| features.assertions) {
                input.splice(..0, "\u{FEFF}".bytes());
            }
            return (all, text, features.sound(inputs));
        }
    }
}

/// The rules that do not get this error.
pub fn without(lexer: &oracle::Lexer, error: &str) -> Vec<Rule> {
    let text = lexer.text();
    let errors =
        RuleSet::new(&text).err().map_or(Vec::new(), |errors| errors.diagnostics().to_vec());
    let rules_before = |offset: usize| {
        text[..offset]
            .lines()
            .filter(|line| !line.starts_with("option") && !line.starts_with("mode"))
            .count()
    };
    let line_start = |offset: usize| text[..offset].rfind('\n').map_or(0, |at| at + 1);
    let refused: Vec<usize> = errors
        .iter()
        .filter(|found| found.message.contains(error))
        .map(|found| rules_before(line_start(found.span.start)))
        .collect();
    (0..)
        .zip(&lexer.rules)
        .filter(|(index, _)| !refused.contains(index))
        .map(|(_, rule)| rule.clone())
        .collect()
}
