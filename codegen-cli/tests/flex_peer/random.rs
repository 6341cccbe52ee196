//! Seeded random scanners, over an alphabet small enough for rules to collide.

use automata_test_support::random::pick;
use automata_test_support::tools::{command, output};
use fastrand::Rng;

use crate::compare::{Trial, text};

const ATOMS: [&str; 16] = [
    "a",
    "b",
    "c",
    "B",
    r"\n",
    "\" \"",
    "\"ab\"",
    "[ab]",
    "[a-c]",
    "[^a]",
    ".",
    r"\0",
    "{D}",
    "[[:upper:]]",
    r"[^ \n]{-}[b]",
    "(?i:c)",
];

fn pattern(rng: &mut Rng, depth: usize) -> String {
    let part = |rng: &mut Rng| pattern(rng, depth - 1);
    match if depth == 0 { 0 } else { rng.u8(..8) } {
        0 | 1 => pick(rng, &ATOMS).into(),
        2..=4 => part(rng) + &part(rng),
        5 => format!("({}|{})", part(rng), part(rng)),
        _ => format!("({}){}", part(rng), pick(rng, &["*", "+", "+", "?", "{2}", "{1,3}"])),
    }
}

fn scanner(rng: &mut Rng, actions: &[&str]) -> String {
    let mut rules = String::new();
    for index in 0..rng.usize(3..12) {
        rules += pick(rng, &["", "", "", "<S>", "<X>", "<*>", "<INITIAL,X>"]);
        rules += if rng.u8(..8) == 0 { "^" } else { "" };
        rules += &match rng.u8(..12) {
            0 => format!("{}/{}", pattern(rng, 2), pattern(rng, 2)),
            1 => format!("{}$", pattern(rng, 2)),
            2 => pick(rng, &["abc", "ab", "cab|ba"]).into(),
            3 => "[a-c]+".into(),
            _ => pattern(rng, 3),
        };
        rules += &format!(" {{ SHOW(\"{index}\"); {} }}\n", pick(rng, actions));
    }
    format!(
        "%top{{\n#include \"harness.h\"\n}}\n%option noyywrap\n%s S\n%x X\nD a|bc\n%%\n\
         {rules}[ \\n]+ ;\n<X>\\n ECHO;\n%%\n#include \"harness.c\"\n"
    )
}

fn compare(seed: u64, special: &[&str], variants: &[&str]) {
    let usual = ["", "", "return 1;", "BEGIN S;", "BEGIN X;", "BEGIN INITIAL;"];
    let pieces: [&[u8]; 9] = [b"a", b"a", b"b", b"c", b"B", b" ", b"\n", b"\0", b"abc"];
    let mut rng = Rng::with_seed(seed);
    let count = std::env::var("SCANNERS").map_or(12, |count| count.parse().unwrap());
    for flags in variants.iter().cycle().take(count) {
        // flex warns where it cannot split a match correctly.
        let is_sound = |source: &String| {
            let result =
                output(command("flex -t").args(flags.split_whitespace()), source.as_bytes());
            assert!(result.status.success(), "{source}");
            !String::from_utf8_lossy(&result.stderr).contains("dangerous")
        };
        let mut sources = std::iter::repeat_with(|| scanner(&mut rng, &[&usual, special].concat()));
        let source = sources.find(is_sound).unwrap();
        let inputs: Vec<Vec<u8>> =
            (0..25).map(|most| text(&mut rng, &pieces, most * most)).collect();
        Trial::new(&source, &inputs).check(flags, "cc");
    }
}

#[test]
fn rules() {
    compare(1, &[], &["", "--yylineno", "-i -R", "-Cem"]);
}

#[test]
fn rules_that_give_back() {
    let actions = ["yyless((yyleng + 1) / 2);", "yymore();", "if (yyleng > 1) unput('b');"];
    compare(2, &actions, &["--yylineno", "", "-R -Cem"]);
}

#[test]
fn rules_that_reject() {
    compare(3, &["REJECT;", "REJECT;", "if (yyleng % 2) REJECT;"], &["", "-R", "-Cem"]);
}
