//! The cases that every engine must pass.
//!
//! `data/reported.json` holds the kinds of fault that users have reported in other lexer
//! generators, and `data/features.json` the corners of our own semantics.

use std::sync::LazyLock;

use serde_json::Value;

use crate::case::{Answer, Case, Kind, Token};
use crate::oracle::{self, Rule};
use crate::{programs, random};

fn entries() -> Vec<Value> {
    let files =
        [include_str!("../../data/reported.json"), include_str!("../../data/features.json")];
    files.iter().flat_map(|file| serde_json::from_str::<Vec<Value>>(file).unwrap()).collect()
}

fn strings(value: &Value) -> Vec<&str> {
    value.as_array().unwrap().iter().map(|item| item.as_str().unwrap()).collect()
}

/// Rules that must be refused, each with the gist of its error.
pub fn refusals() -> Vec<(String, String)> {
    let refusal = |entry: &Value| {
        Some((entry["refused"].as_str()?.to_owned(), strings(&entry["rules"]).join("\n")))
    };
    entries().iter().filter_map(refusal).map(|(gist, rules)| (rules, gist)).collect()
}

pub fn written() -> Vec<Case> {
    let case = |entry: &Value| {
        let about = entry["about"].as_str().unwrap().to_owned();
        let Some(pattern) = entry["pattern"].as_str() else {
            let text = strings(&entry["rules"]).join("\n");
            let runs = entry["runs"].as_array().unwrap().iter().map(lexer_run).collect();
            return Case {
                about,
                bytes: text.contains("option bytes"),
                text,
                kind: Kind::Lexer,
                runs,
            };
        };
        let bytes = entry["bytes"] == true;
        let (regex, mut runs) = (oracle::Matcher::new(pattern, bytes), Vec::new());
        for (key, whole) in [("accept", true), ("reject", false)] {
            for input in strings(&entry[key]) {
                let longest_prefix = regex.longest_prefix(input.as_bytes());
                runs.push((input.into(), Answer::Match { whole, longest_prefix }));
            }
        }
        Case { about, text: pattern.into(), kind: Kind::Matcher, bytes, runs }
    };
    entries().iter().filter(|entry| entry["refused"].is_null()).map(case).collect()
}

fn lexer_run(run: &Value) -> (Vec<u8>, Answer) {
    let input = match run["hex"].as_str() {
        Some(hex) => (0..hex.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap())
            .collect(),
        None => run["input"].as_str().unwrap().into(),
    };
    let token = |text: &str| -> Token {
        let [name, start, end] = text.split(' ').collect::<Vec<_>>()[..] else { panic!("{text}") };
        (name.into(), start.parse().unwrap(), end.parse().unwrap())
    };
    (input, Answer::Tokens(strings(&run["tokens"]).into_iter().map(token).collect()))
}

/// Lexers whose tokens end on every offset of a vector, of a window, and of the input.
pub fn vector_edges() -> Vec<Case> {
    let rules = |bytes: bool| {
        let sets = [
            ("skip", r"[ \t\n]+"),
            ("Word", r"[a-zA-Z_$][a-zA-Z0-9_$]*"),
            ("Number", r"[0-9]+(\.[0-9]+)?"),
            ("Text", r#""([^"\\]|\\.)*""#),
            ("Note", r"#[^\n]*"),
            ("Sparse", r"%[!#&(*,.02468:<>@BD]*"),
            ("High", if bytes { r"[\xC3\xA9-\xAF]+" } else { r"[é-ï€🦀]+" }),
        ];
        let keywords = [("If", "if"), ("Long", "aaaaaaaaaaaaaaaa"), ("Semicolon", ";")];
        let literals = keywords.map(|(name, text)| Rule::literal(name, text));
        sets.map(|(name, pattern)| Rule::new(name, pattern)).into_iter().chain(literals).collect()
    };
    let pieces = [
        ("", " ", ""),
        ("", "a", ""),
        ("", "1", ".5"),
        ("\"", "x", "\""),
        ("\"", "é", "\""),
        ("#", "-", "\n"),
        ("%", "2", ""),
        ("", "é", "€🦀"),
    ];
    let token = |(open, unit, close): (&str, &str, &str), length: usize| {
        format!("{open}{}{close}", unit.repeat(length))
    };
    let mut inputs: Vec<String> = Vec::new();
    for piece in pieces {
        inputs.push(
            (1..=70).map(|length| token(piece, length) + ";if").collect::<Vec<_>>().join(";"),
        );
        inputs
            .extend((1..=70).chain(124..=132).chain(172..=180).map(|length| token(piece, length)));
    }
    inputs.extend((0..70).map(|shift| " ".repeat(shift) + &"if abc;12 ".repeat(40)));
    let inputs: Vec<Vec<u8>> = inputs.into_iter().map(String::into_bytes).collect();
    [false, true]
        .map(|bytes| oracle::Lexer::new(rules(bytes), bytes).case("vector edges", &inputs))
        .into()
}

/// Searches with each sort of prefilter, whose matches lie on every offset of a vector.
pub fn landmarks() -> Vec<Case> {
    let words =
        (1..200).map(|word| format!("{:x}", word * 7919)).collect::<Vec<String>>().join("|");
    let searches = [
        ("needle", "needle"),
        ("(?i)needle", "NeEdLe"),
        ("quick|jazz|vex|q", "jazz"),
        ("[a-z]+@[a-z]+", "me@you"),
        (r"(?-u:\b)([0-9]{1,3}\.){3}[0-9]{1,3}(?-u:\b)", "10.0.0.255"),
        ("(?m)^#.*$", "\n# é\n"),
        ("é.?€", "é€"),
        (r"z*(?-u:\b)[^ ][^ ]", "A-z--"),
        ("Холмс|Ватсон", "Ватсон"),
        ("(?i)холмс", "ХоЛмС"),
        ("[a-zé]{9,}", "neverending"),
        (r"\d[a-z]* *$", "7é 7up"),
        ("foo.{0,30}bar", "foo é bar"),
        (&words, "1eef"),
    ];
    let case = |(pattern, found): (&str, &str)| {
        let placed = |before: usize, after: usize| {
            format!("{}{found}{}", " ".repeat(before), " ".repeat(after))
        };
        let mut inputs: Vec<String> =
            (0..140).flat_map(|before| [0, 9, 70].map(|after| placed(before, after))).collect();
        inputs.push(found.chars().skip(1).collect::<String>().repeat(200) + &placed(100, 0));
        oracle::search(
            "vector edges",
            pattern,
            false,
            &inputs.into_iter().map(String::into_bytes).collect::<Vec<_>>(),
        )
    };
    searches.map(case).into()
}

/// A matcher of up to 16 states, on every length of a vector's slices. Its answer depends on each byte,
/// and on their order.
pub fn shuffles() -> Case {
    let (text, mut rng) = ("(b*a|c)(a|(bc|cb){2}a|b(aa)*b|ccc)*", fastrand::Rng::with_seed(0));
    let matcher = oracle::Matcher::new(text, false);
    let mut run = |length: usize| {
        let mut input = b"ba".to_vec();
        while input.len() < length {
            input.extend(random::pick(&mut rng, &["a", "bccba", "cbcba", "baab", "ccc"]).bytes());
        }
        input.truncate(length);
        let answer = matcher.answer(&input);
        (input, answer)
    };
    let runs = (12..80).chain(505..535).chain([1024, 1600]).map(&mut run).collect();
    Case {
        about: "vector edges".into(),
        text: text.into(),
        kind: Kind::Matcher,
        bytes: false,
        runs,
    }
}

/// Lexers on which longest match backs up a long way.
pub fn long_overshoots() -> Vec<Case> {
    let followed = |name: &str, head: &str, tail: &str| Rule {
        followed_by: Some(tail.into()),
        ..Rule::new(name, head)
    };
    let lexers = [
        vec![Rule::new("A", "a"), Rule::new("B", "a*b")],
        vec![Rule::new("A", "a"), Rule::new("B", "(aaa)*b"), Rule::new("C", "(aa)*c")],
        vec![followed("A", "a", "(aa)*b"), Rule::new("B", "[ab]")],
        vec![followed("A", "a{1,2}", "a*b"), Rule::new("B", "a+c?")],
        // These two need more slots than there are.
        vec![Rule::new("A", "a"), Rule::new("B", "(a{90})+b")],
        vec![followed("A", "a", "(a{90})*a?b"), Rule::new("B", "[abc]")],
        vec![followed("A", "a", "a"), Rule::new("B", "a*b$")],
    ];
    let tails = ["", "b", "c", "bx", "xaab"];
    let inputs: Vec<Vec<u8>> = [31, 32, 33, 34, 35, 70, 200]
        .iter()
        .flat_map(|&count| tails.map(|tail| ("a".repeat(count) + tail).repeat(2).into()))
        .collect();
    lexers.map(|rules| oracle::Lexer::new(rules, false).case("long overshoots", &inputs)).into()
}

/// Each way to spell characters, on the first and the last of each length, and on invalid UTF-8.
pub fn characters() -> Vec<Case> {
    let pieces: [&[u8]; 24] = [
        b"a",
        b" ",
        b"1",
        b"if",
        b"\"",
        "\u{80}".as_bytes(),
        "é".as_bytes(),
        "\u{7FF}".as_bytes(),
        "\u{800}".as_bytes(),
        "一一".as_bytes(),
        "亅".as_bytes(),
        "если".as_bytes(),
        "\u{D7FF}".as_bytes(),
        "\u{E000}".as_bytes(),
        "\u{FFFF}".as_bytes(),
        "\u{10000}".as_bytes(),
        "\u{10FFFF}".as_bytes(),
        b"\xC0\x80",
        b"\xE0\x9F\xBF",
        b"\xED\xA0\x80",
        b"\xF0\x8F\xBF\xBF",
        b"\xF4\x90\x80\x80",
        b"\xE4\xB8",
        b"\xFF\x80",
    ];
    let mut inputs: Vec<Vec<u8>> = Vec::new();
    for first in pieces {
        inputs.push([first, b"a"].concat());
        inputs.push(pieces.map(|second| [first, second, b" "].concat()).concat());
    }
    inputs.push(format!("\"{}", "é\\\"一".repeat(30)).into());
    inputs.push(("aé".repeat(200) + &"a".repeat(1100) + "一").into());

    let many = random::many_characters();
    let language = vec![
        Rule::new("skip", r"\p{White_Space}+"),
        Rule::literal("If", "if"),
        Rule { flag: "i", ..Rule::literal("If", "если") },
        Rule::new("Name", r"\p{XID_Start}\p{XID_Continue}*"),
        Rule { not_followed_by: Some(r"\p{L}".into()), ..Rule::new("Number", "[0-9]+") },
        Rule::new("Text", r#""([^"\\]|\\.)*""#),
    ];
    let bounded = vec![
        Rule::new("Word", r"(?u:\b\w+\b)"),
        Rule::new("Inner", r"(?u:\B)[^a](?u:\b{end-half})"),
    ];
    let paired = [vec![Rule::new("Rare", &format!(r"{many}\b"))], language.clone()].concat();
    let lexers = [(language, false), (paired, false), (bounded.clone(), false), (bounded, true)];
    let mut cases: Vec<Case> = lexers
        .map(|(rules, bytes)| oracle::Lexer::new(rules, bytes).case("characters", &inputs))
        .into();
    for (text, bytes) in [
        (r"\w+", false),
        (r"(\w{2}){1,6}\W?", false),
        (&format!(r"({many}|\w)+\b"), false),
        (r"(?u:\b)[^ ]+(?u:\B)", true),
    ] {
        let matcher = oracle::Matcher::new(text, bytes);
        let runs = inputs.iter().map(|input| (input.clone(), matcher.answer(input))).collect();
        cases.push(Case {
            about: "characters".into(),
            text: text.into(),
            kind: Kind::Matcher,
            bytes,
            runs,
        });
        cases.push(oracle::search("characters", text, bytes, &inputs));
    }
    // These need no decoder, and match before they have read a byte.
    cases.extend(["", "a*?"].map(|text| oracle::search("no split", text, false, &["aк☃b".into()])));
    cases
}

/// Everything above, and some random machines.
pub fn all() -> &'static [Case] {
    static ALL: LazyLock<Vec<Case>> = LazyLock::new(|| {
        let random = (0..30)
            .map(random::lexer)
            .chain((0..10).map(programs::lexer))
            .chain((0..20).map(random::matcher))
            .chain((0..24).map(random::search))
            .chain((0..10).map(random::sprawling_search));
        let vectors = [vector_edges(), landmarks(), vec![shuffles()]].concat();
        [written(), vectors, long_overshoots(), characters(), random.collect()].concat()
    });
    &ALL
}
