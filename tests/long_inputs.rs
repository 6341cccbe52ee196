//! Matchers on inputs long enough to be run in slices, against the `regex` crate.
//!
//! In most of these patterns a wrong state lasts or kills, so that it shows in the answer.

use automata::{Dfa, dfa};
use automata_test_support::case::{Answer, Case, Kind, Variant};
use automata_test_support::{c, library};
use fastrand::Rng;
use regex::bytes::Regex;

/// A pattern whose greedy match is its longest, and what its inputs are made of.
struct Format {
    pattern: &'static str,
    dfa: Dfa,
    header: &'static str,
    record: fn(&mut Rng) -> String,
}

macro_rules! format_of {
    ($pattern:literal, $header:literal, $record:expr) => {
        Format { pattern: $pattern, dfa: dfa!($pattern), header: $header, record: $record }
    };
}

/// `count` of the letters in `common`, or rarely `é`, if that `may_be_accented`.
fn letters(rng: &mut Rng, common: &[u8], count: usize, may_be_accented: bool) -> String {
    let letter = |_| match may_be_accented && rng.usize(..6000) == 0 {
        true => 'é',
        false => common[rng.usize(..common.len())].into(),
    };
    (0..count).map(letter).collect()
}

fn formats() -> [Format; 7] {
    [
        // It forgets at once.
        format_of!("(a|b)*a(a|b){6}", "", |rng| letters(rng, b"ab", 9, false)),
        // It never forgets.
        format_of!("((b*a){23})*", "", |rng| (0..23)
            .map(|_| "b".repeat(rng.usize(..3)) + "a")
            .collect()),
        // It forgets all but whether it is between quotes.
        format_of!(r#"([ab]{20},|"([ab]{20},)*")*"#, "", |rng| {
            let count = rng.usize(..40);
            let fields: String = (0..count).map(|_| letters(rng, b"ab", 20, false) + ",").collect();
            if rng.bool() { format!("\"{fields}\"") } else { fields }
        }),
        // Its start state is never reached again.
        format_of!("head:([ab]{30}c+;)*", "head:", |rng| {
            letters(rng, b"ab", 30, false) + &"c".repeat(rng.usize(1..9)) + ";"
        }),
        // Some records are longer than a guess looks back.
        format_of!("(([ab]{25})*;)*", "", |rng| {
            let count = 25 * rng.choice([1, 1, 2, 3, 40]).unwrap();
            letters(rng, b"ab", count, false) + ";"
        }),
        // These have a decoder.
        format_of!(r"(\w{40}\n)*", "", |rng| letters(rng, b"ab_1", 40, true) + "\n"),
        format_of!(r"(\w{37})*", "", |rng| letters(rng, b"ab_1", 37, true)),
    ]
}

/// Sound inputs, and some with one byte changed or removed.
fn case(format: &Format) -> Case {
    let regex = |end: &str| Regex::new(&format!(r"\A(?:{}){end}", format.pattern)).unwrap();
    let (whole, prefix) = (regex(r"\z"), regex(""));
    let run = |seed: u64| {
        let rng = &mut Rng::with_seed(seed);
        let (mut input, length) =
            (Vec::from(format.header), rng.usize(2000..[6000, 60_000][seed as usize % 2]));
        while input.len() < length {
            input.extend((format.record)(rng).bytes());
        }
        let at = rng.usize(..input.len());
        match rng.u8(..5) {
            0 => input[at] = rng.choice(*b"ab;\xC3").unwrap(),
            1 => drop(input.remove(at)),
            _ => {}
        }
        let longest_prefix = prefix.find(&input).map(|found| found.end());
        let answer = Answer::Match { whole: whole.is_match(&input), longest_prefix };
        (input, answer)
    };
    let (about, text) = ("long inputs".into(), format.pattern.into());
    Case { about, text, kind: Kind::Matcher, bytes: false, runs: (0..24).map(run).collect() }
}

#[test]
fn the_library_agrees() {
    formats().iter().map(case).for_each(|case| library::check(&case));
}

#[test]
fn c_agrees() {
    let cases: Vec<Case> = formats().iter().map(case).collect();
    c::check(&cases, Variant::Table, &format!("cc -std=c99 -O1 {}", c::SANITIZE), "");
}

#[test]
fn chunks_of_any_size_agree() {
    let rng = &mut Rng::with_seed(0);
    for format in formats() {
        for (input, answer) in case(&format).runs {
            let Answer::Match { whole, .. } = answer else { unreachable!() };
            assert_eq!(format.dfa.matches(&input), whole, "{}", format.pattern);
            let (mut state, size) = (format.dfa.start(), rng.usize(2000..20_000));
            input.chunks(size).for_each(|chunk| state.feed(chunk));
            assert_eq!(state.is_accepting(), whole, "{} in chunks of {size}", format.pattern);
        }
    }
}
